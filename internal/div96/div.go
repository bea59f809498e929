// Package div96 divides 192-bit integers by 96-bit ones and by powers of ten.
// It knows nothing of signs or decimal points.
package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Div returns the quotient and remainder of x / d, for 0 < d < 2^96.
//
// A divisor of two limbs takes Knuth's Algorithm D. Both operands are shifted
// until the divisor's top bit is set. Dividing by the top limb alone then
// estimates each limb of the quotient, never too low and at most 2 too high,
// and a negative remainder shows when to step back.
func Div(x mul96.U192, d uint128.Uint128) (q mul96.U192, r uint128.Uint128) {
	if d.Hi == 0 {
		r.Lo = x.Hi
		if x.Hi >= d.Lo {
			q.Hi, r.Lo = bits.Div64(0, x.Hi, d.Lo)
		}
		q.Mid, r.Lo = bits.Div64(r.Lo, x.Mid, d.Lo)
		q.Lo, r.Lo = bits.Div64(r.Lo, x.Lo, d.Lo)
		return q, r
	}
	right := uint(bits.Len64(d.Hi)) & 63
	left := -right & 63
	d1, d0 := d.Hi<<left|d.Lo>>right, d.Lo<<left
	var r1, r0 uint64
	q.Mid, r1, r0 = divStep(x.Hi>>right, x.Hi<<left|x.Mid>>right, x.Mid<<left|x.Lo>>right, d1, d0)
	q.Lo, r1, r0 = divStep(r1, r0, x.Lo<<left, d1, d0)
	return q, uint128.Uint128{Lo: r0>>left | r1<<right, Hi: r1 >> left}
}

// divStep divides three limbs by two. The top bit of d1 must be set, and the
// quotient must fit in one limb.
func divStep(u2, u1, u0, d1, d0 uint64) (q, r1, r0 uint64) {
	var r2 uint64 // the remainder's third limb, which is all ones while it is negative
	if u2 < d1 {
		q, r1 = bits.Div64(u2, u1, d1)
	} else {
		q = ^uint64(0)
		r1, r2 = bits.Add64(u1, d1, 0)
	}
	p1, p0 := bits.Mul64(q, d0)
	r0, borrow := bits.Sub64(u0, p0, 0)
	r1, borrow = bits.Sub64(r1, p1, borrow)
	r2 -= borrow

	// The first step back is a coin toss, so it is masked, not branched on.
	q += r2
	r0, carry := bits.Add64(r0, d0&r2, 0)
	r1, carry = bits.Add64(r1, d1&r2, carry)
	if r2+carry != 0 {
		q--
		r0, carry = bits.Add64(r0, d0, 0)
		r1, _ = bits.Add64(r1, d1, carry)
	}
	return q, r1, r0
}
