package finance

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// terms are a Loan that has been checked. Its amounts are at exactly the currency's digits.
//
// Time counts in parts of a year. A loan without dates has as many of those as periods, and a date of it is only the
// number of a period.
type terms struct {
	Loan
	principal, payment, balloon dec128.Decimal
	dues                        []due // from the start, which is installment 0; nil without dates
	partsOfYear                 int64
	longest                     int64   // of the periods
	events                      []event // those of each kind in their order
}

// A due is the date of an installment, and the time since the one before.
type due struct {
	date
	parts int64
}

// An event is what happens apart from the installments.
type event struct {
	date
	kind  eventKind
	index int            // in RateChanges or in Prepayments
	value dec128.Decimal // the rate or the amount
}

type eventKind int

// The kinds of event, in the order in which those of one day happen.
const (
	changingRate eventKind = iota
	prepaying
	quotingPayoff
)

// agree checks the loan, and makes it the terms.
func (t *terms) agree(l Loan) error {
	t.Loan = l
	if l.Rate.PerYear < 1 {
		return codec.Invalid("Rate.PerYear is %d: a loan needs its number of installments in a year, such as 12", l.Rate.PerYear)
	}
	_, errMode := dec128.Zero.Rescale(0, l.Mode)
	err := cmp.Or(
		checkCount("Periods", l.Periods, 1, maxPayments), checkCount("InterestOnly", l.InterestOnly, 0, l.Periods-1),
		inField("Mode", errMode),
	)
	if err != nil {
		return err
	}
	if err := t.agreeDates(); err != nil {
		return err
	}
	if err := t.checkRate(l.Rate.Nominal); err != nil {
		return inField("Rate.Nominal", err)
	}
	if err := t.agreeAmounts(); err != nil {
		return err
	}
	return cmp.Or(t.agreeRateChanges(), t.agreePrepayments())
}

// inField puts the name of a field before an error, if there is one.
func inField(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", name, err)
}

func (t *terms) agreeDates() error {
	if t.Start.IsZero() {
		t.partsOfYear, t.longest = int64(t.Rate.PerYear), 1
		return t.checkUndated()
	}
	start, err := dateOf(t.Start, "Start")
	if err := cmp.Or(err, t.DayCount.check()); err != nil {
		return err
	}
	p, ok := periodOf(t.Rate.PerYear)
	if !ok {
		return codec.Invalid("Rate.PerYear is %d, and a loan with a Start needs %s", t.Rate.PerYear, periodsOfCalendar)
	}
	anchor, numberOfAnchor := start, 0
	if !t.FirstPayment.IsZero() {
		if anchor, err = firstPayment(t.FirstPayment, start); err != nil {
			return err
		}
		numberOfAnchor = 1
	}
	t.partsOfYear, t.dues = t.DayCount.partsOfYear(), make([]due, t.Periods+1)
	previous := start
	t.dues[0].date = start
	for n := 1; n <= t.Periods; n++ {
		day := anchor.addPeriods(p, n-numberOfAnchor)
		day.isMaturity = n == t.Periods
		parts := t.DayCount.parts(previous, day)
		t.dues[n], t.longest, previous = due{day, parts}, max(t.longest, parts), day
	}
	return nil
}

// checkUndated refuses the terms that would count for nothing without a Start.
func (l *Loan) checkUndated() error {
	var name string
	switch {
	case !l.FirstPayment.IsZero():
		name = "FirstPayment"
	case l.DayCount != 0:
		name = "DayCount"
	case len(l.RateChanges) > 0:
		name = "RateChanges"
	case len(l.Prepayments) > 0:
		name = "Prepayments"
	default:
		return nil
	}
	return codec.Invalid("Start is not set, and a loan with %s needs it", name)
}

// firstPayment returns the date of the field of that name.
func firstPayment(t time.Time, start date) (date, error) {
	first, err := dateOf(t, "FirstPayment")
	if err == nil && !start.before(first) {
		return date{}, codec.Invalid("FirstPayment is %v, which is not after the Start of %v", first, start)
	}
	return first, err
}

// growth returns 1 + the rate of a period of so many parts, times the parts of a year.
func (t *terms) growth(nominal dec128.Decimal, parts int64) bigmath.Wide {
	return *bigmath.Of(nominal).Mul(bigmath.Int(parts)).Add(bigmath.Int(t.partsOfYear))
}

// checkRate refuses a rate at which some period would take the whole balance. So every growth is positive.
func (t *terms) checkRate(nominal dec128.Decimal) error {
	if !nominal.IsNegative() {
		return nil
	}
	if least := t.growth(nominal, t.longest); least.Sign() <= 0 {
		return codec.Invalid("the rate %v is -100%% or less a period", nominal)
	}
	return nil
}

