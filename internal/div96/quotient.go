package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// EstimateQuotient returns a × 10^zeros / b, with as many zeros as keep that below 2^96, but no more than most, which is
// from 0 to 56. Both a and b are below 2^96, and b is not 0. A quotient within 2^-58 of 2^96 may have one zero too many,
// and a dividend of 0 may stop at 28.
//
// It finds the ratio in binary, and multiplies that by the leading bits of 10^zeros. A reciprocal of one limb gives the
// ratio to 61 bits, and its remainder tells what share is missing, which doubles them. Every step rounds down. In parts of
// 2^-124, the ratio is too low by less than 20: by 16 from the bits that are cut off, and 4 from the square of that share.
// The product loses 7 more. The estimate is below 2^120, so that is less than 2 in its last bit, and its own cut 1 more.
func EstimateQuotient(a, b uint128.Uint128, most int) (q Estimate, zeros int) {
	return inlineQuotient(func() (Estimate, int) {
		x, shiftA := normalize(a)
		y, shiftB := normalize(b)
		reciprocal, missing := Step(1<<61, 0, y.Hi+1)
		missing += mul96.MulHigh(reciprocal, ^y.Lo) // in parts of 2^-125, with what dividing by more than y left out
		first, second := bits.Mul64(x.Hi, reciprocal)
		correction := mul96.MulHigh(first<<2, missing)
		ratio := mul96.AddWrap(uint128.New(second, first), mul96.MulHigh(x.Lo, reciprocal))
		ratio = ratio.AddWrap(uint128.New(correction<<1, correction>>63)) // 2^125 × x / y

		exponent := shiftB - shiftA
		choice := &zerosByExponent[uint8(exponent)]
		zeros := mul96.Min(choice.zeros+int(int64(choice.largest-first)>>63), most)
		power := &binaryPowers[zeros&63]
		product, shift := mul96.MulHigh128(ratio, power.mantissa), 125-fractionBits-exponent-power.length
		for ; shift >= 64; shift -= 64 {
			product = uint128.From64(product.Hi)
		}
		return Estimate{Lo: product.Lo>>(shift&63) | product.Hi<<1<<(^shift&63), Hi: product.Hi >> (shift & 63)}, zeros
	})
}

// normalize shifts a, which is below 2^96, until it has 127 bits. It returns by how much.
func normalize(a uint128.Uint128) (shifted uint128.Uint128, shift int) {
	return inlineNormalized(func() (uint128.Uint128, int) {
		if a.Hi == 0 {
			n := bits.LeadingZeros64(a.Lo | 1)
			return uint128.Uint128{Lo: a.Lo << n << 63, Hi: a.Lo << n >> 1}, n + 63
		}
		n := 63 - bits.Len64(a.Hi)
		return uint128.Uint128{Lo: a.Lo << (n & 63), Hi: leading(a, -n)}, n
	})
}

// A zerosChoice is for one exponent, which puts a / b between 2^(exponent-1) and 2^(exponent+1). That leaves two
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
