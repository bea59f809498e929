package money

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/decimal/decimal/dec128"
)

// Add returns a + b, as [dec128.Decimal.Add] does. It returns [ErrMismatch] for two currencies, even
// if one amount is zero, and [dec128.ErrOverflow] for a sum so long that it would lose a minor unit.
func (a Amount) Add(b Amount) (Amount, error) {
	return inlineResult(func() (Amount, error) {
		number, err := a.number.Add(b.number)
		if result := New(number, a.currency); err == nil && isSoundSum(result, b) {
			return result, nil
		}
		return add(a, b)
	})
}

// Sub returns a - b, with the errors of [Amount.Add].
func (a Amount) Sub(b Amount) (Amount, error) {
	return inlineResult(func() (Amount, error) {
		number, err := a.number.Sub(b.number)
		if result := New(number, a.currency); err == nil && isSoundSum(result, b) {
			return result, nil
		}
		return add(a, b.Neg())
	})
}

// isSoundSum reports whether a sum and its second term have one currency, and the sum has lost none of its units.
func isSoundSum(sum, b Amount) bool {
	return sum.currency == b.currency && sum.currency.bits > failedBits && sum.isSureOfUnits()
}

// add is Add for any amounts.
//
//go:noinline
func add(a, b Amount) (Amount, error) {
	c, err := commonCurrency(a, b)
	if err != nil {
		return Amount{}, err
	}
	sum, err := c.of(a.number.Add(b.number))
	if sum.isSureOfUnits() {
		return sum, err
	}
	return checkUnits(sum, a, b)
}

// checkUnits returns the sum of the terms, or [dec128.ErrOverflow] if rounding took over half a minor unit from it.
func checkUnits(sum Amount, terms ...Amount) (Amount, error) {
	if !lostFrom(sum, terms).Round(uint(sum.currency.Digits())).IsZero() {
		return Amount{}, fmt.Errorf("%w: the sum has no room for the %d places of %v", dec128.ErrOverflow, sum.currency.Digits(), sum.currency)
	}
	return sum, nil
}

// isSureOfUnits reports whether a sum has the places of its currency, or else was not rounded.
func (a Amount) isSureOfUnits() bool { return a.number.Scale() >= a.currency.Digits() || a.isShort() }

// isShort reports whether a sum is too short to have been rounded, which leaves a coefficient of over 2^96 / 10.
func (a Amount) isShort() bool { return a.number.Coefficient().Hi == 0 }

// lostFrom returns what rounding took from the sum of the terms. That is at most a half, so it fits as it is.
func lostFrom(sum Amount, terms []Amount) dec128.Decimal {
	if !slices.ContainsFunc(terms, func(a Amount) bool { return a.number.Scale() > sum.number.Scale() }) {
		return dec128.Zero // since no place was dropped
	}
	var buf [sumBlock]dec128.Decimal
	lost, _ := dec128.Sum(append(appendNumbers(buf[:0], terms), sum.number.Neg())...)
	return lost
}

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

// currencyOf returns the one currency of some amounts, as commonCurrency does for two.
func currencyOf(amounts []Amount) (in Currency, err error) {
	if len(amounts) > 0 {
		in = amounts[0].currency
	}
	for _, a := range amounts {
		if a.currency != in || in.isNone() {
			if in, err = commonCurrency(Amount{currency: in}, a); err != nil {
				break
			}
		}
	}
	return in, err
}

// Mul returns a × d with every digit that fits, as [dec128.Decimal.Mul] does.
func (a Amount) Mul(d dec128.Decimal) (Amount, error) { return a.mul(d, dec128.ToNearestEven) }

// Div returns a / d with every digit that fits, as [dec128.Decimal.Div] does.
func (a Amount) Div(d dec128.Decimal) (Amount, error) { return a.div(d, dec128.ToNearestEven) }

// Ratio returns a / b, as [dec128.Decimal.Div] does. It returns [ErrMismatch] for two currencies.
func (a Amount) Ratio(b Amount) (dec128.Decimal, error) { return a.ratio(b, dec128.ToNearestEven) }

// The next three refuse a result that has more digits than fit in the mode Exact, and round it half to even in any other.

func (a Amount) mul(d dec128.Decimal, mode dec128.RoundingMode) (Amount, error) {
	switch {
	case a.currency.isFailed():
		return Amount{}, errFailed
	case mode == dec128.Exact:
		var c dec128.Context
		return a.currency.of(unlessRounded(&c, c.Mul(a.number, d)))
	}
	return a.currency.of(a.number.Mul(d))
}

func (a Amount) div(d dec128.Decimal, mode dec128.RoundingMode) (Amount, error) {
	switch {
	case a.currency.isFailed():
		return Amount{}, errFailed
	case mode == dec128.Exact:
		var c dec128.Context
		return a.currency.of(unlessRounded(&c, c.Div(a.number, d)))
	}
	return a.currency.of(a.number.Div(d))
}

func (a Amount) ratio(b Amount, mode dec128.RoundingMode) (dec128.Decimal, error) {
	switch _, err := commonCurrency(a, b); {
	case err != nil:
		return dec128.Zero, err
	case mode == dec128.Exact:
		var c dec128.Context
		return unlessRounded(&c, c.Div(a.number, b.number))
	}
	return a.number.Div(b.number)
}

// unlessRounded returns the result of a step in c, or else what the mode Exact would have failed with. A
// dec128.Context in that mode takes up to five times as long.
func unlessRounded(c *dec128.Context, result dec128.Decimal) (dec128.Decimal, error) {
	if c.Inexact() {
		return dec128.Zero, dec128.ErrInexact
	}
	return result, errors.Unwrap(c.Err()) // the caller names the step, with its currency
}
