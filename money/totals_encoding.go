package money

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"iter"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// MarshalText is for text encoders, such as XML and YAML. It returns what [Totals.String] returns. The error is
// always nil.
func (t Totals) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText is for text encoders, such as XML and YAML. It replaces the sums with those in the text. It has the
// errors of [Parse], whose limit of 1 MiB holds for the whole text.
func (t *Totals) UnmarshalText(text []byte) error { return unmarshalText(t, text, parseTotals) }

func parseTotals(text string) (Totals, error) {
	return totalsOf(bytes.SplitSeq(codec.BorrowBytes(text), []byte(", ")), (*Amount).UnmarshalText)
}

// totalsOf returns the totals of some encoded amounts.
func totalsOf[Bytes ~[]byte](amounts iter.Seq[Bytes], decode func(*Amount, []byte) error) (Totals, error) {
	var t Totals
	for data := range amounts {
		var a Amount
		if err := decode(&a, data); err != nil {
			return Totals{}, err
		}
		if err := t.Add(a); err != nil {
			return Totals{}, err
		}
	}
	return t, nil
}

// MarshalJSON is for encoding/json. It writes an array of amounts.
func (t Totals) MarshalJSON() ([]byte, error) {
	return json.Marshal(slices.AppendSeq([]Amount{}, t.All()))
}

// UnmarshalJSON is for encoding/json. It replaces the sums with those of an array of amounts, or with none for null.
func (t *Totals) UnmarshalJSON(data []byte) error {
	if len(data) > codec.MaxLength {
		return dec128.NewParseError(codec.Borrow(data), codec.ErrTooLong)
	}
	var amounts []json.RawMessage
	if err := json.Unmarshal(data, &amounts); err != nil {
		return dec128.NewParseError(codec.Borrow(data), fmt.Errorf("%w: totals are an array of amounts", dec128.ErrSyntax))
	}
	read, err := totalsOf(slices.Values(amounts), (*Amount).UnmarshalJSON)
	return codec.Set(t, read, err)
}

// MarshalBinary is for gob and other binary encoders. It is the same as [Totals.MarshalText].
func (t Totals) MarshalBinary() ([]byte, error) { return t.MarshalText() }

// UnmarshalBinary is for gob and other binary encoders. It is the same as [Totals.UnmarshalText].
func (t *Totals) UnmarshalBinary(data []byte) error { return t.UnmarshalText(data) }

// MarshalBSONValue is for the MongoDB driver v2. It writes the text as a string, or null if there is none.
func (t Totals) MarshalBSONValue() (typ byte, data []byte, err error) {
	return codec.WriteBSONText(t.String())
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads what [Totals.MarshalBSONValue] writes.
func (t *Totals) UnmarshalBSONValue(typ byte, data []byte) error {
	return codec.ReadBSONText(t, typ, data)
}

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads text, nil or Totals.
func (t *Totals) UnmarshalMapstructure(value any) error { return scanText(t, value) }

// UnmarshalParam is for gin and echo. It reads a form, query or path value, as [Totals.UnmarshalText] does.
func (t *Totals) UnmarshalParam(param string) error { return t.UnmarshalText(codec.BorrowBytes(param)) }

// UnmarshalYAML is for YAML decoders. It reads text, and refuses a mapping, which would otherwise leave the zero
// value and no error.
func (t *Totals) UnmarshalYAML(unmarshal func(any) error) error { return codec.ReadYAML(t, unmarshal) }

// UnmarshalXML is for encoding/xml. It reads an element's text, and refuses what [Amount.UnmarshalXML] refuses.
func (t *Totals) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(t, decoder, start)
}

// UnmarshalCBOR is for fxamacker/cbor. It reads bytes, text or null, and refuses a map.
func (t *Totals) UnmarshalCBOR(item []byte) error { return codec.ReadCBOR(t, item) }

// IsZero is for the tags omitempty and omitzero. It reports whether t has no currency at all, not even one whose sum is zero.
func (t Totals) IsZero() bool { return t.first[0].currency.isNone() }
