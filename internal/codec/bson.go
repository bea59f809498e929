package codec

import (
	"bytes"
	"encoding"
	"encoding/binary"
	"math"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// The BSON types that the library writes, or must tell apart.
const (
	BSONTopLevel   = 0x00 // what the MongoDB driver calls a whole document
	BSONDouble     = 0x01
	BSONString     = 0x02
	BSONDocument   = 0x03
	BSONBinary     = 0x05
	BSONUndefined  = 0x06
	BSONNull       = 0x0a
	BSONInt32      = 0x10
	BSONInt64      = 0x12
	BSONDecimal128 = 0x13
)

// Strings, binary values and documents start with a length of this many bytes.
const lengthSize = 4

var le = binary.LittleEndian

// A BSON is one value, as the MongoDB driver hands it over. A method that returns a bool reports false for
// another type, and for bytes that are damaged.
type BSON struct {
	Type byte
	Data []byte
}

// IsNull reports whether v is null or undefined.
func (v BSON) IsNull() bool { return v.Type == BSONNull || v.Type == BSONUndefined }

// Int returns an int32 or an int64.
func (v BSON) Int() (int64, bool) {
	switch {
	case v.Type == BSONInt32 && len(v.Data) == 4:
		return int64(int32(le.Uint32(v.Data))), true
	case v.Type == BSONInt64 && len(v.Data) == 8:
		return int64(le.Uint64(v.Data)), true
	}
	return 0, false
}

// NewBSONInt64 returns n as an int64.
func NewBSONInt64(n int64) BSON { return BSON{BSONInt64, le.AppendUint64(nil, uint64(n))} }

// Float returns a double.
func (v BSON) Float() (float64, bool) {
	if v.Type != BSONDouble || len(v.Data) != 8 {
		return 0, false
	}
	return math.Float64frombits(le.Uint64(v.Data)), true
}

// Decimal128 returns a value of that type.
func (v BSON) Decimal128() (Decimal128, bool) {
	if v.Type != BSONDecimal128 || len(v.Data) != 16 {
		return Decimal128{}, false
	}
	return Decimal128{le.Uint64(v.Data), le.Uint64(v.Data[8:])}, true
}

// Text returns the bytes of a string, without copying them.
func (v BSON) Text() ([]byte, bool) {
	n := len(v.Data)
	if v.Type != BSONString || n <= lengthSize || sizeOf(v.Type, v.Data) != int64(n) || v.Data[n-1] != 0 {
		return nil, false
	}
	return v.Data[lengthSize : n-1], true
}

// NewBSONString returns text as a string.
func NewBSONString(text string) BSON {
	return BSON{BSONString, append(append(le.AppendUint32(nil, uint32(len(text)+1)), text...), 0)}
}

// WriteBSONText returns a string, or null for no text, as MarshalBSONValue does.
func WriteBSONText(text string) (typ byte, data []byte, err error) {
	if text == "" {
		return BSONNull, nil, nil
	}
	v := NewBSONString(text)
	return v.Type, v.Data, nil
}

// ReadBSONText has the target read a string, or null as no text.
func ReadBSONText(target encoding.TextUnmarshaler, typ byte, data []byte) error {
	v := BSON{typ, data}
	if text, isText := v.Text(); isText || v.IsNull() {
		return target.UnmarshalText(text)
	}
	return Invalid("cannot read %d bytes of BSON type %#02x into a %T", len(data), typ, target)
}

// Binary returns the bytes of a binary value of the generic subtype 0, without copying them.
func (v BSON) Binary() ([]byte, bool) {
	if v.Type != BSONBinary || sizeOf(v.Type, v.Data) != int64(len(v.Data)) || v.Data[lengthSize] != 0 {
		return nil, false
	}
	return v.Data[lengthSize+1:], true
}

// NewBSONBinary returns content as a binary value of the generic subtype 0.
func NewBSONBinary(content []byte) BSON {
	return BSON{BSONBinary, append(append(le.AppendUint32(nil, uint32(len(content))), 0), content...)}
}

// IsEmptyDocument reports whether v is a document without members.
func (v BSON) IsEmptyDocument() bool {
	return v.Type == BSONDocument && string(v.Data) == "\x05\x00\x00\x00\x00"
}

// Members calls visit for each member of v, which is a document. It reports false at the first damage.
func (v BSON) Members(visit func(name []byte, member BSON)) bool {
	n := len(v.Data)
	if n <= lengthSize || sizeOf(BSONDocument, v.Data) != int64(n) || v.Data[n-1] != 0 {
		return false
	}
	for members := v.Data[lengthSize : n-1]; len(members) > 0; {
		typ := members[0]
		name, rest, named := bytes.Cut(members[1:], []byte{0})
		size := sizeOf(typ, rest)
		if !named || size < 0 || size > int64(len(rest)) {
			return false
		}
		visit(name, BSON{typ, rest[:size]})
		members = rest[size:]
	}
	return true
}

// A BSONMember is a value with its name in a document.
type BSONMember struct {
	Name  string
	Value BSON
}

// NewBSONDocument returns a document of those members.
func NewBSONDocument(members ...BSONMember) BSON {
	data := make([]byte, lengthSize, 64)
	for _, m := range members {
		data = append(append(append(append(data, m.Value.Type), m.Name...), 0), m.Value.Data...)
	}
	data = append(data, 0)
	le.PutUint32(data, uint32(len(data)))
	return BSON{BSONDocument, data}
}

// sizeOf returns the size of the value that data starts with, or -1.
func sizeOf(typ byte, data []byte) int64 {
	counted := func(uncounted int64) int64 {
		if len(data) < lengthSize {
			return -1
		}
		return int64(le.Uint32(data)) + uncounted
	}
	switch typ {
	case BSONUndefined, BSONNull, 0x7f, 0xff: // and the greatest and least keys
		return 0
	case 0x08: // boolean
		return 1
	case BSONInt32:
		return 4
	case BSONDouble, BSONInt64, 0x09, 0x11: // and date, timestamp
		return 8
	case 0x07: // object ID
		return 12
	case BSONDecimal128:
		return 16
	case BSONDocument, 0x04, 0x0f: // and array, code with scope
		return counted(0)
	case BSONString, 0x0d, 0x0e: // and code, symbol
		return counted(lengthSize)
	case BSONBinary: // with its subtype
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

// A Decimal128 is the decimal of IEEE 754 that BSON stores. In the ordinary form, Hi has the sign, 14 bits
// of exponent, and the top 49 bits of the coefficient. Two ones behind the sign mark the other forms.
type Decimal128 struct{ Lo, Hi uint64 }

const (
	exponentShift = 49
	exponentBias  = 6176
	maxDigits     = 34
)

// NewDecimal128 returns ±coefficient × 10^exponent, which must be in range. The sign is bit 63 of signBit.
func NewDecimal128(signBit uint64, coefficient uint128.Uint128, exponent int) Decimal128 {
	return Decimal128{coefficient.Lo, signBit | uint64(exponent+exponentBias)<<exponentShift | coefficient.Hi}
}

// Bytes returns x as BSON stores it.
func (x Decimal128) Bytes() []byte {
	data := make([]byte, 16)
	uint128.Uint128(x).PutBytes(data)
	return data
}

// IsOrdinary reports whether x has the ordinary form. The others are NaN, the infinities, and
// coefficients of 2^113 or more.
func (x Decimal128) IsOrdinary() bool { return x.Hi>>61&0b11 != 0b11 }

// IsNaN reports whether x is not a number.
func (x Decimal128) IsNaN() bool { return x.Hi>>58&0b11111 == 0b11111 }

// IsInf reports whether x is an infinity.
func (x Decimal128) IsInf() bool { return x.Hi>>58&0b11111 == 0b11110 }

// IsNegative reports whether x has a minus sign.
func (x Decimal128) IsNegative() bool { return x.Hi>>63 != 0 }

// Parts returns a finite x as coefficient × 10^exponent. IEEE 754 reads a coefficient of more than
// 34 digits as zero.
func (x Decimal128) Parts() (coefficient uint128.Uint128, exponent int) {
	const exponentMask = 1<<14 - 1
	if !x.IsOrdinary() { // the two ones move the exponent down
		return uint128.Zero, int(x.Hi>>(exponentShift-2)&exponentMask) - exponentBias
	}
	if coefficient = uint128.New(x.Lo, x.Hi&(1<<exponentShift-1)); mul96.Digits128(coefficient) > maxDigits {
		coefficient = uint128.Zero
	}
	return coefficient, int(x.Hi>>exponentShift&exponentMask) - exponentBias
}
