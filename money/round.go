package money

import "github.com/decimal/decimal/dec128"

// Round returns a at exactly its currency's digits. It returns [dec128.ErrInvalid] for a currency
// that has no minor unit, and the errors of [dec128.Decimal.Rescale].
func (a Amount) Round(mode dec128.RoundingMode) (Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return Amount{}, err
	}
	return a.currency.of(a.number.Rescale(digits, mode))
}

// RoundCash is like [Amount.Round], but rounds once to a multiple of [Currency.CashStep].
func (a Amount) RoundCash(mode dec128.RoundingMode) (Amount, error) {
	if step := a.currency.CashStep(); !step.IsZero() {
		var err error
		if a.number, err = a.number.RoundToMultiple(step, mode); err != nil {
			return Amount{}, err
		}
	}
	return a.Round(mode)
}

// MulRound returns a × d, rounded once as [Amount.Round] does.
func (a Amount) MulRound(d dec128.Decimal, mode dec128.RoundingMode) (Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return Amount{}, err
	}
	return a.currency.of(a.number.MulRound(d, digits, mode))
}

// DivRound returns a / d, rounded once as [Amount.Round] does. It can also return
// [dec128.ErrDivideByZero].
func (a Amount) DivRound(d dec128.Decimal, mode dec128.RoundingMode) (Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return Amount{}, err
	}
	return a.currency.of(a.number.DivRound(d, digits, mode))
}

// MulDivRound returns a × numerator / denominator, rounded once as [Amount.DivRound] does.
func (a Amount) MulDivRound(numerator, denominator dec128.Decimal, mode dec128.RoundingMode) (Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return Amount{}, err
	}
	return a.currency.of(a.number.MulDivRound(numerator, denominator, digits, mode))
}
