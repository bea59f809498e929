package dec128

import (
	"fmt"
	"math"
	"math/big"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Int64 returns d cut toward zero, as a C# cast does, or [ErrOverflow].
func (d Decimal) Int64() (int64, error) {
	return inlineInt64(func() (int64, error) {
		if d.isOneLimbUpToScale(mul96.MaxPow64) && d.lo <= math.MaxInt64 { // the fast path
			return sign(d.hi).times(d.lo / div96.TenTo(d.Scale()).Value), nil
		}
		return wholeUnits(d)
	})
}

//go:noinline
func wholeUnits(d Decimal) (int64, error) { return d.Trunc().signedCoefficient() }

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
	return inlineInt64(func() (int64, error) {
		if n, ok := d.padInOneLimb(scale - d.Scale()); ok && scale <= MaxScale { // the fast path, which drops no digit
			return sign(d.hi).times(n), nil
		}
		return minorUnits(d, scale)
	})
}

//go:noinline
func minorUnits(d Decimal, scale int) (int64, error) {
	d, err := d.Rescale(scale, Exact)
	if err != nil {
		return 0, err
	}
	return d.signedCoefficient()
}

// signedCoefficient returns the coefficient with its sign. The mask, as -1, lets a negative one reach 2^63.
func (d Decimal) signedCoefficient() (int64, error) {
	if d.Coefficient().Hi != 0 || d.lo > math.MaxInt64-d.sign().mask() {
		return 0, ErrOverflow
	}
	return d.sign().times(d.lo), nil
}

// maxColumnScale is the most digits that any 128-bit column has.
const maxColumnScale = 38

var errColumnScale = fmt.Errorf("%w: scale is outside 0..38", ErrInvalid)

// Fits reports whether a NUMERIC(precision, scale) column holds d without changing its
// value: 19.900 fits (4, 2), and 19.999 and 100 do not. As in PostgreSQL, the scale may be
// negative or above the precision. Nothing fits a precision below 1.
func (d Decimal) Fits(precision, scale int) bool {
	if precision < 1 || d.IsZero() {
		return precision >= 1
	}
	_, zeros := div96.StripZeros(d.Coefficient(), maxDigits-1)
	places, wholeDigits := d.Scale()-zeros, d.Digits()-d.Scale() // 1200 has -2 and 4; 0.05 has 2 and -1
	// The scale goes to the side where it cannot overflow.
	return places <= scale && wholeDigits+min(scale, 0) <= precision-max(scale, 0)
}

// Int128 returns d × 10^scale as the halves of a 128-bit two's complement integer, which is
// how Arrow, Parquet, Avro, ClickHouse and DuckDB store a decimal. It never rounds: it returns
// [ErrInexact] if d has more places, [ErrOverflow] if the integer is too large, and
// [ErrInvalid] for a scale outside 0..38. [Decimal.Fits] checks a column's precision.
func (d Decimal) Int128(scale int) (hi int64, lo uint64, err error) {
	size := d.Coefficient()
	switch {
	case scale == d.Scale():
	case uint(scale) > maxColumnScale:
		return 0, 0, errColumnScale
	case scale < d.Scale():
		var r uint64
		if size, r, _ = div96.DropDigits128(size, d.Scale()-scale); r != 0 {
			return 0, 0, ErrInexact
		}
	default:
		// -2^127 would fit too, but is no multiple of ten.
		padded, fits := mul96.Widen(size).MulPow10(scale - d.Scale())
		if !fits || padded.Len() > 127 {
			return 0, 0, ErrOverflow
		}
		size = padded.Low128()
	}
	units := mul96.NegateIf(size, d.sign().mask())
	return int64(units.Hi), units.Lo, nil
}

// FromInt128 is the inverse of [Decimal.Int128]. The result has that scale, less the trailing
// zeros that do not fit. It never rounds: it returns [ErrInexact] if other digits do not fit,
// [ErrOverflow] for a number too large, and [ErrInvalid] for a scale outside 0..38.
func FromInt128(hi int64, lo uint64, scale int) (Decimal, error) {
	s := signOf(hi < 0)
	size := mul96.NegateIf(uint128.New(lo, uint64(hi)), s.mask())
	if mul96.Fits96(size) && validScale(scale) { // the fast path, for a number that fits as it is
		return packNonzero(s, size, scale), nil // an integer zero has no sign
	}
	if uint(scale) > maxColumnScale {
		return Decimal{}, errColumnScale
	}
	r, ok := fit.Scaled128(size, -int64(scale))
	return packDecoded(s, r, ok, errTooFine)
}

// FromRat returns r rounded half to even to all the digits that fit, without
// trailing zeros. It returns [ErrOverflow], or [ErrInvalid] for nil.
func FromRat(r *big.Rat) (Decimal, error) {
	if r == nil {
		return Decimal{}, fmt.Errorf("%w: nil *big.Rat", ErrInvalid)
	}
	rounded, ok := fit.Ratio(r.Num(), r.Denom(), MaxScale, fit.HalfEven)
	d, err := packRounded(signOf(r.Sign() < 0), rounded, ok, ToNearestEven)
	return d.Normalize(), err
}

// Rat returns the exact value of d.
func (d Decimal) Rat() *big.Rat {
	// The denominator is 10^scale, so only twos and fives can cancel. Counting those is quicker than the
	// search for a common factor that Rat.SetFrac would make.
	c, fives := d.Coefficient(), d.Scale()
	twos := min(c.TrailingZeros(), d.Scale())
	for c = c.Rsh(uint(twos)); fives > 0; fives-- {
		fifth, r := div96.ByLimb(c, 5)
		if r != 0 {
			break
		}
		c = fifth
	}
	r := new(big.Rat).SetInt64(1)
	powerOfFive := mul96.Pow10(fives).Low128().Rsh(uint(fives))
	fit.SetBig(r.Denom(), mul96.Widen(powerOfFive.Lsh(uint(d.Scale()-twos))))
	if fit.SetBig(r.Num(), mul96.Widen(c)); d.IsNegative() {
		r.Neg(r)
	}
	return r
}
