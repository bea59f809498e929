package decimal

import (
	"encoding/binary"
	"fmt"
	"math"

	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

// The BSON types that can hold a number, or say that it is missing.
const (
	bsonDouble     = 0x01
	bsonString     = 0x02
	bsonUndefined  = 0x06
	bsonNull       = 0x0a
	bsonInt32      = 0x10
	bsonInt64      = 0x12
	bsonDecimal128 = 0x13
)

// A Decimal128 is the decimal of IEEE 754. Its high limb has the sign, 14 bits of exponent, and the top 49 bits of
// the coefficient.
const (
	ieeeDigits        = 34
	ieeeLeastExponent = -6176
	ieeeMostExponent  = 6111
	ieeeExponentShift = 49
	ieeeExponentMask  = 1<<14 - 1
)

// MarshalBSONValue is for the MongoDB driver v2. It writes a Decimal128, with the nearest exponent at which the
// number fits. It returns [dec128.ErrInexact] if there is none.
func (d Decimal) MarshalBSONValue() (byte, []byte, error) {
	if d.zeros() == 0 {
		return d.small.MarshalBSONValue()
	}
	exp := min(max(d.exponent(), d.wholeDigits()-ieeeDigits, ieeeLeastExponent), ieeeMostExponent)
	if !d.IsZero() && d.wholeDigits()-exp > ieeeDigits || exp > d.exponent() && !d.Truncate(int32(-exp)).Equal(d) {
		return 0, nil, fmt.Errorf("%w: a BSON Decimal128 has at most %d digits, and an exponent from %d to %d",
			dec128.ErrInexact, ieeeDigits, ieeeLeastExponent, ieeeMostExponent)
	}
	s := newScratch()
	defer s.free()
	stored := magnitudeOf(s.shifted(d.coefficient(&s.x), d.exponent()-exp, dec128.ToZero))
	if stored.Hi |= uint64(exp-ieeeLeastExponent) << ieeeExponentShift; d.IsNegative() {
		stored.Hi |= 1 << 63
	}
	data := make([]byte, 16)
	stored.PutBytes(data)
	return bsonDecimal128, data, nil
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a Decimal128, a string, a double or an integer, and null
// and undefined as zero. It fails for other values, for NaN and the infinities, and beyond [MaxDecodeExponent].
func (d *Decimal) UnmarshalBSONValue(typ byte, data []byte) (err error) {
	const lengthSize = 4
	switch le := binary.LittleEndian; {
	case typ == bsonNull || typ == bsonUndefined:
		*d = Zero
	case typ == bsonDecimal128 && len(data) == 16:
		*d, err = fromDecimal128(uint128.FromBytes(data))
	case typ == bsonString && len(data) > lengthSize:
		err = d.UnmarshalText(data[lengthSize : len(data)-1])
	case typ == bsonDouble && len(data) == 8:
		err = d.Scan(math.Float64frombits(le.Uint64(data)))
	case typ == bsonInt32 && len(data) == 4:
		*d = NewFromInt32(int32(le.Uint32(data)))
	case typ == bsonInt64 && len(data) == 8:
		*d = NewFromInt(int64(le.Uint64(data)))
	default:
		err = fmt.Errorf("%w: %d bytes of the BSON type %#02x are not a number", dec128.ErrInvalid, len(data), typ)
	}
	return err
}

// fromDecimal128 reads a coefficient of more than 34 digits as zero, as IEEE 754 says.
func fromDecimal128(stored uint128.Uint128) (Decimal, error) {
	magnitude, field := uint128.New(stored.Lo, stored.Hi&(1<<ieeeExponentShift-1)), stored.Hi>>ieeeExponentShift
	switch {
	case stored.Hi>>59&0b1111 == 0b1111:
		return Zero, fmt.Errorf("%w: a Decimal128 that is NaN or infinite is not a decimal", dec128.ErrInvalid)
	case stored.Hi>>61&0b11 == 0b11: // these two ones move the exponent down, and stand for a coefficient above 2^113
		magnitude, field = uint128.Zero, stored.Hi>>(ieeeExponentShift-2)
	case magnitude.Cmp(magnitudeOf(pow10(ieeeDigits))) >= 0:
		magnitude = uint128.Zero
	}
	exp := int32(field&ieeeExponentMask) + ieeeLeastExponent
	if !isWithin(int64(exp), MaxDecodeExponent) {
		return Zero, fmt.Errorf("reading a Decimal128 with the exponent %d: %w", exp, errExponent())
	}
	return fromParts(stored.Hi>>63 == 1, magnitude, exp), nil
}
