package decimal

import (
	"database/sql/driver"
	"fmt"

	"github.com/decimal/decimal/internal/codec"
)

// A NullDecimal is a [Decimal] that may be missing. Where it is present, its
// methods work, and fail, as those of Decimal do.
type NullDecimal struct {
	// The tags keep gin from filling these from other parameters, such as ?Valid=true.
	Decimal Decimal `form:"-" uri:"-" header:"-"`
	Valid   bool    `form:"-" uri:"-" header:"-"` // false if the value is missing
}

// NewNullDecimal returns d as a value that is present.
func NewNullDecimal(d Decimal) NullDecimal { return NullDecimal{d, true} }

// decode marks d as missing, or else as present if read succeeds.
func (d *NullDecimal) decode(missing bool, read func() error) error {
	if !missing {
		if err := read(); err != nil {
			if auditing {
				auditKept(d.Valid, err)
			}
			return err
		}
	}
	d.Valid = !missing
	return nil
}

// MarshalText is for text encoders, such as XML and YAML. It writes a number, or empty text.
func (d NullDecimal) MarshalText() (text []byte, err error) {
	if d.Valid {
		return d.Decimal.MarshalText()
	}
	return []byte{}, nil
}

// UnmarshalText is for text encoders, such as XML and YAML. It reads a number, or empty text as missing.
func (d *NullDecimal) UnmarshalText(text []byte) error {
	return d.decode(len(text) == 0, func() error { return d.Decimal.UnmarshalText(text) })
}

// MarshalJSON is for encoding/json. It writes a number, or null.
func (d NullDecimal) MarshalJSON() ([]byte, error) {
	if d.Valid {
		return d.Decimal.MarshalJSON()
	}
	return []byte("null"), nil
}

// UnmarshalJSON is for encoding/json. It reads a number, or null as missing.
func (d *NullDecimal) UnmarshalJSON(decimalBytes []byte) error {
	return d.decode(string(decimalBytes) == "null", func() error { return d.Decimal.UnmarshalJSON(decimalBytes) })
}

// MarshalBSONValue is for the MongoDB driver v2. It writes a Decimal128, or null.
func (d NullDecimal) MarshalBSONValue() (byte, []byte, error) {
	if d.Valid {
		return d.Decimal.MarshalBSONValue()
	}
	return codec.BSONNull, nil, nil
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a number, or null or undefined as missing.
func (d *NullDecimal) UnmarshalBSONValue(typ byte, data []byte) error {
	err := d.Decimal.UnmarshalBSONValue(typ, data)
	if auditing {
		auditKept(d.Valid, err)
	}
	if err == nil {
		d.Valid = !codec.BSON{Type: typ}.IsNull()
	}
	return err
}

// Value is for database/sql. It returns a string, or nil.
func (d NullDecimal) Value() (driver.Value, error) {
	if d.Valid {
		return d.Decimal.Value()
	}
	return nil, nil
}

// Scan is for database/sql. It reads a database value. NULL, and a wrapper that is not Valid, are missing.
func (d *NullDecimal) Scan(value any) error { return d.scan(value, "Scan") }

func (d *NullDecimal) scan(value any, op string) error {
	if auditing && value != nil && codec.UnwrapNullable(value) == nil {
		auditAccepted(fmt.Sprintf("a %T as NULL", value))
	}
	return d.decode(codec.UnwrapNullable(value) == nil, func() error { return d.Decimal.scan(value, op) })
}

// EncodeSpanner is for Cloud Spanner. It is the same as [NullDecimal.Value].
func (d NullDecimal) EncodeSpanner() (any, error) { return d.Value() }

// DecodeSpanner is for Cloud Spanner. It is the same as [NullDecimal.Scan], and also reads a *string.
func (d *NullDecimal) DecodeSpanner(value any) error {
	switch text, isPointer := value.(*string); {
	case !isPointer:
		return d.scan(value, "DecodeSpanner")
	case text == nil:
		return d.Scan(nil)
	default:
		return d.Scan(*text)
	}
}

// GormDataType is for GORM. It gives an untagged field a text column, where GORM would choose an integer one.
func (NullDecimal) GormDataType() string { return "string" }
