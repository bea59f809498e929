package decimal

import (
	"fmt"
	"math/big"
)

func ExampleDecimal_Add() {
	fmt.Println(RequireFromString("19.99").Add(RequireFromString("5.01")))
	// Output: 25
}

func ExampleDecimal_Sub() {
	fmt.Println(RequireFromString("20").Sub(RequireFromString("19.99")))
	// Output: 0.01
}

func ExampleDecimal_Mul() {
	fmt.Println(RequireFromString("19.99").Mul(NewFromInt(3)))
	// Output: 59.97
}

func ExampleDecimal_Div() {
	fmt.Println(RequireFromString("2").Div(NewFromInt(3)))
	// Output: 0.6666666666666667
}

func ExampleDecimal_DivRound() {
	fmt.Println(RequireFromString("2").DivRound(NewFromInt(3), 2))
	// Output: 0.67
}

func ExampleDecimal_Mod() {
	fmt.Println(RequireFromString("10").Mod(RequireFromString("2.8")))
	// Output: 1.6
}

func ExampleDecimal_QuoRem() {
	fmt.Println(RequireFromString("10").QuoRem(NewFromInt(3), 2))
	// Output: 3.33 0.01
}

func ExampleDecimal_Neg() {
	fmt.Println(RequireFromString("19.99").Neg())
	// Output: -19.99
}

func ExampleDecimal_Abs() {
	fmt.Println(RequireFromString("-19.99").Abs())
	// Output: 19.99
}

func ExampleDecimal_Shift() {
	fmt.Println(RequireFromString("8.25").Shift(-2))
	// Output: 0.0825
}

func ExampleSum() {
	fmt.Println(Sum(NewFromInt(2), NewFromInt(4), NewFromInt(9)))
	// Output: 15
}

func ExampleAvg() {
	fmt.Println(Avg(NewFromInt(2), NewFromInt(4), NewFromInt(9)))
	// Output: 5
}

func ExampleMin() {
	fmt.Println(Min(NewFromInt(4), NewFromInt(2)))
	// Output: 2
}

func ExampleMax() {
	fmt.Println(Max(NewFromInt(4), NewFromInt(2)))
	// Output: 4
}

func ExampleDecimal_Cmp() {
	fmt.Println(RequireFromString("9.99").Cmp(NewFromInt(10)))
	// Output: -1
}

func ExampleDecimal_Compare() {
	fmt.Println(RequireFromString("10.00").Compare(NewFromInt(10)))
	// Output: 0
}

func ExampleDecimal_Equal() {
	fmt.Println(RequireFromString("10.00").Equal(NewFromInt(10)))
	// Output: true
}

func ExampleDecimal_LessThan() {
	fmt.Println(RequireFromString("9.99").LessThan(NewFromInt(10)))
	// Output: true
}

func ExampleDecimal_LessThanOrEqual() {
	fmt.Println(RequireFromString("10.00").LessThanOrEqual(NewFromInt(10)))
	// Output: true
}

func ExampleDecimal_GreaterThan() {
	fmt.Println(RequireFromString("9.99").GreaterThan(NewFromInt(10)))
	// Output: false
}

func ExampleDecimal_GreaterThanOrEqual() {
	fmt.Println(RequireFromString("10.00").GreaterThanOrEqual(NewFromInt(10)))
	// Output: true
}

func ExampleDecimal_Sign() {
	fmt.Println(RequireFromString("-0.01").Sign())
	// Output: -1
}

func ExampleDecimal_IsZero() {
	fmt.Println(RequireFromString("0.00").IsZero())
	// Output: true
}

func ExampleDecimal_IsNegative() {
	fmt.Println(RequireFromString("-0.01").IsNegative())
	// Output: true
}

func ExampleDecimal_IsPositive() {
	fmt.Println(RequireFromString("0.00").IsPositive())
	// Output: false
}

func ExampleDecimal_IsInteger() {
	fmt.Println(RequireFromString("3.00").IsInteger())
	// Output: true
}

