package money

import (
	"database/sql/driver"
	"encoding/xml"
	"io"
	"strconv"

	"github.com/decimal/decimal/internal/codec"
)

// A Currency is stored as its letters in every format: numbers are shared, and tables change.

// MarshalText is for text encoders, such as XML and YAML. It returns what [Currency.String] returns. Like every
// encoder, it returns [dec128.ErrInvalid] for the currency of a [Context]'s failed amount, and for no other.
func (c Currency) MarshalText() ([]byte, error) {
	if err := c.check(); err != nil {
		return nil, err
	}
	return []byte(c.String()), nil
}

// UnmarshalText is for text encoders, such as XML and YAML. It reads a code as [ParseCurrency] does, with the spaces
// of a CHAR column around it, and blank text as the zero Currency.
func (c *Currency) UnmarshalText(text []byte) error {
	return unmarshalText(c, text, parsePaddedCurrency)
}

func parsePaddedCurrency(code string) (Currency, error) { return ParseCurrency(codec.TrimSpace(code)) }

// MarshalBinary is for gob and other binary encoders. It is the same as [Currency.MarshalText].
func (c Currency) MarshalBinary() ([]byte, error) { return c.MarshalText() }

// UnmarshalBinary is for gob and other binary encoders. It is the same as [Currency.UnmarshalText].
func (c *Currency) UnmarshalBinary(data []byte) error { return c.UnmarshalText(data) }

// MarshalBSONValue is for the MongoDB driver v2. It writes a string, or null for the zero Currency.
func (c Currency) MarshalBSONValue() (typ byte, data []byte, err error) {
	if err := c.check(); err != nil {
		return 0, nil, err
	}
	return codec.WriteBSONText(c.String())
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a string or null.
func (c *Currency) UnmarshalBSONValue(typ byte, data []byte) error {
	return codec.ReadBSONText(c, typ, data)
}

// Value is for database/sql. It returns text, or NULL for the zero Currency.
func (c Currency) Value() (driver.Value, error) {
	if err := c.check(); err != nil {
		return nil, err
	}
	return textToSQL(c.String())
}

// Scan is for database/sql. It reads text, a JSON column, NULL or a Currency.
func (c *Currency) Scan(value any) error { return scanColumn(c, value) }

// GormDataType is for GORM. It gives an untagged field a text column.
func (Currency) GormDataType() string { return "string" }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads text, nil or a Currency.
func (c *Currency) UnmarshalMapstructure(value any) error { return scanText(c, value) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a string.
func (Currency) JSONSchemaAlias() any { return "" }

// UnmarshalParam is for gin and echo. It is the same as [Currency.UnmarshalText].
func (c *Currency) UnmarshalParam(param string) error {
	return c.UnmarshalText(codec.BorrowBytes(param))
}

// UnmarshalGQL is for gqlgen. It reads text, nil or a Currency.
func (c *Currency) UnmarshalGQL(value any) error { return scanText(c, value) }

// MarshalGQL is for gqlgen. It writes a string.
func (c Currency) MarshalGQL(w io.Writer) { io.WriteString(w, strconv.Quote(c.String())) }

// UnmarshalYAML is for YAML decoders. It reads text, and refuses a mapping, which would otherwise leave the zero
// value and no error.
func (c *Currency) UnmarshalYAML(unmarshal func(any) error) error {
	return codec.ReadYAML(c, unmarshal)
}

// UnmarshalXML is for encoding/xml. It reads an element's text, and refuses what [Amount.UnmarshalXML] refuses.
func (c *Currency) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(c, decoder, start)
}

// UnmarshalCBOR is for fxamacker/cbor. It reads bytes, text or null, and refuses a map.
func (c *Currency) UnmarshalCBOR(item []byte) error { return codec.ReadCBOR(c, item) }

// IsZero is for the tags omitempty and omitzero. It reports whether c is no currency.
func (c Currency) IsZero() bool { return c == Currency{} }
