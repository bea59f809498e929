package dotnet_test

import (
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/dotnet"
)

// In C#: decimal due = price * 3 - paid;
func ExampleContext() {
	price, paid := dec128.MustParse("19.99"), dec128.MustParse("59.97")
	var c dotnet.Context
	due := c.Sub(c.Mul(price, dec128.FromInt64(3)), paid)
	if err := c.Err(); err != nil {
		log.Fatal(err)
	}
	fmt.Println(due)
	// Output: 0.00
}

func ExampleContext_Err() {
	var c dotnet.Context
	sum := c.Add(c.Div(dec128.One, dec128.Zero), dec128.One)
	fmt.Println(sum, c.Err())
	// Output: 0 Div(1, 0): decimal division by zero
}

// In C#: Math.Round(1234.50m * 0.19m, 2, MidpointRounding.AwayFromZero)
func ExampleContext_Check() {
	var c dotnet.Context
	product := c.Mul(dec128.MustParse("1234.50"), dec128.MustParse("0.19"))
	fmt.Println(c.Check(product.RoundTo(2, dec128.ToNearestAway)), c.Err())
	// Output: 234.56 <nil>
}

// The places of a zero carry into the next result.
func ExampleContext_Sub() {
	var c dotnet.Context
	one := dec128.MustParse("1.00")
	fmt.Println(c.Add(c.Sub(one, one), dec128.FromInt64(5)), c.Err())
	// Output: 5.00 <nil>
}
