package decimal

import (
	"cmp"
	"math"
)

// Cmp returns -1, 0 or 1 as d is less than, equal to or greater than d2.
func (d Decimal) Cmp(d2 Decimal) int {
	switch zeros, zeros2 := d.zeros(), d2.zeros(); {
	case zeros|zeros2 != wide:
		return d.small.Cmp(d2.small)
	case zeros == zeros2 && d.small == d2.small: // the fast path for wide numbers of one exponent
		return d.form.coefficient.Cmp(&d2.form.coefficient)
	}
	return d.cmp(d2)
}

// cmp compares any two numbers.
func (d Decimal) cmp(d2 Decimal) int {
	sign, sign2 := d.Sign(), d2.Sign()
	if sign != sign2 || sign == 0 {
		return cmp.Compare(sign, sign2)
	}
	if gap := d.bits() - d2.bits(); math.Abs(gap) > 1.01 {
		return sign * cmp.Compare(gap, 0)
	}
	s := newScratch()
	x, y := s.align(d, d2, d.exponent()-d2.exponent())
	order := x.Cmp(y)
	s.free()
	return order
}

// bits returns log2 |d| plus up to 1, for a d that is not zero. The float is off by less than 10^-5.
func (d Decimal) bits() float64 {
	if d.isSmall() {
		return float64(d.small.Coefficient().Len()) - float64(d.small.Scale())*(math.Ln10/math.Ln2)
	}
	return float64(d.form.coefficient.BitLen()) + float64(d.Exponent())*(math.Ln10/math.Ln2)
}

// Compare is [Decimal.Cmp].
func (d Decimal) Compare(d2 Decimal) int { return d.Cmp(d2) }

// Equal reports whether d and d2 have the same value.
func (d Decimal) Equal(d2 Decimal) bool { return d.Cmp(d2) == 0 }

// Equals is shopspring's older name for [Decimal.Equal].
//
// Deprecated: Use [Decimal.Equal].
func (d Decimal) Equals(d2 Decimal) bool { return d.Equal(d2) }

// GreaterThan reports whether d > d2.
func (d Decimal) GreaterThan(d2 Decimal) bool { return d.Cmp(d2) > 0 }

// GreaterThanOrEqual reports whether d >= d2.
func (d Decimal) GreaterThanOrEqual(d2 Decimal) bool { return d.Cmp(d2) >= 0 }

// LessThan reports whether d < d2.
func (d Decimal) LessThan(d2 Decimal) bool { return d.Cmp(d2) < 0 }

// LessThanOrEqual reports whether d <= d2.
func (d Decimal) LessThanOrEqual(d2 Decimal) bool { return d.Cmp(d2) <= 0 }

// Sign returns -1, 0 or 1 as d is negative, zero or positive.
func (d Decimal) Sign() int {
	if d.isSmall() {
		return d.small.Sign()
	}
	return d.form.coefficient.Sign()
}

// IsZero reports whether d is 0.
func (d Decimal) IsZero() bool {
	if d.isSmall() {
		return d.small.IsZero()
	}
	return d.form.coefficient.Sign() == 0
}

// IsPositive reports whether d > 0.
func (d Decimal) IsPositive() bool {
	if d.isSmall() {
		return d.small.IsPositive()
	}
	return d.form.coefficient.Sign() > 0
}

// IsNegative reports whether d < 0.
func (d Decimal) IsNegative() bool {
	if d.isSmall() {
		return d.small.IsNegative()
	}
	return d.form.coefficient.Sign() < 0
}

// IsInteger reports whether d is a whole number.
func (d Decimal) IsInteger() bool {
	if d.isSmall() {
		return d.small.IsInteger()
	}
	places, x := -d.exponent(), &d.form.coefficient
	switch {
	case places <= 0 || x.Sign() == 0:
		return true
	case int64(x.TrailingZeroBits()) < places: // a multiple of 10^n is one of 2^n
		return false
	}
	s := newScratch()
	defer s.free()
	_, rest := s.z.QuoRem(x, pow10(places), &s.rest)
	return rest.Sign() == 0
}

// Min returns the least of its arguments, and of equal ones the first.
func Min(first Decimal, rest ...Decimal) Decimal { return extreme(-1, first, rest) }

// Max returns the greatest of its arguments, and of equal ones the first.
func Max(first Decimal, rest ...Decimal) Decimal { return extreme(1, first, rest) }

func extreme(direction int, first Decimal, rest []Decimal) Decimal {
	best := &first // through a pointer, so that no comparison waits for the one before it
	for i := range rest {
		if rest[i].Cmp(*best) == direction {
			best = &rest[i]
		}
	}
	return *best
}
