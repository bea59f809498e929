package finance

import (
	"time"

	"github.com/decimal/decimal/internal/codec"
)

// AddMonths returns the same day n months later, or that month's last day if it is too short, as a spreadsheet's EDATE
// does. So January 31 and one month is February's last day, where [time.Time.AddDate] goes on into March.
//
// The location and the time of day stay, but for noon where the clocks skip that time into another day. The zero Time
// stays zero, so that a date that was never set is still refused.
func AddMonths(t time.Time, n int) time.Time {
	if t.IsZero() {
		return t
	}
	const beyondAnyDate = 1 << 25 // months, which are too few to overflow
	year, month, day := t.Date()
	year, month, day = addMonths(year, month, day, min(max(n, -beyondAnyDate), beyondAnyDate))
	hour, minute, second := t.Clock()
	if moved := time.Date(year, month, day, hour, minute, second, t.Nanosecond(), t.Location()); moved.Day() == day {
		return moved
	}
	return time.Date(year, month, day, 12, 0, 0, 0, t.Location())
}

func addMonths(year int, month time.Month, day, n int) (int, time.Month, int) {
	months := int(month-time.January) + n
	year, months = year+months/12, months%12
	if months < 0 {
		year, months = year-1, months+12
	}
	month = time.January + time.Month(months)
	return year, month, min(day, lastDay(year, month))
}

func lastDay(year int, month time.Month) int {
	if month == time.February && isLeap(year) {
		return 29
	}
	return [...]int{time.January: 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}[month]
}

func isLeap(year int) bool { return year%4 == 0 && (year%100 != 0 || year%400 == 0) }

// A date is a day of the calendar. The compiler keeps a struct in registers only if it has at most four fields.
type date struct {
	civil
	number     int32 // the days since 1 January 1970
	isMaturity bool  // a loan's last installment is due on it
}

type civil struct {
	year       int32
	month, day uint8
}

const secondsPerDay = 24 * 60 * 60

// dateOf returns the calendar date of a time in its own location. Its error names the time. The limit keeps the days
// between any two dates below 2^30.
func dateOf(t time.Time, name string) (date, error) {
	const limit = 365_242_500 * secondsPerDay // a million years
	if t.IsZero() {
		return date{}, codec.Invalid("%s is not set: it is the zero time", name)
	}
	if seconds := t.Unix(); seconds < -limit || seconds > limit {
		return date{}, codec.Invalid("%s is %s, which is more than 1,000,000 years from 1970", name, t.Format(time.DateOnly))
	}
	return newDate(t.Date()), nil
}

func newDate(year int, month time.Month, day int) date {
	number := time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay
	return date{civil: civil{int32(year), uint8(month), uint8(day)}, number: int32(number)}
}

// midnight returns the start of d in UTC.
func (d date) midnight() time.Time { return time.Unix(int64(d.number)*secondsPerDay, 0).UTC() }

func (d date) String() string { return d.midnight().Format(time.DateOnly) }

func (d date) before(e date) bool { return d.number < e.number }

func (d date) daysSince(e date) int { return int(d.number - e.number) }

func (d date) addDays(n int) date {
	return newDate(date{number: d.number + int32(n)}.midnight().Date())
}

func (d date) addMonths(n int) date {
	return newDate(addMonths(int(d.year), time.Month(d.month), int(d.day), n))
}

func (d date) endsFebruary() bool {
	return time.Month(d.month) == time.February && int(d.day) == lastDay(int(d.year), time.February)
}

// A period is the time between payments: a number of months, or else of weeks.
type period struct{ months, weeks int }

// periodOf returns the period of which a year has so many. It reports false if the calendar has none.
func periodOf(perYear int) (period, bool) {
	switch perYear {
	case 1, 2, 3, 4, 6, 12:
		return period{months: 12 / perYear}, true
	case 13, 26, 52:
		return period{weeks: 52 / perYear}, true
	}
	return period{}, false
}

// periodsOfCalendar lists, for an error, what periodOf takes.
const periodsOfCalendar = "1, 2, 3, 4, 6 or 12 for months, or 13, 26 or 52 for weeks"

// addPeriods returns the date n periods later.
func (d date) addPeriods(p period, n int) date {
	if p.months == 0 {
		return d.addDays(7 * p.weeks * n)
	}
	return d.addMonths(p.months * n)
}