func (t *terms) agreeAmounts() (err error) {
	if t.principal, err = t.positiveUnits(t.Principal); err != nil {
		return inField("Principal", err)
	}
	if t.balloon, err = t.minorUnits(t.Balloon); err != nil {
		return inField("Balloon", err)
	}
	if t.balloon.Cmp(t.principal) > 0 {
		return codec.Invalid("the Balloon of %v cannot be reached: it is above the Principal of %v", t.Balloon, t.Principal)
	}
	if t.Payment == (money.Amount{}) {
		return nil
	}
	if t.payment, err = t.positiveUnits(t.Payment); err != nil {
		return inField("Payment", err)
	}
	if t.EqualPrincipal {
		return codec.Invalid("a loan cannot have both a Payment and EqualPrincipal")
	}
	mode := t.Mode
	if mode == dec128.Exact { // a loan on dates may never charge this very interest
		mode = dec128.ToPositiveInf
	}
	interest, err := t.principal.MulDivRound(t.Rate.Nominal, dec128.FromInt64(int64(t.Rate.PerYear)), t.digits(), mode)
	if err == nil && t.payment.Cmp(interest) < 0 {
		return codec.Invalid("the Payment of %v never repays the loan, whose interest for a period is %v", t.Payment, t.amount(interest))
	}
	return err
}

// minorUnits returns the number of an amount that is not negative, at exactly the digits of the loan's currency.
func (l *Loan) minorUnits(a money.Amount) (dec128.Decimal, error) {
	_, errCurrency := l.Principal.Cmp(a)
	rounded, err := a.Round(dec128.Exact)
	switch err := cmp.Or(errCurrency, err); {
	case errors.Is(err, dec128.ErrInexact):
		return dec128.Zero, codec.Invalid("%v is finer than its currency's minor unit: %w", a, err)
	case err != nil:
		return dec128.Zero, err
	case a.IsNegative():
		return dec128.Zero, codec.Invalid("%v is negative", a)
	}
	return rounded.Decimal(), nil
}

// positiveUnits is minorUnits for an amount that cannot be zero either.
func (l *Loan) positiveUnits(a money.Amount) (dec128.Decimal, error) {
	if a.IsZero() || a.IsNegative() {
		return dec128.Zero, codec.Invalid("%v is not positive", a)
	}
	return l.minorUnits(a)
}

func (t *terms) agreeRateChanges() error {
	for i, change := range t.RateChanges {
		day, err := t.dateInTerm(change.Date)
		if err == nil && i > 0 && !t.events[i-1].before(day) {
			err = codec.Invalid("its Date is %v, which is not after that of the change before it", day)
		}
		if err := cmp.Or(err, t.checkRate(change.Nominal)); err != nil {
			return inField(fmt.Sprintf("RateChanges[%d]", i), err)
		}
		t.events = append(t.events, event{day, changingRate, i, change.Nominal})
	}
	return nil
}

func (t *terms) agreePrepayments() error {
	for i, prepayment := range t.Prepayments {
		day, err := t.dateInTerm(prepayment.Date)
		if err == nil && i > 0 && day.before(t.events[len(t.events)-1].date) {
			err = codec.Invalid("its Date is %v, which is before that of the prepayment before it", day)
		}
		amount, errAmount := t.positiveUnits(prepayment.Amount)
		if err := cmp.Or(err, inField("its Amount", errAmount)); err != nil {
			return inField(fmt.Sprintf("Prepayments[%d]", i), err)
		}
		t.events = append(t.events, event{day, prepaying, i, amount})
	}
	return nil
}

// dateInTerm returns the Date of an event, which is from the start to the last due date.
func (t *terms) dateInTerm(when time.Time) (date, error) {
	day, err := t.dateFromStart(when, "its Date")
	if last := t.dues[t.Periods].date; err == nil && last.before(day) {
		return date{}, codec.Invalid("its Date is %v, which is after the last installment on %v", day, last)
	}
	return day, err
}

// dateFromStart returns a date that is not before the start.
func (t *terms) dateFromStart(when time.Time, name string) (date, error) {
	day, err := dateOf(when, name)
	if start := t.dues[0].date; err == nil && day.before(start) {
		return date{}, codec.Invalid("%s is %v, which is before the Start of %v", name, day, start)
	}
	return day, err
}

// due returns that of an installment, or for 0 that of the start.
func (t *terms) due(n int) due {
	if t.dues == nil {
		return due{date{number: int32(n)}, 1}
	}
	return t.dues[n]
}

func (t *terms) digits() int { return t.principal.Scale() }

func (t *terms) amount(d dec128.Decimal) money.Amount { return money.New(d, t.Principal.Currency()) }
