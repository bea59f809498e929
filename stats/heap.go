package stats

// An order reports whether a comes before b. No two rows tie.
type order[R any] func(a, b row[R]) bool

// ascending orders rows by compare, and equal ones as they came.
func ascending[R any](compare func(a, b R) int) order[R] {
	return func(a, b row[R]) bool {
		c := compare(a.value, b.value)
		return c < 0 || c == 0 && a.cameBefore(b)
	}
}

func (before order[R]) reversed() order[R] { return func(a, b row[R]) bool { return before(b, a) } }

// A heap has its first row on top, and can remove any row.
type heap[R any] struct {
	before order[R]
	rows   []row[R]
	index  byID[int] // into rows
}

func newHeap[R any](before order[R]) *heap[R] { return &heap[R]{before: before} }

func (h *heap[R]) values(yield func(R) bool) {
	for i := 0; i < len(h.rows) && yield(h.rows[i].value); i++ {
	}
}

func (h *heap[R]) push(r row[R]) {
	h.rows = append(h.rows, r)
	h.settle(len(h.rows)-1, r)
}

func (h *heap[R]) pop() row[R] {
	top, _ := h.remove(h.rows[0].id)
	return top
}

// remove takes out the row with that id, if there is one.
func (h *heap[R]) remove(id uint64) (r row[R], found bool) {
	i, found := h.index.take(id)
	if !found {
		return r, false
	}
	r, end := h.rows[i], len(h.rows)-1
	last := h.rows[end]
	h.rows[end], h.rows = row[R]{}, h.rows[:end]
	if i < end {
		h.settle(i, last)
	}
	if isSparse(len(h.rows), cap(h.rows)) {
		h.rows = append(make([]row[R], 0, 2*len(h.rows)), h.rows...)
	}
	return r, true
}

// settle moves the hole at i up or down to where r belongs, and puts r there.
func (h *heap[R]) settle(i int, r row[R]) {
	for parent := (i - 1) / 2; i > 0 && h.before(r, h.rows[parent]); i, parent = parent, (parent-1)/2 {
		h.place(i, h.rows[parent])
	}
	for child := 2*i + 1; child < len(h.rows); i, child = child, 2*child+1 {
		if child+1 < len(h.rows) && h.before(h.rows[child+1], h.rows[child]) {
			child++
		}
		if h.before(r, h.rows[child]) {
			break
		}
		h.place(i, h.rows[child])
	}
	h.place(i, r)
}

func (h *heap[R]) place(i int, r row[R]) {
	h.rows[i] = r
	h.index.set(r.id, i)
}
