package dotnet_test

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

var dec, text = dectest.Decimal, dectest.Text

func culture(name string) *dotnet.NumberFormat {
	f, err := dotnet.Culture(name)
	if err != nil {
		panic(err)
	}
	return f
}

func formatted(s string, err error) string {
	if err != nil {
		return dectest.ErrorText(err)
	}
	return s
}

var operators = map[string]func(d, e dec128.Decimal) (dec128.Decimal, error){
	"add": dotnet.Add, "sub": dotnet.Sub, "mul": dotnet.Mul, "div": dotnet.Div, "rem": dotnet.Rem,
}

func TestVectors(t *testing.T) {
	for _, name := range []string{"arithmetic", "casts", "format", "parse", "protobuf", "quirks"} {
		t.Run(name, func(t *testing.T) {
			for _, v := range dectest.Vectors(t, name) {
				v.Check(t, answer(v.Op, v.Args))
			}
		})
	}
}

func answer(op string, args []string) string {
	switch op {
	case "cmp":
		return fmt.Sprint(dec(args[0]).Cmp(dec(args[1])))
	case "fromdouble":
		return text(dotnet.FromDouble(math.Float64frombits(dectest.Hex(args[0]))))
	case "fromsingle":
		return text(dotnet.FromSingle(math.Float32frombits(uint32(dectest.Hex(args[0])))))
	case "todouble":
		return fmt.Sprintf("%016x", math.Float64bits(dotnet.ToDouble(dec(args[0]))))
	case "tosingle":
		return fmt.Sprintf("%08x", math.Float32bits(dotnet.ToSingle(dec(args[0]))))
	case "fromcurrency":
		return text(dotnet.FromOACurrency(dectest.Int(args[0])), nil)
	case "tocurrency":
		return judge.Integer(dotnet.ToOACurrency(dec(args[0])))
	case "format":
		return formatted(dotnet.Format(dec(args[0]), args[1], culture(args[2])))
	case "parse":
		return text(dotnet.Parse(args[0], dotnet.NumberStyles(dectest.Int(args[1])), culture(args[2])))
	case "toproto":
		return hex.EncodeToString(dotnet.AppendProto(nil, dec(args[0])))
	case "fromproto":
		data, _ := hex.DecodeString(args[0])
		return text(dotnet.ParseProto(data))
	}
	return text(operators[op](dec(args[0]), dec(args[1])))
}

func TestRemHasNoFault(t *testing.T) {
	if got := text(dotnet.Rem(dec("18446744073709551615"), dec("0.25000000000000000000"))); got != "0.00000000000000000000" {
		t.Errorf("got %s, want 0.00000000000000000000", got)
	}
}

func TestProtoFields(t *testing.T) {
	for message, want := range map[string]string{
		"08010802": "2", // the last one counts
		"1801":     "0",
		"20052a020809" + "2d01020304" + "210102030405060708" + "0807": "7",
		"2308092b2c24" + "0807": "7", // unknown groups
		"23":                    "!invalid",
		"24":                    "!invalid",
		"232c":                  "!invalid",
		"08":                    "!invalid",
		"80":                    "!invalid",
		"0001":                  "!invalid",
		"808080801000":          "!invalid",
		"2a0501":                "!invalid",
		"2101":                  "!invalid",
		"26":                    "!invalid",
		"0a0101":                "!invalid",
		"108080808010":          "!invalid",
		"183a":                  "!invalid",
	} {
		if got := answer("fromproto", []string{message}); got != want {
			t.Errorf("%s: got %s, want %s", message, got, want)
		}
	}
}

func TestProtoLimits(t *testing.T) {
	nested := func(depth int) []byte {
		return slices.Concat(bytes.Repeat([]byte{0x23}, depth), bytes.Repeat([]byte{0x24}, depth), []byte{0x08, 7})
	}
	mebibyte := bytes.Repeat([]byte{0x08, 7}, 1<<19)
	for i, c := range []struct {
		message []byte
		want    string
	}{
		{nested(100), "7 <nil>"},
		{nested(101), "nested more than 100 deep"},
		{bytes.Repeat([]byte{0x23}, 1<<20), "nested more than 100 deep"},
		{mebibyte, "7 <nil>"},
		{append(mebibyte[2:], 0x08, 0x87, 0), "longer than 1 MiB"},
	} {
		if got := fmt.Sprint(dotnet.ParseProto(c.message)); !strings.HasSuffix(got, c.want) {
			t.Errorf("%s\ngot %s, want %s", dectest.Row(i), got, c.want)
		}
	}
}

func TestCultureNames(t *testing.T) {
	if !reflect.DeepEqual(culture("DE_ch"), culture("de-CH")) {
		t.Error("a name's spelling matters")
	}
	for _, name := range []string{"xx-XX", "Names", " ", "en-US "} {
		if f, err := dotnet.Culture(name); f != nil || dectest.ErrorText(err) != "!invalid" {
			t.Errorf("%q: %v, %v", name, f, err)
		}
	}
}

