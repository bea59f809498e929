package money_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

func Example() {
	net := money.MustParse("64.26 USD")
	tax, err := net.MulRound(dec128.MustParse("0.0825"), dec128.ToNearestAway)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(net.Add(tax))
	// Output: 69.56 USD <nil>
}

func ExampleAmount_Add() {
	var total money.Amount
	total, err := total.Add(money.MustParse("5 JPY"))
	fmt.Println(total, err)
	_, err = total.Add(money.MustParse("0 EUR"))
	fmt.Println(errors.Is(err, money.ErrMismatch), err)
	// Output:
	// 5 JPY <nil>
	// true invalid decimal argument: currency mismatch: JPY and EUR
}

func ExampleAmount_Round() {
	cost, _ := money.MustParse("287.93 CHF").Mul(dec128.MustParse("0.0004"))
	fmt.Println(cost)
	fmt.Println(cost.Round(dec128.ToNearestEven))
	fmt.Println(cost.RoundCash(dec128.ToNearestEven))
	// Output:
	// 0.115172 CHF
	// 0.12 CHF <nil>
	// 0.10 CHF <nil>
}

func ExampleAmount_Split() {
	fmt.Println(money.MustParse("100 JPY").Split(3))
	fmt.Println(money.MustParse("1 KWD").Allocate([]dec128.Decimal{dec128.One, dec128.FromInt64(2)}))
	// Output:
	// [34 JPY 33 JPY 33 JPY] <nil>
	// [0.333 KWD 0.667 KWD] <nil>
}

func ExampleAmount_MinorUnits() {
	fmt.Println(money.MustParse("19.99 USD").MinorUnits())
	fmt.Println(money.FromMinorUnits(1999, money.JPY))
	// Output:
	// 1999 <nil>
	// 1999 JPY <nil>
}

func ExampleAmount_MarshalJSON() {
	var order struct{ Price, Discount money.Amount }
	err := json.Unmarshal([]byte(`{"Price":{"amount":10,"currency":"BGN"}}`), &order)
	data, _ := json.Marshal(order)
	fmt.Println(string(data), err)
	// Output: {"Price":{"amount":"10.00","currency":"BGN"},"Discount":null} <nil>
}

func ExampleRegister() {
	btc, err := money.Register("BTC", 8)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(money.FromMinorUnits(1, btc))
	// Output: 0.00000001 BTC <nil>
}

func ExampleCross() {
	eurUSD, _ := money.NewRate(money.EUR, money.USD, dec128.MustParse("1.0850"))
	eurJPY, _ := money.ParseRate("EUR/JPY 162.40")
	dollars := money.MustParse("250.00 USD")
	fmt.Println(eurUSD.Convert(dollars, dec128.ToNearestEven))
	fmt.Println(money.Cross(dollars, eurUSD, eurJPY, dec128.ToNearestEven))
	// Output:
	// 230.41 EUR <nil>
	// 37419 JPY <nil>
}

func ExampleTotals() {
	var totals money.Totals
	for _, text := range []string{"19.99 USD", "5 EUR", "0.01 USD"} {
		if err := totals.Add(money.MustParse(text)); err != nil {
			log.Fatal(err)
		}
	}
	for sum := range totals.All() {
		fmt.Println(sum)
	}
	// Output:
	// 5.00 EUR
	// 20.00 USD
}
