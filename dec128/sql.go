package dec128

import (
	"cmp"
	"database/sql/driver"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strconv"

	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/fit"
)

// Decimal has no Decompose method on purpose. It would outrank Value in
// database/sql, and the MySQL and SQLite drivers would refuse the argument.

var errNull = fmt.Errorf("%w: NULL is not a decimal; decode into dec128.NullDecimal", ErrInvalid)

// Value is for database/sql. It returns what [Decimal.String] returns. The error is always nil.
func (d Decimal) Value() (driver.Value, error) { return d.String(), nil }

// Scan is for database/sql. It reads a database value:
//
//   - text, as [ParseExact] does, also in the double quotes that it has in a JSON column;
//   - any integer, or a [math/big.Int];
//   - a decimal of this library, of shopspring/decimal or of DuckDB, a pgtype.Numeric or
//     a BSON Decimal128, with its scale;
//   - a float, as the shortest text that reads back as it;
//   - a wrapper such as [NullDecimal] or [database/sql.Null] that holds one of those.
//
// It returns [ErrInexact] or [ErrOverflow] for a number that does not fit,
// [ErrSyntax] for bad text, and [ErrInvalid] for NULL, NaN, a nil pointer and
// other types.
func (d *Decimal) Scan(value any) error { return d.set(fromSQL(codec.UnwrapNullable(value), errUnfit)) }

func fromSQL(value any, ifInexact error) (Decimal, error) {
	if text, isText := codec.ColumnText(value); isText {
		return parse(text, ifInexact)
	}
	switch v := value.(type) {
	case nil:
		return Decimal{}, errNull
	case float64:
		return fromStoredFloat(v, 64, ifInexact)
	case float32:
		return fromStoredFloat(float64(v), 32, ifInexact)
	case int, int8, int16, int32, int64:
		return FromInt64(reflect.ValueOf(v).Int()), nil
	case uint, uint8, uint16, uint32, uint64:
		return FromUint64(reflect.ValueOf(v).Uint()), nil
	}
	d, err := fromNumberType(value, ifInexact)
	if err != nil {
		return Decimal{}, fmt.Errorf("scanning a %T: %w", value, err)
	}
	return d, nil
}

// fromStoredFloat is FromFloat64 or FromFloat32, but gives ifInexact where those round.
func fromStoredFloat(f float64, bitSize int, ifInexact error) (Decimal, error) {
	switch {
	case f != 0 && math.Abs(f) < 1e-11: // the at most 17 digits of any other float end within 28 places
		return parse(strconv.FormatFloat(f, 'e', -1, bitSize), ifInexact)
	case bitSize == 32:
		return FromFloat32(float32(f))
	}
	return FromFloat64(f)
}

// Drivers and copying libraries hand Scan the number types of other packages.
// Those are known here by their shapes, since importing them would burden users.
type (
	// An ownNumber is a Decimal, or embeds one.
	ownNumber interface{ decimal() Decimal }

	// A scaledNumber is shopspring's Decimal, or that of compat/decimal.
	scaledNumber interface {
		Coefficient() *big.Int
		Exponent() int32
	}

	// A printedNumber prints all of its digits. A mere fmt.Stringer need not: a
	// big.Float prints ten.
	printedNumber interface {
		Float64() float64
		String() string
	}

	// A bsonNumber is the Decimal128 of either version of the MongoDB driver.
	bsonNumber interface {
		GetBytes() (high, low uint64)
		IsNaN() bool
	}

	// duckDBDecimal has the fields of duckdb.Decimal, whose String drops the scale.
	duckDBDecimal struct {
		Width, Scale uint8
		Value        *big.Int
	}
)

var (
	errNilNumber = fmt.Errorf("%w: a nil pointer is not a number", ErrInvalid)
	errNoNumber  = fmt.Errorf("%w: that type is not a number", ErrInvalid)
	errHugeUnits = fmt.Errorf("%w: its coefficient is longer than 1 MiB", ErrOverflow)
)

func (d Decimal) decimal() Decimal { return d }

func fromNumberType(value any, ifInexact error) (Decimal, error) {
	if isNilNumber(reflect.ValueOf(value), maxEmbedding) {
		return Decimal{}, errNilNumber
	}
	content := reflect.Indirect(reflect.ValueOf(value))
	if duck := reflect.TypeFor[duckDBDecimal](); content.CanConvert(duck) {
		v := content.Convert(duck).Interface().(duckDBDecimal)
		return fromBigUnits(v.Value, -int64(v.Scale), ifInexact)
	}
	if v, isNumeric := codec.AsNumeric(content); isNumeric {
		return fromNumeric(v, ifInexact)
	}
	switch v := value.(type) {
	case ownNumber:
		return v.decimal(), nil
	case big.Int:
		return fromBigUnits(&v, 0, ifInexact)
	case *big.Int:
		return fromBigUnits(v, 0, ifInexact)
	case scaledNumber:
		return fromBigUnits(v.Coefficient(), int64(v.Exponent()), ifInexact)
	case bsonNumber:
		high, low := v.GetBytes()
		return fromDecimal128(codec.Decimal128{Lo: low, Hi: high}, ifInexact)
	case printedNumber:
		return parse(v.String(), ifInexact)
	}
	return Decimal{}, errNoNumber
}

// maxEmbedding ends the search in a value that points to itself.
const maxEmbedding = 16

// isNilNumber reports whether v is a nil pointer, or embeds a number that is one.
// Its methods would panic.
func isNilNumber(v reflect.Value, depth int) bool {
	switch kind := v.Kind(); {
	case depth == 0:
	case kind == reflect.Pointer || kind == reflect.Interface:
		return v.IsNil() || isNilNumber(v.Elem(), depth-1)
	case kind == reflect.Struct:
		for i := range v.NumField() {
			field := v.Type().Field(i)
			if field.Anonymous && isNumberType(field.Type) && isNilNumber(v.Field(i), depth-1) {
				return true
			}
		}
	}
	return false
}

func isNumberType(t reflect.Type) bool {
	return t.Implements(reflect.TypeFor[ownNumber]()) || t.Implements(reflect.TypeFor[scaledNumber]()) ||
		t.Implements(reflect.TypeFor[printedNumber]()) || t.Implements(reflect.TypeFor[bsonNumber]())
}

func fromNumeric(n codec.Numeric, ifInexact error) (Decimal, error) {
	switch {
	case !n.Valid:
		return Decimal{}, errNull
	case n.NaN:
		return Decimal{}, errNaN
	case n.InfinityModifier != 0:
		return Decimal{}, errInf
	}
	return fromBigUnits(cmp.Or(n.Int, new(big.Int)), int64(n.Exp), ifInexact)
}

// fromBigUnits returns units × 10^exponent.
func fromBigUnits(units *big.Int, exponent int64, ifInexact error) (Decimal, error) {
	if units == nil {
		return Decimal{}, errNilNumber
	}
	if units.BitLen() > 8*codec.MaxLength {
		return Decimal{}, errHugeUnits
	}
	r, ok := fit.Scaled(units, exponent)
	return packDecoded(signOf(units.Sign() < 0), r, ok, ifInexact)
}
