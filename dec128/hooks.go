package dec128

import (
	"encoding/xml"
	"fmt"
	"io"
	"reflect"
	"strconv"
	"strings"

	"github.com/decimal/decimal/internal/codec"
)

// Other libraries look for these methods by name, so none needs an import. Rounded repeats
// each decoder, or it would inherit the exact one. Every type repeats the two for gqlgen,
// which does not see promoted methods.

// UnmarshalTOML is for BurntSushi/toml. It reads text as [ParseExact] does, an integer, or a float. A float is read
// as its shortest text. If that has more than 15 digits, they may not be the ones that were written, and it returns
// [ErrInexact]: quote such a number.
func (d *Decimal) UnmarshalTOML(value any) error { return d.set(fromUntyped(value, errUnfit)) }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads what [Decimal.UnmarshalTOML] reads, and the
// number types that [Decimal.Scan] knows.
func (d *Decimal) UnmarshalMapstructure(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It reads a literal or a variable, as [Decimal.UnmarshalTOML] does.
func (d *Decimal) UnmarshalGQL(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalParam is for gin and echo. It reads a form, query or path value, as [ParseExact] does. It may be in double
// quotes.
func (d *Decimal) UnmarshalParam(param string) error {
	return d.set(parse(codec.ParamText(param), errUnfit))
}

// UnmarshalYAML is for YAML decoders. It reads a number as it was written, with quotes or without, as [ParseExact]
// does. It refuses a mapping, which would otherwise leave d as it is.
func (d *Decimal) UnmarshalYAML(unmarshal func(any) error) error { return codec.ReadYAML(d, unmarshal) }

// UnmarshalCBOR is for fxamacker/cbor. It reads the binary form or text. It refuses null and a map, which would
// otherwise leave d as it is.
func (d *Decimal) UnmarshalCBOR(item []byte) error { return readNonNullCBOR(d, item) }

// ScanRedis is for go-redis. It reads a field of a hash: the binary form, which is what go-redis writes, or text as
// [ParseExact] does.
func (d *Decimal) ScanRedis(stored string) error { return d.scanRedis(stored, errUnfit) }

// MarshalGQL is for gqlgen. It writes what [Decimal.MarshalJSON] returns.
func (d Decimal) MarshalGQL(w io.Writer) { codec.WriteJSON(w, d) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a string.
func (Decimal) JSONSchemaAlias() any { return "" }

// UnmarshalGQL is for gqlgen. It is the same as [Decimal.UnmarshalGQL].
func (n *Number) UnmarshalGQL(value any) error { return n.Decimal.UnmarshalGQL(value) }

// MarshalGQL is for gqlgen. It writes a bare number.
func (n Number) MarshalGQL(w io.Writer) { codec.WriteJSON(w, n) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a number.
func (Number) JSONSchemaAlias() any { return 0.0 }

// UnmarshalTOML is for BurntSushi/toml. It is like [Decimal.UnmarshalTOML], but rounds. It too refuses a float of
// more than 15 digits.
func (r *Rounded) UnmarshalTOML(value any) error { return r.set(fromUntyped(value, nil)) }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It is like [Decimal.UnmarshalMapstructure], but rounds.
func (r *Rounded) UnmarshalMapstructure(value any) error { return r.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It is like [Decimal.UnmarshalGQL], but rounds.
func (r *Rounded) UnmarshalGQL(value any) error { return r.UnmarshalTOML(value) }

// UnmarshalParam is for gin and echo. It is like [Decimal.UnmarshalParam], but rounds.
func (r *Rounded) UnmarshalParam(param string) error { return r.set(Parse(codec.ParamText(param))) }

// UnmarshalYAML is for YAML decoders. It is like [Decimal.UnmarshalYAML], but rounds.
func (r *Rounded) UnmarshalYAML(unmarshal func(any) error) error { return codec.ReadYAML(r, unmarshal) }

// UnmarshalCBOR is for fxamacker/cbor. It is like [Decimal.UnmarshalCBOR], but rounds.
func (r *Rounded) UnmarshalCBOR(item []byte) error { return readNonNullCBOR(r, item) }

// ScanRedis is for go-redis. It is like [Decimal.ScanRedis], but rounds.
func (r *Rounded) ScanRedis(stored string) error { return r.scanRedis(stored, nil) }

// MarshalGQL is for gqlgen. It is the same as [Decimal.MarshalGQL].
func (r Rounded) MarshalGQL(w io.Writer) { codec.WriteJSON(w, r) }

// UnmarshalTOML is for BurntSushi/toml. It reads a number, or nil or blank text as missing.
func (n *NullDecimal) UnmarshalTOML(value any) error {
	value = codec.Basic(value)
	if text, isText := value.(string); isText {
		return n.UnmarshalText(codec.BorrowBytes(text))
	}
	return n.set(value == nil, func(d *Decimal) error { return d.UnmarshalTOML(value) })
}

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads a number, or as missing nil, blank text and a
// wrapper that is not Valid.
func (n *NullDecimal) UnmarshalMapstructure(value any) error { return n.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It reads a number, or null or blank text as missing.
func (n *NullDecimal) UnmarshalGQL(value any) error { return n.UnmarshalTOML(value) }

// UnmarshalParam is for gin and echo. It reads a number, or an empty field or the word null as missing.
func (n *NullDecimal) UnmarshalParam(param string) error {
	return n.set(codec.IsMissingParam(param), func(d *Decimal) error { return d.UnmarshalParam(param) })
}

// UnmarshalYAML is for YAML decoders. It reads a number, or blank text as missing.
func (n *NullDecimal) UnmarshalYAML(unmarshal func(any) error) error {
	return codec.ReadYAML(n, unmarshal)
}

// UnmarshalCBOR is for fxamacker/cbor. It reads a number, or null or an empty string as missing.
func (n *NullDecimal) UnmarshalCBOR(item []byte) error { return codec.ReadCBOR(n, item) }

// UnmarshalXML is for encoding/xml. It reads a number, or an empty element as missing. It returns [ErrSyntax] for one
// that has its content in other elements or in attributes.
func (n *NullDecimal) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(n, decoder, start)
}

// ScanRedis is for go-redis. It reads a number, or an empty or blank field as missing.
func (n *NullDecimal) ScanRedis(stored string) error {
	return n.set(codec.IsBlank(stored), func(d *Decimal) error { return d.ScanRedis(stored) })
}

// MarshalGQL is for gqlgen. It writes a string or null.
func (n NullDecimal) MarshalGQL(w io.Writer) { codec.WriteJSON(w, n) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a string. Only the field's tag
// jsonschema:"nullable" can add that it may be null.
func (NullDecimal) JSONSchemaAlias() any { return "" }

// UnmarshalGQL is for gqlgen. It is the same as [NullDecimal.UnmarshalGQL].
func (n *NullNumber) UnmarshalGQL(value any) error { return n.NullDecimal.UnmarshalGQL(value) }

// MarshalGQL is for gqlgen. It writes a bare number or null.
func (n NullNumber) MarshalGQL(w io.Writer) { codec.WriteJSON(w, n) }

// JSONSchemaAlias is for invopop/jsonschema. It is like [NullDecimal.JSONSchemaAlias], for a number.
func (NullNumber) JSONSchemaAlias() any { return 0.0 }

func (d *Decimal) scanRedis(stored string, ifInexact error) error {
	// The flags begin with a zero byte, which no text of a number has.
	if isBinary := len(stored) == binarySize && stored[12] == 0; isBinary {
		return d.UnmarshalBinary([]byte(stored))
	}
	return d.set(parse(stored, ifInexact))
}

func readNonNullCBOR(target codec.Decoder, item []byte) error {
	if codec.IsCBORNull(item) {
		return errNull
	}
	return codec.ReadCBOR(target, item)
}

// fromUntyped reads what a decoder made of a document before it knew the target.
func fromUntyped(value any, ifInexact error) (Decimal, error) {
	switch v := codec.Basic(value).(type) {
	case string:
		return parse(v, ifInexact)
	case float64:
		return fromWrittenFloat(v, 64, ifInexact)
	case float32:
		return fromWrittenFloat(float64(v), 32, ifInexact)
	default:
		if codec.EmbedsAndAdds(reflect.TypeOf(v)) {
			return Decimal{}, fmt.Errorf("%w: a %T holds more than a number", ErrInvalid, v)
		}
		return fromSQL(v, ifInexact)
	}
}

// floatDigits is the most digits that every float64 gives back as they were written.
const floatDigits = 15

func fromWrittenFloat(f float64, bitSize int, ifInexact error) (Decimal, error) {
	if _, err := fromFloat(f, bitSize); err != nil {
		return Decimal{}, err
	}
	text := strconv.FormatFloat(f, 'e', -1, bitSize)
	if mantissa, _, _ := strings.Cut(strings.TrimPrefix(text, "-"), "e"); len(mantissa) > floatDigits+len(".") {
		return Decimal{}, fmt.Errorf("%w: the number was read as the float %s, which is sure of only %d digits; quote it",
			ErrInexact, strconv.FormatFloat(f, 'f', -1, bitSize), floatDigits)
	}
	return parse(text, ifInexact)
}
