// Package limits tests that every decoder of every type refuses overlong input at once, and what its errors say.
package limits

import (
	"encoding/binary"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
)

const limit = 1 << 20

var (
	targets = []any{
		new(dec128.Decimal), new(dec128.NullDecimal), new(dec128.Number), new(dec128.NullNumber), new(dec128.Rounded), new(dec128.RoundingMode),
		new(stats.Accumulator), new(stats.PairAccumulator),
		new(money.Amount), new(money.Minor), new(money.Number), new(money.Currency), new(money.Rate), new(money.Rates), new(money.Totals), new(locale.Locale),
		new(finance.DayCount), new(finance.Accrual),
	}
	english   locale.Locale
	functions = map[string]any{
		"dec128.Parse": dec128.Parse, "dec128.ParseExact": dec128.ParseExact, "dec128.ParseRoundingMode": dec128.ParseRoundingMode,
		"money.Parse": money.Parse, "money.ParseCurrency": money.ParseCurrency,
		"money.ParseRate": money.ParseRate, "dotnet.ParseProto": dotnet.ParseProto, "dotnet.Culture": dotnet.Culture,
		"finance.ParseDayCount": finance.ParseDayCount, "locale.Lookup": locale.Lookup, "locale.Locale.Parse": english.Parse,
		"dotnet.Parse":              func(s string) (dec128.Decimal, error) { return dotnet.Parse(s, dotnet.Any, nil) },
		"locale.Locale.ParseAmount": func(s string) (money.Amount, error) { return english.ParseAmount(s, money.USD) },
		"locale.Locale.ParseColumn": func(s string) ([]dec128.NullDecimal, error) { return english.ParseColumn([]string{s}) },
		"locale.ParseColumn":        func(s string) ([]dec128.NullDecimal, error) { return locale.ParseColumn([]string{s}) },
	}

	decoderName = regexp.MustCompile(`\.(Unmarshal\w+|Scan\w*|\w*Decode\w*|Parse\w*|NewFrom\w*String)$`)
)

// decoders returns each decoder by its name in api.txt, which must have no other.
func decoders(t *testing.T) map[string]reflect.Value {
	all := make(map[string]reflect.Value)
	for name, function := range functions {
		all[name] = reflect.ValueOf(function)
	}
	for _, target := range targets {
		v := reflect.ValueOf(target)
		for i := range v.NumMethod() {
			name := v.Type().Elem().String() + "." + v.Type().Method(i).Name
			if _, isListed := all[name]; decoderName.MatchString(name) && !isListed {
				all[name] = v.Method(i)
			}
		}
	}
	listing, err := os.ReadFile("../../../api.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(listing)) {
		if strings.HasPrefix(line, "decimal.") { // which is a module of its own, and has such a test
			continue
		}
		if name, _, _ := strings.Cut(line, " "); decoderName.MatchString(name) && strings.Contains(line, "func(") && !all[name].IsValid() {
			t.Errorf("%s is not tested: add it, or its type", name)
		}
	}
	return all
}

// overlong returns texts of about that size, each of which some decoder would read if it were short.
func overlong(size int) []string {
	fill := func(unit string) string { return strings.Repeat(unit, size/len(unit)+1) }
	const amount = `{"amount":"1","currency":"USD"`
	return []string{
		fill("0"), "1" + fill(" "), fill(" "), fill(" ") + "null", `"` + fill("0") + `"`, `"` + fill(`\u0030`) + `"`, fill("A"), "en." + fill("a"),
		fill("0") + " USD", "USD" + fill(" "), "EUR/USD " + fill("0") + "1", fill("1 USD, ") + "1 USD", fill(", "), "via EUR:" + fill(" "),
		amount + fill(`,"a":1`) + "}", `{"amount":"` + fill("0") + `","currency":"USD"}`, "[" + fill(amount+"},") + "null]", "{" + fill(" ") + "}",
		"\x00\x00\x00\x00\x02" + fill("\x00"), fill("\x08\x01"),
	}
}

type bsonValue struct {
	typ  byte
	data []byte
}

func inBSON(text string) []bsonValue {
	counted := func(extra int, content string) []byte {
		return append(binary.LittleEndian.AppendUint32(nil, uint32(len(content)+extra)), content...)
	}
	const currency = "\x02currency\x00\x04\x00\x00\x00JPY\x00"
	member := func(name string) string { return "\x02" + name + "\x00" + string(counted(0, text+"\x00")) }
	padded := counted(4, "\x10amount\x00\x01\x00\x00\x00"+currency+member("note")+"\x00")
	return []bsonValue{
		{0x02, counted(0, text+"\x00")}, {0x05, counted(-1, "\x00"+text)},
		{0x03, counted(4, member("amount")+currency+"\x00")}, {0x03, padded}, {0x00, padded},
	}
}

