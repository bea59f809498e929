package money

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// FromMinorUnits returns a count of minor units: 1999 of USD is 19.99 USD. It returns
// [dec128.ErrInvalid] for a currency that has none.
func FromMinorUnits(n int64, c Currency) (Amount, error) {
	digits, err := Amount{number: dec128.FromInt64(n), currency: c}.digits()
	if err != nil {
		return Amount{}, err
	}
	return c.of(dec128.New(n, digits))
}

// MinorUnits returns a as a count of minor units. It returns [dec128.ErrInexact] if a is finer than
// those, [dec128.ErrOverflow] beyond int64, and [dec128.ErrInvalid] for a currency that has none.
// Where a payment processor has other digits, use a.Decimal().MinorUnits(digits).
func (a Amount) MinorUnits() (int64, error) {
	digits, err := a.digits()
	if err != nil {
		return 0, err
	}
	n, err := a.number.MinorUnits(digits)
	return n, a.explain(err)
}

// fromMinorCount is FromMinorUnits for a count that need not fit an int64.
func fromMinorCount(count dec128.Decimal, c Currency) (Amount, error) {
	digits, err := New(count, c).digits()
	if err != nil {
		return Amount{}, err
	}
	if !count.IsInteger() {
		return Amount{}, fmt.Errorf("%w: %v is not a whole number of minor units of %v", dec128.ErrInexact, count, c)
	}
	return c.of(count.Trunc().Shift(-digits))
}

// minorCount is MinorUnits for a count that need not fit an int64.
func (a Amount) minorCount() (dec128.Decimal, error) {
	digits, err := a.digits()
	if err != nil {
		return dec128.Zero, err
	}
	count, err := a.number.Rescale(digits, dec128.Exact)
	if err != nil {
		return dec128.Zero, a.explain(err)
	}
	return count.Shift(digits)
}

// explain says what to do about an amount that is not a whole number of minor units.
func (a Amount) explain(err error) error {
	if err == dec128.ErrInexact {
		return fmt.Errorf("%w: %v is finer than its minor unit; round it first", err, a)
	}
	return err
}

const (
	nanoDigits   = 9
	nanosPerUnit = 1e9
)

// FromUnitsNanos returns the amount of a google.type.Money: whole units and billionths. It has the
// currency's digits, or as many more as it needs. It returns [dec128.ErrInvalid] for nanos beyond
// ±999,999,999, for signs that conflict, and for a number without a currency.
func FromUnitsNanos(units int64, nanos int32, c Currency) (Amount, error) {
	if nanos <= -nanosPerUnit || nanos >= nanosPerUnit || units > 0 && nanos < 0 || units < 0 && nanos > 0 {
		return Amount{}, codec.Invalid("%d units and %d nanos: nanos must be within ±999,999,999, and have the sign of the units", units, nanos)
	}
	sum, _ := dec128.FromInt64(units).Add(dec128.MustNew(int64(nanos), nanoDigits)) // has at most 28 digits
	a := Amount{number: sum.Normalize(), currency: c}
	return c.of(a.padded(), a.check())
}

// UnitsNanos returns a as google.type.Money holds it: whole units, and billionths of the same sign.
// It returns [dec128.ErrInexact] if a is finer than those, and [dec128.ErrOverflow] beyond int64.
func (a Amount) UnitsNanos() (units int64, nanos int32, err error) {
	if err := a.check(); err != nil {
		return 0, 0, err
	}
	if units, err = a.number.Int64(); err != nil {
		return 0, 0, fmt.Errorf("%w: %v has more units than an int64 holds", err, a)
	}
	fraction, _ := a.number.Rem(dec128.One) // cannot fail
	billionths, err := fraction.MinorUnits(nanoDigits)
	if err != nil {
		return 0, 0, fmt.Errorf("%w: %v is finer than a billionth; round it first", err, a)
	}
	return units, int32(billionths), nil
}

// padded returns the number with at least the currency's digits, if those fit.
func (a Amount) padded() dec128.Decimal {
	if padded, err := a.number.Rescale(a.places(), dec128.Exact); err == nil {
		return padded
	}
	return a.number
}

// places returns how many places the text of a has.
func (a Amount) places() int { return max(a.number.Scale(), a.currency.Digits()) }
