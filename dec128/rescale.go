package dec128

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Rescale returns d with exactly that scale, rounded or padded with zeros. It
// returns [ErrOverflow] if the zeros do not fit, [ErrInexact] as the
// mode [Exact] demands, and [ErrInvalid] for a bad scale or mode.
func (d Decimal) Rescale(scale int, mode RoundingMode) (Decimal, error) {
	return inlineResult(func() (Decimal, error) {
		if rescalesShort(d, scale, mode) {
			result, _ := divRoundShort(d, one(), scale, mode)
			return result, nil
		}
		return d.rescaleLong(scale, mode, &plain)
	})
}

// rescaleLong is Rescale for any number and mode. It tells c if a digit is lost.
//
//go:noinline
func (d Decimal) rescaleLong(scale int, mode RoundingMode, c *Context) (Decimal, error) {
	if err := checkScaleAndMode(scale, mode); err != nil {
		return Decimal{}, err
	}
	if scale < d.Scale() && mode != Exact && c.inexact { // the fast path for dropping places, once c need not be told
		return d.roundPlaces(uint(scale), mode.rule(d.sign())), nil
	}
	if padded, ok := d.padInOneLimb(scale - d.Scale()); ok { // the fast path for padding
		return packLimb(d.sign(), padded, scale), nil
	}
	return rescale(d.sign(), mul96.Widen(d.Coefficient()), div96.None, d.Scale(), scale, mode, c)
}

// checkScaleAndMode returns the error for a scale or a mode that does not exist.
func checkScaleAndMode(scale int, mode RoundingMode) error {
	switch {
	case !validScale(scale):
		return errScale
	case mode > Exact:
		return errMode
	}
	return nil
}

// rescale returns ±(x + tail) × 10^-from at exactly the scale to. Where that pads, there must be no tail.
// The scale and the mode are valid. It tells c if a digit is lost.
func rescale(s sign, x mul96.U192, tail div96.Tail, from, to int, mode RoundingMode, c *Context) (Decimal, error) {
	drop := from - to
	if drop < 0 {
		var fits bool
		if x, fits = x.MulPow10(-drop); !fits {
			return Decimal{}, ErrOverflow
		}
		drop = 0
	}
	q, r, unit := x, uint64(tail), uint64(div96.Whole) // the number at the new scale is q + r/unit
	switch {
	case drop == 0:
	case x.Hi == 0: // the fast path, for two limbs
		var kept uint128.Uint128
		kept, r, unit = div96.DropDigits128(x.Low128(), drop)
		if q = mul96.Widen(kept); tail != div96.None {
			r, unit = uint64(div96.Tail64(r, unit).FollowedBy(tail)), div96.Whole
		}
	default:
		var dropped div96.Tail
		q, dropped = div96.DropDigits(x, drop)
		r = uint64(dropped.FollowedBy(tail))
	}
	q = q.Add(mul96.U192{Lo: mode.rule(s).Increment(q.Lo, r, unit)})
	switch {
	case !q.Fits96():
		return Decimal{}, ErrOverflow
	case mode == Exact && r != 0:
		return Decimal{}, ErrInexact
	}
	c.noteIfInexact(r)
	return pack(s, q.Low128(), to), nil
}
