package locale

import (
	"github.com/decimal/decimal/internal/codec"
)

// A guard makes encoders refuse a defined type. The alias keeps the embedded field unexported.
type guard = codec.Guard

// Only defined types call its methods, so staticcheck would take the field for unused.
var _ guard = Locale{}.guard

// A Locale is stored as its tag in every format.

// MarshalText is for text encoders, such as XML and YAML. It returns what [Locale.String] returns. The error is
// always nil.
func (l Locale) MarshalText() ([]byte, error) { return []byte(l.String()), nil }

// UnmarshalText is for text encoders, such as XML and YAML. It reads a tag as [Lookup] does, and leaves l as it was
// if that fails.
func (l *Locale) UnmarshalText(text []byte) error {
	found, err := Lookup(string(text[:min(len(text), maxTagLength+1)])) // enough to refuse
	return codec.Set(l, found, err)
}

// MarshalBinary is for gob and other binary encoders. It is the same as [Locale.MarshalText].
func (l Locale) MarshalBinary() ([]byte, error) { return l.MarshalText() }

// UnmarshalBinary is for gob and other binary encoders. It is the same as [Locale.UnmarshalText].
func (l *Locale) UnmarshalBinary(data []byte) error { return l.UnmarshalText(data) }

// MarshalBSONValue is for the MongoDB driver v2. It writes a string.
func (l Locale) MarshalBSONValue() (typ byte, data []byte, err error) {
	v := codec.NewBSONString(l.String())
	return v.Type, v.Data, nil
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a string, and leaves l as it is for null.
func (l *Locale) UnmarshalBSONValue(typ byte, data []byte) error {
	v := codec.BSON{Type: typ, Data: data}
	if tag, isText := v.Text(); isText {
		return l.UnmarshalText(tag)
	}
	if v.IsNull() {
		return nil
	}
	return codec.Invalid("BSON of type %#02x holds no locale, which is a tag such as \"de-CH\"", typ)
}

// UnmarshalParam is for gin and echo. It reads a form, query or path value, as [Locale.UnmarshalText] does.
func (l *Locale) UnmarshalParam(param string) error { return l.UnmarshalText(codec.BorrowBytes(param)) }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads a tag or a Locale.
func (l *Locale) UnmarshalMapstructure(value any) error {
	switch v := codec.Basic(value).(type) {
	case string:
		return l.UnmarshalParam(v)
	case Locale:
		return codec.Set(l, v, nil)
	case *Locale:
		return codec.Set(l, *v, nil)
	}
	return codec.Invalid("a %T holds no locale, which is a tag such as \"de-CH\"", value)
}

// UnmarshalYAML is for YAML decoders. It reads a tag, and refuses a mapping, which would otherwise leave "en".
func (l *Locale) UnmarshalYAML(unmarshal func(any) error) error { return codec.ReadYAML(l, unmarshal) }

// UnmarshalCBOR is for fxamacker/cbor. It reads a tag, and refuses a map. It leaves l as it is for null.
func (l *Locale) UnmarshalCBOR(item []byte) error {
	if codec.IsCBORNull(item) {
		return nil
	}
	return codec.ReadCBOR(l, item)
}

// IsZero is for the tags omitempty and omitzero. It reports whether l is the zero value, which is "en".
func (l Locale) IsZero() bool { return l.tag == "" }
