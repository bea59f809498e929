package money

import (
	"database/sql/driver"
	"encoding/xml"
)

// A Rate is stored as its text in every format.

// MarshalText returns what [Rate.String] returns. The error is always nil.
func (r Rate) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText reads text as [ParseRate] does, and blank text as the zero Rate.
func (r *Rate) UnmarshalText(text []byte) error { return unmarshalText(r, text, ParseRate) }

// MarshalBinary is [Rate.MarshalText]. Package gob uses it.
func (r Rate) MarshalBinary() ([]byte, error) { return r.MarshalText() }

// UnmarshalBinary is [Rate.UnmarshalText].
func (r *Rate) UnmarshalBinary(data []byte) error { return r.UnmarshalText(data) }

// MarshalBSONValue writes a string, or null for the zero Rate.
func (r Rate) MarshalBSONValue() (typ byte, data []byte, err error) { return textToBSON(r.String()) }

// UnmarshalBSONValue reads a string or null.
func (r *Rate) UnmarshalBSONValue(typ byte, data []byte) error { return textFromBSON(r, typ, data) }

// Value returns text for a database driver, or NULL for the zero Rate.
func (r Rate) Value() (driver.Value, error) { return textToSQL(r.String()) }

// Scan reads text, a JSON column, NULL or a Rate.
func (r *Rate) Scan(value any) error { return scanColumn(r, value) }

// GormDataType gives an untagged field a text column.
func (Rate) GormDataType() string { return "string" }

// UnmarshalMapstructure reads text, nil or a Rate, for mapstructure 2.5 and viper.
func (r *Rate) UnmarshalMapstructure(value any) error { return scanText(r, value) }

// JSONSchemaAlias tells invopop/jsonschema that the JSON is a string.
func (Rate) JSONSchemaAlias() any { return "" }

// UnmarshalYAML reads text, and refuses a mapping, which would otherwise leave the zero value and no error.
func (r *Rate) UnmarshalYAML(unmarshal func(any) error) error { return textFromYAML(r, unmarshal) }

// UnmarshalXML reads an element's text, and refuses what [Amount.UnmarshalXML] refuses.
func (r *Rate) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return textFromXML(r, decoder, start)
}
