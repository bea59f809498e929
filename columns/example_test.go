package columns_test

import (
	"errors"
	"fmt"

	"github.com/decimal/decimal/columns"
	"github.com/decimal/decimal/dec128"
)

func parse(texts ...string) (column []dec128.Decimal) {
	for _, text := range texts {
		column = append(column, dec128.MustParse(text))
	}
	return column
}

func ExampleAdd() {
	balances := parse("100.00", "20.50")
	err := columns.Add(balances, balances, parse("0.42", "-5"))
	fmt.Println(balances, err)
	// Output: [100.42 15.50] <nil>
}

// Each price less the one before it.
func ExampleSub() {
	prices := parse("10.00", "10.25", "9.90")
	err := columns.Sub(prices[1:], prices[1:], prices[:2])
	fmt.Println(prices[1:], err)
	// Output: [0.25 -0.35] <nil>
}

func ExampleMulRound() {
	hours, wages := parse("37.5", "40"), parse("18.35", "22.10")
	pay := make([]dec128.Decimal, len(hours))
	err := columns.MulRound(pay, hours, wages, 2, dec128.ToNearestAway)
	fmt.Println(pay, err)
	// Output: [688.13 884.00] <nil>
}

func ExampleMulRoundBy() {
	prices := parse("19.99", "5", "0.50")
	err := columns.MulRoundBy(prices, prices, dec128.MustParse("1.19"), 2, dec128.ToNearestEven)
	fmt.Println(prices, err)
	// Output: [23.79 5.95 0.60] <nil>
}

func ExampleIndexError() {
	prices := parse("10.00", "0.05", "20.00")
	err := columns.MulRoundBy(prices, prices, dec128.MustParse("0.5"), 2, dec128.Exact)
	var failure *columns.IndexError
	if errors.As(err, &failure) {
		fmt.Println(prices[:failure.Index], prices[failure.Index:])
	}
	fmt.Println(err, errors.Is(err, dec128.ErrInexact))
	// Output:
	// [5.00] [0.05 20.00]
	// index 1: inexact decimal true
}

func ExampleSort() {
	xs := parse("1.50", "-3", "1.5", "0.25")
	columns.Sort(xs)
	fmt.Println(xs)
	// Output: [-3 0.25 1.50 1.5]
}
