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

func TestDayCountsMatchTheModel(t *testing.T) {
	s := newSource(9)
	for range dectest.Rounds(3000) {
		year := dectest.Pick(s.Source, -2, 1898, 1968, 1998, 2022, 2098)
		day := func() time.Time { // mostly around the ends of months, and of February above all
			month := time.Month(dectest.Pick(s.Source, 3, 1+s.IntN(12)))
			return time.Date(year+s.IntN(4), month, dectest.Pick(s.Source, -1, 0, 0, 1, s.IntN(31)), 0, 0, 0, 0, time.UTC)
		}
		judge.DayCount(t, finance.DayCount(s.IntN(6)), day(), day(), s.amount(), s.nominal(), dec128.RoundingMode(s.IntN(9)))
	}
}

// A time.Duration ends after 292 years.
func TestDayCountsSpanMillennia(t *testing.T) {
	far := func(year int) time.Time { return time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC) }
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(finance.Actual365.Days(time.Time{}, date("9999-12-31"))), "3652058 <nil>"},
		{fmt.Sprint(finance.Actual365.Days(far(-990_000), far(990_000))), "723180150 <nil>"}, // 4,950 cycles of 146,097 days
		{fmt.Sprint(finance.Thirty360.Days(far(990_000), far(-990_000))), "-712800000 <nil>"},
		{text(finance.ActualActual.YearFraction(far(-990_000), far(990_000))), "1980000"},
		{text(finance.XNPV(num("0.01"), []finance.Flow{{Date: far(-990_000), Amount: num("1")}, {Date: far(990_000), Amount: num("9")}})), "1"},
	})
}

func TestOnlyTheCalendarDateCounts(t *testing.T) {
	east, west := time.FixedZone("east", 14*3600), time.FixedZone("west", -12*3600)
	for _, year := range []int{1960, 2024} {
		midnight := func(month time.Month, day int) time.Time { return time.Date(year, month, day, 0, 0, 0, 0, time.UTC) }
		from, to := time.Date(year, 2, 29, 23, 59, 59, 999_999_999, west), time.Date(year, 3, 31, 0, 0, 0, 0, east)
		for c := range finance.Thirty360E + 1 {
			if got, want := text(c.YearFraction(from, to)), text(c.YearFraction(midnight(2, 29), midnight(3, 31))); got != want {
				t.Errorf("%v from %v to %v = %v, want %v", c, from, to, got, want)
			}
		}
		// The later date is the earlier instant.
		next := time.Date(year, 3, 1, 0, 0, 0, 0, east)
		dectest.Expect(t, [][2]string{
			{fmt.Sprint(finance.Actual360.Days(from, next)), "1 <nil>"},
			{fmt.Sprint(finance.Thirty360US.Days(from, next)), "1 <nil>"},
			{text(finance.XIRR([]finance.Flow{{Date: next.AddDate(0, 0, 364), Amount: num("110")}, {Date: from, Amount: num("-100")}})), "0.1"},
		})
	}
}

func TestInterestOnNoAmountIsNone(t *testing.T) {
	got, err := finance.Actual360.Interest(money.Amount{}, num("0.05"), date("2024-01-01"), date("2025-01-01"), dec128.ToNearestEven)
	if got != (money.Amount{}) || err != nil {
		t.Errorf("interest on the zero Amount = %#v, %v", got, err)
	}
}
