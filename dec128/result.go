package dec128

import (
	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// roundResult makes the exact result ±x × 10^-scale of an operator fit, rounded as
// c says.
func roundResult(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	if x.Fits96() && scale <= MaxScale {
		return packResult(s, x.Low128(), scale), nil
	}
	if x.Hi>>32 == 0 { // below 2^160, the digits beyond 96 bits are those of one limb
		drop := branchless.Max(mul96.Digits64(x.High96().Lo), scale-MaxScale)
		if unitIsOneLimb := drop <= mul96.MaxPow64; unitIsOneLimb && drop <= scale {
			unit := div96.TenTo(drop)
			hi, r := unit.Step(x.Hi, x.Mid)
			lo, r := unit.Step(r, x.Lo)
			if q := mul96.AddWrap(uint128.New(lo, hi), c.rule(s).Increment(lo, r, unit.Value)); q.Hi>>32 == 0 {
				c.noteRest(r)
				return packResult(s, q, scale-drop), nil
			}
		}
	}
	r, ok := fit.Round(x, div96.None, scale, 0, c.rule(s))
	if !ok {
		return Decimal{}, ErrOverflow
	}
	c.noteRest(uint64(r.Tail))
	return packResult(s, r.Coefficient, r.Scale), nil
}

// roundNarrow is roundResult for an x of 97 to 128 bits, as a long quotient and an amount
// make. Such a result waits for a division already, so every step that is spared counts.
func roundNarrow(s sign, x uint128.Uint128, scale int, c *Context) (Decimal, error) {
	if drop := mul96.Digits32(uint32(x.Hi >> 32)); uint(scale-drop) <= MaxScale {
		unit := div96.TenTo(drop)
		lo, r := unit.Step(x.Hi%unit.Value, x.Lo)
		if q := mul96.AddWrap(uint128.New(lo, x.Hi/unit.Value), c.rule(s).Increment(lo, r, unit.Value)); q.Hi>>32 == 0 {
			c.noteRest(r)
			return packNonzero(s, q, scale-drop), nil
		}
	}
	return roundResult(s, mul96.Widen(x), scale, c)
}

// rescale brings ±(x + tail) × 10^-from to the scale to. Where that pads, there
// must be no tail.
func rescale(s sign, x mul96.U192, tail div96.Tail, from, to int, mode RoundingMode) (Decimal, error) {
	drop := from - to
	if drop < 0 {
		var fits bool
		if x, fits = x.MulPow10(-drop); !fits {
			return Decimal{}, ErrOverflow
		}
		drop = 0
	}
	q, r, unit := x, uint64(tail), uint64(div96.Whole)
	switch {
	case drop == 0:
	case x.Hi == 0:
		var narrow uint128.Uint128
		narrow, r, unit = div96.Cut(x.Low128(), drop)
		if q = mul96.Widen(narrow); tail != div96.None {
			r, unit = uint64(div96.Tail64(r, unit).Then(tail)), div96.Whole
		}
	default:
		var cut div96.Tail
		q, cut = div96.Pow10(x, drop)
		r = uint64(cut.Then(tail))
	}
	q = q.Add(mul96.U192{Lo: mode.rule(s).Increment(q.Lo, r, unit)})
	switch {
	case !q.Fits96():
		return Decimal{}, ErrOverflow
	case mode == Exact && r != 0:
		return Decimal{}, ErrInexact
	}
	return pack(s, q.Low128(), to), nil
}

// finish turns the outcome of fit.Round into a Decimal or an error.
func finish(s sign, r fit.Result, ok bool, mode RoundingMode) (Decimal, error) {
	switch {
	case !ok:
		return Decimal{}, ErrOverflow
	case mode.refuses(r.Tail):
		return Decimal{}, ErrInexact
	}
	return packRounded(s, r), nil
}

// roundExact makes a number that is not lost fit, as the operators do.
func roundExact(x exact.Number) (Decimal, error) {
	return roundResult(signOf(x.Negative()), x.Magnitude(), x.Scale(), nil)
}
