package cashflow

import "math"

// narrow moves one of the two points around the root closer to it.
//
// It takes Newton's step from the point where that is shorter. If the step leaves the interval, or follows one that
// was not twice as long, it halves the interval instead. So it cannot take long, whatever the series.
func (s *search) narrow() {
	from, step := s.near, s.near.newtonStep()
	if other := s.far.newtonStep(); math.Abs(other) < math.Abs(step) {
		from, step = s.far, other
	}
	point := moved(from.point, math.Expm1(from.overshoot(step)))
	converges := s.lastStep == 0 || math.Abs(step) <= s.lastStep/2
	if s.lastStep = math.Abs(step); !converges || point.Cmp(s.far.point) <= 0 || point.Cmp(s.near.point) >= 0 {
		point, s.lastStep = odd(point.Rsh(point.Add(s.near.point, s.far.point), 1)), 0
	}
	if next := s.sample(point, 2); next.sign() == s.near.sign() {
		s.near = next
	} else {
		s.far = next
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
