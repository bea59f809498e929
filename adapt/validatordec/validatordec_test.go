package validatordec_test

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"testing"
	"time"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/adapt/validatordec"
	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/money"
)

var dec = dectest.Decimal

func registered(t *testing.T, v *validator.Validate) *validator.Validate {
	if err := validatordec.Register(v); err != nil {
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
		decimal.Decimal(d), decimal.NewNullDecimal(decimal.Decimal(d)), sql.Null[dec128.Decimal]{V: d, Valid: true}, defined(d), embedder{d},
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
		{missing, 0, "required", passes},
		{dec("0"), 0, "omitempty,gt=0", passes},
		{dec("0.00"), 0, "omitempty,gt=0", "fails gt"},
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
		{"pay 1.5 now", dec("1.50"), "fieldcontains=B", passes},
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
	}
}

func TestUsersRulesAndOptionsSurvive(t *testing.T) {
	v := validator.New(validator.WithPrivateFieldValidation(), validator.WithRequiredStructEnabled())
	type key struct{}
	if err := errors.Join(
		v.RegisterValidationCtx("min", func(ctx context.Context, _ validator.FieldLevel) bool { return ctx.Value(key{}) != nil }, true),
		validatordec.Register(v),
		v.RegisterValidation("whole", func(f validator.FieldLevel) bool { return f.Field().Interface().(dec128.Decimal).IsInteger() }),
	); err != nil {
		t.Fatal(err)
	}
	order := struct {
		Count    *int               `validate:"min=5"`
		Quantity dec128.Decimal     `validate:"min=1,whole"`
		Discount dec128.NullDecimal `validate:"required"`
		price    dec128.NullNumber  `validate:"lt=-1.5"`
		cost     dec128.Decimal     `validate:"lt=-1.5"`
	}{Quantity: dec("1.5"), price: dec128.NullNumber{NullDecimal: dec128.NullDecimal{Decimal: dec("-1.51"), Valid: true}}, cost: dec("-1.50")}
	var faults validator.ValidationErrors
	errors.As(v.StructCtx(context.WithValue(t.Context(), key{}, true), &order), &faults)
	var got []string
	for _, fault := range faults {
		got = append(got, fmt.Sprintf("%s %s %#v", fault.Field(), fault.Tag(), fault.Value()))
	}
	want := `[Quantity whole dec128.MustParse("1.5") Discount required dec128.NullDecimal{Decimal:dec128.MustParse("0"), Valid:false} cost lt dec128.MustParse("-1.50")]`
	if fmt.Sprint(got) != want {
		t.Errorf("got %v", got)
	}
}

func TestSingleValues(t *testing.T) {
	v := registered(t, validator.New())
	if v.VarWithKey("price", dec("-1"), "gt=0") == nil || len(v.ValidateMap(map[string]any{"price": dec("-1")}, map[string]any{"price": "gt=0"})) != 1 {
		t.Error("-1 passed gt=0")
	}
	if err := v.Var(dec("-1"), "gt=0"); err != nil {
		t.Errorf("Var no longer skips the tags of a struct, and the docs should say so: %v", err)
	}
}

func TestRegisterRefusesWhatNewDidNotMake(t *testing.T) {
	for _, v := range []*validator.Validate{nil, {}} {
		if err := validatordec.Register(v); !errors.Is(err, dec128.ErrInvalid) {
			t.Errorf("got %v", err)
		}
	}
}
