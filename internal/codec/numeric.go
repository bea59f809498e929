package codec

import (
	"math/big"
	"reflect"
)

// A Numeric has the fields of pgx's pgtype.Numeric. Its value is Int × 10^Exp, where a nil Int is 0.
type Numeric struct {
	Int              *big.Int
	Exp              int32
	NaN              bool
	InfinityModifier int8
	Valid            bool
}

// AsNumeric returns the fields of a pgtype.Numeric, of a type that is defined as one, or of a
// struct that only embeds one. A conversion cannot do that, since pgx has its own type for the infinity.
func AsNumeric(v reflect.Value) (n Numeric, isNumeric bool) {
	v = innermost(v)
	t := reflect.TypeFor[Numeric]()
	if v.Kind() != reflect.Struct || v.NumField() != t.NumField() || v.Field(0).Type() != t.Field(0).Type {
		return n, false
	}
	for i := range t.NumField() {
		if have, want := v.Type().Field(i), t.Field(i); have.Name != want.Name || have.Type.Kind() != want.Type.Kind() {
			return n, false
		}
	}
	return Numeric{v.Field(0).Interface().(*big.Int), int32(v.Field(1).Int()), v.Field(2).Bool(), int8(v.Field(3).Int()), v.Field(4).Bool()}, true
}
