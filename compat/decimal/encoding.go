package decimal

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"slices"

	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

// A decoder that fails leaves its target as shopspring's does: zero after bad text, and mostly unchanged otherwise.

// MarshalText is for text encoders, such as XML and YAML. It returns what [Decimal.String] returns. It never fails.
func (d Decimal) MarshalText() (text []byte, err error) {
	var room [128]byte
	return slices.Clone(d.appendString(room[:0])), nil
}

// UnmarshalText is for text encoders, such as XML and YAML. It reads text as [NewFromString] does, with its errors.
func (d *Decimal) UnmarshalText(text []byte) (err error) {
	*d, err = parse(text)
	return err
}

// MarshalJSON is for encoding/json. It writes a string, or a number with [MarshalJSONWithoutQuotes]. It never fails.
func (d Decimal) MarshalJSON() ([]byte, error) {
	if MarshalJSONWithoutQuotes {
		return d.MarshalText()
	}
	var room [128]byte
	return slices.Clone(append(d.appendString(append(room[:0], '"')), '"')), nil
}

// UnmarshalJSON is for encoding/json. It reads a string or a number as [NewFromString] does, with its errors. JSON
// null leaves d as it is.
func (d *Decimal) UnmarshalJSON(decimalBytes []byte) error {
	if string(decimalBytes) == "null" {
		return nil
	}
	return d.UnmarshalText(unquote(decimalBytes))
}

// unquote returns text without the double quotes around it, if it has them. It undoes no escapes.
func unquote[T characters](text T) T {
	if last := len(text) - 1; last > 0 && text[0] == '"' && text[last] == '"' {
		return text[1:last]
	}
	return text
}

// The binary form is a big-endian int32 exponent, and then the coefficient as package gob writes a big.Int: a byte
// for the sign, and the big-endian magnitude.
const (
	exponentSize = 4
	gobPositive  = 2
	gobNegative  = 3
)

// MarshalBinary is for gob and other binary encoders. It writes shopspring's binary form, which is not that of
// [dec128.Decimal]. It never fails.
func (d Decimal) MarshalBinary() (data []byte, err error) {
	sign := byte(gobPositive)
	if d.IsNegative() {
		sign = gobNegative
	}
	header := func(size int) []byte {
		return append(binary.BigEndian.AppendUint32(make([]byte, 0, exponentSize+1+size), uint32(d.Exponent())), sign)
	}
	if d.isSmall() {
		var room [16]byte
		magnitude := d.magnitude()
		magnitude.PutBytesBE(room[:])
		digits := room[magnitude.LeadingZeros()/8:]
		return append(header(len(digits)), digits...), nil
	}
	data = header((d.form.coefficient.BitLen() + 7) / 8)
	d.form.coefficient.FillBytes(data[len(data):cap(data)])
	return data[:cap(data)], nil
}

// UnmarshalBinary is for gob and other binary encoders. It reads what [Decimal.MarshalBinary] writes. It fails for
// other bytes, for more than 1 MiB of them, and beyond [MaxDecodeExponent].
func (d *Decimal) UnmarshalBinary(data []byte) error {
	if len(data) < exponentSize || len(data) > maxLength {
		return errBinary(data)
	}
	exp := int32(binary.BigEndian.Uint32(data))
	if !isWithin(int64(exp), MaxDecodeExponent) {
		return fmt.Errorf("reading a stored number with the exponent %d: %w", exp, errExponent())
	}
	digits := data[exponentSize:]
	switch {
	case len(digits) == 0: // which is how gob writes a nil big.Int
		*d = New(0, exp)
	case digits[0] != gobPositive && digits[0] != gobNegative:
		*d = New(0, exp)
		return errBinary(data)
	default:
		*d = fromBytes(digits[0] == gobNegative, digits[1:], exp)
	}
	return nil
}

// fromBytes returns ±magnitude × 10^exp, for a big-endian magnitude.
func fromBytes(negative bool, magnitude []byte, exp int32) Decimal {
	if len(magnitude) <= 16 {
		var x uint128.Uint128
		for _, b := range magnitude {
			x = uint128.New(x.Lo<<8|uint64(b), x.Hi<<8|x.Lo>>56)
		}
		return fromParts(negative, x, exp)
	}
	f := newWide((8*len(magnitude) + bits.UintSize - 1) / bits.UintSize)
	if f.coefficient.SetBytes(magnitude); negative {
		f.coefficient.Neg(&f.coefficient)
	}
	return f.at(exp)
}

func errBinary(data []byte) error {
	return fmt.Errorf("%w: %d bytes that are not a decimal's binary form", dec128.ErrInvalid, len(data))
}

// GobEncode is for encoding/gob. It is the same as [Decimal.MarshalBinary].
func (d Decimal) GobEncode() ([]byte, error) { return d.MarshalBinary() }

// GobDecode is for encoding/gob. It is the same as [Decimal.UnmarshalBinary].
func (d *Decimal) GobDecode(data []byte) error { return d.UnmarshalBinary(data) }
