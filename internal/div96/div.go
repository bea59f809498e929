// Package div96 divides 192-bit integers by 96-bit ones and by powers of ten. It knows nothing
// of signs or decimal points. A limb is 64 bits of an integer.
package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A divisor of two limbs takes long division in base 2^48. In this file a digit is 48 bits.
const digitMask = 1<<48 - 1

// Div returns the quotient and remainder of x / d, for 0 < d < 2^96.
//
// For a divisor of two limbs, each digit of the quotient is estimated as the leading bits of the
// remainder times a reciprocal of d. Both are rounded down, so an estimate is never too high. Both are
// good to 60 bits, which makes a digit of 48 bits too low by less than 2^-10, and dropping its fraction
// loses less than 1 more. So each remainder is below 1.001 × d. The next digit takes up that excess,
// and only the last one needs a correction.
func Div(x mul96.U192, d uint128.Uint128) (q mul96.U192, r uint128.Uint128) {
	if d.Hi == 0 {
		q.Hi, r.Lo = x.Hi/d.Lo, x.Hi%d.Lo
		q.Mid, r.Lo = Step(r.Lo, x.Mid, d.Lo)
		q.Lo, r.Lo = Step(r.Lo, x.Lo, d.Lo)
		return q, r
	}
	reciprocal, n := reciprocalOf(d)
	var top uint64 // 0 for a quotient that fits in 96 bits
	if r = x.High96(); !mul96.Less(r, d) {
		top = mul96.MulHigh(x.Hi, reciprocal) >> ((29 + n) & 63)
		r = subtract(r, top, d)
	}
	high := mul96.MulHigh(leading(r, n), reciprocal) >> 13
	r = subtract(bringDown(r, x.Mid<<32>>16|x.Lo>>48), high, d)
	low := mul96.MulHigh(leading(r, n), reciprocal) >> 13
	r = subtract(bringDown(r, x.Lo&digitMask), low, d)
	if !mul96.Less(r, d) {
		low, r = low+1, subtract(r, 1, d)
	}
	return mul96.Widen(mul96.AddWrap(uint128.Uint128{Lo: high << 48, Hi: top<<32 + high>>16}, low)), r
}

// reciprocalOf returns 2^(125+n) / d, too low by less than 2^-61 of it, with the n for which d / 2^n has 63 bits.
func reciprocalOf(d uint128.Uint128) (reciprocal uint64, n int) {
	n = bits.Len64(d.Hi) + 1
	reciprocal, _ = Step(1<<61, 0, leading(d, n)+1)
	return reciprocal, n
}

// ByLimb returns the quotient and remainder of a / d.
func ByLimb(a uint128.Uint128, d uint64) (q uint128.Uint128, r uint64) {
	if r = a.Hi; r >= d { // a quotient of one limb needs only one division
		q.Hi, r = r/d, r%d
	}
	q.Lo, r = Step(r, a.Lo, d)
	return q, r
}

// Share returns the quotient and remainder of n × part / whole, for an n below 2^63, and a whole of two limbs that
// is at least the part.
//
// With the top bit of the divisor set, dividing by its high limb alone gives a quotient that is too high by less
// than 1 before it is rounded down, since that quotient is below 2^63. So one correction is enough.
func Share(n uint64, part, whole uint128.Uint128) (q uint64, r uint128.Uint128) {
	shift := uint(bits.LeadingZeros64(whole.Hi))
	x, d := mul96.Widen(part.Lsh(shift)).Mul64(n), whole.Lsh(shift)
	q, _ = Step(x.Hi, x.Mid, d.Hi)
	rest, tooHigh := x.Sub(mul96.Widen(d).Mul64(q))
	if r = rest.Low128(); tooHigh != 0 {
		q, r = q-1, r.AddWrap(d)
	}
	return q, r.Rsh(shift)
}

// leading returns the low limb of a / 2^n, for n in 1..63.
func leading(a uint128.Uint128, n int) uint64 { return a.Lo>>(n&63) | a.Hi<<(-n&63) }

// bringDown appends a digit to r, modulo 2^128. What overflows is about to be
// subtracted.
func bringDown(r uint128.Uint128, digit uint64) uint128.Uint128 {
	return uint128.Uint128{Lo: r.Lo<<48 | digit, Hi: r.Hi<<48 | r.Lo>>16}
}

// subtract returns r - digit × d, modulo 2^128.
func subtract(r uint128.Uint128, digit uint64, d uint128.Uint128) uint128.Uint128 {
	hi, lo := bits.Mul64(d.Lo, digit)
	hi += d.Hi * digit
	lo, borrow := bits.Sub64(r.Lo, lo, 0)
	hi, _ = bits.Sub64(r.Hi, hi, borrow)
	return uint128.Uint128{Lo: lo, Hi: hi}
}
