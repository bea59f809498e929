package stats

import (
	"github.com/decimal/decimal/dec128"
)

// An Accumulator holds the exact sums of a stream of values, in constant memory.
// Its statistics are those of the column functions of the same names, with their
// errors, whatever the order in which values were added, removed and merged.
//
// The zero value is empty, and a copy is independent. It is not safe to change
// one Accumulator from several goroutines: give each its own, and merge them.
type Accumulator struct {
	counts [dec128.MaxScale + 1]uint64 // by scale, since the largest is that of the sum
	// The sums of the first four powers, with room for 2^62 values.
	sum     [4]uint64
	squares [7]uint64
	cubes   [10]uint64
	fourths [13]uint64
}

func (a *Accumulator) sums() sums {
	return sums{oneColumn, a.counts[:], []powerSum{
		{limbs: a.sum[:], degree: 1, places: 1},
		{limbs: a.squares[:], degree: 2, places: 2},
		{limbs: a.cubes[:], degree: 3, places: 3},
		{limbs: a.fourths[:], degree: 4, places: 4},
	}}
}

// Add adds a value.
func (a *Accumulator) Add(x dec128.Decimal) { a.update(x, false) }

// Remove takes back a value that was added, at the scale that it had then. It
// returns [dec128.ErrInvalid], and changes nothing, if there is none of that scale,
// or if no values could have the sums that would be left. Sums do not give away
// every value that was never added, and the statistics then mean nothing.
func (a *Accumulator) Remove(x dec128.Decimal) error {
	if a.counts[x.Scale()] == 0 {
		return errNotAdded
	}
	a.update(x, true)
	if !a.sums().canRemain(x.Scale()) {
		a.Add(x)
		return errNotAdded
	}
	return nil
}

func (a *Accumulator) update(x dec128.Decimal, remove bool) {
	a.counts[x.Scale()] += oneOrMinusOne(remove)
	first := magnitude(new([3]uint64), x)
	square := multiply(make([]uint64, 6), first, first)
	accumulate(a.sum[:], first, remove != (x.Sign() < 0))
	accumulate(a.squares[:], square, remove)
	accumulate(a.cubes[:], multiply(make([]uint64, 9), square, first), remove != (x.Sign() < 0))
	accumulate(a.fourths[:], multiply(make([]uint64, 12), square, square), remove)
}

// Merge adds all the values of other. It returns [dec128.ErrOverflow] if that would
// make more than 2^62, and [dec128.ErrInvalid] for nil.
func (a *Accumulator) Merge(other *Accumulator) error {
	if other == nil {
		return errMergeNil
	}
	return a.sums().merge(other.sums())
}

// Count returns the number of values.
func (a *Accumulator) Count() int64 { return count(a.counts[:]) }

// Sum returns what [dec128.Sum] does. It can overflow.
func (a *Accumulator) Sum() (dec128.Decimal, error) {
	return total(toBig(a.sum[:]), 1, largestScale(a.counts[:]))
}

// SumSquares is [SumSquares] of the values.
func (a *Accumulator) SumSquares() (dec128.Decimal, error) {
	return total(toBig(a.squares[:]), 2, 2*largestScale(a.counts[:]))
}

// Mean is [Mean] of the values.
func (a *Accumulator) Mean() (dec128.Decimal, error) { return mean(a.Count(), toBig(a.sum[:])) }

func (a *Accumulator) spread() spread {
	sum := toBig(a.sum[:])
	return newSpread(a.Count(), sum, sum, toBig(a.squares[:]))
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
func (a *Accumulator) Skewness() (dec128.Decimal, error) {
	s := a.spread()
	if err := s.checkDivisor(); err != nil {
		return dec128.Zero, err
	}
	third := centralMoment(s.n, toBig(a.sum[:]), toBig(a.squares[:]), toBig(a.cubes[:]))
	return signedRoot(third, times(s.value, s.value, s.value))
}

// Kurtosis is [Kurtosis] of the values.
func (a *Accumulator) Kurtosis() (dec128.Decimal, error) {
	s := a.spread()
	if err := s.checkDivisor(); err != nil {
		return dec128.Zero, err
	}
	fourth := centralMoment(s.n, toBig(a.sum[:]), toBig(a.squares[:]), toBig(a.cubes[:]), toBig(a.fourths[:]))
	return quotient(fourth, times(s.value, s.value))
}

func (a *Accumulator) attach(r *roster, how departure) receiver[dec128.Decimal] {
	enrol(r, a, how, anyChange)
	return a
}

// A window takes back only what it gave, and so needs none of the checks of Remove.
func (a *Accumulator) enter(r row[dec128.Decimal]) { a.update(r.value, false) }
func (a *Accumulator) leave(r row[dec128.Decimal]) { a.update(r.value, true) }
