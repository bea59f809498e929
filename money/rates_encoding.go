package money

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// String returns text such as "via EUR: EUR/JPY 162.40, EUR/USD 1.0850", in order of code, and "" for the zero Rates.
func (t Rates) String() string {
	if t.via().isNone() {
		return ""
	}
	var texts []string
	for _, r := range t.byPair {
		texts = append(texts, " "+r.String())
	}
	slices.Sort(texts)
	return "via " + t.via().String() + ":" + strings.Join(texts, ",")
}

func parseRates(text string) (Rates, error) {
	head, list, hasList := strings.Cut(text, ":")
	word, code := cutFirstWord(codec.TrimSpace(head))
	if !hasList || word != "via" {
		return Rates{}, dec128.NewParseError(text, fmt.Errorf(`%w: rates are written as "via EUR: EUR/JPY 162.40, EUR/USD 1.0850"`, dec128.ErrSyntax))
	}
	via, err := ParseCurrency(code)
	if err != nil {
		return Rates{}, err
	}
	if codec.IsBlank(list) {
		return NewRates(via)
	}
	var rates []Rate
	for item := range strings.SplitSeq(list, ",") {
		r, err := ParseRate(item)
		if err != nil {
			return Rates{}, err
		}
		rates = append(rates, r)
	}
	return NewRates(via, rates...)
}

// MarshalText is for encoding/json and text encoders, such as XML and YAML. It returns what [Rates.String] returns. The
// error is always nil.
func (t Rates) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText is for encoding/json and text encoders, such as XML and YAML. It reads what [Rates.String] returns, with
// the errors of [ParseRate] and [NewRates].
func (t *Rates) UnmarshalText(text []byte) error { return unmarshalText(t, text, parseRates) }

// MarshalBinary is for gob and other binary encoders. It is the same as [Rates.MarshalText].
func (t Rates) MarshalBinary() ([]byte, error) { return t.MarshalText() }

// UnmarshalBinary is for gob and other binary encoders. It is the same as [Rates.UnmarshalText].
func (t *Rates) UnmarshalBinary(data []byte) error { return t.UnmarshalText(data) }

// MarshalBSONValue is for the MongoDB driver v2. It writes a string, or null for the zero Rates.
func (t Rates) MarshalBSONValue() (typ byte, data []byte, err error) {
	return codec.WriteBSONText(t.String())
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a string or null.
func (t *Rates) UnmarshalBSONValue(typ byte, data []byte) error {
	return codec.ReadBSONText(t, typ, data)
}

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads text, nil or a Rates.
func (t *Rates) UnmarshalMapstructure(value any) error { return scanText(t, value) }

// UnmarshalParam is for gin and echo. It reads a form, query or path value, as [Rates.UnmarshalText] does.
func (t *Rates) UnmarshalParam(param string) error { return t.UnmarshalText(codec.BorrowBytes(param)) }

// UnmarshalYAML is for YAML decoders. It reads text, and refuses a mapping, which would otherwise leave the zero
// value and no error.
func (t *Rates) UnmarshalYAML(unmarshal func(any) error) error { return codec.ReadYAML(t, unmarshal) }

// UnmarshalXML is for encoding/xml. It reads an element's text, and refuses what [Amount.UnmarshalXML] refuses.
func (t *Rates) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(t, decoder, start)
}

// UnmarshalCBOR is for fxamacker/cbor. It reads bytes, text or null, and refuses a map.
func (t *Rates) UnmarshalCBOR(item []byte) error { return codec.ReadCBOR(t, item) }

// IsZero is for the tags omitempty and omitzero. It reports whether t is the zero Rates.
func (t Rates) IsZero() bool { return t.via().isNone() }
