package dec128_test

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/decimal/decimal/dec128"
)

func ExampleNew() {
	fmt.Println(dec128.New(1999, 2))
	fmt.Println(dec128.FromInt64(-7))
	fmt.Println(dec128.FromFloat64(0.1))
	// Output:
	// 19.99 <nil>
	// -7
	// 0.1 <nil>
}

func ExampleDecimal_MinorUnits() {
	d := dec128.MustParse("-19.90")
	fmt.Println(d.Sign(), d.Coefficient(), d.Scale(), d.Float64())
	fmt.Println(d.Int64())
	fmt.Println(d.MinorUnits(2))
	fmt.Println(d.MinorUnits(0))
	// Output:
	// -1 1990 2 -19.9
	// -19 <nil>
	// -1990 <nil>
	// 0 inexact decimal
}

func ExampleParse() {
	fmt.Println(dec128.Parse("1.50e1"))
	_, err := dec128.ParseExact("1e-29")
	fmt.Println(errors.Is(err, dec128.ErrInexact))
	// Output:
	// 15.0 <nil>
	// true
}

func ExampleDecimal_Format() {
	d := dec128.MustParse("1234.565")
	fmt.Printf("%v|%10.2f|%.1e|%#v\n", d, d, d, d)
	fmt.Println(d.StringFixed(5))
	// Output:
	// 1234.565|   1234.56|1.2e+03|dec128.MustParse("1234.565")
	// 1234.56500
}

func ExampleDecimal_Add() {
	d, e := dec128.MustParse("1.10"), dec128.MustParse("2.2")
	fmt.Println(d.Add(e))
	fmt.Println(d.Mul(e))
	fmt.Println(dec128.Sum(d, e, d))
	fmt.Println(dec128.MaxValue.Add(d))
	// Output:
	// 3.30 <nil>
	// 2.420 <nil>
	// 4.40 <nil>
	// 0 decimal overflow
}

func ExampleDecimal_Div() {
	ten := dec128.MustParse("10.00")
	fmt.Println(ten.Div(dec128.FromInt64(4)))
	fmt.Println(ten.Div(dec128.FromInt64(3)))
	fmt.Println(ten.DivRem(dec128.FromInt64(3)))
	// Output:
	// 2.50 <nil>
	// 3.3333333333333333333333333333 <nil>
	// 3 1.00 <nil>
}

func ExampleDecimal_Cmp() {
	d, e := dec128.MustParse("1.0"), dec128.MustParse("1.00")
	fmt.Println(d.Cmp(e), d.Equal(e), d == e, d.Normalize() == e.Normalize())
	// Output: 0 true false true
}

func ExampleDecimal_Round() {
	d := dec128.MustParse("1250.125")
	fmt.Println(d.Round(2), d.Floor(), d.Ceil())
	fmt.Println(d.RoundTo(-2, dec128.ToNearestAway))
	fmt.Println(d.Rescale(4, dec128.Exact))
	fmt.Println(d.RoundSignificant(5, dec128.ToZero))
	// Output:
	// 1250.12 1250 1251
	// 1300 <nil>
	// 1250.1250 <nil>
	// 1250.1 <nil>
}

func ExampleDecimal_MulRound() {
	net := dec128.MustParse("64.26")
	fmt.Println(net.MulRound(dec128.MustParse("0.0825"), 2, dec128.ToNearestAway))
	fmt.Println(net.DivRound(dec128.FromInt64(12), 2, dec128.ToZero))
	fmt.Println(net.RoundToMultiple(dec128.MustParse("0.05"), dec128.ToNearestAway))
	// Output:
	// 5.30 <nil>
	// 5.35 <nil>
	// 64.25 <nil>
}

func ExampleDecimal_Allocate() {
	amount := dec128.FromInt64(100)
	fmt.Println(amount.Split(3, 2))
	fmt.Println(amount.Allocate([]dec128.Decimal{dec128.One, dec128.FromInt64(2)}, 0))
	// Output:
	// [33.34 33.33 33.33] <nil>
	// [33 67] <nil>
}

func ExampleContext() {
	c := dec128.Context{Precision: 4}
	third := c.Div(dec128.FromInt64(10), dec128.FromInt64(3))
	fmt.Println(c.Add(third, dec128.FromInt64(100)), c.Inexact(), c.Err())
	// Output: 103.3 true <nil>
}

func ExampleDecimal_MarshalJSON() {
	var order struct {
		Price    dec128.Decimal
		Discount dec128.NullDecimal
		Total    dec128.Number
		Average  dec128.Rounded
	}
	err := json.Unmarshal([]byte(`{"Price":19.90,"Discount":null,"Total":"59.70","Average":0.66666666666666666666666666666666}`), &order)
	data, _ := json.Marshal(order)
	fmt.Println(string(data), err)
	// Output: {"Price":"19.90","Discount":null,"Total":59.70,"Average":"0.6666666666666666666666666667"} <nil>
}

func ExampleDecimal_Scan() {
	var d dec128.Decimal
	fmt.Println(d.Scan([]byte("19.90")))
	fmt.Println(d.Scan(nil))
	fmt.Println(d.Value())
	// Output:
	// <nil>
	// invalid decimal argument: NULL is not a decimal; decode into dec128.NullDecimal
	// 19.90 <nil>
}
