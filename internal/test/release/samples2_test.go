package release

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

// The types that came with the second release. Package money tests many more of its values.
func init() {
	rate, err := money.ParseRate("EUR/USD 1.0850")
	if err != nil {
		panic(err)
	}
	samples["NullNumber"] = dec128.NullNumber{NullDecimal: dec128.NullDecimal{Decimal: dec128.MustParse("-19.90"), Valid: true}}
	samples["missing NullNumber"] = dec128.NullNumber{}
	samples["Amount"] = money.MustParse("-19.990 USD")
	samples["zero Amount"] = money.Amount{}
	samples["Currency"] = money.CHF
	samples["Rate"] = rate
	samples["Locale"] = locale.MustLookup("de-CH")
}
