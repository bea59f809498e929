package money_test

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

func ExampleCurrency() {
	var settings struct{ Currency money.Currency }
	err := json.Unmarshal([]byte(`{"Currency":"chf"}`), &settings)
	fmt.Println(settings.Currency == money.CHF, err)
	// Output: true <nil>
}

func ExampleParseCurrency() {
	fmt.Println(money.ParseCurrency("kwd"))
	_, err := money.ParseCurrency("UDS")
	fmt.Println(err, errors.Is(err, money.ErrUnknownCurrency))
	// Output:
	// KWD <nil>
	// unknown currency "UDS" true
}

func ExampleMustParseCurrency() {
	dinar := money.MustParseCurrency("KWD")
	fmt.Println(money.New(dec128.One, dinar))
	// Output: 1.000 KWD
}

// The currency in the heading of a column.
func ExampleLookupCurrency() {
	for _, word := range strings.Fields("Net price in CHF") {
		if currency, known := money.LookupCurrency(word); known {
			fmt.Println(currency)
		}
	}
	// Output: CHF
}

func ExampleRegister() {
	btc, err := money.Register("BTC", 8)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(money.FromMinorUnits(1, btc))
	// Output: 0.00000001 BTC <nil>
}

func ExampleCurrencies() {
	for currency := range money.Currencies() {
		if currency.Number() == 532 {
			fmt.Println(currency)
		}
	}
	// Output:
	// ANG
	// XCG
}

func ExampleCurrency_Digits() {
	fmt.Println(money.USD.Digits(), money.JPY.Digits(), money.MustParseCurrency("XAU").Digits())
	// Output: 2 0 -1
}

func ExampleCurrency_CashStep() {
	fmt.Println(money.CHF.CashStep(), money.USD.CashStep())
	// Output: 0.05 0.01
}

func ExampleCurrency_Withdrawn() {
	fmt.Println(money.MustParseCurrency("HRK").Withdrawn(), money.EUR.Withdrawn())
	// Output: true false
}

func ExampleRate() {
	var rates []money.Rate
	err := json.Unmarshal([]byte(`["EUR/USD 1.0850"]`), &rates)
	fmt.Println(rates, err)
	// Output: [EUR/USD 1.0850] <nil>
}

func ExampleNewRate() {
	fmt.Println(money.NewRate(money.EUR, money.USD, dec128.MustParse("1.0850")))
	// Output: EUR/USD 1.0850 <nil>
}

func ExampleParseRate() {
	rate, err := money.ParseRate("EUR/JPY 162.40")
	fmt.Println(rate.Base(), rate.Quote(), rate.Price(), err)
	// Output: EUR JPY 162.40 <nil>
}

// One rate converts both ways.
func ExampleRate_Convert() {
	rate, err := money.ParseRate("EUR/USD 1.0850")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(rate.Convert(money.MustParse("250 EUR"), dec128.ToNearestEven))
	fmt.Println(rate.Convert(money.MustParse("250 USD"), dec128.ToNearestEven))
	// Output:
	// 271.25 USD <nil>
	// 230.41 EUR <nil>
}

// Each line is converted with all its digits, and the total is rounded once.
func ExampleRate_ConvertTo() {
	rate, err := money.ParseRate("EUR/USD 1.0850")
	if err != nil {
		log.Fatal(err)
	}
	var c money.Context
	total := money.Zero(money.USD)
	for _, line := range []money.Amount{money.MustParse("0.05 EUR"), money.MustParse("0.05 EUR"), money.MustParse("1 USD")} {
		total = c.Add(total, c.Check(rate.ConvertTo(line, money.USD)))
	}
	fmt.Println(total, c.Round(total), c.Err())
	// Output: 1.108500 USD 1.11 USD <nil>
}

func ExampleRate_Equal() {
	a, _ := money.ParseRate("EUR/USD 1.0850")
	b, _ := money.ParseRate("EUR/USD 1.085")
	fmt.Println(a.Equal(b))
	// Output: true
}

// From dollars to yen, by way of the euro.
func ExampleCross() {
	eurUSD, err1 := money.ParseRate("EUR/USD 1.0850")
	eurJPY, err2 := money.ParseRate("EUR/JPY 162.40")
	if err := errors.Join(err1, err2); err != nil {
		log.Fatal(err)
	}
	fmt.Println(money.Cross(money.MustParse("250 USD"), eurUSD, eurJPY, dec128.ToNearestEven))
	// Output: 37419 JPY <nil>
}

func ExampleTotals() {
	var totals money.Totals
	err := json.Unmarshal([]byte(`["19.99 USD", "5 EUR"]`), &totals)
	fmt.Println(totals, err)
	// Output: 5.00 EUR, 19.99 USD <nil>
}

func ExampleTotals_snapshot() {
	var running money.Totals
	var history []money.Totals
	for _, sale := range []money.Amount{money.MustParse("5 USD"), money.MustParse("2 USD")} {
		if err := running.Add(sale); err != nil {
			log.Fatal(err)
		}
		history = append(history, running)
	}
	fmt.Println(history)
	// Output: [5.00 USD 7.00 USD]
}

func ExampleTotals_Equal() {
	var sold, paid money.Totals
	if err := cmp.Or(sold.Add(money.MustParse("5 USD")), paid.Add(money.MustParse("5.000 USD"))); err != nil {
		log.Fatal(err)
	}
	fmt.Println(sold.Equal(paid))
	// Output: true
}

func ExampleTotals_Of() {
	var totals money.Totals
	if err := errors.Join(totals.Add(money.MustParse("19.99 USD")), totals.Add(money.MustParse("5 EUR")), totals.Add(money.MustParse("0.01 USD"))); err != nil {
		log.Fatal(err)
	}
	fmt.Println(totals.Of(money.USD), totals.Of(money.JPY))
	// Output: 20.00 USD 0 JPY
}

func ExampleTotals_All() {
	var totals money.Totals
	if err := errors.Join(totals.Add(money.MustParse("19.99 USD")), totals.Add(money.MustParse("5 EUR")), totals.Add(money.MustParse("0.01 USD"))); err != nil {
		log.Fatal(err)
	}
	for sum := range totals.All() {
		fmt.Println(sum)
	}
	// Output:
	// 5.00 EUR
	// 20.00 USD
}
