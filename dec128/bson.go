package dec128

import (
	"encoding/binary"
	"fmt"
	"math"

	"github.com/decimal/decimal/internal/input"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// The BSON types that a decimal is read from.
const (
	bsonDouble     = 0x01
	bsonString     = 0x02
	bsonUndefined  = 0x06
	bsonNull       = 0x0a
	bsonInt32      = 0x10
	bsonInt64      = 0x12
	bsonDecimal128 = 0x13
)

// The high word of a Decimal128 has the sign, 14 bits of biased exponent, and 49
// bits of coefficient.
const (
	bsonExponentShift = 49
	bsonExponentBias  = 6176
	bsonMaxDigits     = 34
)

// MarshalBSONValue writes d as a Decimal128, for version 2 of the MongoDB driver.
// The error is always nil.
func (d Decimal) MarshalBSONValue() (typ byte, data []byte, err error) {
	c := d.Coefficient()
	c.Hi |= uint64(d.sign()) | uint64(bsonExponentBias-d.Scale())<<bsonExponentShift
	data = make([]byte, 16)
	c.PutBytes(data)
	return bsonDecimal128, data, nil
}

// UnmarshalBSONValue reads a Decimal128, string, double, int32 or int64. It
// returns [ErrInexact] or [ErrOverflow] for a number that does not fit, [ErrSyntax]
// for a bad string, and [ErrInvalid] for null, NaN, other types and bad bytes. Only a
// double is rounded, as [FromFloat64] does it.
func (d *Decimal) UnmarshalBSONValue(typ byte, data []byte) error {
	return d.set(fromBSON(typ, data, errUnfit))
}

func isBSONNull(typ byte) bool { return typ == bsonNull || typ == bsonUndefined }

func fromBSON(typ byte, data []byte, ifInexact error) (Decimal, error) {
	le, n := binary.LittleEndian, len(data)
	switch {
	case isBSONNull(typ):
		return Decimal{}, errNull
	case typ == bsonDecimal128 && n == 16:
		return fromDecimal128(uint128.FromBytes(data), ifInexact)
	case typ == bsonString && n > 4 && int64(le.Uint32(data)) == int64(n-4) && data[n-1] == 0:
		return parse(input.Borrow(data[4:n-1]), ifInexact)
	case typ == bsonDouble && n == 8:
		return FromFloat64(math.Float64frombits(le.Uint64(data)))
	case typ == bsonInt32 && n == 4:
		return FromInt64(int64(int32(le.Uint32(data)))), nil
	case typ == bsonInt64 && n == 8:
		return FromInt64(int64(le.Uint64(data))), nil
	}
	return Decimal{}, fmt.Errorf("%w: %d bytes of BSON type %#02x are not a number", ErrInvalid, n, typ)
}

func fromDecimal128(bits uint128.Uint128, ifInexact error) (Decimal, error) {
	n := numeral{sign: sign(bits.Hi & signBit)}
	exponent := bits.Hi >> bsonExponentShift
	switch special := bits.Hi >> 58 & 0b11111; {
	case special == 0b11111:
		return Decimal{}, errNaN
	case special == 0b11110:
		return Decimal{}, errInf
	case special >= 0b11000: // a coefficient past 2^113, and the exponent 2 bits lower
		exponent = bits.Hi >> (bsonExponentShift - 2)
	default:
		n.digits = uint128.New(bits.Lo, bits.Hi&(1<<bsonExponentShift-1))
	}
	if mul96.Digits128(n.digits) > bsonMaxDigits { // IEEE 754 reads these as zero
		n.digits = uint128.Zero
	}
	n.scale = bsonExponentBias - int(exponent&(1<<14-1))
	d, err := n.decimal(ifInexact)
	if err != nil {
		minus := "-"[:n.sign>>63]
		return Decimal{}, fmt.Errorf("reading the Decimal128 %s%vE%d: %w", minus, n.digits, -n.scale, err)
	}
	return d, nil
}
