package stats

// A queue is a ring that grows and shrinks, and is open at both ends.
type queue[T any] struct {
	ring        []T // its length is a power of two
	start, size int
}

// isSparse reports whether a container should give memory back. Small ones do not,
// so that a steady window never allocates. A quarter leaves shrinking and growing
// far enough apart to cost constant time on average.
func isSparse(used, capacity int) bool { return capacity > 256 && used < capacity/4 }

func (q *queue[T]) len() int    { return q.size }
func (q *queue[T]) at(i int) *T { return &q.ring[(q.start+i)&(len(q.ring)-1)] }
func (q *queue[T]) front() T    { return *q.at(0) }
func (q *queue[T]) back() T     { return *q.at(q.size - 1) }

func (q *queue[T]) all(yield func(T) bool) {
	for i := 0; i < q.size && yield(*q.at(i)); i++ {
	}
}

func (q *queue[T]) pushBack(item T) {
	if q.size == len(q.ring) {
		q.resize(max(2*q.size, 4))
	}
	*q.at(q.size) = item
	q.size++
}

func (q *queue[T]) popFront() (item T) {
	item, *q.at(0) = *q.at(0), item // so that the ring does not keep it alive
	q.start = (q.start + 1) & (len(q.ring) - 1)
	q.dropBack()
	return item
}

// rotate is popFront and then pushBack, for items that keep nothing alive.
func (q *queue[T]) rotate(item T) {
	last := len(q.ring) - 1
	q.ring[(q.start+q.size)&last] = item
	q.start = (q.start + 1) & last
}

func (q *queue[T]) dropBack() {
	q.size--
	if isSparse(q.size, len(q.ring)) {
		q.resize(len(q.ring) / 2)
	}
}

func (q *queue[T]) resize(capacity int) {
	ring := make([]T, capacity)
	for i := range q.size {
		ring[i] = *q.at(i)
	}
	q.ring, q.start = ring, 0
}
