package money

import (
	"database/sql/driver"
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// Value is for database/sql. It returns the text for one column of a database, and NULL for the zero Amount. For two
// columns, store [Amount.Decimal] and [Amount.Currency].
func (a Amount) Value() (driver.Value, error) {
	if a.currency.isNone() {
		return nil, a.check()
	}
	return a.String(), nil
}

// Scan is for database/sql. It reads text as [Amount.UnmarshalText] does, a JSON column as [Amount.UnmarshalJSON]
// does, NULL as the zero Amount, and an Amount. It returns [dec128.ErrInvalid] for a number, which has no currency,
// and for other types.
func (a *Amount) Scan(value any) error { return scanColumn(a, value) }

// scan is Scan for the types that state the unit in a JSON column.
func (a *Amount) scan(value any, u unit) error {
	if text, _ := codec.Basic(value).(string); isJSONObject(text) {
		return a.unmarshalJSON(codec.BorrowBytes(text), u)
	}
	return scanColumn(a, value)
}

// GormDataType is for GORM. It gives an untagged field a text column, where GORM would choose an integer one.
func (Amount) GormDataType() string { return "string" }

// textToSQL returns text, or NULL for none.
func textToSQL(text string) (driver.Value, error) {
	if text == "" {
		return nil, nil
	}
	return text, nil
}

// storable lists the types that have a text form.
type storable interface {
	Amount | Currency | Rate | Rates | Totals
}

// A textTarget points to a T that reads text.
type textTarget[T any] interface {
	*T
	encoding.TextUnmarshaler
}

// scanColumn is scanText, but also takes what a JSON column holds. No text starts as an object or
// a string does, but NULL can be the code of a registered currency, and so the text goes first.
func scanColumn[T storable, P textTarget[T]](target P, value any) error {
	err := scanText(target, value)
	if err == nil {
		return nil
	}
	text, _ := codec.Basic(value).(string)
	if len(text) > codec.MaxLength {
		return err
	}
	switch text = codec.TrimSpace(text); {
	case text == "null":
		return target.UnmarshalText(nil)
	case strings.HasPrefix(text, "{") || strings.HasPrefix(text, `"`):
		return fromJSON(target, text)
	}
	return err
}

// fromJSON has the target read JSON by its own methods, whose errors match a sentinel already.
func fromJSON(target encoding.TextUnmarshaler, text string) error {
	err := json.Unmarshal(codec.BorrowBytes(text), target)
	if errors.As(err, new(*json.SyntaxError)) || errors.As(err, new(*json.UnmarshalTypeError)) {
		return dec128.NewParseError(text, fmt.Errorf("%w: %w", dec128.ErrSyntax, err))
	}
	return err
}

// scanText has the target read text, nil, or a value of its own type, as copying libraries pass it.
func scanText[T storable, P textTarget[T]](target P, value any) error {
	switch v := unwrapAmount(codec.Basic(value)).(type) {
	case nil:
		return target.UnmarshalText(nil)
	case string:
		return target.UnmarshalText(codec.BorrowBytes(v))
	case T:
		return codec.Set(target, v, refuseFailed(v))
	case P:
		return codec.Set(target, *v, refuseFailed(*v))
	}
	return codec.Invalid("cannot read a %T into a %T, which needs text", value, *new(T))
}

// unwrapAmount returns the Amount in a Minor or a Number, and any other value as it is.
func unwrapAmount(value any) any {
	switch v := value.(type) {
	case Minor:
		return v.Amount
	case *Minor:
		return v.Amount
	case Number:
		return v.Amount
	case *Number:
		return v.Amount
	}
	return value
}

// refuseFailed returns the error for the failed amount and for its currency.
func refuseFailed[T storable](value T) error {
	switch v := any(value).(type) {
	case Amount:
		return v.currency.check()
	case Currency:
		return v.check()
	}
	return nil
}
