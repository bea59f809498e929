package dec128

import (
	"encoding/binary"
	"fmt"

	"github.com/decimal/decimal/internal/codec"
)

// A guard makes encoders refuse a defined type. The alias keeps the embedded field unexported.
type guard = codec.Guard

// Each decoder is a function that takes the error to return for digits that do
// not fit: errUnfit for a Decimal, and nil for a Rounded, which rounds them.
var errUnfit = fmt.Errorf("%w: it has more digits than fit; only a field of the type Rounded rounds them", ErrInexact)

// set takes the two results of a decoder, and stores the first unless the second is an error.
func (d *Decimal) set(decoded Decimal, err error) error { return codec.Set(d, decoded, err) }

// MarshalText is for text encoders, such as XML and YAML. It returns what [Decimal.String] returns. The error is
// always nil.
func (d Decimal) MarshalText() ([]byte, error) {
	var buf textBuffer
	text := d.text(&buf)
	b := make([]byte, len(text)) // quicker than append
	copy(b, text)
	return b, nil
}

// UnmarshalText is for text encoders, such as XML and YAML. It reads text as [ParseExact] does, with its errors. Like
// every decoder, it leaves d as it was if it fails.
func (d *Decimal) UnmarshalText(text []byte) error {
	return d.set(parse(codec.Borrow(text), errUnfit))
}

// MarshalJSON is for encoding/json. It writes d as a string, such as "19.90", which JavaScript cannot turn into a
// float. [Number] writes a bare number. The error is always nil.
func (d Decimal) MarshalJSON() ([]byte, error) {
	var buf textBuffer
	text := d.text(&buf)
	b := make([]byte, len(text)+2)
	b[0], b[len(b)-1] = '"', '"'
	copy(b[1:], text)
	return b, nil
}

// UnmarshalJSON is for encoding/json. It reads a string or a bare number as [ParseExact] does, with its errors. It
// returns [ErrInvalid] for null: a [NullDecimal] or a pointer takes that.
func (d *Decimal) UnmarshalJSON(data []byte) error { return d.decodeJSON(data, errUnfit) }

func (d *Decimal) decodeJSON(data []byte, ifInexact error) error {
	if codec.IsJSONNull(data) {
		return errNull
	}
	var buf [64]byte
	return d.set(parse(codec.JSONText(data, buf[:0]), ifInexact))
}

const binarySize = 16

// AppendBinary is for encoders, and for code that reuses a buffer. It appends the 16 bytes of .NET's BinaryWriter:
// the words of [Decimal.Bits], each little-endian. The error is always nil.
func (d Decimal) AppendBinary(b []byte) ([]byte, error) {
	b = binary.LittleEndian.AppendUint64(b, d.lo)
	flagsAndHigh := uint64(d.sign()) | d.hi&scaleMask<<48 | d.Coefficient().Hi
	return binary.LittleEndian.AppendUint64(b, flagsAndHigh), nil
}

// MarshalBinary is for gob and other binary encoders. It returns what [Decimal.AppendBinary] appends.
func (d Decimal) MarshalBinary() ([]byte, error) { return d.AppendBinary(make([]byte, 0, binarySize)) }

// UnmarshalBinary is for gob and other binary encoders. It reads what [Decimal.MarshalBinary] writes. It returns
// [ErrInvalid] for another length, or for bad flags.
func (d *Decimal) UnmarshalBinary(data []byte) error {
	if len(data) != binarySize {
		return fmt.Errorf("%w: the binary form has %d bytes, not %d", ErrInvalid, binarySize, len(data))
	}
	le := binary.LittleEndian
	return d.set(fromWords(le.Uint64(data), le.Uint32(data[8:]), le.Uint32(data[12:])))
}
