package release

import (
	"errors"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
)

// The types and states that came with the third release. Encoders store the structs of package finance by the
// names of their fields, and its constants by their numbers.
func init() {
	number, amount := dec128.MustParse, money.MustParse
	rate := finance.Monthly(number("0.060"))
	samples["finance Rate"] = rate
	samples["Annuity"] = finance.Annuity{Rate: rate, Periods: 360, Present: number("200000"), Payment: number("-1199.10"), Future: number("-0.5"), Due: true}
	samples["Loan"] = finance.Loan{Principal: amount("1000.00 EUR"), Rate: rate, Periods: 3, Mode: dec128.ToNearestAway, Payment: amount("340.00 EUR")}
	samples["Loan of equal principal"] = finance.Loan{Principal: amount("1000 JPY"), Rate: rate, Periods: 3, EqualPrincipal: true}
	samples["Installment"] = finance.Installment{
		Number: 1, Payment: amount("340.02 EUR"), Interest: amount("10.00 EUR"), Principal: amount("330.02 EUR"), Balance: amount("669.98 EUR"),
	}
	samples["Flow"] = finance.Flow{Date: time.Date(2024, 2, 29, 0, 0, 0, 0, time.UTC), Amount: number("-19.90")}
	samples["DayCounts"] = []finance.DayCount{
		finance.Actual365, finance.Actual360, finance.ActualActual, finance.Thirty360, finance.Thirty360US, finance.Thirty360E,
	}
	samples["Styles"] = []locale.Style{locale.Symbol, locale.Accounting, locale.Code, locale.Plain}
	samples["POSIX Locale"] = locale.MustLookup("en-US-u-va-posix")
	samples["money Context"] = money.Context{Mode: dec128.ToNearestAway}

	// 2.50 takes back 2.5, which leaves 1.25 counted at one place.
	var miscounted stats.Accumulator
	miscounted.Add(number("2.5"))
	miscounted.Add(number("1.25"))
	var totals money.Totals
	if err := errors.Join(miscounted.Remove(number("2.50")), totals.Add(amount("19.99 USD")), totals.Add(amount("-5 JPY"))); err != nil {
		panic(err)
	}
	samples["Accumulator with a value counted at fewer places"] = miscounted
	samples["Totals"] = totals
}
