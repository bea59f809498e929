package decimal_test

import (
	"encoding/json"
	"fmt"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
)

func Example() {
	price := decimal.RequireFromString("19.90")
	total := price.Mul(decimal.NewFromInt(3))
	fmt.Println(total, total.StringFixed(2), total.Div(decimal.NewFromInt(7)), total.GreaterThan(price))
	// Output: 59.7 59.70 8.5285714285714286 true
}

// Converting costs nothing, so a program can move to dec128 file by file.
func ExampleDecimal_dec128() {
	parts, _ := dec128.Decimal(decimal.New(1000, -2)).Split(3, 2)
	fmt.Println(decimal.Decimal(parts[0]))
	// Output: 3.34
}

func ExampleDecimal_Round() {
	d := decimal.New(-2345, -3)
	fmt.Println(d.Round(2), d.RoundBank(2), d.RoundCeil(1), d.RoundCash(5))
	// Output: -2.35 -2.34 -2.3 -2.35
}

func ExampleDecimal_Pow() {
	two := decimal.NewFromInt(2)
	fmt.Println(two.Pow(decimal.NewFromInt(-3)))
	fmt.Println(two.SqrtRound(4))
	// Output:
	// 0.125
	// 1.4142 <nil>
}

func ExampleNullDecimal() {
	data, _ := json.Marshal([]decimal.NullDecimal{decimal.NewNullDecimal(decimal.New(150, -2)), {}})
	fmt.Println(string(data))
	// Output: ["1.5",null]
}
