package pgxdec_test

import (
	"database/sql"
	"errors"
	"fmt"
	"reflect"
	"testing"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

const moneyOID = 790

func TestNoTextIsSentAsBinaryMoney(t *testing.T) {
	d := dec("12345.67")
	for _, value := range []any{
		d, &d, dec128.Number{Decimal: d}, dec128.NullDecimal{Decimal: d, Valid: true}, sql.Null[dec128.Decimal]{V: d, Valid: true},
		struct{ dec128.Decimal }{d}, money.MustParse("1.00 USD"), "12345.67",
	} {
		if sent, err := registered().Encode(moneyOID, binaryFormat, value, nil); !errors.Is(err, dec128.ErrInvalid) {
			t.Errorf("a %T was sent as %q, %v", value, sent, err)
		}
	}
}

func TestMoneyIsOtherwiseAsPgxHasIt(t *testing.T) {
	same := func(what string, do func(*pgtype.Map) (any, error)) {
		got, err := do(registered())
		if want, wantErr := do(pgtype.NewMap()); fmt.Sprintf("%#v", got) != fmt.Sprintf("%#v", want) || (err == nil) != (wantErr == nil) {
			t.Errorf("%s: %#v, %v; pgx alone gives %#v, %v", what, got, err, want, wantErr)
		}
	}
	for format, values := range map[int16][]any{
		textFormat:   {dec("12345.67"), "12.50", 1250, 12.5, dec128.NullDecimal{}, nil},
		binaryFormat: {int64(1250), new(int64), []byte("12345678"), dec128.NullDecimal{}, (*dec128.Decimal)(nil), (*string)(nil), nil},
	} {
		for _, value := range values {
			same(fmt.Sprintf("writing a %T", value), func(m *pgtype.Map) (any, error) { return m.Encode(moneyOID, format, value, nil) })
		}
	}
	for format, sent := range map[int16]string{textFormat: "$12.50", binaryFormat: "\x00\x00\x00\x00\x00\x00\x04\xe2"} {
		for _, target := range []any{new(string), new(int64), new(any), new([]byte), new(sql.NullString), new(dec128.Decimal)} {
			same(fmt.Sprintf("reading a %T", target), func(m *pgtype.Map) (any, error) {
				read := reflect.New(reflect.TypeOf(target).Elem())
				err := m.Scan(moneyOID, format, []byte(sent), read.Interface())
				return read.Elem().Interface(), err
			})
		}
	}
}
