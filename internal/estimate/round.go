package estimate

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// TooLarge reports whether x is surely 2^97 or more, which no rounding brings into range.
func (x Interval) TooLarge() bool { return 127+x.exponent >= 97 }

// Round returns the coefficient of x by the rule, at that many places or at as many as fit. Places are from
// 0 to 28. It reports false if x is too large, or if
// the ends of its interval round differently. So a tie is always left in doubt.
func (x Interval) Round(places int, rule fit.Rule) (coefficient uint128.Uint128, scale int, ok bool) {
	// The number is at least 2^(127+exponent), so no factor above 2^spare keeps it below 2^96. The largest
	// power of ten up to that keeps it below 2^97, and a tenth of it below 2^96.
	spare := 96 - (127 + x.exponent)
	if spare < 0 {
		return coefficient, 0, false
	}
	for scale := min(places, mul96.Log10Pow2(int(min(spare, 96)))); scale >= 0; scale-- {
		padded := x.Mul(Pow10(scale))
		// Starting 1 below the interval makes a tie at its very start round to another integer than its end.
		low, high := padded.mantissa.SubWrap64(1), mul96.AddWrap(padded.mantissa, padded.slack)
		if wrapped := high.Hi>>63 == 0; wrapped {
			break
		}
		shift := min(-padded.exponent-1, 128) // which leaves a count of halves
		for ; shift >= 64; shift -= 64 {
			low, high = uint128.From64(low.Hi), uint128.From64(high.Hi)
		}
		low, high = shiftRight(low, shift), shiftRight(high, shift)
		coefficient = mul96.AddWrap(shiftRight(low, 1), rule.Increment(0, tailOf(low), div96.Whole))
		if high != low && coefficient != mul96.AddWrap(shiftRight(high, 1), rule.Increment(0, tailOf(high), div96.Whole)) {
			break
		}
		if mul96.Fits96(coefficient) {
			return coefficient, scale, true
		}
	}
	return uint128.Zero, 0, false
}

// tailOf returns the tail of a number that is more than so many halves, and less than one more.
func tailOf(halves uint128.Uint128) uint64 {
	return uint64(div96.BelowHalf) + halves.Lo&1*uint64(div96.Half)
}

// shiftRight returns a / 2^n, for n from 0 to 63.
func shiftRight(a uint128.Uint128, n int64) uint128.Uint128 {
	return uint128.Uint128{Lo: a.Lo>>(n&63) | a.Hi<<1<<(^n&63), Hi: a.Hi >> (n & 63)}
}
