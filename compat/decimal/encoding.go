package decimal

import (
	"database/sql/driver"
	"encoding/binary"
	"fmt"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/input"
	"lukechampine.com/uint128"
)

// set takes the two results of a decoder, and stores the first unless the second is an error.
func (d *Decimal) set(decoded Decimal, err error) error {
	if auditing {
		auditKept(*d != Decimal{}, err)
	}
	return codec.Set(d, decoded, err)
}

// MarshalText is for text encoders, such as XML and YAML. It returns what [Decimal.String] returns. It never fails.
func (d Decimal) MarshalText() (text []byte, err error) { return d.shown().MarshalText() }

// UnmarshalText is for text encoders, such as XML and YAML. It reads text as [NewFromString] does, with its errors.
func (d *Decimal) UnmarshalText(text []byte) error { return d.set(NewFromString(input.Borrow(text))) }

// MarshalJSON is for encoding/json. It writes a string, or a number with [MarshalJSONWithoutQuotes]. It never fails.
func (d Decimal) MarshalJSON() ([]byte, error) {
	if MarshalJSONWithoutQuotes {
		return d.MarshalText()
	}
	return d.shown().MarshalJSON()
}

// UnmarshalJSON is for encoding/json. It reads a string or a number as [NewFromString] does, with its errors. JSON
// null leaves d as it is.
func (d *Decimal) UnmarshalJSON(decimalBytes []byte) error {
	if string(decimalBytes) == "null" {
		return nil
	}
	return d.set(NewFromString(codec.Unquote(input.Borrow(decimalBytes))))
}

// The binary form is a big-endian int32 exponent, and then the coefficient as
// package gob writes a big.Int: a byte for the sign, and the big-endian magnitude.
const (
	exponentSize = 4
	gobPositive  = 2 // and 3 is negative
)

// MarshalBinary is for gob and other binary encoders. It writes shopspring's binary form, which is not that of
// [dec128.Decimal]. It never fails.
func (d Decimal) MarshalBinary() (data []byte, err error) {
	if auditing {
		d.auditExponent()
	}
	var magnitude [16]byte
	c := d.dec().Coefficient()
	c.PutBytesBE(magnitude[:])
	digits := magnitude[c.LeadingZeros()/8:]
	data = binary.BigEndian.AppendUint32(make([]byte, 0, exponentSize+1+len(digits)), uint32(int32(-d.scale())))
	return append(append(data, gobPositive+byte(branchless.OneIf(d.IsNegative()))), digits...), nil
}

// readFittingBinary is the fast path of UnmarshalBinary, for a coefficient of up to 96 bits at a scale
// from 0 to 28.
func readFittingBinary(data []byte) (Decimal, bool) {
	if len(data) <= exponentSize || len(data) > exponentSize+1+12 || data[exponentSize]&^1 != gobPositive {
		return Zero, false
	}
	var magnitude uint128.Uint128
	for _, b := range data[exponentSize+1:] {
		magnitude = uint128.Uint128{Lo: magnitude.Lo<<8 | uint64(b), Hi: magnitude.Hi<<8 | magnitude.Lo>>56}
	}
	scale := -int(int32(binary.BigEndian.Uint32(data)))
	x, err := dec128.FromParts(data[exponentSize] != gobPositive, magnitude, scale)
	return Decimal(x), err == nil && scale <= MaxDecodeExponent
}

// UnmarshalBinary is for gob and other binary encoders. It reads what [Decimal.MarshalBinary] writes. It fails for
// other bytes, a number that does not fit, and beyond [MaxDecodeExponent].
func (d *Decimal) UnmarshalBinary(data []byte) error {
	if fitting, ok := readFittingBinary(data); ok {
		return d.set(fitting, nil)
	}
	var units big.Int
	if len(data) < exponentSize || len(data) > input.MaxLength || units.GobDecode(data[exponentSize:]) != nil {
		err := fmt.Errorf("%w: %d bytes that are not a decimal's binary form", dec128.ErrInvalid, len(data))
		if auditing && len(data) > input.MaxLength {
			auditOversized(err)
		}
		if auditing { // shopspring has stored the exponent by then
			auditKept(len(data) >= exponentSize, err)
		}
		return err
	}
	exponent := int64(int32(binary.BigEndian.Uint32(data)))
	if err := checkExponent(exponent); err != nil {
		return fmt.Errorf("reading a stored number with the exponent %d: %w", exponent, err)
	}
	decoded, exact, err := scaled(&units, exponent)
	if err == nil && !exact {
		err = fmt.Errorf("%w: the stored number has more digits than fit", dec128.ErrInexact)
	}
	if auditing {
		decoded.auditRead(fmt.Sprintf("%ve%d", &units, exponent), exponent, err)
	}
	return d.set(decoded, err)
}

