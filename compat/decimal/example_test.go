package decimal

import (
	"encoding/json"
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
)

func Example() {
	price := RequireFromString("19.90")
	total := price.Mul(NewFromInt(3))
	fmt.Println(total, total.StringFixed(2), total.Div(NewFromInt(7)), total.GreaterThan(price))
	// Output: 59.7 59.70 8.5285714285714286 true
}

// A program can move to dec128 file by file.
func ExampleDecimal_Dec128() {
	amount, err := New(1000, -2).Dec128()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(amount.Split(3, 2))
	fmt.Println(New(1, 40).Dec128())
	// Output:
	// [3.34 3.33 3.33] <nil>
	// 0 decimal overflow
}

func ExampleFromDec128() {
	fmt.Println(FromDec128(dec128.MaxValue).Mul(NewFromInt(1000)))
	// Output: 79228162514264337593543950335000
}

func ExampleNullDecimal() {
	data, err := json.Marshal([]NullDecimal{NewNullDecimal(New(150, -2)), {}})
	fmt.Println(string(data), err)
	// Output: ["1.5",null] <nil>
}
