package stats

import (
	"cmp"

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

// Remove takes back a pair, as [Accumulator.Remove] does a value. It also refuses to leave a correlation beyond ±1.
func (a *PairAccumulator) Remove(p Pair) error {
	return a.sums().remove(p.scale(), func(remove bool) { a.update(p, remove) })
}

// takeBack is Remove for a window, which knows that the pair is there.
func (a *PairAccumulator) takeBack(p Pair) {
	a.update(p, true)
	if a.counts[a.tally.maxScale] == 0 {
		a.sums().followCounts()
	}
}

func (a *PairAccumulator) update(p Pair, remove bool) {
	a.counts[p.scale()] += a.tally.count(remove)
	signX, signY, taken := maskOf(p.X.IsNegative()), maskOf(p.Y.IsNegative()), maskOf(remove)
	x, y := padded(p.X, a.tally.scale()), padded(p.Y, a.tally.scale())
	addThreeLimbs(&a.x, mul96.U192{}.AddSigned(x, signX^taken))
	addThreeLimbs(&a.y, mul96.U192{}.AddSigned(y, signY^taken))
	if x.Hi|y.Hi == 0 { // the fast path
		high, low := mul96.MulAdd128(x.Low128(), x.Low128(), uint128.Zero)
		limbs.Add4(a.xx[:], low, high, taken)
		high, low = mul96.MulAdd128(y.Low128(), y.Low128(), uint128.Zero)
		limbs.Add4(a.yy[:], low, high, taken)
		high, low = mul96.MulAdd128(x.Low128(), y.Low128(), uint128.Zero)
		limbs.Add4(a.xy[:], low, high, signX^signY^taken)
		return
	}
	xs, ys := []uint64{x.Lo, x.Mid, x.Hi}, []uint64{y.Lo, y.Mid, y.Hi}
	limbs.Add(a.xx[:], limbs.Mul(make([]uint64, 6), xs, xs), remove)
	limbs.Add(a.yy[:], limbs.Mul(make([]uint64, 6), ys, ys), remove)
	limbs.Add(a.xy[:], limbs.Mul(make([]uint64, 6), xs, ys), remove != (signX != signY))
}

// Merge adds all the pairs of other. It returns [dec128.ErrOverflow] if that would
// make more than 2^62, and [dec128.ErrInvalid] for nil.
func (a *PairAccumulator) Merge(other *PairAccumulator) error {
	if other == nil {
		return errMergeNil
	}
	if err := cmp.Or(a.tally.err, other.tally.err); err != nil {
		return err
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
	return a.tally.result(total(bigmath.FromLimbs(a.xy[:], 2*a.tally.scale()), a.tally.maxScale))
}

// WeightedMean is [WeightedMean] of X, with Y as the weights.
func (a *PairAccumulator) WeightedMean() (dec128.Decimal, error) {
	return a.tally.result(weightedMean(a.Count(), bigmath.FromLimbs(a.xy[:], 2*a.tally.scale()), bigmath.FromLimbs(a.y[:], a.tally.scale())))
}

func (a *PairAccumulator) spread(x, y *[4]uint64, xy *[7]uint64) *spread {
	return new(spread).ofSums(&a.tally, x[:], y[:], xy[:])
}

// Covariance is [Covariance] of X and Y.
func (a *PairAccumulator) Covariance() (dec128.Decimal, error) {
	return a.tally.result(a.spread(&a.x, &a.y, &a.xy).covariance(sample))
}

// PopulationCovariance is [PopulationCovariance] of X and Y.
func (a *PairAccumulator) PopulationCovariance() (dec128.Decimal, error) {
	return a.tally.result(a.spread(&a.x, &a.y, &a.xy).covariance(population))
}

// Correlation is [Correlation] of X and Y.
func (a *PairAccumulator) Correlation() (dec128.Decimal, error) {
	return a.tally.result(correlation(a.spread(&a.x, &a.y, &a.xy), a.spread(&a.x, &a.x, &a.xx), a.spread(&a.y, &a.y, &a.yy)))
}

// Beta is [Beta]: the slope of Y on X.
func (a *PairAccumulator) Beta() (dec128.Decimal, error) {
	return a.tally.result(slope(a.spread(&a.x, &a.y, &a.xy), a.spread(&a.x, &a.x, &a.xx)))
}

// movingPairs is the summary that keeps the sums of two series.
type movingPairs struct {
	xs, ys *series
	held   PairAccumulator
}

func (m *movingPairs) step(old, next row) {
	if next.exists() { // first, so that the scale does not fall only to rise again
		m.held.Add(Pair{*m.xs.at(next.slot), *m.ys.at(next.slot)})
	}
	if old.exists() {
		m.held.takeBack(Pair{*m.xs.at(old.slot), *m.ys.at(old.slot)})
	}
}

func (m *movingPairs) reset() { m.held = PairAccumulator{} }
