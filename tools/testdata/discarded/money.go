package discarded

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

func amounts(total, a money.Amount, rate money.Rate, totals *money.Totals) {
	total.Add(a)                          // want `the result of Add is thrown away`
	a.Round(dec128.ToNearestEven)         // want `the result of Round is thrown away`
	rate.Convert(a, dec128.ToNearestEven) // want `the result of Convert is thrown away`

	totals.Add(a)
	a.Scan("5 JPY")
	money.Register("BTC", 8)
}

func inContext(c *money.Context, total, a money.Amount, err error) {
	c.Add(total, a)       // want `the result of Add is thrown away`
	c.Check(total.Add(a)) // want `the result of Check is thrown away`
	total.Normalize()     // want `the result of Normalize is thrown away`

	c.Check(a, err)
	c.Check(money.Parse("5 JPY"))
	c.Check(a.Abs(), err)
	c.Check(store{}.load())
	load := store{}.load
	c.Check(load())
}

type store struct{}

func (store) load() (money.Amount, error) { return money.Parse("5 JPY") }
