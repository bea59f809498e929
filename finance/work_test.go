package finance_test

import (
	"errors"
	"math/big"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

// withRoot gives the flows the rate received/paid - 1, count times over.
func withRoot(flows []dec128.Decimal, paid, received int64, count int) []dec128.Decimal {
	for range count {
		flows = times(flows, []dec128.Decimal{dec128.FromInt64(paid), dec128.FromInt64(-received)})
	}
	return flows
}

// signs draws whole flows from -limit to limit, whose ends make sure that there is a rate.
func (s source) signs(n int, limit int64) []dec128.Decimal {
	flows := make([]dec128.Decimal, n)
	for i := range flows {
		flows[i] = s.signed(limit, 0)
	}
	flows[0], flows[n-1] = dec128.FromInt64(-limit), dec128.FromInt64(limit)
	return flows
}

// nearlyATie returns flows of one digit, whose value at a growth of 7/2 is as near to half of 10^-28 as they can bring it.
func nearlyATie(n int) []dec128.Decimal {
	flows, rest := make([]dec128.Decimal, n), big.NewRat(1, 2)
	for i := 1; i < n; i++ {
		size, _ := rest.Mul(rest, big.NewRat(7, 2)).Float64()
		flows[i] = dec128.MustNew(int64(size), 28)
		rest.Sub(rest, big.NewRat(int64(size), 1))
	}
	return flows
}

// variableLoan has a new rate every so many days, on so many of them.
func variableLoan(perYear, periods, changes, apart int) finance.Loan {
	l := finance.Loan{Principal: money.MustParse("900000000 USD"), Rate: rate("0.0001", perYear), Periods: periods, Start: date("2025-01-31")}
	for i := range changes {
		l.RateChanges = append(l.RateChanges, finance.RateChange{Date: l.Start.AddDate(0, 0, apart*i), Nominal: dec128.MustNew(int64(100+i%7), 6)})
	}
	return l
}

// hardRequests fit in 10 KB each, and are built to take long.
func hardRequests() map[string]func() error {
	s, tie := newSource(16), rate("3e-28", 2)
	irr := func(flows []dec128.Decimal) func() error { return func() error { return errOf(finance.IRR(flows)) } }
	irrs := func(flows []dec128.Decimal) func() error { return func() error { return errOf(finance.IRRs(flows)) } }
	xirrs := func(amounts []dec128.Decimal, apart int) func() error {
		days := make([]int, len(amounts))
		for i := 1; i < len(days); i++ {
			days[i] = days[i-1] + apart + s.IntN(max(apart/1000, 1))
		}
		return func() error { return errOf(finance.XIRRs(judge.Dated(days, amounts))) }
	}
	solve := func(present, payment, future string) func() error {
		return func() error { return errOf(annuity(finance.Rate{}, 40_000, present, payment, future).RATE()) }
	}
	schedule := func(l finance.Loan) func() error { return func() error { return errOf(l.Schedule()) } }
	manyRoots := nums("1")
	for i := range int64(18) {
		manyRoots = withRoot(manyRoots, 9, 1+i, 1)
	}
	cancelling, ties := nearlyATie(1600), slices.Repeat(nums("-2", "2.0000000000000000000000000003"), 150)
	lone := slices.Concat(nums("7"), make([]dec128.Decimal, 4990), nums("-7"))
	perpetual := finance.Loan{
		Principal: money.MustParse("5200 USD"), Rate: rate("3.65", 52), Periods: 40_000, Start: date("2025-01-01"), Mode: dec128.ToZero,
	}
	widePerpetual := perpetual
	widePerpetual.Rate.Nominal = num("3.650000000000000000000000073")
	widePerpetual.Principal = money.MustParse("5000000000000000000000000000 JPY")
	longRate := variableLoan(12, 40_000, 1, 1)
	longRate.RateChanges[0].Nominal = num("0.0001234567890123456789012345")
	credit := finance.Credit{Start: date("1925-01-02"), Financed: num("1e-28"), FirstPayment: date("2025-01-01"), PerYear: 52, Payments: s.receipts(5000, 9)}
	return map[string]func() error{
		"one rate 60 times":                irr(withRoot(nums("1"), 1, 2, 60)),
		"one rate 20 times":                irrs(withRoot(nums("1"), 1, 2, 20)),
		"zero 60 times":                    irrs(withRoot(nums("1"), 1, 1, 60)),
		"18 rates":                         irrs(manyRoots),
		"one rate twice in 3000 flows":     irrs(withRoot(s.receipts(3000, 2), 1, 2, 2)),
		"a small rate 3 times":             irr(withRoot(s.receipts(800, 2), 1000, 1001, 3)),
		"5000 random signs":                irrs(s.signs(5000, 1)),
		"5000 signs by turns":              irrs(append(slices.Repeat(nums("1", "-1"), 2500), dec128.One)),
		"700 dates over a million years":   xirrs(s.signs(700, 9), 500_000),
		"one rate 30 times over millennia": xirrs(withRoot(nums("1"), 1, 2, 30), 900),
		"a rate nearly twice, ages apart":  xirrs(withRoot(s.receipts(500, 9), 10, 11, 8), 600_000),
		"RATE with two":                    solve("-100", "1000", "-1e20"),
		"RATE with none":                   solve("-20000000", "1000", "-20000001"),
		"RATE that touches":                solve("-19999500", "1000", "-20000500.000000000001"),
		"RATE at a tie":                    solve("-1", "0.100000000000000000015", "0"),
		"RATE with wide amounts":           solve("-1e-28", "1e24", "-7e28"),
		"NPV that cancels in 2900 bits":    func() error { return errOf(finance.NPV(rate("2.5", 1), cancelling)) },
		"MIRR at a tie":                    func() error { return errOf(finance.MIRR(ties, tie, tie)) },
		"MIRR at a tie of 5000 flows":      func() error { return errOf(finance.MIRR(lone, finance.Rate{}, tie)) },
		"XNPV two million years on": func() error {
			return errOf(finance.XNPV(num("7e28"), time.Unix(3e13, 0), []finance.Flow{{Date: time.Unix(-3e13, 0), Amount: dec128.One}}))
		},
		"APR after a century":               func() error { return errOf(credit.APR()) },
		"APRC after a century":              func() error { return errOf(credit.APRC()) },
		"700 changes in 40000 periods":      schedule(variableLoan(52, 40_000, 700, 7)),
		"40000 periods at a rate of digits": schedule(longRate),
		"a payment just above the interest": schedule(perpetual),
		"the same at a rate of digits":      schedule(widePerpetual),
	}
}

func TestHardRequestsEndInLittleMemory(t *testing.T) {
	for name, request := range hardRequests() {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		err := request()
		runtime.ReadMemStats(&after)
		isClear := err == nil || errors.Is(err, dec128.ErrOverflow) || errors.Is(err, finance.ErrNoRate) != strings.Contains(err.Error(), "too much work")
		if bytes := after.TotalAlloc - before.TotalAlloc; !isClear || bytes > 50e6 {
			t.Errorf("%s: %v, after allocating %d bytes", name, err, bytes)
		}
	}
	if err := errOf(finance.IRR(withRoot(nums("1"), 1, 2, 60))); !errors.Is(err, dec128.ErrInvalid) || errors.Is(err, finance.ErrNoRate) {
		t.Errorf("one rate 60 times: %v", err)
	}
}

func TestOrdinaryRequestsAreNeverRefused(t *testing.T) {
	s := newSource(17)
	for range dectest.Rounds(40) {
		flows := s.signs(dectest.Pick(s.Source, 30, 400, 2000, 5000, 20_000), dectest.Pick[int64](s.Source, 1, 9, 1e6))
		if _, err := finance.IRRs(flows); err != nil {
			t.Fatalf("IRRs of %d flows that start with %v: %v", len(flows), flows[:20], err)
		}
		a := finance.Annuity{Periods: dectest.Pick(s.Source, 360, 40_000), Present: s.signed(1e7, 0), Payment: s.signed(1e3, 0), Future: s.signed(1e7, 0)}
		if _, err := a.RATE(); err != nil && !errors.Is(err, finance.ErrNoRate) {
			t.Fatalf("RATE of %+v: %v", a, err)
		}
	}
	// Every payment of this loan is exactly its interest, which no estimate can cut to cents.
	floating := variableLoan(12, 360, 360, 30)
	floating.Balloon, floating.Mode, floating.DayCount, floating.Start = floating.Principal, dec128.ToZero, finance.Thirty360, date("2025-01-01")
	for i := range floating.RateChanges {
		floating.RateChanges[i] = finance.RateChange{Date: finance.AddMonths(floating.Start, i), Nominal: dec128.MustNew(int64(4001+i), 5)}
	}
	// The others have a new rate every day, or every week, for 50 years.
	for _, l := range []finance.Loan{floating, variableLoan(12, 600, 18_250, 1), variableLoan(52, 2600, 18_200, 1), variableLoan(52, 2600, 2600, 7)} {
		if _, err := l.Schedule(); err != nil {
			t.Errorf("%d changes in %d periods: %v", len(l.RateChanges), l.Periods, err)
		}
	}
}
