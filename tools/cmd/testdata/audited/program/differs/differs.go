package differs

import "github.com/decimal/decimal/compat/decimal"

func Square(d decimal.Decimal) decimal.Decimal {
	return d.Mul(d) // finds: Mul lost digits | gives 0.00000000000000000000000000000152399025.
}
