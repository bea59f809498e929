package decimal

import (
	"database/sql/driver"
	"fmt"
	"math/big"
	"reflect"

	"github.com/decimal/decimal/dec128"
)

// Value is for database/sql. It returns what [Decimal.String] returns. It never fails.
func (d Decimal) Value() (driver.Value, error) { return d.String(), nil }

// Scan is for database/sql. It reads text as [NewFromString] does, also in double quotes. It reads any integer, a
// [big.Int], a finite float, and a Decimal of this package or of shopspring's. It reads other types, and fails for
// NULL, as [dec128.Decimal.Scan] does.
func (d *Decimal) Scan(value any) error {
	isNull, err := d.scan(value)
	if isNull {
		return errNull
	}
	return err
}

var errNull = fmt.Errorf("%w: NULL is not a decimal; scan into a NullDecimal", dec128.ErrInvalid)

// A scaledNumber is a Decimal of this package or of shopspring's, which ClickHouse's driver sends.
type scaledNumber interface {
	Coefficient() *big.Int
	Exponent() int32
}

func (d *Decimal) scan(value any) (isNull bool, err error) {
	switch v := value.(type) {
	case string:
		*d, err = NewFromString(unquote(v))
		return false, err
	case []byte:
		return false, d.UnmarshalText(unquote(v))
	case float64:
		if isFinite(v) {
			*d = NewFromFloat(v)
			return false, nil
		}
	case float32:
		if isFinite(float64(v)) {
			*d = NewFromFloat32(v)
			return false, nil
		}
	case big.Int:
		return d.scan(&v)
	case *big.Int:
		if v != nil {
			*d = NewFromBigInt(v, 0)
			return false, nil
		}
	case Decimal:
		*d = v
		return false, nil
	case *Decimal:
		if v != nil {
			return d.scan(*v)
		}
	case NullDecimal:
		if v.Valid {
			return d.scan(v.Decimal)
		}
	case scaledNumber:
		if t := reflect.TypeOf(v); t.Name() == "Decimal" && t.PkgPath() == "github.com/shopspring/decimal" {
			if *d = Zero; !reflect.ValueOf(v).IsZero() {
				*d = NewFromBigInt(v.Coefficient(), v.Exponent())
			}
			return false, nil
		}
	}
	var n dec128.NullDecimal
	if err = n.Scan(value); n.Valid {
		*d = FromDec128(n.Decimal)
	}
	return err == nil && !n.Valid, err
}

// EncodeSpanner is for Cloud Spanner. It is the same as [Decimal.Value].
func (d Decimal) EncodeSpanner() (any, error) { return d.Value() }

// DecodeSpanner is for Cloud Spanner. It is the same as [Decimal.Scan].
func (d *Decimal) DecodeSpanner(val any) error { return d.Scan(val) }
