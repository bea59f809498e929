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
