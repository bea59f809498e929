package decimal

import (
	"fmt"
	"math"
	"math/big"

	"github.com/decimal/decimal/dec128"
)

// Round rounds or pads d to that many places, with ties away from zero. Negative places round to tens, hundreds and
// so on.
func (d Decimal) Round(places int32) Decimal { return d.round(places, dec128.ToNearestAway) }

// RoundBank is like [Decimal.Round], with ties to even.
func (d Decimal) RoundBank(places int32) Decimal { return d.round(places, dec128.ToNearestEven) }

// RoundUp is like [Decimal.Round], but always away from zero.
func (d Decimal) RoundUp(places int32) Decimal { return d.round(places, dec128.AlwaysAway) }

// RoundDown is like [Decimal.Round], but always toward zero.
func (d Decimal) RoundDown(places int32) Decimal { return d.round(places, dec128.ToZero) }

// RoundCeil is like [Decimal.Round], but always toward positive infinity.
func (d Decimal) RoundCeil(places int32) Decimal { return d.round(places, dec128.ToPositiveInf) }

// RoundFloor is like [Decimal.Round], but always toward negative infinity.
func (d Decimal) RoundFloor(places int32) Decimal { return d.round(places, dec128.ToNegativeInf) }

// Truncate is like [Decimal.RoundDown], but does not pad.
func (d Decimal) Truncate(precision int32) Decimal { return d.drop(precision, dec128.ToZero) }

// Floor returns the greatest integer that is not above d.
func (d Decimal) Floor() Decimal { return d.drop(0, dec128.ToNegativeInf) }

// Ceil returns the least integer that is not below d.
func (d Decimal) Ceil() Decimal { return d.drop(0, dec128.ToPositiveInf) }

// drop is round for a number that has more places, and returns any other as it is.
func (d Decimal) drop(places int32, mode dec128.RoundingMode) Decimal {
	if d.Exponent() >= -places {
		return d
	}
	return d.round(places, mode)
}

// round returns d with the exponent -places.
func (d Decimal) round(places int32, mode dec128.RoundingMode) Decimal {
	if d.form == nil && places == 0 && (mode == dec128.ToNearestAway || mode == dec128.ToNearestEven) {
		return d // shopspring leaves the zero value unset in these two
	}
	if d.isSmall() {
		if x, err := d.small.Rescale(int(places), mode); err == nil {
			return FromDec128(x)
		}
	}
	return d.roundFar(places, mode)
}

// roundFar is round for any number, and any places.
func (d Decimal) roundFar(places int32, mode dec128.RoundingMode) Decimal {
	if d.Exponent() == -places {
		return d
	}
	if d.isSmall() && -dec128.MaxScale <= places && places < 0 {
		if x, err := d.small.RoundTo(int(places), mode); err == nil {
			return Decimal{x, &markers[-places]}
		}
	}
	s := newScratch()
	return s.finish(s.shifted(d.coefficient(&s.x), d.exponent()-int64(-places), mode), -places)
}

// RoundCash rounds d to a multiple of that many cents, with ties away from zero, and gives it two places. It panics
// unless the interval is 5, 10, 25, 50 or 100.
func (d Decimal) RoundCash(interval uint8) Decimal {
	switch interval {
	case 5, 10, 25, 50, 100:
		return d.Mul(NewFromInt(100 / int64(interval))).Round(0).Mul(New(int64(interval), -2))
	}
	panic(fmt.Sprintf("a cash interval is 5, 10, 25, 50 or 100, not %d", interval))
}

// RescalePair pads one of the numbers, so that both have the lesser of their exponents.
func RescalePair(d1 Decimal, d2 Decimal) (Decimal, Decimal) {
	if d1.Exponent() == d2.Exponent() {
		return d1, d2
	}
	places := -min(d1.Exponent(), d2.Exponent())
	return d1.Round(places), d2.Round(places)
}

// Normalize returns d without any trailing zeros in its coefficient, even before the point. A zero becomes [Zero].
func (d Decimal) Normalize() Decimal {
	switch {
	case d.IsZero():
		return Zero
	case !d.isSmall():
		return d.normalizeWide()
	}
	x := d.small.Normalize()
	if x.Scale() > 0 {
		return FromDec128(x)
	}
	return Decimal{x, &markers[trailingZeros(x)]}
}

// trailingZeros counts those of an integer at scale 0.
func trailingZeros(x dec128.Decimal) int {
	fraction, _ := x.Shift(-dec128.MaxScale) // the same digits, now behind the point
	return dec128.MaxScale - fraction.Normalize().Scale()
}

// normalizeWide strips ever fewer zeros at once. There are no more of them than the coefficient has factors of two.
func (d Decimal) normalizeWide() Decimal {
	most := min(int64(d.form.coefficient.TrailingZeroBits()), math.MaxInt32-d.exponent())
	if most == 0 || !isMultipleOfFive(&d.form.coefficient) {
		return d
	}
	s := newScratch()
	x, stripped := &d.form.coefficient, int64(0)
	for step := most; step > 0; step = min(step, most-stripped) {
		if q, rest := s.z.QuoRem(x, pow10(step), &s.rest); rest.Sign() == 0 {
			x, stripped = s.x.Set(q), stripped+step
		} else {
			most, step = stripped+step-1, step/2
		}
	}
	return s.finish(x, int32(d.exponent()+stripped))
}

// isMultipleOfFive adds up the words of x, as one does decimal digits for nine: 2^32 and 2^64 are both 1 modulo 5.
func isMultipleOfFive(x *big.Int) bool {
	var sum big.Word
	for _, word := range x.Bits() {
		sum += word % 5
	}
	return sum%5 == 0
}
