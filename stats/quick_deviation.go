package stats

import (
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// quickDeviation is the fast path of a deviation, for values whose nΣx² has four limbs. The square of their sum is no
// larger than that, so the sum has two. An n below 2^22 gives a divisor that NearestRoot takes.
func (a *Accumulator) quickDeviation(correction int64) (dec128.Decimal, bool) {
	n, s := uint64(a.tally.n), &a.squares
	above, low := mul96.MulAdd128(uint128.New(s[0], s[1]), uint128.From64(n), uint128.Zero)
	above, high := mul96.MulAdd128(uint128.New(s[2], s[3]), uint128.From64(n), above)
	if n < 2 || n>>22|above.Lo|s[4]|s[5]|s[6] != 0 {
		return dec128.Zero, false
	}
	sum := mul96.NegateIf(uint128.New(a.sum[0], a.sum[1]), limbs.SignMask(a.sum[:]))
	squareHigh, squareLow := mul96.MulAdd128(sum, sum, uint128.Zero)
	var spread [4]uint64
	var borrow uint64
	spread[0], borrow = bits.Sub64(low.Lo, squareLow.Lo, 0)
	spread[1], borrow = bits.Sub64(low.Hi, squareLow.Hi, borrow)
	spread[2], borrow = bits.Sub64(high.Lo, squareHigh.Lo, borrow)
	spread[3], _ = bits.Sub64(high.Hi, squareHigh.Hi, borrow)
	length := len(spread)
	for length > 0 && spread[length-1] == 0 {
		length--
	}
	if length == 0 {
		return dec128.Zero, true
	}

	// NearestRoot needs a quotient below 2^192. Moving places into its divisor brings one down, and leaves the value as it is.
	divisor, places := n*(n-uint64(correction)), 2*a.tally.maxScale
	if spread[3] >= divisor {
		moved := (mul96.Digits64(spread[3]/divisor) + 1) &^ 1
		wider := mul96.Pow10(moved).Mul64(divisor)
		if wider.Mid != 0 {
			return dec128.Zero, false
		}
		divisor, places = wider.Lo, places-moved
	}
	units, size := mul96.U192{Lo: spread[0], Mid: spread[1], Hi: spread[2]}, estimate.Leading(spread[:length]).Float()
	root, scale, ok := estimate.NearestRoot(units, size, places, divisor, dec128.MaxScale, fit.HalfEven)
	d, err := dec128.FromParts(false, root, scale)
	return d, ok && err == nil
}
