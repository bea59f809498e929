package judge

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/money"
)

// Schedule judges the schedule of a loan, and its payoff on a day if it has a start. It reports whether the loan is
// valid. The loan has at most a few hundred periods, one currency with digits, and a mode that rounds. Its dates are
// midnights of UTC in their order, and with dates no rate is below -10%.
func Schedule(t testing.TB, l finance.Loan, payoffOn time.Time) bool {
	currency := l.Principal.Currency()
	amount := func(units *big.Rat) string {
		return model.Value{Units: units.Num(), Scale: currency.Digits()}.String() + " " + currency.String()
	}
	schedule, err := l.Schedule()
	rows, payoff, wantErr := modelSchedule(l, payoffOn)
	if wantErr != nil {
		// Of an invalid argument and an amount that is too large, either may be found first.
		refused := errors.Is(err, dec128.ErrOverflow) || errors.Is(err, dec128.ErrInvalid) && wantErr == model.ErrInvalid
		same(t, refused && schedule == nil, true, fmt.Sprintf("Schedule's error %v is %v", err, wantErr), l)
		return false
	}
	same(t, fmt.Sprint(len(schedule), err), fmt.Sprint(len(rows), nil), "Schedule", l)
	repaid := new(big.Rat)
	for i, row := range schedule {
		want := rows[i]
		if l.Start.IsZero() {
			want.Date = time.Time{}
		}
		same(t, fmt.Sprint(row.Number, row.Date), fmt.Sprint(want.Number, want.Date), "Schedule", l, i)
		for column, got := range []money.Amount{row.Payment, row.Interest, row.Principal, row.Balance} {
			same(t, got.Decimal().String()+" "+got.Currency().String(), amount(want.Amounts[column]), "Schedule", l, i, column)
		}
		repaid.Add(repaid, fraction(row.Principal.Decimal()))
	}
	same(t, repaid.Cmp(fraction(l.Principal.Decimal())), 0, "the principal parts against the loan", l)
	if !l.Start.IsZero() && payoff.Num().BitLen() <= 96 {
		same(t, fmt.Sprint(l.Payoff(payoffOn)), amount(payoff)+" <nil>", "Payoff", l, payoffOn)
	}
	return true
}

func modelSchedule(l finance.Loan, payoffOn time.Time) (rows []model.Row, payoff *big.Rat, err error) {
	rate, valid := periodRate(l.Rate)
	units := func(a money.Amount) *big.Rat {
		v, err := model.Rescale(fraction(a.Decimal()), l.Principal.Currency().Digits(), model.Exact)
		if valid = valid && err == nil && !a.IsNegative(); err != nil {
			return new(big.Rat)
		}
		return new(big.Rat).SetInt(v.Units)
	}
	m := model.Loan{
		Principal: units(l.Principal), Payment: units(l.Payment), Balloon: units(l.Balloon), Nominal: fraction(l.Rate.Nominal),
		PerYear: l.Rate.PerYear, Periods: l.Periods, InterestOnly: l.InterestOnly, Mode: model.Mode(l.Mode),
		EqualPrincipal: l.EqualPrincipal, Start: l.Start, FirstPayment: l.FirstPayment, DayCount: int(l.DayCount),
	}
	if !valid || m.PerYear < 1 || m.InterestOnly >= m.Periods || m.Principal.Sign() == 0 || m.Balloon.Cmp(m.Principal) > 0 {
		return nil, nil, model.ErrInvalid
	}
	for _, change := range l.RateChanges {
		m.RateChanges = append(m.RateChanges, model.Event{Date: change.Date, Value: fraction(change.Nominal)})
	}
	for _, prepayment := range l.Prepayments {
		m.Prepayments = append(m.Prepayments, model.Event{Date: prepayment.Date, Value: units(prepayment.Amount), Recast: prepayment.Recast})
		valid = valid && prepayment.Amount.IsPositive()
	}
	isLate := func(e model.Event) bool { return e.Date.After(m.Due(m.Periods)) }
	if !valid || slices.ContainsFunc(slices.Concat(m.RateChanges, m.Prepayments), isLate) {
		return nil, nil, model.ErrInvalid
	}
	interest := model.Integer(rate.Mul(rate, m.Principal), m.Mode)
	if l.Payment != (money.Amount{}) && (l.EqualPrincipal || m.Payment.Sign() == 0 || m.Payment.Num().Cmp(interest) < 0) {
		return nil, nil, model.ErrInvalid
	}
	rows, payoff, err = m.Schedule(payoffOn)
	for _, row := range rows {
		if slices.ContainsFunc(row.Amounts[:], func(x *big.Rat) bool { return x.Num().BitLen() > 96 }) {
			return nil, nil, model.ErrOverflow
		}
	}
	return rows, payoff, err
}

