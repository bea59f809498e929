package clean

import (
	"encoding/json"
	"testing"

	"github.com/decimal/decimal/compat/decimal"
)

// Exponents are lost here, but none of those is looked at. The errors are shopspring's too.
func TestEverydayMoney(t *testing.T) {
	price, hundred := decimal.RequireFromString("19.90"), decimal.NewFromFloat(100)
	total := price.Mul(hundred).Div(decimal.NewFromInt(3)).Round(2)
	t.Log(total, total.Exponent(), price.Coefficient(), price.Add(hundred).NumDigits(), hundred.IntPart(), hundred.StringFixed(2))
	t.Log(hundred.Float64())
	t.Log(json.Marshal(hundred.Normalize()))
	t.Log(decimal.NewFromString("ten"))
	t.Log(decimal.NewFromString("1e99999"))
	t.Log(new(decimal.NullDecimal).Scan("ten"))
	defer func() { t.Log(recover()) }()
	price.Div(decimal.Zero)
}
