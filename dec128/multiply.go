package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
)

// Mul returns d × e at the sum of their scales, or rounded half to even at the
// largest scale that fits. It returns [ErrOverflow] if none does.
func (d Decimal) Mul(e Decimal) (Decimal, error) {
	return inlineResult(func() (Decimal, error) {
		if product, ok := mulOneLimb(d, e); ok {
			return product, nil
		}
		return mul(d, e, &plain)
	})
}

// mulOneLimb is the fast path of Mul, for coefficients of one limb whose product fits.
func mulOneLimb(d, e Decimal) (Decimal, bool) {
	// The sum of the hi words has the product's sign and scale, and is too large if either has a high limb.
	if signAndScale := d.hi + e.hi; signAndScale<<1 <= MaxScale<<1 {
		if hi, lo := bits.Mul64(d.lo, e.lo); hi>>32 == 0 {
			if hi|lo == 0 {
				signAndScale = 0
			}
			return Decimal{lo: lo, hi: signAndScale | hi<<highShift}, true
		}
	}
	return Decimal{}, false
}

// mul is the general path of Mul. It rounds in the mode of c, and tells c if that loses a digit.
//
//go:noinline
func mul(d, e Decimal, c *Context) (Decimal, error) {
	return roundResult(signOfProduct(d, e), mul96.Mul(d.Coefficient(), e.Coefficient()), d.Scale()+e.Scale(), c)
}
