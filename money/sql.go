package money

import (
	"database/sql/driver"
	"encoding"
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/input"
)

// Value returns the text for one column of a database, and NULL for the zero Amount. For two
// columns, store [Amount.Decimal] and [Amount.Currency].
func (a Amount) Value() (driver.Value, error) {
	if a.currency.isNone() {
		return nil, a.check()
	}
	return a.String(), nil
}

// Scan reads text as [Amount.UnmarshalText] does, NULL as the zero Amount, and an Amount. It returns
// [dec128.ErrInvalid] for a number, which has no currency, and for other types.
func (a *Amount) Scan(value any) error { return scanText(a, value) }

// GormDataType keeps GORM from choosing an integer column where a field has no type tag.
func (Amount) GormDataType() string { return "string" }

// textToSQL returns text, or NULL for none.
func textToSQL(text string) (driver.Value, error) {
	if text == "" {
		return nil, nil
	}
	return text, nil
}

// scanText has the target read text, nil, or a value of its own type, as copying libraries pass it.
func scanText[T Amount | Currency | Rate, P interface {
	*T
	encoding.TextUnmarshaler
}](target P, value any) error {
	switch v := input.Basic(value).(type) {
	case nil:
		return target.UnmarshalText(nil)
	case string:
		return target.UnmarshalText([]byte(v))
	case T:
		return set(target, v, nil)
	case P:
		return set(target, *v, nil)
	}
	return fmt.Errorf("%w: cannot read a %T into a %T, which needs text", dec128.ErrInvalid, value, *new(T))
}
