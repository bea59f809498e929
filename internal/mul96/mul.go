package mul96

import (
	"math/bits"

	"lukechampine.com/uint128"
)

// Mul returns a × b. Both must be below 2^96.
func Mul(a, b uint128.Uint128) (x U192) {
	var hi, mid, carry uint64
	x.Mid, x.Lo = bits.Mul64(a.Lo, b.Lo)
	x.Hi, mid = bits.Mul64(a.Lo, b.Hi)
	x.Mid, carry = bits.Add64(x.Mid, mid, 0)
	hi, mid = bits.Mul64(a.Hi, b.Lo)
	x.Mid, mid = bits.Add64(x.Mid, mid, 0)
	x.Hi += hi + a.Hi*b.Hi + carry + mid
	return
}

// Mul64 returns x × m modulo 2^192.
func (x U192) Mul64(m uint64) U192 {
	mid0, lo := bits.Mul64(x.Lo, m)
	hi, mid := bits.Mul64(x.Mid, m)
	mid, carry := bits.Add64(mid, mid0, 0)
	hi, _ = bits.Add64(hi, x.Hi*m, carry)
	return U192{lo, mid, hi}
}

// Mul128 returns x × m modulo 2^192.
func (x U192) Mul128(m uint128.Uint128) U192 {
	upper := MulWrap(x.Low128(), m.Hi)
	return x.Mul64(m.Lo).Add(U192{0, upper.Lo, upper.Hi})
}

// MulWrap returns x × y modulo 2^192.
func (x U192) MulWrap(y U192) U192 {
	product := x.Mul128(y.Low128())
	product.Hi += x.Lo * y.Hi
	return product
}

// MulWrap returns a × m modulo 2^128.
func MulWrap(a uint128.Uint128, m uint64) uint128.Uint128 {
	hi, lo := bits.Mul64(a.Lo, m)
	return uint128.Uint128{Lo: lo, Hi: hi + a.Hi*m}
}

// MulHigh returns the high limb of a × b.
func MulHigh(a, b uint64) uint64 {
	hi, _ := bits.Mul64(a, b)
	return hi
}

// MulHigh128 returns the high half of a × b, too low by less than 3. It leaves out three things, each worth
// less than 1: the product of the low limbs, and the low halves of the two cross products.
func MulHigh128(a, b uint128.Uint128) (high uint128.Uint128) {
	high.Hi, high.Lo = bits.Mul64(a.Hi, b.Hi)
	cross1, _ := bits.Mul64(a.Hi, b.Lo)
	cross2, _ := bits.Mul64(a.Lo, b.Hi)
	cross, carry := bits.Add64(cross1, cross2, 0)
	high.Lo, cross = bits.Add64(high.Lo, cross, 0)
	high.Hi, _ = bits.Add64(high.Hi, carry, cross)
	return
}

// MulAdd128 returns a × b + c in two halves. That always fits, so a chain of calls multiplies a longer number by b.
func MulAdd128(a, b, c uint128.Uint128) (high, low uint128.Uint128) {
	var carry uint64
	h00, l00 := bits.Mul64(a.Lo, b.Lo)
	h11, l11 := bits.Mul64(a.Hi, b.Hi)
	low.Lo, carry = bits.Add64(l00, c.Lo, 0)
	low.Hi, carry = bits.Add64(h00, c.Hi, carry)
	high.Lo, carry = bits.Add64(l11, 0, carry)
	high.Hi, _ = bits.Add64(h11, 0, carry)
	h01, l01 := bits.Mul64(a.Lo, b.Hi)
	low.Hi, carry = bits.Add64(low.Hi, l01, 0)
	high.Lo, carry = bits.Add64(high.Lo, h01, carry)
	high.Hi, _ = bits.Add64(high.Hi, 0, carry)
	h10, l10 := bits.Mul64(a.Hi, b.Lo)
	low.Hi, carry = bits.Add64(low.Hi, l10, 0)
	high.Lo, carry = bits.Add64(high.Lo, h10, carry)
	high.Hi, _ = bits.Add64(high.Hi, 0, carry)
	return high, low
}
