package dec128

import (
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/packed"
)

// Sum returns the exact total of the values at the largest of their scales, or
// rounded once, half to even, at the largest scale that fits. Their order does
// not matter, and it returns [ErrOverflow] only if the total is too large.
func Sum(values ...Decimal) (Decimal, error) {
	total := packed.Sum(packed.View(values))
	if size := total.Magnitude(); size.Fits96() && !total.TooWide() { // the fast path, for a total that fits
		return packResult(signOf(total.Negative()), size.Low128(), total.Scale()), nil
	}
	s, x, scale := totalForRounding(total, values)
	return roundResult(s, x, scale, &plain)
}

// totalForRounding returns ±x × 10^-scale, which rounds as the exact total of the values does. It takes their
// total in 176 bits, and adds them again only if that was too wide.
//
// The scale is never negative. That would take a total above 2^192 at fewer than 19 places, and so 2^36 values.
func totalForRounding(total exact.Dec176, values []Decimal) (s sign, x mul96.U192, scale int) {
	if !total.TooWide() {
		return signOf(total.Negative()), total.Magnitude(), total.Scale()
	}
	negative, x, scale := packed.WideSum(packed.View(values)).ForRounding()
	return signOf(negative), x, scale
}
