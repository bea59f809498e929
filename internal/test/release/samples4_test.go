package release

import "github.com/decimal/decimal/money"

// The types that came with the fourth release.
func init() {
	var table money.Rates
	if err := table.UnmarshalText([]byte("via EUR: EUR/USD 1.0850, GBP/EUR 1.17")); err != nil {
		panic(err)
	}
	samples["Rates"] = table
	samples["Minor"] = money.Minor{Amount: money.MustParse("-19.90 USD")}
	samples["money Number"] = money.Number{Amount: money.MustParse("20.00 USD")}
}
