package decimal_test

import (
	"fmt"
	"math/big"

	"github.com/decimal/decimal/compat/decimal"
)

func ExampleDecimal_Add() {
	fmt.Println(decimal.RequireFromString("19.99").Add(decimal.RequireFromString("5.01")))
	// Output: 25
}

func ExampleDecimal_Sub() {
	fmt.Println(decimal.RequireFromString("20").Sub(decimal.RequireFromString("19.99")))
	// Output: 0.01
}

func ExampleDecimal_Mul() {
	fmt.Println(decimal.RequireFromString("19.99").Mul(decimal.NewFromInt(3)))
	// Output: 59.97
}

func ExampleDecimal_Div() {
	fmt.Println(decimal.RequireFromString("2").Div(decimal.NewFromInt(3)))
	// Output: 0.6666666666666667
}

func ExampleDecimal_DivRound() {
	fmt.Println(decimal.RequireFromString("2").DivRound(decimal.NewFromInt(3), 2))
	// Output: 0.67
}

func ExampleDecimal_Mod() {
	fmt.Println(decimal.RequireFromString("10").Mod(decimal.RequireFromString("2.8")))
	// Output: 1.6
}

func ExampleDecimal_QuoRem() {
	fmt.Println(decimal.RequireFromString("10").QuoRem(decimal.NewFromInt(3), 2))
	// Output: 3.33 0.01
}

func ExampleDecimal_Neg() {
	fmt.Println(decimal.RequireFromString("19.99").Neg())
	// Output: -19.99
}

func ExampleDecimal_Abs() {
	fmt.Println(decimal.RequireFromString("-19.99").Abs())
	// Output: 19.99
}

func ExampleDecimal_Shift() {
	fmt.Println(decimal.RequireFromString("8.25").Shift(-2))
	// Output: 0.0825
}

func ExampleSum() {
	fmt.Println(decimal.Sum(decimal.NewFromInt(2), decimal.NewFromInt(4), decimal.NewFromInt(9)))
	// Output: 15
}

func ExampleAvg() {
	fmt.Println(decimal.Avg(decimal.NewFromInt(2), decimal.NewFromInt(4), decimal.NewFromInt(9)))
	// Output: 5
}

func ExampleMin() {
	fmt.Println(decimal.Min(decimal.NewFromInt(4), decimal.NewFromInt(2)))
	// Output: 2
}

func ExampleMax() {
	fmt.Println(decimal.Max(decimal.NewFromInt(4), decimal.NewFromInt(2)))
	// Output: 4
}

func ExampleDecimal_Cmp() {
	fmt.Println(decimal.RequireFromString("9.99").Cmp(decimal.NewFromInt(10)))
	// Output: -1
}

func ExampleDecimal_Compare() {
	fmt.Println(decimal.RequireFromString("10.00").Compare(decimal.NewFromInt(10)))
	// Output: 0
}

func ExampleDecimal_Equal() {
	fmt.Println(decimal.RequireFromString("10.00").Equal(decimal.NewFromInt(10)))
	// Output: true
}

func ExampleDecimal_LessThan() {
	fmt.Println(decimal.RequireFromString("9.99").LessThan(decimal.NewFromInt(10)))
	// Output: true
}

func ExampleDecimal_LessThanOrEqual() {
	fmt.Println(decimal.RequireFromString("10.00").LessThanOrEqual(decimal.NewFromInt(10)))
	// Output: true
}

func ExampleDecimal_GreaterThan() {
	fmt.Println(decimal.RequireFromString("9.99").GreaterThan(decimal.NewFromInt(10)))
	// Output: false
}

func ExampleDecimal_GreaterThanOrEqual() {
	fmt.Println(decimal.RequireFromString("10.00").GreaterThanOrEqual(decimal.NewFromInt(10)))
	// Output: true
}

func ExampleDecimal_Sign() {
	fmt.Println(decimal.RequireFromString("-0.01").Sign())
	// Output: -1
}

func ExampleDecimal_IsZero() {
	fmt.Println(decimal.RequireFromString("0.00").IsZero())
	// Output: true
}

func ExampleDecimal_IsNegative() {
	fmt.Println(decimal.RequireFromString("-0.01").IsNegative())
	// Output: true
}

func ExampleDecimal_IsPositive() {
	fmt.Println(decimal.RequireFromString("0.00").IsPositive())
	// Output: false
}

