package fuzz

import (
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
		judge.XNPV(t, o.g, []int{o.n, 0, 1, 73 * int(o.mode)}, flows)
	})
}

// FuzzYield takes small whole flows, which often have several roots, and a last one of any size.
func FuzzYield(f *testing.F) {
	f.Add([]byte{1, 0xFC, 4}, int64(0), uint8(0))
	f.Add([]byte{0x9C, 39, 59, 55}, int64(20), uint8(0))
	f.Add([]byte{27, 0x94}, int64(-1), uint8(28))
	f.Add([]byte{1, 0xFD, 3}, int64(-999_999_999_999), uint8(12))
	f.Fuzz(func(t *testing.T, whole []byte, units int64, scale uint8) {
		var flows []dec128.Decimal
		for _, n := range whole[:min(len(whole), 8)] {
			flows = append(flows, dec128.FromInt64(int64(int8(n))))
		}
		judge.Yields(t, append(flows, dec128.MustNew(units, int(scale%29))))
	})
}

func FuzzSchedule(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		l := finance.Loan{Principal: money.New(o.d.Abs(), money.USD), Rate: o.rate(), Periods: o.n, Mode: o.mode % dec128.Exact}
		judge.Schedule(t, l)
		l.EqualPrincipal = true
		judge.Schedule(t, l)
		l.EqualPrincipal, l.Payment = false, money.New(o.e, money.USD)
		judge.Schedule(t, l)
	})
}

func FuzzDayCount(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		day := func(d dec128.Decimal) time.Time {
			return time.Date(2098, 1, int(d.Coefficient().Lo%2500), 0, 0, 0, 0, time.UTC)
		}
		judge.DayCount(t, finance.DayCount(uint(o.n)%6), day(o.e), day(o.g), o.d, o.g, o.mode)
	})
}
