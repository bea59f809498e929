package decimal

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
)

// The audit
//
// Under the build tag decimalaudit, each function tells package audit where its outcome is not shopspring's. The
// words for that are here, and those for decoders in audit_decoders.go. Every call of these files is behind the
// constant auditing, so a build without the tag has none of them.
//
// A function whose result can have another exponent than shopspring's says which, through standsAt. Nothing is
// reported for that until a call shows the exponent.

const auditing = audit.Enabled

func init() {
	if auditing { // a program may call the OnLoss that it finds, from one of its own
		OnLoss = func(Loss) {}
	}
}

// exponents returns those that shopspring may have for d.
func (d Decimal) exponents() audit.Exponents { return audit.ExponentsOf(dec128.Decimal(d)) }

// standsAt returns the result d, after noting the exponents that shopspring may have for it.
func (d Decimal) standsAt(e audit.Exponents) Decimal {
	audit.Remember(dec128.Decimal(d), e)
	return d
}

// standsAtPlaces is standsAt for a result that shopspring gives that many places.
func (d Decimal) standsAtPlaces(places int) Decimal { return d.standsAt(audit.Exactly(-int64(places))) }

// sumExponents returns those of a sum or a remainder of the numbers.
func sumExponents(first Decimal, rest ...Decimal) audit.Exponents {
	e := first.exponents()
	for _, d := range rest {
		e = e.Lesser(d.exponents())
	}
	return e
}

// normalExponents returns that of d without any trailing zeros, even before the point.
func (d Decimal) normalExponents() audit.Exponents {
	if d.IsZero() {
		return audit.Exactly(0)
	}
	digits := d.units().String()
	return audit.Exactly(len(digits) - len(strings.TrimRight(digits, "0")) - d.scale())
}

const adviceOnExponents = "Use the value, not its form: compare with Cmp, and fix the places with Round or StringFixed first."

// auditExponent reports a call that shows the exponent of d, if shopspring may have another.
func (d Decimal) auditExponent() {
	audit.Used()
	e := d.exponents()
	if e.Least == e.Most {
		return
	}
	audit.Report(audit.Exponent, func(op string) audit.Finding {
		own, other := int64(-d.scale()), e.Most
		if other == own {
			other = e.Least
		}
		return audit.Finding{
			Happened:   fmt.Sprintf("%s may differ: it shows %v with the exponent %d", op, d.dec(), own),
			Shopspring: fmt.Sprintf("shopspring may have the exponent %d, which this type does not keep.", other),
			Advice:     adviceOnExponents,
		}
	})
}

// auditText is auditExponent for String and its kin. They show a positive exponent only in scientific
// notation, and a negative one only if they keep trailing zeros.
func (d Decimal) auditText() {
	e := d.exponents()
	if UseScientificNotation && e.Most > 0 || !TrimTrailingZeros && e.Least < 0 {
		d.auditExponent()
	}
}

// auditDifference reports a difference that needs no numbers. The first text follows the name of the call.
func auditDifference(kind audit.Kind, happened, shopspring, advice string) {
	audit.Report(kind, func(op string) audit.Finding {
		return audit.Finding{Happened: op + " " + happened, Shopspring: shopspring, Advice: advice}
	})
}

// auditLoss reports a result that lost digits. The function writes shopspring's, and may be nil.
func (d Decimal) auditLoss(op string, exactly func() string) {
	audit.Report(audit.Digits, func(string) audit.Finding {
		f := audit.Finding{
			Happened:   fmt.Sprintf("%s lost digits, and returned %v", op, d.dec()),
			Shopspring: "shopspring keeps more digits than fit here.",
			Advice:     "If fewer digits will do, round the operands or ask for fewer places. If not, keep this formula on shopspring.",
		}
		if exactly != nil {
			f.Shopspring = "shopspring gives " + abbreviated(exactly()) + "."
		}
		return f
	})
}

// abbreviated leaves out the middle of a very long number.
func abbreviated(number string) string {
	if len(number) > 120 {
		return strings.ToValidUTF8(number[:70]+"…"+number[len(number)-20:], "")
	}
	return number
}

// exactText writes a sum or a product of two decimals, which has at most 56 places.
func exactText(x *big.Rat) string {
	return strings.TrimSuffix(strings.TrimRight(x.FloatString(2*dec128.MaxScale), "0"), ".")
}

// auditFailure reports an error or a panic where shopspring has none.
func auditFailure(err error, shopspring, advice string) {
	audit.Report(audit.Failure, func(op string) audit.Finding {
		verb := "panicked"
		if returnsError, _ := regexp.MatchString("Unmarshal|Decode|Scan|NewFrom(String|Formatted|BigFloat)|Pow.|Root|Exp", op); returnsError {
			verb = "returned an error"
		}
		return audit.Finding{Happened: fmt.Sprintf("%s %s: %v", op, verb, err), Shopspring: shopspring, Advice: advice}
	})
}

// auditOverflow reports the error of a computation if it is an overflow, which shopspring never has.
func auditOverflow(err error) {
	if errors.Is(err, dec128.ErrOverflow) {
		auditFailure(err, "shopspring gives the whole result, which is beyond ±79228162514264337593543950335.",
			"Divide before you multiply, or use larger units. If the number must be this large, keep this formula on shopspring.")
	}
}

// auditWrap reports the panic for an integer that shopspring would cut to 64 bits.
func auditWrap(n *big.Int) {
	wrapped := int64(new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64)).Uint64())
	auditFailure(dec128.ErrOverflow, fmt.Sprintf("shopspring wraps %v around, and gives %d.", n, wrapped),
		"That was a wrong number before. Check the range first, or use BigInt or Coefficient.")
}

// auditApproximation reports a function of d whose last digits shopspring does not round correctly. It has them right at zero.
func (d Decimal) auditApproximation(shopspring string) {
	if !d.IsZero() {
		auditDifference(audit.Digits, "may differ in its last digits, which are correctly rounded here", shopspring,
			"Check that nothing depends on those digits, such as a comparison or a stored result.")
	}
}

// How shopspring's approximate functions differ.
const (
	shopspringsTrigonometry = "shopspring has about 15 good digits."
	shopspringsExponential  = "shopspring can be off in the last place."
)
