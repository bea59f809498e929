package money

import (
	"encoding/json"
	"reflect"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// These libraries decode a document before they know the target, and hand over maps, strings and numbers.

// UnmarshalTOML is for BurntSushi/toml. It reads text as [Amount.UnmarshalText] does, or a table as
// [Amount.UnmarshalJSON] reads an object. It reads the number as [dec128.Decimal.UnmarshalTOML] does.
func (a *Amount) UnmarshalTOML(value any) error {
	table, _ := value.(map[string]any)
	if _, hasPoint := table[numberName].(float64); hasPoint { // TOML makes an int64 of a number without one
		return a.unmarshalUntyped(value, majorUnit)
	}
	return a.unmarshalUntyped(value, unstatedUnit)
}

func (a *Amount) unmarshalUntyped(value any, u unit) error {
	members, isObject := value.(map[string]any)
	if !isObject {
		return scanText(a, value)
	}
	var o object
	for name, value := range members {
		o.add(name, untypedMember{value})
	}
	read, err := o.amount(u)
	return codec.Set(a, read, err)
}

type untypedMember struct{ value any }

func (m untypedMember) readNumber(n *dec128.NullDecimal) (isBare bool, err error) {
	switch codec.Basic(m.value).(type) {
	case int64, uint64, float32, float64:
		isBare = true
	case string:
		isBare = reflect.Indirect(reflect.ValueOf(m.value)).Type() == reflect.TypeFor[json.Number]()
	}
	return isBare, n.UnmarshalTOML(m.value)
}

func (m untypedMember) readCurrency(c *Currency) error { return scanText(c, m.value) }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads an Amount, or what [Amount.UnmarshalTOML] reads.
// But its floats may come from JSON's whole numbers, so it refuses 20.00 as it does 20: quote that.
func (a *Amount) UnmarshalMapstructure(value any) error {
	return a.unmarshalUntyped(value, unstatedUnit)
}

// UnmarshalGQL is for gqlgen. It reads a literal or a variable, as [Amount.UnmarshalMapstructure] does.
func (a *Amount) UnmarshalGQL(value any) error { return a.UnmarshalMapstructure(value) }
