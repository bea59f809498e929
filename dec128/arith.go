package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Add returns d + e at the larger of their scales, or rounded half to even at
// the largest scale that fits. It returns [ErrOverflow] if none does.
func (d Decimal) Add(e Decimal) (Decimal, error) { return shortOr(d, e, addAlike, addUnlike) }

// addAlike adds, if the operands are alike and below 2^62, and the sum is not zero.
func addAlike(d, e Decimal) (result Decimal, ok bool) {
	if alike(d, e) && d.hi&highMask|(d.lo|e.lo)>>62 == 0 {
		opposite := int64(d.hi^e.hi) >> 63
		if sum := int64(d.lo) + (int64(e.lo) ^ opposite - opposite); sum != 0 { // as if d were positive
			return Decimal{uint64(max(sum, -sum)), d.hi ^ uint64(sum)&signBit}, true
		}
	}
	return
}

// addAligned is addAlike for any scales, given the aligned coefficients below 2^62.
func addAligned(d, e Decimal, a, b uint64) (Decimal, error) {
	opposite := int64(d.hi^e.hi) >> 63
	sum := int64(a) + (int64(b) ^ opposite - opposite)
	if sum == 0 {
		return Decimal{}, nil
	}
	return Decimal{uint64(max(sum, -sum)), (d.hi^uint64(sum))&signBit | max(d.hi&scaleMask, e.hi&scaleMask)}, nil
}

func addUnlike(d, e Decimal) (Decimal, error) { return add(d, e, nil) }

// add is Add for any operands, rounded as c says.
func add(d, e Decimal, c *Context) (Decimal, error) {
	l := liftOf(d, e)
	if l.short(d, e) {
		return addAligned(d, e, d.lo*l.d, e.lo*l.e)
	}
	var a, b uint128.Uint128
	if nearScales(d, e) {
		a, b = mul96.MulWrap(d.Coefficient(), l.d), mul96.MulWrap(e.Coefficient(), l.e)
	} else {
		if d.Scale() < e.Scale() {
			d, e = e, d
		}
		var ok bool
		if b, ok = liftFar(d, e); !ok {
			s, x, scale := exactSum(d, e)
			return roundResult(s, x, scale, c)
		}
		a = d.Coefficient()
	}
	sum := a.AddWrap(withSign(b, sign(d.hi^e.hi)))
	s, size, scale := sign((d.hi^sum.Hi)&signBit), withSign(sum, sign(sum.Hi)), max(d.Scale(), e.Scale())
	if size.Hi>>32 != 0 {
		return roundNarrow(s, size, scale, c)
	}
	return packResult(s, size, scale), nil
}

// Sub returns d - e, with the scale and the error that [Decimal.Add] describes.
func (d Decimal) Sub(e Decimal) (Decimal, error) { return shortOr(d, e.flip(), addAlike, addUnlike) }

// Mul returns d × e at the sum of their scales, or rounded half to even at the
// largest scale that fits. It returns [ErrOverflow] if none does.
func (d Decimal) Mul(e Decimal) (Decimal, error) { return shortOr(d, e, mulShort, mulWide) }

// mulShort multiplies short coefficients, if the product fits.
func mulShort(d, e Decimal) (Decimal, bool) {
	if signAndScale := d.hi + e.hi; signAndScale<<1 <= MaxScale<<1 {
		if hi, lo := bits.Mul64(d.lo, e.lo); hi>>32 == 0 {
			if hi|lo == 0 {
				signAndScale = 0
			}
			return Decimal{lo, signAndScale | hi<<highShift}, true
		}
	}
	return Decimal{}, false
}

func mulWide(d, e Decimal) (Decimal, error) { return mul(d, e, nil) }

// mul is Mul for any operands, rounded as c says.
func mul(d, e Decimal, c *Context) (Decimal, error) {
	x := mul96.Mul(d.Coefficient(), e.Coefficient())
	if x.Hi == 0 && x.Mid>>32 != 0 {
		return roundNarrow(sign(d.hi^e.hi)&signBit, x.Low128(), d.Scale()+e.Scale(), c)
	}
	return roundResult(sign(d.hi^e.hi)&signBit, x, d.Scale()+e.Scale(), c)
}
