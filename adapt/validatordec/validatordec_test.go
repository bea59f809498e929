package validatordec_test

import (
	"database/sql"
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"testing"
	"time"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/adapt/validatordec"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/money"
)

var dec = dectest.Decimal

func registered(t *testing.T, v *validator.Validate) *validator.Validate {
	if err := validatordec.Register(v, definedCurrency{}); err != nil {
		t.Fatal(err)
	}
	return v
}

// verdict validates a struct whose field A has the tag, beside a field B.
func verdict(v *validator.Validate, a, b any, tag string) (outcome string) {
	defer func() {
		if p := recover(); p != nil {
			outcome = fmt.Sprint("panic: ", p)
		}
	}()
	s := reflect.New(reflect.StructOf([]reflect.StructField{
		{Name: "A", Type: reflect.TypeOf(a), Tag: reflect.StructTag(fmt.Sprintf("validate:%q", tag))},
		{Name: "B", Type: reflect.TypeOf(b)},
	})).Elem()
	s.Field(0).Set(reflect.ValueOf(a))
	s.Field(1).Set(reflect.ValueOf(b))
	var faults validator.ValidationErrors
	if errors.As(v.Struct(s.Interface()), &faults) {
		return "fails " + faults[0].Tag()
	}
	return passes
}

const passes = "passes"

var (
	numberTags = []string{"eq", "ne", "gt", "gte", "lt", "lte", "min", "max", "len", "oneof", "noneof"}
	valueTags  = []string{"required_if", "required_unless", "excluded_if", "excluded_unless", "skip_unless"}
	fieldTags  = []string{
		"eqfield", "nefield", "gtfield", "gtefield", "ltfield", "ltefield",
		"eqcsfield", "necsfield", "gtcsfield", "gtecsfield", "ltcsfield", "ltecsfield",
	}
)

type (
	defined  dec128.Decimal
	embedder struct{ dec128.Decimal }
)

func inEveryType(d dec128.Decimal) []any {
	null := dec128.NullDecimal{Decimal: d, Valid: true}
	return []any{
		d, &d, dec128.Number{Decimal: d}, dec128.Rounded{Decimal: d}, null, &null, dec128.NullNumber{NullDecimal: null},
		sql.Null[dec128.Decimal]{V: d, Valid: true}, defined(d), embedder{d},
	}
}

// The validator's own answer for the sign of the exact difference, against 0, is the right one.
func TestDecimalsCompareAsIntegersDo(t *testing.T) {
	v, plain, s := registered(t, validator.New()), validator.New(), dectest.NewSource(1)
	for range dectest.Rounds(300) {
		d, e := s.Pair()
		order := dectest.Model(d).Rat().Cmp(dectest.Model(e).Rat())
		a, b := dectest.Pick(s, inEveryType(d)...), dectest.Pick(s, inEveryType(e)...)
		for _, tag := range numberTags {
			if got, want := verdict(v, a, b, tag+"="+dectest.Model(e).String()), verdict(plain, order, 0, tag+"=0"); got != want {
				t.Fatalf("%T %v %s=%v %s", a, d, tag, e, got)
			}
		}
		for _, tag := range fieldTags {
			if got, want := verdict(v, a, b, tag+"=B"), verdict(plain, order, 0, tag+"=B"); got != want {
				t.Fatalf("%T %v %s %T %v %s", a, d, tag, b, e, got)
			}
		}
	}
}

