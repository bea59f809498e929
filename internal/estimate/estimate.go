// Package estimate works out powers, roots, logarithms and long quotients in 128 bits, without allocating.
//
// An [Interval] holds the true value. Every function that makes one works out its width, so
// a caller has no error to count. A result keeps only 96 of the 128 bits, so the whole interval nearly always
// rounds to one Decimal. Where it does not, [Interval.Round] says so, and the caller falls back to math/big.
//
// An Interval has no sign. A function that needs one takes or returns it apart, as -1, 0 or 1. Beside a sign
// of 0 the Interval means nothing. A formula that subtracts carries the two together, as a [Signed].
package estimate

import (
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// An Interval encloses a positive number, in binary floating point:
//
//	mantissa × 2^exponent  ≤  the true value  ≤  (mantissa + slack) × 2^exponent
//
// An error is counted in units, which are those of the last bit of the mantissa.
type Interval struct {
	mantissa uint128.Uint128 // its top bit is set
	exponent int64
	slack    uint64
}

// MaxFactors bounds the factors of one Interval. The relative errors of factors add up, and each brings
// less than 2^5 units of its own and from its multiplication. So no slack comes near 2^62, as Mul needs.
const MaxFactors = 1 << 30

// Exactly returns a with no error.
func Exactly(a uint128.Uint128) Interval {
	exponent := 0
	if a.Hi == 0 {
		a, exponent = uint128.Uint128{Hi: a.Lo}, -64
	}
	shift := bits.LeadingZeros64(a.Hi) & 63
	return Interval{uint128.Uint128{Lo: a.Lo << shift, Hi: a.Hi<<shift | a.Lo>>1>>(63-shift)}, int64(exponent - shift), 0}
}

// Int returns the positive n with no error.
func Int(n int) Interval {
	shift := bits.LeadingZeros64(uint64(n)) & 63
	return Interval{uint128.Uint128{Hi: uint64(n) << shift}, int64(-64 - shift), 0}
}

// Leading returns an unsigned integer of package limbs whose highest limb is not zero. The bits beyond
// the first 128 are worth less than 1 unit.
func Leading(x []uint64) Interval {
	var second, third uint64
	if len(x) > 1 {
		second = x[len(x)-2]
	}
	if len(x) > 2 {
		third = x[len(x)-3]
	}
	first := x[len(x)-1]
	shift := bits.LeadingZeros64(first) & 63
	mantissa := uint128.Uint128{Lo: second<<shift | third>>1>>(63-shift), Hi: first<<shift | second>>1>>(63-shift)}
	return Interval{mantissa, int64(64*len(x) - 128 - shift), 1}
}

// Pow10 returns 10^k, for k from -112 to 28. The factor 217706 / 2^16 is just above log2(10).
func Pow10(k int) Interval { return Interval{powersOfTen[k+112], int64(k*217706>>16 - 127), 1} }

// Decimal returns coefficient × 10^-scale.
func Decimal(coefficient uint128.Uint128, scale int) Interval {
	return Exactly(coefficient).Mul(Pow10(-scale))
}

// Ratio returns a / b, for numbers below 2^96 that are not zero. It has far less slack than [Interval.Div],
// which suits the base of a high power.
//
// With both shifted to 96 bits, two long divisions give a × 2^127 / b, rounded down. That has 127 or 128
// bits and is too low by less than 1, which becomes 2 if it must be doubled to set its top bit.
func Ratio(a, b uint128.Uint128) Interval {
	shiftA, shiftB := a.LeadingZeros()-32, b.LeadingZeros()-32
	b = b.Lsh(uint(shiftB))
	upper, r := div96.Div(mul96.Widen(a).Lsh(uint(shiftA+95)), b)
	lower, _ := div96.Div(mul96.Widen(r).Lsh(32), b)
	return normalized(upper.Low128().Lsh(32).Or64(lower.Lo), int64(shiftB-shiftA-127), 1)
}

// Reciprocal returns 1 / n, for a positive n. With n shifted to 64 bits, (2^191 - 1) / n has 128.
func Reciprocal(n int64) Interval {
	shift := bits.LeadingZeros64(uint64(n)) & 63
	hi, r := div96.Step(1<<63-1, 1<<64-1, uint64(n)<<shift)
	lo, _ := div96.Step(r, 1<<64-1, uint64(n)<<shift)
	return Interval{uint128.New(lo, hi), int64(shift - 191), 1}
}

// Mul returns x × y. Its mantissa is the high half of the product of theirs, so a unit of it is 2^128.
//
// That half is too low by less than 3 units. Each factor's slack adds its product with the other mantissa.
// Taking that from the high limb alone, and rounding it down, leaves out less than 1.25 units each time.
// The product of the slacks is below 1/16. Together, less than 6 units are left out.
func (x Interval) Mul(y Interval) Interval {
	const leftOut = 6
	slack := mul96.MulHigh(x.slack, y.mantissa.Hi) + mul96.MulHigh(y.slack, x.mantissa.Hi) + leftOut
	return normalized(mul96.MulHigh128(x.mantissa, y.mantissa), x.exponent+y.exponent+128, slack)
}

// normalized returns the Interval with a mantissa of 127 or 128 bits. It doubles the first kind, without a branch.
func normalized(mantissa uint128.Uint128, exponent int64, slack uint64) Interval {
	shift := ^mantissa.Hi >> 63
	return Interval{
		uint128.Uint128{Lo: mantissa.Lo << shift, Hi: mantissa.Hi<<shift | mantissa.Lo>>63&shift},
		exponent - int64(shift), slack << shift,
	}
}

// Shift returns x × 2^n.
func (x Interval) Shift(n int) Interval { return Interval{x.mantissa, x.exponent + int64(n), x.slack} }

// PowInt returns x^n, for n from 0 to MaxFactors, by squaring.
func (x Interval) PowInt(n int) Interval {
	if n == 0 {
		return Pow10(0)
	}
	power := x
	for bit := bits.Len(uint(n)) - 2; bit >= 0; bit-- {
		power = power.Mul(power)
		if n>>bit&1 != 0 {
			power = power.Mul(x)
		}
	}
	return power
}
