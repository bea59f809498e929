package finance_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

func TestCreditsMatchTheModel(t *testing.T) {
	s := newSource(14)
	for range dectest.Rounds(400) {
		c := finance.Credit{FirstPayment: s.day(), PerYear: dectest.Pick(s.Source, 1, 1, 2, 3, 4, 6, 12, 12, 13, 24, 26, 52)}
		c.Start = dectest.Pick(s.Source, c.FirstPayment.AddDate(0, 0, -1-s.IntN(70)), c.FirstPayment.AddDate(0, 0, -1-s.IntN(900)),
			finance.AddMonths(c.FirstPayment, -1-s.IntN(30)).AddDate(0, 0, s.IntN(4)))
		if c.FirstPayment.AddDate(0, 0, 1).Day() == 1 && s.IntN(2) == 0 {
			c.DueDay = 31
		}
		c.Payments = s.receipts(dectest.Pick(s.Source, 1, 2, 1+s.IntN(40)), 1000)
		c.Financed = dec128.MustNew(1+s.Int64N(60_000*int64(len(c.Payments))), 2)
		for range s.IntN(3) {
			c.Payments[s.IntN(len(c.Payments))] = dectest.Pick(s.Source, dec128.Zero, num("6"+s.Digits(1)+"."+s.Digits(27)))
		}
		judge.Credit(t, c)
	}
	most := dec128.MaxValue
	for _, perYear := range []int{1, 12, 52} {
		for _, amounts := range [][]dec128.Decimal{{most, most, most}, {num("1e-28"), most, most}, {most, dec128.Zero, num("1e-28")}} {
			judge.Credit(t, finance.Credit{
				Start: date("2024-01-01"), Financed: amounts[0], FirstPayment: date("2024-01-04"), PerYear: perYear, Payments: amounts[1:],
			})
		}
	}
}

// One period's rate is exactly 1/12 of a tie here, and two half years make the other one.
func TestCreditAtATie(t *testing.T) {
	c := finance.Credit{Start: date("2025-01-01"), Financed: num("12"), FirstPayment: date("2025-02-01"), PerYear: 12}
	apr := func(payment string) string {
		c.Payments = nums(payment, "0")
		return text(c.APR())
	}
	aprc := func(payment string) string {
		return text(finance.Credit{Start: c.Start, Financed: num("1"), FirstPayment: date("2025-07-01"), PerYear: 2, Payments: nums("0", payment)}.APRC())
	}
	dectest.Expect(t, [][2]string{
		{apr("12.100000000000000000005"), "0.1"},
		{apr("12.100000000000000000015"), "0.10000000000000000002"},
		{apr("12"), "0"},
		{aprc("1.100000000000000000005"), "0.1"},
		{aprc("1.100000000000000000015"), "0.10000000000000000002"},
		{aprc("0.899999999999999999985"), "-0.10000000000000000002"},
	})
}

// Without fees or odd days, the APR is the nominal rate, and the APRC the effective one. That holds at the end of a
// month too, where the first due date is on an earlier day than the start.
func TestRatesOfARegularLoan(t *testing.T) {
	for _, start := range []string{"2025-01-15", "2025-01-29", "2025-01-31", "2024-01-30", "2025-03-31"} {
		l := finance.Loan{
			Principal: money.MustParse("1000 EUR"), Rate: rate("0.12", 12), Periods: 2, InterestOnly: 1, Start: date(start), DayCount: finance.Thirty360EISDA,
		}
		c, err := l.Credit(money.Amount{})
		c.Payments = nums("10", "1010") // a day count can give February other days than 30
		dectest.Expect(t, [][2]string{{fmt.Sprint(text(c.APR()), " ", text(c.APRC()), " ", err), "0.12 0.12682503013196972066 <nil>"}})
	}
}

func TestCreditOfALoan(t *testing.T) {
	l := finance.Loan{
		Principal: money.MustParse("1000 EUR"), Rate: rate("0.12", 12), Periods: 3, Start: date("2025-01-15"), DayCount: finance.Thirty360,
	}
	c, err := l.Credit(money.MustParse("25 EUR"))
	got := fmt.Sprint(c.Start.Equal(l.Start), c.Financed, c.FirstPayment.Equal(date("2025-02-15")), c.PerYear, c.Payments, c.DueDay, err)
	dectest.Expect(t, [][2]string{{got, "true 975.00 true 12 [340.02 340.02 340.03] 0 <nil>"}})
}

func TestDueDayFollowsTheStartOnlyWithoutAFirstPayment(t *testing.T) {
	for first, want := range map[time.Time]int{{}: 31, date("2025-02-28"): 0} {
		l := finance.Loan{Principal: money.MustParse("1000 USD"), Rate: rate("0.12", 12), Periods: 3, Start: date("2025-01-31"), FirstPayment: first}
		if c, err := l.Credit(money.Amount{}); err != nil || c.DueDay != want {
			t.Errorf("with the FirstPayment %v, DueDay is %d, %v", first, c.DueDay, err)
		}
	}
}
