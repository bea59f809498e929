// Invoice prices an order with a discount and tax, and prints it.
package main

import (
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

type line struct {
	item     string
	quantity dec128.Decimal
	price    money.Amount
}

var (
	order = []line{
		{"Notebook", dec128.FromInt64(3), money.MustParse("4.99 USD")},
		{"Fountain pen", dec128.FromInt64(1), money.MustParse("38.50 USD")},
		{"Coffee, kg", dec128.MustParse("0.750"), money.MustParse("23.90 USD")},
	}
	adjustments = []struct {
		name string
		rate dec128.Decimal
	}{
		{"Discount 10%", dec128.MustParse("-0.10")},
		{"Tax 8.25%", dec128.MustParse("0.0825")},
	}
)

func main() {
	if err := printInvoice(); err != nil {
		log.Fatal(err)
	}
}

func printInvoice() error {
	var total money.Amount // takes on the currency of the first line
	charge := func(label string, base money.Amount, factor dec128.Decimal) error {
		amount, err := base.MulRound(factor, dec128.ToNearestAway) // once, to whole cents
		if err != nil {
			return err
		}
		printRow(label, amount)
		total, err = total.Add(amount) // fails for another currency
		return err
	}

	for _, l := range order {
		if err := charge(fmt.Sprintf("%-13s %5v x %9v", l.item, l.quantity, l.price), l.price, l.quantity); err != nil {
			return err
		}
	}
	printRow("Subtotal", total)
	for _, a := range adjustments {
		if err := charge(a.name, total, a.rate); err != nil {
			return err
		}
	}
	printRow("Total", total)
	return nil
}

func printRow(label string, amount money.Amount) { fmt.Printf("%-31s %11v\n", label, amount) }
