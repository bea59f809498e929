package stats

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/branchless"
)

// sums is a view of either kind of accumulator, for merging, checking and storing.
type sums struct {
	columns byte
	counts  []uint64 // by scale
	powers  []powerSum
}

// A powerSum is a sum of products of values at the common scale.
type powerSum struct {
	limbs  []uint64
	degree int // the factors in a product
	places int // a product has at most this many times the places that it is counted at
}

const (
	oneColumn  = 1
	twoColumns = 2
	maxCount   = 1 << 62
)

var (
	errNotAdded = fmt.Errorf("%w: removing a value that was never added, or not at that scale", dec128.ErrInvalid)
	errMergeNil = fmt.Errorf("%w: merging a nil accumulator", dec128.ErrInvalid)
)

func count(counts []uint64) (n int64) {
	for _, c := range counts {
		n += int64(c)
	}
	return n
}

// oneOrMinusOne returns the change in a count, in two's complement.
func oneOrMinusOne(remove bool) uint64 { return 1 - 2*branchless.OneIf(remove) }

func largestScale(counts []uint64) int {
	scale := len(counts) - 1
	for scale > 0 && counts[scale] == 0 {
		scale--
	}
	return scale
}

func (s sums) merge(other sums) error {
	if count(s.counts) > maxCount-count(other.counts) {
		return fmt.Errorf("%w: an accumulator holds at most 2^62 values", dec128.ErrOverflow)
	}
	for i, c := range other.counts {
		s.counts[i] += c
	}
	for i, power := range other.powers {
		accumulate(s.powers[i].limbs, power.limbs, false)
	}
	return nil
}

// canRemain reports whether s can be what is left after a value of that scale was
// taken away.
func (s sums) canRemain(scale int) bool {
	return s.possible() && (s.counts[scale] > 0 || s.wholeAt(largestScale(s.counts)))
}
