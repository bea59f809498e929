package stats

import (
	"slices"

	"github.com/decimal/decimal/dec128"
)

// An entry is a row, with the number that it is ordered by.
type entry struct {
	key dec128.Decimal
	row
}

// An order puts rows by their keys, and those that tie by their positions.
type order struct {
	byKey       int // 1 for the least first, -1 for the greatest first, and 0 for no regard to keys
	latestFirst bool
}

var (
	leastFirst    = order{byKey: 1}
	greatestFirst = order{byKey: -1}
	earliestFirst = order{}
	latestFirst   = order{latestFirst: true}
)

func (o order) reversed() order { return order{-o.byKey, !o.latestFirst} }

// before reports whether a comes before b.
func (o order) before(a, b *entry) bool {
	if o.byKey != 0 {
		if c := a.key.Cmp(b.key); c != 0 {
			return c != o.byKey
		}
	}
	return (a.position > b.position) == o.latestFirst
}

// A heap has its first row on top, and can remove any row.
type heap struct {
	order
	entries []entry
	indexes ring[int] // into entries, by slot
}

func newHeap(o order, t *table) *heap {
	h := &heap{order: o}
	t.addRing(&h.indexes)
	return h
}

func (h *heap) len() int64  { return int64(len(h.entries)) }
func (h *heap) top() *entry { return &h.entries[0] }

func (h *heap) push(e entry) {
	h.entries = append(h.entries, e)
	h.settle(len(h.entries)-1, &e)
}

func (h *heap) pop() entry {
	top := *h.top()
	h.removeAt(0)
	return top
}

// remove takes out a row, and reports whether it was there.
func (h *heap) remove(r row) bool {
	i := *h.indexes.at(r.slot)
	isThere := i < len(h.entries) && h.entries[i].row == r
	if isThere {
		h.removeAt(i)
	}
	return isThere
}

func (h *heap) removeAt(i int) {
	end := len(h.entries) - 1
	last := h.entries[end]
	h.entries = h.entries[:end]
	if i < end {
		h.settle(i, &last)
	}
	if isSparse(h.len(), int64(cap(h.entries))) {
		h.entries = slices.Clone(h.entries)
	}
}

// settle moves the hole at i up or down to where e belongs, and puts e there.
func (h *heap) settle(i int, e *entry) {
	for parent := (i - 1) / 2; i > 0 && h.before(e, &h.entries[parent]); i, parent = parent, (parent-1)/2 {
		h.place(i, &h.entries[parent])
	}
	for child := 2*i + 1; child < len(h.entries); i, child = child, 2*child+1 {
		if child+1 < len(h.entries) && h.before(&h.entries[child+1], &h.entries[child]) {
			child++
		}
		if h.before(e, &h.entries[child]) {
			break
		}
		h.place(i, &h.entries[child])
	}
	h.place(i, e)
}

func (h *heap) place(i int, e *entry) {
	h.entries[i] = *e
	*h.indexes.at(e.slot) = i
}
