package stats

import (
	"encoding/xml"

	"github.com/decimal/decimal/internal/codec"
)

// MarshalBinary is for gob and other binary encoders. It writes the sums, behind a version byte.
func (a Accumulator) MarshalBinary() ([]byte, error) { return a.sums().toBinary() }

// UnmarshalBinary is for gob and other binary encoders. It reads what [Accumulator.MarshalBinary] writes. For other
// bytes, and for sums that [Accumulator.Remove] would not leave, it returns [dec128.ErrInvalid] and leaves a as it was.
// There is no checksum: damage that leaves possible sums goes unnoticed.
func (a *Accumulator) UnmarshalBinary(data []byte) error {
	var read Accumulator
	if err := read.sums().readBinary(data); err != nil {
		return err
	}
	*a = read
	return nil
}

// MarshalText is for text encoders, such as XML and YAML. It writes the binary form in base64, which JSON uses too.
func (a Accumulator) MarshalText() ([]byte, error) { return a.sums().toText() }

// UnmarshalText is for text encoders, such as XML and YAML. It reads what [Accumulator.MarshalText] writes, and fails
// as [Accumulator.UnmarshalBinary] does. Empty text leaves a as it is.
func (a *Accumulator) UnmarshalText(text []byte) error { return readText(a, text) }

// UnmarshalJSON is for encoding/json. It reads a string as [Accumulator.UnmarshalText] does. Null empties a, and {}
// leaves it as it is.
func (a *Accumulator) UnmarshalJSON(data []byte) error { return readJSON(a, data) }

// MarshalBSONValue is for the MongoDB driver v2. It writes the binary form as a binary value.
func (a Accumulator) MarshalBSONValue() (typ byte, data []byte, err error) {
	return a.sums().toBSON()
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads what [Accumulator.MarshalBSONValue] writes, and fails as
// [Accumulator.UnmarshalBinary] does. Null empties a, and an empty document leaves it as it is.
func (a *Accumulator) UnmarshalBSONValue(typ byte, data []byte) error { return readBSON(a, typ, data) }

// UnmarshalYAML is for YAML decoders. It reads text, and refuses a mapping. But {} leaves a as it is.
func (a *Accumulator) UnmarshalYAML(unmarshal func(any) error) error { return readYAML(a, unmarshal) }

// UnmarshalXML is for encoding/xml. It reads an element's text, and refuses other elements in it.
func (a *Accumulator) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(a, decoder, start)
}

// UnmarshalCBOR is for fxamacker/cbor. It reads bytes or text, and refuses a map. Null empties a.
func (a *Accumulator) UnmarshalCBOR(item []byte) error { return readCBOR(a, item) }

// IsZero is for the tags omitempty and omitzero. It reports whether a has no values.
func (a Accumulator) IsZero() bool { return a.tally == tally{} }

// MarshalBinary is for gob and other binary encoders. It is like [Accumulator.MarshalBinary].
func (a PairAccumulator) MarshalBinary() ([]byte, error) { return a.sums().toBinary() }

// UnmarshalBinary is for gob and other binary encoders. It is like [Accumulator.UnmarshalBinary].
func (a *PairAccumulator) UnmarshalBinary(data []byte) error {
	var read PairAccumulator
	if err := read.sums().readBinary(data); err != nil {
		return err
	}
	*a = read
	return nil
}

// MarshalText is for text encoders, such as XML and YAML. It is like [Accumulator.MarshalText].
func (a PairAccumulator) MarshalText() ([]byte, error) { return a.sums().toText() }

// UnmarshalText is for text encoders, such as XML and YAML. It is like [Accumulator.UnmarshalText].
func (a *PairAccumulator) UnmarshalText(text []byte) error { return readText(a, text) }

// UnmarshalJSON is for encoding/json. It is like [Accumulator.UnmarshalJSON].
func (a *PairAccumulator) UnmarshalJSON(data []byte) error { return readJSON(a, data) }

// MarshalBSONValue is for the MongoDB driver v2. It is like [Accumulator.MarshalBSONValue].
func (a PairAccumulator) MarshalBSONValue() (typ byte, data []byte, err error) {
	return a.sums().toBSON()
}

// UnmarshalBSONValue is for the MongoDB driver v2. It is like [Accumulator.UnmarshalBSONValue].
func (a *PairAccumulator) UnmarshalBSONValue(typ byte, data []byte) error {
	return readBSON(a, typ, data)
}

// UnmarshalYAML is for YAML decoders. It is like [Accumulator.UnmarshalYAML].
func (a *PairAccumulator) UnmarshalYAML(unmarshal func(any) error) error {
	return readYAML(a, unmarshal)
}

// UnmarshalXML is for encoding/xml. It is like [Accumulator.UnmarshalXML].
func (a *PairAccumulator) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(a, decoder, start)
}

// UnmarshalCBOR is for fxamacker/cbor. It is like [Accumulator.UnmarshalCBOR].
func (a *PairAccumulator) UnmarshalCBOR(item []byte) error { return readCBOR(a, item) }

// IsZero is for the tags omitempty and omitzero. It reports whether a has no pairs.
func (a PairAccumulator) IsZero() bool { return a.tally == tally{} }

// unstorable makes encoders refuse a window or a summary, for which they would write an empty object.
type unstorable struct{}

var errUnstorable = codec.Invalid("a window or a summary cannot be stored; store its rows, or a Snapshot")

// MarshalText is for text encoders, such as JSON. It returns [dec128.ErrInvalid].
func (unstorable) MarshalText() ([]byte, error) { return nil, errUnstorable }

// MarshalBinary is for gob and other binary encoders. It returns [dec128.ErrInvalid].
func (unstorable) MarshalBinary() ([]byte, error) { return nil, errUnstorable }

// MarshalBSONValue is for the MongoDB driver v2. It returns [dec128.ErrInvalid].
func (unstorable) MarshalBSONValue() (byte, []byte, error) { return 0, nil, errUnstorable }