func TestCases(t *testing.T) {
	v := registered(t, registered(t, validator.New()))
	missing, zero := dec128.NullDecimal{}, dec128.NullDecimal{Valid: true}
	for _, c := range []struct {
		a, b      any
		tag, want string
	}{
		{dec("100.000000000000000001"), 0, "max=100", "fails max"},
		{dec("100.00"), 0, "min=1e2,max=100,eq=100,oneof=5 '100'", passes},
		{dec128.MaxValue, 0, "lt=1e40,gt=-1e40", passes},
		{dec("0"), 0, "lt=1e-40,gt=-1e-40,ne=1e-40", passes},
		{dec("1"), 0, "gte=1.00000000000000000000000000000001", "fails gte"},
		{dec("1"), 0, "lt=1e999999999", "fails lt"},
		{dec("1"), 0, "ne=one", "fails ne"},
		{dec("1"), 0, "gt", "fails gt"},
		{dec("1"), 0, "noneof=2 three", "fails noneof"},
		{dec("-1"), 0, "lt=0|gt=10", passes},

		{dec("19.900"), 0, "places=2", passes},
		{dec("19.999"), 0, "places=2", "fails places"},
		{dec("1e-28"), 0, "places=27", "fails places"},
		{dec("1200.0"), 0, "places=0,places=-2", passes},
		{dec("1"), 0, "places=two", "fails places"},
		{1.5, 0, "places=2", "fails places"},

		{missing, 0, "lte=5", "fails lte"},
		{dec128.NullNumber{}, 0, "omitempty,gt=5", passes},
		{zero, 0, "omitempty,gt=5", "fails gt"},
		{(*dec128.Decimal)(nil), 0, "lte=5", "fails lte"},
		{(*dec128.Decimal)(nil), 0, "omitempty,gt=5", passes},
		{&dec128.Decimal{}, 0, "required,gte=0", passes},
		{missing, 0, "required", "fails required"},
		{zero, 0, "required", passes},
		{dec("0.00"), 0, "required", "fails required"},
		{dec("0.01"), 0, "required", passes},
		{dec128.Number{}, 0, "required", "fails required"},
		{money.Amount{}, 0, "required", "fails required"},
		{money.Minor{}, 0, "required", "fails required"},
		{money.MustParse("0 USD"), 0, "required", passes},
		{money.Currency{}, 0, "required", "fails required"},
		{definedCurrency{}, 0, "required", "fails required"},
		{money.Rates{}, 0, "required", "fails required"},
		{struct{ N int }{}, 0, "required", passes},
		{dec("1000.01"), 0, "min=1_000,max=1_000.5,oneof=1_000.01", passes},
		{dec("1000.01"), 0, "max=1_000", "fails max"},
		{money.MustParse("1 USD"), 0, "oneof='5 EUR' '1 USD',noneof='1 EUR',ne=1 EUR,max=1_000 USD", passes},
		{money.MustParse("1 USD"), 0, "oneof='1 EUR' '5 USD'", "fails oneof"},
		{money.MustParse("1 USD"), 0, "eq=1 EUR", "fails eq"},
		{dec("1"), 0, "ne=5 USD", "fails ne"},
		{dec("0"), 0, "omitempty,gt=0", passes},
		{dec("0.00"), 0, "omitempty,gt=0", passes},
		{dectest.Decimals("1.0", "1.00"), 0, "unique", "fails unique"},
		{dec("0"), missing, "gtefield=B", "fails gtefield"},
		{dec("0"), missing, "nefield=B", passes},
		{dec("0"), (*dec128.Decimal)(nil), "eqfield=B", "fails eqfield"},
		{dec("0"), 0, "ltefield=B", "fails ltefield"},
		{dec("0"), 0, "ltefield=C", "fails ltefield"},
		{dec("1.0"), struct{ Limit dec128.Decimal }{dec("1.00")}, "eqcsfield=B.Limit", passes},

		{money.MustParse("19.99 USD"), money.MustParse("20 USD"), "gt=0,max=100,places=2,ltfield=B", passes},
		{money.MustParse("19.999 USD"), 0, "places=2", "fails places"},
		{money.MustParse("1 USD"), money.MustParse("20 EUR"), "ltfield=B", "fails ltfield"},
		{money.MustParse("1 USD"), dec("1"), "eqfield=B", "fails eqfield"},
		{money.MustParse("0 USD"), 0, "omitempty,gt=0", "fails gt"},
		{money.MustParse("5.00 USD"), 0, "eq=5 USD,oneof='5 USD' '6 USD'", passes},
		{money.MustParse("5.00 USD"), 0, "gte=5 EUR", "fails gte"},
		{dec("5"), 0, "eq=5 USD", "fails eq"},
		{"", money.MustParse("5.00 USD"), "required_if=B '5 USD'", "fails required_if"},
		{"", money.MustParse("5.00 USD"), "required_if=B '5 EUR'", passes},
		{"", money.MustParse("0.00 USD"), "required_if=B 0", "fails required_if"},
		{"", money.MustParse("0.00 USD"), "required_with=B", "fails required_with"},
		{"", money.Amount{}, "required_with=B,required_if=B 0", passes},
		{[]money.Amount{money.MustParse("1 USD"), money.MustParse("1 EUR")}, 0, "unique", passes},
		{[]any{money.MustParse("1 USD"), 1, money.MustParse("1.0 USD")}, 0, "unique", "fails unique"},
		{money.USD, dec("1"), "eqfield=B", "fails eqfield"},
		{money.Amount{}, 0, "gte=0", "fails gte"},
		{new(money.Context).Check(money.Parse("five")), 0, "omitempty,gte=0", "fails gte"},
		{money.Amount{}, 0, "omitempty,gt=0", passes},

		{dectest.Decimals("1", "0.00"), 0, "min=2,dive,gt=0", "fails gt"},
		{dectest.Decimals("1"), 0, "min=2,dive,gt=0", "fails min"},
		{map[string]any{"a": dec("1.001")}, 0, "dive,places=2", "fails places"},
	} {
		if got := verdict(v, c.a, c.b, c.tag); got != c.want {
			t.Errorf("%#v with %s, beside %#v: %s", c.a, c.tag, c.b, got)
		}
	}
}

