package dec128

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// roundResult makes the exact result ±x × 10^-scale of an operator fit, by dropping as few digits as it
// can. It rounds in the mode of c, and tells c if that loses a digit. The scale is at most 56.
func roundResult(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	return inlineResult(func() (Decimal, error) {
		switch {
		case x.Hi != 0 || scale >= MaxScale+div96.LeastLongDrop:
			return roundLong(s, x, scale, c)
		case !x.Fits96() || scale > MaxScale:
			return roundTwoLimbs(s, x.Low128(), scale, c)
		}
		return packResult(s, x.Low128(), scale), nil
	})
}

// roundTwoLimbs is the fast path of roundResult for an x of two limbs that loses at most ten digits. That is what a
// quotient of 28 digits and an amount make. It passes on an overflow, and a carry to 2^96.
//
//go:noinline
func roundTwoLimbs(s sign, x uint128.Uint128, scale int, c *Context) (Decimal, error) {
	drop := mul96.Digits32(uint32(x.Hi >> 32)) // x / 10^k is below 2^96 exactly if x / 2^96 has at most k digits
	if scale-drop > MaxScale {
		drop = scale - MaxScale
	}
	divisor := div96.TenTo(drop)
	lo, r := divisor.Step(x.Hi%divisor.Value, x.Lo)
	q := mul96.AddWrap(uint128.New(lo, x.Hi/divisor.Value), c.rule(s).Increment(lo, r, divisor.Value))
	if drop > scale || !mul96.Fits96(q) {
		return roundResultGeneral(s, mul96.Widen(x), scale, c)
	}
	c.noteIfInexact(r)
	return packResult(s, q, scale-drop), nil
}

// roundLong is the fast path of roundResult for an x that loses ten digits or more, as the product of two quotients
// does. It passes on what roundTwoLimbs does.
//
//go:noinline
func roundLong(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	drop := div96.DigitsToDrop(x, scale-MaxScale)
	estimate := div96.EstimateDrop(x, drop)
	q, _ := estimate.Cut(c.Mode.bias(s, div96.Grains))
	lost := uint64(1)
	if estimate.IsNearHalf() {
		q, lost = settle(s, estimate, x.Low128(), mul96.Pow10(drop).Low128(), c)
	}
	if drop > scale || !mul96.Fits96(q) {
		return roundResultGeneral(s, x, scale, c)
	}
	c.noteIfInexact(lost)
	return packResult(s, q, scale-drop), nil
}

// settle rounds a quotient whose estimate is near a half, as a tie and an exact one are. What it lost is 0 for an exact one.
func settle(s sign, estimate div96.Estimate, dividend, divisor uint128.Uint128, c *Context) (q uint128.Uint128, lost uint64) {
	q, tail := estimate.Settle(dividend, divisor)
	return mul96.AddWrap(q, c.rule(s).Increment(q.Lo, uint64(tail), div96.Whole)), uint64(tail)
}

func roundResultGeneral(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	r, ok := fit.Round(x, div96.None, scale, 0, c.rule(s))
	if !ok {
		return Decimal{}, ErrOverflow
	}
	c.noteIfInexact(uint64(r.Tail))
	return packResult(s, r.Coefficient, r.Scale), nil
}
