package money

import (
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// The names of an amount's two members, in any format that has objects.
const (
	numberName   = "amount"
	currencyName = "currency"
)

// A unit says what the number in an object counts.
type unit uint8

const (
	unstatedUnit unit = iota // that of an Amount, which refuses a number that could count either
	majorUnit                // that of a Number: dollars
	minorUnit                // that of a Minor: cents
)

// A member is the value of one name in an object. It is bare if it is an integer or a float to its format, as opposed
// to text or a Decimal128.
type member interface {
	readNumber(*dec128.NullDecimal) (isBare bool, err error)
	readCurrency(*Currency) error
}

// An object collects the members of an amount, and keeps the first error.
type object struct {
	number              dec128.NullDecimal
	isBare              bool
	currency            Currency
	numbers, currencies int
	err                 error
}

func (o *object) add(name string, m member) {
	if o.err != nil {
		return
	}
	switch strings.ToLower(name) {
	case numberName:
		o.numbers++
		o.isBare, o.err = m.readNumber(&o.number)
	case currencyName:
		o.currencies++
		o.err = m.readCurrency(&o.currency)
	case "scale", "exponent", "precision", "decimals", "decimalplaces", "decimal_places", "divisor":
		o.err = codec.Invalid("the member %s may move the point of the amount; decode into a struct of your own, and apply it",
			codec.Quote(name))
	}
}

func (o *object) amount(u unit) (Amount, error) {
	switch {
	case o.err != nil:
		return Amount{}, o.err
	case o.numbers > 1 || o.currencies > 1:
		return Amount{}, codec.Invalid("the member %q or %q is repeated", numberName, currencyName)
	case !o.number.Valid:
		return Amount{}, codec.Invalid("the member %q is missing", numberName)
	case o.currency.isNone():
		return Amount{}, codec.Invalid("the member %q is missing", currencyName)
	}
	n, c := o.number.Decimal, o.currency
	hasPlaces, unitsDiffer := n.Scale() > 0, c.Digits() > 0 && !n.IsZero()
	switch {
	case u == unstatedUnit && unitsDiffer && o.isBare && !hasPlaces:
		return Amount{}, codec.Invalid("the bare number %v could count whole %v or its minor units; "+
			"quote it, or decode into money.Minor for minor units, or money.Number for whole ones", n, c)
	case u == minorUnit && unitsDiffer && !o.isBare && hasPlaces:
		return Amount{}, codec.Invalid("%v is written as a money.Amount writes whole %v, but a money.Minor counts minor units", n, c)
	case u == minorUnit:
		return fromMinorCount(n, c)
	}
	return New(n, c), nil
}
