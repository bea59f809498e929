package decimal

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/mul96"
)

// New returns value × 10^exp. It panics if that is too large.
func New(value int64, exp int32) Decimal {
	if -dec128.MaxScale <= exp && exp <= 0 {
		return Decimal(dec128.MustNew(value, int(-exp)))
	}
	return NewFromBigInt(big.NewInt(value), exp)
}

// NewFromInt returns value as a Decimal.
func NewFromInt(value int64) Decimal { return Decimal(dec128.FromInt64(value)) }

// NewFromInt32 returns value as a Decimal.
func NewFromInt32(value int32) Decimal { return NewFromInt(int64(value)) }

// NewFromUint64 returns value as a Decimal.
func NewFromUint64(value uint64) Decimal { return Decimal(dec128.FromUint64(value)) }

// NewFromBigInt returns value × 10^exp. It panics if that is too large.
func NewFromBigInt(value *big.Int, exp int32) Decimal { return mustScale(value, int64(exp)) }

// NewFromBigRat returns value at that many places, with ties away from zero. It
// panics if that is too large.
func NewFromBigRat(value *big.Rat, precision int32) Decimal {
	return ratio(value.Num(), value.Denom(), int(precision))
}

// NewFromFloat returns the shortest number that reads back as value. It panics
// for NaN, an infinity or a number too large.
func NewFromFloat(value float64) Decimal { return Decimal(must(dec128.FromFloat64(value))) }

// NewFromFloat32 is like [NewFromFloat] for a float32.
func NewFromFloat32(value float32) Decimal { return Decimal(must(dec128.FromFloat32(value))) }

// NewFromFloatWithExponent rounds the exact binary value to a multiple of 10^exp,
// with ties away from zero. It panics as [NewFromFloat] does.
func NewFromFloatWithExponent(value float64, exp int32) Decimal {
	exact := new(big.Rat).SetFloat64(value)
	if exact == nil {
		return NewFromFloat(value)
	}
	// A denominator of 2^n makes exactly n places.
	return ratio(exact.Num(), exact.Denom(), min(-int(max(exp, -1<<30)), exact.Denom().BitLen()-1))
}

// Exponent returns the power of ten that multiplies the coefficient.
func (d Decimal) Exponent() int32 { return int32(-d.scale()) }

// Coefficient returns the signed digits of d: -150 for -1.50.
func (d Decimal) Coefficient() *big.Int { return bigmath.Units(new(big.Int), d.dec()) }

// CoefficientInt64 returns the coefficient. It panics if that is too large.
func (d Decimal) CoefficientInt64() int64 { return must(d.dec().MinorUnits(d.scale())) }

// NumDigits returns the number of digits in the coefficient.
func (d Decimal) NumDigits() int { return d.dec().Digits() }

// IntPart returns d cut toward zero. It panics if that is too large.
func (d Decimal) IntPart() int64 { return must(d.dec().Int64()) }

// BigInt returns d cut toward zero.
func (d Decimal) BigInt() *big.Int { return Decimal(d.dec().Trunc()).Coefficient() }

// BigFloat returns d with a precision of 64 bits.
func (d Decimal) BigFloat() *big.Float { return new(big.Float).SetPrec(64).SetRat(d.Rat()) }

// Rat returns the exact value of d.
func (d Decimal) Rat() *big.Rat { return d.dec().Rat() }

// Float64 returns the nearest float64, and whether it equals d.
func (d Decimal) Float64() (f float64, exact bool) {
	// d is c / 5^scale / 2^scale, and only the fives can fail to divide.
	fives := mul96.Pow10(d.scale()).Low128().Rsh(uint(d.scale()))
	mantissa, rest := d.dec().Coefficient().QuoRem(fives)
	return d.InexactFloat64(), rest.IsZero() && mantissa.Len()-mantissa.TrailingZeros() <= 53
}

// InexactFloat64 returns the nearest float64.
func (d Decimal) InexactFloat64() float64 { return d.dec().Float64() }

// Copy returns d.
func (d Decimal) Copy() Decimal { return d }

// Normalize returns d without trailing zeros after the point.
func (d Decimal) Normalize() Decimal { return Decimal(d.dec().Normalize()) }

// RescalePair pads both numbers to the smaller of their exponents, as far as
// there is room.
func RescalePair(d1 Decimal, d2 Decimal) (Decimal, Decimal) {
	return padded(d1.dec(), d2.scale()), padded(d2.dec(), d1.scale())
}
