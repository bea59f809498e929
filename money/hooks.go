package money

import (
	"encoding"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/input"
)

// Other libraries look for these methods by name, as they do for those of a Decimal.

// UnmarshalTOML is for BurntSushi/toml. It reads text as [Amount.UnmarshalText] does, or a table with the members
// "amount" and "currency". It reads the first as [dec128.Decimal.UnmarshalTOML] does.
func (a *Amount) UnmarshalTOML(value any) error {
	object, isObject := value.(map[string]any)
	if !isObject {
		return scanText(a, value)
	}
	var m members
	for name, member := range object {
		switch strings.ToLower(name) {
		case numberName:
			m.readNumber(func(d *dec128.NullDecimal) error { return d.UnmarshalTOML(member) })
		case currencyName:
			m.readCurrency(func(c *Currency) error { return scanText(c, member) })
		}
	}
	read, err := m.amount()
	return codec.Set(a, read, err)
}

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads an Amount, or what [Amount.UnmarshalTOML] reads.
func (a *Amount) UnmarshalMapstructure(value any) error { return a.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It reads a literal or a variable, as [Amount.UnmarshalTOML] does.
func (a *Amount) UnmarshalGQL(value any) error { return a.UnmarshalTOML(value) }

// MarshalGQL is for gqlgen. It writes what [Amount.MarshalJSON] returns. gqlgen takes no error, so where MarshalJSON
// fails it writes a null currency, which no reader accepts.
func (a Amount) MarshalGQL(w io.Writer) {
	data, err := a.MarshalJSON()
	if err != nil {
		data = fmt.Appendf(nil, `{"amount":"%v","currency":null}`, a)
	}
	w.Write(data)
}

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is an object of two strings.
func (Amount) JSONSchemaAlias() any {
	return struct {
		Amount   string `json:"amount"`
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

// UnmarshalYAML is for YAML decoders. It reads text, or a mapping with the members "amount" and "currency". Without
// this method, a mapping would leave the zero Amount and no error.
func (a *Amount) UnmarshalYAML(unmarshal func(any) error) error {
	var text string
	if unmarshal(&text) == nil {
		return a.UnmarshalText(input.BorrowBytes(text))
	}
	var mapping struct{ Amount, Currency string } // as text, a bare number keeps its digits
	if err := unmarshal(&mapping); err != nil {
		return fmt.Errorf("%w: %v", errLayout, err)
	}
	return a.UnmarshalTOML(map[string]any{numberName: mapping.Amount, currencyName: mapping.Currency})
}

func textFromYAML(target encoding.TextUnmarshaler, unmarshal func(any) error) error {
	var text string
	if err := unmarshal(&text); err != nil {
		return fmt.Errorf("%w: a %T is written as text: %v", dec128.ErrSyntax, target, err)
	}
	return target.UnmarshalText(input.BorrowBytes(text))
}

// UnmarshalXML is for encoding/xml. It reads an element's text as [Amount.UnmarshalText] does. It returns
// [dec128.ErrSyntax] for one that has its content in other elements or in attributes, which would otherwise count as
// empty.
func (a *Amount) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return textFromXML(a, decoder, start)
}

// textFromXML stops at the first token that it cannot take, so that a huge element is not held whole.
func textFromXML(target encoding.TextUnmarshaler, decoder *xml.Decoder, start xml.StartElement) error {
	notText := func() error {
		return fmt.Errorf("%w: a %T is written as the text of <%s>, and not in other elements or attributes", dec128.ErrSyntax, target, start.Name.Local)
	}
	isContent := func(attribute xml.Attr) bool { return attribute.Name.Space == "" && attribute.Name.Local != "xmlns" }
	var text []byte
	for first := decoder.InputOffset(); decoder.InputOffset()-first <= input.MaxLength; {
		token, err := decoder.Token()
		if err != nil {
			return fmt.Errorf("%w: %w", dec128.ErrSyntax, err)
		}
		switch token := token.(type) {
		case xml.CharData:
			text = append(text, token...)
		case xml.StartElement:
			return notText()
		case xml.EndElement:
			if input.IsBlank(input.Borrow(text)) && slices.ContainsFunc(start.Attr, isContent) {
				return notText()
			}
			return target.UnmarshalText(text)
		}
	}
	return fmt.Errorf("reading <%s>: %w", start.Name.Local, errTooLong)
}
