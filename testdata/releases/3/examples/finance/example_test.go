package finance_test

import (
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/money"
)

// Borrow 200,000 over 30 years at 6%.
func ExampleAnnuity() {
	mortgage := finance.Annuity{Rate: finance.Monthly(dec128.MustParse("0.06")), Periods: 360, Present: dec128.FromInt64(200_000)}
	fmt.Println(mortgage.PMT())
	// Output: -1199.1010503055047891829224874 <nil>
}

// Save 50,000 in 18 years at 6%.
func ExampleAnnuity_PMT() {
	plan := finance.Annuity{Rate: finance.Monthly(dec128.MustParse("0.06")), Periods: 18 * 12, Future: dec128.FromInt64(50_000)}
	payment, err := plan.PMT()
	fmt.Printf("%.2f %v\n", payment, err)
	// Output: -129.08 <nil>
}

// The price of 500 a month for 20 years, at 8%.
func ExampleAnnuity_PV() {
	pension := finance.Annuity{Rate: finance.Monthly(dec128.MustParse("0.08")), Periods: 240, Payment: dec128.FromInt64(500)}
	price, err := pension.PV()
	fmt.Printf("%.2f %v\n", price, err)
	// Output: -59777.15 <nil>
}

// Pay in 100 at the start of each of two years, at 10%.
func ExampleAnnuity_FV() {
	savings := finance.Annuity{Rate: finance.Rate{Nominal: dec128.MustParse("0.1")}, Periods: 2, Payment: dec128.FromInt64(-100), Due: true}
	fmt.Println(savings.FV())
	// Output: 231 <nil>
}

func ExampleAnnuity_NPER() {
	debt := finance.Annuity{Rate: finance.Monthly(dec128.MustParse("0.07")), Present: dec128.FromInt64(8000), Payment: dec128.FromInt64(-150)}
	months, err := debt.NPER()
	fmt.Printf("%.5f %v\n", months, err)
	// Output: 64.07335 <nil>
}

func ExampleAnnuity_RATE() {
	offer := finance.Annuity{Periods: 2, Present: dec128.FromInt64(210), Payment: dec128.FromInt64(-121)}
	fmt.Println(offer.RATE())
	// Output: 0.1 <nil>
}

func ExampleAnnuity_IPMT() {
	debt := finance.Annuity{Rate: finance.Rate{Nominal: dec128.MustParse("0.1")}, Periods: 2, Present: dec128.FromInt64(210)}
	fmt.Println(debt.IPMT(1))
	fmt.Println(debt.IPMT(2))
	// Output:
	// -21 <nil>
	// -11 <nil>
}

func ExampleAnnuity_PPMT() {
	debt := finance.Annuity{Rate: finance.Rate{Nominal: dec128.MustParse("0.1")}, Periods: 2, Present: dec128.FromInt64(210)}
	fmt.Println(debt.PPMT(1))
	fmt.Println(debt.PPMT(2))
	// Output:
	// -100 <nil>
	// -110 <nil>
}

func ExampleRate() {
	quarterly := finance.Rate{Nominal: dec128.MustParse("0.08"), PerYear: 4}
	fmt.Println(finance.Annuity{Rate: quarterly, Periods: 2, Present: dec128.FromInt64(-100)}.FV())
	// Output: 104.04 <nil>
}

func ExampleMonthly() {
	rate := finance.Monthly(dec128.MustParse("0.05"))
	fmt.Println(rate.Nominal, rate.PerYear)
	// Output: 0.05 12
}

func ExampleRate_Effective() {
	fmt.Println(finance.Monthly(dec128.MustParse("0.12")).Effective())
	// Output: 0.126825030131969720661201 <nil>
}

func ExampleNominal() {
	rate, err := finance.Nominal(dec128.MustParse("0.1025"), 2)
	fmt.Println(rate.Nominal, rate.PerYear, err)
	// Output: 0.1 2 <nil>
}

func ExampleNPV() {
	tenPercent := finance.Rate{Nominal: dec128.MustParse("0.1")}
	flows := []dec128.Decimal{dec128.FromInt64(-110), dec128.FromInt64(242)}
	fmt.Println(finance.NPV(tenPercent, flows))
	fmt.Println(finance.NPV(tenPercent, append([]dec128.Decimal{dec128.Zero}, flows...))) // as a spreadsheet does
	// Output:
	// 110 <nil>
	// 100 <nil>
}

// These flows are worth zero at both 10% and 20%.
func ExampleIRR() {
	fmt.Println(finance.IRR([]dec128.Decimal{dec128.FromInt64(-100), dec128.FromInt64(230), dec128.FromInt64(-132)}))
	// Output: 0.1 <nil>
}

func ExampleMIRR() {
	flows := []dec128.Decimal{dec128.FromInt64(-100), dec128.FromInt64(40), dec128.FromInt64(102)}
	borrow, reinvest := finance.Rate{Nominal: dec128.MustParse("0.08")}, finance.Rate{Nominal: dec128.MustParse("0.05")}
	fmt.Println(finance.MIRR(flows, borrow, reinvest))
	// Output: 0.2 <nil>
}

