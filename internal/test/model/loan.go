package model

import (
	"math/big"
	"time"
)

// A Loan has valid terms. Its amounts are whole numbers of minor units, and its dates are midnights of UTC. It is
// followed day by day, and each level payment is found by trying two.
type Loan struct {
	Principal, Payment, Balloon    *big.Rat // a Payment of zero is none
	Nominal                        *big.Rat
	PerYear, Periods, InterestOnly int
	Mode                           Mode
	EqualPrincipal                 bool
	Start, FirstPayment            time.Time // without a Start, a day stands for a period
	DayCount                       int
	RateChanges, Prepayments       []Event
}

// An Event is a rate or an amount on a date.
type Event struct {
	Date   time.Time
	Value  *big.Rat
	Recast bool
}

// A Row is one of a schedule.
type Row struct {
	Number  int
	Date    time.Time
	Amounts [4]*big.Rat // the payment, the interest, the principal and the balance
}

// Due returns the date of an installment.
func (l Loan) Due(n int) time.Time {
	from := l.Start
	if !l.FirstPayment.IsZero() {
		from, n = l.FirstPayment, n-1
	}
	switch {
	case l.Start.IsZero():
		return from.AddDate(0, 0, n)
	case l.PerYear > 12:
		return from.AddDate(0, 0, n*364/l.PerYear)
	}
	return OnDay(from, n*12/l.PerYear, from.Day())
}

// A debt is the state of a loan.
type debt struct {
	Loan
	next                   int
	balance, rate, accrued *big.Rat
	since, maturity        time.Time
}

func (d debt) interestUntil(day time.Time) *big.Rat {
	years := big.NewRat(int64(daysBetween(d.since, day)), int64(d.PerYear))
	if !d.Start.IsZero() {
		_, years = DayCount(d.DayCount, d.since, day, d.maturity)
	}
	return add(d.accrued, mul(mul(d.balance, d.rate), years))
}

// left returns what equal payments leave at the end, if no interest is rounded.
func (d debt) left(payment *big.Rat) *big.Rat {
	for ; d.next <= d.Periods; d.next++ {
		if d.next > d.InterestOnly {
			d.balance = sub(add(d.balance, d.interestUntil(d.Due(d.next))), payment)
		}
		d.accrued, d.since = whole(0), d.Due(d.next)
	}
	return d.balance
}

// level returns the level payment, or what equal parts have to repay.
func (d debt) level() *big.Rat {
	if d.EqualPrincipal {
		return sub(d.balance, d.Balloon)
	}
	unpaid := d.left(whole(0))
	payment := quo(sub(unpaid, d.Balloon), sub(unpaid, d.left(whole(1))))
	return mul(d.round(abs(payment)), whole(payment.Sign()))
}

func (l Loan) round(x *big.Rat) *big.Rat { return new(big.Rat).SetInt(Integer(x, l.Mode)) }

// Schedule returns the rows, and the payoff on a day. It returns ErrInvalid for a prepayment above the balance, and
// for a balloon that cannot be reached.
func (l Loan) Schedule(payoffOn time.Time) (rows []Row, payoff *big.Rat, err error) {
	d := debt{Loan: l, next: 1, balance: l.Principal, rate: l.Nominal, accrued: whole(0), since: l.Start, maturity: l.Due(l.Periods)}
	level, isOpen := l.Payment, true
	if level.Sign() == 0 {
		level = d.level()
	}
	isUnreachable := func() bool { return level.Sign() < 0 && d.next < l.Periods }
	pay := func(number int, day time.Time, interest, repaid *big.Rat) {
		d.balance = sub(d.balance, repaid)
		rows = append(rows, Row{number, day, [4]*big.Rat{add(interest, repaid), interest, repaid, d.balance}})
	}
	payoff = whole(0)
	for day, due := l.Start, l.Due(1); !day.After(d.maturity); day = day.AddDate(0, 0, 1) {
		if isOpen && day.Equal(due) {
			interest, repaid := l.round(d.interestUntil(day)), whole(0)
			switch {
			case d.next == l.Periods || d.balance.Sign() == 0:
				repaid = d.balance
			case d.next <= l.InterestOnly:
			case isUnreachable():
				return nil, nil, ErrInvalid
			case l.EqualPrincipal:
				repaid = new(big.Rat).SetInt(Integer(quo(level, whole(l.Periods-d.next+1)), Ceiling))
				level = sub(level, repaid)
			default:
				repaid = sub(level, interest)
			}
			if repaid.Cmp(d.balance) > 0 {
				repaid = d.balance
			}
			if d.balance.Sign() != 0 || interest.Sign() != 0 {
				pay(d.next, day, interest, repaid)
			}
			d.next, d.accrued, d.since, due, isOpen = d.next+1, whole(0), day, l.Due(d.next+1), d.balance.Sign() != 0
		}
		for _, change := range l.RateChanges {
			if isOpen && change.Date.Equal(day) {
				if change.Value.Cmp(d.rate) != 0 {
					d.accrued, d.since, d.rate = d.interestUntil(day), day, change.Value
				}
				if !l.EqualPrincipal {
					level = d.level()
				}
			}
		}
		for _, prepayment := range l.Prepayments {
			if !prepayment.Date.Equal(day) {
				continue
			}
			if prepayment.Value.Cmp(d.balance) > 0 || !prepayment.Recast && isUnreachable() {
				return nil, nil, ErrInvalid
			}
			d.accrued, d.since = d.interestUntil(day), day
			if pay(0, day, whole(0), prepayment.Value); prepayment.Recast {
				level = d.level()
			}
		}
		if isOpen && day.Equal(payoffOn) {
			payoff = add(d.balance, l.round(d.interestUntil(day)))
		}
	}
	if l.Balloon.Sign() > 0 && len(l.Prepayments) == 0 && len(rows) < l.Periods {
		return nil, nil, ErrInvalid
	}
	return rows, payoff, nil
}
