package estimate

import (
	"math"
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Sqrt returns √x.
func (x Interval) Sqrt() Interval { return x.Mul(x.InverseSqrt()) }

// Div returns x / y.
func (x Interval) Div(y Interval) Interval {
	root := y.InverseSqrt()
	return x.Mul(root).Mul(root)
}

// InverseSqrt returns 1 / √x, for a slack below 2^60.
//
// Write x as a × 4^k, with a from 1/4 to 1. A float guesses g for 1 / √a. Integers then find what the guess
// lacks, d = 1 - a g², and the series 1 / √a = g × (1 + d/2 + 3d²/8 + …) corrects it.
func (x Interval) InverseSqrt() Interval {
	odd := uint(x.exponent & 1)
	a := uint128.Uint128{Lo: x.mantissa.Lo>>odd | x.mantissa.Hi&uint64(odd)<<63, Hi: x.mantissa.Hi >> odd} // in units of 2^-128

	// The three float operations have no sum among them that a processor could fuse. They are off by less than
	// 2.6 parts in 2^53, so lowering the guess by 4 parts puts d between 0 and 14 parts, which is below 2^-49.
	const lowered = 1 - 4*0x1p-53
	g := uint64(int64(lowered * 0x1p93 / math.Sqrt(float64(int64(a.Hi>>2))))) // in units of 2^-62
	hi, lo := bits.Mul64(g, g)
	product := mul96.MulHigh128(a, uint128.Uint128{Lo: lo, Hi: hi}) // in units of 2^-124
	lo, borrow := bits.Sub64(0, product.Lo, 0)
	hi, _ = bits.Sub64(0, product.Hi, borrow)
	d := hi<<53 | lo>>11 // in units of 2^-113; the 1 is beyond its top bit

	// The sum d/2 + 3d²/8 is in units of 2^-114. Each of its terms is rounded down, by less than 1, and the
	// terms that follow are below 2^-30. The error of the product makes it too high by at most 3 / 2^11.
	hi, lo = bits.Mul64(g, d+3*(d>>33)*(d>>33)>>49)
	root := uint128.Uint128{Lo: lo>>49 | hi<<15, Hi: hi>>49 + g<<1} // in units of 2^-127

	// A unit of that sum, times a g of up to 2, is 2^14 units here. Each unit of slack in a lowers the root
	// by at most 2, and so does the bit that an odd exponent shifted out.
	const sumUnit = 1 << 14
	below := 3*sumUnit>>11 + 2*(x.slack+1)
	return normalized(root.SubWrap64(below), -127-(x.exponent+int64(odd)+128)>>1, below+3*sumUnit)
}
