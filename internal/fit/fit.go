// Package fit holds the library's one rounding routine: it turns an exact wide
// result into a 96-bit coefficient and a scale.
package fit

import (
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// MaxScale is the largest scale of a result.
const MaxScale = 28

// A Rule is a rounding mode, for numbers of one sign, as a truth table. Bit t
// says whether an even magnitude with the tail t goes up, and bit 4+t whether
// an odd one does.
type Rule uint64

// The rules. Down and Up are toward and away from zero.
const (
	Down     Rule = 0b0000_0000
	HalfDown Rule = 0b1000_1000
	HalfEven Rule = 0b1100_1000
	HalfUp   Rule = 0b1100_1100
	Up       Rule = 0b1110_1110
)

// Increment returns 1 if a magnitude with that low limb and tail rounds up, and
// else 0. Every rounding in the library is decided here.
func (r Rule) Increment(low uint64, tail div96.Tail) uint64 {
	return uint64(r) >> ((low<<2 | uint64(tail)) & 7) & 1
}

// A Result is a rounded magnitude.
type Result struct {
	Coefficient uint128.Uint128
	Scale       int
	Tail        div96.Tail // what was rounded away; None if the result is exact
}

// Round rounds the magnitude (x + tail) × 10^-scale once. It drops the last
// drop digits of x, and as many more places as it takes to reach a scale of at
// most MaxScale and a coefficient below 2^96. Dropped integer digits come back
// as zeros. It reports false if the result is too large. Drop must be >= 0.
func Round(x mul96.U192, tail div96.Tail, scale, drop int, rule Rule) (Result, bool) {
	mostDropped := max(scale, drop)
	// x / 10^k is below 2^96 exactly when x / 2^96 has at most k digits.
	drop = max(drop, scale-MaxScale, mul96.Digits128(x.High96()))
	// Only a carry into bit 96 takes a second turn, which starts from x again.
	for ; drop <= mostDropped; drop++ {
		q, cut := x.Low128(), tail
		switch {
		case drop == 0:
		case x.Hi|x.Mid>>63 == 0 && drop <= mul96.MaxPow64:
			var r uint64
			q, r = div96.Pow10Narrow(q, drop)
			cut = div96.Tail64(r, mul96.Pow10(drop).Lo).Then(tail)
		default:
			wide, wideCut := div96.Pow10(x, drop)
			q, cut = wide.Low128(), wideCut.Then(tail)
		}
		q = rule.Apply(q, cut)
		if q.Hi>>32 != 0 {
			continue
		}
		if drop > scale {
			padded, ok := mul96.Widen(q).MulPow10(drop - scale)
			return Result{padded.Low128(), 0, cut}, ok && padded.Fits96()
		}
		return Result{q, scale - drop, cut}, true
	}
	return Result{}, false
}

// Apply returns q + tail, rounded to an integer.
func (r Rule) Apply(q uint128.Uint128, tail div96.Tail) uint128.Uint128 {
	lo, carry := bits.Add64(q.Lo, r.Increment(q.Lo, tail), 0)
	return uint128.Uint128{Lo: lo, Hi: q.Hi + carry}
}
