package dec128

import (
	"github.com/decimal/decimal/internal/column"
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
	if !exactly.Lost() {
		return roundExact(exactly)
	}
	top := 0
	for _, d := range values {
		top = max(top, d.Scale())
	}
	var sum total
	for _, d := range values {
		sum.add(d.sign(), mul96.Widen(d.Coefficient()), top-d.Scale())
	}
	return sum.round(top)
}
