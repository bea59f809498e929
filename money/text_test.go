package money_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

func TestParse(t *testing.T) {
	for s, want := range map[string]string{
		"19.99 USD": "19.99 USD", "USD 19.99": "19.99 USD", " -.5\t eur\n": "-0.5 EUR", "jpy  1e3": "1000 JPY", "10 BGN": "10 BGN",
		"0.000000000000000001 ETH": "0.000000000000000001 ETH", "1.5 XAU": "1.5 XAU",
		"19.99 UDS": "!invalid", "UDS 19.99": "!invalid", "19.99 €": "!invalid", "1e-29 USD": "!inexact", "1e29 USD": "!overflow",
		"": "!syntax", "19.99": "!syntax", "USD": "!syntax", "19.99USD": "!syntax", "$19.99": "!syntax", "19.99\u00a0USD": "!syntax",
		"1 000 USD": "!syntax", "1,000.00 USD": "!syntax", "- 5 USD": "!syntax", "USD 5 USD": "!syntax", "EUR USD": "!syntax", "5 840": "!syntax", "NaN USD": "!syntax",
		"1 USD" + strings.Repeat(" ", 1<<20): "!syntax",
	} {
		if got := text(money.Parse(s)); got != want {
			t.Errorf("%.30q: got %s, want %s", s, got, want)
		}
	}
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(money.Parse("UDS 19.99")), `0 parsing "UDS 19.99": unknown currency "UDS"`},
		{fmt.Sprint(money.Parse("1x USD")), `0 parsing "1x USD": invalid decimal syntax: unexpected 'x'`},
	})
}

func TestParseMatchesModel(t *testing.T) {
	s := dectest.NewSource(4)
	for range dectest.Rounds(2000) {
		words := []string{s.Numeral(), dectest.Pick(s, "USD", "jpy", "ETH", "UDS", "")}
		s.Shuffle(2, func(i, j int) { words[i], words[j] = words[j], words[i] })
		judge.ParseAmount(t, dectest.Pick(s, "", " ")+strings.Join(words, dectest.Pick(s, " ", " ", "\t ", ""))+dectest.Pick(s, "", "\n"))
	}
}

func TestMustPanics(t *testing.T) {
	for _, call := range []func(){func() { money.MustParse("1") }, func() { money.MustParseCurrency("UDS") }} {
		func() {
			defer func() {
				if _, isError := recover().(error); !isError {
					t.Error("it did not panic with an error")
				}
			}()
			call()
		}()
	}
}

func TestVerbs(t *testing.T) {
	for format, want := range map[string]string{
		"%v": "-19.50 USD", "%s": "-19.50 USD", "%f": "-19.50 USD", "%+v": "-19.50 USD", "%.0f": "-20 USD", "%#.0f": "-20. USD", "%.3v": "-19.500 USD",
		"%q": `"-19.50 USD"`, "%#q": "`-19.50 USD`", "%e": "-1.95e+01 USD", "%.1E": "-2.0E+01 USD", "%g": "-19.5 USD",
		"%12v": "  -19.50 USD", "%-12v|": "-19.50 USD  |", "%012.1f": "-00019.5 USD", "%-012v|": "-19.50 USD  |", "%02v": "-19.50 USD", "%14q": `  "-19.50 USD"`,
		"%#v": `money.MustParse("-19.5 USD")`, "%d": "%!d(money.Amount=-19.50 USD)",
	} {
		if got := fmt.Sprintf(format, amount("-19.5 USD")); got != want {
			t.Errorf("%s: got %s, want %s", format, got, want)
		}
	}
	dectest.Expect(t, [][2]string{
		{fmt.Sprintf("%+.2f|% f|%+v", amount("5 JPY"), amount("5 JPY"), amount("5 JPY")), "+5.00 JPY| 5 JPY|5 JPY"},
		{fmt.Sprintf("%v %#v %v %#v", unset, unset, bare, bare), `0 money.Amount{} 5 money.New(dec128.MustParse("5"), money.Currency{})`},
	})
}
