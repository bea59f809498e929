// Package validatordec makes the comparison tags of go-playground/validator work on decimals,
// exactly. Without it they panic, or find every decimal equal to every other.
//
//	type Order struct {
//		Price    dec128.Decimal     `validate:"gt=0,max=10000,places=2"`
//		Discount dec128.NullDecimal `validate:"omitempty,min=0,ltefield=Price"`
//	}
//
// It serves the number types of packages dec128 and compat/decimal, types that are defined as
// one or only embed one, sql.Null of those, and exported fields of [money.Amount]. These tags compare values, whatever the scales:
//
//	eq ne gt gte lt lte min max len    with the number in the tag
//	oneof noneof                       with a list of numbers
//	eqfield gtfield ltecsfield ...     with another decimal field: all twelve
//	places=2                           the most places; trailing zeros do not count
//
// An amount compares by its number, and with a field only of the same currency.
//
// A missing value or the zero Amount fails each of them, as a nil pointer does: put omitempty first to allow it.
// So does any value, if the tag holds no number.
//
// A decimal is still a struct to the validator, and to your own rules. So [validator.Validate.Var]
// skips its tags, for which use [validator.Validate.VarWithKey]. And required does nothing but on a
// pointer, unless the validator was made [validator.WithRequiredStructEnabled].
package validatordec

import (
	"context"
	"fmt"
	"reflect"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

// Register extends the tags of v. Every other type of field goes on to the rule that the tag had.
// Call it before v validates anything, since v remembers the rules of each struct that it has seen.
//
// It returns [dec128.ErrInvalid] for a validator that [validator.New] did not make, or whose
// version keeps its rules in an unknown way.
func Register(v *validator.Validate) error {
	earlier, err := rulesOf(v)
	if err != nil {
		return err
	}
	for tag, r := range rules() {
		if err := v.RegisterValidationCtx(tag, r.before(earlier[tag].validate), earlier[tag].runsOnNil); err != nil {
			return fmt.Errorf("%w: registering the tag %s: %w", dec128.ErrInvalid, tag, err)
		}
	}
	return nil
}

// before returns a validation that gives decimals to r, and all else to the other, if there is one.
func (r rule) before(other validator.FuncCtx) validator.FuncCtx {
	return func(ctx context.Context, field validator.FieldLevel) bool {
		if n, isDecimal := decimalIn(field.Field()); isDecimal {
			return n.Valid && r(n, field)
		}
		return other != nil && other(ctx, field)
	}
}

// A value is what a field of one of our types holds.
type value struct {
	dec128.NullDecimal
	currency money.Currency // of an amount
}

var (
	decimalType = reflect.TypeFor[dec128.Decimal]()
	amountType  = reflect.TypeFor[money.Amount]()
)

// decimalIn returns the value of a field, and whether the field's type is one of ours.
func decimalIn(field reflect.Value) (n value, isDecimal bool) {
	if field.Kind() != reflect.Struct {
		return n, false
	}
	switch t := field.Type(); {
	case t.ConvertibleTo(decimalType):
		n.Decimal, n.Valid = readDecimal(field), true
		return n, true
	case t.ConvertibleTo(amountType) && field.CanInterface():
		a := field.Convert(amountType).Interface().(money.Amount)
		n.Decimal, n.Valid, n.currency = a.Decimal(), a.Currency() != money.Currency{}, a.Currency()
		return n, true
	case t.NumField() == 1 && t.Field(0).Anonymous:
		return decimalIn(field.Field(0))
	case t.NumField() == 2 && t.Field(1).Name == "Valid" && t.Field(1).Type.Kind() == reflect.Bool:
		n, isDecimal = decimalIn(field.Field(0))
		n.Valid = n.Valid && field.Field(1).Bool()
	}
	return n, isDecimal
}
