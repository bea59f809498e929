package money

import (
	"database/sql/driver"
	"encoding/xml"
	"io"
	"strconv"

	"github.com/decimal/decimal/internal/input"
)

// A Currency is stored as its letters in every format: numbers are shared, and tables change.

// MarshalText returns what [Currency.String] returns. Like every encoder, it returns [dec128.ErrInvalid] for
// the currency of a [Context]'s failed amount, and for no other.
func (c Currency) MarshalText() ([]byte, error) {
	if err := c.check(); err != nil {
		return nil, err
	}
	return []byte(c.String()), nil
}

// UnmarshalText reads a code as [ParseCurrency] does, with the spaces of a CHAR column around it, and blank text as the zero Currency.
func (c *Currency) UnmarshalText(text []byte) error {
	return unmarshalText(c, text, parsePaddedCurrency)
}

// MarshalBinary is [Currency.MarshalText]. Package gob uses it.
func (c Currency) MarshalBinary() ([]byte, error) { return c.MarshalText() }

// UnmarshalBinary is [Currency.UnmarshalText].
func (c *Currency) UnmarshalBinary(data []byte) error { return c.UnmarshalText(data) }

// MarshalBSONValue writes a string, or null for the zero Currency.
func (c Currency) MarshalBSONValue() (typ byte, data []byte, err error) {
	if err := c.check(); err != nil {
		return 0, nil, err
	}
	return textToBSON(c.String())
}

// UnmarshalBSONValue reads a string or null.
func (c *Currency) UnmarshalBSONValue(typ byte, data []byte) error { return textFromBSON(c, typ, data) }

// Value returns text for a database driver, or NULL for the zero Currency.
func (c Currency) Value() (driver.Value, error) {
	if err := c.check(); err != nil {
		return nil, err
	}
	return textToSQL(c.String())
}

// Scan reads text, a JSON column, NULL or a Currency.
func (c *Currency) Scan(value any) error { return scanColumn(c, value) }

// GormDataType gives an untagged field a text column.
func (Currency) GormDataType() string { return "string" }

// UnmarshalMapstructure reads text, nil or a Currency, for mapstructure 2.5 and viper.
func (c *Currency) UnmarshalMapstructure(value any) error { return scanText(c, value) }

// JSONSchemaAlias tells invopop/jsonschema that the JSON is a string.
func (Currency) JSONSchemaAlias() any { return "" }

// UnmarshalParam is [Currency.UnmarshalText], for gin and echo.
func (c *Currency) UnmarshalParam(param string) error {
	return c.UnmarshalText(input.BorrowBytes(param))
}

// UnmarshalGQL reads text, nil or a Currency, for gqlgen.
func (c *Currency) UnmarshalGQL(value any) error { return scanText(c, value) }

// MarshalGQL writes a string, for gqlgen.
func (c Currency) MarshalGQL(w io.Writer) { io.WriteString(w, strconv.Quote(c.String())) }

// UnmarshalYAML reads text, and refuses a mapping, which would otherwise leave the zero value and no error.
func (c *Currency) UnmarshalYAML(unmarshal func(any) error) error { return textFromYAML(c, unmarshal) }

// UnmarshalXML reads an element's text, and refuses what [Amount.UnmarshalXML] refuses.
func (c *Currency) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return textFromXML(c, decoder, start)
}

func parsePaddedCurrency(code string) (Currency, error) { return ParseCurrency(input.TrimSpace(code)) }
