package div96

import (
	"math"
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// maxZeros is the most zeros that a number of 29 digits ends in.
const maxZeros = 28

// This file finds trailing zeros without dividing. inverses[k] times 5^k is 1 modulo 2^128. So multiplying
// by it takes each multiple of 5^k to its quotient, which is at most 2^128 / 5^k. No two numbers
// have the same product, so every other number goes above that. The same holds modulo 2^64.

const inverseOf5 = 0xcccccccccccccccd // modulo 2^64

// EndsInZero reports whether a is a multiple of 10.
func EndsInZero(a uint128.Uint128) bool {
	// 2^64 is 1 modulo 5, so the limbs of a add up to a modulo 5.
	folded, carry := bits.Add64(a.Lo, a.Hi, 0)
	folded, _ = bits.Add64(folded, 0, carry)
	return folded*inverseOf5|a.Lo<<63 <= math.MaxUint64/5
}

// StripZeros returns a without its trailing zeros, but takes off no more than limit, which is at most 28.
// It also returns how many it took off.
//
// There are no more zeros than factors of two, and seldom many fewer, so it counts down from those.
func StripZeros(a uint128.Uint128, limit int) (uint128.Uint128, int) {
	k := min(bits.TrailingZeros64(a.Lo|1<<maxZeros), limit) & 31
	a = uint128.Uint128{Lo: a.Lo>>k | a.Hi<<1<<(63-k), Hi: a.Hi >> k}
	q := a.MulWrap(inverses[k])
	// A quotient is at most 2^128 / 10^k, and any other product is more.
	for mul96.Less(mul96.Limit128(k), q) {
		q, k = mul96.MulWrap(q, 10), k-1
	}
	return q, k
}

// exactQuotient returns n / 10^k for a multiple of that, and else a number above the largest
// quotient. The rotation divides by 2^k, and puts any remainder into the top bits.
func exactQuotient(n uint64, k int) (q, largest uint64) {
	return bits.RotateLeft64(n*inverses[k].Lo, -k), mul96.Limit64(k)
}

// EndsInZeros reports whether n is a multiple of 10^k, for k up to [mul96.MaxPow64].
func EndsInZeros(n uint64, k int) bool {
	q, largest := exactQuotient(n, k&31)
	return q <= largest
}

// DivExact returns n / 10^k, for a multiple of that.
func DivExact(n int64, k int) int64 { return n >> (k & 31) * int64(inverses[k&31].Lo) }

// StripIfExact takes k zeros off n, and k off its scale, if n has that many.
func StripIfExact(n uint64, scale, k int) (uint64, int) {
	if q, largest := exactQuotient(n, k); q <= largest {
		n, scale = q, scale-k
	}
	return n, scale
}
