// Package div96 divides 192-bit integers by 96-bit ones and by powers of ten.
// It knows nothing of signs or decimal points.
package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

const digitMask = 1<<48 - 1

// Div returns the quotient and remainder of x / d, for 0 < d < 2^96.
//
// A divisor of two limbs takes long division in digits of 48 bits. Each digit is
// estimated from 64 leading bits of the remainder and of the divisor. With 16
// bits to spare, the estimate is within 2^-14 of the true ratio, so it is wrong
// only next to an integer, and then by one. A remainder outside 0..d-1 shows that.
func Div(x mul96.U192, d uint128.Uint128) (q mul96.U192, r uint128.Uint128) {
	if d.Hi == 0 {
		r.Lo = x.Hi
		if x.Hi >= d.Lo {
			q.Hi, r.Lo = x.Hi/d.Lo, x.Hi%d.Lo
		}
		q.Mid, r.Lo = bits.Div64(r.Lo, x.Mid, d.Lo)
		q.Lo, r.Lo = bits.Div64(r.Lo, x.Lo, d.Lo)
		return q, r
	}
	n := bits.Len64(d.Hi | 1)
	leading := rsh(d, n).Lo
	var top uint64 // below 2^32, and 0 for a quotient that fits in 96 bits
	if r = x.High96(); !less(r, d) {
		top, _ = bits.Div64(rsh(r, n).Hi, rsh(r, n).Lo, leading)
		if r = subtract(r, top, d); !less(r, d) {
			top, r = correct(top, r, d)
		}
	}

	high := estimate(rsh(r, n).Lo, leading)
	if r = subtract(bringDown(r, x.Mid<<32>>16|x.Lo>>48), high, d); !less(r, d) {
		high, r = correct(high, r, d)
	}
	low := estimate(rsh(r, n).Lo, leading)
	if r = subtract(bringDown(r, x.Lo&digitMask), low, d); !less(r, d) {
		low, r = correct(low, r, d)
	}
	return mul96.U192{Lo: high<<48 | low, Mid: top<<32 | high>>16}, r
}

// estimate returns r × 2^48 / d, for r <= d.
func estimate(r, d uint64) uint64 {
	digit, _ := bits.Div64(r>>16, r<<48, d)
	return digit
}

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

// correct mends a digit that left a remainder below 0, or of d or more.
func correct(digit uint64, r, d uint128.Uint128) (uint64, uint128.Uint128) {
	negative := uint64(int64(r.Hi) >> 63)
	lo, carry := bits.Add64(r.Lo, d.Lo^^negative, negative+1)
	return digit + (negative | 1), uint128.Uint128{Lo: lo, Hi: r.Hi + (d.Hi ^ ^negative) + carry}
}

func less(a, b uint128.Uint128) bool { return a.Hi < b.Hi || a.Hi == b.Hi && a.Lo < b.Lo }

// rsh returns a / 2^n for n in 1..63.
func rsh(a uint128.Uint128, n int) uint128.Uint128 {
	return uint128.Uint128{Lo: a.Lo>>(n&63) | a.Hi<<(-n&63), Hi: a.Hi >> (n & 63)}
}
