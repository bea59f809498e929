package bigmath

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Mean is the fast path of a mean: it returns ±sum × 10^-scale / n, with all the digits that fit and no trailing zeros.
// It reports false for a count that is not from 1 to 2^32 - 1, for a sum that reaches 2^156 with as many more digits as
// the count has, and for a result that rounds up to 2^96.
func Mean(negative bool, sum mul96.U192, scale int, n int64) (dec128.Decimal, bool) {
	if n == 0 || uint64(n)>>32|sum.Hi>>28 != 0 {
		return dec128.Zero, false
	}
	if sum.Fits96() {
		d, _ := dec128.FromParts(negative, sum.Low128(), scale)
		d, _ = d.Div(dec128.FromInt64(n))
		return d.Normalize(), true
	}

	// A wider sum is divided once, at the scale of the result. With these zeros its quotient has at least the digits
	// that fit. They are ten at most, which leaves 2^156 below 2^192.
	zeros := mul96.Min(mul96.Digits32(uint32(n)), dec128.MaxScale-scale)
	x := sum.Mul64(div96.TenTo(zeros).Value)
	if x.Hi>>28 != 0 {
		return dec128.Zero, false
	}
	// x / n is below 2^96 × 10^k exactly when x / 2^96 / n has at most k digits. For the least such k above 0, the
	// divisor n × 10^k is at most ten times x / 2^96, and so below 2^64.
	k := mul96.Digits64(x.High96().Lo / uint64(n))
	divisor := uint64(n) * div96.TenTo(k).Value
	high, r := div96.Step(x.Hi, x.Mid, divisor)
	low, r := div96.Step(r, x.Lo, divisor)
	q := mul96.AddWrap(uint128.New(low, high), fit.HalfEven.Increment(low, r, divisor))
	d, err := dec128.FromParts(negative, q, scale+zeros-k)
	return d.Normalize(), err == nil
}
