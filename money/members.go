package money

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
)

// The names of an amount's two members, in any format that has objects.
const (
	numberName   = "amount"
	currencyName = "currency"
)

// members collects the two members of an object, and keeps the first error.
type members struct {
	number              dec128.NullDecimal
	currency            Currency
	numbers, currencies int
	err                 error
}

func (m *members) readNumber(decode func(*dec128.NullDecimal) error) {
	if m.numbers++; m.err == nil {
		m.err = decode(&m.number)
	}
}

func (m *members) readCurrency(decode func(*Currency) error) {
	if m.currencies++; m.err == nil {
		m.err = decode(&m.currency)
	}
}

func (m *members) amount() (Amount, error) {
	switch {
	case m.err != nil:
		return Amount{}, m.err
	case m.numbers > 1 || m.currencies > 1:
		return Amount{}, fmt.Errorf("%w: the member %q or %q is repeated", dec128.ErrInvalid, numberName, currencyName)
	case !m.number.Valid:
		return Amount{}, fmt.Errorf("%w: the member %q is missing", dec128.ErrInvalid, numberName)
	case m.currency.isNone():
		return Amount{}, fmt.Errorf("%w: the member %q is missing", dec128.ErrInvalid, currencyName)
	}
	return Amount{m.number.Decimal, m.currency}, nil
}
