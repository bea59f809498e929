package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// ToFloat returns a, which is below 2^101, as a float rounded once.
func ToFloat(a uint128.Uint128) float64 {
	return float64(int64(a.Hi<<16|a.Lo>>48))*0x1p48 + float64(int64(a.Lo&digitMask))
}

// DivEstimated returns the quotient of x / d and its tail, for a caller that has that quotient as a float, within
// five roundings. It also needs a d of two limbs, ToFloat(d) as the divisor, and a quotient below
// 2^96 × (1 + 2^-32). It does not read the top 16 bits of x.
//
// It is long division with two digits of 48 bits, each estimated in floats. A rounding changes a float by
// at most 2^-53 of it. The first estimate has six roundings and the second four, so lowering each by eight
// parts in 2^53 makes sure that it is not too high. It is then too low by at most 14 such parts, which is
// below 1/2 for the first digit, and by less than 1 for its dropped fraction. That leaves a remainder
// below 1.5 × d, and a second digit below 1.5 × 2^48, which 12 parts lower by less than 0.6. With its
// fraction it is too low by less than 2, and the exact remainder tells whether to add 1.
//
// Where a wide divider makes a reciprocal cheap, a fast path gets the second digit as Div does, and keeps its 13 bits
// of fraction. That is below 1.5 × 2^61, and too low by less than 3: 1.5 from the reciprocal, 0.5 from the
// remainder's other bits, and 1 from cutting the product. So unless the fraction is that near a whole or a half,
// it gives the tail, and the last remainder is not needed.
func DivEstimated(x mul96.U192, d uint128.Uint128, quotient, divisor float64) (q uint128.Uint128, tail Tail) {
	const lowered, maxError = 1 - 8*0x1p-53, 3
	var reciprocal uint64
	var n int
	if hasWideDivider { // first, so that the divider works while the first digit is found
		reciprocal, n = reciprocalOf(d)
	}
	high := uint64(int64(quotient * (lowered * 0x1p-48)))
	r := subtract(uint128.Uint128{Lo: x.Lo>>48 | x.Mid<<16, Hi: x.Mid>>48 | x.Hi<<16}, high, d)
	q = uint128.Uint128{Lo: high << 48, Hi: high >> 16}
	if hasWideDivider {
		if low := mul96.MulHigh(leading(r, n), reciprocal); (low+maxError-1)&(1<<12-1) >= maxError {
			return mul96.AddWrap(q, low>>13), Tail(low>>11&3 | 1)
		}
	}
	low := uint64(int64(ToFloat(r) * (lowered * 0x1p48 / divisor)))
	r = subtract(bringDown(r, x.Lo&digitMask), low, d)
	lo, borrow := bits.Sub64(r.Lo, d.Lo, 0)
	if hi, _ := bits.Sub64(r.Hi, d.Hi, borrow); int64(hi) >= 0 {
		low, r.Lo, r.Hi = low+1, lo, hi
	}
	return mul96.AddWrap(q, low), Tail128(r, d)
}
