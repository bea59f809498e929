package money

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"reflect"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/input"
)

// A guard makes encoders refuse a defined type. The alias keeps the embedded field unexported.
type guard = codec.Guard

// Only defined types call its methods, so staticcheck would take the fields for unused.
var _ = [...]guard{Amount{}.guard, Currency{}.guard, Rate{}.guard, Rates{}.guard, Totals{}.guard}

// Other libraries look for these methods by name, as they do for those of a Decimal.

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

// MarshalGQL is for gqlgen. It writes what [Amount.MarshalJSON] returns. gqlgen takes no error, so where MarshalJSON
// fails it writes a null currency, which no reader accepts.
func (a Amount) MarshalGQL(w io.Writer) { a.writeGQL(w, a) }

func (a Amount) writeGQL(w io.Writer, form json.Marshaler) {
	data, err := form.MarshalJSON()
	if err != nil {
		data = fmt.Appendf(nil, `{"amount":"%v","currency":null}`, a)
	}
	w.Write(data)
}

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is an object of two strings.
func (Amount) JSONSchemaAlias() any { return schemaWith[string]() }

func schemaWith[N string | int64 | float64]() any {
	return struct {
		Amount   N      `json:"amount"`
		Currency string `json:"currency"`
	}{}
}

// UnmarshalParam is for gin and echo. It reads a form, query or path value, as [Amount.UnmarshalText] does.
func (a *Amount) UnmarshalParam(param string) error { return a.UnmarshalText(input.BorrowBytes(param)) }

// ScanRedis is for go-redis. It reads a field of a hash: the binary form, which is what go-redis writes, or text.
func (a *Amount) ScanRedis(stored string) error {
	if isBinary := len(stored) == binarySize && strings.Contains(stored, "\x00"); isBinary {
		return a.UnmarshalBinary([]byte(stored))
	}
	return a.UnmarshalText(input.BorrowBytes(stored))
}

// UnmarshalYAML is for YAML decoders. It reads text, or a mapping as [Amount.UnmarshalJSON] reads an object.
func (a *Amount) UnmarshalYAML(unmarshal func(any) error) error {
	return a.unmarshalYAML(unmarshal, unstatedUnit)
}

func (a *Amount) unmarshalYAML(unmarshal func(any) error, u unit) error {
	var node codec.YAML
	if err := node.UnmarshalYAML(unmarshal); err != nil {
		return err
	}
	if !node.IsMapping {
		return node.Into(a)
	}
	var members map[string]codec.YAML
	if err := unmarshal(&members); err != nil {
		return fmt.Errorf("%w: %w", dec128.ErrSyntax, err)
	}
	var o object
	for name, value := range members {
		o.add(name, yamlMember{value})
	}
	read, err := o.amount(u)
	return codec.Set(a, read, err)
}

type yamlMember struct{ codec.YAML }

func (m yamlMember) readNumber(n *dec128.NullDecimal) (isBare bool, err error) {
	return m.IsBare, m.Into(n)
}

func (m yamlMember) readCurrency(c *Currency) error { return m.Into(c) }

// UnmarshalXML is for encoding/xml. It reads an element's text as [Amount.UnmarshalText] does. It returns
// [dec128.ErrSyntax] for one that has its content in other elements or in attributes, which would otherwise count as
// empty.
func (a *Amount) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(a, decoder, start)
}

// UnmarshalCBOR is for fxamacker/cbor. It reads the binary form, text or null. It refuses a map, which would otherwise
// leave the zero Amount and no error.
func (a *Amount) UnmarshalCBOR(item []byte) error { return codec.ReadCBOR(a, item) }
