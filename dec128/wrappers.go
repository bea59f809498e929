package dec128

import "github.com/decimal/decimal/internal/input"

// A Number is a [Decimal] that writes JSON as a bare number, as .NET does and by
// default demands. In all else it is a Decimal.
type Number struct{ Decimal }

// MarshalJSON writes a bare number, such as 19.90. The error is always nil.
func (n Number) MarshalJSON() ([]byte, error) { return n.MarshalText() }

// A NullNumber is a [NullDecimal] that writes JSON as a bare number, or null. In all
// else it is a NullDecimal.
type NullNumber struct{ NullDecimal }

// MarshalJSON writes a bare number, or null. The error is always nil.
func (n NullNumber) MarshalJSON() ([]byte, error) {
	if !n.Valid {
		return n.NullDecimal.MarshalJSON()
	}
	return n.MarshalText()
}

// A Rounded is a [Decimal] whose decoders round the digits that do not fit half to
// even, as [Parse] does. In all else it is a Decimal.
type Rounded struct{ Decimal }

// UnmarshalText is like [Decimal.UnmarshalText], but rounds.
func (r *Rounded) UnmarshalText(text []byte) error { return r.set(parse(input.Borrow(text), nil)) }

// UnmarshalJSON is like [Decimal.UnmarshalJSON], but rounds.
func (r *Rounded) UnmarshalJSON(data []byte) error { return r.decodeJSON(data, nil) }

// UnmarshalBSONValue is like [Decimal.UnmarshalBSONValue], but rounds.
func (r *Rounded) UnmarshalBSONValue(typ byte, data []byte) error {
	return r.set(fromBSON(typ, data, nil))
}

// Scan is like [Decimal.Scan], but rounds.
func (r *Rounded) Scan(value any) error { return r.set(fromSQL(input.UnwrapNullable(value), nil)) }
