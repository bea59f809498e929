package bigmath

import (
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// An estimate is a positive number in binary floating point of 128 bits, with a bound on its error:
//
//	mantissa × 2^exponent  ≤  the true value  ≤  (mantissa + slack) × 2^exponent
//
// Every function that makes one works out its slack, so a caller has no error to count. A result keeps only
// 96 of the 128 bits, so the whole interval nearly always rounds to one Decimal. Where it does not, round
// says so, and the caller falls back to math/big.
type estimate struct {
	mantissa uint128.Uint128 // its top bit is set
	exponent int64
	slack    uint64
}

// maxFactors bounds the factors of one estimate. The relative errors of factors add up, and each brings
// less than 2^5 units of its own and from its multiplication. So no slack comes near 2^62, as mul needs.
const maxFactors = 1 << 30

// tenth is 1/10. In binary its mantissa goes on, and is 0.8 of a unit more than this.
var tenth = estimate{uint128.Uint128{Lo: 0xcccccccccccccccc, Hi: 0xcccccccccccccccc}, -131, 1}

// exactly returns a, which is not zero, with no error.
func exactly(a uint128.Uint128) estimate {
	shift := a.LeadingZeros()
	return estimate{a.Lsh(uint(shift)), int64(-shift), 0}
}

// leadingBits returns x, which is not zero. The bits beyond the first 128 are worth less than 1 unit.
func leadingBits(x mul96.U192) estimate {
	shift := 192 - x.Len()
	x = x.Lsh(uint(shift))
	return estimate{uint128.New(x.Mid, x.Hi), int64(64 - shift), 1}
}

// ratio returns a / b, for numbers below 2^96 that are not zero.
//
// With both shifted to 96 bits, two long divisions give a × 2^127 / b, rounded down. That has 127 or 128
// bits and is too low by less than 1, which becomes 2 if it must be doubled to set its top bit.
func ratio(a, b uint128.Uint128) estimate {
	shiftA, shiftB := a.LeadingZeros()-32, b.LeadingZeros()-32
	b = b.Lsh(uint(shiftB))
	upper, r := div96.Div(mul96.Widen(a).Lsh(uint(shiftA+95)), b)
	lower, _ := div96.Div(mul96.Widen(r).Lsh(32), b)
	return normalized(upper.Low128().Lsh(32).Or64(lower.Lo), int64(shiftB-shiftA-127), 1)
}

// mul returns x × y. Its mantissa is the top half of the product of theirs, so a unit of it is 2^128.
//
// Three things are left out of that half, each worth less than 1 unit: the product of the low limbs, and
// the low halves of the two cross products. Each factor's slack adds its product with the other mantissa.
// Taking that from the high limb alone, and rounding it down, leaves out less than 1.25 units each time.
// The product of the slacks is below 1/16. Together, less than 6 units are left out.
func (x estimate) mul(y estimate) estimate {
	const leftOut = 6
	hi, lo := bits.Mul64(x.mantissa.Hi, y.mantissa.Hi)
	mantissa := mul96.AddWrap(uint128.Uint128{Lo: lo, Hi: hi}, mul96.MulHigh(x.mantissa.Hi, y.mantissa.Lo))
	mantissa = mul96.AddWrap(mantissa, mul96.MulHigh(x.mantissa.Lo, y.mantissa.Hi))
	slack := mul96.MulHigh(x.slack, y.mantissa.Hi) + mul96.MulHigh(y.slack, x.mantissa.Hi) + leftOut
	return normalized(mantissa, x.exponent+y.exponent+128, slack)
}

// normalized returns the estimate with a mantissa of 127 or 128 bits. It doubles the first kind, without a branch.
func normalized(mantissa uint128.Uint128, exponent int64, slack uint64) estimate {
	shift := ^mantissa.Hi >> 63
	return estimate{
		uint128.Uint128{Lo: mantissa.Lo << shift, Hi: mantissa.Hi<<shift | mantissa.Lo>>63&shift},
		exponent - int64(shift), slack << shift,
	}
}

// pow returns x^n, for n from 1 to maxFactors, by squaring.
func (x estimate) pow(n int) estimate {
	power := x
	for bit := bits.Len(uint(n)) - 2; bit >= 0; bit-- {
		power = power.mul(power)
		if n>>bit&1 != 0 {
			power = power.mul(x)
		}
	}
	return power
}

// round returns the nearest coefficient at that many places, from 0 to 28, or at as many as fit. It reports
// false if the number is too large, or if the interval holds a tie, which leaves the last digit in doubt.
// So a result is right however ties would go.
func (x estimate) round(places int) (coefficient uint128.Uint128, scale int, ok bool) {
	// The number is at least 2^(127+exponent), so no factor above 2^spare keeps it below 2^96. The largest
	// power of ten up to that keeps it below 2^97, and a tenth of it below 2^96.
	spare := 96 - (127 + x.exponent)
	if spare < 0 {
		return coefficient, 0, false
	}
	for scale := min(places, mul96.Log10Pow2(int(min(spare, 96)))); scale >= 0; scale-- {
		padded := x.mul(exactly(mul96.Pow10(scale).Low128()))
		// Starting 1 below the interval makes a tie at its very start round to another integer than its end.
		low, high := padded.mantissa.SubWrap64(1), mul96.AddWrap(padded.mantissa, padded.slack)
		fractionBits := uint(min(-padded.exponent, 130)) // from 130 on, the number is below 1/4
		coefficient = nearestInteger(low, fractionBits)
		if wrapped := high.Hi>>63 == 0; wrapped || coefficient != nearestInteger(high, fractionBits) {
			break
		}
		if mul96.Fits96(coefficient) {
			return coefficient, scale, true
		}
	}
	return uint128.Zero, 0, false
}

// nearestInteger returns a / 2^fractionBits, with a tie rounded up.
func nearestInteger(a uint128.Uint128, fractionBits uint) uint128.Uint128 {
	halves := a.Rsh(fractionBits - 1)
	return mul96.AddWrap(halves.Rsh(1), fit.HalfUp.Increment(0, halves.Lo&1, 2))
}
