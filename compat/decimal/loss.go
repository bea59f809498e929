package decimal

import (
	"errors"
	"strconv"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
)

// A Loss is a result whose value is not shopspring's, because its digits did not fit.
type Loss struct {
	Op     string  // the function or method that was called: "Mul", "NewFromFloat", "Scan", ...
	Result Decimal // what was returned in place of shopspring's value
}

// OnLoss, if set, is called once by each function that is about to return another value
// than shopspring's because digits did not fit. That includes an underflow to zero. It is
// not called where only trailing zeros go, for a panic or an error, or by Sin, Cos, Tan and
// Atan, whose digits shopspring does not have.
//
// Set it before the program uses decimals. It runs on the goroutine of the caller, and so
// must be safe for concurrent use. The build tag decimalaudit logs each such call too, and
// other differences, whatever OnLoss is set to.
var OnLoss func(Loss)

// isWatched reports whether anyone asks about losses.
func isWatched() bool { return auditing || OnLoss != nil }

// mayHaveLost reports whether anyone asks about a result that lacks some of the places
// that shopspring's has. One that has them all is shopspring's, so only this is ever paid for.
func (d Decimal) mayHaveLost(places int) bool { return d.scale() < places && isWatched() }

// reportIf returns the result d, after reporting it if it lost digits. The function writes
// shopspring's result for the audit, and may be nil.
func (d Decimal) reportIf(lost bool, op string, exactly func() string) Decimal {
	if auditing && lost {
		d.auditLoss(op, exactly)
	}
	if lost && OnLoss != nil {
		OnLoss(Loss{op, d})
	}
	return d
}

// standingFor is reportIf for a result in place of truth, rounded to that many places.
func (d Decimal) standingFor(truth func() bigmath.Real, places int, op string) Decimal {
	return d.reportIf(d.mayHaveLost(places) && !truth().RoundsTo(d.dec(), places), op, func() string {
		return [...]string{"-", "±", ""}[d.Sign()+1] + truth().Text(places) // the truth has no sign, and a zero tells none
	})
}

// standingForFloat is reportIf for a result in place of the shortest text of a float, which
// has too few digits to lose any but those beyond the last place.
func (d Decimal) standingForFloat(f float64, bitSize int, op string) Decimal {
	if d.scale() < dec128.MaxScale || !isWatched() {
		return d
	}
	text := strconv.FormatFloat(f, 'e', -1, bitSize)
	return d.reportIf(isUnfit(text), op, func() string { return text })
}

// isUnfit reports whether a number has more digits than fit.
func isUnfit(number string) bool {
	_, err := dec128.ParseExact(number)
	return errors.Is(err, dec128.ErrInexact)
}
