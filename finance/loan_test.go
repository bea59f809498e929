package finance_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/money"
)

func TestSchedulesMatchTheModel(t *testing.T) {
	s := newSource(10)
	for range dectest.Rounds(2000) {
		currency := dectest.Pick(s.Source, money.USD, money.USD, money.JPY, money.MustParseCurrency("KWD"))
		amount := func(limit int64) money.Amount {
			return money.New(dectest.Pick(s.Source, s.signed(limit, currency.Digits()).Abs(), s.signed(limit, 0).Abs(), s.signed(20, currency.Digits()).Abs(), s.amount()), currency)
		}
		l := finance.Loan{
			Principal: amount(1e8), Rate: s.rate(), Periods: dectest.Pick(s.Source, 1, 2, 12, s.IntN(40)),
			Mode: dec128.RoundingMode(s.IntN(7)), EqualPrincipal: s.IntN(4) == 0, InterestOnly: dectest.Pick(s.Source, 0, 0, s.IntN(4)),
			Balloon: dectest.Pick(s.Source, money.Amount{}, money.Amount{}, amount(1e7)),
		}
		if s.IntN(4) == 0 {
			l.Payment = amount(1e7)
		}
		judge.Schedule(t, l, time.Time{})
	}
	for mode := range dec128.Exact {
		judge.Schedule(t, finance.Loan{Principal: money.MustParse("427500 USD"), Rate: rate("0.03875", 12), Periods: 360, Mode: mode}, time.Time{})
		// These are on both sides of the limits of the fast paths.
		for _, principal := range []string{"92233720368547758.07", "184467440737095516.15", "1000"} {
			for _, r := range []finance.Rate{rate("0.5", 1), rate("1e-19", 1), rate("0.0123456789012345678", 2), rate("0.288230376151711743", 1), rate("1.8446744073709551616", 1)} {
				lent := money.New(num(principal), money.USD)
				judge.Schedule(t, finance.Loan{Principal: lent, Rate: r, Periods: 5, Mode: mode}, time.Time{})
				judge.Schedule(t, finance.Loan{Principal: lent, Rate: r, Periods: 1, Mode: mode, Payment: lent}, time.Time{})
				r.PerYear = 12
				judge.Schedule(t, finance.Loan{Principal: lent, Rate: r, Periods: 4, Mode: mode, Start: date("2025-01-01")}, date("2025-02-10"))
			}
		}
		for principal, nominal := range map[string]string{"1000": "0.9000000000000001", "1e28": "0.9123456789012345678901234567"} {
			l := finance.Loan{Rate: rate(nominal, 12), Periods: 4, Mode: mode, Start: date("2025-01-01"), FirstPayment: date("2030-10-01")}
			l.Principal = money.New(num(principal), money.JPY)
			l.Payment, _ = l.Principal.DivRound(num("5"), dec128.Exact)
			judge.Schedule(t, l, date("2029-02-02"))
		}
		// The exact payments are 121.00 and 0.605, and the last ones do not fit.
		for _, principal := range []string{"210", "1.05", "792281625142643375935439503.35", "400000000000000000000000000"} {
			judge.Schedule(t, finance.Loan{Principal: money.New(num(principal), money.USD), Rate: rate("0.1", 1), Periods: 2, Mode: mode}, time.Time{})
			judge.Schedule(t, finance.Loan{Principal: money.New(num(principal), money.USD), Rate: rate("1", 1), Periods: 1, Mode: mode, EqualPrincipal: true}, time.Time{})
		}
	}
}

