// Invoice prices an order with a discount and tax, and prints it.
package main

import (
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
)

func main() {
	order := []struct {
		item            string
		quantity, price dec128.Decimal
	}{
		{"Notebook", dec128.FromInt64(3), dec128.MustParse("4.99")},
		{"Fountain pen", dec128.FromInt64(1), dec128.MustParse("38.50")},
		{"Coffee, kg", dec128.MustParse("0.750"), dec128.MustParse("23.90")},
	}
	discountRate, taxRate := dec128.MustParse("0.10"), dec128.MustParse("0.0825")

	// The context keeps the first error, so one check serves the whole invoice.
	c := dec128.Context{Mode: dec128.ToNearestAway}
	var subtotal dec128.Decimal
	for _, line := range order {
		amount := c.Rescale(c.Mul(line.quantity, line.price), 2)
		subtotal = c.Add(subtotal, amount)
		fmt.Printf("%-13s %5v x %5v %7v\n", line.item, line.quantity, line.price, amount)
	}
	discount := c.Rescale(c.Mul(subtotal, discountRate), 2)
	net := c.Sub(subtotal, discount)
	tax := c.Rescale(c.Mul(net, taxRate), 2)
	total := c.Add(net, tax)
	if err := c.Err(); err != nil {
		log.Fatal(err)
	}

	fmt.Printf("%-27s %7.2f\n", "Subtotal", subtotal)
	fmt.Printf("%-27s %7.2f\n", "Discount 10%", discount.Neg())
	fmt.Printf("%-27s %7.2f\n", "Tax 8.25%", tax)
	fmt.Printf("%-27s %7.2f\n", "Total", total)
}
