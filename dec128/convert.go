package dec128

import (
	"fmt"
	"math"
	"math/big"

	"github.com/decimal/decimal/internal/fit"
)

// Int64 returns d cut toward zero, as a C# cast does, or [ErrOverflow].
func (d Decimal) Int64() (int64, error) { return d.Trunc().signedCoefficient() }

// Uint64 returns d cut toward zero, as a C# cast does. It returns [ErrOverflow]
// if that is negative or too large.
func (d Decimal) Uint64() (uint64, error) {
	d = d.Trunc()
	if d.Sign() < 0 || d.Coefficient().Hi != 0 {
		return 0, ErrOverflow
	}
	return d.lo, nil
}

// MinorUnits returns d as a count of units of 10^-scale: 19.99 at scale 2 is
// 1999. It returns [ErrInexact] if that would drop a digit, [ErrOverflow] if the
// count is too large, and [ErrInvalid] for a scale outside 0..[MaxScale].
func (d Decimal) MinorUnits(scale int) (int64, error) {
	d, err := d.Rescale(scale, Exact)
	if err != nil {
		return 0, err
	}
	return d.signedCoefficient()
}

func (d Decimal) signedCoefficient() (int64, error) {
	mask := d.sign().mask()
	if d.Coefficient().Hi != 0 || d.lo > math.MaxInt64-mask {
		return 0, ErrOverflow
	}
	return int64((d.lo ^ mask) - mask), nil
}

// FromRat returns r rounded half to even to all the digits that fit, without
// trailing zeros. It returns [ErrOverflow], or [ErrInvalid] for nil.
func FromRat(r *big.Rat) (Decimal, error) {
	if r == nil {
		return Decimal{}, fmt.Errorf("%w: nil *big.Rat", ErrInvalid)
	}
	rounded, ok := fit.Ratio(r.Num(), r.Denom(), MaxScale, fit.HalfEven)
	d, err := finish(signOf(r.Sign() < 0), rounded, ok, ToNearestEven)
	return d.Normalize(), err
}

// Rat returns the exact value of d.
func (d Decimal) Rat() *big.Rat {
	r := new(big.Rat).SetFrac(d.Coefficient().Big(), fit.Pow10(d.Scale()))
	if d.Sign() < 0 {
		r.Neg(r)
	}
	return r
}
