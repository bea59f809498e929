package cashflow

import (
	"errors"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/polynomial"
)

// Finding a yield
//
// A gain is a discount x between 0 and 1 at which the series is zero. A loss is a growth x between 0 and 1 at which
// the backward series is. So there are two searches of one kind, each for the root that is nearest to 1, and
// the nearer of their roots is the rate with the least |ln(1 + rate)|. A search has three stages:
//
//  1. Isolate the root between two points, with no root between those and 1. Counting signs does that for most
//     series, and else the search walks down from 1. See isolate.go.
//  2. Narrow those points by Newton's method. See narrow.go.
//  3. Round the rates of both points, until they are the same.
//
// Floats choose the points. The sign at each is certain, so the root never escapes from between them.

// The reasons why a series has no yield.
var (
	errAllZero  = errors.New("the flows are worth zero at every rate")
	errOneSign  = errors.New("the flows need both a positive and a negative amount, at different times")
	errNoChange = errors.New("the value of the flows has the same sign at every rate")
)

// yieldTarget is how a yield is rounded.
var yieldTarget = bigmath.Target{Places: 20, Rule: fit.HalfEven}

// touchingBits is where a search stops telling roots apart: those that agree in so many bits count as one.
const touchingBits = 128

// A search looks for the root of a series that is nearest below 1.
type search struct {
	sampler
	period int // the units of time that a rate is for
	stage  stage
	near   sample // from there to 1, the series has one sign
	far    sample // once the root is isolated, it is between the two

	order    int     // while walking: that of the Taylor series
	crawling bool    // while walking: the last step was the shortest that there is
	lastStep float64 // while narrowing: the size of the last step, if that was one of Newton's
}

type stage int

const (
	walking stage = iota
	isolated
	rootless
)

// Yield returns the rate at which s is worth zero, for a period of so many units of time. Of several
// it returns that with the least |ln(1 + rate)|, and the gain if a loss is as near.
func (s Series) Yield(period int) (dec128.Decimal, error) {
	_, total := estimateSum(s.amounts)
	switch {
	case len(s.terms) == 0:
		return dec128.Zero, errAllZero
	case total == 0:
		return dec128.Zero, nil
	case !s.hasBothSigns():
		return dec128.Zero, errOneSign
	}
	found := nearer(newSearch(s, period), newSearch(s.reversed(), period))
	if found.stage == rootless {
		return dec128.Zero, errNoChange
	}
	return found.rate()
}

func (s Series) hasBothSigns() bool {
	for i := range s.terms {
		if s.terms[i].sign != s.terms[0].sign {
			return true
		}
	}
	return false
}

// nearer advances both searches, always the one that is nearer to 1, until one has a root that the other has passed.
func nearer(gain, loss *search) *search {
	for {
		first, second := gain, loss
		if gain.stage == rootless || loss.stage != rootless && loss.near.point.Cmp(gain.near.point) > 0 {
			first, second = loss, gain
		}
		switch {
		case first.stage == rootless:
			return first
		case first.stage == isolated && (second.stage == rootless || first.far.point.Cmp(second.near.point) >= 0):
			return first
		case !first.isWithin(touchingBits):
			first.advance()
		case !second.isWithin(touchingBits):
			second.advance()
		default:
			return gain
		}
	}
}

func (s *search) advance() {
	if s.stage == walking {
		s.walk()
	} else {
		s.narrow()
	}
}

// isWithin reports whether the root is isolated between points that agree in so many bits.
func (s *search) isWithin(bits int) bool {
	return s.stage == isolated && new(big.Int).Sub(s.near.point, s.far.point).BitLen() < s.far.point.BitLen()-bits
}

// rate returns the rate of the isolated root, rounded.
func (s *search) rate() (dec128.Decimal, error) {
	// With fewer bits than these, the ends of a day's root seldom round to the same 20 places of a year's rate.
	const enoughBits = 76
	narrower := func() (low, high *big.Float) {
		for s.narrow(); !s.isWithin(enoughBits); {
			s.narrow()
		}
		lower, upper := s.near, s.far
		if s.backward {
			lower, upper = upper, lower
		}
		low, _ = polynomial.RateAround(s.growth(lower.point))
		_, high = polynomial.RateAround(s.growth(upper.point))
		return low, high
	}
	return yieldTarget.Enclosed(narrower, func(rate *big.Rat) int {
		// The root is farther from 0 than a rate at which the series has not yet changed its sign.
		return s.signAt(rate) * s.near.sign() * rate.Sign()
	})
}

// growth returns 1 + the rate of a point. A rate below 2^97 needs 194 bits to be within a mark of Enclosed.
func (s *search) growth(point *big.Int) *big.Float {
	const bits = 256
	growth := polynomial.Power(pointAsFloat(point, bits), s.period)
	if s.backward {
		return growth
	}
	return polynomial.NewFloat(bits).Quo(big.NewFloat(1), growth)
}

// signAt returns the exact sign of the series at a rate above -1.
func (s *search) signAt(rate *big.Rat) int {
	x := new(big.Rat).Add(rate, big.NewRat(1, 1))
	if !s.backward {
		x.Inv(x)
	}
	return s.polynomial().Sign(polynomial.AtRoot(x, s.period))
}