func ExampleDecimal_Round() {
	fmt.Println(RequireFromString("2.665").Round(2), NewFromInt(1275).Round(-2))
	// Output: 2.67 1300
}

func ExampleDecimal_RoundBank() {
	fmt.Println(RequireFromString("2.665").RoundBank(2))
	// Output: 2.66
}

func ExampleDecimal_RoundUp() {
	fmt.Println(RequireFromString("-2.661").RoundUp(2))
	// Output: -2.67
}

func ExampleDecimal_RoundDown() {
	fmt.Println(RequireFromString("-2.669").RoundDown(2))
	// Output: -2.66
}

func ExampleDecimal_RoundCeil() {
	fmt.Println(RequireFromString("-2.669").RoundCeil(2))
	// Output: -2.66
}

func ExampleDecimal_RoundFloor() {
	fmt.Println(RequireFromString("-2.661").RoundFloor(2))
	// Output: -2.67
}

func ExampleDecimal_RoundCash() {
	fmt.Println(RequireFromString("19.97").RoundCash(5))
	// Output: 19.95
}

func ExampleDecimal_Truncate() {
	fmt.Println(RequireFromString("2.669").Truncate(2))
	// Output: 2.66
}

func ExampleDecimal_Floor() {
	fmt.Println(RequireFromString("-2.1").Floor())
	// Output: -3
}

func ExampleDecimal_Ceil() {
	fmt.Println(RequireFromString("2.1").Ceil())
	// Output: 3
}

func ExampleDecimal_Pow() {
	fmt.Println(RequireFromString("2").Pow(NewFromInt(-3)))
	// Output: 0.125
}

func ExampleDecimal_PowInt32() {
	fmt.Println(RequireFromString("1.1").PowInt32(2))
	// Output: 1.21 <nil>
}

func ExampleDecimal_PowBigInt() {
	fmt.Println(RequireFromString("1.1").PowBigInt(big.NewInt(3)))
	// Output: 1.331 <nil>
}

func ExampleDecimal_PowWithPrecision() {
	fmt.Println(RequireFromString("2").PowWithPrecision(NewFromInt(-2), 4))
	// Output: 0.25 <nil>
}

func ExampleDecimal_Sqrt() {
	fmt.Println(RequireFromString("2.25").Sqrt())
	// Output: 1.5 <nil>
}

func ExampleDecimal_SqrtRound() {
	fmt.Println(RequireFromString("2").SqrtRound(4))
	// Output: 1.4142 <nil>
}

func ExampleDecimal_Root() {
	fmt.Println(RequireFromString("27").Root(3))
	// Output: 3 <nil>
}

func ExampleDecimal_RootRound() {
	fmt.Println(RequireFromString("2").RootRound(3, 4))
	// Output: 1.2599 <nil>
}

func ExampleDecimal_ExpTaylor() {
	fmt.Println(RequireFromString("1").ExpTaylor(4))
	// Output: 2.7183 <nil>
}

func ExampleDecimal_ExpHullAbrham() {
	fmt.Println(RequireFromString("1").ExpHullAbrham(5))
	// Output: 2.7183 <nil>
}

func ExampleDecimal_Ln() {
	fmt.Println(RequireFromString("2").Ln(4))
	// Output: 0.6931 <nil>
}

func ExampleDecimal_Sin() {
	fmt.Println(RequireFromString("1").Sin().Round(4))
	// Output: 0.8415
}

func ExampleDecimal_Cos() {
	fmt.Println(RequireFromString("1").Cos().Round(4))
	// Output: 0.5403
}

func ExampleDecimal_Tan() {
	fmt.Println(RequireFromString("1").Tan().Round(4))
	// Output: 1.5574
}

func ExampleDecimal_Atan() {
	fmt.Println(RequireFromString("1").Atan().Round(4))
	// Output: 0.7854
}

func ExampleRescalePair() {
	d, e := RescalePair(NewFromInt(5), RequireFromString("0.25"))
	fmt.Println(d.Exponent(), e.Exponent())
	// Output: -2 -2
}
