package stats

import (
	"cmp"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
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
func (a *Accumulator) Add(x dec128.Decimal) { a.add(x, allPowers) }

// Remove takes back a value that was added. Give it the scale that it had then: 2.50
// takes back 2.5 only if some value has two places, and a sum may then have other
// trailing zeros than [dec128.Sum] gives.
//
// It returns [dec128.ErrInvalid], and changes nothing, if no value has that scale, or if what is left would have
// a negative variance, a variance with one value, or a sum with none. That is all it checks: after it has taken
// a value that was never added, the statistics mean nothing. A [Window] takes back its rows by itself.
func (a *Accumulator) Remove(x dec128.Decimal) error {
	return a.sums().remove(x.Scale(), func(remove bool) { a.update(x, remove, allPowers) })
}

// Merge adds all the values of other. It returns [dec128.ErrOverflow] if that would
// make more than 2^62, and [dec128.ErrInvalid] for nil.
func (a *Accumulator) Merge(other *Accumulator) error {
	if other == nil {
		return errMergeNil
	}
	if err := cmp.Or(a.tally.err, other.tally.err); err != nil {
		return err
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
	return a.tally.result(total(bigmath.FromLimbs(a.sum[:], a.tally.maxScale), a.tally.maxScale))
}

// SumSquares is [SumSquares] of the values.
func (a *Accumulator) SumSquares() (dec128.Decimal, error) {
	return a.tally.result(total(bigmath.FromLimbs(a.squares[:], 2*a.tally.maxScale), 2*a.tally.maxScale))
}

// Mean is [Mean] of the values.
func (a *Accumulator) Mean() (dec128.Decimal, error) {
	if isOneLimb(&a.sum) && a.tally.n > 0 { // the fast path for amounts
		sum, _ := dec128.New(int64(a.sum[0]), a.tally.maxScale)
		return a.tally.result(bigmath.TrimZeros(sum.Div(dec128.FromInt64(a.tally.n))))
	}
	if sign := limbs.SignMask(a.sum[:3]); a.sum[3] == sign {
		size := mul96.U192{}.AddSigned(mul96.U192{Lo: a.sum[0], Mid: a.sum[1], Hi: a.sum[2]}, sign)
		if d, ok := bigmath.Mean(sign != 0, size, a.tally.maxScale, a.tally.n); ok {
			return a.tally.result(d, nil)
		}
	}
	return a.tally.result(mean(a.tally.n, bigmath.FromLimbs(a.sum[:], a.tally.maxScale)))
}

func (a *Accumulator) spread() *spread {
	return new(spread).ofSums(&a.tally, a.sum[:], a.sum[:], a.squares[:])
}

// Variance is [Variance] of the values.
func (a *Accumulator) Variance() (dec128.Decimal, error) {
	return a.tally.result(a.spread().covariance(sample))
}

// PopulationVariance is [PopulationVariance] of the values.
func (a *Accumulator) PopulationVariance() (dec128.Decimal, error) {
	return a.tally.result(a.spread().covariance(population))
}

// StdDev is [StdDev] of the values.
func (a *Accumulator) StdDev() (dec128.Decimal, error) { return a.deviation(sample) }

// PopulationStdDev is [PopulationStdDev] of the values.
func (a *Accumulator) PopulationStdDev() (dec128.Decimal, error) { return a.deviation(population) }

func (a *Accumulator) deviation(correction int64) (dec128.Decimal, error) {
	if d, ok := a.quickDeviation(correction); ok {
		return a.tally.result(d.Normalize(), nil)
	}
	return a.tally.result(a.spread().deviation(correction))
}

// Skewness is [Skewness] of the values.
func (a *Accumulator) Skewness() (dec128.Decimal, error) { return a.tally.result(a.shape(skewness)) }

// Kurtosis is [Kurtosis] of the values.
func (a *Accumulator) Kurtosis() (dec128.Decimal, error) { return a.tally.result(a.shape(kurtosis)) }

func (a *Accumulator) shape(degree int) (dec128.Decimal, error) {
	scale := a.tally.maxScale
	return standardMoment(degree, a.Count(), bigmath.FromLimbs(a.sum[:], scale), bigmath.FromLimbs(a.squares[:], 2*scale),
		bigmath.FromLimbs(a.cubes[:], 3*scale), bigmath.FromLimbs(a.fourths[:], 4*scale))
}
