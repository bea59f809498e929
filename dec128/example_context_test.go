package dec128_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
)

// A formula with one error check: a year's price with tax, by the month.
func ExampleContext() {
	c := dec128.Context{Mode: dec128.ToNearestAway}
	net := c.Mul(dec128.MustParse("21.42"), dec128.FromInt64(3))
	gross := c.Add(net, c.MulRound(net, dec128.MustParse("0.0825"), 2))
	monthly := c.DivRound(gross, dec128.FromInt64(12), 2)
	if err := c.Err(); err != nil {
		log.Fatal(err)
	}
	fmt.Println(net, gross, monthly)
	// Output: 64.26 69.56 5.80
}

// The mode Exact turns silent rounding into an error.
func ExampleContext_exact() {
	c := dec128.Context{Mode: dec128.Exact}
	fmt.Println(c.Div(dec128.One, dec128.FromInt64(8)), c.Err())
	fmt.Println(c.Div(dec128.One, dec128.FromInt64(3)), c.Err())
	// Output:
	// 0.125 <nil>
	// 0 Div(1, 3): inexact decimal
}

// After the first error, every result is zero.
func ExampleContext_Err() {
	var c dec128.Context
	share := c.Div(dec128.FromInt64(100), dec128.Zero)
	fmt.Println(c.Add(share, dec128.One), c.Err())
	// Output: 0 Div(100, 0): decimal division by zero
}

func ExampleContext_Inexact() {
	var c dec128.Context
	fmt.Println(c.Div(dec128.One, dec128.FromInt64(8)), c.Inexact())
	fmt.Println(c.Div(dec128.One, dec128.FromInt64(3)), c.Inexact())
	// Output:
	// 0.125 false
	// 0.3333333333333333333333333333 true
}

func ExampleContext_Add() {
	c := dec128.Context{Precision: 4}
	fmt.Println(c.Add(dec128.FromInt64(100), dec128.MustParse("3.333")), c.Err())
	// Output: 103.3 <nil>
}

func ExampleContext_Mul() {
	c := dec128.Context{Precision: 3, Mode: dec128.ToZero}
	fmt.Println(c.Mul(dec128.MustParse("19.99"), dec128.FromInt64(3)), c.Err())
	// Output: 59.9 <nil>
}

func ExampleContext_Div() {
	c := dec128.Context{Precision: 4}
	fmt.Println(c.Div(dec128.FromInt64(2), dec128.FromInt64(3)), c.Err())
	// Output: 0.6667 <nil>
}

func ExampleContext_Round() {
	c := dec128.Context{Precision: 3}
	fmt.Println(c.Round(dec128.MustParse("1.08567")), c.Err())
	// Output: 1.09 <nil>
}

func ExampleContext_Rescale() {
	c := dec128.Context{Mode: dec128.ToNearestAway}
	fmt.Println(c.Rescale(dec128.MustParse("2.665"), 2), c.Rescale(dec128.FromInt64(5), 2), c.Err())
	// Output: 2.67 5.00 <nil>
}

func ExampleContext_Check() {
	var c dec128.Context
	fmt.Println(c.Mul(c.Check(dec128.Parse("19.99")), dec128.FromInt64(3)), c.Err())
	fmt.Println(c.Mul(c.Check(dec128.Parse("1e40")), dec128.FromInt64(3)), errors.Is(c.Err(), dec128.ErrOverflow))
	// Output:
	// 59.97 <nil>
	// 0 true
}