// datedLoan draws a loan that has some of every kind of term. Its events are often on a due date, or on one day.
func (s source) datedLoan() finance.Loan {
	currency := dectest.Pick(s.Source, money.USD, money.JPY, money.MustParseCurrency("KWD"))
	limit := dectest.Pick[int64](s.Source, 300, 1e8, 1e8, 1e18)
	amount := func(limit int64) money.Amount {
		return money.New(dec128.MustNew(1+s.Int64N(limit), currency.Digits()), currency)
	}
	nominal := func() dec128.Decimal {
		return dectest.Pick(s.Source, s.signed(3000, 4).Abs(), s.signed(3000, 4).Abs(), s.signed(99, 3), num("0.0"+s.Digits(27)), num("0.12"), dec128.Zero)
	}
	l := finance.Loan{
		Principal: amount(limit), Rate: finance.Rate{Nominal: nominal(), PerYear: dectest.Pick(s.Source, 1, 2, 3, 4, 6, 12, 12, 12, 13, 26, 52)},
		Periods: 1 + s.IntN(14), Mode: dec128.RoundingMode(s.IntN(7)), EqualPrincipal: s.IntN(4) == 0,
		Start: s.day(), DayCount: finance.DayCount(s.IntN(7)),
	}
	l.InterestOnly = dectest.Pick(s.Source, 0, s.IntN(l.Periods))
	l.Balloon = dectest.Pick(s.Source, money.Amount{}, money.Amount{}, money.Amount{}, amount(limit/4), l.Principal)
	l.FirstPayment = dectest.Pick(s.Source, time.Time{}, l.Start.AddDate(0, 0, 1+s.IntN(60)), l.Start.AddDate(0, 0, 1+s.IntN(900)))
	if !l.EqualPrincipal && s.IntN(5) == 0 {
		l.Payment = amount(limit / 5)
	}
	days := s.daysOf(l, s.IntN(6))
	for i, day := range days {
		if s.IntN(2) == 0 && (i == 0 || !day.Equal(days[i-1])) {
			l.RateChanges = append(l.RateChanges, finance.RateChange{Date: day, Nominal: nominal()})
		}
		if s.IntN(2) == 0 {
			l.Prepayments = append(l.Prepayments, finance.Prepayment{Date: day, Amount: amount(limit / 30), Recast: s.IntN(2) == 0})
		}
	}
	return l
}

// daysOf draws dates within the term of a loan, in their order.
func (s source) daysOf(l finance.Loan, n int) (days []time.Time) {
	m := model.Loan{Start: l.Start, FirstPayment: l.FirstPayment, PerYear: l.Rate.PerYear}
	for range n {
		due := m.Due(1 + s.IntN(l.Periods))
		day := dectest.Pick(s.Source, due, due.AddDate(0, 0, -s.IntN(40)), due.AddDate(0, 0, -due.Day()), l.Start.AddDate(0, 0, s.IntN(3)/2))
		days = append(days, slices.MaxFunc([]time.Time{day, l.Start}, time.Time.Compare))
	}
	slices.SortFunc(days, time.Time.Compare)
	return days
}

func TestDatedSchedulesMatchTheModel(t *testing.T) {
	s := newSource(13)
	rounds, valid := dectest.Rounds(1500), 0
	for range rounds {
		l := s.datedLoan()
		on := s.daysOf(l, 1)[0].AddDate(0, 0, dectest.Pick(s.Source, 0, 0, 1, s.IntN(400)))
		if !judge.Schedule(t, l, on) {
			continue
		}
		valid++
		// A last prepayment takes all that the rows up to its date leave.
		rows, _ := l.Schedule()
		rest := l.Principal
		for _, row := range rows {
			if !row.Date.After(on) {
				rest = row.Balance
			}
		}
		l.Prepayments = slices.DeleteFunc(l.Prepayments, func(p finance.Prepayment) bool { return p.Date.After(on) })
		l.Prepayments = append(l.Prepayments, finance.Prepayment{Date: on, Amount: rest})
		judge.Schedule(t, l, on)
	}
	if valid < rounds/2 {
		t.Errorf("only %d of %d loans were valid", valid, rounds)
	}
	for c := range finance.Thirty360EISDA + 1 {
		judge.Schedule(t, finance.Loan{
			Principal: money.MustParse("427500 USD"), Rate: rate("0.03875", 12), Periods: 360, Start: date("2024-01-17"), FirstPayment: date("2024-03-31"), DayCount: c,
		}, date("2040-02-29"))
	}
}

// With 30 days to each month, the dates change nothing.
func TestDatedScheduleOfEqualMonths(t *testing.T) {
	for mode := range dec128.Exact + 1 {
		for _, l := range []finance.Loan{
			{Principal: money.MustParse("200000 USD"), Rate: rate("0.06", 12), Periods: 360},
			{Principal: money.MustParse("200000 USD"), Rate: rate("0.06", 12), Periods: 1200, Balloon: money.MustParse("200000 USD")},
			{Principal: money.MustParse("400000 USD"), Rate: rate("0", 12), Periods: 40_000},
			{Principal: money.MustParse("210 USD"), Rate: rate("1.2", 12), Periods: 2},
			{Principal: money.MustParse("1.05 USD"), Rate: rate("1.2", 12), Periods: 5, InterestOnly: 3},
		} {
			l.Mode = mode
			want, errWant := l.Schedule()
			l.Start, l.DayCount = date("2025-01-15"), finance.Thirty360
			got, err := l.Schedule()
			for i := range got {
				got[i].Date = time.Time{}
			}
			if !slices.Equal(got, want) || errors.Is(err, dec128.ErrInexact) != (errWant != nil) {
				t.Errorf("%+v has another schedule without its dates: %v, %v", l, err, errWant)
			}
		}
	}
}

