package money

import (
	"bytes"
	"encoding"
	"encoding/binary"
	"fmt"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/input"
)

// The BSON types that this package writes, or must tell apart.
const (
	bsonTopLevel  = 0x00 // what the driver calls a whole document
	bsonString    = 0x02
	bsonDocument  = 0x03
	bsonUndefined = 0x06
	bsonNull      = 0x0a

	lengthSize = 4
)

var (
	le = binary.LittleEndian

	errDamagedBSON = fmt.Errorf("%w: the BSON document of an amount is damaged", dec128.ErrInvalid)
)

// MarshalBSONValue writes a document with the members "amount", a Decimal128, and "currency", a
// string. It writes null for the zero Amount. It is for version 2 of the MongoDB driver.
func (a Amount) MarshalBSONValue() (typ byte, data []byte, err error) {
	if a.currency.isNone() {
		return bsonNull, nil, a.check()
	}
	numberType, number, _ := a.padded().MarshalBSONValue() // never fails
	_, code, _ := a.currency.MarshalBSONValue()
	data = make([]byte, lengthSize, 56)
	data = append(append(append(data, numberType), numberName+"\x00"...), number...)
	data = append(append(append(data, bsonString), currencyName+"\x00"...), code...)
	data = append(data, 0)
	le.PutUint32(data, uint32(len(data)))
	return bsonDocument, data, nil
}

// UnmarshalBSONValue reads what [Amount.MarshalBSONValue] writes, with any number that
// [dec128.Decimal.UnmarshalBSONValue] reads, and a string as [Amount.UnmarshalText] does. It treats
// members as [Amount.UnmarshalJSON] does, and so also reads a whole document that has an _id.
func (a *Amount) UnmarshalBSONValue(typ byte, data []byte) error {
	if typ != bsonDocument && typ != bsonTopLevel {
		return textFromBSON(a, typ, data)
	}
	if len(data) > input.MaxLength {
		return fmt.Errorf("reading a BSON document of %d bytes: %w", len(data), errTooLong)
	}
	if len(data) <= lengthSize || int64(le.Uint32(data)) != int64(len(data)) || data[len(data)-1] != 0 {
		return errDamagedBSON
	}
	var m members
	for elements := data[lengthSize : len(data)-1]; len(elements) > 0; {
		typ := elements[0]
		name, rest, named := bytes.Cut(elements[1:], []byte{0})
		size := bsonSize(typ, rest)
		if !named || size < 0 || size > int64(len(rest)) {
			return errDamagedBSON
		}
		switch value := rest[:size]; strings.ToLower(string(name)) {
		case numberName:
			m.readNumber(func(d *dec128.NullDecimal) error { return d.UnmarshalBSONValue(typ, value) })
		case currencyName:
			m.readCurrency(func(c *Currency) error { return c.UnmarshalBSONValue(typ, value) })
		}
		elements = rest[size:]
	}
	read, err := m.amount()
	return set(a, read, err)
}

// bsonSize returns the size of the value that data starts with, or -1.
func bsonSize(typ byte, data []byte) int64 {
	counted := func(uncounted int64) int64 {
		if len(data) < lengthSize {
			return -1
		}
		return int64(le.Uint32(data)) + uncounted
	}
	switch typ {
	case bsonUndefined, bsonNull, 0x7f, 0xff: // and the greatest and least keys
		return 0
	case 0x08: // boolean
		return 1
	case 0x10: // int32
		return 4
	case 0x01, 0x09, 0x11, 0x12: // double, date, timestamp, int64
		return 8
	case 0x07: // object ID
		return 12
	case 0x13: // Decimal128
		return 16
	case bsonDocument, 0x04, 0x0f: // and array, code with scope
		return counted(0)
	case bsonString, 0x0d, 0x0e: // and code, symbol
		return counted(lengthSize)
	case 0x05: // binary, with its subtype
		return counted(lengthSize + 1)
	case 0x0c: // database pointer: a string and an object ID
		return counted(lengthSize + 12)
	case 0x0b: // regular expression: two strings that end in zero bytes
		if parts := bytes.SplitN(data, []byte{0}, 3); len(parts) == 3 {
			return int64(len(data) - len(parts[2]))
		}
	}
	return -1
}

// textToBSON returns a string, or null for no text.
func textToBSON(text string) (typ byte, data []byte, err error) {
	if text == "" {
		return bsonNull, nil, nil
	}
	return bsonString, append(append(le.AppendUint32(nil, uint32(len(text)+1)), text...), 0), nil
}

// textFromBSON has the target read a string, or null as no text.
func textFromBSON(target encoding.TextUnmarshaler, typ byte, data []byte) error {
	switch n := len(data); {
	case typ == bsonNull || typ == bsonUndefined:
		return target.UnmarshalText(nil)
	case typ == bsonString && n > lengthSize && bsonSize(typ, data) == int64(n) && data[n-1] == 0:
		return target.UnmarshalText(data[lengthSize : n-1])
	}
	return fmt.Errorf("%w: cannot read %d bytes of BSON type %#02x into a %T", dec128.ErrInvalid, len(data), typ, target)
}
