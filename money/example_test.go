package money_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

func Example() {
	net := money.MustParse("64.26 USD")
	tax, err := net.MulRound(dec128.MustParse("0.0825"), dec128.ToNearestAway)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(net.Add(tax))
	// Output: 69.56 USD <nil>
}

func ExampleNew() {
	fmt.Println(money.New(dec128.MustParse("19.9"), money.USD))
	// Output: 19.90 USD
}

func ExampleParse() {
	fmt.Println(money.Parse("19.99 USD"))
	fmt.Println(money.Parse("eur 5"))
	_, err := money.Parse("$19.99") // package locale reads this
	fmt.Println(err != nil)
	// Output:
	// 19.99 USD <nil>
	// 5.00 EUR <nil>
	// true
}

// MustParse is for constants. Read input with Parse.
func ExampleMustParse() {
	fmt.Println(money.MustParse("19.99 USD"))
	// Output: 19.99 USD
}

func ExampleFromMinorUnits() {
	fmt.Println(money.FromMinorUnits(1999, money.USD))
	fmt.Println(money.FromMinorUnits(1999, money.JPY))
	// Output:
	// 19.99 USD <nil>
	// 1999 JPY <nil>
}

func ExampleFromUnitsNanos() {
	fmt.Println(money.FromUnitsNanos(-1, -750_000_000, money.USD))
	// Output: -1.75 USD <nil>
}

func ExampleAmount_MinorUnits() {
	fmt.Println(money.MustParse("19.99 USD").MinorUnits())
	_, err := money.MustParse("19.995 USD").MinorUnits()
	fmt.Println(errors.Is(err, dec128.ErrInexact))
	// Output:
	// 1999 <nil>
	// true
}

func ExampleAmount_UnitsNanos() {
	fmt.Println(money.MustParse("-1.75 USD").UnitsNanos())
	// Output: -1 -750000000 <nil>
}

func ExampleAmount_Decimal() {
	fmt.Println(money.MustParse("19.90 USD").Decimal())
	// Output: 19.90
}

func ExampleAmount_Currency() {
	fmt.Println(money.MustParse("19.90 USD").Currency() == money.USD)
	// Output: true
}

func ExampleAmount_Add() {
	total, err := money.Zero(money.JPY).Add(money.MustParse("5 JPY"))
	fmt.Println(total, err)
	_, err = total.Add(money.MustParse("0 EUR"))
	fmt.Println(errors.Is(err, money.ErrMismatch), err)
	// Output:
	// 5 JPY <nil>
	// true currency mismatch: JPY and EUR
}

func ExampleAmount_Sub() {
	fmt.Println(money.MustParse("20 USD").Sub(money.MustParse("19.99 USD")))
	// Output: 0.01 USD <nil>
}

func ExampleSum() {
	fmt.Println(money.Sum(money.MustParse("19.99 USD"), money.MustParse("5 USD"), money.MustParse("0.01 USD")))
	// Output: 25.00 USD <nil>
}

// Fractions of a cent stay, until a call names a mode.
func ExampleAmount_Mul() {
	fmt.Println(money.MustParse("287.93 USD").Mul(dec128.MustParse("0.0004")))
	// Output: 0.115172 USD <nil>
}

func ExampleAmount_Div() {
	fmt.Println(money.MustParse("1.00 USD").Div(dec128.FromInt64(8)))
	// Output: 0.125 USD <nil>
}

func ExampleAmount_Ratio() {
	fmt.Println(money.MustParse("15 USD").Ratio(money.MustParse("60 USD")))
	// Output: 0.25 <nil>
}

func ExampleAmount_Neg() {
	fmt.Println(money.MustParse("19.99 USD").Neg())
	// Output: -19.99 USD
}

func ExampleAmount_Abs() {
	fmt.Println(money.MustParse("-19.99 USD").Abs())
	// Output: 19.99 USD
}

func ExampleAmount_Round() {
	fmt.Println(money.MustParse("2.665 USD").Round(dec128.ToNearestAway))
	fmt.Println(money.MustParse("2.665 JPY").Round(dec128.ToNearestAway))
	// Output:
	// 2.67 USD <nil>
	// 3 JPY <nil>
}

func ExampleAmount_RoundCash() {
	fmt.Println(money.MustParse("19.97 CHF").RoundCash(dec128.ToNearestAway))
	// Output: 19.95 CHF <nil>
}

// A tax of 8.25%.
func ExampleAmount_MulRound() {
	fmt.Println(money.MustParse("64.26 USD").MulRound(dec128.MustParse("0.0825"), dec128.ToNearestAway))
	// Output: 5.30 USD <nil>
}

func ExampleAmount_DivRound() {
	fmt.Println(money.MustParse("100 USD").DivRound(dec128.FromInt64(3), dec128.ToNearestEven))
	// Output: 33.33 USD <nil>
}

// The 19% tax that a gross price includes.
func ExampleAmount_MulDivRound() {
	fmt.Println(money.MustParse("49.99 EUR").MulDivRound(dec128.FromInt64(19), dec128.FromInt64(119), dec128.ToNearestAway))
	// Output: 7.98 EUR <nil>
}

func ExampleAmount_Split() {
	fmt.Println(money.MustParse("100 JPY").Split(3))
	// Output: [34 JPY 33 JPY 33 JPY] <nil>
}

func ExampleAmount_Allocate() {
	fmt.Println(money.MustParse("1 KWD").Allocate([]dec128.Decimal{dec128.One, dec128.FromInt64(2)}))
	// Output: [0.333 KWD 0.667 KWD] <nil>
}