func TestOnlyTheCalendarDatesOfALoanCount(t *testing.T) {
	loan := func(at func(string) time.Time) string {
		l := finance.Loan{
			Principal: money.MustParse("9000 USD"), Rate: rate("0.07", 12), Periods: 6, Start: at("2025-01-31"), FirstPayment: at("2025-03-01"),
			RateChanges: []finance.RateChange{{Date: at("2025-04-01"), Nominal: num("0.08")}},
			Prepayments: []finance.Prepayment{{Date: at("2025-05-01"), Amount: money.MustParse("100 USD")}},
		}
		return fmt.Sprintln(l.Schedule()) + fmt.Sprint(l.Payoff(at("2025-06-01")))
	}
	for hour, offset := range map[int]int{0: 14, 23: -12} {
		inZone := func(text string) time.Time {
			year, month, day := date(text).Date()
			return time.Date(year, month, day, hour, 30, 0, 0, time.FixedZone("far", offset*3600))
		}
		dectest.Expect(t, [][2]string{{loan(inZone), loan(date)}})
	}
}

// ends writes the length of a schedule, and its first and last payments.
func ends(l finance.Loan) string {
	schedule, err := l.Schedule()
	if err != nil {
		return dectest.ErrorText(err)
	}
	return fmt.Sprint(len(schedule), schedule[0].Payment.Decimal(), schedule[len(schedule)-1].Payment.Decimal())
}

func TestSchedulesAtTheEdges(t *testing.T) {
	loan := func(principal, nominal string, periods int, mode dec128.RoundingMode) finance.Loan {
		return finance.Loan{Principal: money.New(num(principal), money.USD), Rate: rate(nominal, 1), Periods: periods, Mode: mode}
	}
	paying := func(payment string, l finance.Loan) finance.Loan {
		l.Payment = money.New(num(payment), money.USD)
		return l
	}
	dectest.Expect(t, [][2]string{
		{ends(loan("210", "0.1", 2, dec128.Exact)), "2 121.00 121.00"},
		{ends(loan("100", "0.1", 2, dec128.Exact)), "!inexact"},
		{ends(loan("100", "0", 3, dec128.Exact)), "!inexact"},
		{ends(paying("60.01", loan("100", "0.1", 2, dec128.Exact))), "!inexact"}, // the second interest is 4.999
		{ends(paying("10", loan("100", "0.1", 5, dec128.Exact))), "5 10.00 110.00"},
		{ends(paying("500", loan("100", "0.1", 5, dec128.Exact))), "1 110.00 110.00"},
		// These payments are above the interest by far less than a float can tell.
		{ends(loan("1", "1", 40_000, dec128.AlwaysAway)), "7 1.01 0.74"},
		{ends(loan("1", "1", 10_000, dec128.ToZero)), "10000 1.00 2.00"},
		{ends(loan("0.01", "0.5", 10_000, dec128.ToNearestEven)), "1 0.01 0.01"},
	})
}

func TestScheduleAllocatesOnce(t *testing.T) {
	l := finance.Loan{Principal: money.MustParse("300000 USD"), Rate: rate("0.0675", 12), Periods: 360}
	if n := testing.AllocsPerRun(10, func() { _, _ = l.Schedule() }); n != 1 {
		t.Errorf("Schedule allocates %v times", n)
	}
}

func TestExactModeRefusesOnlyInterestThatIsCharged(t *testing.T) {
	// The first interest is 10.005. Had it been cut off, the second would be exact.
	l := finance.Loan{Principal: money.MustParse("1000.50 USD"), Rate: rate("0.12", 12), Periods: 3, Mode: dec128.Exact, Payment: money.MustParse("510.50 USD")}
	if rows, err := l.Schedule(); !errors.Is(err, dec128.ErrInexact) {
		t.Errorf("got %v, %v", rows, err)
	}
	// A twelfth of a year would cost 6.0833, but 31 days cost 6.20.
	l.Principal, l.Rate, l.Periods, l.Start = money.MustParse("1000 USD"), rate("0.073", 12), 1, date("2025-01-01")
	if rows, err := l.Schedule(); err != nil || rows[0].Interest.String() != "6.20 USD" {
		t.Errorf("got %v, %v", rows, err)
	}
}
