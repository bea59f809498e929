package release

import (
	"errors"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/money"
)

// The types that came with the fourth release.
func init() {
	var table money.Rates
	var accrual finance.Accrual
	if err := errors.Join(table.UnmarshalText([]byte("via EUR: EUR/USD 1.0850, GBP/EUR 1.17")), accrual.UnmarshalText([]byte("-3/730 USD"))); err != nil {
		panic(err)
	}
	samples["Rates"] = table
	samples["Minor"] = money.Minor{Amount: money.MustParse("-19.90 USD")}
	samples["money Number"] = money.Number{Amount: money.MustParse("20.00 USD")}

	number, amount := dec128.MustParse, money.MustParse
	day := func(month time.Month, day int) time.Time { return time.Date(2025, month, day, 0, 0, 0, 0, time.UTC) }
	samples["Accrual"] = accrual
	samples["DayCount"] = finance.Thirty360EISDA
	samples["Loan on dates"] = finance.Loan{
		Principal: amount("1000.00 EUR"), Rate: finance.Monthly(number("0.06")), Periods: 12, InterestOnly: 2, Balloon: amount("200.00 EUR"),
		Start: day(1, 17), FirstPayment: day(3, 1), DayCount: finance.Actual360,
		RateChanges: []finance.RateChange{{Date: day(6, 1), Nominal: number("0.070")}},
		Prepayments: []finance.Prepayment{{Date: day(7, 9), Amount: amount("50.00 EUR"), Recast: true}},
	}
	samples["Credit"] = finance.Credit{
		Start: day(1, 31), Financed: number("990.00"), FirstPayment: day(2, 28), PerYear: 12, Payments: []dec128.Decimal{number("0"), number("1020.00")}, DueDay: 31,
	}
}
