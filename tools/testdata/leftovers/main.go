package main

import (
	"fmt"

	"example.com/broker"
	"github.com/shopspring/decimal"
)

type item struct{ Cost decimal.Decimal }

func (i item) Price() decimal.Decimal { return i.Cost }

func main() {
	decimal.DivisionPrecision = 8
	own := broker.Price()
	all := []decimal.Decimal{own}
	broker.Total(all...)                      // by hand: cannot use all
	all = broker.History()                    // by hand: []shopspring.Decimal
	broker.Fill(&own)                         // by hand: *decimal.Decimal
	broker.Each(func(decimal.Decimal) {})     // by hand: func(shopspring.Decimal)
	broker.Ask(item{own})                     // by hand: does not implement
	own, _ = broker.Quotes["tea"]             // by hand: cannot use
	broker.Bind(all)                          // check: takes this []decimal.Decimal as an interface
	broker.Bind(&item{})                      // check: takes this *main.item as an interface
	history := broker.History()               // check: stays shopspring's
	_, _ = broker.Latest().(*decimal.Decimal) // check: no longer matches
	if decimal.DivisionPrecision = 2; true {  // check: no longer reaches
		own.Add(history[0]) // vet: thrown away
	}
	fmt.Println(own == decimal.Zero)       // vet: use Equal
	_ = decimal.RequireFromString("1e-30") // vet: RequireFromString panics
}
