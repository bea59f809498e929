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

func (a *Accumulator) state() state {
	return state{oneColumn, a.counts[:], [][]uint64{a.sum[:], a.squares[:], a.cubes[:], a.fourths[:]}}
}

// Add adds a value.
func (a *Accumulator) Add(x dec128.Decimal) {
	a.counts[x.Scale()]++
	a.update(x, false)
}

// Remove takes back a value that was added, at the scale that it had then. It
// returns [dec128.ErrInvalid] if there is none of that scale. It cannot notice every
// value that was never added, and the statistics then mean nothing.
func (a *Accumulator) Remove(x dec128.Decimal) error {
	if a.counts[x.Scale()] == 0 {
		return errNotAdded
	}
	a.counts[x.Scale()]--
	a.update(x, true)
	return nil
}

func (a *Accumulator) update(x dec128.Decimal, remove bool) {
	first := magnitude(new([3]uint64), x)
	square := multiply(make([]uint64, 6), first, first)
	accumulate(a.sum[:], first, remove != (x.Sign() < 0))
	accumulate(a.squares[:], square, remove)
	accumulate(a.cubes[:], multiply(make([]uint64, 9), square, first), remove != (x.Sign() < 0))
	accumulate(a.fourths[:], multiply(make([]uint64, 12), square, square), remove)
}

// Merge adds all the values of other. It returns [dec128.ErrOverflow] if that would
// make more than 2^62.
func (a *Accumulator) Merge(other *Accumulator) error { return a.state().merge(other.state()) }

// MarshalBinary writes the sums, behind a version byte. It never fails.
func (a Accumulator) MarshalBinary() ([]byte, error) { return a.state().marshal(), nil }

// UnmarshalBinary reads what [Accumulator.MarshalBinary] writes. For other bytes it
// returns [dec128.ErrInvalid], and leaves a as it was.
func (a *Accumulator) UnmarshalBinary(data []byte) error { return a.state().unmarshal(data) }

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
func (a *Accumulator) Variance() (dec128.Decimal, error) { return a.spread().variance(sample) }

// PopulationVariance is [PopulationVariance] of the values.
func (a *Accumulator) PopulationVariance() (dec128.Decimal, error) {
	return a.spread().variance(population)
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

func (a *Accumulator) enter(r row[dec128.Decimal], _ departure) { a.Add(r.value) }
func (a *Accumulator) leave(r row[dec128.Decimal])              { a.Remove(r.value) }
