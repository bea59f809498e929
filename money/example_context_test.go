package money_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

// An order with one error check.
func ExampleContext() {
	c := money.Context{Mode: dec128.ToNearestAway}
	net := c.MulRound(money.MustParse("19.99 USD"), dec128.FromInt64(3))
	net = c.Sub(net, c.Min(net, money.MustParse("5 USD"))) // a voucher
	tax := c.MulRound(net, dec128.MustParse("0.0825"))
	total := c.Add(net, tax)
	if err := c.Err(); err != nil {
		log.Fatal(err)
	}
	fmt.Println(net, tax, total)
	// Output: 54.97 USD 4.54 USD 59.51 USD
}

func ExampleContext_Err() {
	var c money.Context
	total := c.Add(money.MustParse("19.99 USD"), money.MustParse("5 EUR"))
	fmt.Println(total)
	fmt.Println(c.Err())
	fmt.Println(errors.Is(c.Err(), money.ErrMismatch))
	// Output:
	// invalid amount
	// Add(19.99 USD, 5.00 EUR): currency mismatch: USD and EUR
	// true
}

func ExampleContext_Check() {
	var c money.Context
	fmt.Println(c.Add(c.Check(money.Parse("19.99 USD")), c.Check(money.FromMinorUnits(250, money.USD))), c.Err())
	// Output: 22.49 USD <nil>
}

func ExampleContext_Add() {
	var c money.Context
	fmt.Println(c.Add(money.MustParse("19.99 USD"), money.MustParse("5 USD")), c.Err())
	// Output: 24.99 USD <nil>
}

func ExampleContext_Sub() {
	var c money.Context
	fmt.Println(c.Sub(money.MustParse("19.99 USD"), money.MustParse("5 USD")), c.Err())
	// Output: 14.99 USD <nil>
}

func ExampleContext_Sum() {
	var c money.Context
	fmt.Println(c.Sum(money.MustParse("19.99 USD"), money.MustParse("5 USD"), money.MustParse("0.01 USD")), c.Err())
	// Output: 25.00 USD <nil>
}

// A voucher pays at most the price.
func ExampleContext_Min() {
	var c money.Context
	voucher, price := money.MustParse("25 USD"), money.MustParse("19.99 USD")
	fmt.Println(c.Min(voucher, price), c.Err())
	// Output: 19.99 USD <nil>
}

// The zero Amount is a floor in any currency.
func ExampleContext_Max() {
	var c money.Context
	due := c.Sub(money.MustParse("19.99 USD"), money.MustParse("25 USD"))
	fmt.Println(c.Max(due, money.Zero(money.USD)), c.Err())
	// Output: 0.00 USD <nil>
}

func ExampleContext_Mul() {
	var c money.Context
	fmt.Println(c.Mul(money.MustParse("287.93 USD"), dec128.MustParse("0.0004")), c.Err())
	// Output: 0.115172 USD <nil>
}

func ExampleContext_Div() {
	var c money.Context
	fmt.Println(c.Div(money.MustParse("1 USD"), dec128.FromInt64(8)), c.Err())
	// Output: 0.125 USD <nil>
}

func ExampleContext_MulRound() {
	c := money.Context{Mode: dec128.ToNearestAway}
	fmt.Println(c.MulRound(money.MustParse("23.90 EUR"), dec128.MustParse("0.750")), c.Err())
	// Output: 17.93 EUR <nil>
}

func ExampleContext_DivRound() {
	c := money.Context{Mode: dec128.ToNearestAway}
	fmt.Println(c.DivRound(money.MustParse("1 USD"), dec128.FromInt64(8)), c.Err())
	// Output: 0.13 USD <nil>
}

// The tax of 19% that a gross price includes.
func ExampleContext_MulDivRound() {
	c := money.Context{Mode: dec128.ToNearestAway}
	fmt.Println(c.MulDivRound(money.MustParse("49.99 EUR"), dec128.FromInt64(19), dec128.FromInt64(119)), c.Err())
	// Output: 7.98 EUR <nil>
}

func ExampleContext_Round() {
	c := money.Context{Mode: dec128.ToNearestAway}
	fmt.Println(c.Round(money.MustParse("1.005 USD")), c.Err())
	// Output: 1.01 USD <nil>
}

func ExampleContext_RoundCash() {
	c := money.Context{Mode: dec128.ToNearestAway}
	fmt.Println(c.RoundCash(money.MustParse("1.025 CHF")), c.Err())
	// Output: 1.05 CHF <nil>
}

func ExampleContext_Convert() {
	rate, err := money.ParseRate("EUR/USD 1.0850")
	if err != nil {
		log.Fatal(err)
	}
	var c money.Context
	fmt.Println(c.Convert(money.MustParse("250 EUR"), rate), c.Err())
	// Output: 271.25 USD <nil>
}

func ExampleContext_Ratio() {
	var c money.Context
	fmt.Println(c.Ratio(money.MustParse("5 USD"), money.MustParse("40 USD")), c.Err())
	// Output: 0.125 <nil>
}

// The quantity cannot be read, and so there is no price.
func ExampleContext_Numbers() {
	var c money.Context
	quantity := c.Numbers().Check(dec128.Parse("three"))
	fmt.Println(c.Mul(money.MustParse("19.99 USD"), quantity), errors.Is(c.Err(), dec128.ErrSyntax))
	// Output: invalid amount true
}

func ExampleContext_RoundToMultiple() {
	c := money.Context{Mode: dec128.ToPositiveInf}
	fmt.Println(c.RoundToMultiple(money.MustParse("12.10 USD"), dec128.MustParse("0.25")), c.Err())
	// Output: 12.25 USD <nil>
}

func ExampleContext_Split() {
	var c money.Context
	fmt.Println(c.Split(money.MustParse("100 JPY"), 3), c.Err())
	// Output: [34 JPY 33 JPY 33 JPY] <nil>
}

func ExampleContext_Allocate() {
	var c money.Context
	weights := []dec128.Decimal{dec128.FromInt64(70), dec128.FromInt64(30)}
	fmt.Println(c.Allocate(money.MustParse("0.99 USD"), weights), c.Err())
	// Output: [0.69 USD 0.30 USD] <nil>
}

// A discount over two purchases and a return.
func ExampleContext_Prorate() {
	var c money.Context
	lines := []dec128.Decimal{dec128.FromInt64(60), dec128.FromInt64(30), dec128.FromInt64(-20)}
	fmt.Println(c.Prorate(money.MustParse("10 USD"), lines), c.Err())
	// Output: [8.57 USD 4.29 USD -2.86 USD] <nil>
}

func ExampleContext_ProrateBy() {
	var c money.Context
	lines := []money.Amount{money.MustParse("60 USD"), money.MustParse("30 USD")}
	fmt.Println(c.ProrateBy(money.MustParse("10 USD"), lines), c.Err())
	// Output: [6.67 USD 3.33 USD] <nil>
}
