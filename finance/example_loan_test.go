package finance_test

import (
	"fmt"
	"log"
	"slices"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/money"
)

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

// The second month has 15 days at 12% and 15 at 24%.
func ExampleRateChange() {
	loan := finance.Loan{
		Principal: money.MustParse("1000 EUR"), Rate: finance.Monthly(dec128.MustParse("0.12")), Periods: 2, InterestOnly: 1,
		Start: time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC), DayCount: finance.Thirty360,
		RateChanges: []finance.RateChange{{Date: time.Date(2025, 2, 16, 0, 0, 0, 0, time.UTC), Nominal: dec128.MustParse("0.24")}},
	}
	schedule, err := loan.Schedule()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(schedule[0].Interest, schedule[1].Interest)
	// Output: 10.00 EUR 15.00 EUR
}

func ExamplePrepayment() {
	loan := finance.Loan{
		Principal: money.MustParse("900 EUR"), Rate: finance.Monthly(dec128.Zero), Periods: 3, Start: time.Date(2025, 1, 31, 0, 0, 0, 0, time.UTC),
		Prepayments: []finance.Prepayment{{Date: time.Date(2025, 3, 5, 0, 0, 0, 0, time.UTC), Amount: money.MustParse("400 EUR"), Recast: true}},
	}
	schedule, err := loan.Schedule()
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range schedule {
		fmt.Println(row.Number, row.Date.Format(time.DateOnly), row.Payment)
	}
	// Output:
	// 1 2025-02-28 300.00 EUR
	// 0 2025-03-05 400.00 EUR
	// 2 2025-03-31 100.00 EUR
	// 3 2025-04-30 100.00 EUR
}

// Each day costs 1.
func ExampleLoan_Payoff() {
	start := time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)
	loan := finance.Loan{Principal: money.MustParse("3650 EUR"), Rate: finance.Monthly(dec128.MustParse("0.1")), Periods: 12, Start: start}
	fmt.Println(loan.Payoff(start.AddDate(0, 0, 20)))
	// Output: 3670.00 EUR <nil>
}

// The borrower gets 1,000, and pays 1,155 a year later.
func ExampleLoan_Credit() {
	loan := finance.Loan{
		Principal: money.MustParse("1050 USD"), Rate: finance.Rate{Nominal: dec128.MustParse("0.1"), PerYear: 1}, Periods: 1,
		Start: time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC),
	}
	credit, err := loan.Credit(money.MustParse("50 USD"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(credit.APR())
	// Output: 0.155 <nil>
}

// This is an example of appendix J, with a long first period.
func ExampleCredit_APR() {
	rate, err := finance.Credit{
		Start: time.Date(1978, 2, 10, 0, 0, 0, 0, time.UTC), Financed: dec128.FromInt64(6000),
		FirstPayment: time.Date(1978, 4, 1, 0, 0, 0, 0, time.UTC), PerYear: 12, Payments: slices.Repeat([]dec128.Decimal{dec128.FromInt64(200)}, 36),
	}.APR()
	fmt.Printf("%.4f %v\n", rate, err)
	// Output: 0.1182 <nil>
}

// This is an example of the European Commission, with three odd days.
func ExampleCredit_APRC() {
	rate, err := finance.Credit{
		Start: time.Date(2012, 1, 12, 0, 0, 0, 0, time.UTC), Financed: dec128.FromInt64(196_000),
		FirstPayment: time.Date(2012, 2, 15, 0, 0, 0, 0, time.UTC), PerYear: 12, Payments: slices.Repeat([]dec128.Decimal{dec128.MustParse("1433.57")}, 240),
	}.APRC()
	fmt.Printf("%.8f %v\n", rate, err)
	// Output: 0.06434185 <nil>
}
