package pgxdec

import (
	"cmp"
	"database/sql/driver"
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/decimal/decimal/dec128"
)

// A program may have compat/decimal under shopspring's path, and then nothing can import it under its own. So it is
// known by a method.
type dropIn interface {
	Dec128() (dec128.Decimal, error)
}

// isDropIn reports whether a value has a method Value, and is a Decimal of compat/decimal or starts with one.
func isDropIn(value any) bool {
	_, isValuer := value.(driver.Valuer)
	return isValuer && isOrStartsWith(reflect.TypeOf(value), reflect.TypeFor[dropIn]())
}

// isOrStartsWith reports whether t has those methods, or is a struct whose first field has them, as sql.Null does.
func isOrStartsWith(t, methods reflect.Type) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return reflect.PointerTo(t).Implements(methods) ||
		t.Kind() == reflect.Struct && t.NumField() > 0 && reflect.PointerTo(t.Field(0).Type).Implements(methods)
}

// A dropInEncoder writes the binary form of what the method Value returns.
type dropInEncoder struct{ m *pgtype.Map }

// maxWholeDigits is how many digits a numeric has before its point, at most.
const maxWholeDigits = 131072

func (e dropInEncoder) Encode(value any, buf []byte) ([]byte, error) {
	if v := reflect.ValueOf(value); v.Kind() == reflect.Pointer && v.IsNil() {
		return nil, nil
	}
	column, err := value.(driver.Valuer).Value()
	text, isText := column.(string)
	switch {
	case err != nil:
		return nil, err
	case !isText:
		return e.m.Encode(pgtype.NumericOID, pgtype.BinaryFormatCode, column, buf)
	}
	mantissa, power, _ := strings.Cut(text, "E") // as UseScientificNotation writes it
	if len(text) <= dec128.MaxScale && power == "" {
		if d, err := dec128.ParseExact(text); err == nil {
			return appendBinary(buf, d), nil
		}
	}
	exp, err := strconv.ParseInt(cmp.Or(power, "0"), 10, 32)
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(mantissa, "-"), ".")
	if err != nil || int64(len(whole))+exp > maxWholeDigits || int64(len(fraction))-exp > maxScale { // which would wrap around in the header
		return nil, fmt.Errorf("%w: a numeric has at most %d digits before its point, and %d after", dec128.ErrOverflow, maxWholeDigits, maxScale)
	}
	var long pgtype.Numeric
	if err := long.Scan(mantissa); err != nil {
		return nil, err
	}
	long.Exp += int32(exp)
	return e.m.Encode(pgtype.NumericOID, pgtype.BinaryFormatCode, long, buf)
}
