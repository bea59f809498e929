package cashflow

import (
	"math"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance/internal/polynomial"
)

// A bracket is two points with one root between them.
type bracket struct {
	*sampler
	near, far sample  // the first is the nearer to 1
	lastStep  float64 // the size of the last step, if that was one of Newton's
}

// rate returns the rate of the root, rounded.
func (b *bracket) rate() (dec128.Decimal, error) {
	// With fewer bits than these, the ends of a day's root seldom round to the same 20 places of a year's rate.
	const enoughBits = 76
	narrower := func() (low, high *big.Float) {
		for b.narrow(); !b.isWithin(enoughBits); {
			b.narrow()
		}
		lower, upper := b.near, b.far
		if b.backward {
			lower, upper = upper, lower
		}
		low, _ = polynomial.RateAround(b.growth(lower.point), b.Times)
		_, high = polynomial.RateAround(b.growth(upper.point), b.Times)
		return low, high
	}
	rate, err := yieldTarget.Enclosed(narrower, func(rate *big.Rat) int {
		// The root is farther from 0 than a rate at which the series has not yet changed its sign.
		return b.signAt(polynomial.Growth(rate, b.Times)) * b.near.sign() * rate.Sign()
	})
	return rate.Normalize(), err
}

// isWithin reports whether the points agree in so many bits.
func (b *bracket) isWithin(bits int) bool {
	return new(big.Int).Sub(b.near.point, b.far.point).BitLen() < b.far.point.BitLen()-bits
}

// narrow moves one of the two points around the root closer to it.
//
// It takes Newton's step from the point where that is shorter. If the step leaves the interval, or follows one that
// was not twice as long, it halves the interval instead. So it cannot take long, whatever the series.
func (b *bracket) narrow() {
	from, step := b.near, b.near.newtonStep()
	if other := b.far.newtonStep(); math.Abs(other) < math.Abs(step) {
		from, step = b.far, other
	}
	point := moved(from.point, math.Expm1(from.overshoot(step)))
	converges := b.lastStep == 0 || math.Abs(step) <= b.lastStep/2
	if b.lastStep = math.Abs(step); !converges || point.Cmp(b.far.point) <= 0 || point.Cmp(b.near.point) >= 0 {
		point, b.lastStep = odd(point.Rsh(point.Add(b.near.point, b.far.point), 1)), 0
	}
	if next := b.sample(point, 2); next.sign() == b.near.sign() {
		b.near = next
	} else {
		b.far = next
	}
}

// newtonStep returns the change of ln x that would make the positive and the negative terms equal, or infinity
// if there is none. The logarithm of their ratio is nearly straight in ln x, even where the series spans many
// orders of magnitude, so the method starts well from anywhere. For two amounts it is exactly straight.
func (s sample) newtonStep() float64 {
	if s.moments == nil {
		return math.Inf(1)
	}
	value, slope := s.moments[0], s.moments[1]
	logRatio := (value.positive - value.negative) * math.Ln2
	if math.Abs(logRatio) < 1 { // the difference of the logarithms has lost the digits that matter
		logRatio = float64(value.sign) * math.Log1p(math.Exp2(value.net-min(value.positive, value.negative)))
	}
	step := logRatio / (math.Exp2(slope.negative-value.negative) - math.Exp2(slope.positive-value.positive))
	if math.IsNaN(step) {
		return math.Inf(1)
	}
	return step
}

// overshoot lengthens a step from s a little, so that it lands just beyond the root and both points close in.
//
// The share of 2^-36 is more than a float's error in the step. It is larger, up to a quarter, if that keeps the
// sign sure without more bits. No step is above 2^4, beyond which Expm1 loses its digits.
func (s sample) overshoot(step float64) float64 {
	value := s.moments[0]
	share := math.Exp2(min(max(value.noise+sureBits+2-value.net, -36), -2))
	return min(max(step*(1+share), -0x1p4), 0x1p4)
}
