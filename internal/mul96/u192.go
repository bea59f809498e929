// Package mul96 multiplies 96-bit integers into 192-bit ones, and both by powers of ten. It also has the small steps
// that every kernel needs. It knows nothing of signs or decimal points. A limb is 64 bits of an integer.
package mul96

import (
	"math/bits"

	"lukechampine.com/uint128"
)

// U192 is an unsigned 192-bit integer. It is a struct, not an array, because
// the compiler keeps only structs in registers.
type U192 struct{ Lo, Mid, Hi uint64 }

// Widen returns a as a U192.
func Widen(a uint128.Uint128) U192 { return U192{a.Lo, a.Hi, 0} }

// Low128 returns x modulo 2^128.
func (x U192) Low128() uint128.Uint128 { return uint128.Uint128{Lo: x.Lo, Hi: x.Mid} }

// High96 returns x / 2^96.
func (x U192) High96() uint128.Uint128 {
	return uint128.Uint128{Lo: x.Mid>>32 | x.Hi<<32, Hi: x.Hi >> 32}
}

// IsZero reports whether x is 0.
func (x U192) IsZero() bool { return x.Lo|x.Mid|x.Hi == 0 }

// Fits96 reports whether x is below 2^96.
func (x U192) Fits96() bool { return x.Mid>>32|x.Hi == 0 }

// Add returns x + y modulo 2^192.
func (x U192) Add(y U192) U192 {
	lo, carry := bits.Add64(x.Lo, y.Lo, 0)
	mid, carry := bits.Add64(x.Mid, y.Mid, carry)
	hi, _ := bits.Add64(x.Hi, y.Hi, carry)
	return U192{lo, mid, hi}
}

// Sub returns x - y modulo 2^192, and a borrow of 1 if x is less than y.
func (x U192) Sub(y U192) (difference U192, borrow uint64) {
	lo, borrow := bits.Sub64(x.Lo, y.Lo, 0)
	mid, borrow := bits.Sub64(x.Mid, y.Mid, borrow)
	hi, borrow := bits.Sub64(x.Hi, y.Hi, borrow)
	return U192{lo, mid, hi}, borrow
}

// AddSigned returns x + y modulo 2^192 for a mask of 0, and x - y for one of all ones.
func (x U192) AddSigned(y U192, mask uint64) U192 {
	lo, carry := bits.Add64(x.Lo, y.Lo^mask, mask&1)
	mid, carry := bits.Add64(x.Mid, y.Mid^mask, carry)
	hi, _ := bits.Add64(x.Hi, y.Hi^mask, carry)
	return U192{lo, mid, hi}
}

// Lsh returns x × 2^n modulo 2^192.
func (x U192) Lsh(n uint) U192 {
	for ; n >= 64; n -= 64 {
		x = U192{0, x.Lo, x.Mid}
	}
	return U192{x.Lo << n, x.Mid<<n | x.Lo>>(64-n), x.Hi<<n | x.Mid>>(64-n)}
}

// Len returns the number of bits in x.
func (x U192) Len() int {
	if x.Hi != 0 {
		return 128 + bits.Len64(x.Hi)
	}
	return Len128(x.Low128())
}

// Fits96 reports whether a is below 2^96.
func Fits96(a uint128.Uint128) bool { return a.Hi>>32 == 0 }

// Len128 returns the number of bits in a, without a branch.
func Len128(a uint128.Uint128) int {
	hasHigh := (a.Hi | -a.Hi) >> 63
	return int(hasHigh<<6) + bits.Len64(a.Hi|a.Lo&(hasHigh-1))
}

// Less reports whether a is less than b, without a branch.
func Less(a, b uint128.Uint128) bool {
	_, borrow := bits.Sub64(a.Lo, b.Lo, 0)
	_, borrow = bits.Sub64(a.Hi, b.Hi, borrow)
	return borrow != 0
}

// AddWrap returns a + b modulo 2^128.
func AddWrap(a uint128.Uint128, b uint64) uint128.Uint128 {
	lo, carry := bits.Add64(a.Lo, b, 0)
	hi, _ := bits.Add64(a.Hi, 0, carry)
	return uint128.Uint128{Lo: lo, Hi: hi}
}

// NegateIf returns a for a mask of 0, and its two's complement for a mask of all ones.
func NegateIf(a uint128.Uint128, mask uint64) uint128.Uint128 {
	lo, borrow := bits.Sub64(a.Lo^mask, mask, 0)
	hi, _ := bits.Sub64(a.Hi^mask, mask, borrow)
	return uint128.Uint128{Lo: lo, Hi: hi}
}

// ToFloat returns a, which is below 2^101, as a float rounded once.
func ToFloat(a uint128.Uint128) float64 {
	return float64(int64(a.Hi<<16|a.Lo>>48))*0x1p48 + float64(int64(a.Lo&(1<<48-1)))
}
