package finance

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance/internal/polynomial"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
)

// A repayment follows a loan through its installments and events, and writes its rows.
//
// A stretch is a time in which the balance and the rate stay the same. An installment or an event ends it.
type repayment struct {
	terms
	rows   []Installment
	payoff dec128.Decimal

	next             int // the number of the installment that comes next
	balance, nominal dec128.Decimal
	since            date         // the start of this stretch
	earlier          bigmath.Wide // balance × rate × parts, of the stretches since the last installment and before this

	level   dec128.Decimal // the payment, or with EqualPrincipal what the equal parts have yet to repay
	isStale bool           // the level is to be worked out before it is used, and before the balance changes
	budget  polynomial.Budget
}

// run writes all the rows.
func (r *repayment) run() (err error) {
	defer polynomial.Recover(&err)
	slices.SortStableFunc(r.events, func(a, b event) int {
		return cmp.Or(cmp.Compare(a.number, b.number), cmp.Compare(a.kind, b.kind))
	})
	r.rows, r.payoff = make([]Installment, 0, r.Periods+len(r.Prepayments)), r.zero()
	r.balance, r.nominal, r.since = r.principal, r.Rate.Nominal, r.due(0).date
	r.level, r.isStale, r.budget = r.payment, r.payment.IsZero(), polynomial.NewBudget(len(r.events))

	events := r.events
	for r.next = 1; !r.balance.IsZero(); r.next++ {
		r.payInOneLimb(events)
		for ; len(events) > 0 && events[0].before(r.due(r.next).date); events = events[1:] {
			if err := r.apply(events[0]); err != nil {
				return err
			}
		}
		if err := r.payInstallment(); err != nil {
			return fmt.Errorf("installment %d: %w", r.next, err)
		}
	}
	if i := slices.IndexFunc(events, func(e event) bool { return e.kind == prepaying }); i >= 0 {
		return r.errAboveBalance(events[i])
	}
	if r.next <= r.Periods && r.balloon.IsPositive() && len(r.Prepayments) == 0 {
		return codec.Invalid("the Balloon of %v cannot be reached: the payments repay the loan with installment %d", r.Balloon, r.next-1)
	}
	return nil
}

// apply takes an event that comes before the next installment.
func (r *repayment) apply(e event) error {
	switch e.kind {
	case changingRate:
		if !e.value.Equal(r.nominal) {
			r.endStretch(e.date)
		}
		r.nominal, r.isStale = e.value, r.isStale || !r.EqualPrincipal
		return nil
	case prepaying:
		return r.prepay(e)
	}
	interest, err := r.interestUntil(e.date)
	if err == nil {
		r.payoff, err = r.add(r.balance, interest)
	}
	return inField("the payoff", err)
}

func (r *repayment) prepay(e event) error {
	if e.value.Cmp(r.balance) > 0 {
		return r.errAboveBalance(e)
	}
	if r.Prepayments[e.index].Recast {
		r.isStale = true
	} else if err := r.refreshLevel(); err != nil {
		return err
	}
	r.endStretch(e.date)
	r.balance, _ = r.add(r.balance, e.value.Neg()) // less than it was, so it fits
	r.addRow(0, e.date, e.value, r.zero(), e.value)
	return nil
}

func (r *repayment) errAboveBalance(e event) error {
	return codec.Invalid("Prepayments[%d]: its Amount of %v is above the balance of %v on %v",
		e.index, r.amount(e.value), r.amount(r.balance), e.date)
}

// payInstallment adds the row of the next installment, unless prepayments have left nothing to pay.
func (r *repayment) payInstallment() error {
	day := r.due(r.next).date
	interest, err := r.interestUntil(day)
	if err != nil || r.balance.IsZero() && interest.IsZero() {
		return inField("the interest", err)
	}
	repaid, err := r.principalPart(interest)
	if err != nil {
		return err
	}
	paid, errPaid := r.add(repaid, interest)
	balance, errBalance := r.add(r.balance, repaid.Neg())
	if errPaid != nil || errBalance != nil {
		return cmp.Or(inField("the payment", errPaid), inField("the balance", errBalance))
	}
	r.balance, r.since, r.earlier = balance, day, bigmath.Wide{}
	r.addRow(r.next, day, paid, interest, repaid)
	return nil
}

// principalPart returns what the next installment repays, which is at most the balance.
func (r *repayment) principalPart(interest dec128.Decimal) (part dec128.Decimal, err error) {
	switch {
	case r.next <= r.InterestOnly:
		return r.zero(), nil
	case r.next == r.Periods || r.balance.IsZero():
		return r.balance, nil
	}
	if err := r.refreshLevel(); err != nil {
		return dec128.Zero, err
	}
	if r.EqualPrincipal { // rounding each up gives the parts of Split, and neither step can fail
		part, _ = r.level.DivRound(dec128.FromInt64(int64(r.Periods-r.next+1)), r.digits(), dec128.ToPositiveInf)
		r.level, _ = r.level.Sub(part)
	} else {
		part, err = r.add(r.level, interest.Neg()) // what overflows is above any balance
	}
	if err != nil || part.Cmp(r.balance) > 0 {
		return r.balance, nil
	}
	return part, nil
}

// partsUntil returns the length of this stretch up to a date.
func (r *repayment) partsUntil(day date) int64 {
	if next := r.due(r.next); day == next.date && r.since == r.due(r.next-1).date {
		return next.parts
	}
	return r.DayCount.parts(r.since, day)
}

// accrued returns the interest from the last installment to a date, times the parts of a year.
func (r *repayment) accrued(day date) bigmath.Wide {
	return *bigmath.Of(r.balance).Mul(bigmath.Of(r.nominal)).Mul(bigmath.Int(r.partsUntil(day))).Add(&r.earlier)
}

func (r *repayment) endStretch(day date) { r.earlier, r.since = r.accrued(day), day }

// interestUntil returns the interest from the last installment to a date, rounded once.
//
// The fast path is for one stretch. Two million years have fewer than 2^38 parts, so their product with a rate of 58
// bits is exact.
func (r *repayment) interestUntil(day date) (dec128.Decimal, error) {
	if r.earlier.Sign() == 0 && r.nominal.Coefficient().Len() <= 58 {
		timesParts, _ := r.nominal.Mul(dec128.FromInt64(r.partsUntil(day)))
		return r.balance.MulDivRound(timesParts, dec128.FromInt64(r.partsOfYear), r.digits(), r.Mode)
	}
	accrued := r.accrued(day)
	return bigmath.QuotientAt(&accrued, bigmath.Int(r.partsOfYear), r.digits(), r.Mode)
}

// add returns a sum at the currency's digits. One that fits only with fewer places is an overflow.
func (r *repayment) add(a, b dec128.Decimal) (dec128.Decimal, error) {
	sum, err := a.Add(b)
	if err != nil || sum.Scale() == r.digits() {
		return sum, err
	}
	return sum.Rescale(r.digits(), dec128.Exact)
}

func (r *repayment) zero() dec128.Decimal { return dec128.MustNew(0, r.digits()) }

func (r *repayment) addRow(number int, day date, paid, interest, repaid dec128.Decimal) {
	r.rows = r.rows[:len(r.rows)+1]
	row := &r.rows[len(r.rows)-1]
	row.Number, row.Payment, row.Interest = number, r.amount(paid), r.amount(interest)
	row.Principal, row.Balance = r.amount(repaid), r.amount(r.balance)
	if r.dues != nil {
		row.Date = day.midnight()
	}
}
