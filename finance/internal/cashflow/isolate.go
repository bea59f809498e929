package cashflow

import (
	"iter"
	"math"

	"github.com/decimal/decimal/finance/internal/polynomial"
	"github.com/decimal/decimal/internal/exact"
)

// roots isolates each root between 1 and 0, in that order. It takes the sign of the total.
//
// By Laguerre's rule of signs, the series has no more roots there than its running total has changes of sign. One
// change means one root, since the series goes from its first amount at 0 to its total at 1. Other series need a walk.
func (s *sampler) roots(total int) iter.Seq[*bracket] {
	return func(yield func(*bracket) bool) {
		const (
			belowAnyRoot = 94 + 125 // the first amount is at least 2^-94, and all the others together are below 2^125
			asGoodAsOne  = 80       // within 2^-80 of 1, even a day's root is a yearly rate that rounds to zero
		)
		changes, start := s.signChanges(), pointAt(0)
		switch {
		case changes == 0:
			return
		case total == 0:
			start = odd(start.Sub(start, pointAt(asGoodAsOne)))
		case changes == 1:
			yield(&bracket{sampler: s, near: s.sample(start, 2), far: sample{point: odd(pointAt(belowAnyRoot))}})
			return
		}
		w := walk{sampler: s, order: 4}
		for w.near = s.roughSample(start, w.order+1); !w.firstOutweighsOpposite(); {
			if found := w.step(); found != nil && !yield(found) {
				return
			}
		}
	}
}

// signChanges counts the changes of sign of the running total, up to 2. It also returns 2 if a total is too wide.
func (s Series) signChanges() (changes int) {
	var total exact.Dec176
	first, _ := s.term(0)
	negative := first.sign < 0
	for i := 0; i < len(s.terms) && changes < 2; i++ {
		t, _ := s.term(i)
		for index := t.start; index < t.end; index++ {
			total = total.Add(s.exactly(index))
		}
		if total.TooWide() {
			return 2
		}
		if total.Negative() != negative && !total.Magnitude().IsZero() {
			changes, negative = changes+1, !negative
		}
	}
	return changes
}

// A walk goes from 1 toward 0, in steps that are too short to pass two roots.
type walk struct {
	*sampler
	near     sample
	order    int  // of the Taylor series
	crawling bool // the last step was the shortest that there is
}

// touchingBits is where a walk stops telling roots apart: those that agree in so many bits count as one.
const touchingBits = 128

// step returns the root that it has passed, or nil. If the sign changes, that is exactly one. Where the series only
// touches zero, the steps would shrink for ever, so there is a shortest one.
func (w *walk) step() *bracket {
	from, length := w.near, w.stepLength()
	arrives := length <= -touchingBits && !w.crawling
	w.crawling = length <= -touchingBits
	w.near = w.roughSample(moved(from.point, -math.Exp2(max(length, -touchingBits))), w.order+1)
	if w.near.sign() != from.sign() || arrives && w.reachesZero() {
		return &bracket{sampler: w.sampler, near: from, far: w.near}
	}
	return nil
}

// logMargin is far above the error of any logarithm of a sample.
const logMargin = 0.01

// firstOutweighsOpposite reports whether the first amount is larger than all the terms of the other sign.
// It then stays so down to 0, since they shrink and it does not.
func (w *walk) firstOutweighsOpposite() bool {
	first, _ := w.term(0)
	opposite := w.near.moments[0].negative
	if first.sign < 0 {
		opposite = w.near.moments[0].positive
	}
	return first.size.FloatLog2() > opposite+logMargin
}

// stepLength returns the binary logarithm of the next step, as a share of the point. A step passes no root while the
// series keeps its sign, and at most one while its slope does.
//
// If much of the series cancels, the remainder of a short Taylor series is what limits a step: by a factor
// of about 2^(cancelled bits / order). So this doubles the order of later steps where that should double them.
func (w *walk) stepLength() float64 {
	moments := w.near.moments
	order := len(moments) - 1
	keeps, keepsButForRemainder := reach(moments)
	slopes, slopesButForRemainder := reach(moments[1:])
	length := max(keeps, slopes)
	cancelled := max(moments[0].positive, moments[0].negative) - moments[0].net
	if length < max(keepsButForRemainder, slopesButForRemainder)-1 && cancelled > float64(2*order) {
		w.order = 2 * order
	}
	return max(length, reachOfLargerPart(moments[0], moments[1]))
}

// reachOfLargerPart is like [reach], and gives longer steps where the terms of one sign far outweigh the others.
//
// The smaller part only shrinks on the way down. By Jensen's inequality, the larger one shrinks no faster than x to its
// mean power. So it stays the larger while ln x falls by less than the logarithm of their ratio, over that mean.
func reachOfLargerPart(value, slope moment) float64 {
	log2Ratio, meanPower := value.positive-value.negative, math.Exp2(slope.positive-value.positive)
	if log2Ratio < 0 {
		log2Ratio, meanPower = -log2Ratio, math.Exp2(slope.negative-value.negative)
	}
	if log2Ratio <= logMargin {
		return math.Inf(-1)
	}
	return min(math.Log2(-math.Expm1(-(log2Ratio-logMargin)*math.Ln2/meanPower))-logMargin, -1)
}

// reach takes the moments m0, m1, … of a function, and returns the binary logarithm of an h of at most 1/2, such
// that the function keeps its sign from x down to x (1 - h). The second result leaves out the last moment.
//
// By Taylor's theorem, the function there is m0 - m1 h + m2 h²/2! - …. The last of those terms is the remainder, whose
// moment is taken somewhere on the way. Both of its parts shrink with x, so the larger one bounds it.
//
// Choose h so that term k is at most 0.49^k of m0. The terms then add up to less than 0.961 of m0, which leaves
// room for the 0.4% by which each size may be off.
func reach(moments []moment) (length, butForRemainder float64) {
	const log2Of049 = -1.03
	if !moments[0].isSure() {
		return math.Inf(-1), math.Inf(-1)
	}
	length, factorial := -1.0, 0.0
	for k := 1; k < len(moments); k++ {
		size := max(moments[k].net, moments[k].noise+sureBits)
		if k == len(moments)-1 {
			size, butForRemainder = max(moments[k].positive, moments[k].negative), length
		}
		factorial += math.Log2(float64(k))
		length = min(length, (moments[0].net-size+factorial)/float64(k)+log2Of049)
	}
	return length, butForRemainder
}

// reachesZero looks closer where the series comes too near zero for a walk to tell what it does. It reports whether
// the series is zero, or beyond that, at the rate that the point rounds to. That finds 10% for -100, 220, -121.
func (w *walk) reachesZero() bool {
	near, _ := polynomial.RateAround(w.growth(w.near.point), w.Times)
	fraction, _ := near.Rat(nil)
	rate, err := yieldTarget.Ratio(fraction.Num(), fraction.Denom())
	growth := polynomial.Growth(rate.Rat(), w.Times)
	return err == nil && growth.Sign() > 0 && w.signAt(growth) != w.near.sign()
}
