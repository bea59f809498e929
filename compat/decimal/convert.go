package decimal

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// New returns value × 10^exp. It panics if that is too large.
func New(value int64, exp int32) Decimal {
	if auditing {
		audit.Used()
	}
	switch {
	case exp > 0:
		return NewFromInt(value).Shift(exp)
	case exp < -dec128.MaxScale:
		if auditing {
			return NewFromInt(value).shiftFar(exp, "New").standsAt(audit.Exactly(exp))
		}
		return NewFromInt(value).shiftFar(exp, "New")
	}
	return Decimal(dec128.MustNew(value, int(-exp)))
}

// NewFromInt returns value as a Decimal.
func NewFromInt(value int64) Decimal {
	if auditing {
		audit.Used()
	}
	return Decimal(dec128.FromInt64(value))
}

// NewFromInt32 returns value as a Decimal.
func NewFromInt32(value int32) Decimal { return NewFromInt(int64(value)) }

// NewFromUint64 returns value as a Decimal.
func NewFromUint64(value uint64) Decimal {
	if auditing {
		audit.Used()
	}
	return Decimal(dec128.FromUint64(value))
}

// NewFromBigInt returns value × 10^exp. It panics if that is too large.
func NewFromBigInt(value *big.Int, exp int32) Decimal {
	return mustScale(value, int64(exp), "NewFromBigInt")
}

// NewFromBigRat returns value at that many places, with ties away from zero. It
// panics if that is too large.
func NewFromBigRat(value *big.Rat, precision int32) Decimal {
	return ratio(value.Num(), value.Denom(), int(precision), "NewFromBigRat")
}

// NewFromFloat returns the shortest number that reads back as value. It panics
// for NaN, an infinity or a number too large.
func NewFromFloat(value float64) Decimal {
	x, err := dec128.FromFloat64(value)
	if auditing {
		Decimal(x).auditFloat(value, 64, err)
	}
	return Decimal(mustRead(x, err)).standingForFloat(value, 64, "NewFromFloat")
}

// NewFromFloat32 is like [NewFromFloat] for a float32.
func NewFromFloat32(value float32) Decimal {
	x, err := dec128.FromFloat32(value)
	if auditing {
		Decimal(x).auditFloat(float64(value), 32, err)
	}
	return Decimal(mustRead(x, err)).standingForFloat(float64(value), 32, "NewFromFloat32")
}

// NewFromFloatWithExponent rounds the exact binary value to a multiple of 10^exp,
// with ties away from zero. It panics as [NewFromFloat] does.
func NewFromFloatWithExponent(value float64, exp int32) Decimal {
	if auditing {
		audit.Used()
	}
	if d, ok := fromModerateFloat(value, -int64(exp)); ok {
		return d
	}
	exact := new(big.Rat).SetFloat64(value)
	if exact == nil {
		return NewFromFloat(value)
	}
	// A denominator of 2^n makes exactly n places.
	return ratio(exact.Num(), exact.Denom(), min(-int(max(exp, -1<<30)), exact.Denom().BitLen()-1), "NewFromFloatWithExponent")
}

// fromModerateFloat is the fast path of NewFromFloatWithExponent, for a value of at most 53 bits before
// the point and 63 after it, and from 0 to 19 places.
func fromModerateFloat(value float64, places int64) (Decimal, bool) {
	if size := math.Abs(value); !(size < 1<<53) || places < 0 || places > mul96.MaxPow64 {
		return Zero, false
	}
	fraction, exponent := math.Frexp(math.Abs(value))
	mantissa := uint64(fraction * (1 << 53))
	twos := min(bits.TrailingZeros64(mantissa), 53-exponent)
	mantissa, after := mantissa>>twos, 53-exponent-twos
	if after > 63 {
		return Zero, false
	}
	scale := min(int(places), after)
	x := mul96.MulWrap(uint128.From64(mantissa), mul96.Pow10(scale).Lo)
	units := mul96.AddWrap(x.Rsh(uint(after)), fit.HalfUp.Increment(0, x.Lo&(1<<after-1), 1<<after))
	d, err := dec128.FromParts(value < 0, units, scale)
	return Decimal(d), err == nil
}

