package finance

import (
	"cmp"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance/internal/cashflow"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
)

// An Annuity is a sum now, an equal payment in each period, and a sum at the end, which together are worth zero at
// the rate. Money received is positive, so a borrower's Present is positive and Payment is negative.
//
// Each method ignores the field that it solves for.
type Annuity struct {
	Rate                     Rate
	Periods                  int
	Present, Payment, Future dec128.Decimal
	Due                      bool // payments open their periods, as rent does, instead of closing them
}

// PMT returns the payment of each period. It needs at least one period.
func (a Annuity) PMT() (dec128.Decimal, error) { return a.solve(bigmath.Full, forPayment, 0) }

// PV returns the present value.
func (a Annuity) PV() (dec128.Decimal, error) { return a.solve(bigmath.Full, forPresent, 0) }

// FV returns the future value.
func (a Annuity) FV() (dec128.Decimal, error) { return a.solve(bigmath.Full, forFuture, 0) }

// IPMT returns the interest in the payment of that period, which is from 1 to Periods. The payment is
// the exact one of [Annuity.PMT]. For amounts that add up to the cent, use [Loan.Schedule].
func (a Annuity) IPMT(period int) (dec128.Decimal, error) {
	if err := a.checkPeriod(period); err != nil || a.Due && period == 1 { // no interest has accrued yet
		return dec128.Zero, err
	}
	return a.solve(bigmath.Full, forInterest, period-1)
}

// PPMT returns the rest of the payment of that period, which repays principal. See [Annuity.IPMT].
func (a Annuity) PPMT(period int) (dec128.Decimal, error) {
	if err := a.checkPeriod(period); err != nil {
		return dec128.Zero, err
	}
	if a.Due && period == 1 {
		return a.PMT()
	}
	return a.solve(bigmath.Full, forPrincipal, period-1)
}

func (a Annuity) checkPeriod(period int) error {
	if err := cmp.Or(a.Rate.check(), checkCount("Periods", a.Periods, 1, maxPeriods)); err != nil {
		return err
	}
	return checkCount("the period", period, 1, a.Periods)
}

// NPER returns the number of periods, which need not be whole. As in a spreadsheet, it is negative if the
// amounts balance only in the past. It returns [dec128.ErrInvalid] if no number will do, or every number
// does, as for a payment that only covers a loan's interest.
func (a Annuity) NPER() (dec128.Decimal, error) {
	if err := a.Rate.check(); err != nil {
		return dec128.Zero, err
	}
	if a.Rate.Nominal.IsZero() && !a.Payment.IsZero() {
		return bigmath.TrimZeros(bigmath.Full.Quotient(bigmath.Of(a.Present).Add(bigmath.Of(a.Future)), bigmath.Of(a.Payment.Neg())))
	}
	// What a period adds to the balance grows with the rate. So the periods are the logarithm of the ratio of that
	// change at the end to the one at the start.
	rate, growth, payment := a.Rate.fraction(), a.Rate.growth(), a.Payment.Rat()
	if a.Due {
		payment.Mul(payment, growth)
	}
	change := func(balance dec128.Decimal) *big.Rat {
		interest := balance.Rat()
		return interest.Add(interest.Mul(interest, rate), payment)
	}
	first, last := change(a.Present), change(a.Future.Neg())
	if first.Sign()*last.Sign() <= 0 {
		return dec128.Zero, codec.Invalid("no single number of payments of %v settles a present value of %v and a future value of %v",
			a.Payment, a.Present, a.Future)
	}
	return bigmath.TrimZeros(bigmath.Full.Log(last.Quo(last, first), growth))
}

// RATE returns the rate of one period, by the rules of [IRR]. It takes at most 40,000 periods.
func (a Annuity) RATE() (dec128.Decimal, error) {
	if err := checkCount("Periods", a.Periods, 1, maxPayments); err != nil {
		return dec128.Zero, err
	}
	const inputs = 3 // so that the periods buy no more work
	return cashflow.New(a.Periods+2, func(i int) cashflow.Flow {
		switch {
		case i == 0:
			return cashflow.Flow{Amount: a.Present, Weight: 1}
		case i > a.Periods:
			return cashflow.Flow{Amount: a.Future, Weight: 1, Time: a.Periods}
		case a.Due:
			return cashflow.Flow{Amount: a.Payment, Weight: 1, Time: i - 1}
		}
		return cashflow.Flow{Amount: a.Payment, Weight: 1, Time: i}
	}).Yield(perPeriod, inputs)
}
