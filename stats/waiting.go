package stats

// A waiting keeps an item for each row of a source, until that row leaves.
type waiting[T any] struct {
	how       departure
	inOrder   queue[T] // where the oldest leaves first
	scattered byID[T]  // where any can leave
}

func (w *waiting[T]) put(id uint64, item T) {
	switch w.how {
	case oldestFirst:
		w.inOrder.pushBack(item)
	case anyOrder:
		w.scattered.set(id, item)
	}
}

func (w *waiting[T]) take(id uint64) T {
	if w.how == oldestFirst {
		return w.inOrder.popFront()
	}
	item, _ := w.scattered.take(id)
	return item
}

func (w *waiting[T]) all(yield func(T) bool) {
	w.inOrder.all(yield)
	for _, item := range w.scattered.entries {
		if !yield(item) {
			return
		}
	}
}
