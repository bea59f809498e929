package constants

import "github.com/decimal/decimal/compat/decimal"

var expected = []decimal.Decimal{
	decimal.NewFromFloat(100.0 / 3),
	decimal.RequireFromString("33,3"), // want `RequireFromString panics`
}
