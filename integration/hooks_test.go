package integration

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http/httptest"
	"net/url"
	"reflect"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
	"github.com/caarlos0/env/v11"
	"github.com/gin-gonic/gin/binding"
	"github.com/go-playground/locales/en"
	ut "github.com/go-playground/universal-translator"
	"github.com/go-playground/validator/v10"
	messages "github.com/go-playground/validator/v10/translations/en"
	"github.com/go-viper/mapstructure/v2"
	"github.com/invopop/jsonschema"
	"github.com/labstack/echo/v4"
	pelletier "github.com/pelletier/go-toml/v2"
	"github.com/decimal/decimal/adapt/validatordec"
	compat "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/money"
	"github.com/spf13/viper"
)

// hookedTypes are all that have hooks. The last three can be missing.
var hookedTypes = []reflect.Type{
	reflect.TypeFor[dec128.Decimal](), reflect.TypeFor[*dec128.Decimal](), reflect.TypeFor[dec128.Number](),
	reflect.TypeFor[dec128.Rounded](), reflect.TypeFor[compat.Decimal](),
	reflect.TypeFor[dec128.NullDecimal](), reflect.TypeFor[dec128.NullNumber](), reflect.TypeFor[compat.NullDecimal](),
}

// checkDecoding has a library decode into the field V of a struct, of each type in turn. The
// outcome is a number or an error. After "or", it says what the types that can be missing give.
func checkDecoding(t *testing.T, input any, want string, decode func(into any) error) {
	t.Helper()
	plain, nullable, _ := strings.Cut(want, " or ")
	for i, fieldType := range hookedTypes {
		if want = plain; i >= len(hookedTypes)-3 {
			want = cmp.Or(nullable, plain)
		}
		into := reflect.New(reflect.StructOf([]reflect.StructField{{Name: "V", Type: fieldType, Tag: `form:"v" query:"v" redis:"v" env:"V"`}}))
		err := decode(into.Interface())
		var read dec128.NullDecimal
		if err == nil {
			err = read.Scan(into.Elem().Field(0).Interface())
		}
		got := cmp.Or(read.String(), "missing")
		if err != nil {
			got = sentinelIn(err)
		}
		if got != want {
			t.Errorf("%#v into %v: got %s, %v; want %s", input, fieldType, got, err, want)
		}
	}
}

// sentinelIn also goes by the message, since not every library wraps an error.
func sentinelIn(err error) string {
	for _, sentinel := range []error{dec128.ErrInexact, dec128.ErrOverflow, dec128.ErrSyntax, dec128.ErrInvalid} {
		if errors.Is(err, sentinel) || strings.Contains(err.Error(), sentinel.Error()) {
			return dectest.ErrorText(sentinel)
		}
	}
	return err.Error()
}

// literals are written the same in TOML, YAML and JSON.
var literals = map[string]string{
	"0.12345678": "0.12345678", "0.0000004": "0.0000004", "19.90": "19.9", "-7": "-7", "1e20": "100000000000000000000",
	"12345678901234567.89": "!inexact", `"12345678901234567.890"`: "12345678901234567.890", "1e29": "!overflow",
	`""`: "!syntax or missing", "true": "!invalid", "[1]": "!invalid", "{}": "!invalid",
}

func TestBurntSushiTOML(t *testing.T) {
	read := func(literal, want string) {
		checkDecoding(t, literal, want, func(into any) error { return toml.Unmarshal([]byte("v = "+literal), into) })
	}
	for literal, want := range literals {
		read(literal, want)
	}
	for literal, want := range map[string]string{
		"1_000.50": "1000.5", "0xff": "255", "9223372036854775807": "9223372036854775807", "nan": "!invalid", "-inf": "!overflow", "2026-12-21": "!invalid",
	} {
		read(literal, want)
	}
	var rates struct {
		List  []dec128.Decimal
		Table map[string]dec128.Decimal
	}
	err := toml.Unmarshal([]byte("list = [0.12345678, '1.50']\ntable.a = 0.0000004"), &rates)
	if got := fmt.Sprint(rates, err); got != "{[0.12345678 1.50] map[a:0.0000004]} <nil>" {
		t.Errorf("read %s, want %s", got, "{[0.12345678 1.50] map[a:0.0000004]} <nil>")
	}
}

