package dec128

import (
	"encoding/binary"
	"fmt"
)

const binarySize = 16

// AppendBinary appends the 16 bytes of .NET's BinaryWriter: the words of
// [Decimal.Bits], each little-endian. The error is always nil.
func (d Decimal) AppendBinary(b []byte) ([]byte, error) {
	for _, word := range d.Bits() {
		b = binary.LittleEndian.AppendUint32(b, word)
	}
	return b, nil
}

// MarshalBinary returns what [Decimal.AppendBinary] appends. Package gob uses it.
func (d Decimal) MarshalBinary() ([]byte, error) { return d.AppendBinary(make([]byte, 0, binarySize)) }

// UnmarshalBinary reads what [Decimal.MarshalBinary] writes. It returns
// [ErrInvalid] for another length, or for bad flags.
func (d *Decimal) UnmarshalBinary(data []byte) error {
	if len(data) != binarySize {
		return fmt.Errorf("%w: the binary form has %d bytes, not %d", ErrInvalid, binarySize, len(data))
	}
	var bits [4]uint32
	for i := range bits {
		bits[i] = binary.LittleEndian.Uint32(data[4*i:])
	}
	return d.set(FromBits(bits))
}
