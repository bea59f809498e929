package decimal

import (
	"io"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/input"
)

// shopspring has none of these methods, which other libraries look for by name. They read and
// fail as those of package dec128 do, but take text and bytes as this package does.

// UnmarshalTOML is for BurntSushi/toml. It reads a value, as [dec128.Decimal.UnmarshalTOML] does.
func (d *Decimal) UnmarshalTOML(value any) (err error) {
	if auditing {
		if f, isFloat := value.(float64); isFloat && audit.Operation() == "UnmarshalTOML" {
			defer func() { d.auditTOML(f, err) }()
		}
	}
	value = codec.Basic(value)
	if text, isText := value.(string); isText {
		return d.set(NewFromString(text))
	}
	return (*dec128.Decimal)(d).UnmarshalTOML(value)
}

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads a value, as
// [dec128.Decimal.UnmarshalMapstructure] does.
func (d *Decimal) UnmarshalMapstructure(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It reads a literal or a variable, as [dec128.Decimal.UnmarshalGQL] does.
func (d *Decimal) UnmarshalGQL(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalParam is for gin and echo. It reads a form, query or path value. It may be in double quotes.
func (d *Decimal) UnmarshalParam(param string) (err error) {
	if auditing {
		defer func() { auditParam(param, err) }()
	}
	return d.set(NewFromString(codec.ParamText(param)))
}

// ScanRedis is for go-redis. It reads a field of a hash: the binary form, which is what go-redis writes, or text.
func (d *Decimal) ScanRedis(stored string) error {
	// An exponent within ±2^24 begins with one of these bytes, and text with neither.
	if isBinary := stored != "" && (stored[0] == 0x00 || stored[0] == 0xff); isBinary {
		return d.UnmarshalBinary(input.BorrowBytes(stored))
	}
	return d.set(NewFromString(stored))
}

// MarshalGQL is for gqlgen. It writes what [Decimal.MarshalJSON] returns.
func (d Decimal) MarshalGQL(w io.Writer) { codec.WriteJSON(w, d) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a string, or a number with
// [MarshalJSONWithoutQuotes].
func (Decimal) JSONSchemaAlias() any {
	if MarshalJSONWithoutQuotes {
		return 0.0
	}
	return ""
}

// UnmarshalTOML is for BurntSushi/toml. It reads a number, or nil or empty text as missing.
func (d *NullDecimal) UnmarshalTOML(value any) error {
	value = codec.Basic(value)
	return d.decode(value == nil || value == "", func() error { return d.Decimal.UnmarshalTOML(value) })
}

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads a number, or as missing nil, empty text and a
// wrapper that is not Valid.
func (d *NullDecimal) UnmarshalMapstructure(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It reads a number, or null or empty text as missing.
func (d *NullDecimal) UnmarshalGQL(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalParam is for gin and echo. It reads a number, or an empty field or the word null as missing.
func (d *NullDecimal) UnmarshalParam(param string) error {
	return d.decode(codec.IsMissingParam(param), func() error { return d.Decimal.UnmarshalParam(param) })
}

// ScanRedis is for go-redis. It reads a number, or an empty field as missing.
func (d *NullDecimal) ScanRedis(stored string) error {
	return d.decode(stored == "", func() error { return d.Decimal.ScanRedis(stored) })
}

// MarshalGQL is for gqlgen. It writes what [NullDecimal.MarshalJSON] returns.
func (d NullDecimal) MarshalGQL(w io.Writer) { codec.WriteJSON(w, d) }

// JSONSchemaAlias is for invopop/jsonschema. It is the same as [Decimal.JSONSchemaAlias].
func (d NullDecimal) JSONSchemaAlias() any { return d.Decimal.JSONSchemaAlias() }