// argumentsFor returns the ways to give a text to a decoder, whose arguments depend only on its type.
func argumentsFor(t *testing.T, decoder reflect.Type, text string) (calls [][]any) {
	switch in := decoder.In(0).String(); in {
	case "string":
		return [][]any{{text}}
	case "[]uint8":
		return [][]any{{[]byte(text)}}
	case "interface {}":
		return [][]any{{text}, {[]byte(text)}, {&text}, {map[string]any{"amount": text, "currency": "USD"}}}
	case "uint8":
		for _, v := range inBSON(text) {
			calls = append(calls, []any{v.typ, v.data})
		}
		return calls
	case "func(interface {}) error":
		return [][]any{{func(target any) error {
			reflect.ValueOf(target).Elem().Set(reflect.ValueOf(text))
			return nil
		}}}
	}
	t.Fatalf("no input for a %v", decoder)
	return nil
}

func allocated(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func isRefusal(err error) bool {
	return (errors.Is(err, dec128.ErrSyntax) || errors.Is(err, dec128.ErrInvalid)) && len(err.Error()) < 1000
}

func TestEveryDecoderRefusesOverlongInputAtOnce(t *testing.T) {
	all := decoders(t)
	dotnet.Culture("") // reads its table once
	for _, text := range overlong(limit + 2) {
		calls := make(map[reflect.Type][][]any)
		for name, decoder := range all {
			if strings.HasSuffix(name, "XML") {
				continue
			}
			if calls[decoder.Type()] == nil {
				calls[decoder.Type()] = argumentsFor(t, decoder.Type(), text)
			}
			for _, arguments := range calls[decoder.Type()] {
				var values []reflect.Value
				for _, argument := range arguments {
					values = append(values, reflect.ValueOf(argument))
				}
				var err error
				bytes := allocated(func() {
					results := decoder.Call(values)
					err, _ = results[len(results)-1].Interface().(error)
				})
				if !isRefusal(err) || bytes > limit/16 {
					t.Errorf("%s of a %T with %.40q...: %.200v, after taking %d bytes", name, arguments[len(arguments)-1], text, err, bytes)
				}
			}
		}
	}
}

// Package xml holds each token whole, so a decoder can only stop asking for more.
func TestXMLIsNotReadPastTheLimit(t *testing.T) {
	for _, unit := range []string{"<![CDATA[1 USD, ]]>", "<!---->", "<a/>"} {
		document := fmt.Sprintf("<a>%s</a>", strings.Repeat(unit, 2*limit/len(unit)))
		for _, target := range slices.DeleteFunc(slices.Clone(targets), func(target any) bool { _, ok := target.(xml.Unmarshaler); return !ok }) {
			decoder := xml.NewDecoder(strings.NewReader(document))
			if err := decoder.Decode(target); !isRefusal(err) || decoder.InputOffset() > limit+100 {
				t.Errorf("%T of many %s: %v, after %d bytes", target, unit, err, decoder.InputOffset())
			}
		}
	}
}

func TestInputOfJustTheLimitIsRead(t *testing.T) {
	padded := func(text string) string { return text + strings.Repeat(" ", limit-len(text)) }
	const object = `{"amount":"1","currency":"USD"}`
	number, null, amount := new(dec128.Decimal), new(dec128.NullDecimal), new(money.Amount)
	document := inBSON(strings.Repeat("x", limit-len(inBSON("")[3].data)))[3]
	for i, err := range []error{
		number.UnmarshalText([]byte(padded("1"))),
		number.UnmarshalJSON([]byte(padded(`"1"`))),
		number.UnmarshalParam(padded(`"1"`)),
		null.UnmarshalParam(padded("null")),
		amount.UnmarshalText([]byte(padded("1 USD"))),
		amount.UnmarshalJSON([]byte(padded(object))),
		amount.UnmarshalBSONValue(document.typ, document.data),
		amount.Scan(padded(object)),
		new(money.Totals).UnmarshalJSON([]byte(padded("[" + object + "]"))),
	} {
		if err != nil {
			t.Errorf("%s\n%v", dectest.Row(i), err)
		}
	}
}
