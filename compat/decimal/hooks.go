package decimal

import (
	"fmt"
	"io"
	"reflect"
	"strings"

	"github.com/decimal/decimal/dec128"
)

// shopspring has none of these methods, which other libraries look for by name. They read what those of package
// dec128 read, at any size, and leave their target alone when they fail.

// errNoText is for a Decimal, where a NullDecimal is missing.
var errNoText = fmt.Errorf("%w: the number is empty or null; decode into a NullDecimal", dec128.ErrSyntax)

// take stores a decoded value, unless it is missing or the decoder failed.
func (d *Decimal) take(decoded NullDecimal, err error) error {
	if err == nil && !decoded.Valid {
		return errNull
	}
	if err == nil {
		*d = decoded.Decimal
	}
	return err
}

// take stores a decoded value, unless the decoder failed.
func (d *NullDecimal) take(decoded NullDecimal, err error) error {
	if err != nil && err != errNoText {
		return err
	}
	*d = decoded
	return nil
}

// fromUntyped reads what a decoder made of a document before it knew the target.
func fromUntyped(value any) (n NullDecimal, err error) {
	const sureDigits = 15
	switch v := reflect.Indirect(reflect.ValueOf(value)); {
	case v.Kind() == reflect.String:
		return fromText(v.String())
	case v.Kind() == reflect.Float64 && isFinite(v.Float()) && NewFromFloat(v.Float()).NumDigits() > sureDigits:
		return n, fmt.Errorf("%w: the number was read as the float %v, which is sure of only %d digits; quote it",
			dec128.ErrInexact, v.Float(), sureDigits)
	}
	switch value.(type) {
	case float64, float32, []byte, Decimal, *Decimal, NullDecimal:
	default:
		var small dec128.NullDecimal
		if err := small.UnmarshalTOML(value); err != nil {
			return n, err
		}
		value = small
	}
	err = n.Scan(value)
	return n, err
}

func fromText(text string) (NullDecimal, error) {
	if text == "" {
		return NullDecimal{}, errNoText
	}
	d, err := NewFromString(text)
	return NewNullDecimal(d), err
}

// fromParam drops white space and quotes, as gin does for a type without a hook.
func fromParam(param string) (NullDecimal, error) {
	if len(param) > maxLength {
		return NullDecimal{}, errTooLong(param)
	}
	if param = strings.TrimSpace(param); param == "null" {
		return NullDecimal{}, errNoText
	}
	return fromText(unquote(param))
}

// fromRedis tells the binary form by its first byte, which is one of two for an exponent within ±2^24.
func fromRedis(stored string) (n NullDecimal, err error) {
	if isBinary := stored != "" && (stored[0] == 0x00 || stored[0] == 0xff); !isBinary || len(stored) > maxLength {
		return fromText(stored)
	}
	err = n.mark(false, n.Decimal.UnmarshalBinary([]byte(stored)))
	return n, err
}

// UnmarshalTOML is for BurntSushi/toml. It reads text, an integer, or a float. If a float has more than 15 digits,
// they may not be the ones that were written, and it returns [dec128.ErrInexact]: quote such a number.
func (d *Decimal) UnmarshalTOML(value any) error { return d.take(fromUntyped(value)) }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads what [Decimal.UnmarshalTOML] reads, and the number
// types that [Decimal.Scan] knows.
func (d *Decimal) UnmarshalMapstructure(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It reads a literal or a variable, as [Decimal.UnmarshalTOML] does.
func (d *Decimal) UnmarshalGQL(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalParam is for gin and echo. It reads a form, query or path value. It may be in double quotes.
func (d *Decimal) UnmarshalParam(param string) error { return d.take(fromParam(param)) }

// ScanRedis is for go-redis. It reads a field of a hash: the binary form, which is what go-redis writes, or text.
func (d *Decimal) ScanRedis(stored string) error { return d.take(fromRedis(stored)) }

// MarshalGQL is for gqlgen. It writes what [Decimal.MarshalJSON] returns.
func (d Decimal) MarshalGQL(w io.Writer) { NewNullDecimal(d).MarshalGQL(w) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a string, or a number with
// [MarshalJSONWithoutQuotes].
func (Decimal) JSONSchemaAlias() any {
	if MarshalJSONWithoutQuotes {
		return 0.0
	}
	return ""
}

// UnmarshalTOML is for BurntSushi/toml. It reads a number, or nil or empty text as missing.
func (d *NullDecimal) UnmarshalTOML(value any) error { return d.take(fromUntyped(value)) }

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads a number, or as missing nil, empty text and a
// wrapper that is not Valid.
func (d *NullDecimal) UnmarshalMapstructure(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalGQL is for gqlgen. It reads a number, or null or empty text as missing.
func (d *NullDecimal) UnmarshalGQL(value any) error { return d.UnmarshalTOML(value) }

// UnmarshalParam is for gin and echo. It reads a number, or an empty field or the word null as missing.
func (d *NullDecimal) UnmarshalParam(param string) error { return d.take(fromParam(param)) }

// ScanRedis is for go-redis. It reads a number, or an empty field as missing.
func (d *NullDecimal) ScanRedis(stored string) error { return d.take(fromRedis(stored)) }

// MarshalGQL is for gqlgen. It writes what [NullDecimal.MarshalJSON] returns.
func (d NullDecimal) MarshalGQL(w io.Writer) {
	data, _ := d.MarshalJSON() // which never fails
	w.Write(data)
}

// JSONSchemaAlias is for invopop/jsonschema. It is the same as [Decimal.JSONSchemaAlias].
func (d NullDecimal) JSONSchemaAlias() any { return d.Decimal.JSONSchemaAlias() }

// GormDataType is for GORM. It gives an untagged field a text column, where GORM would choose a boolean one.
func (NullDecimal) GormDataType() string { return "string" }
