package finance

import (
	"cmp"
	"slices"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance/internal/cashflow"
	"github.com/decimal/decimal/internal/codec"
)

// A Credit is what an annual percentage rate is worked out from: one advance, and payments that are whole periods
// apart. Its amounts are positive. [Loan.Credit] makes one from a loan.
//
// Both rates are fractions, correctly rounded to 20 places as that of [IRR] is. Bad terms are [dec128.ErrInvalid], with
// the name of the field.
type Credit struct {
	Start        time.Time
	Financed     dec128.Decimal   // what the borrower gets, after the fees that count
	FirstPayment time.Time        // after Start, by at most 100 years
	PerYear      int              // as for a [Loan] with a Start; the APR also takes 24, for half a month
	Payments     []dec128.Decimal // one for each period; a zero skips one
	DueDay       int              // the day of the month that payments are due on, if the first one's month is too short for it
}

// APR returns the annual percentage rate of the United States, by the actuarial method of 12 CFR part 1026, appendix J.
// It is PerYear × i, where payment k counts from 0, and
//
//	Financed = Σ payment / ((1 + f × i) × (1 + i)^(t + k))
//
// Here t and f are the whole periods and the fraction of one up to the first payment. A credit with a single payment
// has a year as its period, whatever its PerYear, which gives the rates of paragraphs (b)(5)(vi) and (vii).
func (c Credit) APR() (dec128.Decimal, error) {
	const semimonthly = 24
	p, ok := periodOf(c.PerYear)
	if !ok && c.PerYear != semimonthly {
		return dec128.Zero, codec.Invalid("PerYear is %d, want %s, or 24", c.PerYear, periodsOfCalendar)
	}
	start, first, err := c.dates()
	if err != nil {
		return dec128.Zero, err
	}
	if len(c.Payments) == 1 { // (b)(4)(ii)
		c.PerYear = 1
	}

	var t, odd, unit int // f is odd / unit
	switch months, since := monthsBack(first, start); {
	case c.PerYear == 1 && since == start: // (b)(5)(v)(A)
		t, odd, unit = months/12, months%12, 12
	case c.PerYear == 1: // (b)(5)(v)(B)
		t, odd, unit = months/12, first.addMonths(-months/12*12).daysSince(start), 365
	case p.weeks > 0: // (b)(5)(iv)
		days := first.daysSince(start)
		unit = 7 * p.weeks
		t, odd = days/unit, days%unit
	default: // (b)(5)(ii) and (iii)
		days := 30*months + since.daysSince(start)
		unit = 360 / c.PerYear
		t, odd = days/unit, days%unit
	}

	// The general equation of (b)(8) is that of these flows, once it is multiplied by unit × (1 + f × i) / (1 + i).
	advance := [...]cashflow.Flow{{Amount: c.Financed.Neg(), Weight: odd}, {Amount: c.Financed.Neg(), Weight: unit - odd, Time: 1}}
	return cashflow.New(len(advance)+len(c.Payments), func(i int) cashflow.Flow {
		if k := i - len(advance); k >= 0 {
			return cashflow.Flow{Amount: c.Payments[k], Weight: unit, Time: t + k + 1}
		}
		return advance[i]
	}).Yield(cashflow.Quote{Period: 1, Times: c.PerYear}, len(c.Payments))
}

// APRC returns the annual percentage rate of charge of the European Union, by Directive 2014/17/EU, annex I. It is the X
// for which
//
//	Financed = Σ payment / (1 + X)^years
//
// By remark (c), the years up to a payment are whole weeks, months or years, counted back from it, and the odd days
// that are left after the Start. A year has 52 weeks or 12 months. The odd days are divided by the 365 or 366 of the
// year that ends where they do. Payments that are some weeks or some months apart count in weeks or in months.
func (c Credit) APRC() (dec128.Decimal, error) {
	p, ok := periodOf(c.PerYear)
	if !ok {
		return dec128.Zero, codec.Invalid("PerYear is %d, want %s", c.PerYear, periodsOfCalendar)
	}
	start, first, err := c.dates()
	if err != nil {
		return dec128.Zero, err
	}

	var whole, inYear int // the weeks, months or years up to the first payment, and how many a year has
	var since date        // where they start
	switch months, _ := monthsBack(first, start); {
	case p.weeks > 0:
		whole, inYear = first.daysSince(start)/7, 52
		since = first.addDays(-7 * whole)
	case c.PerYear > 1:
		whole, inYear = months, 12
		since = first.addMonths(-whole)
	default:
		whole, inYear = months/12, 1
		since = first.addMonths(-12 * whole)
	}
	odd, daysInYear := since.daysSince(start), since.daysSince(since.addMonths(-12))

	// Time counts in a unit of which both a day and a period have a whole number.
	year := inYear * daysInYear
	return cashflow.New(1+len(c.Payments), func(i int) cashflow.Flow {
		if k := i - 1; k >= 0 {
			return cashflow.Flow{Amount: c.Payments[k], Weight: 1, Time: whole*daysInYear + odd*inYear + k*(year/c.PerYear)}
		}
		return cashflow.Flow{Amount: c.Financed.Neg(), Weight: 1}
	}).Yield(cashflow.Quote{Period: year, Times: 1}, len(c.Payments))
}

// dates checks all of c but PerYear. The day of the first payment is DueDay, which months are then counted from.
func (c Credit) dates() (start, first date, err error) {
	const mostYears = 100
	if start, err = dateOf(c.Start, "Start"); err != nil {
		return date{}, date{}, err
	}
	first, err = firstPayment(c.FirstPayment, start)
	err = cmp.Or(err, checkCount("the number of Payments", len(c.Payments), 1, maxPayments), checkCount("DueDay", c.DueDay, 0, 31))
	due := first
	due.day = cmp.Or(uint8(c.DueDay), first.day)
	switch negative := slices.IndexFunc(c.Payments, dec128.Decimal.IsNegative); {
	case err != nil:
	case due.addMonths(0) != first:
		err = codec.Invalid("FirstPayment is %v, which is not on the DueDay of %d", first, c.DueDay)
	case start.addMonths(12 * mostYears).before(first):
		err = codec.Invalid("FirstPayment is %v, which is more than %d years after the Start of %v", first, mostYears, start)
	case !c.Financed.IsPositive():
		err = codec.Invalid("Financed is %v, which is not positive", c.Financed)
	case negative >= 0:
		err = codec.Invalid("Payments[%d] is %v, which is negative", negative, c.Payments[negative])
	}
	return start, due, err
}

// monthsBack returns how many whole months there are back from a date toward an earlier one, and where they start.
func monthsBack(from, toward date) (months int, since date) {
	months = 12*int(from.year-toward.year) + int(from.month) - int(toward.month)
	if from.addMonths(-months).before(toward) {
		months--
	}
	return months, from.addMonths(-months)
}
