package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Approximate returns a, which is below 2^101, as a float rounded once.
func Approximate(a uint128.Uint128) float64 {
	return float64(int64(a.Hi<<16|a.Lo>>48))*0x1p48 + float64(int64(a.Lo&digitMask))
}

// Guided is Div for a caller that knows the quotient roughly. It needs d of at
// least 2^64, a quotient of at most about 2^96, that quotient as a float within
// five roundings, and Approximate(d). The top 16 bits of x are not read.
//
// Both 48-bit digits come from floats, shaded down by more than their error. The
// first is then short by less than 1.5, which the second makes up. The second is
// short by less than 2, and the exact remainder tells whether to add 1.
func Guided(x mul96.U192, d uint128.Uint128, quotient, divisor float64) (q, r uint128.Uint128) {
	const shade = 1 - 0x1p-50
	high := uint64(int64(quotient * (shade * 0x1p-48)))
	r = subtract(uint128.Uint128{Lo: x.Lo>>48 | x.Mid<<16, Hi: x.Mid>>48 | x.Hi<<16}, high, d)
	low := uint64(int64(Approximate(r) * (shade * 0x1p48 / divisor)))
	r = subtract(bringDown(r, x.Lo&digitMask), low, d)

	lo, borrow := bits.Sub64(r.Lo, d.Lo, 0)
	if hi, _ := bits.Sub64(r.Hi, d.Hi, borrow); int64(hi) >= 0 {
		low, r.Lo, r.Hi = low+1, lo, hi
	}
	return mul96.AddWrap(uint128.Uint128{Lo: high << 48, Hi: high >> 16}, low), r
}
