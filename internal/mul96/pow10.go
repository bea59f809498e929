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

// powers has 64 entries so that masking an index replaces the bounds check.
var powers, limits = func() (up, down [64]U192) {
	up[0], down[0] = U192{Lo: 1}, U192{^uint64(0), ^uint64(0), ^uint64(0)}
	for k := 1; k <= MaxPow192; k++ {
		up[k] = up[k-1].Mul64(10)
		var r uint64
		tenth := func(limb uint64) uint64 { // in halves, which every processor can divide
			upper := r<<32 | limb>>32
			lower := upper%10<<32 | limb&(1<<32-1)
			r = lower % 10
			return upper/10<<32 | lower/10
		}
		down[k].Hi = tenth(down[k-1].Hi)
		down[k].Mid = tenth(down[k-1].Mid)
		down[k].Lo = tenth(down[k-1].Lo)
	}
	return up, down
}()

// Pow10 returns 10^k for k in 0..MaxPow192.
func Pow10(k int) U192 { return powers[k&63] }

// FloatPow10 returns the float64 nearest to 10^k, for k in 0..MaxPow192.
func FloatPow10(k int) float64 { return floatPowers[k&63] }

var floatPowers = [64]float64{
	1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
	1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23, 1e24, 1e25, 1e26, 1e27, 1e28, 1e29,
	1e30, 1e31, 1e32, 1e33, 1e34, 1e35, 1e36, 1e37, 1e38, 1e39, 1e40, 1e41, 1e42, 1e43, 1e44,
	1e45, 1e46, 1e47, 1e48, 1e49, 1e50, 1e51, 1e52, 1e53, 1e54, 1e55, 1e56, 1e57,
}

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

// A number of n bits has k or k+1 digits, where k is Log10Pow2(n). digitSteps[n] is (k+1) × 2^32 - 10^k,
// so adding the number carries into bit 32 exactly when it has k+1.
var digitSteps = func() (table [64]uint64) {
	for n := 1; n <= 32; n++ {
		k := Log10Pow2(n)
		table[n] = uint64(k+1)<<32 - powers[k].Lo
	}
	return table
}()

// Digits32 returns the number of decimal digits in a, and 0 for 0.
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
