package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
)

// Add returns d + e at the larger of their scales, or rounded half to even at
// the largest scale that fits. It returns [ErrOverflow] if none does.
func (d Decimal) Add(e Decimal) (Decimal, error) {
	if shortAtOneScale(d, e) {
		return addShort(d, e, d.lo, e.lo, d.Scale()), nil
	}
	if bothShort(d, e) {
		if a, b, ok := alignShort(d, e); ok {
			return addShort(d, e, a, b, max(d.Scale(), e.Scale())), nil
		}
	}
	return addWide(d, e)
}

// addShort adds d and e, given their aligned coefficients below 2^62.
func addShort(d, e Decimal, a, b uint64, scale int) Decimal {
	opposite := uint64(int64(d.hi^e.hi) >> 63)
	sum := a + (b ^ opposite) - opposite // as if d were positive
	if sum == 0 {
		return Decimal{}
	}
	return Decimal{uint64(max(int64(sum), -int64(sum))), (d.hi^sum)&signBit | uint64(scale)}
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
	if product, ok := mulShort(d, e); ok {
		return product, nil
	}
	return mulWide(d, e)
}

// mulShort multiplies short coefficients, if the product fits and is not zero.
func mulShort(d, e Decimal) (Decimal, bool) {
	signAndScale := d.hi + e.hi
	hi, lo := bits.Mul64(d.lo, e.lo)
	return Decimal{lo, signAndScale | hi<<highShift}, signAndScale<<1 <= MaxScale<<1 && hi>>32 == 0 && hi|lo != 0
}

func mulWide(d, e Decimal) (Decimal, error) {
	return roundResult(d.sign()^e.sign(), mul96.Mul(d.Coefficient(), e.Coefficient()), d.Scale()+e.Scale())
}
