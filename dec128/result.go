package dec128

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// roundResult makes the exact result ±x × 10^-scale of an operator fit, by dropping as few digits as it
// can. It rounds in the mode of c, and tells c if that loses a digit. The scale is at most 56.
//
// With k digits dropped, x is below 2^96 exactly if x / 2^96 has at most k digits. So counting those says
// how many must go, unless rounding up carries the result to 2^96.
func roundResult(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	return inlineResult(func() (Decimal, error) {
		const twentyDigits = 10_000_000_000_000_000_000 >> 32 // the high limb of 2^96 × 10^19
		switch {
		case x.Hi >= twentyDigits || scale > MaxScale+mul96.MaxPow64:
			return dropMany(s, x, scale, c)
		case !x.Fits96() || scale > MaxScale:
			return dropFew(s, x, scale, c)
		}
		return packResult(s, x.Low128(), scale), nil
	})
}

// dropFew is the fast path of roundResult for an x that loses at most 19 digits, so that their power of ten is one limb.
// That is what a quotient and an amount make. It passes on an overflow, and a carry to 2^96.
//
//go:noinline
func dropFew(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	drop := mul96.Digits32(uint32(x.Mid >> 32))
	if x.Hi != 0 {
		drop = mul96.Digits64(x.High96().Lo)
	}
	if scale-drop > MaxScale {
		drop = scale - MaxScale
	}
	divisor := div96.TenTo(drop)
	hi, r := divisor.Step(x.Hi, x.Mid)
	lo, r := divisor.Step(r, x.Lo)
	q := mul96.AddWrap(uint128.New(lo, hi), c.rule(s).Increment(lo, r, divisor.Value))
	if drop > scale || !mul96.Fits96(q) {
		return roundResultGeneral(s, x, scale, c)
	}
	c.noteIfInexact(r)
	return packResult(s, q, scale-drop), nil
}

// dropMany is the fast path of roundResult for an x that loses 19 digits or more, as the product of two quotients does. It
// multiplies by a reciprocal. It passes on what dropFew does, and what may be a tie or exact.
//
//go:noinline
func dropMany(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	drop := div96.DigitsToDrop(x, scale-MaxScale)
	estimate := div96.EstimateDrop(x, drop)
	q, _ := estimate.Cut(c.Mode.bias(s, div96.Grains))
	if drop > scale || !mul96.Fits96(q) || estimate.IsNearHalf() {
		return roundResultGeneral(s, x, scale, c)
	}
	c.noteIfInexact(1)
	return packResult(s, q, scale-drop), nil
}

// roundResultGeneral is the general path of roundResult.
func roundResultGeneral(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	r, ok := fit.Round(x, div96.None, scale, 0, c.rule(s))
	if !ok {
		return Decimal{}, ErrOverflow
	}
	c.noteIfInexact(uint64(r.Tail))
	return packResult(s, r.Coefficient, r.Scale), nil
}
