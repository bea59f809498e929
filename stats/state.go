package stats

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/decimal/decimal/dec128"
)

// A state is a view of either kind of accumulator, for merging and storing.
//
// The stored form is the version, the number of columns, and then the counts and
// each sum as little-endian 64-bit words.
type state struct {
	columns byte
	counts  []uint64
	sums    [][]uint64
}

const (
	formatVersion = 1
	oneColumn     = 1
	twoColumns    = 2
	maxCount      = 1 << 62
)

var errNotAdded = fmt.Errorf("%w: removing a value that was never added", dec128.ErrInvalid)

func count(counts []uint64) (n int64) {
	for _, c := range counts {
		n += int64(c)
	}
	return n
}

func largestScale(counts []uint64) int {
	scale := len(counts) - 1
	for scale > 0 && counts[scale] == 0 {
		scale--
	}
	return scale
}

func (s state) merge(other state) error {
	if count(s.counts) > maxCount-count(other.counts) {
		return fmt.Errorf("%w: an accumulator holds at most 2^62 values", dec128.ErrOverflow)
	}
	for i, c := range other.counts {
		s.counts[i] += c
	}
	for i, sum := range other.sums {
		accumulate(s.sums[i], sum, false)
	}
	return nil
}

func (s state) parts() [][]uint64 { return append([][]uint64{s.counts}, s.sums...) }

func (s state) marshal() []byte {
	data := []byte{formatVersion, s.columns}
	for _, word := range slices.Concat(s.parts()...) {
		data = binary.LittleEndian.AppendUint64(data, word)
	}
	return data
}

func (s state) unmarshal(data []byte) error {
	invalid := func(cause string) error { return fmt.Errorf("%w: stored accumulator: %s", dec128.ErrInvalid, cause) }
	words := slices.Concat(s.parts()...)
	switch size := 2 + 8*len(words); {
	case len(data) > 0 && data[0] != formatVersion:
		return invalid(fmt.Sprintf("unknown version %d", data[0]))
	case len(data) > 1 && data[1] != s.columns:
		return invalid(fmt.Sprintf("it is for %d columns, not %d", data[1], s.columns))
	case len(data) != size:
		return invalid(fmt.Sprintf("it has %d bytes, not %d", len(data), size))
	}
	var n uint64
	for i := range words {
		switch words[i] = binary.LittleEndian.Uint64(data[2+8*i:]); {
		case i >= len(s.counts):
			if n == 0 && words[i] != 0 {
				return invalid("it has sums but no values")
			}
		case words[i] > maxCount-n:
			return invalid("it has more than 2^62 values")
		default:
			n += words[i]
		}
	}
	for _, part := range s.parts() {
		words = words[copy(part, words):]
	}
	return nil
}
