package decimal

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strconv"

	"github.com/decimal/decimal/dec128"
)

// NewFromFloat returns the shortest number that reads back as value, without trailing zeros. It panics for NaN and
// for an infinity.
func NewFromFloat(value float64) Decimal {
	if hasSmallDigits(value) {
		x, _ := dec128.FromFloat64(value)
		return FromDec128(x).Normalize()
	}
	return shortest(value, 64)
}

// NewFromFloat32 is like [NewFromFloat] for a float32.
func NewFromFloat32(value float32) Decimal {
	if hasSmallDigits(float64(value)) {
		x, _ := dec128.FromFloat32(value)
		return FromDec128(x).Normalize()
	}
	return shortest(float64(value), 32)
}

// hasSmallDigits reports whether f is not zero, and its at most 17 digits fit in a dec128.Decimal.
func hasSmallDigits(f float64) bool { return 1e-11 < math.Abs(f) && math.Abs(f) < 1e28 }

// shortest converts any float, by having strconv write it.
func shortest(f float64, bitSize int) Decimal {
	if mustBeFinite(f); f == 0 {
		return NewFromInt(0)
	}
	var room [32]byte
	d, _ := parseGeneral(strconv.AppendFloat(room[:0], f, 'e', -1, bitSize), math.MaxInt32)
	return d
}

func isFinite(f float64) bool { return math.Abs(f) <= math.MaxFloat64 }

func mustBeFinite(f float64) {
	if !isFinite(f) {
		panic(fmt.Sprintf("the float %v is not a decimal", f))
	}
}

// NewFromFloatWithExponent rounds the exact binary value to a multiple of 10^exp, with ties away from zero. It
// gives it no more places than the value has. It panics for NaN and for an infinity.
func NewFromFloatWithExponent(value float64, exp int32) Decimal {
	if mustBeFinite(value); value == 0 {
		return Zero
	}
	// The value is odd × 2^twos, and so has -twos places.
	fraction, twos := math.Frexp(value)
	odd := int64(fraction * (1 << 53))
	even := bits.TrailingZeros64(uint64(odd))
	odd, twos = odd>>even, twos-53+even
	exp = max(exp, int32(min(twos, 0)))

	s := newScratch()
	x, y := s.x.Lsh(s.x.SetInt64(odd), uint(max(twos, 0))), s.y.Lsh(bigOne, uint(max(-twos, 0)))
	if exp < 0 {
		x = s.padded(x, -int64(exp))
	} else {
		y = s.padded(y, min(int64(exp), floatDigits))
	}
	return s.finish(s.quotient(x, y, dec128.ToNearestAway), exp)
}

// floatDigits bounds the floats: each one that is not zero lies well within 10^±floatDigits.
const floatDigits = 400

// NewFromBigFloat returns the shortest number that reads back as value. It fails for nil, for an infinity, and
// beyond [MaxDecodeExponent].
func NewFromBigFloat(value *big.Float) (Decimal, error) {
	switch {
	case value == nil || value.IsInf():
		return Zero, fmt.Errorf("%w: the *big.Float %v is not a decimal", dec128.ErrInvalid, value)
	case value.Sign() == 0:
		return NewFromInt(0), nil
	case math.Abs(float64(value.MantExp(nil)))/4 > float64(MaxDecodeExponent)+float64(value.Prec()):
		// It would take long to write, only to be refused: a digit takes fewer than four bits.
		return Zero, errExponent()
	}
	return NewFromString(value.Text('g', -1))
}

// BigFloat returns d with a precision of 64 bits.
func (d Decimal) BigFloat() *big.Float {
	f := new(big.Float)
	f.SetString(d.String()) // which is not always the nearest float, but is shopspring's
	return f
}

// Float64 returns the nearest float64, and whether it equals d.
func (d Decimal) Float64() (f float64, exact bool) {
	switch {
	case d.isSmall():
		// d is c / 5^scale / 2^scale, and only the fives can fail to divide.
		c, scale := d.small.Coefficient(), d.small.Scale()
		if c.Hi == 0 && c.Lo < 1<<53 && scale <= 18 { // the fast path, in which 10^scale is an int64
			return d.small.Float64(), c.Lo%uint64(int64(math.Pow10(scale))>>scale) == 0
		}
		mantissa, rest := c.QuoRem(magnitudeOf(pow10(int64(scale))).Rsh(uint(scale)))
		return d.small.Float64(), rest.IsZero() && mantissa.Len()-mantissa.TrailingZeros() <= 53
	case d.IsZero():
		return 0, true
	case d.wholeDigits() < -floatDigits:
		return math.Copysign(0, float64(d.Sign())), false
	case d.wholeDigits() > floatDigits:
		return math.Inf(d.Sign()), false
	}
	return d.Rat().Float64()
}

// InexactFloat64 returns the nearest float64.
func (d Decimal) InexactFloat64() float64 {
	if d.isSmall() {
		return d.small.Float64()
	}
	f, _ := d.Float64()
	return f
}
