package finance

import (
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// A Loan is repaid in installments, one at the end of each period. Its amounts are positive. It needs a Principal,
// a Rate with its PerYear, and Periods. Without a Start, its periods are all equal.
//
// With a Start, each installment has a due date. Those are whole periods from FirstPayment, or else from Start, and
// each is counted from there as [AddMonths] counts. A period is 12 / PerYear months, or 1, 2 or 4 weeks for a PerYear
// of 52, 26 or 13.
type Loan struct {
	Principal      money.Amount
	Rate           Rate
	Periods        int
	Mode           dec128.RoundingMode // rounds the payment and each interest to the currency's digits
	Payment        money.Amount        // the lender's own figure for the level payment, until that is worked out again
	EqualPrincipal bool                // repay equal parts of the principal, instead of making equal payments
	InterestOnly   int                 // how many of the first installments repay nothing
	Balloon        money.Amount        // what the last installment repays beyond the level payment or the equal part

	Start        time.Time    // when the money is lent; the fields below need it
	FirstPayment time.Time    // by default, one period after Start
	DayCount     DayCount     // by default, Actual365
	RateChanges  []RateChange // in the order of their dates
	Prepayments  []Prepayment // in the order of their dates
}

// A RateChange sets a loan's nominal rate from its Date on. The level payment is worked out again for the installments
// after that date, up to the end of the agreed term, and knows nothing of later changes.
type RateChange struct {
	Date    time.Time
	Nominal dec128.Decimal
}

// A Prepayment repays principal on its Date, after any installment and any RateChange of that day. The interest up to
// then is due with the next installment. The loan ends sooner, unless Recast is set.
type Prepayment struct {
	Date   time.Time
	Amount money.Amount
	Recast bool // lower the payments, and keep the term
}

// An Installment is one row of a schedule. Its Payment is exactly its Interest plus its Principal.
type Installment struct {
	Number                                int // from 1, and 0 for a Prepayment
	Payment, Interest, Principal, Balance money.Amount
	Date                                  time.Time // midnight in UTC, or the zero Time for a loan without a Start
}

// Schedule returns the installments and the prepayments, whose principal parts add up to the loan exactly.
//
// An installment's interest is the sum of balance × rate × the exact fraction of a year, over each stretch in which
// both stay the same. It is rounded once. The level payment is the one that would leave just the Balloon if no
// interest were rounded, itself rounded once. Where a long period's interest exceeds it, the principal part is
// negative, and the balance grows. With EqualPrincipal, the principal parts are those of [money.Amount.Split].
//
// The last installment settles the balance, so it takes up what rounding left over, or what a small Payment leaves.
// There are fewer than Periods only if the loan is paid off sooner.
//
// Bad terms are [dec128.ErrInvalid], with the name of the field. Two currencies are [money.ErrMismatch], and an
// amount that cannot be rounded has the errors of [money.Amount.Round].
func (l Loan) Schedule() ([]Installment, error) {
	var r repayment
	if err := r.agree(l); err != nil {
		return nil, err
	}
	if err := r.run(); err != nil {
		return nil, err
	}
	return r.rows, nil
}

// Payoff returns what settles the loan on a date: the balance after all rows of the schedule up to and on that date,
// and the interest since the last installment, rounded once. It has the errors of [Loan.Schedule], and needs a Start
// that is not after the date.
func (l Loan) Payoff(on time.Time) (money.Amount, error) {
	if l.Start.IsZero() {
		return money.Amount{}, codec.Invalid("a payoff needs a loan with a Start")
	}
	var r repayment
	if err := r.agree(l); err != nil {
		return money.Amount{}, err
	}
	day, err := r.dateFromStart(on, "the date of the payoff")
	if err != nil {
		return money.Amount{}, err
	}
	r.events = append(r.events, event{date: day, kind: quotingPayoff})
	if err := r.run(); err != nil {
		return money.Amount{}, err
	}
	return r.amount(r.payoff), nil
}

// Credit returns the loan as its APR sees it. The fees are paid at the start, so they come off the amount financed. The
// caller decides which fees count, and the zero Amount is none.
//
// The loan needs a Start. It can have no Prepayments, since an APR is that of the payments that were agreed.
func (l Loan) Credit(fees money.Amount) (Credit, error) {
	switch {
	case l.Start.IsZero():
		return Credit{}, codec.Invalid("an APR needs a loan with a Start")
	case len(l.Prepayments) > 0:
		return Credit{}, codec.Invalid("an APR is that of the agreed payments, so leave out the Prepayments")
	}
	rows, err := l.Schedule()
	if err != nil {
		return Credit{}, err
	}
	charged, err := l.minorUnits(fees)
	if err != nil {
		return Credit{}, inField("the fees", err)
	}
	principal, _ := l.minorUnits(l.Principal) // which the schedule has checked
	financed, _ := principal.Sub(charged)     // which cannot overflow, as neither is negative
	if !financed.IsPositive() {
		return Credit{}, codec.Invalid("the fees of %v leave nothing of the Principal of %v", fees, l.Principal)
	}
	c := Credit{Start: l.Start, Financed: financed, FirstPayment: rows[0].Date, PerYear: l.Rate.PerYear}
	if p, _ := periodOf(c.PerYear); p.months > 0 && l.FirstPayment.IsZero() && c.FirstPayment.Day() != l.Start.Day() {
		c.DueDay = l.Start.Day()
	}
	c.Payments = make([]dec128.Decimal, len(rows))
	for i, row := range rows {
		c.Payments[i] = row.Payment.Decimal()
	}
	return c, nil
}
