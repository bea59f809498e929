package dec128_test

import (
	"errors"
	"fmt"
	"log"
	"math"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

// Three items at 19.99, with 8.25% tax.
func Example() {
	price, err := dec128.Parse("19.99")
	if err != nil {
		log.Fatal(err)
	}
	net, err := price.Mul(dec128.FromInt64(3))
	if err != nil {
		log.Fatal(err)
	}
	tax, err := net.MulRound(dec128.MustParse("0.0825"), 2, dec128.ToNearestAway)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(net.Add(tax))
	// Output: 64.92 <nil>
}

// The zero value is 0, and a value keeps the places that it was written with.
func ExampleDecimal() {
	var balance dec128.Decimal
	fmt.Println(balance)
	fmt.Println(balance.Add(dec128.MustParse("19.90")))
	// Output:
	// 0
	// 19.90 <nil>
}

func ExampleNew() {
	fmt.Println(dec128.New(1999, 2))
	fmt.Println(dec128.New(-5, 3))
	// Output:
	// 19.99 <nil>
	// -0.005 <nil>
}

func ExampleMustNew() {
	taxRate := dec128.MustNew(825, 4)
	fmt.Println(taxRate)
	// Output: 0.0825
}

func ExampleParse() {
	fmt.Println(dec128.Parse("19.90"))
	fmt.Println(dec128.Parse("1.50e1"))
	_, err := dec128.Parse("1,000") // package locale reads this
	fmt.Println(errors.Is(err, dec128.ErrSyntax))
	// Output:
	// 19.90 <nil>
	// 15.0 <nil>
	// true
}

func ExampleParseError() {
	_, err := dec128.Parse("12,50")
	if bad := new(dec128.ParseError); errors.As(err, &bad) {
		fmt.Println(bad.Input, "-", bad.Err)
	}
	// Output: 12,50 - invalid decimal syntax: unexpected ','
}

func ExampleParseExact() {
	const long = "0.123456789012345678901234567891"
	fmt.Println(dec128.Parse(long))
	_, err := dec128.ParseExact(long)
	fmt.Println(errors.Is(err, dec128.ErrInexact))
	// Output:
	// 0.1234567890123456789012345679 <nil>
	// true
}

// MustParse is for constants. Read input with Parse.
func ExampleMustParse() {
	fmt.Println(dec128.MustParse("19.90"))
	// Output: 19.90
}

func ExampleFromInt64() {
	fmt.Println(dec128.FromInt64(-7))
	// Output: -7
}

func ExampleFromUint64() {
	fmt.Println(dec128.FromUint64(math.MaxUint64))
	// Output: 18446744073709551615
}

// The error that a float has gathered stays in the decimal.
func ExampleFromFloat64() {
	tenth := 0.1
	fmt.Println(dec128.FromFloat64(tenth))
	fmt.Println(dec128.FromFloat64(tenth + 0.2))
	// Output:
	// 0.1 <nil>
	// 0.30000000000000004 <nil>
}

func ExampleFromFloat32() {
	fmt.Println(dec128.FromFloat32(19.99))
	// Output: 19.99 <nil>
}

func ExampleFromRat() {
	fmt.Println(dec128.FromRat(big.NewRat(1, 8)))
	fmt.Println(dec128.FromRat(big.NewRat(2, 3)))
	// Output:
	// 0.125 <nil>
	// 0.6666666666666666666666666667 <nil>
}

func ExampleFromParts() {
	fmt.Println(dec128.FromParts(true, uint128.From64(1990), 2))
	// Output: -19.90 <nil>
}

func ExampleFromBits() {
	fmt.Println(dec128.FromBits([4]uint32{1990, 0, 0, 0x80020000}))
	// Output: -19.90 <nil>
}

// A value from a DECIMAL(38, 4) column of Arrow or Parquet.
func ExampleFromInt128() {
	fmt.Println(dec128.FromInt128(0, 199000, 4))
	// Output: 19.9000 <nil>
}

func ExampleDecimal_Int128() {
	fmt.Println(dec128.MustParse("19.9").Int128(4))
	// Output: 0 199000 <nil>
}

func ExampleDecimal_Bits() {
	fmt.Printf("%#x\n", dec128.MustParse("-19.90").Bits())
	// Output: [0x7c6 0x0 0x0 0x80020000]
}

func ExampleDecimal_Coefficient() {
	fmt.Println(dec128.MustParse("-19.90").Coefficient())
	// Output: 1990
}

func ExampleDecimal_Scale() {
	fmt.Println(dec128.MustParse("19.90").Scale(), dec128.MustParse("20").Scale())
	// Output: 2 0
}

func ExampleDecimal_Digits() {
	fmt.Println(dec128.MustParse("19.90").Digits(), dec128.MustParse("0.005").Digits())
	// Output: 4 1
}

func ExampleDecimal_Int64() {
	fmt.Println(dec128.MustParse("-19.99").Int64())
	fmt.Println(dec128.MaxValue.Int64())
	// Output:
	// -19 <nil>
	// 0 decimal overflow
}

func ExampleDecimal_Uint64() {
	fmt.Println(dec128.MustParse("19.99").Uint64())
	fmt.Println(dec128.MustParse("-19.99").Uint64())
	// Output:
	// 19 <nil>
	// 0 decimal overflow
}

// Cents for a payment processor. A fraction of a cent is an error.
func ExampleDecimal_MinorUnits() {
	fmt.Println(dec128.MustParse("19.9").MinorUnits(2))
	fmt.Println(dec128.MustParse("19.905").MinorUnits(2))
	// Output:
	// 1990 <nil>
	// 0 inexact decimal
}

func ExampleDecimal_Float64() {
	fmt.Println(dec128.MustParse("19.90").Float64())
	fmt.Println(dec128.MustParse("12345678901234567.89").Float64())
	// Output:
	// 19.9
	// 1.2345678901234568e+16
}

func ExampleDecimal_Float32() {
	fmt.Println(dec128.MustParse("19.90").Float32())
	// Output: 19.9
}

func ExampleDecimal_Rat() {
	fmt.Println(dec128.MustParse("0.750").Rat())
	// Output: 3/4
}
