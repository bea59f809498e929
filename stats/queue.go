package stats

// A queue is a ring that grows, and is open at both ends.
type queue[T any] struct {
	ring        []T // its length is a power of two
	start, size int
}

func (q *queue[T]) len() int    { return q.size }
func (q *queue[T]) at(i int) *T { return &q.ring[(q.start+i)&(len(q.ring)-1)] }
func (q *queue[T]) front() T    { return *q.at(0) }
func (q *queue[T]) back() T     { return *q.at(q.size - 1) }
func (q *queue[T]) dropBack()   { q.size-- }

func (q *queue[T]) pushBack(item T) {
	if q.size == len(q.ring) {
		larger := make([]T, max(2*q.size, 4))
		copy(larger[copy(larger, q.ring[q.start:]):], q.ring[:q.start])
		q.ring, q.start = larger, 0
	}
	*q.at(q.size) = item
	q.size++
}

func (q *queue[T]) popFront() (item T) {
	item, *q.at(0) = *q.at(0), item // so that the ring does not keep it alive
	q.start, q.size = (q.start+1)&(len(q.ring)-1), q.size-1
	return item
}
