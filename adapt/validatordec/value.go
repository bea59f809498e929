package validatordec

import (
	"fmt"
	"math"
	"math/big"
	"reflect"
	"slices"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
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
	isUnusable   bool // it is set, and passes no comparison: the failed amount, or an unexported field

	dec128.NullDecimal                // of a number
	long               dropIn         // in place of that Decimal, if it cannot hold the number
	currency           money.Currency // of an amount
	text               string
}

// A dropIn is the Decimal of compat/decimal. A program may have that under shopspring's path, and then nothing can
// import it under its own.
type dropIn interface {
	Dec128() (dec128.Decimal, error)
	Rat() *big.Rat
	Exponent() int32
	StringFixed(places int32) string
}

// isMadeAsDropIn reports whether t is a dropIn or is defined as one, and does not merely embed it.
func isMadeAsDropIn(t reflect.Type) bool {
	return t.NumField() == 2 && t.Field(0).Type == reflect.TypeFor[dec128.Decimal]() && t.Field(1).Name == "form" && strings.HasSuffix(t.Field(1).PkgPath, "/decimal")
}

var ownTypes = []reflect.Type{
	reflect.TypeFor[dec128.Decimal](), reflect.TypeFor[money.Amount](), reflect.TypeFor[money.Currency](), reflect.TypeFor[money.Rate](),
	reflect.TypeFor[money.Rates](), reflect.TypeFor[money.Totals](), reflect.TypeFor[locale.Locale](),
}

// valueIn reads a field, or its stand-in.
func valueIn(field reflect.Value) value {
	switch {
	case !field.IsValid():
		return value{}
	case field.Kind() != reflect.Struct:
		return valueBehind(field)
	}
	switch t, own := field.Type(), slices.IndexFunc(ownTypes, field.CanConvert); {
	case own >= 0 && field.CanInterface():
		return valueOf(field.Convert(ownTypes[own]).Interface().(fmt.Stringer))
	case own >= 0 && field.IsZero():
		return valueOf(reflect.Zero(ownTypes[own]).Interface().(fmt.Stringer))
	case own >= 0:
		return value{kind: number, isUnusable: true}
	case isMadeAsDropIn(t):
		return valueOfDropIn(field)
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

func valueOfDropIn(field reflect.Value) value {
	switch {
	case field.IsZero():
		return valueOf(dec128.Zero)
	case !field.CanInterface() || !field.Type().Implements(reflect.TypeFor[dropIn]()):
		return value{kind: number, isUnusable: true}
	}
	d := field.Interface().(dropIn)
	small, err := d.Dec128()
	v := valueOf(small)
	if err != nil {
		v.long = d
	}
	return v
}

// valueOf reads a value of one of ownTypes.
func valueOf(own fmt.Stringer) value {
	switch v := own.(type) {
	case dec128.Decimal:
		return value{kind: number, NullDecimal: dec128.NullDecimal{Decimal: v, Valid: true}}
	case money.Amount:
		if v.Currency().IsZero() || !v.Equal(v) { // only the failed amount differs from itself
			return value{kind: number, canBeMissing: true, isUnusable: !v.IsZero()}
		}
		n := dec128.NullDecimal{Decimal: v.Decimal(), Valid: true}
		return value{kind: number, canBeMissing: true, NullDecimal: n, currency: v.Currency()}
	case money.Rate:
		own, _ = money.NewRate(v.Base(), v.Quote(), v.Price().Normalize()) // fails only for the zero Rate, and gives that
	case money.Totals:
		var sums []string
		for sum := range v.All() {
			sums = append(sums, valueOf(sum).String())
		}
		return value{kind: text, text: strings.Join(sums, ", ")}
	}
	return value{kind: text, text: own.String()}
}

// String returns a text that equal numbers share, and "" for one that is missing.
func (v value) String() string {
	if v.long != nil {
		return v.long.Rat().String()
	}
	v.Decimal = v.Decimal.Normalize()
	return v.written()
}

// written returns a number with its places.
func (v value) written() string {
	if v.long != nil {
		return v.long.StringFixed(-v.long.Exponent())
	}
	return strings.TrimSpace(v.NullDecimal.String() + " " + v.currency.String())
}

// isSet reports whether v is neither missing nor, where it cannot be missing, zero.
func (v value) isSet() bool {
	return v.text != "" || v.isUnusable || v.Valid && (v.canBeMissing || v.long != nil || !v.Decimal.IsZero())
}

// matches reports whether a number is what a condition names. A missing one matches nil, as a pointer does.
func (v value) matches(word string) bool {
	if !v.Valid {
		return word == "nil" && !v.isUnusable
	}
	order, isComparable, isValid := v.compare(word)
	return isValid && isComparable && order == 0
}

// compare compares a number with the text of one, or an amount with that of an amount, which is comparable if it has
// the same currency. The number need not fit a Decimal, and may be written as in Go: 1_000.
func (v value) compare(word string) (order int, isComparable, isValid bool) {
	if bound, err := dec128.ParseExact(word); err == nil {
		return v.cmp(valueOf(bound)), true, true
	}
	if a, err := money.Parse(strings.ReplaceAll(word, "_", "")); err == nil {
		return v.cmp(valueOf(a.Decimal())), a.Currency() == v.currency, !v.currency.IsZero()
	}
	if long, isNumber := new(big.Rat).SetString(strings.TrimSpace(word)); isNumber {
		return v.rat().Cmp(long), true, true
	}
	return 0, false, false
}

func (v value) cmp(other value) int {
	if v.long == nil && other.long == nil {
		return v.Decimal.Cmp(other.Decimal)
	}
	return v.rat().Cmp(other.rat())
}

func (v value) rat() *big.Rat {
	if v.long != nil {
		return v.long.Rat()
	}
	return v.Decimal.Rat()
}

// hasPlaces reports whether a number has at most that many places, not counting trailing zeros.
func (v value) hasPlaces(places int) bool {
	if v.long != nil {
		needed, _ := v.rat().FloatPrec()
		return needed <= places
	}
	return v.Decimal.Fits(math.MaxInt, places)
}
