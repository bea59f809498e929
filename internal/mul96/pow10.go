package mul96

import (
	"math/bits"

	"lukechampine.com/uint128"
)

// The largest k for which 10^k fits in 64 and in 192 bits.
const (
	MaxPow64  = 19
	MaxPow192 = 57
)

// The tables have 64 entries so that masking an index replaces the bounds check.

// Pow10 returns 10^k for k in 0..MaxPow192.
func Pow10(k int) U192 { return powers[k&63] }

// FloatPow10 returns the float64 nearest to 10^k, for k in 0..MaxPow192.
func FloatPow10(k int) float64 { return floatPowers[k&63] }

// Limit returns (2^192 - 1) / 10^k, for k in 0..MaxPow192. That is the largest number that can be
// multiplied by 10^k within 192 bits.
func Limit(k int) U192 { return limits[k&63] }

// Limit128 returns (2^128 - 1) / 10^k.
func Limit128(k int) uint128.Uint128 {
	return uint128.Uint128{Lo: limits[k&63].Mid, Hi: limits[k&63].Hi}
}

// Limit64 returns (2^64 - 1) / 10^k.
func Limit64(k int) uint64 { return limits[k&63].Hi }

// Pad returns a with k zeros behind it, modulo 2^192.
func Pad(a uint128.Uint128, k int) U192 { return Pow10(k).Mul128(a) }

// MulPow10 returns x × 10^k for any k >= 0, and whether that fits.
func (x U192) MulPow10(k int) (U192, bool) {
	if k > MaxPow192 {
		return U192{}, x.IsZero()
	}
	if _, tooLarge := Limit(k).Sub(x); tooLarge != 0 {
		return U192{}, false
	}
	for ; k > MaxPow64; k -= MaxPow64 {
		x = x.Mul64(1e19)
	}
	return x.Mul64(Pow10(k).Lo), true
}

// Log10Pow2 returns floor(log10(2^n)) for n in 0..192: 1233/4096 is just under
// log10(2). A number of n bits has that many digits, or one more.
func Log10Pow2(n int) int { return n * 1233 >> 12 }

// Digits32 returns the number of decimal digits in a, and 0 for 0. A number of n bits has k or k+1 digits, where
// k is Log10Pow2(n). Adding it to digitSteps[n] carries into bit 32 exactly when it has k+1.
func Digits32(a uint32) int { return int((uint64(a) + digitSteps[bits.Len32(a)&63]) >> 32) }

// Digits64 returns the number of decimal digits in a, and 0 for 0.
func Digits64(a uint64) int {
	k := Log10Pow2(bits.Len64(a))
	_, fewer := bits.Sub64(a, powers[k&63].Lo, 0)
	return k + 1 - int(fewer)
}

// Digits128 returns the number of decimal digits in a, and 0 for 0.
func Digits128(a uint128.Uint128) int {
	k := Log10Pow2(Len128(a))
	_, fewer := bits.Sub64(a.Lo, powers[k].Lo, 0)
	_, fewer = bits.Sub64(a.Hi, powers[k].Mid, fewer)
	return k + 1 - int(fewer)
}

// Digits returns the number of decimal digits in x, and 0 for 0.
func (x U192) Digits() int {
	k := Log10Pow2(x.Len())
	_, fewer := x.Sub(Pow10(k))
	return k + 1 - int(fewer)
}
