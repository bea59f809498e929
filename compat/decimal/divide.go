package decimal

import (
	"math"

	"github.com/decimal/decimal/dec128"
)

// Div is [Decimal.DivRound] to [DivisionPrecision] places.
func (d Decimal) Div(d2 Decimal) Decimal { return d.DivRound(d2, int32(DivisionPrecision)) }

// DivRound returns d / d2 at that many places, with ties away from zero. It panics if d2 is zero.
func (d Decimal) DivRound(d2 Decimal, precision int32) Decimal {
	if d.isSmall() && d2.isSmall() {
		if q, err := d.small.DivRound(d2.small, int(precision), dec128.ToNearestAway); err == nil {
			return FromDec128(q)
		}
	}
	shift := d.divisionShift(d2, precision)
	s := newScratch()
	x, y := s.align(d, d2, shift)
	return s.finish(s.quotient(x, y, dec128.ToNearestAway), -precision)
}

// QuoRem returns d / d2 cut toward zero at that many places, and what that quotient leaves of d. It panics if d2
// is zero.
func (d Decimal) QuoRem(d2 Decimal, precision int32) (Decimal, Decimal) {
	shift := d.divisionShift(d2, precision)
	if d.isSmall() && d2.isSmall() {
		if x, err := d.small.DivRound(d2.small, int(precision), dec128.ToZero); err == nil {
			if product := FromDec128(x).Mul(d2); product.isSmall() {
				return FromDec128(x), d.Sub(product)
			}
		}
	}
	s := newScratch()
	x, y := s.align(d, d2, shift)
	q, rest := s.z.QuoRem(x, y, &s.rest)
	quotient := NewFromBigInt(q, -precision)
	return quotient, s.finish(rest, int32(d.exponent()-max(shift, 0)))
}

// Mod returns the remainder of d / d2, with the sign of d. It panics if d2 is zero.
func (d Decimal) Mod(d2 Decimal) Decimal {
	exp := min(d.Exponent(), d2.Exponent())
	if d.isSmall() && d2.isSmall() {
		if x, err := d.small.Rem(d2.small); err == nil {
			if remainder, ok := smallAt(x, int(exp)); ok {
				return remainder
			}
		}
	}
	shift := d.divisionShift(d2, 0)
	s := newScratch()
	x, y := s.align(d, d2, shift)
	_, rest := s.z.QuoRem(x, y, &s.rest)
	return s.finish(rest, exp)
}

// divisionShift returns the power of ten that turns the ratio of the coefficients into that of a quotient with so
// many places. It panics where shopspring does.
func (d Decimal) divisionShift(d2 Decimal, places int32) int64 {
	if d2.IsZero() {
		panic("decimal division by 0") // programs compare this value
	}
	shift := d.exponent() - d2.exponent() + int64(places)
	if places == math.MinInt32 || shift != int64(int32(shift)) {
		panic("an exponent in a decimal division is beyond the range of an int32")
	}
	return shift
}
