package money

import (
	"database/sql/driver"
	"encoding/xml"

	"github.com/decimal/decimal/internal/codec"
)

// A Rate is stored as its text in every format.

// MarshalText is for text encoders, such as XML and YAML. It returns what [Rate.String] returns. The error is always
// nil.
func (r Rate) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText is for text encoders, such as XML and YAML. It reads text as [ParseRate] does, and blank text as the
// zero Rate.
func (r *Rate) UnmarshalText(text []byte) error { return unmarshalText(r, text, ParseRate) }

// MarshalBinary is for gob and other binary encoders. It is the same as [Rate.MarshalText].
func (r Rate) MarshalBinary() ([]byte, error) { return r.MarshalText() }

// UnmarshalBinary is for gob and other binary encoders. It is the same as [Rate.UnmarshalText].
func (r *Rate) UnmarshalBinary(data []byte) error { return r.UnmarshalText(data) }

// MarshalBSONValue is for the MongoDB driver v2. It writes a string, or null for the zero Rate.
func (r Rate) MarshalBSONValue() (typ byte, data []byte, err error) {
	return codec.WriteBSONText(r.String())
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a string or null.
func (r *Rate) UnmarshalBSONValue(typ byte, data []byte) error {
	return codec.ReadBSONText(r, typ, data)
}

// Value is for database/sql. It returns text, or NULL for the zero Rate.
func (r Rate) Value() (driver.Value, error) { return textToSQL(r.String()) }

// Scan is for database/sql. It reads text, a JSON column, NULL or a Rate.
func (r *Rate) Scan(value any) error { return scanColumn(r, value) }

// GormDataType is for GORM. It gives an untagged field a text column.
func (Rate) GormDataType() string { return "string" }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads text, nil or a Rate.
func (r *Rate) UnmarshalMapstructure(value any) error { return scanText(r, value) }

// UnmarshalParam is for gin and echo. It reads a form, query or path value, as [Rate.UnmarshalText] does.
func (r *Rate) UnmarshalParam(param string) error { return r.UnmarshalText(codec.BorrowBytes(param)) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a string.
func (Rate) JSONSchemaAlias() any { return "" }

// UnmarshalYAML is for YAML decoders. It reads text, and refuses a mapping, which would otherwise leave the zero
// value and no error.
func (r *Rate) UnmarshalYAML(unmarshal func(any) error) error { return codec.ReadYAML(r, unmarshal) }

// UnmarshalXML is for encoding/xml. It reads an element's text, and refuses what [Amount.UnmarshalXML] refuses.
func (r *Rate) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(r, decoder, start)
}

// UnmarshalCBOR is for fxamacker/cbor. It reads bytes, text or null, and refuses a map.
func (r *Rate) UnmarshalCBOR(item []byte) error { return codec.ReadCBOR(r, item) }

// IsZero is for the tags omitempty and omitzero. It reports whether r is the zero Rate.
func (r Rate) IsZero() bool { return r.base.isNone() }
