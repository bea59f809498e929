package dec128

import (
	"fmt"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A column of a fixed scale stores each value as an integer, and the scale only once.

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
		var rest uint64
		if size, rest, _ = div96.Cut(size, d.Scale()-scale); rest != 0 {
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
	units := d.sign().times128(size)
	return int64(units.Hi), units.Lo, nil
}

// FromInt128 is the inverse of [Decimal.Int128]. The result has that scale, less the trailing
// zeros that do not fit. It never rounds: it returns [ErrInexact] if other digits do not fit,
// [ErrOverflow] for a number too large, and [ErrInvalid] for a scale outside 0..38.
func FromInt128(hi int64, lo uint64, scale int) (Decimal, error) {
	s := signOf(hi < 0)
	size := s.times128(uint128.New(lo, uint64(hi)))
	if fitsAsItIs := size.Hi>>32 == 0 && validScale(scale); fitsAsItIs {
		return packNonzero(s, size, scale), nil // an integer zero has no sign
	}
	if uint(scale) > maxColumnScale {
		return Decimal{}, errColumnScale
	}
	r, ok := fit.ScaledNarrow(size, -int64(scale))
	return finishDecoding(s, r, ok, errTooFine)
}

// times128 returns n with that sign, modulo 2^128.
func (s sign) times128(n uint128.Uint128) uint128.Uint128 {
	return mul96.AddWrap(uint128.New(n.Lo^s.mask(), n.Hi^s.mask()), s.mask()&1)
}
