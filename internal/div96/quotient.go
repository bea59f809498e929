package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// EstimateQuotient returns a × 10^zeros / b, with as many zeros as keep that below 2^96, but no more than most, which is
// from 0 to 56. Both a and b are below 2^96, and b is not 0. A quotient within 2^-59 of 2^96 may have one zero too many,
// and a dividend of 0 may stop at 28.
//
// It finds the ratio in binary, by two steps of long division, and multiplies that by the leading bits of 10^zeros. Both
// steps divide by the divisor's high limb plus 1, so neither is too high. In its last bit, the ratio is too low by less than
// 20: by 9 from the bits of the remainder that are left out, 8 from that divisor, and 2 from the fraction. The product is then too
// low by less than 24. It is above 2^123, and so loses three bits or more, which leaves it too low by less than 4.
func EstimateQuotient(a, b uint128.Uint128, most int) (q Estimate, zeros int) {
	return inlineQuotient(func() (Estimate, int) {
		x, shiftA := normalize(a, 60)
		y, shiftB := normalize(b, 63)
		first, r := Step(x.Hi, x.Lo, y.Hi+1)
		r += mul96.MulHigh(first, ^y.Lo) // what dividing by too much left out
		second, _ := Step(r>>1, 0, y.Hi+1)
		ratio := uint128.New(second<<1, first+second>>63) // 2^128 × x / y, which is between 2^124 and 2^126

		exponent := shiftB - shiftA
		choice := &zerosByExponent[uint8(exponent)]
		zeros := branchless.Min(choice.zeros+int(int64(choice.largest-first)>>63), most)
		power := &binaryPowers[zeros&63]
		product, shift := mul96.MulHigh128(ratio, power.mantissa), 128-fractionBits-exponent-power.length
		for ; shift >= 64; shift -= 64 {
			product = uint128.From64(product.Hi)
		}
		return Estimate{Lo: product.Lo>>(shift&63) | product.Hi<<1<<(^shift&63), Hi: product.Hi >> (shift & 63)}, zeros
	})
}

// normalize shifts a, which is below 2^96, until its high limb has that many bits, from 33 to 63. It returns by how much.
func normalize(a uint128.Uint128, length int) (shifted uint128.Uint128, shift int) {
	return inlineNormalized(func() (uint128.Uint128, int) {
		if a.Hi == 0 {
			n := bits.LeadingZeros64(a.Lo | 1)
			return uint128.Uint128{Lo: a.Lo << n << length, Hi: a.Lo << n >> (64 - length)}, n + length
		}
		n := length - bits.Len64(a.Hi)
		return uint128.Uint128{Lo: a.Lo << (n & 63), Hi: leading(a, -n)}, n
	})
}

// A zerosChoice is for one exponent, which puts a / b between 2^(exponent-4) and 2^(exponent-2). That leaves two
// counts of zeros, since the powers of ten are further apart, and one comparison picks.
type zerosChoice struct {
	zeros   int    // the larger count
	largest uint64 // the largest first limb of a ratio that takes so many
}

// A binaryPower is a power of ten, as mantissa × 2^(length-128). The mantissa is rounded down.
type binaryPower struct {
	mantissa uint128.Uint128
	length   int
}
