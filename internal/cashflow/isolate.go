package cashflow

import (
	"math"
	"math/big"

	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/polynomial"
)

// newSearch starts the search of a series whose total is not zero.
//
// By Laguerre's rule of signs, the series has no more roots between 0 and 1 than its running total has changes of
// sign. One change means one root, since the series goes from its first amount at 0 to its total at 1.
func newSearch(s Series, period int) *search {
	changes, known := s.signChanges()
	if known && changes == 0 {
		return &search{stage: rootless}
	}
	one := new(big.Int).Lsh(big.NewInt(1), pointBits)
	begun := &search{sampler: sampler{Series: s}, period: period, order: 4}
	if known && changes == 1 {
		// The first amount is at least 2^-94, and all the others together are below 2^116.
		const belowAnyRoot = 94 + 116
		begun.stage, begun.near, begun.far = isolated, begun.sample(one, 2), sample{point: odd(new(big.Int).Rsh(one, belowAnyRoot))}
	} else {
		begun.near = begun.sample(one, begun.order+1)
	}
	return begun
}

// signChanges counts the changes of sign of the running total, up to 2. It reports false if a total is too wide.
func (s Series) signChanges() (changes int, known bool) {
	var total exact.Number
	first, _ := s.term(0)
	negative := first.sign < 0
	for i := 0; i < len(s.terms) && changes < 2; i++ {
		t, _ := s.term(i)
		for _, amount := range t.amounts {
			total = total.Add(bigmath.Exact(amount))
		}
		if total.Negative() != negative && !total.Magnitude().IsZero() {
			changes, negative = changes+1, !negative
		}
	}
	return changes, !total.TooWide()
}

// walk takes one step toward 0, which is too short to pass two roots. So if the sign changes, it has passed
// exactly one. Where the series only touches zero, the steps would shrink for ever, so there is a shortest one.
func (s *search) walk() {
	if s.firstOutweighsOpposite() {
		s.stage = rootless
		return
	}
	length := s.stepLength()
	arrives := length <= -touchingBits && !s.crawling
	s.crawling = length <= -touchingBits
	next := s.sample(moved(s.near.point, -math.Exp2(max(length, -touchingBits))), s.order+1)
	if next.sign() != s.near.sign() || arrives && s.reachesZeroAt(next.point) {
		s.stage, s.far = isolated, next
	} else {
		s.near = next
	}
}

// logMargin is far above the error of any logarithm of a sample.
const logMargin = 0.01

// firstOutweighsOpposite reports whether the first amount is larger than all the terms of the other sign.
// It then stays so down to 0, since they shrink and it does not.
func (s *search) firstOutweighsOpposite() bool {
	first, _ := s.term(0)
	opposite := s.near.moments[0].negative
	if first.sign < 0 {
		opposite = s.near.moments[0].positive
	}
	return first.size.FloatLog2() > opposite+logMargin
}

// stepLength returns the binary logarithm of the next step, as a share of the point. A step passes no root while the
// series keeps its sign, and at most one while its slope does.
//
// If much of the series cancels, the remainder of a short Taylor series is what limits a step: by a factor
// of about 2^(cancelled bits / order). So this doubles the order of later steps where that should double them.
func (s *search) stepLength() float64 {
	moments := s.near.moments
	order := len(moments) - 1
	keeps, keepsButForRemainder := reach(moments)
	slopes, slopesButForRemainder := reach(moments[1:])
	length := max(keeps, slopes)
	cancelled := max(moments[0].positive, moments[0].negative) - moments[0].net
	if length < max(keepsButForRemainder, slopesButForRemainder)-1 && cancelled > float64(2*order) {
		s.order = 2 * order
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

// reachesZeroAt looks closer where the series comes too near zero for a walk to tell what it does. It reports whether
// the series is zero, or beyond that, at the rate that the point rounds to. That finds 10% for -100, 220, -121.
func (s *search) reachesZeroAt(point *big.Int) bool {
	near, _ := polynomial.RateAround(s.growth(point))
	fraction, _ := near.Rat(nil)
	rate, err := yieldTarget.Ratio(fraction.Num(), fraction.Denom())
	return err == nil && rate.Rat().Cmp(big.NewRat(-1, 1)) > 0 && s.signAt(rate.Rat()) != s.near.sign()
}
