package dec128_test

import (
	"cmp"
	"database/sql"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

// The module integration runs these hooks under the libraries that call them.
type hooked interface {
	UnmarshalTOML(any) error
	UnmarshalMapstructure(any) error
	UnmarshalGQL(any) error
	UnmarshalParam(string) error
	ScanRedis(string) error
	MarshalGQL(io.Writer)
	JSONSchemaAlias() any
	json.Marshaler
	fmt.Stringer
}

// An outcome is what a Decimal reads, and where they differ a Rounded and a nullable type.
type outcome struct{ exact, rounded, nullable string }

const missing = "missing"

func (want outcome) check(t *testing.T, input any, decode func(hooked) error) {
	t.Helper()
	old := dec("7.7")
	oldNull := dec128.NullDecimal{Decimal: old, Valid: true}
	plain, null := old, oldNull
	for target, want := range map[hooked]string{
		&plain: want.exact, &dec128.Number{Decimal: old}: want.exact, &dec128.Rounded{Decimal: old}: cmp.Or(want.rounded, want.exact),
		&null: cmp.Or(want.nullable, want.exact), &dec128.NullNumber{NullDecimal: oldNull}: cmp.Or(want.nullable, want.exact),
	} {
		err := decode(target)
		got := cmp.Or(target.String(), missing)
		if err != nil && got == "7.7" {
			got = dectest.ErrorText(err)
		}
		if got != want || err != nil && want[0] != '!' {
			t.Errorf("%.80v into %T: got %s, %v; want %s", fmt.Sprintf("%#v", input), target, got, err, want)
		}
	}
}

func TestUntypedValues(t *testing.T) {
	type (
		cents   int16
		ratio   float32
		percent struct{ dec128.Decimal }
		price   struct {
			dec128.Decimal
			Currency string
		}
		listPrice struct{ price }
		fields    = map[string]any
	)
	d, text := dec("19.90"), "1.50"
	present := dec128.NullDecimal{Decimal: d, Valid: true}
	for _, c := range []struct {
		value any
		want  outcome
	}{
		{"19.90", outcome{exact: "19.90"}},
		{json.Number("12345678901234567.89"), outcome{exact: "12345678901234567.89"}},
		{json.RawMessage("1.0"), outcome{exact: "1.0"}},
		{&text, outcome{exact: "1.50"}},
		{"1e-29", outcome{exact: "!inexact", rounded: "0.0000000000000000000000000000"}},
		{"1,5", outcome{exact: "!syntax"}},
		{" ", outcome{exact: "!syntax", nullable: missing}},
		{nil, outcome{exact: "!invalid", nullable: missing}},
		{(*dec128.Decimal)(nil), outcome{exact: "!invalid", nullable: missing}},
		{int64(math.MinInt64), outcome{exact: "-9223372036854775808"}},
		{uint64(math.MaxUint64), outcome{exact: "18446744073709551615"}},
		{cents(-5), outcome{exact: "-5"}},
		{big.NewInt(42), outcome{exact: "42"}},

		{0.12345678, outcome{exact: "0.12345678"}},
		{0.0000004, outcome{exact: "0.0000004"}},
		{math.Copysign(0, -1), outcome{exact: "0"}},
		{1e20, outcome{exact: "100000000000000000000"}},
		{-1234567890123.45, outcome{exact: "-1234567890123.45"}},
		{-12345678901234.56, outcome{exact: "!inexact"}},
		{12345678901234567.89, outcome{exact: "!inexact"}},
		{sql.NullFloat64{Float64: 0.30000000000000004, Valid: true}, outcome{exact: "!inexact"}},
		{1.5e-28, outcome{exact: "!inexact", rounded: "0.0000000000000000000000000002"}},
		{1e29, outcome{exact: "!overflow"}},
		{math.Inf(-1), outcome{exact: "!overflow"}},
		{math.NaN(), outcome{exact: "!invalid"}},
		{ratio(19.99), outcome{exact: "19.99"}},

		{d, outcome{exact: "19.90"}},
		{&d, outcome{exact: "19.90"}},
		{percent{d}, outcome{exact: "19.90"}},
		{present, outcome{exact: "19.90"}},
		{&dec128.NullNumber{NullDecimal: present}, outcome{exact: "19.90"}},
		{dec128.NullNumber{}, outcome{exact: "!invalid", nullable: missing}},
		{price{d, "EUR"}, outcome{exact: "!invalid"}},
		{&listPrice{price{d, "EUR"}}, outcome{exact: "!invalid"}},

		{fields{"Decimal": d}, outcome{exact: "19.90"}},
		{fields{"decimal": "19.90", "valid": true}, outcome{exact: "19.90"}},
		{fields{"NullDecimal": fields{"Decimal": d, "Valid": true}}, outcome{exact: "19.90"}},
		{fields{"Decimal": fields{}, "Valid": false}, outcome{exact: "!invalid", nullable: missing}},
		{fields{"Decimal": fields{}, "Valid": true}, outcome{exact: "!invalid"}},
		{fields{"Valid": true}, outcome{exact: "!invalid"}},
		{fields{"Decimal": d, "decimal": "1"}, outcome{exact: "!invalid"}},
		{fields{"Decimal": d, "Currency": "EUR"}, outcome{exact: "!invalid"}},
		{fields{}, outcome{exact: "!invalid"}},
		{true, outcome{exact: "!invalid"}},
		{[]any{1}, outcome{exact: "!invalid"}},
		{time.Time{}, outcome{exact: "!invalid"}},
	} {
		for _, hook := range []func(hooked, any) error{hooked.UnmarshalTOML, hooked.UnmarshalMapstructure, hooked.UnmarshalGQL} {
			c.want.check(t, c.value, func(target hooked) error { return hook(target, c.value) })
		}
	}
}

// Whatever was written with up to 15 digits comes through a float, and the rest is refused or
// so near such a number that the float cannot tell.
func TestFloatLiterals(t *testing.T) {
	property(t, 51, 20_000, func(s dectest.Source) {
		digits := 1 + s.IntN(18)
		literal := fmt.Sprintf("%s%se%d", dectest.Pick(s, "", "-"), s.Digits(digits), s.IntN(39)-28)
		want, _ := model.Parse(literal, true)
		f, _ := strconv.ParseFloat(literal, 64)
		var d dec128.Decimal
		switch err := d.UnmarshalTOML(f); {
		case digits <= 15 && (err != nil || dectest.Model(d).Rat().Cmp(want.Rat()) != 0):
			t.Fatalf("UnmarshalTOML(%s) = %v, %v, want %v", literal, d, err, want)
		case err != nil && !strings.HasSuffix(err.Error(), "quote it"), err == nil && len(strings.Trim(d.Coefficient().String(), "0")) > 15:
			t.Fatalf("UnmarshalTOML(%s) = %v, %v, want at most 15 digits, or advice to quote it", literal, d, err)
		}
	})
}

func TestParams(t *testing.T) {
	for param, want := range map[string]outcome{
		"19.90": {exact: "19.90"}, ".5": {exact: "0.5"}, "5.": {exact: "5"}, " 5": {exact: "5"}, "007": {exact: "7"},
		`"19.90"`: {exact: "19.90"}, `"\u0031"`: {exact: "1"}, "\u00a01\u2003": {exact: "1"},
		"": {exact: "!syntax", nullable: missing}, `""`: {exact: "!syntax", nullable: missing}, " null": {exact: "!syntax", nullable: missing},
		`"null"`: {exact: "!syntax"}, `"1`: {exact: "!syntax"}, "1,5": {exact: "!syntax"},
		"0.99999999999999999999999999999":   {exact: "!inexact", rounded: "1.0000000000000000000000000000"},
		strings.Repeat(" ", 1<<20) + "null": {exact: "!syntax"},
	} {
		want.check(t, param, func(target hooked) error { return target.UnmarshalParam(param) })
	}
}

func TestRedisFields(t *testing.T) {
	zeros := strings.Repeat("\x00", 12)
	for stored, want := range map[string]outcome{
		"\xc6\x07" + zeros + "\x02\x80": {exact: "-19.90"},
		"123456789012\x00\x00\x00\x00":  {exact: "15533715585334726202194342449"},
		"1234567890123.45":              {exact: "1234567890123.45"},
		"\xc6\x07" + zeros + "\x1d\x00": {exact: "!invalid"},
		"\xff\xff\xff\xfe\x02\x07\xc6":  {exact: "!syntax"}, // shopspring's 19.90
		"":                              {exact: "!syntax", nullable: missing},
		"1e-29":                         {exact: "!inexact", rounded: "0.0000000000000000000000000000"},
	} {
		want.check(t, stored, func(target hooked) error { return target.ScanRedis(stored) })
	}
}

func TestWrittenFormsAgree(t *testing.T) {
	d := dec("-19.90")
	present := dec128.NullDecimal{Decimal: d, Valid: true}
	for value, want := range map[hooked]string{
		&d: `"-19.90" string`, &dec128.Rounded{Decimal: d}: `"-19.90" string`, &dec128.Number{Decimal: d}: "-19.90 float64",
		&present: `"-19.90" string`, &dec128.NullDecimal{}: "null string",
		&dec128.NullNumber{NullDecimal: present}: "-19.90 float64", &dec128.NullNumber{}: "null float64",
	} {
		var gql strings.Builder
		value.MarshalGQL(&gql)
		data, err := json.Marshal(value)
		if got := fmt.Sprintf("%s %T", data, value.JSONSchemaAlias()); got != want || gql.String() != string(data) {
			t.Errorf("%T: got %s, %v, and for GraphQL %s; want %s", value, got, err, &gql, want)
		}
	}
}
