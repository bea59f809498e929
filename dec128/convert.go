package dec128

import (
	"fmt"
	"math"
	"math/big"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// Int64 returns d cut toward zero, as a C# cast does, or [ErrOverflow].
func (d Decimal) Int64() (int64, error) {
	if d.dividesShort() && d.lo <= math.MaxInt64 {
		return d.sign().times(d.lo / div96.TenTo(d.Scale()).Value), nil
	}
	return d.Trunc().signedCoefficient()
}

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
	return integerOr(d, scale, minorUnitsShort, minorUnits)
}

func minorUnitsShort(d Decimal, scale int) (int64, bool) {
	n, ok := d.padsShort(scale - int(uint8(d.hi)))
	return sign(d.hi).times(n), ok && scale <= MaxScale
}

func minorUnits(d Decimal, scale int) (int64, error) {
	d, err := d.Rescale(scale, Exact)
	if err != nil {
		return 0, err
	}
	return d.signedCoefficient()
}

func (d Decimal) signedCoefficient() (int64, error) {
	if d.Coefficient().Hi != 0 || d.lo > math.MaxInt64-d.sign().mask() {
		return 0, ErrOverflow
	}
	return d.sign().times(d.lo), nil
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
	// Only twos and fives can cancel, which is quicker to see than any common factor.
	c, fives := d.Coefficient(), d.Scale()
	twos := min(c.TrailingZeros(), d.Scale())
	for c = c.Rsh(uint(twos)); fives > 0; fives-- {
		fifth, r := div96.Narrow(c, 5)
		if r != 0 {
			break
		}
		c = fifth
	}
	r := new(big.Rat).SetInt64(1)
	fit.SetBig(r.Denom(), mul96.Widen(mul96.Pow10(fives).Low128().Rsh(uint(fives)).Lsh(uint(d.Scale()-twos))))
	if fit.SetBig(r.Num(), mul96.Widen(c)); d.IsNegative() {
		r.Neg(r)
	}
	return r
}
