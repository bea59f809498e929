package validatordec_test

import (
	"database/sql"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

// A twin is one of our values, and a plain one that the validator must judge alike.
type twin struct{ ours, plain any }

func pointerTo[T any](value T) *T { return &value }

// compareTwins tries each tag on each twin, beside each other twin.
func compareTwins(t *testing.T, tags []string, twins, others []twin) {
	t.Helper()
	plain := validator.New()
	for _, v := range []*validator.Validate{registered(t, validator.New()), registered(t, registered(t, validator.New()))} {
		for _, tag := range tags {
			for _, a := range twins {
				for _, b := range others {
					if got, want := verdict(v, a.ours, b.ours, tag), verdict(plain, a.plain, b.plain, tag); got != want {
						t.Errorf("%#v with %s, beside %#v: %s, but with %#v and %#v: %s", a.ours, tag, b.ours, got, a.plain, b.plain, want)
					}
				}
			}
		}
	}
}

func withParams(tags []string, params ...string) (all []string) {
	for _, tag := range tags {
		for _, param := range params {
			all = append(all, tag+"="+param)
		}
	}
	return all
}

type definedCurrency money.Currency

func textTwins(t *testing.T) []twin {
	rate := func(text string) money.Rate {
		r, err := money.ParseRate(text)
		if err != nil {
			t.Fatal(err)
		}
		return r
	}
	totals := func(text string) (sums money.Totals) {
		if err := sums.UnmarshalText([]byte(text)); err != nil {
			t.Fatal(err)
		}
		return sums
	}
	return []twin{
		{money.USD, "USD"}, {money.EUR, "EUR"}, {money.Currency{}, ""}, {&money.USD, pointerTo("USD")}, {(*money.Currency)(nil), (*string)(nil)},
		{definedCurrency(money.EUR), "EUR"}, {sql.Null[money.Currency]{V: money.USD, Valid: true}, "USD"}, {sql.Null[money.Currency]{V: money.USD}, ""},
		{rate("EUR/USD 1.0850"), "EUR/USD 1.085"}, {rate("EUR/USD 1.085"), "EUR/USD 1.085"}, {rate("EUR/USD 1.09"), "EUR/USD 1.09"}, {money.Rate{}, ""},
		{totals("1.000 USD, 2 EUR"), "2 EUR, 1 USD"}, {totals("1 USD, 2.00 EUR"), "2 EUR, 1 USD"}, {money.Totals{}, ""},
		{locale.MustLookup("de_CH"), "de-CH"}, {locale.MustLookup("fr"), "fr"}, {"USD", "USD"},
	}
}

func TestCurrenciesAndTheirKinCompareAsStringsDo(t *testing.T) {
	twins := textTwins(t)
	compareTwins(t, withParams(append(fieldTags, "fieldcontains", "fieldexcludes"), "B", "Nowhere"), twins, twins)
	compareTwins(t, slices.Concat(
		withParams([]string{"eq", "ne", "eq_ignore_case", "ne_ignore_case", "startswith", "contains"}, "USD", "usd", "de-CH", "EUR/USD 1.085"),
		withParams([]string{"oneof", "noneof", "oneofci", "noneofci"}, "USD CHF", "eur 'de-ch'", "fr"), []string{"len=3", "iso4217"},
	), twins, twins[:1])
}

func TestConditionsCompareValues(t *testing.T) {
	null := func(text string) dec128.NullDecimal { return dec128.NullDecimal{Decimal: dec(text), Valid: true} }
	numbers := []twin{
		{dec("0"), 0.0}, {dec("0.00"), 0.0}, {dec("1.50"), 1.5}, {dec128.Number{Decimal: dec("2.0")}, 2.0},
		{pointerTo(dec("0.00")), pointerTo(0.0)}, {(*dec128.Decimal)(nil), (*float64)(nil)},
		{null("0.0"), pointerTo(0.0)}, {null("1.5"), pointerTo(1.5)}, {dec128.NullDecimal{Decimal: dec("1.5")}, (*float64)(nil)},
	}
	all := slices.Concat(numbers, textTwins(t)[:8], []twin{{"", ""}, {"x", "x"}, {pointerTo(0), pointerTo(0)}, {[]int(nil), []int(nil)}})
	compareTwins(t, withParams(valueTags, "B 0", "B 1.5", "B 0.000", "B 2 A 1.5", "Nowhere 0 B 0"), all, numbers)
	compareTwins(t, withParams(valueTags, "B USD", "B ''", "B nil", "B 'EUR'"), all, textTwins(t)[:8])
	compareTwins(t, withParams(valueTags, "B x", "B ''", "B 0 A 1.5"), numbers, []twin{{"x", "x"}, {"", ""}, {"0", "0"}})
	compareTwins(t, []string{"required", "isdefault", "omitempty,gt=2", "omitnil,gt=2"}, numbers, numbers[:1])
	compareTwins(t, withParams(valueTags, "B nil"), all, []twin{numbers[5], numbers[8]})
	compareTwins(t, withParams([]string{
		"required_with", "required_with_all", "required_without", "required_without_all",
		"excluded_with", "excluded_with_all", "excluded_without", "excluded_without_all",
	}, "B", "B A", "Nowhere B"), all, all)
}

func TestUniqueComparesValues(t *testing.T) {
	type line struct{ Price *dec128.Decimal }
	type plainLine struct{ Price *float64 }
	var lists []twin
	for second, plain := range map[string]float64{"1.00": 1, "1.01": 1.01} {
		d, e := dec("1.0"), dec(second)
		lists = append(lists,
			twin{[]dec128.Decimal{d, e}, []float64{1, plain}}, twin{[3]*dec128.Decimal{&d, nil, &e}, [3]*float64{pointerTo(1.0), nil, &plain}},
			twin{map[int]dec128.Decimal{1: d, 2: e}, map[int]float64{1: 1, 2: plain}}, twin{[]*dec128.Decimal{nil, &e, nil}, []*float64{nil, &plain, nil}},
		)
		compareTwins(t, []string{"unique=Price"}, []twin{{[]line{{&d}, {}, {&e}}, []plainLine{{pointerTo(1.0)}, {}, {&plain}}}}, lists[:1])
		compareTwins(t, []string{"unique=B"}, []twin{{d, 1.0}}, []twin{{e, plain}})
	}
	compareTwins(t, []string{"unique"}, append(lists, twin{[]string{"a", "a"}, []string{"a", "a"}}), lists[:1])
}

func TestUnexportedFields(t *testing.T) {
	v := registered(t, validator.New(validator.WithPrivateFieldValidation()))
	type order struct {
		price    money.Amount       `validate:"omitempty,gt=0"`
		discount dec128.NullDecimal `validate:"omitempty,gt=0"`
		currency money.Currency     `validate:"omitempty,ne=EUR"`
		name     string             `validate:"min=2"`
		count    uint               `validate:"min=2"`
		wait     time.Duration      `validate:"min=1s"`
		weight   float32            `validate:"min=0.5"`
		lines    []int              `validate:"min=1"`
		agreed   bool               `validate:"eq=true"`
	}
	failing := func(o order) (names []string) {
		faults, _ := v.Struct(o).(validator.ValidationErrors)
		for _, fault := range faults {
			names = append(names, fault.Field())
		}
		return names
	}
	full := order{money.MustParse("1 USD"), dec128.NullDecimal{Decimal: dec("1"), Valid: true}, money.USD, "ab", 2, time.Second, 0.5, []int{1}, true}
	if got, want := fmt.Sprint(failing(order{}), failing(full)), "[name count wait weight lines agreed] [price discount currency]"; got != want {
		t.Errorf("these fail: %s, want %s", got, want)
	}
}
