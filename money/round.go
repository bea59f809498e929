package money

import "github.com/decimal/decimal/dec128"

// roundingMode unwraps a mode. For nil or a value of another type, it returns one that every operation refuses.
func roundingMode(mode dec128.Mode) dec128.RoundingMode {
	if m, ok := mode.(dec128.RoundingMode); ok {
		return m
	}
	return dec128.Exact + 1
}

// Round returns a at exactly its currency's digits. It returns [dec128.ErrInvalid] for a currency
// that has no minor unit, and the errors of [dec128.Decimal.Rescale].
func (a Amount) Round(mode dec128.Mode) (Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return Amount{}, err
	}
	return a.currency.of(a.number.Rescale(digits, roundingMode(mode)))
}

// RoundCash is like [Amount.Round], but rounds once to a multiple of [Currency.CashStep].
func (a Amount) RoundCash(mode dec128.Mode) (Amount, error) {
	if step := a.currency.CashStep(); !step.IsZero() {
		var err error
		if a.number, err = a.number.RoundToMultiple(step, mode); err != nil {
			return Amount{}, err
		}
	}
	return a.Round(mode)
}

// RoundToMultiple rounds a once to a whole multiple of step, such as 0.25 or 100, as
// [dec128.Decimal.RoundToMultiple] does. The result has at least its currency's digits, if those fit.
func (a Amount) RoundToMultiple(step dec128.Decimal, mode dec128.Mode) (Amount, error) {
	if err := a.check(); err != nil {
		return Amount{}, err
	}
	multiple, err := a.number.RoundToMultiple(step, mode)
	if a.isUnset() {
		return Amount{}, err
	}
	return a.currency.of(Amount{number: multiple, currency: a.currency}.padded(), err)
}

// MulRound returns a × d, rounded once as [Amount.Round] does.
func (a Amount) MulRound(d dec128.Decimal, mode dec128.Mode) (Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return Amount{}, err
	}
	return a.currency.of(a.number.MulRound(d, digits, roundingMode(mode)))
}

// DivRound returns a / d, rounded once as [Amount.Round] does. It can also return
// [dec128.ErrDivideByZero].
func (a Amount) DivRound(d dec128.Decimal, mode dec128.Mode) (Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return Amount{}, err
	}
	return a.currency.of(a.number.DivRound(d, digits, roundingMode(mode)))
}

// MulDivRound returns a × numerator / denominator, rounded once as [Amount.DivRound] does.
func (a Amount) MulDivRound(numerator, denominator dec128.Decimal, mode dec128.Mode) (Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return Amount{}, err
	}
	return a.currency.of(a.number.MulDivRound(numerator, denominator, digits, roundingMode(mode)))
}