func Example_errNoRate() {
	_, err := finance.IRR([]dec128.Decimal{dec128.FromInt64(100), dec128.FromInt64(5)})
	fmt.Println(errors.Is(err, finance.ErrNoRate))
	// Output: true
}

func ExampleFlow() {
	deposit := finance.Flow{Date: time.Date(2025, 3, 1, 0, 0, 0, 0, time.UTC), Amount: dec128.FromInt64(-1000)}
	payout := finance.Flow{Date: deposit.Date.AddDate(1, 0, 0), Amount: dec128.FromInt64(1070)}
	fmt.Println(finance.XIRR([]finance.Flow{payout, deposit}))
	// Output: 0.07 <nil>
}

func ExampleXNPV() {
	start := time.Date(2025, 3, 1, 0, 0, 0, 0, time.UTC)
	flows := []finance.Flow{{Date: start, Amount: dec128.FromInt64(-1000)}, {Date: start.AddDate(2, 0, 0), Amount: dec128.FromInt64(1331)}}
	fmt.Println(finance.XNPV(dec128.MustParse("0.1"), start, flows))
	// Output: 100 <nil>
}

// Doubling in a fifth of a year is 32-fold in a whole one.
func ExampleXIRR() {
	start := time.Date(2025, 3, 1, 0, 0, 0, 0, time.UTC)
	flows := []finance.Flow{{Date: start, Amount: dec128.FromInt64(-100)}, {Date: start.AddDate(0, 0, 73), Amount: dec128.FromInt64(200)}}
	fmt.Println(finance.XIRR(flows))
	// Output: 31 <nil>
}

func ExampleDayCount() {
	from, to := time.Date(2025, 2, 28, 0, 0, 0, 0, time.UTC), time.Date(2025, 8, 31, 0, 0, 0, 0, time.UTC)
	for _, c := range []finance.DayCount{finance.Actual365, finance.Actual360, finance.ActualActual, finance.Thirty360, finance.Thirty360US, finance.Thirty360E} {
		days, _ := c.Days(from, to)
		fmt.Println(days, c)
	}
	// Output:
	// 184 Actual/365 Fixed
	// 184 Actual/360
	// 184 Actual/Actual ISDA
	// 183 30/360
	// 180 30/360 US
	// 182 30E/360
}

func ExampleDayCount_String() {
	fmt.Println(finance.Thirty360E.String())
	// Output: 30E/360
}

func ExampleDayCount_Days() {
	fmt.Println(finance.Thirty360.Days(time.Date(2025, 1, 15, 0, 0, 0, 0, time.UTC), time.Date(2025, 3, 15, 0, 0, 0, 0, time.UTC)))
	// Output: 60 <nil>
}

func ExampleDayCount_YearFraction() {
	fmt.Println(finance.Actual360.YearFraction(time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC), time.Date(2025, 4, 1, 0, 0, 0, 0, time.UTC)))
	// Output: 0.25 <nil>
}

func ExampleDayCount_Interest() {
	from, to := time.Date(2003, 11, 1, 0, 0, 0, 0, time.UTC), time.Date(2004, 5, 1, 0, 0, 0, 0, time.UTC)
	fmt.Println(finance.ActualActual.Interest(money.MustParse("10000 GBP"), dec128.MustParse("0.1"), from, to, dec128.ToNearestAway))
	// Output: 497.72 GBP <nil>
}

// A payment that is too small for the term leaves a balloon.
func ExampleLoan() {
	loan := finance.Loan{
		Principal: money.MustParse("1000 EUR"), Rate: finance.Monthly(dec128.MustParse("0.12")), Periods: 3, Payment: money.MustParse("110 EUR"),
	}
	schedule, err := loan.Schedule()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(schedule[2].Payment)
	// Output: 806.99 EUR
}

func ExampleLoan_Schedule() {
	schedule, err := finance.Loan{Principal: money.MustParse("1000 EUR"), Rate: finance.Monthly(dec128.MustParse("0.12")), Periods: 3}.Schedule()
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range schedule {
		fmt.Println(row.Number, row.Payment, row.Interest, row.Principal, row.Balance)
	}
	// Output:
	// 1 340.02 EUR 10.00 EUR 330.02 EUR 669.98 EUR
	// 2 340.02 EUR 6.70 EUR 333.32 EUR 336.66 EUR
	// 3 340.03 EUR 3.37 EUR 336.66 EUR 0.00 EUR
}

func ExampleInstallment() {
	loan := finance.Loan{Principal: money.MustParse("900 EUR"), Rate: finance.Monthly(dec128.MustParse("0.12")), Periods: 3, EqualPrincipal: true}
	schedule, err := loan.Schedule()
	if err != nil {
		log.Fatal(err)
	}
	second := schedule[1]
	fmt.Println(second.Interest, "+", second.Principal, "=", second.Payment)
	// Output: 6.00 EUR + 300.00 EUR = 306.00 EUR
}
