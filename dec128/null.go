package dec128

import (
	"database/sql/driver"
	"fmt"

	"github.com/decimal/decimal/internal/codec"
)

// A NullDecimal is a [Decimal] that may be missing: SQL NULL, JSON null, BSON
// null, or empty text or bytes. Its zero value is missing. Otherwise its methods
// work, and err, as those of Decimal do.
type NullDecimal struct {
	// The tags keep gin from filling these from other parameters, such as ?Valid=true.
	Decimal Decimal `form:"-" uri:"-" header:"-"`
	Valid   bool    `form:"-" uri:"-" header:"-"` // false if the value is missing
}

// set makes n missing, or else stores what decode reads, unless that fails.
func (n *NullDecimal) set(missing bool, decode func(*Decimal) error) error {
	decoded := NullDecimal{Valid: !missing}
	if !missing {
		if err := decode(&decoded.Decimal); err != nil {
			return err
		}
	}
	*n = decoded
	return nil
}

// String returns the value as [Decimal.String] does, or "" if it is missing.
func (n NullDecimal) String() string {
	if !n.Valid {
		return ""
	}
	return n.Decimal.String()
}

// Format is for package fmt. It prints as [Decimal.Format] does. A missing value prints as an empty string.
func (n NullDecimal) Format(state fmt.State, verb rune) {
	switch {
	case verb == 'v' && state.Flag('#'):
		fmt.Fprintf(state, "dec128.NullDecimal{Decimal:%#v, Valid:%t}", n.Decimal, n.Valid)
	case n.Valid:
		n.Decimal.Format(state, verb)
	default:
		writePadded(state, verb, "", nil)
	}
}

// AppendText is for encoders, and for code that reuses a buffer. It appends what [NullDecimal.String] returns.
func (n NullDecimal) AppendText(b []byte) ([]byte, error) {
	if !n.Valid {
		return b, nil
	}
	return n.Decimal.AppendText(b)
}

// MarshalText is for text encoders, such as XML and YAML. It returns what [NullDecimal.String] returns.
func (n NullDecimal) MarshalText() ([]byte, error) { return n.AppendText([]byte{}) }

// UnmarshalText is for text encoders, such as XML and YAML. It reads a number, or empty or blank text as missing.
func (n *NullDecimal) UnmarshalText(text []byte) error {
	return n.set(codec.IsBlank(codec.Borrow(text)), func(d *Decimal) error { return d.UnmarshalText(text) })
}

// MarshalJSON is for encoding/json. It writes a string, or null.
func (n NullDecimal) MarshalJSON() ([]byte, error) {
	if !n.Valid {
		return []byte("null"), nil
	}
	return n.Decimal.MarshalJSON()
}

// UnmarshalJSON is for encoding/json. It reads a number, or null or "" as missing.
func (n *NullDecimal) UnmarshalJSON(data []byte) error {
	// A missing value is written as "" where it is a map key.
	return n.set(codec.IsJSONNull(data) || string(data) == `""`, func(d *Decimal) error { return d.UnmarshalJSON(data) })
}

// AppendBinary is for encoders, and for code that reuses a buffer. It appends 16 bytes, or none if the value is
// missing.
func (n NullDecimal) AppendBinary(b []byte) ([]byte, error) {
	if !n.Valid {
		return b, nil
	}
	return n.Decimal.AppendBinary(b)
}

// MarshalBinary is for gob and other binary encoders. It returns what [NullDecimal.AppendBinary] appends.
func (n NullDecimal) MarshalBinary() ([]byte, error) {
	return n.AppendBinary(make([]byte, 0, binarySize))
}

// UnmarshalBinary is for gob and other binary encoders. It reads what [NullDecimal.MarshalBinary] writes.
func (n *NullDecimal) UnmarshalBinary(data []byte) error {
	return n.set(len(data) == 0, func(d *Decimal) error { return d.UnmarshalBinary(data) })
}

// MarshalBSONValue is for the MongoDB driver v2. It writes a Decimal128, or null.
func (n NullDecimal) MarshalBSONValue() (typ byte, data []byte, err error) {
	if !n.Valid {
		return codec.BSONNull, nil, nil
	}
	return n.Decimal.MarshalBSONValue()
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a number, or null or undefined as missing.
func (n *NullDecimal) UnmarshalBSONValue(typ byte, data []byte) error {
	return n.set(codec.BSON{Type: typ}.IsNull(), func(d *Decimal) error { return d.UnmarshalBSONValue(typ, data) })
}

// Value is for database/sql. It returns a string, or nil.
func (n NullDecimal) Value() (driver.Value, error) {
	if !n.Valid {
		return nil, nil
	}
	return n.Decimal.Value()
}

// Scan is for database/sql. It reads a database value. NULL, the null of a JSON column, and a wrapper that is not
// Valid are missing.
func (n *NullDecimal) Scan(value any) error {
	value = codec.UnwrapNullable(value)
	return n.set(codec.IsNullColumn(value), func(d *Decimal) error { return d.set(fromSQL(value, errUnfit)) })
}

// GormDataType is for GORM. It gives an untagged field a text column, where GORM would choose an integer one.
func (NullDecimal) GormDataType() string { return "string" }

// A Number is a [Decimal] that writes JSON as a bare number, as .NET does and by
// default demands. In all else it is a Decimal.
type Number struct{ Decimal }

// MarshalJSON is for encoding/json. It writes a bare number, such as 19.90. The error is always nil.
func (n Number) MarshalJSON() ([]byte, error) { return n.MarshalText() }

// A NullNumber is a [NullDecimal] that writes JSON as a bare number, or null. In all
// else it is a NullDecimal.
type NullNumber struct{ NullDecimal }

// MarshalJSON is for encoding/json. It writes a bare number, or null. The error is always nil.
func (n NullNumber) MarshalJSON() ([]byte, error) {
	if !n.Valid {
		return n.NullDecimal.MarshalJSON()
	}
	return n.MarshalText()
}

// A Rounded is a [Decimal] whose decoders round the digits that do not fit half to
// even, as [Parse] does. In all else it is a Decimal.
type Rounded struct{ Decimal }

// UnmarshalText is for text encoders, such as XML and YAML. It is like [Decimal.UnmarshalText], but rounds.
func (r *Rounded) UnmarshalText(text []byte) error { return r.set(parse(codec.Borrow(text), nil)) }

// UnmarshalJSON is for encoding/json. It is like [Decimal.UnmarshalJSON], but rounds.
func (r *Rounded) UnmarshalJSON(data []byte) error { return r.decodeJSON(data, nil) }

// UnmarshalBSONValue is for the MongoDB driver v2. It is like [Decimal.UnmarshalBSONValue], but rounds.
func (r *Rounded) UnmarshalBSONValue(typ byte, data []byte) error {
	return r.set(fromBSON(typ, data, nil))
}

// Scan is for database/sql. It is like [Decimal.Scan], but rounds.
func (r *Rounded) Scan(value any) error { return r.set(fromSQL(codec.UnwrapNullable(value), nil)) }
