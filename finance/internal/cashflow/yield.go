package cashflow

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance/internal/polynomial"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/fit"
)

// Finding a yield
//
// A gain is a discount x between 0 and 1 at which the series is zero. A loss is a growth x between 0 and 1 at which
// the backward series is. So there are two searches of one kind, each of which finds its roots from 1 down, and
// so its rates from zero outward. A search has three stages:
//
//  1. Isolate a root between two points. Counting signs does that for most series, and else the search walks down
//     from 1. See isolate.go.
//  2. Narrow those points by Newton's method. See narrow.go.
//  3. Round the rates of both points, until they are the same.
//
// Floats choose the points. The sign at each is certain, so the root never escapes from between them.

// ErrNoRate is the error of that name in package finance.
var ErrNoRate = codec.Invalid("no rate of return")

// The reasons why a series has no yield.
var (
	errAllZero  = fmt.Errorf("%w: the flows are worth zero at every rate", ErrNoRate)
	errOneSign  = fmt.Errorf("%w: the flows need both a positive and a negative amount, at different times", ErrNoRate)
	errNoChange = fmt.Errorf("%w: the value of the flows has the same sign at every rate", ErrNoRate)
)

// yieldTarget is how a yield is rounded.
var yieldTarget = bigmath.Target{Places: 20, Rule: fit.HalfEven}

// A Quote says how a yield is stated: as the rate of a Period of so many units of time, multiplied by Times.
type Quote struct{ Period, Times int }

// Yield returns the rate at which s is worth zero and that agrees with its profit. If the total is zero, so is the
// rate. If the total and the first amount have opposite signs, there is a gain, and it returns the least. Otherwise
// it returns the least loss, or the least gain if there is no loss. The inputs decide how much work it may do.
func (s Series) Yield(q Quote, inputs int) (_ dec128.Decimal, err error) {
	total, err := s.totalSign()
	if err != nil || total == 0 {
		return dec128.Zero, err
	}
	budget := polynomial.NewBudget(inputs)
	defer polynomial.Recover(&err)
	sides := []Series{s.reversed(), s}
	if total != int(s.terms[0].sign) {
		sides = sides[1:]
	}
	for _, side := range sides {
		for root := range (&sampler{Series: side, Quote: q, budget: &budget}).roots(total) {
			return root.rate()
		}
	}
	return dec128.Zero, errNoChange
}

// Yields returns every rate at which s is worth zero, in rising order. Those that round alike are one.
func (s Series) Yields(q Quote) (_ []dec128.Decimal, err error) {
	total, err := s.totalSign()
	if err != nil {
		return nil, err
	}
	budget := polynomial.NewBudget(len(s.terms))
	defer polynomial.Recover(&err)
	var rates []dec128.Decimal
	if total == 0 {
		rates = append(rates, dec128.Zero)
	}
	for _, side := range []Series{s.reversed(), s} {
		for root := range (&sampler{Series: side, Quote: q, budget: &budget}).roots(total) {
			rate, err := root.rate()
			if err != nil {
				return nil, err
			}
			rates = append(rates, rate)
		}
	}
	if rates == nil {
		return nil, errNoChange
	}
	slices.SortFunc(rates, dec128.Decimal.Cmp)
	return slices.CompactFunc(rates, dec128.Decimal.Equal), nil
}

// totalSign returns the sign of the sum of the flows, or the reason why their signs allow no yield.
func (s Series) totalSign() (int, error) {
	if len(s.terms) == 0 {
		return 0, errAllZero
	}
	if !slices.ContainsFunc(s.terms, func(t term) bool { return t.sign != s.terms[0].sign }) {
		return 0, errOneSign
	}
	total := s.sum(s.terms[0].start, s.terms[len(s.terms)-1].end)
	return total.Sign(), nil
}

// growth returns what money grows by in a Period, at a point. A rate below 2^97 needs 194 bits to be within a mark
// of Enclosed.
func (s *sampler) growth(point *big.Int) *big.Float {
	const bits = 256
	growth := polynomial.Power(pointAsFloat(point, bits), s.Period)
	if s.backward {
		return growth
	}
	return polynomial.NewFloat(bits).Quo(big.NewFloat(1), growth)
}

// signAt returns the exact sign of the series at a positive growth, which it changes.
func (s *sampler) signAt(growth *big.Rat) int {
	if !s.backward {
		growth.Inv(growth)
	}
	return s.polynomial().Sign(polynomial.AtRoot(growth, s.Period), s.budget)
}
