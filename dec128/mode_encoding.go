package dec128

import (
	"bytes"
	"fmt"
	"strconv"

	"github.com/decimal/decimal/internal/codec"
)

// A RoundingMode is written as its name in text formats, and as its number in binary ones and in SQL. Either reads back.

// MarshalText is for encoding/json and text encoders, such as XML and YAML. It returns the mode's name, or
// [ErrInvalid] for a value that is no mode.
func (m RoundingMode) MarshalText() ([]byte, error) {
	if m > Exact {
		return nil, fmt.Errorf("%w %d", errMode, m)
	}
	return []byte(m.String()), nil
}

// UnmarshalText is for text encoders, such as XML and YAML. It reads a name as [ParseRoundingMode] does, or a mode's
// number. It returns [ErrInvalid] for anything else.
func (m *RoundingMode) UnmarshalText(text []byte) error { return m.read(codec.Borrow(text)) }

func (m *RoundingMode) read(text string) error {
	if len(text) <= codec.MaxLength {
		text = codec.TrimSpace(text)
	}
	if len(text) == 1 && RoundingMode(text[0]-'0') <= Exact {
		*m = RoundingMode(text[0] - '0')
		return nil
	}
	mode, err := ParseRoundingMode(text)
	return codec.Set(m, mode, err)
}

// UnmarshalJSON is for encoding/json. It reads a name or a number, and leaves m as it is for null.
func (m *RoundingMode) UnmarshalJSON(data []byte) error {
	if codec.IsJSONNull(data) {
		return nil
	}
	return m.read(codec.JSONText(data, nil))
}

// UnmarshalParam is for gin and echo. It reads a name or a number.
func (m *RoundingMode) UnmarshalParam(param string) error { return m.read(param) }

// Scan is for database/sql. It reads a name or a number.
func (m *RoundingMode) Scan(value any) error {
	switch v := codec.Basic(value).(type) {
	case string:
		return m.read(v)
	case int64, uint64, float64:
		return m.read(fmt.Sprint(v))
	}
	return fmt.Errorf("%w: a %T is neither a name nor a number", errMode, value)
}

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads a name or a number.
func (m *RoundingMode) UnmarshalMapstructure(value any) error { return m.Scan(value) }

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a name or a number, and leaves m as it is for null.
func (m *RoundingMode) UnmarshalBSONValue(typ byte, data []byte) error {
	v := codec.BSON{Type: typ, Data: data}
	if name, isText := v.Text(); isText {
		return m.UnmarshalText(name)
	}
	if v.IsNull() {
		return nil
	}
	number, err := fromBSON(typ, data, errUnfit)
	if err != nil {
		return err
	}
	return m.read(number.String())
}

// MarshalMsgpack is for vmihailenco/msgpack, which would otherwise write the text. It writes the number.
func (m RoundingMode) MarshalMsgpack() ([]byte, error) {
	_, err := m.MarshalText()
	return []byte{msgpackUint8, byte(m)}, err
}

// UnmarshalMsgpack is for vmihailenco/msgpack. It reads the number, with or without the byte for its type.
func (m *RoundingMode) UnmarshalMsgpack(data []byte) error {
	return m.UnmarshalCBOR(bytes.TrimPrefix(data, []byte{msgpackUint8})) // the two agree on small numbers
}

const msgpackUint8 = 0xcc

// UnmarshalCBOR is for fxamacker/cbor. It reads the number, which is one byte.
func (m *RoundingMode) UnmarshalCBOR(data []byte) error {
	if len(data) == 1 {
		return m.read(strconv.Itoa(int(data[0])))
	}
	return fmt.Errorf("%w: a binary format holds it as a number from 0 to %d", errMode, Exact)
}

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a string.
func (RoundingMode) JSONSchemaAlias() any { return "" }
