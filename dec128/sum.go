package dec128

import (
	"github.com/decimal/decimal/internal/column"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/mul96"
)

// Sum returns the exact total of the values at the largest of their scales, or
// rounded once, half to even, at the largest scale that fits. Their order does
// not matter, and it returns [ErrOverflow] only if the total is too large.
func Sum(values ...Decimal) (Decimal, error) {
	exactly := column.Sum(column.View(values))
	if size := exactly.Magnitude(); size.Fits96() && !exactly.Lost() {
		return packResult(signOf(exactly.Negative()), size.Low128(), exactly.Scale()), nil
	}
	s, x, scale := widen(exactly, values)
	return roundResult(s, x, scale, nil)
}

// widen returns the total of the values as ±x × 10^-scale, which rounds as the exact one does.
// It adds them again only if their first total was lost.
func widen(first exact.Number, values []Decimal) (s sign, x mul96.U192, scale int) {
	if !first.Lost() {
		return signOf(first.Negative()), first.Magnitude(), first.Scale()
	}
	top := 0
	for _, d := range values {
		top = max(top, d.Scale())
	}
	var sum total
	for _, d := range values {
		sum.add(d.sign(), mul96.Widen(d.Coefficient()), top-d.Scale())
	}
	// The scale stays positive: at under 19 places, it takes 2^36 values to pass 192 bits.
	return sum.narrow(top)
}
