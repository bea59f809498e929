package stats

import (
	"fmt"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
)

// An accumulator pads its values to the largest scale among them, and adds them as integers. So the sums of
// money take few limbs, and equal contents make equal structs. The stored form has the sums at the common scale.
//
// It counts its values by scale, to know when the last one of the largest scale has gone. Remove can put a value
// in the wrong count: after Add of 1.25 and 2.5 and Remove of 2.50, what is left is 1.25, but the count that is
// left is that of one place. Such a value is called miscounted. The sums keep the places that it needs.

// A tally sums up the counts by scale.
type tally struct {
	n        int64
	maxScale int   // the largest scale that is counted or that the sums need, or 0
	err      error // why the values are not known, in the snapshot of a summary that could not be right
}

// scale returns the scale that the values are taken at. That of a product can be larger
// than any value's.
func (t *tally) scale() int { return min(t.maxScale, commonScale) }

// count adds or takes away one value, and returns that change in two's complement.
func (t *tally) count(remove bool) uint64 {
	change := 1 - 2*mul96.OneIf(remove)
	t.n += int64(change)
	return change
}

// result returns the outcome of a statistic, if the values are known.
func (t *tally) result(d dec128.Decimal, err error) (dec128.Decimal, error) {
	if t.err != nil {
		return dec128.Zero, t.err
	}
	return d, err
}

// sums is a view of either kind of accumulator, for merging, checking and storing.
type sums struct {
	columns byte
	*tally
	counts []uint64 // by scale
	powers []powerSum
}

// A powerSum is a sum of products of values.
type powerSum struct {
	units  []uint64
	degree int // the factors in a product
	places int // a product has at most this many times the places that it is counted at
}

const (
	oneColumn  = 1
	twoColumns = 2
	maxCount   = 1 << 62
)

var (
	errNotAdded = codec.Invalid("cannot remove a value that was never added, or not at that scale")
	errMergeNil = codec.Invalid("cannot merge a nil accumulator")
)

func largestScale(counts []uint64) int {
	scale := len(counts) - 1
	for scale > 0 && counts[scale] == 0 {
		scale--
	}
	return scale
}

// setMaxScale moves the sums to another scale, at which they must be whole.
func (s sums) setMaxScale(maxScale int) {
	more := min(maxScale, commonScale) - s.scale()
	s.maxScale = maxScale
	for _, power := range s.powers {
		if more >= 0 {
			limbs.MulPow10(power.units, power.degree*more)
		} else {
			limbs.DivPow10(power.units, power.degree*-more)
		}
	}
}

// upTo returns the view of only the first few sums of one column.
func (s sums) upTo(powers int) sums {
	s.powers = s.powers[:powers]
	return s
}

// align moves s and other to the larger of their scales.
func (s sums) align(other sums) {
	maxScale := max(s.maxScale, other.maxScale)
	s.setMaxScale(maxScale)
	other.setMaxScale(maxScale)
}

// followCounts is lowerScale for sums in which no value is miscounted.
func (s sums) followCounts() { s.setMaxScale(largestScale(s.counts[:s.maxScale+1])) }

// lowerScale follows the largest scale down after its last value has gone, as far as the sums stay whole.
func (s sums) lowerScale() {
	if s.counts[s.maxScale] > 0 {
		return
	}
	maxScale := largestScale(s.counts)
	for !s.wholeAt(maxScale) {
		maxScale++
	}
	s.setMaxScale(maxScale)
}

// wholeAt reports whether the sums have no more places than values of that scale can give them.
func (s sums) wholeAt(scale int) bool {
	for _, power := range s.powers {
		if !endsInZeros(power.units, power.degree*s.scale()-power.places*scale) {
			return false
		}
	}
	return true
}

// merge adds other, which is of no use afterwards.
func (s sums) merge(other sums) error {
	if s.n > maxCount-other.n {
		return fmt.Errorf("%w: an accumulator holds at most 2^62 values", dec128.ErrOverflow)
	}
	s.align(other)
	s.n += other.n
	for i, c := range other.counts {
		s.counts[i] += c
	}
	for i, power := range other.powers {
		limbs.Add(s.powers[i].units, power.units, false)
	}
	s.lowerScale()
	return nil
}

// equal reports whether the counts and the values of the sums agree. It may change the scale of either side.
func (s sums) equal(other sums) bool {
	s.align(other)
	return s.n == other.n && s.err == other.err &&
		slices.EqualFunc(s.powers, other.powers, func(p, q powerSum) bool { return slices.Equal(p.units, q.units) })
}

// remove takes away a value of that scale by calling update, unless it cannot have been there.
func (s sums) remove(scale int, update func(remove bool)) error {
	counted := scale
	if scale == s.maxScale && s.counts[scale] == 0 { // it may be the miscounted value
		counted = largestScale(s.counts)
	}
	if s.counts[counted] == 0 {
		return errNotAdded
	}
	s.moveCount(counted, scale)
	update(true)
	if !s.possible() {
		update(false)
		s.moveCount(scale, counted)
		return errNotAdded
	}
	s.lowerScale()
	return nil
}

func (s sums) moveCount(from, to int) {
	s.counts[from]--
	s.counts[to]++
}
