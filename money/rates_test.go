package money_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

func tableOf(t *testing.T, text string) (table money.Rates) {
	t.Helper()
	if err := table.UnmarshalText([]byte(text)); err != nil {
		t.Fatal(err)
	}
	return table
}

func TestRatesMatchModel(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(6)
	currencies := []money.Currency{money.EUR, money.USD, money.JPY, eth, currency("KWD"), currency("XAU")}
	for range dectest.Rounds(4000) {
		via := dectest.Pick(s, currencies...)
		var rates []money.Rate
		var amounts []money.Amount
		for i, c := range currencies {
			for _, other := range currencies[:i] {
				if isLeg := c == via || other == via; isLeg == (s.IntN(8) > 0) {
					pair := dectest.Pick(s, [2]money.Currency{c, other}, [2]money.Currency{other, c})
					rates = append(rates, rate(fmt.Sprintf("%v/%v %v", pair[0], pair[1], anyPrice(s))))
				}
			}
			if s.IntN(2) == 0 {
				amounts = append(amounts, money.New(dectest.Pick(s, s.Either(), s.Amount(), dec128.MustNew(s.Int64N(200)-100, 2)), c))
			}
		}
		judge.RateTable(t, via, rates, amounts, dectest.Pick(s, currencies...), dec128.RoundingMode(s.IntN(8)))
	}
}

func TestRatesRoundOnce(t *testing.T) {
	table := tableOf(t, "via EUR: EUR/USD 3, EUR/GBP 6, EUR/CHF 1, USD/CHF 0.5")
	halfACent := totalsOf(t, amount("0.01 USD"), amount("0.01 GBP")) // a third and a sixth
	dectest.Expect(t, [][2]string{
		{text(table.Total(halfACent, money.EUR, away)), "0.01 EUR"},
		{text(table.Total(halfACent, money.EUR, even)), "0.00 EUR"},
		{text(table.Total(totalsOf(t, amount("1 USD"), amount("4 GBP")), money.EUR, dec128.Exact)), "1.00 EUR"},
		{text(table.Total(money.Totals{}, money.JPY, even)), "0 JPY"},
		{text(table.Convert(amount("0.01 USD"), money.GBP, dec128.Exact)), "0.02 GBP"},
		{text(table.Convert(amount("6 USD"), money.CHF, even)), "3.00 CHF"},
		{text(table.Convert(amount("2.675 SEK"), money.SEK, away)), "2.68 SEK"},
		{text(table.Convert(unset, money.SEK, away)), "0.00 SEK"},
	})
}

func TestRatesRefuse(t *testing.T) {
	table, dollar, eurUSD := tableOf(t, "via EUR: EUR/USD 1.0850"), amount("1 USD"), rate("EUR/USD 1.0850")
	const missing = "0 currency mismatch: the table has no rate from "
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(table.Convert(dollar, money.JPY, even)), missing + "USD to JPY"},
		{fmt.Sprint(table.Convert(amount("0 GBP"), money.EUR, even)), missing + "GBP to EUR"},
		{fmt.Sprint(table.Total(totalsOf(t, dollar, amount("1 GBP")), money.USD, even)), missing + "GBP to USD"},
		{fmt.Sprint(money.Rates{}.Convert(dollar, money.EUR, even)), missing + "USD to EUR"},
	})
	for i, got := range []string{
		errorOf(money.NewRates(money.EUR, eurUSD, eurUSD)), errorOf(money.NewRates(money.EUR, eurUSD, rate("USD/EUR 0.92"))),
		errorOf(money.NewRates(money.EUR, money.Rate{})), errorOf(money.NewRates(money.Currency{}, eurUSD)), errorOf(money.NewRates(failed.Currency())),
		text(table.Convert(bare, money.USD, even)), text(table.Convert(failed, money.USD, even)), text(table.Convert(failed, failed.Currency(), even)),
		text(table.Convert(unset, money.Currency{}, even)), text(table.Total(money.Totals{}, money.Currency{}, even)),
		text(table.Total(money.Totals{}, money.USD, nil)), text(table.Total(totalsOf(t, dollar), money.EUR, dec128.RoundingMode(8))),
	} {
		if got != "!invalid" {
			t.Errorf("%s\ngot %s", dectest.Row(i), got)
		}
	}
}

func TestRatesKeepNothingOfTheirArguments(t *testing.T) {
	rates := []money.Rate{rate("EUR/USD 2")}
	table, err := money.NewRates(money.EUR, rates...)
	rates[0] = rate("EUR/USD 3")
	dectest.Expect(t, [][2]string{{fmt.Sprint(table, err), "via EUR: EUR/USD 2 <nil>"}})
}

func TestRatesAsText(t *testing.T) {
	for stored, want := range map[string]string{
		"": "", "via EUR:": "via EUR:", " via eur :USD/EUR 0.92,\n EUR/JPY 162.40 ": "via EUR: EUR/JPY 162.40, USD/EUR 0.92",
		"EUR/USD 1": "!syntax", "via EUR": "!syntax", "by EUR: EUR/USD 1": "!syntax", "via EUR: EUR/USD 1,0850": "!syntax",
		"via EUX: EUR/USD 1": "!invalid", "via EUR: EUR/USD 1, USD/EUR 1": "!invalid",
	} {
		var table money.Rates
		quoted, _ := json.Marshal(stored)
		err := json.Unmarshal(quoted, &table)
		written, _ := json.Marshal(table)
		got := strings.Trim(string(written), `"`)
		if err != nil {
			got = errorOf(0, err)
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", stored, got, want)
		}
	}
}

func TestRatesConvertWithoutAllocating(t *testing.T) {
	table := tableOf(t, "via EUR: EUR/USD 1.0850, EUR/JPY 162.40, GBP/EUR 1.16932, CHF/EUR 1.0701")
	currencies := []money.Currency{money.EUR, money.USD, money.JPY, money.GBP, money.CHF}
	for _, from := range currencies {
		for _, to := range currencies {
			a := money.New(dec("1234567.89"), from)
			if n := testing.AllocsPerRun(5, func() { table.Convert(a, to, away) }); n > 0 {
				t.Errorf("%v to %v allocates %v times", from, to, n)
			}
		}
	}
}
