package decimal

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
)

// Cmp returns -1, 0 or 1 as d is less than, equal to or greater than d2.
func (d Decimal) Cmp(d2 Decimal) int {
	if auditing {
		audit.Used()
	}
	return dec128.Decimal(d).Cmp(dec128.Decimal(d2))
}

// Compare is [Decimal.Cmp].
func (d Decimal) Compare(d2 Decimal) int { return d.Cmp(d2) }

// Equal reports whether d and d2 have the same value.
func (d Decimal) Equal(d2 Decimal) bool { return d.Cmp(d2) == 0 }

// Equals is an older name for [Decimal.Equal].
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
func (d Decimal) Sign() int { return d.dec().Sign() }

// IsZero reports whether d is 0.
func (d Decimal) IsZero() bool { return d.dec().IsZero() }

// IsPositive reports whether d > 0.
func (d Decimal) IsPositive() bool { return d.dec().IsPositive() }

// IsNegative reports whether d < 0.
func (d Decimal) IsNegative() bool { return d.dec().IsNegative() }

// IsInteger reports whether d is a whole number.
func (d Decimal) IsInteger() bool {
	if auditing {
		audit.Used()
	}
	return dec128.Decimal(d).IsInteger()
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