func TestLibrariesThatPassText(t *testing.T) {
	const long = "12345678901234567.890"
	checkDecoding(t, "pelletier", long, func(into any) error { return pelletier.Unmarshal([]byte("v = "+long), into) })
	checkDecoding(t, "env", long, func(into any) error {
		return env.ParseWithOptions(into, env.Options{Environment: map[string]string{"V": long}})
	})
}

func TestViper(t *testing.T) {
	for format, layout := range map[string]string{"toml": "v = %s", "yaml": "v: %s", "json": `{"v": %s}`} {
		for literal, want := range literals {
			if literal == "{}" {
				continue // viper drops an empty table
			}
			v := viper.New()
			v.SetConfigType(format)
			check(t, v.ReadConfig(strings.NewReader(fmt.Sprintf(layout, literal))))
			checkDecoding(t, format+" "+literal, want, func(into any) error { return v.Unmarshal(into) })
		}
	}
	v := viper.New()
	v.SetDefault("v", dec("19.90"))
	checkDecoding(t, "a default", "19.90", func(into any) error { return v.Unmarshal(into) })
}

func TestMapstructure(t *testing.T) {
	decode := func(config mapstructure.DecoderConfig, from any) func(into any) error {
		return func(into any) error {
			config.Result = into
			decoder, err := mapstructure.NewDecoder(&config)
			check(t, err)
			return decoder.Decode(from)
		}
	}
	d := dec("19.90")
	for _, config := range []mapstructure.DecoderConfig{{}, {WeaklyTypedInput: true}, {DecodeHook: mapstructure.TextUnmarshallerHookFunc()}} {
		for _, value := range []any{
			"19.90", d, &d, dec128.Number{Decimal: d}, compat.FromDec128(d), documentOf(d).BareNull, map[string]any{"decimal": d, "valid": true},
		} {
			checkDecoding(t, value, "19.90", decode(config, map[string]any{"v": value}))
		}
	}
	checkDecoding(t, "json.Number", "19.90", decode(mapstructure.DecoderConfig{}, map[string]any{"v": json.Number("19.90")}))

	// Between structs it goes through maps, and so has nothing of a decimal but behind a pointer.
	checkDecoding(t, "a struct", "!invalid", decode(mapstructure.DecoderConfig{}, struct{ V, W dec128.Decimal }{V: d}))
	checkDecoding(t, "a missing value", "!invalid or missing", decode(mapstructure.DecoderConfig{}, struct{ V, W dec128.NullDecimal }{}))
	checkDecoding(t, "a pointer", "19.90", decode(mapstructure.DecoderConfig{}, struct{ V, W *dec128.Decimal }{V: &d}))
	var lost map[string]any
	both := struct {
		V dec128.Decimal
		W *dec128.Decimal
	}{d, &d}
	if err := mapstructure.Decode(both, &lost); fmt.Sprint(lost, err) != "map[V:map[] W:19.90] <nil>" {
		t.Errorf("a struct no longer loses its decimals on the way to a map, and the docs should say so: %v, %v", lost, err)
	}
}

