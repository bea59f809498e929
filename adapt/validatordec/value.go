package validatordec

import (
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

// A kind says how a field compares.
type kind uint8

const (
	foreign kind = iota // it is not of one of our types
	number
	text
)

// A value is what a field holds.
type value struct {
	kind         kind
	canBeMissing bool

	dec128.NullDecimal                // of a number
	currency           money.Currency // of an amount
	text               string
}

var (
	decimalType  = reflect.TypeFor[dec128.Decimal]()
	amountType   = reflect.TypeFor[money.Amount]()
	currencyType = reflect.TypeFor[money.Currency]()
	rateType     = reflect.TypeFor[money.Rate]()
	totalsType   = reflect.TypeFor[money.Totals]()
)

// isLocale goes by the name, since an import would add the tables of every locale to each program.
func isLocale(t reflect.Type) bool {
	return t.Name() == "Locale" && t.PkgPath() == "github.com/decimal/decimal/locale"
}

func valueIn(field reflect.Value) value {
	if field.Kind() != reflect.Struct {
		return value{}
	}
	switch t := field.Type(); {
	case t.ConvertibleTo(decimalType):
		return value{kind: number, NullDecimal: dec128.NullDecimal{Decimal: readDecimal(field), Valid: true}}
	case t.ConvertibleTo(amountType):
		a := readAs(amountType, field).(money.Amount)
		isFailed := !a.Equal(a) // the failed amount of a money.Context
		n := dec128.NullDecimal{Decimal: a.Decimal(), Valid: a.Currency() != money.Currency{} && !isFailed}
		return value{kind: number, canBeMissing: true, NullDecimal: n, currency: a.Currency()}
	case t.ConvertibleTo(currencyType):
		return value{kind: text, text: readAs(currencyType, field).(money.Currency).String()}
	case t.ConvertibleTo(rateType):
		return value{kind: text, text: rateText(readAs(rateType, field).(money.Rate))}
	case t.ConvertibleTo(totalsType):
		return value{kind: text, text: totalsText(readAs(totalsType, field).(money.Totals))}
	case isLocale(t):
		return value{kind: text, text: readAs(t, field).(fmt.Stringer).String()}
	case t.NumField() == 1 && t.Field(0).Anonymous:
		return valueIn(field.Field(0))
	case t.NumField() == 2 && t.Field(1).Name == "Valid" && t.Field(1).Type.Kind() == reflect.Bool:
		v := valueIn(field.Field(0))
		if !field.Field(1).Bool() {
			v = value{kind: v.kind}
		}
		v.canBeMissing = true
		return v
	}
	return value{}
}

func rateText(r money.Rate) string {
	trimmed, _ := money.NewRate(r.Base(), r.Quote(), r.Price().Normalize()) // fails only for the zero Rate, and gives that
	return trimmed.String()
}

func totalsText(t money.Totals) string {
	var sums []string
	for sum := range t.All() {
		sums = append(sums, valueIn(reflect.ValueOf(sum)).String())
	}
	return strings.Join(sums, ", ")
}

// String returns a text that equal values share, and "" for one that is missing.
func (v value) String() string {
	if !v.Valid {
		return v.text
	}
	return strings.TrimSpace(v.Decimal.Normalize().String() + " " + v.currency.String())
}

// isSet reports whether v is neither missing nor, where it cannot be missing, zero.
func (v value) isSet() bool {
	return v.text != "" || v.Valid && (v.canBeMissing || !v.Decimal.IsZero())
}

// matches reports whether v is what a condition names. A missing number matches nil, as a pointer does.
func (v value) matches(word string) bool {
	switch {
	case v.kind == text:
		return v.text == word
	case !v.Valid:
		return word == "nil"
	}
	order, isNumber := v.compare(word)
	return isNumber && order == 0
}

// compare compares a number with the text of one, which need not fit a Decimal, or with that of
// an amount in its currency.
func (v value) compare(word string) (order int, isNumber bool) {
	bound, err := dec128.ParseExact(word)
	switch {
	case err == nil:
		return v.Decimal.Cmp(bound), true
	case errors.Is(err, dec128.ErrSyntax):
		a, err := money.Parse(word)
		return v.Decimal.Cmp(a.Decimal()), err == nil && a.Currency() == v.currency
	}
	long, isNumber := new(big.Rat).SetString(strings.TrimSpace(word))
	if !isNumber {
		return 0, false
	}
	return v.Decimal.Rat().Cmp(long), true
}