// Exponent returns the power of ten that multiplies the coefficient.
func (d Decimal) Exponent() int32 {
	if auditing {
		d.auditExponent()
	}
	return int32(-d.scale())
}

// Coefficient returns the signed digits of d: -150 for -1.50.
func (d Decimal) Coefficient() *big.Int {
	if auditing {
		d.auditExponent()
	}
	return d.units()
}

// units is Coefficient for this package's own use, which shows the program nothing.
func (d Decimal) units() *big.Int { return bigmath.NewUnits(d.dec()) }

// CoefficientInt64 returns the coefficient. It panics if that is too large.
func (d Decimal) CoefficientInt64() int64 {
	if auditing {
		d.auditExponent()
	}
	c, negative := dec128.Decimal(d).Coefficient(), branchless.OneIf(d.IsNegative())
	if c.Hi != 0 || c.Lo > math.MaxInt64+negative {
		if auditing {
			auditWrap(d.units())
		}
		panic(dec128.ErrOverflow)
	}
	return signed(c.Lo, negative)
}

// signed returns the magnitude, negated if negative is 1.
func signed(magnitude, negative uint64) int64 { return int64(magnitude ^ -negative + negative) }

// NumDigits returns the number of digits in the coefficient.
func (d Decimal) NumDigits() int {
	if auditing {
		d.auditExponent()
	}
	return d.dec().Digits()
}

// IntPart returns d cut toward zero. It panics if that is too large.
func (d Decimal) IntPart() int64 {
	if auditing && !d.BigInt().IsInt64() {
		auditWrap(d.BigInt())
	}
	n, err := dec128.Decimal(d).Int64()
	if err != nil {
		panic(err)
	}
	return n
}

// BigInt returns d cut toward zero.
func (d Decimal) BigInt() *big.Int { return Decimal(d.dec().Trunc()).units() }

// BigFloat returns d with a precision of 64 bits.
func (d Decimal) BigFloat() *big.Float { return new(big.Float).SetPrec(64).SetRat(d.Rat()) }

// Rat returns the exact value of d.
func (d Decimal) Rat() *big.Rat { return d.dec().Rat() }

// Float64 returns the nearest float64, and whether it equals d.
func (d Decimal) Float64() (f float64, exact bool) {
	// d is c / 5^scale / 2^scale, and only the fives can fail to divide.
	c, scale := d.dec().Coefficient(), d.scale()
	if c.Hi|c.Lo>>53 == 0 && scale < mul96.MaxPow64 { // both are floats exactly
		unit := mul96.Pow10(scale).Lo
		return float64(signed(c.Lo, branchless.OneIf(d.IsNegative()))) / float64(int64(unit)), scale == 0 || c.Lo%(unit>>scale) == 0
	}
	mantissa, rest := div96.Div(mul96.Widen(c), mul96.Pow10(scale).Low128().Rsh(uint(scale)))
	return d.InexactFloat64(), rest.IsZero() && mantissa.Len()-mantissa.Low128().TrailingZeros() <= 53
}

// InexactFloat64 returns the nearest float64.
func (d Decimal) InexactFloat64() float64 { return d.dec().Float64() }

// Copy returns d.
func (d Decimal) Copy() Decimal { return d }

// Normalize returns d without trailing zeros after the point.
func (d Decimal) Normalize() Decimal {
	if auditing {
		return Decimal(d.dec().Normalize()).standsAt(d.normalExponents())
	}
	return Decimal(d.dec().Normalize())
}

// RescalePair pads both numbers to the smaller of their exponents, as far as
// the zeros fit.
func RescalePair(d1 Decimal, d2 Decimal) (Decimal, Decimal) {
	first, second := d1, d2
	switch {
	case d1.scale() < d2.scale():
		first = padded(d1.dec(), d2.scale())
	case d2.scale() < d1.scale():
		second = padded(d2.dec(), d1.scale())
	}
	if auditing {
		e := sumExponents(d1, d2)
		first.standsAt(e)
		second.standsAt(e)
	}
	return first, second
}
