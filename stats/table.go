package stats

import "github.com/decimal/decimal/dec128"

// A table has the rows in the slots from first up to next, and in next the row that is being pushed. Each thing that it
// keeps of them is in a ring, and all its rings grow and shrink together. That of a Cumulative never grows, so each
// row takes the place of the last.
type table struct {
	first, next int64
	doublings   int // of the rings, from a length of 1
	rings       []resizer
}

// A ring has an item for each slot. Its length is a power of two.
type ring[T any] []T

type resizer interface{ resize(t *table) }

func (r ring[T]) at(slot int64) *T { return &r[slot&int64(len(r)-1)] }

func (r *ring[T]) resize(t *table) {
	resized := make(ring[T], t.capacity())
	for slot := t.first; slot <= t.next && *r != nil; slot++ {
		*resized.at(slot) = *r.at(slot)
	}
	*r = resized
}

func (t *table) len() int64      { return t.next - t.first }
func (t *table) capacity() int64 { return 1 << t.doublings }

func (t *table) addRing(r resizer) {
	r.resize(t)
	t.rings = append(t.rings, r)
}

// keepNext keeps the row that is being pushed, and frees a slot for another.
func (t *table) keepNext() {
	t.next++
	if t.len() == t.capacity() {
		t.resize(t.doublings + 1)
	}
}

func (t *table) dropFirst() {
	t.first++
	if isSparse(t.len(), t.capacity()) {
		t.resize(t.doublings - 1)
	}
}

// isSparse reports whether a container should give memory back. Small ones do not, so that a steady window never
// allocates. A quarter leaves shrinking and growing far enough apart to cost constant time on average.
func isSparse(used, capacity int64) bool { return capacity > 256 && used < capacity/4 }

func (t *table) resize(doublings int) {
	t.doublings = doublings
	for _, r := range t.rings {
		r.resize(t)
	}
}

// A series has the numbers that one function took from the rows.
type series struct {
	ring[dec128.Decimal]
	table *table
}

func newSeries(t *table) *series {
	s := &series{table: t}
	t.addRing(s)
	return s
}

// offer notes the number of the row that is being pushed, which no summary sees yet.
func (s *series) offer(value dec128.Decimal) { *s.at(s.table.next) = value }

func (s *series) entry(r row) entry { return entry{*s.at(r.slot), r} }
