package money

import (
	"cmp"
	"fmt"

	"github.com/decimal/decimal/dec128"
)

// Add returns a + b, as [dec128.Decimal.Add] does. It returns [ErrMismatch] for two currencies, even
// if one amount is zero.
func (a Amount) Add(b Amount) (Amount, error) { return tryFast(a, b, addInOneCurrency, add) }

// Sub returns a - b, with the errors of [Amount.Add].
func (a Amount) Sub(b Amount) (Amount, error) { return tryFast(a, b, subInOneCurrency, subtract) }

// add is Add for any amounts. The fast path, for amounts of one currency, is in inline.go.
func add(a, b Amount) (Amount, error) {
	c, err := commonCurrency(a, b)
	if err != nil {
		return Amount{}, err
	}
	return c.of(a.number.Add(b.number))
}

func subtract(a, b Amount) (Amount, error) { return add(a, b.Neg()) }

// commonCurrency returns the currency in which two amounts can be added or compared.
func commonCurrency(a, b Amount) (Currency, error) {
	if a.currency == b.currency && !a.currency.isNone() {
		return a.currency, nil
	}
	if !a.currency.isNone() && !b.currency.isNone() {
		return Currency{}, fmt.Errorf("%w: %v and %v", ErrMismatch, a.currency, b.currency)
	}
	return cmp.Or(a.currency, b.currency), cmp.Or(a.check(), b.check())
}

// Mul returns a × d with every digit that fits, as [dec128.Decimal.Mul] does.
func (a Amount) Mul(d dec128.Decimal) (Amount, error) {
	if a.currency.isFailed() {
		return Amount{}, errFailed
	}
	return a.currency.of(a.number.Mul(d))
}

// Div returns a / d with every digit that fits, as [dec128.Decimal.Div] does.
func (a Amount) Div(d dec128.Decimal) (Amount, error) {
	if a.currency.isFailed() {
		return Amount{}, errFailed
	}
	return a.currency.of(a.number.Div(d))
}

// Ratio returns a / b, as [dec128.Decimal.Div] does. It returns [ErrMismatch] for two currencies.
func (a Amount) Ratio(b Amount) (dec128.Decimal, error) {
	if _, err := commonCurrency(a, b); err != nil {
		return dec128.Zero, err
	}
	return a.number.Div(b.number)
}
