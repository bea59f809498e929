package fuzz

import (
	"slices"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

func (o operands) rate() finance.Rate {
	return finance.Rate{Nominal: o.g, PerYear: [...]int{0, 1, 2, 4, 12, 12, 12, 26, -1}[o.mode]}
}

func FuzzAnnuity(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		a := finance.Annuity{Rate: o.rate(), Periods: o.n, Present: o.d, Payment: o.e, Due: o.mode%2 == 1}
		if o.n%3 == 0 {
			a.Future = o.d.Neg()
		}
		judge.Annuity(t, a, int(o.mode))
		judge.Rates(t, o.rate())
	})
}

func FuzzPresentValues(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		flows := []dec128.Decimal{o.d, o.e, dec128.Zero, o.d.Neg()}
		judge.Values(t, flows, o.rate(), finance.Monthly(o.e))
		judge.XNPV(t, o.g, 365*(o.n%3), []int{o.n, 0, 1, 73 * int(o.mode)}, flows)
	})
}

// FuzzYield takes small whole flows, which often have several roots, and a last one of any size. More of them
// could have one rate so often that they are refused.
func FuzzYield(f *testing.F) {
	f.Add([]byte{1, 0xFC, 4}, int64(0), uint8(0))
	f.Add([]byte{0x9C, 39, 59, 55}, int64(20), uint8(0))
	f.Add([]byte{27, 0x94}, int64(-1), uint8(28))
	f.Add([]byte{1, 0xFD, 3}, int64(-999_999_999_999), uint8(12))
	f.Fuzz(func(t *testing.T, whole []byte, units int64, scale uint8) {
		var flows []dec128.Decimal
		for _, n := range whole[:min(len(whole), 6)] {
			flows = append(flows, dec128.FromInt64(int64(int8(n))))
		}
		judge.Yields(t, append(flows, dec128.MustNew(units, int(scale%29))))
	})
}

func FuzzSchedule(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		l := finance.Loan{Principal: money.New(o.d.Abs(), money.USD), Rate: o.rate(), Periods: o.n, Mode: o.mode % dec128.Exact}
		judge.Schedule(t, l, time.Time{})
		l.EqualPrincipal = true
		judge.Schedule(t, l, time.Time{})
		l.EqualPrincipal, l.Payment = false, money.New(o.e, money.USD)
		judge.Schedule(t, l, time.Time{})
	})
}

// dayOf returns a date in the years around 2100, which is no leap year.
func dayOf(d dec128.Decimal) time.Time {
	return time.Date(2098, 1, int(d.Coefficient().Lo%2500), 0, 0, 0, 0, time.UTC)
}

func FuzzDayCount(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		judge.DayCount(t, finance.DayCount(uint(o.n)%7), dayOf(o.e), dayOf(o.g), o.d, o.g, o.mode)
	})
}

func FuzzAccrual(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		var a judge.Accrual
		a.Add(t, finance.DayCount(uint(o.n)%7), o.d, o.g, dayOf(o.e), dayOf(o.g))
		a.Post(t, o.mode)
		a.Add(t, finance.DayCount(o.mode%7), o.e, o.g, dayOf(o.d), dayOf(o.d).AddDate(0, 0, o.n))
		a.Post(t, o.mode)
	})
}

// FuzzAccrualText checks that whatever is read writes a text that reads as the same.
func FuzzAccrualText(f *testing.F) {
	for _, text := range []string{"3/730 USD", "-0.0041 KWD", "0 JPY", ""} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var read, again finance.Accrual
		if read.UnmarshalText([]byte(text)) != nil {
			return
		}
		if err := again.UnmarshalText([]byte(read.String())); err != nil || again != read {
			t.Errorf("%q is read as %v, and that as %v, %v", text, read, again, err)
		}
	})
}

var periodsOfCalendar = [...]int{12, 1, 2, 3, 4, 6, 13, 26, 52}

// FuzzDatedSchedule reads each three bytes of the events as the days since the one before, a kind, and a size.
func FuzzDatedSchedule(f *testing.F) {
	f.Add(uint64(1_000_000), uint16(600), uint16(31), uint8(0), uint8(11), uint32(0), []byte{})
	f.Add(uint64(987_654_321), uint16(1999), uint16(58), uint8(45), uint8(0x57), uint32(123_456), []byte{40, 0, 9, 0, 1, 3, 17, 2, 20})
	f.Fuzz(func(t *testing.T, cents uint64, points, start uint16, toFirst, counts uint8, choices uint32, events []byte) {
		choose := func(n uint32) (choice int) {
			choice, choices = int(choices%n), choices/n
			return choice
		}
		share := func(in256 int) money.Amount {
			return money.New(dec128.MustNew(int64(cents>>8)*int64(in256)/2, 2), money.USD)
		}
		l := finance.Loan{
			Principal: share(256), Rate: finance.Rate{Nominal: dec128.MustNew(int64(points), 4), PerYear: periodsOfCalendar[choose(9)]},
			Periods: 1 + int(counts%16), InterestOnly: int(counts >> 5), Mode: dec128.RoundingMode(choose(7)), EqualPrincipal: choose(4) == 3,
			Balloon: share(max(choose(512)-255, 0)), Start: dayOf(dec128.FromInt64(int64(start))), DayCount: finance.DayCount(choose(7)),
		}
		if toFirst > 0 {
			l.FirstPayment = l.Start.AddDate(0, 0, int(toFirst))
		}
		if choose(4) == 3 {
			l.Payment = share(choose(256))
		}
		day := l.Start
		for event := range slices.Chunk(events[:min(len(events)/3, 8)*3], 3) {
			day = day.AddDate(0, 0, int(event[0]))
			if kind := event[1] % 3; kind > 0 {
				l.Prepayments = append(l.Prepayments, finance.Prepayment{Date: day, Amount: share(int(event[2])), Recast: kind == 2})
			} else if event[0] > 0 {
				l.RateChanges = append(l.RateChanges, finance.RateChange{Date: day, Nominal: dec128.MustNew(int64(event[2])-20, 3)})
			}
		}
		judge.Schedule(t, l, l.Start.AddDate(0, 0, choose(400)))
	})
}

func FuzzCredit(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		if o.d.IsZero() || o.e.IsZero() {
			return
		}
		start := dayOf(o.d)
		judge.Credit(t, finance.Credit{
			Start: start, Financed: o.d.Abs(), FirstPayment: start.AddDate(0, 0, 1+int(o.g.Coefficient().Lo%800)), PerYear: periodsOfCalendar[o.mode],
			Payments: append(slices.Repeat([]dec128.Decimal{o.g.Abs()}, max(o.n, 0)), o.e.Abs()),
		})
	})
}
