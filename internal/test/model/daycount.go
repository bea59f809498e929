package model

import (
	"math/big"
	"time"
)

// DayCount returns the days and the years between two midnights of UTC, for a convention in the order of finance's.
// It counts actual days one by one. The maturity may be the zero time.
func DayCount(convention int, from, to, maturity time.Time) (days int, years *big.Rat) {
	if to.Before(from) {
		days, years = DayCount(convention, to, from, maturity)
		return -days, years.Neg(years)
	}
	if convention >= 3 {
		days = thirty(convention, from, to, maturity)
		return days, big.NewRat(int64(days), 360)
	}
	var inLeapYears int
	for day := from; day.Before(to); day = day.AddDate(0, 0, 1) {
		if days++; day.Year()%4 == 0 && (day.Year()%100 != 0 || day.Year()%400 == 0) {
			inLeapYears++
		}
	}
	actual := add(big.NewRat(int64(inLeapYears), 366), big.NewRat(int64(days-inLeapYears), 365))
	return days, [...]*big.Rat{big.NewRat(int64(days), 365), big.NewRat(int64(days), 360), actual}[convention]
}

func thirty(convention int, from, to, maturity time.Time) int {
	const us, european, isda = 4, 5, 6
	endsFebruary := func(t time.Time) bool { return t.Month() == 2 && t.AddDate(0, 0, 1).Month() == 3 }
	d1, d2 := from.Day(), to.Day()
	if convention == us && endsFebruary(from) && endsFebruary(to) {
		d2 = 30
	}
	if convention == us && endsFebruary(from) {
		d1 = 30
	}
	if convention == isda && from.AddDate(0, 0, 1).Day() == 1 {
		d1 = 30
	}
	if convention == isda && to.AddDate(0, 0, 1).Day() == 1 && !(to.Month() == 2 && to.Equal(maturity)) {
		d2 = 30
	}
	if d2 == 31 && (d1 >= 30 || convention == european) {
		d2 = 30
	}
	if d1 == 31 {
		d1 = 30
	}
	return (to.Year()-from.Year())*360 + int(to.Month()-from.Month())*30 + d2 - d1
}

// OnDay returns that day of the month that is so many after that of a midnight of UTC, or else the month's last day.
func OnDay(t time.Time, months, day int) time.Time {
	t = t.AddDate(0, 0, 1-t.Day()).AddDate(0, months, 0)
	for t.Day() < day && t.AddDate(0, 0, 1).Day() != 1 {
		t = t.AddDate(0, 0, 1)
	}
	return t
}

func daysBetween(from, to time.Time) int { return int(to.Unix()-from.Unix()) / (24 * 60 * 60) }
