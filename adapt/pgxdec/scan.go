package pgxdec

import (
	"database/sql"
	"fmt"
	"reflect"

	"github.com/decimal/decimal/dec128"
)

type (
	binaryScanner struct{}
	textScanner   struct{}

	// A wrapperScanner hands the server's text to the target's own Scan. pgx would too, but
	// without the scale of a zero.
	wrapperScanner struct{}
)

var (
	errNaN      = fmt.Errorf("%w: NaN is not a decimal", dec128.ErrInvalid)
	errInfinity = fmt.Errorf("%w: infinity is not a decimal", dec128.ErrOverflow)
)

// To pgx, a nil src is NULL.

func (binaryScanner) Scan(src []byte, target any) error {
	if d, fits := readFitting(src); fits {
		return store(d, target)
	}
	return scanSpelled(src, target)
}

// scanSpelled leaves shedding zeros, rounding and refusing digits to the parser.
func scanSpelled(src []byte, target any) error {
	if src == nil {
		return storeNull(target)
	}
	var room [128]byte
	text, err := appendSpelled(room[:0], src, dec128.MaxScale)
	if err != nil {
		return err
	}
	return textScanner{}.Scan(text, target)
}

func (textScanner) Scan(src []byte, target any) (err error) {
	if src == nil {
		return storeNull(target)
	}
	var read dec128.Rounded
	if _, rounds := target.(*dec128.Rounded); rounds {
		err = read.UnmarshalText(src)
	} else {
		err = read.Decimal.UnmarshalText(src)
	}
	switch {
	case err == nil:
		return store(read.Decimal, target)
	case string(src) == nonFinite[signNaN]:
		return errNaN
	case string(src) == nonFinite[signPlusInfinity] || string(src) == nonFinite[signMinusInfinity]:
		return errInfinity
	}
	return err
}

func (wrapperScanner) Scan(src []byte, target any) error {
	scanner, ok := target.(sql.Scanner)
	switch {
	case !ok || reflect.ValueOf(target).Kind() == reflect.Pointer && reflect.ValueOf(target).IsNil():
		return errTarget(target)
	case src == nil:
		return scanner.Scan(nil)
	}
	var room [128]byte
	text, err := appendSpelled(room[:0], src, maxScale)
	if err != nil {
		return err
	}
	return scanner.Scan(string(text))
}

// isTarget reports whether target points to one of our types.
func isTarget(target any) bool {
	_, ours := load(target)
	return ours && reflect.TypeOf(target).Kind() == reflect.Pointer
}

// wrapsDecimal reports whether a target is a scanner that is made of one of our numbers, or of compat/decimal's.
func wrapsDecimal(target any) bool {
	type number interface {
		ScanRedis(string) error // which all of ours have, and few other scanners
	}
	_, isScanner := target.(sql.Scanner)
	return isScanner && isOrStartsWith(reflect.TypeOf(target), reflect.TypeFor[number]())
}

func store(d dec128.Decimal, target any) error {
	var stored bool
	switch t := target.(type) {
	case *dec128.Decimal:
		stored = put(t, d)
	case *dec128.Number:
		stored = put(t, dec128.Number{Decimal: d})
	case *dec128.Rounded:
		stored = put(t, dec128.Rounded{Decimal: d})
	case *dec128.NullDecimal:
		stored = put(t, dec128.NullDecimal{Decimal: d, Valid: true})
	case *dec128.NullNumber:
		stored = put(t, dec128.NullNumber{NullDecimal: dec128.NullDecimal{Decimal: d, Valid: true}})
	case *sql.Null[dec128.Decimal]:
		stored = put(t, sql.Null[dec128.Decimal]{V: d, Valid: true})
	}
	if !stored {
		return errTarget(target)
	}
	return nil
}

func put[T any](target *T, value T) bool {
	if target != nil {
		*target = value
	}
	return target != nil
}

// storeNull leaves it to the target to be missing, or to say that it cannot.
func storeNull(target any) error {
	if !isTarget(target) || reflect.ValueOf(target).IsNil() {
		return errTarget(target)
	}
	return target.(sql.Scanner).Scan(nil)
}

func errTarget(target any) error {
	return fmt.Errorf("%w: pgxdec cannot scan into a %T that is nil or no decimal", dec128.ErrInvalid, target)
}
