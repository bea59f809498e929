package money

import (
	"io"

	"github.com/decimal/decimal/internal/codec"
)

// These types repeat each method that reads or writes an object, since those of an Amount do not know the unit.

// A Minor is an [Amount] whose JSON counts minor units, as that of go-money and of payment APIs does:
// {"amount":1999,"currency":"USD"} is 19.99 USD. So does its BSON, and any other object that it reads. Its text is
// that of an Amount.
//
// A fraction of the minor unit is [dec128.ErrInexact], in either direction. A currency that has no minor unit is
// [dec128.ErrInvalid], and so is a number with places in quotes, which is how an Amount writes whole units.
type Minor struct{ Amount }

// MarshalJSON is for encoding/json. It writes {"amount":1999,"currency":"USD"}, and null for the zero value.
func (m Minor) MarshalJSON() ([]byte, error) {
	if m.currency.isNone() {
		return m.Amount.MarshalJSON()
	}
	count, err := m.minorCount()
	if err != nil {
		return nil, err
	}
	return m.bareJSON(count.String()), nil
}

// MarshalBSONValue is for the MongoDB driver v2. It writes the count of minor units as an int64, with the errors of
// [Amount.MinorUnits].
func (m Minor) MarshalBSONValue() (typ byte, data []byte, err error) {
	if m.currency.isNone() {
		return m.Amount.MarshalBSONValue()
	}
	count, err := m.MinorUnits()
	if err != nil {
		return 0, nil, err
	}
	return codec.BSONDocument, m.bsonDocument(codec.NewBSONInt64(count)), nil
}

// UnmarshalJSON is for encoding/json. It is like [Amount.UnmarshalJSON], in minor units.
func (m *Minor) UnmarshalJSON(data []byte) error { return m.unmarshalJSON(data, minorUnit) }

// UnmarshalBSONValue is for the MongoDB driver v2. It is like [Amount.UnmarshalBSONValue], in minor units.
func (m *Minor) UnmarshalBSONValue(typ byte, data []byte) error {
	return m.unmarshalBSON(typ, data, minorUnit)
}

// UnmarshalYAML is for YAML decoders. It is like [Amount.UnmarshalYAML], in minor units.
func (m *Minor) UnmarshalYAML(unmarshal func(any) error) error {
	return m.unmarshalYAML(unmarshal, minorUnit)
}

// UnmarshalTOML is for BurntSushi/toml. It is like [Amount.UnmarshalTOML], in minor units.
func (m *Minor) UnmarshalTOML(value any) error { return m.unmarshalUntyped(value, minorUnit) }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It is the same as [Minor.UnmarshalTOML].
func (m *Minor) UnmarshalMapstructure(value any) error { return m.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It is the same as [Minor.UnmarshalTOML].
func (m *Minor) UnmarshalGQL(value any) error { return m.UnmarshalTOML(value) }

// MarshalGQL is for gqlgen. It is like [Amount.MarshalGQL], in minor units.
func (m Minor) MarshalGQL(w io.Writer) { m.writeGQL(w, m) }

// Scan is for database/sql. It is like [Amount.Scan], but reads a JSON column in minor units.
func (m *Minor) Scan(value any) error { return m.scan(value, minorUnit) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is an object of an integer and a string.
func (Minor) JSONSchemaAlias() any { return schemaWith[int64]() }

// A Number is an [Amount] whose JSON has a bare number of whole units, as that of .NET does:
// {"amount":20,"currency":"USD"} is 20.00 USD. It reads a whole number so in any other object too. In all else it is
// an Amount.
type Number struct{ Amount }

// MarshalJSON is for encoding/json. It writes {"amount":19.99,"currency":"USD"}, and null for the zero value.
func (n Number) MarshalJSON() ([]byte, error) {
	if n.currency.isNone() {
		return n.Amount.MarshalJSON()
	}
	return n.bareJSON(n.number.StringFixed(uint(n.places()))), nil
}

// UnmarshalJSON is for encoding/json. It is like [Amount.UnmarshalJSON], but takes a whole number.
func (n *Number) UnmarshalJSON(data []byte) error { return n.unmarshalJSON(data, majorUnit) }

// UnmarshalBSONValue is for the MongoDB driver v2. It is like [Amount.UnmarshalBSONValue], but takes a whole number.
func (n *Number) UnmarshalBSONValue(typ byte, data []byte) error {
	return n.unmarshalBSON(typ, data, majorUnit)
}

// UnmarshalYAML is for YAML decoders. It is like [Amount.UnmarshalYAML], but takes a whole number.
func (n *Number) UnmarshalYAML(unmarshal func(any) error) error {
	return n.unmarshalYAML(unmarshal, majorUnit)
}

// UnmarshalTOML is for BurntSushi/toml. It is like [Amount.UnmarshalTOML], but takes a whole number.
func (n *Number) UnmarshalTOML(value any) error { return n.unmarshalUntyped(value, majorUnit) }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It is the same as [Number.UnmarshalTOML].
func (n *Number) UnmarshalMapstructure(value any) error { return n.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It is the same as [Number.UnmarshalTOML].
func (n *Number) UnmarshalGQL(value any) error { return n.UnmarshalTOML(value) }

// MarshalGQL is for gqlgen. It is like [Amount.MarshalGQL], with a bare number.
func (n Number) MarshalGQL(w io.Writer) { n.writeGQL(w, n) }

// Scan is for database/sql. It is like [Amount.Scan], but takes a whole number in a JSON column.
func (n *Number) Scan(value any) error { return n.scan(value, majorUnit) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is an object of a number and a string.
func (Number) JSONSchemaAlias() any { return schemaWith[float64]() }
