package decimal

import "database/sql/driver"

// A NullDecimal is a [Decimal] that may be missing. Where it is present, its methods work, and fail, as those of
// Decimal do. A decoder that fails leaves it missing.
type NullDecimal struct {
	// The tags keep gin from filling these from other parameters, such as ?Valid=true.
	Decimal Decimal `form:"-" uri:"-" header:"-"`
	Valid   bool    `form:"-" uri:"-" header:"-"` // false if the value is missing
}

// NewNullDecimal returns d as a value that is present.
func NewNullDecimal(d Decimal) NullDecimal { return NullDecimal{d, true} }

// decode marks d as missing, or else as present if read succeeds.
func (d *NullDecimal) decode(missing bool, read func() error) (err error) {
	if !missing {
		err = read()
	}
	return d.mark(missing, err)
}

// mark takes the outcome of decoding d.Decimal, and passes on its error.
func (d *NullDecimal) mark(missing bool, err error) error {
	d.Valid = !missing && err == nil
	return err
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
	return d.mark(string(decimalBytes) == "null", d.Decimal.UnmarshalJSON(decimalBytes))
}

// MarshalBSONValue is for the MongoDB driver v2. It writes a Decimal128, or null.
func (d NullDecimal) MarshalBSONValue() (byte, []byte, error) {
	if d.Valid {
		return d.Decimal.MarshalBSONValue()
	}
	return bsonNull, nil, nil
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a number, or null or undefined as missing.
func (d *NullDecimal) UnmarshalBSONValue(typ byte, data []byte) error {
	return d.mark(typ == bsonNull || typ == bsonUndefined, d.Decimal.UnmarshalBSONValue(typ, data))
}

// Value is for database/sql. It returns a string, or nil.
func (d NullDecimal) Value() (driver.Value, error) {
	if d.Valid {
		return d.Decimal.Value()
	}
	return nil, nil
}

// Scan is for database/sql. It reads a database value. NULL, and a wrapper that is not Valid, are missing.
func (d *NullDecimal) Scan(value any) error { return d.mark(d.Decimal.scan(value)) }

// EncodeSpanner is for Cloud Spanner. It is the same as [NullDecimal.Value].
func (d NullDecimal) EncodeSpanner() (any, error) { return d.Value() }

// DecodeSpanner is for Cloud Spanner. It is the same as [NullDecimal.Scan], and also reads a *string.
func (d *NullDecimal) DecodeSpanner(value any) error {
	if text, isPointer := value.(*string); isPointer {
		return d.decode(text == nil, func() error { return d.Decimal.Scan(*text) })
	}
	return d.Scan(value)
}
