package dec128

import (
	"encoding/binary"
	"fmt"
)

const binarySize = 16

// AppendBinary appends the 16 bytes of .NET's BinaryWriter: the words of
// [Decimal.Bits], each little-endian. The error is always nil.
func (d Decimal) AppendBinary(b []byte) ([]byte, error) {
	b = binary.LittleEndian.AppendUint64(b, d.lo)
	return binary.LittleEndian.AppendUint64(b, d.highWords()), nil
}

// highWords returns the last two words of Bits.
func (d Decimal) highWords() uint64 {
	return uint64(d.sign()) | d.hi&scaleMask<<48 | d.Coefficient().Hi
}

// MarshalBinary returns what [Decimal.AppendBinary] appends. Package gob uses it.
func (d Decimal) MarshalBinary() ([]byte, error) {
	b := make([]byte, binarySize)
	binary.LittleEndian.PutUint64(b, d.lo)
	binary.LittleEndian.PutUint64(b[8:], d.highWords())
	return b, nil
}

// UnmarshalBinary reads what [Decimal.MarshalBinary] writes. It returns
// [ErrInvalid] for another length, or for bad flags.
func (d *Decimal) UnmarshalBinary(data []byte) error {
	if len(data) != binarySize {
		return fmt.Errorf("%w: the binary form has %d bytes, not %d", ErrInvalid, binarySize, len(data))
	}
	le := binary.LittleEndian
	return d.set(fromWords(le.Uint64(data), le.Uint32(data[8:]), le.Uint32(data[12:])))
}
