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

func ExampleContext_MulRound() {
	c := money.Context{Mode: dec128.ToNearestAway}
	fmt.Println(c.MulRound(money.MustParse("23.90 EUR"), dec128.MustParse("0.750")), c.Err())
	// Output: 17.93 EUR <nil>
}

// The quantity cannot be read, and so there is no price.
func ExampleContext_Numbers() {
	var c money.Context
	quantity := c.Numbers().Check(dec128.Parse("three"))
	fmt.Println(c.Mul(money.MustParse("19.99 USD"), quantity), errors.Is(c.Err(), dec128.ErrSyntax))
	// Output: invalid amount true
}

func ExampleContext_Split() {
	var c money.Context
	fmt.Println(c.Split(money.MustParse("100 JPY"), 3), c.Err())
	// Output: [34 JPY 33 JPY 33 JPY] <nil>
}
