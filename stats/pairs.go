package stats

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A Pair is one row of two columns.
type Pair struct{ X, Y dec128.Decimal }

// A PairAccumulator is an [Accumulator] for the statistics of two columns.
type PairAccumulator struct {
	guard `yaml:"-"`

	tally      tally
	counts     [2*dec128.MaxScale + 1]uint64 // by the scale of X × Y
	x, y       [4]uint64
	xx, yy, xy [7]uint64
}

func (a *PairAccumulator) sums() sums {
	return sums{twoColumns, &a.tally, a.counts[:], []powerSum{
		{units: a.x[:], degree: 1, places: 1},
		{units: a.y[:], degree: 1, places: 1},
		{units: a.xx[:], degree: 2, places: 2},
		{units: a.yy[:], degree: 2, places: 2},
		{units: a.xy[:], degree: 2, places: 1},
	}}
}

func (p Pair) scale() int { return p.X.Scale() + p.Y.Scale() }

// Add adds a pair.
func (a *PairAccumulator) Add(p Pair) {
	if p.scale() > a.tally.maxScale {
		a.sums().setMaxScale(p.scale())
	}
	a.update(p, false)
}

// Remove takes back a pair, as [Accumulator.Remove] does a value, with its error.
func (a *PairAccumulator) Remove(p Pair) error {
	return a.sums().remove(p.scale(), func(remove bool) { a.update(p, remove) })
}

// takeBack is Remove for a pair that is known to be there.
func (a *PairAccumulator) takeBack(p Pair) {
	if a.update(p, true); a.counts[a.tally.maxScale] == 0 {
		a.sums().lowerScale()
	}
}

func (a *PairAccumulator) countsScaleOf(p Pair) bool { return a.counts[p.scale()] > 0 }
func (*PairAccumulator) areEqual(p, q Pair) bool     { return p.X.Equal(q.X) && p.Y.Equal(q.Y) }

func (a *PairAccumulator) update(p Pair, remove bool) {
	a.counts[p.scale()] += a.tally.count(p.scale(), remove)
	signX, signY, taken := maskOf(p.X.IsNegative()), maskOf(p.Y.IsNegative()), maskOf(remove)
	if x, ok := twoLimbs(p.X, a.tally.scale()); ok { // the fast path
		if y, ok := twoLimbs(p.Y, a.tally.scale()); ok {
			limbs.Add2(a.x[:], x, signX^taken)
			limbs.Add2(a.y[:], y, signY^taken)
			addProduct(&a.xx, x, x, taken)
			addProduct(&a.yy, y, y, taken)
			addProduct(&a.xy, x, y, signX^signY^taken)
			return
		}
	}
	x, y := magnitude(new([3]uint64), p.X, a.tally.scale()), magnitude(new([3]uint64), p.Y, a.tally.scale())
	limbs.Add(a.x[:], x, remove != (p.X.Sign() < 0))
	limbs.Add(a.y[:], y, remove != (p.Y.Sign() < 0))
	limbs.Add(a.xx[:], limbs.Mul(make([]uint64, 6), x, x), remove)
	limbs.Add(a.yy[:], limbs.Mul(make([]uint64, 6), y, y), remove)
	limbs.Add(a.xy[:], limbs.Mul(make([]uint64, 6), x, y), remove != (p.X.Sign() != p.Y.Sign()))
}

// addProduct adds x × y to a sum, or subtracts it for a mask of all ones.
func addProduct(sum *[7]uint64, x, y uint128.Uint128, mask uint64) {
	high, low := mul96.MulAdd128(x, y, uint128.Zero)
	limbs.Add4(sum[:], low, high, mask)
}

// Merge adds all the pairs of other. It returns [dec128.ErrOverflow] if that would
// make more than 2^62, and [dec128.ErrInvalid] for nil.
func (a *PairAccumulator) Merge(other *PairAccumulator) error {
	if other == nil {
		return errMergeNil
	}
	added := *other
	return a.sums().merge(added.sums())
}

// Equal is for go-cmp. It is like [Accumulator.Equal].
func (a PairAccumulator) Equal(other PairAccumulator) bool { return a.sums().equal(other.sums()) }

// Count returns the number of pairs.
func (a *PairAccumulator) Count() int64 { return a.tally.n }

// Dot is [Dot] of X and Y.
func (a *PairAccumulator) Dot() (dec128.Decimal, error) {
	return total(bigmath.FromLimbs(a.xy[:], 2*a.tally.scale()), a.tally.maxScale)
}

// WeightedMean is [WeightedMean] of X, with Y as the weights.
func (a *PairAccumulator) WeightedMean() (dec128.Decimal, error) {
	return weightedMean(a.Count(), bigmath.FromLimbs(a.xy[:], 2*a.tally.scale()), bigmath.FromLimbs(a.y[:], a.tally.scale()))
}

func (a *PairAccumulator) spread(x, y *[4]uint64, xy *[7]uint64) *spread {
	return new(spread).ofSums(&a.tally, x, y, xy)
}

// Covariance is [Covariance] of X and Y.
func (a *PairAccumulator) Covariance() (dec128.Decimal, error) {
	return a.spread(&a.x, &a.y, &a.xy).covariance(sample)
}

// PopulationCovariance is [PopulationCovariance] of X and Y.
func (a *PairAccumulator) PopulationCovariance() (dec128.Decimal, error) {
	return a.spread(&a.x, &a.y, &a.xy).covariance(population)
}

// Correlation is [Correlation] of X and Y.
func (a *PairAccumulator) Correlation() (dec128.Decimal, error) {
	return correlation(a.spread(&a.x, &a.y, &a.xy), a.spread(&a.x, &a.x, &a.xx), a.spread(&a.y, &a.y, &a.yy))
}

// Beta is [Beta]: the slope of Y on X.
func (a *PairAccumulator) Beta() (dec128.Decimal, error) {
	return slope(a.spread(&a.x, &a.y, &a.xy), a.spread(&a.x, &a.x, &a.xx))
}

func (a *PairAccumulator) fingerprint() fingerprint {
	return fingerprint{a.tally.scales, a.x[0], a.y[0], a.xy[0]}
}

func (a *PairAccumulator) attach(from source[Pair]) receiver[Pair] {
	if a == nil {
		return nilSummary[Pair]()
	}
	return &pairReceiver{sumsReceiver[PairAccumulator, Pair, *PairAccumulator]{summary: a, from: from}}
}

type pairReceiver struct {
	sumsReceiver[PairAccumulator, Pair, *PairAccumulator]
}

// slide is the fast path of a step that leaves the largest scale as it is.
func (r *pairReceiver) slide(old, next Pair) bool {
	a := r.summary
	if next.scale() > a.tally.maxScale || a.counts[a.tally.maxScale] < 2 || r.own != nil || a.fingerprint() != r.seen {
		return false
	}
	a.update(old, true)
	a.update(next, false)
	r.seen = a.fingerprint()
	return true
}