// GobEncode is for encoding/gob. It is the same as [Decimal.MarshalBinary].
func (d Decimal) GobEncode() ([]byte, error) { return d.MarshalBinary() }

// GobDecode is for encoding/gob. It is the same as [Decimal.UnmarshalBinary].
func (d *Decimal) GobDecode(data []byte) error { return d.UnmarshalBinary(data) }

// MarshalBSONValue is for the MongoDB driver v2. It writes a Decimal128. It never fails.
func (d Decimal) MarshalBSONValue() (byte, []byte, error) {
	if auditing {
		d.auditExponent()
	}
	return d.dec().MarshalBSONValue()
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads null and undefined as zero, and rounds a double.
// Otherwise it reads, and fails, as [dec128.Decimal.UnmarshalBSONValue] does, and beyond [MaxDecodeExponent].
func (d *Decimal) UnmarshalBSONValue(typ byte, data []byte) (err error) {
	v := codec.BSON{Type: typ, Data: data}
	if v.IsNull() {
		return d.set(Zero, nil)
	}
	if auditing {
		defer func() { d.auditBSON(v, err) }()
	}
	if f, ok := v.Float(); ok {
		x, err := dec128.FromFloat64(f)
		return d.set(Decimal(x).standingForFloat(f, 64, "UnmarshalBSONValue"), err)
	}
	var x dec128.Decimal
	if err := x.UnmarshalBSONValue(typ, data); err != nil {
		return err
	}
	if stored, ok := v.Decimal128(); ok && stored.IsOrdinary() {
		_, exponent := stored.Parts()
		if err := checkExponent(int64(exponent)); err != nil {
			return fmt.Errorf("reading a Decimal128 with the exponent %d: %w", exponent, err)
		}
	} else if text, ok := v.Text(); ok {
		return d.UnmarshalText(text)
	}
	return d.set(Decimal(x), nil)
}

// Value is for database/sql. It returns what [Decimal.String] returns. It never fails.
func (d Decimal) Value() (driver.Value, error) { return d.String(), nil }

// Scan is for database/sql. It reads, and fails, as [dec128.Decimal.Scan] does. But it takes text as [NewFromString]
// does, and that may be quoted. And it rounds a float beyond 28 places.
func (d *Decimal) Scan(value any) error { return d.scan(value, "Scan") }

func (d *Decimal) scan(value any, op string) (err error) {
	if auditing {
		defer func() { d.auditScan(value, err) }()
	}
	content := codec.UnwrapNullable(value)
	if text, isText := codec.ColumnText(content); isText {
		return d.set(NewFromString(text))
	}
	switch v := content.(type) {
	case float64:
		x, err := dec128.FromFloat64(v)
		if auditing {
			Decimal(x).auditFloat(v, 64, err)
		}
		return d.set(Decimal(x).standingForFloat(v, 64, op), err)
	case float32:
		x, err := dec128.FromFloat32(v)
		if auditing {
			Decimal(x).auditFloat(float64(v), 32, err)
		}
		return d.set(Decimal(x).standingForFloat(float64(v), 32, op), err)
	case Decimal:
		return d.set(v, nil)
	case nil:
		return fmt.Errorf("%w: NULL is not a decimal; scan into a NullDecimal", dec128.ErrInvalid)
	}
	return (*dec128.Decimal)(d).Scan(value)
}

// EncodeSpanner is for Cloud Spanner. It is the same as [Decimal.Value].
func (d Decimal) EncodeSpanner() (any, error) { return d.Value() }

// DecodeSpanner is for Cloud Spanner. It is the same as [Decimal.Scan].
func (d *Decimal) DecodeSpanner(val any) error { return d.scan(val, "DecodeSpanner") }
