package money_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/money"
)

// outcome returns the amount that a decoder has read, or its error.
func outcome(a *money.Amount, err error) string {
	if err != nil {
		return dectest.ErrorText(err)
	}
	return a.String()
}

func TestEachTypeReadsItsOwnUnit(t *testing.T) {
	for _, c := range []struct{ members, plain, minor, number string }{
		{`"amount":1999,"currency":"USD"`, "!invalid", "19.99 USD", "1999.00 USD"},
		{`"Currency":"kwd","Amount":-5`, "!invalid", "-0.005 KWD", "-5.000 KWD"},
		{`"amount":1.999e3,"currency":"USD"`, "!invalid", "19.99 USD", "1999.00 USD"},
		{`"amount":1999.0,"currency":"USD"`, "1999.00 USD", "19.99 USD", "1999.00 USD"},
		{`"amount":19.99,"currency":"USD"`, "19.99 USD", "!inexact", "19.99 USD"},
		{`"amount":0,"currency":"USD"`, "0.00 USD", "0.00 USD", "0.00 USD"},
		{`"amount":1999,"currency":"JPY"`, "1999 JPY", "1999 JPY", "1999 JPY"},
		{`"amount":2,"currency":"XAU"`, "2 XAU", "!invalid", "2 XAU"},
		{`"amount":"1999","currency":"USD"`, "1999.00 USD", "19.99 USD", "1999.00 USD"},
		{`"amount":"20.00","currency":"USD"`, "20.00 USD", "!invalid", "20.00 USD"},
		{`"amount":12345678901234567890123,"currency":"EUR"`, "!invalid", "123456789012345678901.23 EUR", "12345678901234567890123.00 EUR"},
		{`"amount":1e29,"currency":"USD"`, "!overflow", "!overflow", "!overflow"},
		{`"amount":null,"currency":"USD"`, "!invalid", "!invalid", "!invalid"},
		{`"amount":27.5,"currency":"GBp"`, "!invalid", "!invalid", "!invalid"},
		{`"amount":"1999","currency":"USD","scale":2`, "!invalid", "!invalid", "!invalid"},
		{`"Exponent":-2,"amount":1999,"currency":"JPY"`, "!invalid", "!invalid", "!invalid"},
		{`"amount":0,"currency":"USD","pr\u0065cision":null`, "!invalid", "!invalid", "!invalid"},
		{`"amount":0,"currency":"USD","meta":{"scale":2}`, "0.00 USD", "0.00 USD", "0.00 USD"},
	} {
		object := []byte("{" + c.members + "}")
		var tree map[string]any
		decoder := json.NewDecoder(strings.NewReader(string(object)))
		decoder.UseNumber()
		if err := decoder.Decode(&tree); err != nil {
			t.Fatal(err)
		}
		type target interface {
			json.Unmarshaler
			Scan(any) error
			UnmarshalGQL(any) error
			UnmarshalMapstructure(any) error
		}
		for name, read := range map[string]func(target) error{
			"JSON":         func(to target) error { return to.UnmarshalJSON(object) },
			"Scan":         func(to target) error { return to.Scan(object) },
			"GQL":          func(to target) error { return to.UnmarshalGQL(tree) },
			"mapstructure": func(to target) error { return to.UnmarshalMapstructure(tree) },
		} {
			var a money.Amount
			var m money.Minor
			var n money.Number
			got := [...]string{outcome(&a, read(&a)), outcome(&m.Amount, read(&m)), outcome(&n.Amount, read(&n))}
			if want := [...]string{c.plain, c.minor, c.number}; got != want {
				t.Errorf("%s of %s: got %q, want %q", name, object, got, want)
			}
		}
	}
	message := fmt.Sprint(json.Unmarshal([]byte(`{"amount":1999,"currency":"USD"}`), new(money.Amount)))
	if !strings.Contains(message, "money.Minor") || !strings.Contains(message, "money.Number") {
		t.Errorf("the message names no cure: %s", message)
	}
}

func TestEachTypeWritesItsOwnUnit(t *testing.T) {
	written := func(m json.Marshaler) string {
		data, err := m.MarshalJSON()
		if err != nil {
			return dectest.ErrorText(err)
		}
		return strings.TrimSuffix(strings.TrimPrefix(string(data), `{"amount":`), `,"currency":"USD"}`)
	}
	failed := new(money.Context).Check(money.Parse("five"))
	for a, want := range map[money.Amount]string{
		amount("19.99 USD"): "1999 19.99", amount("-20 USD"): "-2000 -20.00", amount("1.500 USD"): "150 1.500", amount("0 USD"): "0 0.00",
		amount("0.005 USD"): "!inexact 0.005", amount("1e20 USD"): "10000000000000000000000 100000000000000000000.00",
		amount("1e28 USD"): "!overflow 10000000000000000000000000000.00", amount("1 XAU"): `!invalid 1,"currency":"XAU"}`,
		{}: "null null", bare: "!invalid !invalid", failed: "!invalid !invalid",
	} {
		if got := written(money.Minor{Amount: a}) + " " + written(money.Number{Amount: a}); got != want {
			t.Errorf("%v: got %s, want %s", a, got, want)
		}
	}
	var gql strings.Builder
	money.Minor{Amount: amount("5 EUR")}.MarshalGQL(&gql)
	money.Number{Amount: amount("5 EUR")}.MarshalGQL(&gql)
	_, _, err := money.Minor{Amount: amount("1e20 USD")}.MarshalBSONValue()
	dectest.Expect(t, [][2]string{
		{gql.String(), `{"amount":500,"currency":"EUR"}{"amount":5.00,"currency":"EUR"}`},
		{dectest.ErrorText(err), "!overflow"},
	})
}

func TestTheThreeTypesScanEachOther(t *testing.T) {
	a := amount("19.99 USD")
	for _, value := range []any{a, money.Minor{Amount: a}, &money.Minor{Amount: a}, money.Number{Amount: a}, &money.Number{Amount: a}, "19.99 USD"} {
		var plain money.Amount
		var minor money.Minor
		if got := fmt.Sprint(plain.Scan(value), minor.Scan(value), plain, minor); got != "<nil> <nil> 19.99 USD 19.99 USD" {
			t.Errorf("a %T: got %s", value, got)
		}
	}
}

func TestPenceAreNotPounds(t *testing.T) {
	for code, isPounds := range map[string]bool{"GBP": true, "gbp": true, "Gbp": true, "GBp": false, "ZAr": false, "USd": false} {
		a, c := new(money.Amount), new(money.Currency)
		_, parseErr := money.Parse("2750 " + code)
		_, prefixErr := money.Parse(code + " 2750")
		_, rateErr := money.ParseRate("EUR/" + code + " 85")
		_, registerErr := money.Register(code, 2)
		for i, err := range []error{
			parseErr, prefixErr, rateErr, registerErr, a.Scan("2750 " + code), c.Scan(code + "  "),
			a.UnmarshalJSON([]byte(`{"amount":"2750","currency":"` + code + `"}`)),
			a.UnmarshalBSONValue(0x02, []byte("\x09\x00\x00\x002750 "+code+"\x00")),
			new(money.Totals).UnmarshalText([]byte("1 EUR, 2750 " + code)),
		} {
			if (err == nil) != isPounds || !isPounds && !strings.Contains(err.Error(), "minor unit, such as pence") {
				t.Errorf("%s, way %d: %v", code, i, err)
			}
		}
	}
}
