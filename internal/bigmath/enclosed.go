package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
)

// Enclosed rounds a number that may be exactly a tie, which no estimate can show. Each call of narrower returns an
// interval with the number strictly inside, and their widths tend to zero. Compare returns the exact sign of the
// number minus a fraction.
//
// If both ends of an interval round alike, so does the number. Rounding changes only at marks, which are the
// multiples of 10^-29. So once an interval holds a single mark, one comparison with that settles the number.
func (t Target) Enclosed(narrower func() (low, high *big.Float), compare func(*big.Rat) int) (dec128.Decimal, error) {
	for {
		low, high := narrower()
		before, last := markAtOrBelow(low), markAtOrBelow(high)
		d, err := t.roundJustAbove(before)
		// Ends that overflow in opposite directions do not round alike.
		if above, errAbove := t.roundJustAbove(last); d == above && err == errAbove && (err == nil || low.Sign() == high.Sign()) {
			return d, err
		}
		if gap := newInt().Sub(last, before); gap.BitLen() > 1 {
			continue
		}
		switch mark := new(big.Rat).SetFrac(last, fit.Pow10(fit.GuardScale)); compare(mark) {
		case -1:
			return d, err
		case 0:
			return t.Ratio(mark.Num(), mark.Denom())
		}
		return t.roundJustAbove(last)
	}
}

// markAtOrBelow returns x × 10^29, rounded down. From 2^100 on, one x overflows as any other does.
func markAtOrBelow(x *big.Float) *big.Int {
	const factorBits = 97
	var scaled big.Float
	scaled.SetPrec(x.Prec() + factorBits).SetInt(fit.Pow10(fit.GuardScale))
	scaled.SetMantExp(scaled.Mul(&scaled, x), min(100-x.MantExp(nil), 0))
	mark, accuracy := scaled.Int(newInt())
	if accuracy == big.Above {
		mark.Sub(mark, big.NewInt(1))
	}
	return mark
}

// roundJustAbove rounds the numbers between that mark and the next.
func (t Target) roundJustAbove(mark *big.Int) (dec128.Decimal, error) {
	negative := mark.Sign() < 0
	if negative { // the size of those is just above that of the next mark
		mark = newInt().Add(mark, big.NewInt(1))
	}
	r, ok := fit.Guarded(mark, true, t.Places, t.Rule)
	return Decimal(negative, r, ok)
}