func TestOtherTypesAreAsTheyWere(t *testing.T) {
	v, plain := registered(t, validator.New()), validator.New()
	five, past := 5, time.Unix(0, 0)
	type pair struct {
		N     int
		Valid bool
	}
	values := []any{
		5, &five, (*int)(nil), uint8(6), 5.0, float32(0.1), "5", "héllo", true, time.Second, past, past.Add(1), []int{1, 2, 3, 4, 5},
		map[int]int{}, pair{5, true}, struct{ time.Time }{past}, sql.NullInt64{Int64: 5, Valid: true}, struct{ lo, hi uint64 }{}, *big.NewInt(5),
	}
	check := func(a, b any, tag string) {
		if got, want := verdict(v, a, b, tag), verdict(plain, a, b, tag); got != want {
			t.Errorf("%#v with %s, beside %#v: %s, but was: %s", a, tag, b, got, want)
		}
	}
	for _, a := range values {
		for _, tag := range numberTags {
			for _, param := range []string{"", "=5", "=0.1", "=1s", "=true", "=4 5", "=a0x2Cb"} {
				check(a, 0, tag+param)
			}
		}
		for _, tag := range fieldTags {
			for _, b := range append(values, dec("5")) {
				check(a, b, tag+"=B")
			}
		}
		for _, tag := range valueTags {
			for _, b := range []any{5, &five, (*int)(nil), "5", []int(nil), true} {
				for _, own := range []any{a, 0, new(int), "", []int{}, sql.NullInt64{}} {
					check(own, b, tag+"=B 5")
					check(own, b, tag+"=Nowhere 1 B '5'")
				}
				check([]*int{new(int)}, b, "dive,"+tag+"=B 5")
				check(map[string]int{"a]b[": 0}, b, "dive,"+tag+"=B 5")
			}
		}
	}
}

func TestUsersRulesReadTheStandIns(t *testing.T) {
	v := validator.New()
	if err := errors.Join(
		validatordec.Register(v),
		v.RegisterValidation("whole", func(f validator.FieldLevel) bool {
			d, isNumber := validatordec.Decimal(f.Field())
			return isNumber && d.IsInteger()
		}),
		v.RegisterValidation("euro", func(f validator.FieldLevel) bool {
			a, isAmount := validatordec.Amount(f.Field())
			return isAmount && a.Currency() == money.EUR
		}),
	); err != nil {
		t.Fatal(err)
	}
	type inner struct {
		Count dec128.Decimal `validate:"whole"`
	}
	order := struct {
		None, Half dec128.Decimal `validate:"whole,euro"`
		Euros, Yen money.Amount   `validate:"whole,euro"`
		Name       string         `validate:"whole"`
		A          inner          `validate:"eqfield=B"`
		B          inner
	}{Half: dec("1.50"), Euros: money.MustParse("2 EUR"), Yen: money.MustParse("2 JPY")}
	var faults validator.ValidationErrors
	errors.As(v.Struct(&order), &faults)
	var got []string
	for _, fault := range faults {
		got = append(got, fmt.Sprintf("%s %s %v", fault.Field(), fault.Tag(), fault.Value()))
	}
	if want := "[None euro 0 Half whole 1.50 Yen euro 2 JPY Name whole ]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestSingleValues(t *testing.T) {
	v := registered(t, validator.New())
	if len(v.ValidateMap(map[string]any{"price": dec("-1")}, map[string]any{"price": "gt=0"})) != 1 {
		t.Error("-1 passed gt=0")
	}
	for i, c := range []struct {
		err    error
		passes bool
	}{
		{v.Var(dec("-1"), "gt=0"), false},
		{v.Var(dec("1e-28"), "required,gt=0"), true},
		{v.Var(dec128.NullDecimal{}, "required"), false},
		{v.Var(money.MustParse("5 USD"), "max=4.99"), false},
		{v.Var(money.USD, "oneof=EUR CHF"), false},
		{v.VarWithKey("price", dec("-1"), "gt=0"), false},
		{v.VarWithValue(dec("1.0"), dec("1.00"), "eqfield"), true},
		{v.VarWithValue(dec("1"), dec("2"), "gtfield"), false},
		{v.VarWithValue(2, 1, "gtfield"), true},
		{v.VarWithValue(0, struct{ B int }{1}, "required_if=B 1"), false},
	} {
		if (c.err == nil) != c.passes {
			t.Errorf("%s\ngot %v", dectest.Row(i), c.err)
		}
	}
}

func TestRegisterRefusesWhatItCannotServe(t *testing.T) {
	for i, err := range []error{validatordec.Register(nil), validatordec.Register(validator.New(), time.Time{}), validatordec.Register(validator.New(), nil)} {
		if !errors.Is(err, dec128.ErrInvalid) {
			t.Errorf("way %d: got %v", i, err)
		}
	}
}