// Credit judges both rates of a valid credit that has a payment, and whose dates are midnights of UTC.
func Credit(t testing.TB, c finance.Credit) {
	m := model.Credit{
		Start: c.Start, FirstPayment: c.FirstPayment, PerYear: c.PerYear, DueDay: cmp.Or(c.DueDay, c.FirstPayment.Day()),
		Financed: fraction(c.Financed), Payments: fractions(c.Payments),
	}
	judge := func(name string, rate func() (decimal, error), excess func(*big.Rat) *big.Rat, totalLoss int) {
		got, err := rate()
		if errors.Is(err, dec128.ErrOverflow) {
			same(t, excess(fraction(dec128.MaxValue)).Sign(), 1, "the excess at the largest "+name, c)
			return
		}
		if errors.Is(err, finance.ErrNoRate) {
			same(t, excess(big.NewRat(int64(totalLoss)*1e15+1, 1e15)).Sign(), -1, "the excess at the least "+name, c)
			return
		}
		same(t, err, nil, name, c)
		isRoot(t, got, func(rate *big.Rat) int {
			if rate.Cmp(big.NewRat(int64(totalLoss), 1)) <= 0 {
				return 1
			}
			return excess(rate).Sign()
		}, name, c)
	}
	if len(c.Payments) > 1 {
		judge("APR", c.APR, m.ExcessAtAPR, -c.PerYear)
	} else {
		judge("APR", c.APR, m.ExcessAtAPR, -1)
	}
	if c.PerYear != 24 {
		judge("APRC", c.APRC, m.ExcessAtAPRC, -1)
	}
}

// An Accrual follows one of package finance, in dinars, which have three digits.
type Accrual struct {
	got  finance.Accrual
	want big.Rat
}

// Add judges an addition between two midnights of UTC.
func (a *Accrual) Add(t testing.TB, c finance.DayCount, balance, yearly decimal, from, to time.Time) {
	_, sum := model.DayCount(int(c), from, to, time.Time{})
	sum.Add(&a.want, sum.Mul(sum, new(big.Rat).Mul(fraction(balance), fraction(yearly))))
	before := a.got
	err := a.got.Add(c, money.New(balance, money.MustParseCurrency("KWD")), yearly, from, to)
	if _, errWant := model.Rescale(new(big.Rat).Abs(sum), 3, model.Ceiling); errWant != nil {
		same(t, errors.Is(err, dec128.ErrOverflow) && a.got == before, true, "Add overflows", before, c, balance, yearly, from, to)
		return
	}
	a.want.Set(sum)
	same(t, fmt.Sprint(a.got, err), sum.RatString()+" KWD <nil>", "Add", before, c, balance, yearly, from, to)
	var read finance.Accrual
	err = read.UnmarshalText([]byte(a.got.String()))
	same(t, err == nil && read == a.got, true, "the text reads back", a.got)
}

// Post judges a posting, if there has been an addition.
func (a *Accrual) Post(t testing.TB, mode dec128.RoundingMode) {
	if a.got.IsZero() {
		return
	}
	before := a.got
	got, err := a.got.Post(mode)
	want, errWant := model.Rescale(&a.want, 3, model.Mode(mode))
	same(t, text(got.Decimal(), err), model.Text(want, errWant), "Post", before, mode)
	if errWant == nil {
		a.want.Sub(&a.want, want.Rat())
	}
	same(t, a.got.String(), a.want.RatString()+" KWD", "what Post leaves", before, mode)
}
