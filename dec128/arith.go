package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Add returns d + e at the larger of their scales, or rounded half to even at
// the largest scale that fits. It returns [ErrOverflow] if none does.
func (d Decimal) Add(e Decimal) (Decimal, error) {
	a, b, scale := d.lo, e.lo, d.Scale()
	if !shortAtOneScale(d, e) {
		if !bothShort(d, e) {
			return addWide(d, e)
		}
		var ok bool
		if a, b, ok = alignShort(d, e); !ok {
			return addWide(d, e)
		}
		scale = max(scale, e.Scale())
	}
	// The sum is taken as if d were positive.
	opposite := sign(d.hi ^ e.hi).mask()
	sum := a + (b ^ opposite) - opposite
	if sum == 0 {
		return Decimal{}, nil
	}
	turned := sign(sum).mask()
	return packNonzero(sign((d.hi^sum)&signBit), uint128.Uint128{Lo: (sum ^ turned) - turned}, scale), nil
}

func addWide(d, e Decimal) (Decimal, error) {
	if !nearScales(d, e) {
		return roundResult(exactSum(d, e))
	}
	sum := d.alignedTo(e).AddWrap(withSign(e.alignedTo(d), sign(d.hi^e.hi)))
	s, c, scale := sign((d.hi^sum.Hi)&signBit), withSign(sum, sign(sum.Hi)), max(d.Scale(), e.Scale())
	if c.Hi>>32 != 0 {
		return roundResult(s, mul96.Widen(c), scale)
	}
	return packResult(s, c, scale), nil
}

// Sub returns d - e, with the scale and the error that [Decimal.Add] describes.
func (d Decimal) Sub(e Decimal) (Decimal, error) { return d.Add(Decimal{e.lo, e.hi ^ signBit}) }

// Mul returns d × e at the sum of their scales, or rounded half to even at the
// largest scale that fits. It returns [ErrOverflow] if none does.
func (d Decimal) Mul(e Decimal) (Decimal, error) {
	if signAndScale := d.hi + e.hi; signAndScale<<1 <= MaxScale<<1 {
		if hi, lo := bits.Mul64(d.lo, e.lo); hi>>32 == 0 && hi|lo != 0 {
			return Decimal{lo, signAndScale | hi<<highShift}, nil
		}
	}
	return mulWide(d, e)
}

func mulWide(d, e Decimal) (Decimal, error) {
	return roundResult(d.sign()^e.sign(), mul96.Mul(d.Coefficient(), e.Coefficient()), d.Scale()+e.Scale())
}
