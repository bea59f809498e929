// Package validatordec makes the tags of go-playground/validator work on decimals, exactly. Without it they
// panic, or pass every decimal.
//
//	type Order struct {
//		Price    dec128.Decimal     `validate:"required,gt=0,max=10000,places=2"`
//		Discount dec128.NullDecimal `validate:"omitempty,min=0,ltefield=Price"`
//	}
//
// A decimal behaves as an integer does, whatever its scale. A [dec128.NullDecimal] and a [money.Amount] behave
// as a pointer to one, which is nil if they are missing. These tags compare values:
//
//	eq ne gt gte lt lte min max len    with the number in the tag
//	oneof noneof                       with a list of numbers
//	eqfield gtfield ltecsfield ...     with another decimal field: all twelve
//	required_if excluded_unless ...    with the number in a condition: all five
//	required omitempty required_with   with zero, which counts as unset, and so their kin
//	unique                             with the other elements
//	places=2                           the most places; trailing zeros do not count
//
// An amount compares by its number. Beside a field or a tag's '5 USD' of another currency, it is unequal and has no
// order. A [money.Currency], a [money.Rate], [money.Rates], [money.Totals] and a [locale.Locale] behave as their
// text would in a string field. A rate and totals lose their trailing zeros for that.
//
// Every comparison fails if the tag holds no number, for the failed amount of a [money.Context], for an
// unexported field that is set, and for a type that is defined as the Decimal of compat/decimal: embed that.
package validatordec

import (
	"database/sql"
	"fmt"
	"reflect"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

// Register teaches v the library's types, and [sql.Null] of a decimal, an amount or a currency. Call it before v
// validates anything, since v remembers the rules of each struct that it has seen.
//
// The others are the Decimal and the NullDecimal of compat/decimal, under either path, and values of your own types
// that are defined as one of the library's, only embed one, or are an sql.Null of one. Unless they are given here,
// v takes them for structs, and so skips the tag required, and all tags in Var.
//
// It replaces the rule of each tag that compares. Fields of other types get the validator's own rule for that tag.
//
// It returns [dec128.ErrInvalid] for a nil validator, and for a value of any other type.
func Register(v *validator.Validate, others ...any) error {
	if v == nil {
		return fmt.Errorf("%w: the validator is nil", dec128.ErrInvalid)
	}
	for _, other := range others {
		if valueIn(reflect.ValueOf(other)).kind == foreign {
			return fmt.Errorf("%w: a %T is not made of one of the library's types", dec128.ErrInvalid, other)
		}
	}
	v.RegisterCustomTypeFunc(standInFor, others...)
	v.RegisterCustomTypeFunc(standInFor,
		dec128.Decimal{}, dec128.Number{}, dec128.Rounded{}, dec128.NullDecimal{}, dec128.NullNumber{},
		money.Amount{}, money.Minor{}, money.Number{},
		money.Currency{}, money.Rate{}, money.Rates{}, money.Totals{}, locale.Locale{},
		sql.Null[dec128.Decimal]{}, sql.Null[money.Amount]{}, sql.Null[money.Currency]{},
	)
	for tag, validate := range validations() {
		if err := v.RegisterValidation(tag, validate, isCondition(tag)); err != nil {
			return fmt.Errorf("%w: registering the tag %s: %w", dec128.ErrInvalid, tag, err)
		}
	}
	return nil
}

// Decimal returns the number in a field, for a rule of your own: Decimal(fl.Field()). Such a rule sees a stand-in,
// and not the field's own type. It reports false for a missing number, for one that does not fit, and for any other type.
func Decimal(field reflect.Value) (dec128.Decimal, bool) {
	v := valueIn(field)
	return v.Decimal, v.Valid && v.long == nil
}

// Amount is like [Decimal], for a field that holds a [money.Amount].
func Amount(field reflect.Value) (money.Amount, bool) {
	if v := valueIn(field); v.Valid && !v.currency.IsZero() {
		return money.New(v.Decimal, v.currency), true
	}
	return money.Amount{}, false
}