func TestGinAndEcho(t *testing.T) {
	for param, want := range map[string]string{
		"19.90": "19.90", "12345678901234567.890": "12345678901234567.890", ".5": "0.5", "5.": "5", "+5": "5", " 5": "5", "007": "7",
		`"19.90"`: "19.90", "": "!syntax or missing", "null": "!syntax or missing", "1,5": "!syntax", "1e29": "!overflow",
	} {
		request := httptest.NewRequest("GET", "/?v="+url.QueryEscape(param), nil)
		checkDecoding(t, "gin "+param, want, func(into any) error { return binding.Query.Bind(request, into) })
		checkDecoding(t, "echo "+param, want, echo.New().NewContext(request, httptest.NewRecorder()).Bind)
	}

	var form struct {
		Prices  []dec128.Decimal `form:"price"`
		Fee     dec128.Decimal   `form:"fee,default=0.30"`
		Absent  dec128.NullDecimal
		Pointer *dec128.Decimal
	}
	err := binding.Query.Bind(httptest.NewRequest("GET", "/?price=.5&price=2&Valid=true", nil), &form)
	if got := fmt.Sprint(form, err); got != "{[0.5 2] 0.30  <nil>} <nil>" {
		t.Errorf("read %s", got)
	}
}

// Ahead of every test, since gin has one validator, which remembers the structs that it has seen.
var errValidator = validatordec.Register(binding.Validator.Engine().(*validator.Validate))

func TestGinValidates(t *testing.T) {
	check(t, errValidator)
	for body, want := range map[string]string{
		`{"name":"tea","price":"100.00"}`:                 "",
		`{"name":"tea","price":"100.000000000000000001"}`: "Price max",
		`{"name":"tea","price":1.005}`:                    "Price places",
		`{"name":"tea"}`:                                  "Price required",
		`{"name":"tea","price":1,"discount":1.01}`:        "Discount ltefield",
		`{"name":"t","price":0}`:                          "Name min Price gt",
	} {
		var order struct {
			Name     string             `binding:"min=2"`
			Price    *dec128.Decimal    `binding:"required,gt=0,max=100,places=2"`
			Discount dec128.NullDecimal `binding:"omitempty,ltefield=Price"`
		}
		err := binding.JSON.BindBody([]byte(body), &order)
		faults, _ := err.(validator.ValidationErrors)
		var got []string
		for _, fault := range faults {
			got = append(got, fault.Field(), fault.Tag())
		}
		if strings.Join(got, " ") != want || (err == nil) != (want == "") {
			t.Errorf("%s: got %v, want %s", body, err, want)
		}
	}
}

func TestValidatorMessages(t *testing.T) {
	v := validator.New()
	english, _ := ut.New(en.New()).GetTranslator("en")
	check(t, errors.Join(validatordec.Register(v), messages.RegisterDefaultTranslations(v, english)))
	for tag, want := range map[string]string{
		"min=0.01": "Price must be 0.01 or greater",
		"gt=0":     "Price must be greater than 0",
	} {
		for _, price := range dectest.Decimals("0", "-1") {
			if got := v.VarWithKey("Price", price, tag).(validator.ValidationErrors)[0].Translate(english); got != want {
				t.Errorf("%v with %s: got %s", price, tag, got)
			}
		}
	}
}

func TestJSONSchema(t *testing.T) {
	type order struct {
		document
		List     []*dec128.Decimal
		Nullable dec128.NullDecimal `jsonschema:"nullable"`
		Compat   compat.Decimal
		Cents    money.Minor
		Dollars  money.Number
	}
	schema := (&jsonschema.Reflector{ExpandedStruct: true}).Reflect(order{})
	got, err := json.Marshal(schema.Properties)
	check(t, err)
	want := `{"Plain":S,"Null":S,"Present":S,"Bare":N,"Loose":S,"BareNull":N,"List":{"items":S,"type":"array"},"Nullable":{"oneOf":[S,{"type":"null"}]},"Compat":S,` +
		`"Cents":{"properties":{"amount":{"type":"integer"},"currency":S},R},"Dollars":{"properties":{"amount":N,"currency":S},R}}`
	const rest = `"additionalProperties":false,"type":"object","required":["amount","currency"]`
	if strings.NewReplacer(`{"type":"string"}`, "S", `{"type":"number"}`, "N", rest, "R").Replace(string(got)) != want {
		t.Errorf("got %s", got)
	}
}
