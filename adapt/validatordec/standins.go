package validatordec

import (
	"reflect"

	"github.com/decimal/decimal/dec128"
)

// The validator skips the tag required for a struct, and all tags in Var. So it is shown a stand-in for each value:
//
//	a string               for a currency, and the other types that compare as text
//	a nil *numberStandIn   for a missing number, to which it does what it does to any nil pointer
//	a zeroStandIn          for a zero that cannot be missing, which is unset unless a pointer leads to it
//	a numberStandIn        for any other number

// A numberStandIn is a function, since no other kind both holds a whole value and gets the messages of a number. Those
// for a string or an array count characters or items.
type numberStandIn func() value

// String and MarshalText are for the Value of a validator.FieldError.
func (s numberStandIn) String() string               { return s().written() }
func (s numberStandIn) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

type zeroStandIn int

func standInFor(field reflect.Value) any {
	switch v := valueIn(field); {
	case v.kind == text:
		return v.text
	case v.isSet():
		return numberStandIn(func() value { return v })
	case v.Valid:
		return zeroStandIn(0)
	}
	return (*numberStandIn)(nil)
}

// valueBehind returns what a stand-in for a number stands for, and a foreign value for anything else.
func valueBehind(field reflect.Value) value {
	switch field.Type() {
	case reflect.TypeFor[numberStandIn]():
		return field.Interface().(numberStandIn)()
	case reflect.TypeFor[zeroStandIn]():
		return value{kind: number, NullDecimal: dec128.NullDecimal{Valid: true}}
	case reflect.TypeFor[*numberStandIn]():
		return value{kind: number, canBeMissing: true}
	}
	return value{}
}
