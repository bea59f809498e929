package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// An Estimate is a quotient with 24 bits of fraction, which was found by multiplying with a reciprocal. In its last bit,
// it is too low by at most 5, or too high by less than 3.
//
// Raised by 5, it is thus above the exact quotient by less than 8. If it is then 8 or more past a multiple of a half, both
// are between the same two multiples, and round alike. Only an estimate that is near a half needs a closer look.
type Estimate uint128.Uint128

const (
	fractionBits = 24
	raised       = 5
	grain        = 8

	// Grains is how many steps of 8 the fraction of an Estimate has. It is the divisor of its bias.
	Grains = 1 << fractionBits / grain

	// SpacedDigits is the largest k for which the multiples of 10^-k are a grain or more apart. With no more digits
	// dropped, a quotient that is near a half is on it.
	SpacedDigits = 6
)

// Fraction returns the fraction of x in grains. It is 0 or Grains / 2 if x is near a half.
func (x Estimate) Fraction() uint64 { return (x.Lo + raised) / grain % Grains }

// IsNearHalf reports whether the exact quotient may be a multiple of a half, or beyond the one that is next to x.
func (x Estimate) IsNearHalf() bool { return (x.Lo+raised)%(Grains*grain/2) < grain }

// Cut adds a bias of so many grains to x, and returns the whole part and the grains that are left.
func (x Estimate) Cut(bias uint64) (q uint128.Uint128, r uint64) {
	lo, carry := bits.Add64(x.Lo, bias*grain+raised, 0)
	hi, _ := bits.Add64(x.Hi, 0, carry)
	return uint128.Uint128{Lo: hi<<(64-fractionBits) | lo>>fractionBits, Hi: hi >> fractionBits}, lo / grain % Grains
}

// Settle returns the exact quotient and tail of the division that x estimates. The remainder is small, so the low two
// limbs of the dividend are enough. The divisor is below 2^126.
func (x Estimate) Settle(dividend, divisor uint128.Uint128) (uint128.Uint128, Tail) {
	q, _ := x.Cut(0)
	r := dividend.SubWrap(q.MulWrap(divisor))
	if int64(r.Hi) < 0 {
		return q.SubWrap64(1), AboveHalf
	}
	return q, Tail128(r, divisor)
}

// withFraction returns a, which is below 2^96, with a fraction of 0.
func withFraction(a uint128.Uint128) uint128.Uint128 {
	return uint128.Uint128{Lo: a.Lo << fractionBits, Hi: a.Hi<<fractionBits | a.Lo>>(64-fractionBits)}
}

// EstimateSum returns a + b / 10^k for a mask of 0, and a - b / 10^k for one of all ones. Both are below 2^96, and k is
// at most 28. A negative result wraps around to above 2^103.
//
// The quotient is too low by less than 3 from the product, and 1 from the reciprocal. Its complement is 1 below its negation.
func EstimateSum(a, b uint128.Uint128, k int, mask uint64) Estimate {
	return inlineEstimate(func() Estimate {
		part := mul96.MulHigh128(withFraction(b), mul96.Limit128(k))
		return Estimate(withFraction(a).AddWrap(uint128.Uint128{Lo: part.Lo ^ mask, Hi: part.Hi ^ mask}))
	})
}

// DigitsToDrop returns the fewest digits that bring x below 2^96, but no fewer than least, which is at most 28. That must
// be 19 or more. It reads only the high limb, so it may count one too few.
func DigitsToDrop(x mul96.U192, least int) int {
	return inlineCount(func() int {
		if least >= mul96.MaxPow64 && x.Hi <= reciprocals[least&31].highLimb {
			return least // on this branch, the reciprocal need not wait for x
		}
		k := mul96.Log10Pow2(bits.Len64(x.Hi|1) + 32) // x / 2^96 has k digits, or one more
		return k + int(mul96.OneIf(x.Hi > reciprocals[k&31].highLimb))
	})
}

// A reciprocal divides by 10^k, for a dividend up to about 2^96 × 10^k.
type reciprocal struct {
	highLimb uint64          // of 2^96 × 10^k
	lift     uint64          // the largest power of two that keeps highLimb one limb, or 1
	factor   uint128.Uint128 // 2^(192+24) / (lift × 10^k), rounded down
}

// EstimateDrop returns x / 10^k, for the k of [DigitsToDrop]. It multiplies the leading 128 bits of x by the reciprocal,
// which is too low by less than 3 from the product, and 1 from each factor.
func EstimateDrop(x mul96.U192, k int) Estimate {
	return inlineEstimate(func() Estimate {
		r := &reciprocals[k&31]
		lifted := x.Mul64(r.lift)
		return Estimate(mul96.MulHigh128(uint128.Uint128{Lo: lifted.Mid, Hi: lifted.Hi}, r.factor))
	})
}
