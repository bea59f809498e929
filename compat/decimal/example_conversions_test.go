package decimal

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
)

func ExampleNew() {
	fmt.Println(New(1999, -2), New(5, 3))
	// Output: 19.99 5000
}

func ExampleNewFromInt() {
	fmt.Println(NewFromInt(-7))
	// Output: -7
}

func ExampleNewFromInt32() {
	fmt.Println(NewFromInt32(-7))
	// Output: -7
}

func ExampleNewFromUint64() {
	fmt.Println(NewFromUint64(math.MaxUint64))
	// Output: 18446744073709551615
}

func ExampleNewFromFloat() {
	fmt.Println(NewFromFloat(19.99))
	// Output: 19.99
}

func ExampleNewFromFloat32() {
	fmt.Println(NewFromFloat32(19.99))
	// Output: 19.99
}

func ExampleNewFromFloatWithExponent() {
	fmt.Println(NewFromFloatWithExponent(123.456, -2))
	// Output: 123.46
}

func ExampleNewFromBigInt() {
	fmt.Println(NewFromBigInt(big.NewInt(1999), -2))
	// Output: 19.99
}

func ExampleNewFromBigRat() {
	fmt.Println(NewFromBigRat(big.NewRat(2, 3), 4))
	// Output: 0.6667
}

func ExampleNewFromBigFloat() {
	fmt.Println(NewFromBigFloat(big.NewFloat(2.5)))
	// Output: 2.5 <nil>
}

func ExampleNewFromString() {
	fmt.Println(NewFromString("19.99"))
	// Output: 19.99 <nil>
}

func ExampleNewFromFormattedString() {
	fmt.Println(NewFromFormattedString("$1,234.50", regexp.MustCompile("[$,]")))
	// Output: 1234.5 <nil>
}

func ExampleRequireFromString() {
	fmt.Println(RequireFromString("1.5e3"))
	// Output: 1500
}

func ExampleNewNullDecimal() {
	fmt.Println(NewNullDecimal(NewFromInt(5)).Valid)
	// Output: true
}

func ExampleDecimal_Copy() {
	fmt.Println(RequireFromString("19.99").Copy())
	// Output: 19.99
}

func ExampleDecimal_IntPart() {
	fmt.Println(RequireFromString("-19.99").IntPart())
	// Output: -19
}

func ExampleDecimal_BigInt() {
	fmt.Println(RequireFromString("-19.99").BigInt())
	// Output: -19
}

func ExampleDecimal_BigFloat() {
	fmt.Println(RequireFromString("2.5").BigFloat())
	// Output: 2.5
}

func ExampleDecimal_Rat() {
	fmt.Println(RequireFromString("0.75").Rat())
	// Output: 3/4
}

func ExampleDecimal_Float64() {
	fmt.Println(RequireFromString("0.1").Float64())
	// Output: 0.1 false
}

func ExampleDecimal_InexactFloat64() {
	fmt.Println(RequireFromString("19.99").InexactFloat64())
	// Output: 19.99
}

func ExampleDecimal_Coefficient() {
	fmt.Println(RequireFromString("-19.90").Coefficient())
	// Output: -1990
}

func ExampleDecimal_CoefficientInt64() {
	fmt.Println(RequireFromString("-19.90").CoefficientInt64())
	// Output: -1990
}

func ExampleDecimal_Exponent() {
	fmt.Println(RequireFromString("19.90").Exponent())
	// Output: -2
}

func ExampleDecimal_NumDigits() {
	fmt.Println(RequireFromString("19.90").NumDigits())
	// Output: 4
}

func ExampleDecimal_Normalize() {
	fmt.Println(RequireFromString("19.90").Normalize().Exponent())
	// Output: -1
}

func ExampleDecimal_String() {
	fmt.Println(RequireFromString("19.90").String())
	// Output: 19.9
}

func ExampleDecimal_StringFixed() {
	fmt.Println(RequireFromString("2.665").StringFixed(2))
	// Output: 2.67
}

func ExampleDecimal_StringFixedBank() {
	fmt.Println(RequireFromString("2.665").StringFixedBank(2))
	// Output: 2.66
}

func ExampleDecimal_StringFixedCash() {
	fmt.Println(RequireFromString("19.97").StringFixedCash(5))
	// Output: 19.95
}

func ExampleDecimal_ScientificNotationString() {
	fmt.Println(RequireFromString("1234.5").ScientificNotationString())
	// Output: 1.2345E3
}

func ExampleDecimal_Format() {
	fmt.Printf("%v|%8.2f\n", RequireFromString("19.90"), RequireFromString("19.9"))
	// Output: 19.9|   19.90
}