func TestNilIsTheInvariantCulture(t *testing.T) {
	for _, layout := range []string{"C", "N", "P", "E", "0‰"} {
		for _, d := range dectest.Decimals("1234567.891", "-1234567.891") {
			if got, want := formatted(dotnet.Format(d, layout, nil)), formatted(dotnet.Format(d, layout, culture(""))); got != want {
				t.Errorf("%s: got %s, want %s", layout, got, want)
			}
		}
	}
}

func TestInvariantIsAFreshCopy(t *testing.T) {
	changed := dotnet.Invariant()
	changed.NegativeSign, changed.NumberGroupSizes[0], changed.CurrencyGroupSizes[0], changed.PercentGroupSizes[0] = "~", 1, 1, 1
	if got, want := dotnet.Invariant(), culture(""); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestOwnFormats(t *testing.T) {
	changed := culture("en-US")
	changed.CurrencySymbol, changed.CurrencyGroupSizes[0], changed.NumberGroupSizes = "US$", 4, []int{1, 2, 0}
	own := &dotnet.NumberFormat{NegativeSign: "~", NumberDecimalSeparator: "·", NumberNegativePattern: 2}
	d := dec("-1234567.5")
	dectest.Expect(t, [][2]string{
		{formatted(dotnet.Format(d, "C", changed)), "-US$123,4567.50"},
		{formatted(dotnet.Format(d, "N0", changed)), "-1234,56,8"},
		{formatted(dotnet.Format(d, "C", culture("en-US"))), "-$1,234,567.50"},
		{formatted(dotnet.Format(d, "N1", own)), "~ 1234567·5"},
		{text(dotnet.Parse("~ 1234567·5", dotnet.Any, own)), "-1234567.5"},
	})
}

func TestFieldsOutOfRange(t *testing.T) {
	largest := map[string]int{"NumberNegativePattern": 4, "CurrencyPositivePattern": 3, "CurrencyNegativePattern": 16, "PercentPositivePattern": 3, "PercentNegativePattern": 11}
	for _, field := range reflect.VisibleFields(reflect.TypeFor[dotnet.NumberFormat]()) {
		var good, bad []any
		switch limit, isPattern := largest[field.Name]; {
		case isPattern:
			good, bad = []any{0, limit}, []any{-1, limit + 1}
		case strings.HasSuffix(field.Name, "Digits"):
			good, bad = []any{0, 99}, []any{-1, 100}
		case strings.HasSuffix(field.Name, "Sizes"):
			good, bad = []any{[]int{}, []int{9, 0}}, []any{[]int{-1}, []int{10}, []int{0, 3}}
		case field.Name == "NumberDecimalSeparator":
			bad = []any{""}
		}
		for i, value := range append(good, bad...) {
			f := culture("")
			reflect.ValueOf(f).Elem().FieldByIndex(field.Index).Set(reflect.ValueOf(value))
			_, formatErr := dotnet.Format(dec128.MinusOne, field.Name[:1], f)
			_, parseErr := dotnet.Parse("1", dotnet.Any, f)
			for _, err := range []error{formatErr, parseErr} {
				if isBad := i >= len(good); isBad != (err != nil) || isBad && !strings.Contains(err.Error(), field.Name) {
					t.Errorf("%s = %v: %v", field.Name, value, err)
				}
			}
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	format := func(layout string) error { _, err := dotnet.Format(dec128.One, layout, nil); return err }
	parse := func(s string, styles dotnet.NumberStyles, name string) error {
		_, err := dotnet.Parse(s, styles, culture(name))
		return err
	}
	mebibyte := strings.Repeat("0", 1<<20)
	for i, c := range []struct {
		err         error
		kind, cause string
	}{
		{format("X2"), "!syntax", "C, E, F, G, N, P or R"},
		{format("X\x00y"), "!syntax", `"X\x00y"`},
		{format("F1001"), "!syntax", "above 1,000"},
		{format("F1000"), "no error", ""},
		{format(mebibyte + "0"), "!syntax", "1 MiB"},
		{format(mebibyte), "no error", ""},
		{parse(mebibyte+"0", dotnet.Any, ""), "!syntax", "1 MiB"},
		{parse(mebibyte, dotnet.Any, ""), "no error", ""},
		{parse("1", 512, ""), "!invalid", "0x200"},
		{parse("1", 1<<30, ""), "!invalid", "0x40000000"},
		{parse("1 234.50", dotnet.Any, "en-US"), "!syntax", "a space stands between digits"},
		{parse("€5", dotnet.Any, "en-US"), "!syntax", "unexpected '€'"},
		{parse("(5", dotnet.Any, ""), "!syntax", "not closed"},
		{parse("-", dotnet.Any, ""), "!syntax", "digit is missing"},
		{parse("1,0e30", dotnet.Any, ""), "!overflow", `"1,0e30"`},
	} {
		if dectest.ErrorText(c.err) != c.kind || !strings.Contains(fmt.Sprint(c.err), c.cause) {
			t.Errorf("%s\n%v, want %s and %s", dectest.Row(i), c.err, c.kind, c.cause)
		}
	}
}
