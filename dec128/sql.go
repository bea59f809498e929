package dec128

import (
	"database/sql/driver"
	"fmt"
	"reflect"

	"github.com/decimal/decimal/internal/input"
)

// Decimal has no Decompose method on purpose. It would outrank Value in
// database/sql, and the MySQL and SQLite drivers would refuse the argument.

var errNull = fmt.Errorf("%w: NULL is not a decimal; decode into dec128.NullDecimal", ErrInvalid)

// Value returns what [Decimal.String] returns, for a database driver. The error
// is always nil.
func (d Decimal) Value() (driver.Value, error) { return d.String(), nil }

// Scan reads a database value:
//
//   - text, as [ParseExact] does, also in the double quotes that it has in a JSON column;
//   - any integer, or a [math/big.Int];
//   - a decimal of this library, of shopspring/decimal or of DuckDB, a pgtype.Numeric or
//     a BSON Decimal128, with its scale;
//   - a float, as [FromFloat64] or [FromFloat32] does, which round beyond 28 places;
//   - a wrapper such as [NullDecimal] or [database/sql.Null] that holds one of those.
//
// It returns [ErrInexact] or [ErrOverflow] for a number that does not fit,
// [ErrSyntax] for bad text, and [ErrInvalid] for NULL, NaN, a nil pointer and
// other types.
func (d *Decimal) Scan(value any) error { return d.set(fromSQL(input.UnwrapNullable(value), errUnfit)) }

func fromSQL(value any, ifInexact error) (Decimal, error) {
	switch v := value.(type) {
	case nil:
		return Decimal{}, errNull
	case string:
		return parse(input.Unquote(v), ifInexact)
	case []byte:
		return parse(input.Unquote(input.Borrow(v)), ifInexact)
	case float64:
		return FromFloat64(v)
	case float32:
		return FromFloat32(v)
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
