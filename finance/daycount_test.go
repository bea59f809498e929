package finance_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/money"
)

func TestDayCountsMatchTheModel(t *testing.T) {
	s := newSource(9)
	for range dectest.Rounds(3000) {
		year := dectest.Pick(s.Source, -5, 1898, 1968, 1998, 2022, 2098)
		day := func() time.Time { // mostly around the ends of months, and of February above all
			month := time.Month(dectest.Pick(s.Source, 3, 1+s.IntN(12)))
			return time.Date(year+s.IntN(4), month, dectest.Pick(s.Source, -1, 0, 0, 1, s.IntN(31)), 0, 0, 0, 0, time.UTC)
		}
		judge.DayCount(t, finance.DayCount(s.IntN(7)), day(), day(), s.amount(), s.nominal(), dec128.RoundingMode(s.IntN(9)))
	}
}

// A time.Duration ends after 292 years.
func TestDayCountsSpanMillennia(t *testing.T) {
	far := func(year int) time.Time { return time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC) }
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(finance.Actual365.Days(date("0001-01-02"), date("9999-12-31"))), "3652057 <nil>"},
		{fmt.Sprint(finance.Actual365.Days(far(-990_000), far(990_000))), "723180150 <nil>"}, // 4,950 cycles of 146,097 days
		{fmt.Sprint(finance.Thirty360.Days(far(990_000), far(-990_000))), "-712800000 <nil>"},
		{text(finance.ActualActual.YearFraction(far(-990_000), far(990_000))), "1980000"},
		{text(finance.XNPV(num("0.01"), far(-990_000), []finance.Flow{{Date: far(-990_000), Amount: num("1")}, {Date: far(990_000), Amount: num("9")}})), "1"},
	})
}

func TestOnlyTheCalendarDateCounts(t *testing.T) {
	east, west := time.FixedZone("east", 14*3600), time.FixedZone("west", -12*3600)
	for _, year := range []int{1960, 2024} {
		midnight := func(month time.Month, day int) time.Time { return time.Date(year, month, day, 0, 0, 0, 0, time.UTC) }
		from, to := time.Date(year, 2, 29, 23, 59, 59, 999_999_999, west), time.Date(year, 3, 31, 0, 0, 0, 0, east)
		for c := range finance.Thirty360EISDA + 1 {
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

func TestAddMonthsMatchesTheModel(t *testing.T) {
	s := newSource(12)
	for range dectest.Rounds(3000) {
		from, n := s.day(), s.IntN(dectest.Pick(s.Source, 30, 60_000))*dectest.Pick(s.Source, 1, -1)
		if got, want := finance.AddMonths(from, n), model.OnDay(from, n, from.Day()); !got.Equal(want) {
			t.Fatalf("AddMonths(%v, %d) = %v, want %v", from, n, got, want)
		}
	}
}

func TestAddMonthsKeepsTheCalendarDate(t *testing.T) {
	moved := func(zone, from string, n int) string {
		location, errZone := time.LoadLocation(zone)
		start, err := time.ParseInLocation(time.DateTime, from, location)
		return fmt.Sprint(finance.AddMonths(start, n).Format(time.DateTime+" -07"), " ", errors.Join(errZone, err))
	}
	dectest.Expect(t, [][2]string{
		{moved("America/New_York", "2025-01-31 23:30:00", 3), "2025-04-30 23:30:00 -04 <nil>"},
		{moved("America/Sao_Paulo", "2018-10-04 00:00:00", 1), "2018-11-04 12:00:00 -02 <nil>"}, // that day began at 01:00
		{moved("Asia/Dhaka", "2009-05-19 23:30:00", 1), "2009-06-19 12:00:00 +06 <nil>"},        // and this one ended at 23:00
		{fmt.Sprint(finance.AddMonths(time.Time{}, 1).IsZero()), "true"},
		{dectest.ErrorText(errOf(finance.Actual365.Days(date("2025-01-01"), finance.AddMonths(date("2025-01-01"), math.MaxInt)))), "!invalid"},
		{dectest.ErrorText(errOf(finance.Actual365.Days(date("2025-01-01"), finance.AddMonths(date("2025-01-01"), math.MinInt)))), "!invalid"},
	})
}

func TestDayCountsByName(t *testing.T) {
	for want, names := range map[finance.DayCount]string{
		finance.Actual365:      "Actual/365 Fixed,0,Actual365,ACT/365,ACT/365F,Actual/365 (Fixed),act_365_fixed,A/365F",
		finance.Actual360:      "Actual/360,1,Actual360,ACT/360,A/360, act-360 ",
		finance.ActualActual:   "Actual/Actual ISDA,2,ActualActual,ACT/ACT,ACT/ACT.ISDA,Actual/Actual (ISDA)",
		finance.Thirty360:      "30/360,3,Thirty360,Bond Basis,30/360 (Bond Basis),360/360",
		finance.Thirty360US:    "30/360 US,4,Thirty360US,30U/360,30US/360",
		finance.Thirty360E:     "30E/360,5,Thirty360E,eurobond basis,30E/360 (Eurobond Basis)",
		finance.Thirty360EISDA: "30E/360 ISDA,6,Thirty360EISDA,30E/360 (ISDA),30E/360.ISDA",
	} {
		usual, _, _ := strings.Cut(names, ",")
		if data, err := json.Marshal(want); string(data) != `"`+usual+`"` {
			t.Errorf("%s is written as %s, %v", usual, data, err)
		}
		for name := range strings.SplitSeq(names, ",") {
			got := [3]finance.DayCount{-1, -1, -1}
			err := errors.Join(got[0].UnmarshalText([]byte(name)), got[1].Scan([]byte(name)),
				json.Unmarshal([]byte(`"`+strings.ReplaceAll(name, "/", `\/`)+`"`), &got[2]))
			if err != nil || got != [3]finance.DayCount{want, want, want} {
				t.Errorf("%q is read as %v, %v", name, got, err)
			}
		}
		got := [2]finance.DayCount{-1, -1}
		err := errors.Join(json.Unmarshal(fmt.Append(nil, int(want)), &got[0]), got[1].Scan(int64(want)))
		if err != nil || got != [2]finance.DayCount{want, want} {
			t.Errorf("%d is read as %v, %v", want, got, err)
		}
	}
	for _, value := range []string{`7`, `-1`, `1.5`, `360`, `""`, `"/"`, `"30/360 ISDA"`, `"ACT/ACT ICMA"`, `"ACT/365L"`, `"30E+/360"`, `true`, `{}`} {
		got := finance.Actual360
		if err := json.Unmarshal([]byte(value), &got); !errors.Is(err, dec128.ErrInvalid) || got != finance.Actual360 {
			t.Errorf("%s is read as %v, %v", value, got, err)
		}
	}
	if data, err := json.Marshal(finance.DayCount(7)); !errors.Is(err, dec128.ErrInvalid) {
		t.Errorf("no day count is written as %s, %v", data, err)
	}
}