// A discount over two purchases and a return.
func ExampleAmount_Prorate() {
	lines := []dec128.Decimal{dec128.FromInt64(60), dec128.FromInt64(30), dec128.FromInt64(-20)}
	fmt.Println(money.MustParse("10 USD").Prorate(lines))
	// Output: [8.57 USD 4.29 USD -2.86 USD] <nil>
}

func ExampleMin() {
	fmt.Println(money.Min(money.MustParse("25 USD"), money.MustParse("19.99 USD")))
	// Output: 19.99 USD <nil>
}

func ExampleMax() {
	fmt.Println(money.Max(money.MustParse("-5.01 USD"), money.Zero(money.USD)))
	// Output: 0.00 USD <nil>
}

func ExampleCompare() {
	amounts := []money.Amount{money.MustParse("10 USD"), money.MustParse("20 EUR"), money.MustParse("9.99 USD")}
	slices.SortFunc(amounts, money.Compare)
	fmt.Println(amounts)
	// Output: [20.00 EUR 9.99 USD 10.00 USD]
}

func ExampleAmount_Cmp() {
	price := money.MustParse("9.99 USD")
	fmt.Println(price.Cmp(money.MustParse("10 USD")))
	_, err := price.Cmp(money.MustParse("10 EUR"))
	fmt.Println(errors.Is(err, money.ErrMismatch))
	// Output:
	// -1 <nil>
	// true
}

func ExampleAmount_Equal() {
	price := money.MustParse("5.0 USD")
	fmt.Println(price.Equal(money.MustParse("5.00 USD")), price.Equal(money.MustParse("5.0 EUR")))
	// Output: true false
}

func ExampleAmount_Sign() {
	fmt.Println(money.MustParse("-0.01 USD").Sign(), money.MustParse("0 USD").Sign())
	// Output: -1 0
}

func ExampleAmount_IsZero() {
	fmt.Println(money.MustParse("0.00 USD").IsZero(), money.Amount{}.IsZero())
	// Output: true true
}

func ExampleAmount_IsNegative() {
	fmt.Println(money.MustParse("-0.01 USD").IsNegative(), money.MustParse("0 USD").IsNegative())
	// Output: true false
}

func ExampleAmount_IsPositive() {
	fmt.Println(money.MustParse("0.01 USD").IsPositive(), money.MustParse("0 USD").IsPositive())
	// Output: true false
}

func ExampleAmount_Normalize() {
	sold := map[money.Amount]int{}
	sold[money.MustParse("5 USD").Normalize()]++
	sold[money.MustParse("5.00 USD").Normalize()]++
	fmt.Println(sold)
	// Output: map[5.00 USD:2]
}

func ExampleAmount_String() {
	fmt.Println(money.MustParse("5 USD").String(), money.MustParse("5.125 USD").String())
	// Output: 5.00 USD 5.125 USD
}

func ExampleAmount_Format() {
	price := money.MustParse("19.99 USD")
	fmt.Printf("|%12v|%.1f|\n", price, price)
	// Output: |   19.99 USD|20.0 USD|
}

func ExampleAmount_MarshalJSON() {
	data, err := json.Marshal(struct{ Price, Discount money.Amount }{Price: money.MustParse("10 USD")})
	fmt.Println(string(data), err)
	// Output: {"Price":{"amount":"10.00","currency":"USD"},"Discount":null} <nil>
}

func ExampleAmount_UnmarshalJSON() {
	var prices []money.Amount
	err := json.Unmarshal([]byte(`[{"amount":"10","currency":"EUR"}, "19.99 USD"]`), &prices)
	fmt.Println(prices, err)
	// Output: [10.00 EUR 19.99 USD] <nil>
}

func ExampleMinor() {
	var charge money.Minor
	err := json.Unmarshal([]byte(`{"amount":1999,"currency":"usd"}`), &charge)
	fmt.Println(charge, err)
	data, err := json.Marshal(money.Minor{Amount: money.MustParse("5 EUR")})
	fmt.Println(string(data), err)
	// Output:
	// 19.99 USD <nil>
	// {"amount":500,"currency":"EUR"} <nil>
}

func ExampleNumber() {
	var price money.Number
	err := json.Unmarshal([]byte(`{"amount":20,"currency":"USD"}`), &price)
	fmt.Println(price, err)
	data, err := json.Marshal(price)
	fmt.Println(string(data), err)
	// Output:
	// 20.00 USD <nil>
	// {"amount":20.00,"currency":"USD"} <nil>
}

// Package database/sql calls this for an argument of a query.
func ExampleAmount_Value() {
	fmt.Println(money.MustParse("19.99 USD").Value())
	// Output: 19.99 USD <nil>
}

// Package database/sql calls this for a column of a row.
func ExampleAmount_Scan() {
	var price money.Amount
	err := price.Scan("19.99 USD")
	fmt.Println(price, err)
	// Output: 19.99 USD <nil>
}

func ExampleZero() {
	fmt.Println(money.Zero(money.USD), money.Zero(money.JPY))
	// Output: 0.00 USD 0 JPY
}

func ExampleAmount_RoundToMultiple() {
	fmt.Println(money.MustParse("1249.99 USD").RoundToMultiple(dec128.FromInt64(100), dec128.ToNearestAway))
	// Output: 1200.00 USD <nil>
}

// Freight in euros, over lines in dollars.
func ExampleAmount_ProrateBy() {
	lines := []money.Amount{money.MustParse("60 USD"), money.MustParse("30 USD")}
	fmt.Println(money.MustParse("10 EUR").ProrateBy(lines))
	// Output: [6.67 EUR 3.33 EUR] <nil>
}
