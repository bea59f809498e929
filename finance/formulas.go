package finance

import (
	"cmp"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance/internal/polynomial"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/estimate"
)

// The formulas of an annuity
//
// With the rate r, the growth x = 1 + r and n periods, an annuity is worth zero if
//
//	present × x^n + payment × timing × (x^n - 1) / r + future = 0
//
// where the timing is x for payments that are due, and else 1. Each formula is that, solved for something, as one
// quotient. It is written once and worked out in two kinds of number. The fast path estimates it in 128 bits. If
// that leaves the last digit in doubt, the general path builds it as exact polynomials in x.

// An unknown is what a formula is solved for. Those from forPayment on need at least one period.
type unknown int

const (
	forPresent unknown = iota
	forFuture
	forGain // what Present earns in all the periods
	forPayment
	forInterest  // in the payment that follows the elapsed periods
	forPrincipal // in that payment
)

// A number is a kind that the formulas can be worked out in.
type number[T any] interface {
	Add(T) T
	Sub(T) T
	Mul(T) T
	Neg() T
}

// symbols are what the formulas are written in.
type symbols[T number[T]] struct {
	present, payment, future T
	one, rate, timing        T
	whole, elapsed           span[T]
}

// A span is a number of periods n, as the formulas need it.
type span[T number[T]] struct {
	growth T // x^n
	gain   T // x^n - 1
}

// formula returns the unknown as a quotient.
func formula[T number[T]](u unknown, s *symbols[T]) (above, below T) {
	payments := s.timing.Mul(s.whole.gain)
	switch u {
	case forPresent:
		return s.future.Mul(s.rate).Add(s.payment.Mul(payments)).Neg(), s.whole.growth.Mul(s.rate)
	case forFuture:
		return s.present.Mul(s.whole.growth).Mul(s.rate).Add(s.payment.Mul(payments)).Neg(), s.rate
	case forGain:
		return s.present.Mul(s.whole.gain), s.one
	case forPayment:
		return s.present.Mul(s.whole.growth).Add(s.future).Mul(s.rate).Neg(), payments
	case forInterest:
		return s.present.Add(s.future).Mul(s.elapsed.gain).Sub(s.present.Mul(s.whole.gain)).Mul(s.rate), payments
	}
	return s.present.Add(s.future).Mul(s.elapsed.growth).Mul(s.rate).Neg(), payments
}

// solve returns the unknown, rounded once and without trailing zeros. Only the parts of a payment use the elapsed periods.
func (a Annuity) solve(t bigmath.Target, u unknown, elapsed int) (dec128.Decimal, error) {
	fewest := 0
	if u >= forPayment {
		fewest = 1
	}
	if err := cmp.Or(a.Rate.check(), checkCount("Periods", a.Periods, fewest, maxPeriods)); err != nil {
		return dec128.Zero, err
	}
	if a.Rate.Nominal.IsZero() {
		return bigmath.TrimZeros(a.solveWithoutInterest(t, u))
	}
	if d, ok := t.Estimated(a.estimate(u, elapsed)); ok {
		return d.Normalize(), nil
	}
	return bigmath.TrimZeros(a.solveExactly(t, u, elapsed))
}

// solveWithoutInterest is for a rate of zero, where the formulas would be 0 / 0.
func (a Annuity) solveWithoutInterest(t bigmath.Target, u unknown) (dec128.Decimal, error) {
	present, future, periods := bigmath.Of(a.Present), bigmath.Of(a.Future), bigmath.Int(int64(a.Periods))
	switch payments := bigmath.Of(a.Payment).Mul(periods); u {
	case forPresent:
		return t.Quotient(future.Add(payments), bigmath.Int(-1))
	case forFuture:
		return t.Quotient(present.Add(payments), bigmath.Int(-1))
	case forGain, forInterest:
		return dec128.Zero, nil
	}
	return t.Quotient(present.Add(future), bigmath.Int(-int64(a.Periods)))
}

// estimate is the fast path of solve.
func (a Annuity) estimate(u unknown, elapsed int) estimate.Signed {
	rate, growth := a.Rate.estimate()
	one := estimate.Int(1)
	spanOf := func(periods int) span[estimate.Signed] {
		if periods == 0 {
			return span[estimate.Signed]{growth: one.WithSign(1)}
		}
		power := growth.PowInt(periods)
		return span[estimate.Signed]{power.WithSign(1), power.Sub(one)}
	}
	s := symbols[estimate.Signed]{
		present: bigmath.Estimate(a.Present), payment: bigmath.Estimate(a.Payment), future: bigmath.Estimate(a.Future),
		one: one.WithSign(1), rate: rate, timing: one.WithSign(1), whole: spanOf(a.Periods), elapsed: spanOf(elapsed),
	}
	if a.Due {
		s.timing = growth.WithSign(1)
	}
	above, below := formula(u, &s)
	return above.Div(below)
}

// solveExactly is the general path of solve. Amounts are whole numbers of 10^-28 in it.
func (a Annuity) solveExactly(t bigmath.Target, u unknown, elapsed int) (_ dec128.Decimal, err error) {
	budget := polynomial.NewBudget(0)
	defer polynomial.Recover(&err)
	amount := func(d dec128.Decimal) polynomial.Polynomial {
		return polynomial.Monomial(bigmath.Of(d).UnitsAt(dec128.MaxScale), 0)
	}
	spanOf := func(periods int) span[polynomial.Polynomial] {
		return span[polynomial.Polynomial]{power(periods), power(periods).Sub(power(0))}
	}
	s := symbols[polynomial.Polynomial]{
		present: amount(a.Present), payment: amount(a.Payment), future: amount(a.Future),
		one: power(0), rate: spanOf(1).gain, timing: power(0), whole: spanOf(a.Periods), elapsed: spanOf(elapsed),
	}
	if a.Due {
		s.timing = power(1)
	}
	above, below := formula(u, &s)
	return polynomial.Quotient(t, above, below.Mul(amount(dec128.One)), polynomial.At(a.Rate.growth()), &budget)
}
