package finance

import (
	"cmp"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// A DayCount is a convention for the part of a year between two dates. The first date counts and the second does
// not. If the second is the earlier, a result is the negative of that for the dates in order. Text formats hold a
// DayCount by its name.
type DayCount int

// The day counts. Those named Thirty take each month as 30 days and a year as 360, and differ at the ends of months.
// Binary formats store their numbers, so those never change.
const (
	Actual365      DayCount = iota // Actual/365 Fixed: the days over 365
	Actual360                      // the days over 360
	ActualActual                   // ISDA: the days in leap years over 366, plus the others over 365
	Thirty360                      // bond basis: a 31st is the 30th, but at the end only if the start is a 30th or 31st
	Thirty360US                    // as Thirty360, but a start on February's last day is the 30th, and so then is such an end
	Thirty360E                     // Eurobond basis: every 31st is the 30th
	Thirty360EISDA                 // the last day of any month is the 30th, but for a [Loan] that ends in February
)

func (c DayCount) check() error {
	if c < Actual365 || c > Thirty360EISDA {
		return codec.Invalid("unknown %v", c)
	}
	return nil
}

// Days returns the days that c counts between the dates.
func (c DayCount) Days(from, to time.Time) (int, error) {
	start, end, err := c.dates(from, to)
	if err != nil {
		return 0, err
	}
	return c.days(start, end), nil
}

// YearFraction returns the years between the dates, rounded once.
func (c DayCount) YearFraction(from, to time.Time) (dec128.Decimal, error) {
	start, end, err := c.dates(from, to)
	if err != nil {
		return dec128.Zero, err
	}
	return bigmath.TrimZeros(dec128.FromInt64(c.parts(start, end)).Div(dec128.FromInt64(c.partsOfYear())))
}

// Interest returns the simple interest between the dates: principal × yearly × the exact fraction of a year. It is
// rounded once to the currency's digits, and has the errors of [money.Amount.MulRound]. To add up the interest of
// many days, use an [Accrual], which does not round each.
func (c DayCount) Interest(principal money.Amount, yearly dec128.Decimal, from, to time.Time, mode dec128.Mode) (money.Amount, error) {
	start, end, errDates := c.dates(from, to)
	zero, err := principal.MulRound(dec128.Zero, mode) // checks the amount and the mode, and has the currency's digits
	if err := cmp.Or(errDates, err); err != nil {
		return money.Amount{}, err
	}
	product := bigmath.Of(principal.Decimal()).Mul(bigmath.Of(yearly)).Mul(bigmath.Int(c.parts(start, end)))
	interest, err := bigmath.QuotientAt(product, bigmath.Int(c.partsOfYear()), zero.Decimal().Scale(), mode.(dec128.RoundingMode))
	if err != nil {
		return money.Amount{}, err
	}
	return money.New(interest, principal.Currency()), nil
}

// dates checks c and the two times.
func (c DayCount) dates(from, to time.Time) (start, end date, err error) {
	start, errFrom := dateOf(from, "the date from")
	end, errTo := dateOf(to, "the date to")
	return start, end, cmp.Or(errFrom, errTo, c.check())
}

// partsOfYear returns into how many parts c divides a year, so that every day is a whole number of them.
func (c DayCount) partsOfYear() int64 {
	switch c {
	case Actual365:
		return 365
	case ActualActual:
		return 365 * 366
	}
	return 360
}

// parts returns the time between the dates, in parts of a year.
func (c DayCount) parts(from, to date) int64 {
	if c == ActualActual {
		return actualParts(to) - actualParts(from)
	}
	return int64(c.days(from, to))
}

// actualParts returns the time since the year 0 by section 4.16(b) of the 2006 ISDA Definitions: a day of a leap year
// is 1/366 of a year, and any other 1/365.
func actualParts(d date) int64 {
	year, partsOfDay := ActualActual.partsOfYear(), int64(366)
	if isLeap(int(d.year)) {
		partsOfDay = 365
	}
	return int64(d.year)*year + int64(d.midnight().YearDay()-1)*partsOfDay
}

func (c DayCount) days(from, to date) int {
	switch {
	case c <= ActualActual:
		return to.daysSince(from)
	case to.before(from):
		return -c.daysOfThirty(to, from)
	}
	return c.daysOfThirty(from, to)
}

// daysOfThirty is the formula of the 2006 ISDA Definitions, with their names, for dates that are in order.
func (c DayCount) daysOfThirty(from, to date) int {
	y1, m1, d1 := int(from.year), int(from.month), int(from.day)
	y2, m2, d2 := int(to.year), int(to.month), int(to.day)
	switch c {
	case Thirty360: // section 4.16(f)
		if d1 == 31 {
			d1 = 30
		}
		if d2 == 31 && d1 > 29 {
			d2 = 30
		}
	case Thirty360E: // section 4.16(g)
		if d1 == 31 {
			d1 = 30
		}
		if d2 == 31 {
			d2 = 30
		}
	case Thirty360EISDA: // section 4.16(h)
		if from.endsFebruary() || d1 == 31 {
			d1 = 30
		}
		if to.endsFebruary() && !to.isMaturity || d2 == 31 {
			d2 = 30
		}
	case Thirty360US: // the four rules of the Securities Industry Association, in their order
		if from.endsFebruary() && to.endsFebruary() {
			d2 = 30
		}
		if from.endsFebruary() {
			d1 = 30
		}
		if d2 == 31 && d1 >= 30 {
			d2 = 30
		}
		if d1 == 31 {
			d1 = 30
		}
	}
	return 360*(y2-y1) + 30*(m2-m1) + (d2 - d1)
}
