package equality

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

func amounts(a, b money.Amount, d dec128.Decimal, r, s money.Rate) []bool {
	return []bool{
		a == b,                        // want `== on money.Amount compares the scale too, so 1.0 is not 1.00: use Equal`
		a != money.MustParse("5 JPY"), // want `!= on money.Amount`
		r == s,                        // want `== on money.Rate`

		a == money.Amount{},
		r != (money.Rate{}),
		a.Currency() == money.USD,
		a.Normalize() == b.Normalize(),
		map[money.Amount]bool{a.Normalize(): true}[b.Normalize()],
		money.New(d.Normalize(), money.USD) == money.New(d.Abs().Normalize(), a.Currency()),
	}
}
