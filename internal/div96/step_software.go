//go:build !amd64 || purego

package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
)

// Only amd64 divides 128 bits by 64. The others divide 64 by 64, and multiply fast.

// Step returns the quotient and remainder of hi:lo / d, for hi < d. Every division
// of two limbs by one comes here, or to a Divisor.
func Step(hi, lo, d uint64) (q, r uint64) {
	switch {
	case hi == 0:
		return lo / d, lo % d
	case d>>32 == 0: // a remainder and half a limb fit in one
		upper := hi<<32 | lo>>32
		lower := upper%d<<32 | lo&halfMask
		return upper/d<<32 | lower/d, lower % d
	}
	shift := bits.LeadingZeros64(d) & 63
	d, hi, lo = d<<shift, shiftIn(hi, lo, shift), lo<<shift
	upper, r := halfStep(hi, lo>>32, d)
	lower, r := halfStep(r, lo&halfMask, d)
	return upper<<32 | lower, r >> shift
}

const halfMask = 1<<32 - 1

// shiftIn returns the high limb of hi:lo × 2^n.
func shiftIn(hi, lo uint64, n int) uint64 { return hi<<(n&63) | lo>>1>>(^n&63) }

// halfStep divides r × 2^32 + digit by d, which is above r and has its top bit set.
//
// The estimate divides by d's top half t alone. It is too high by less than
// r/t - r/(t+1) + 1, and r is below (t+1) × 2^32, so that is under 2^32/t + 1 <= 3.
// While it is too high the remainder, kept in two limbs, is negative.
func halfStep(r, digit, d uint64) (q, rest uint64) {
	q = r / (d >> 32)
	productHi, productLo := bits.Mul64(q, d)
	rest, borrow := bits.Sub64(r<<32|digit, productLo, 0)
	above := r>>32 - productHi - borrow
	for range 2 {
		negative := uint64(int64(above) >> 63)
		var carry uint64
		rest, carry = bits.Add64(rest, d&negative, 0)
		q, above = q+negative, above+carry
	}
	return q, rest
}

// Step returns the quotient and remainder of hi:lo / d, for hi < d, by two multiplications. It is
// algorithm 4 of Möller and Granlund, "Improved division by invariant integers" (2011): the
// estimate is off by at most one, and the fraction beside it says which way.
func (d *Divisor) Step(hi, lo uint64) (q, r uint64) {
	if hi == 0 {
		return lo / d.Value, lo % d.Value
	}
	shift := d.shift & 63
	divisor, hi, lo := d.Value<<shift, shiftIn(hi, lo, shift), lo<<shift
	q, fraction := bits.Mul64(d.reciprocal, hi)
	fraction, carry := bits.Add64(fraction, lo, 0)
	q, _ = bits.Add64(q, hi+1, carry)
	r = lo - q*divisor
	tooHigh := -mul96.OneIf(r > fraction)
	q, r = q+tooHigh, r+divisor&tooHigh
	if r >= divisor {
		q, r = q+1, r-divisor
	}
	return q, r >> shift
}
