package finance_test

import (
	"math"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
)

var (
	num  = dectest.Decimal
	nums = dectest.Decimals
	text = dectest.Text
)

func date(text string) time.Time {
	t, err := time.Parse(time.DateOnly, text)
	if err != nil {
		panic(err)
	}
	return t
}

func rate(nominal string, perYear int) finance.Rate {
	return finance.Rate{Nominal: num(nominal), PerYear: perYear}
}

func annuity(r finance.Rate, periods int, present, payment, future string) finance.Annuity {
	return finance.Annuity{Rate: r, Periods: periods, Present: num(present), Payment: num(payment), Future: num(future)}
}

func due(a finance.Annuity) finance.Annuity {
	a.Due = true
	return a
}

func nominal(effective string, perYear int) (dec128.Decimal, error) {
	r, err := finance.Nominal(num(effective), perYear)
	return r.Nominal, err
}

func flows(datesAndAmounts ...string) (all []finance.Flow) {
	for i := 0; i < len(datesAndAmounts); i += 2 {
		all = append(all, finance.Flow{Date: date(datesAndAmounts[i]), Amount: num(datesAndAmounts[i+1])})
	}
	return all
}

// source draws operands of the kinds that loans have, and of the kinds that are hard to round.
type source struct{ dectest.Source }

func newSource(seed uint64) source { return source{dectest.NewSource(seed)} }

func (s source) signed(limit int64, scale int) dec128.Decimal {
	return dec128.MustNew(s.Int64N(2*limit+1)-limit, scale)
}

// amount includes a few units of the last place, whose halves and quarters are ties.
func (s source) amount() dec128.Decimal {
	return dectest.Pick(s.Source, s.signed(1e8, 2), s.signed(1e8, 2), s.signed(9, 0), s.signed(99, 28), dec128.Zero, s.Decimal())
}

func (s source) amounts(n int) []dec128.Decimal {
	kind := dectest.Pick(s.Source, s.amount, func() dec128.Decimal { return s.signed(1e6, 2) },
		func() dec128.Decimal { return s.signed(9, 0) }, func() dec128.Decimal { return s.signed(9, 28) })
	amounts := make([]dec128.Decimal, n)
	for i := range amounts {
		amounts[i] = kind()
	}
	return amounts
}

// receipts draws whole flows from 1 to limit. They are all positive, and so have no rate of their own.
func (s source) receipts(n int, limit int64) []dec128.Decimal {
	flows := make([]dec128.Decimal, n)
	for i := range flows {
		flows[i] = dec128.FromInt64(1 + s.Int64N(limit))
	}
	return flows
}

func (s source) nominal() dec128.Decimal {
	return dectest.Pick(s.Source,
		s.signed(2000, 4).Abs(), s.signed(2000, 4).Abs(), s.signed(999, 3), s.signed(99, s.IntN(29)), num("0.0"+s.Digits(27)),
		num(dectest.Pick(s.Source, "0", "1", "3", "-0.5", "0.25", "-1", "-0.9999999999999999999999999999")), s.Decimal())
}

func (s source) rate() finance.Rate {
	return finance.Rate{Nominal: s.nominal(), PerYear: dectest.Pick(s.Source, 0, 1, 1, 2, 4, 12, 12, 12, 52, 365, math.MaxInt, -1)}
}

func (s source) annuity(periods int) finance.Annuity {
	amounts := s.amounts(3)
	return finance.Annuity{Rate: s.rate(), Periods: periods, Present: amounts[0], Payment: amounts[1], Future: amounts[2], Due: s.IntN(3) == 0}
}

// day draws a date, mostly around the end of a month, and of February above all.
func (s source) day() time.Time {
	month := time.Month(dectest.Pick(s.Source, 2, 3, 1+s.IntN(12), 1+s.IntN(12)))
	return time.Date(dectest.Pick(s.Source, 2023, 2097)+s.IntN(4), month, dectest.Pick(s.Source, -2, -1, 0, 0, 1, s.IntN(31)), 0, 0, 0, 0, time.UTC)
}