func ExampleDecimal_IsInteger() {
	fmt.Println(decimal.RequireFromString("3.00").IsInteger())
	// Output: true
}

func ExampleDecimal_Round() {
	fmt.Println(decimal.RequireFromString("2.665").Round(2), decimal.NewFromInt(1275).Round(-2))
	// Output: 2.67 1300
}

func ExampleDecimal_RoundBank() {
	fmt.Println(decimal.RequireFromString("2.665").RoundBank(2))
	// Output: 2.66
}

func ExampleDecimal_RoundUp() {
	fmt.Println(decimal.RequireFromString("-2.661").RoundUp(2))
	// Output: -2.67
}

func ExampleDecimal_RoundDown() {
	fmt.Println(decimal.RequireFromString("-2.669").RoundDown(2))
	// Output: -2.66
}

func ExampleDecimal_RoundCeil() {
	fmt.Println(decimal.RequireFromString("-2.669").RoundCeil(2))
	// Output: -2.66
}

func ExampleDecimal_RoundFloor() {
	fmt.Println(decimal.RequireFromString("-2.661").RoundFloor(2))
	// Output: -2.67
}

func ExampleDecimal_RoundCash() {
	fmt.Println(decimal.RequireFromString("19.97").RoundCash(5))
	// Output: 19.95
}

func ExampleDecimal_Truncate() {
	fmt.Println(decimal.RequireFromString("2.669").Truncate(2))
	// Output: 2.66
}

func ExampleDecimal_Floor() {
	fmt.Println(decimal.RequireFromString("-2.1").Floor())
	// Output: -3
}

func ExampleDecimal_Ceil() {
	fmt.Println(decimal.RequireFromString("2.1").Ceil())
	// Output: 3
}

func ExampleDecimal_Pow() {
	fmt.Println(decimal.RequireFromString("2").Pow(decimal.NewFromInt(-3)))
	// Output: 0.125
}

func ExampleDecimal_PowInt32() {
	fmt.Println(decimal.RequireFromString("1.1").PowInt32(2))
	// Output: 1.21 <nil>
}

func ExampleDecimal_PowBigInt() {
	fmt.Println(decimal.RequireFromString("1.1").PowBigInt(big.NewInt(3)))
	// Output: 1.331 <nil>
}

func ExampleDecimal_PowWithPrecision() {
	fmt.Println(decimal.RequireFromString("2").PowWithPrecision(decimal.NewFromInt(-2), 4))
	// Output: 0.25 <nil>
}

func ExampleDecimal_Sqrt() {
	fmt.Println(decimal.RequireFromString("2.25").Sqrt())
	// Output: 1.5 <nil>
}

func ExampleDecimal_SqrtRound() {
	fmt.Println(decimal.RequireFromString("2").SqrtRound(4))
	// Output: 1.4142 <nil>
}

func ExampleDecimal_Root() {
	fmt.Println(decimal.RequireFromString("27").Root(3))
	// Output: 3 <nil>
}

func ExampleDecimal_RootRound() {
	fmt.Println(decimal.RequireFromString("2").RootRound(3, 4))
	// Output: 1.2599 <nil>
}

func ExampleDecimal_ExpTaylor() {
	fmt.Println(decimal.RequireFromString("1").ExpTaylor(4))
	// Output: 2.7183 <nil>
}

func ExampleDecimal_ExpHullAbrham() {
	fmt.Println(decimal.RequireFromString("1").ExpHullAbrham(5))
	// Output: 2.7183 <nil>
}

func ExampleDecimal_Ln() {
	fmt.Println(decimal.RequireFromString("2").Ln(4))
	// Output: 0.6931 <nil>
}

func ExampleDecimal_Sin() {
	fmt.Println(decimal.RequireFromString("1").Sin().Round(4))
	// Output: 0.8415
}

func ExampleDecimal_Cos() {
	fmt.Println(decimal.RequireFromString("1").Cos().Round(4))
	// Output: 0.5403
}

func ExampleDecimal_Tan() {
	fmt.Println(decimal.RequireFromString("1").Tan().Round(4))
	// Output: 1.5574
}

func ExampleDecimal_Atan() {
	fmt.Println(decimal.RequireFromString("1").Atan().Round(4))
	// Output: 0.7854
}

func ExampleRescalePair() {
	d, e := decimal.RescalePair(decimal.NewFromInt(5), decimal.RequireFromString("0.25"))
	fmt.Println(d.Exponent(), e.Exponent())
	// Output: -2 -2
}
