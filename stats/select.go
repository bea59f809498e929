package stats

import "slices"

// Select feeds summaries a part of each row, such as a trade's price. The part is
// taken when the row enters, and kept until it leaves. If part is nil, each step
// returns [dec128.ErrInvalid].
func Select[R, V any](part func(R) V, summaries ...Summary[V]) Summary[R] {
	return selection[R, V]{part, slices.Clone(summaries)}
}

type selection[R, V any] struct {
	part      func(R) V
	summaries []Summary[V]
}

func (s selection[R, V]) attach(r *roster, how departure) receiver[R] {
	if s.part == nil {
		r.refuse("the function of a Select is nil")
	}
	return &selectedParts[R, V]{part: s.part, how: how, receivers: attachAll(r, how, s.summaries)}
}

// selectedParts keeps the parts, since what a row points to can change before it leaves.
type selectedParts[R, V any] struct {
	part      func(R) V
	how       departure
	receivers receivers[V]

	inOrder   queue[V]      // where the oldest leaves first
	scattered byPosition[V] // where any can leave
}

func (s *selectedParts[R, V]) enter(r row[R]) {
	part := s.part(r.value)
	switch s.how {
	case oldestFirst:
		s.inOrder.pushBack(part)
	case anyOrder:
		s.scattered.set(r.position, part)
	}
	s.receivers.enter(row[V]{part, r.position})
}

func (s *selectedParts[R, V]) leave(r row[R]) {
	var part V
	if s.how == oldestFirst {
		part = s.inOrder.popFront()
	} else {
		part, _ = s.scattered.take(r.position)
	}
	s.receivers.leave(row[V]{part, r.position})
}
