package stats

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/exact"
)

// An Accumulator holds the exact sums of a stream of values, in constant memory.
// Its statistics are those of the column functions of the same names, with their
// errors, whatever the order in which values were added, removed and merged.
//
// The zero value is empty, and a copy is independent. It is not safe to change
// one Accumulator from several goroutines: give each its own, and merge them.
type Accumulator struct {
	guard `yaml:"-"`

	tally  tally
	counts [dec128.MaxScale + 1]uint64 // by scale
	// The sums of the first four powers at the tally's scale, wide enough for 2^62 values.
	sum     [4]uint64
	squares [7]uint64
	cubes   [10]uint64
	fourths [13]uint64
}

func (a *Accumulator) sums() sums {
	return sums{oneColumn, &a.tally, a.counts[:], []powerSum{
		{units: a.sum[:], degree: 1, places: 1},
		{units: a.squares[:], degree: 2, places: 2},
		{units: a.cubes[:], degree: 3, places: 3},
		{units: a.fourths[:], degree: 4, places: 4},
	}}
}

// Add adds a value.
func (a *Accumulator) Add(x dec128.Decimal) {
	if x.Scale() > a.tally.maxScale {
		a.sums().setMaxScale(x.Scale())
	}
	a.update(x, false)
}

// Remove takes back a value that was added. Give it the scale that it had then: 2.50
// takes back 2.5 only if some value has two places, and a sum may then have other
// trailing zeros than [dec128.Sum] gives.
//
// It returns [dec128.ErrInvalid], and changes nothing, if no value has that scale,
// or if no values could have the sums that would be left. Sums do not give away
// every value that was never added, and the statistics then mean nothing.
func (a *Accumulator) Remove(x dec128.Decimal) error {
	return a.sums().remove(x.Scale(), func(remove bool) { a.update(x, remove) })
}

// takeBack is Remove for a value that is known to be there.
func (a *Accumulator) takeBack(x dec128.Decimal) {
	if a.update(x, true); a.counts[a.tally.maxScale] == 0 {
		a.sums().lowerScale()
	}
}

func (a *Accumulator) countsScaleOf(x dec128.Decimal) bool { return a.counts[x.Scale()] > 0 }
func (*Accumulator) areEqual(x, y dec128.Decimal) bool     { return x.Equal(y) }

// Merge adds all the values of other. It returns [dec128.ErrOverflow] if that would
// make more than 2^62, and [dec128.ErrInvalid] for nil.
func (a *Accumulator) Merge(other *Accumulator) error {
	if other == nil {
		return errMergeNil
	}
	added := *other
	return a.sums().merge(added.sums())
}

// Equal is for go-cmp. It reports whether a and other have the same count and sums, whatever the scales of their
// values. Their statistics are then equal too.
func (a Accumulator) Equal(other Accumulator) bool { return a.sums().equal(other.sums()) }

// Count returns the number of values.
func (a *Accumulator) Count() int64 { return a.tally.n }

// Sum returns what [dec128.Sum] does. It can overflow.
func (a *Accumulator) Sum() (dec128.Decimal, error) {
	return total(bigmath.FromLimbs(a.sum[:], a.tally.maxScale), a.tally.maxScale)
}

// SumSquares is [SumSquares] of the values.
func (a *Accumulator) SumSquares() (dec128.Decimal, error) {
	return total(bigmath.FromLimbs(a.squares[:], 2*a.tally.maxScale), 2*a.tally.maxScale)
}

// Mean is [Mean] of the values.
func (a *Accumulator) Mean() (dec128.Decimal, error) {
	if units := int64(a.sum[0]); isOneLimb(&a.sum) && a.tally.n > 0 { // the fast path
		sum, _ := dec128.New(units, a.tally.maxScale)
		return bigmath.TrimZeros(sum.Div(dec128.FromInt64(a.tally.n)))
	}
	if sum := exact.FromLimbs(a.sum[:], a.tally.maxScale); !sum.TooWide() || a.Count() < 1 {
		return mean(a.Count(), sum)
	}
	return quotient(bigmath.FromLimbs(a.sum[:], a.tally.maxScale), bigmath.Int(a.Count()))
}

func (a *Accumulator) spread() *spread {
	return new(spread).ofSums(&a.tally, &a.sum, &a.sum, &a.squares)
}

// Variance is [Variance] of the values.
func (a *Accumulator) Variance() (dec128.Decimal, error) { return a.spread().covariance(sample) }

// PopulationVariance is [PopulationVariance] of the values.
func (a *Accumulator) PopulationVariance() (dec128.Decimal, error) {
	return a.spread().covariance(population)
}

// StdDev is [StdDev] of the values.
func (a *Accumulator) StdDev() (dec128.Decimal, error) { return a.spread().deviation(sample) }

// PopulationStdDev is [PopulationStdDev] of the values.
func (a *Accumulator) PopulationStdDev() (dec128.Decimal, error) {
	return a.spread().deviation(population)
}

// Skewness is [Skewness] of the values.
func (a *Accumulator) Skewness() (dec128.Decimal, error) { return a.shape(skewness) }

// Kurtosis is [Kurtosis] of the values.
func (a *Accumulator) Kurtosis() (dec128.Decimal, error) { return a.shape(kurtosis) }

func (a *Accumulator) shape(degree int) (dec128.Decimal, error) {
	scale := a.tally.maxScale
	return standardMoment(degree, a.Count(), bigmath.FromLimbs(a.sum[:], scale), bigmath.FromLimbs(a.squares[:], 2*scale),
		bigmath.FromLimbs(a.cubes[:], 3*scale), bigmath.FromLimbs(a.fourths[:], 4*scale))
}

func (a *Accumulator) fingerprint() fingerprint {
	return fingerprint{a.tally.scales, a.sum[0], a.squares[0], a.cubes[0]}
}

func (a *Accumulator) attach(from source[dec128.Decimal]) receiver[dec128.Decimal] {
	if a == nil {
		return nilSummary[dec128.Decimal]()
	}
	return &accumulatorReceiver{sumsReceiver[Accumulator, dec128.Decimal, *Accumulator]{summary: a, from: from}}
}

type accumulatorReceiver struct {
	sumsReceiver[Accumulator, dec128.Decimal, *Accumulator]
}

// slide is the fast path of a step that leaves the largest scale as it is.
func (r *accumulatorReceiver) slide(old, next dec128.Decimal) bool {
	a := r.summary
	maxScale := a.tally.maxScale
	if next.Scale() > maxScale || a.counts[maxScale] < 2 || r.own != nil || a.fingerprint() != r.seen {
		return false
	}
	a.counts[old.Scale()] += a.tally.count(old.Scale(), true)
	a.counts[next.Scale()] += a.tally.count(next.Scale(), false)
	out, outIsHalfLimb := halfLimb(old, maxScale)
	if in, inIsHalfLimb := halfLimb(next, maxScale); outIsHalfLimb && inIsHalfLimb {
		a.exchange(out, in)
	} else {
		a.updateSums(old, true)
		a.updateSums(next, false)
	}
	r.seen = a.fingerprint()
	return true
}
