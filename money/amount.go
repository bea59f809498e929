package money

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// An Amount is a number of some currency. It is 24 bytes without pointers: pass and store it by
// value. The operator == tells 1.0 USD from 1.00 USD, and [Amount.Equal] does not.
//
// The zero value is a zero without a currency, which takes on that of any other operand. Any other
// number without a currency cannot be added, compared, rounded or stored: that is [dec128.ErrInvalid].
// Nor can the failed amount that a [Context] returns after an error.
type Amount struct {
	guard `yaml:"-"`

	number   dec128.Decimal
	currency Currency
}

// failed is what a Context returns after an error. Its currency marks it, so it stays failed when it is
// negated, or taken apart and put together again. Its number is no price, in case that is used alone.
var failed = Amount{number: dec128.MaxValue, currency: Currency{bits: failedBits}}

// New returns d of that currency, with all of its digits.
func New(d dec128.Decimal, c Currency) Amount { return Amount{number: d, currency: c} }

// Zero returns no money of that currency, at its digits. Start a total from it, so that no lines give 0.00 USD.
func Zero(c Currency) Amount { return New(dec128.MustNew(0, max(c.Digits(), 0)), c) }

// Decimal returns the number, at the scale that it has. Unlike the text, it is not padded.
func (a Amount) Decimal() dec128.Decimal { return a.number }

// Currency returns the currency.
func (a Amount) Currency() Currency { return a.currency }

// IsZero reports whether a is zero, in any currency or none.
func (a Amount) IsZero() bool { return a.number.IsZero() && !a.currency.isFailed() }

// IsNegative reports whether a is below zero.
func (a Amount) IsNegative() bool { return a.number.IsNegative() && !a.currency.isFailed() }

// IsPositive reports whether a is above zero.
func (a Amount) IsPositive() bool { return a.number.IsPositive() && !a.currency.isFailed() }

// Sign returns -1, 0 or 1 as a is negative, zero or positive.
func (a Amount) Sign() int {
	if a.currency.isFailed() {
		return 0
	}
	return a.number.Sign()
}

// Neg returns -a.
func (a Amount) Neg() Amount { return Amount{number: a.number.Neg(), currency: a.currency} }

// Abs returns the absolute value of a.
func (a Amount) Abs() Amount { return Amount{number: a.number.Abs(), currency: a.currency} }

// Normalize returns a without trailing zeros after the point. Equal amounts of one currency normalize to
// the same Amount, which suits a map key. The zero Amount stays apart from the zeros of currencies.
func (a Amount) Normalize() Amount { return Amount{number: a.number.Normalize(), currency: a.currency} }

// isUnset reports whether a is a zero without a currency.
func (a Amount) isUnset() bool { return a.currency.isNone() && a.IsZero() }

// check returns the error for the failed amount, and for a number that needs a currency and has none.
func (a Amount) check() error {
	switch {
	case !a.currency.isNone() || a.IsZero():
		return nil
	case a.currency.isFailed():
		return errFailed
	}
	return errNoCurrency(a.number)
}

// of gives the result of an operation its currency.
func (c Currency) of(d dec128.Decimal, err error) (Amount, error) {
	if err != nil {
		return Amount{}, err
	}
	return Amount{number: d, currency: c}, nil
}

// digits returns the scale that a is rounded to. An empty total needs none.
func (a Amount) digits() (digits int, err error) {
	if digits = int(uint8(a.currency.bits)) - 1; digits < 0 { // Currency.Digits, spelled out so that this inlines
		return 0, a.withoutDigits()
	}
	return
}

func (a Amount) withoutDigits() error {
	if a.currency.isNone() {
		return a.check()
	}
	return codec.Invalid("%v has no minor unit; round the amount's Decimal to a scale of your own", a.currency)
}
