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

func ExampleContext_Sub() {
	var c dec128.Context
	fmt.Println(c.Sub(dec128.FromInt64(20), dec128.MustParse("19.99")), c.Err())
	// Output: 0.01 <nil>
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

func ExampleContext_Rem() {
	var c dec128.Context
	fmt.Println(c.Rem(dec128.FromInt64(10), dec128.MustParse("2.80")), c.Err())
	// Output: 1.60 <nil>
}

func ExampleContext_Sum() {
	var c dec128.Context
	fmt.Println(c.Sum(dec128.MustParse("59.97"), dec128.MustParse("4.29"), dec128.FromInt64(5)), c.Err())
	// Output: 69.26 <nil>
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

func ExampleContext_MulRound() {
	c := dec128.Context{Mode: dec128.ToNearestAway}
	fmt.Println(c.MulRound(dec128.MustParse("64.26"), dec128.MustParse("0.0825"), 2), c.Err())
	// Output: 5.30 <nil>
}

func ExampleContext_DivRound() {
	c := dec128.Context{Mode: dec128.ToPositiveInf}
	fmt.Println(c.DivRound(dec128.FromInt64(100), dec128.FromInt64(3), 2), c.Err())
	// Output: 33.34 <nil>
}

// The 19% tax that a gross price includes.
func ExampleContext_MulDivRound() {
	c := dec128.Context{Mode: dec128.ToNearestAway}
	fmt.Println(c.MulDivRound(dec128.MustParse("49.99"), dec128.FromInt64(19), dec128.FromInt64(119), 2), c.Err())
	// Output: 7.98 <nil>
}

func ExampleContext_Check() {
	var c dec128.Context
	fmt.Println(c.Mul(c.Check(dec128.Parse("19.99")), dec128.FromInt64(3)), c.Err())
	fmt.Println(c.Mul(c.Check(dec128.Parse("1e40")), dec128.FromInt64(3)), errors.Is(c.Err(), dec128.ErrOverflow))
	// Output:
	// 59.97 <nil>
	// 0 true
}
