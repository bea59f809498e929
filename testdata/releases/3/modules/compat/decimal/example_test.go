package decimal_test

import (
	"encoding/json"
	"fmt"
	"log"

	"github.com/decimal/decimal/compat/decimal"
)

func Example() {
	price := decimal.RequireFromString("19.90")
	total := price.Mul(decimal.NewFromInt(3))
	fmt.Println(total, total.StringFixed(2), total.Div(decimal.NewFromInt(7)), total.GreaterThan(price))
	// Output: 59.7 59.70 8.5285714285714286 true
}

// Converting costs nothing, so a program can move to dec128 file by file.
func ExampleDecimal_dec128() {
	amount, err := decimal.New(1000, -2).Dec128()
	if err != nil {
		log.Fatal(err)
	}
	parts, err := amount.Split(3, 2)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(decimal.FromDec128(parts[0]))
	// Output: 3.34
}

func ExampleNullDecimal() {
	data, err := json.Marshal([]decimal.NullDecimal{decimal.NewNullDecimal(decimal.New(150, -2)), {}})
	fmt.Println(string(data), err)
	// Output: ["1.5",null] <nil>
}
