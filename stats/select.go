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

func (s selection[R, V]) attach(from source[R]) receiver[R] {
	if s.part == nil {
		return refusal[R]("the function of a Select is nil")
	}
	selected := &selectReceiver[R, V]{part: s.part, parts: perRow[V]{how: from.how}}
	selected.receivers = attachAll(source[V]{from.how, selected.parts.all}, s.summaries)
	return selected
}

// A selectReceiver keeps the parts, since what a row points to can change before it leaves.
type selectReceiver[R, V any] struct {
	receivers[V]
	part  func(R) V
	parts perRow[V]
}

func (s *selectReceiver[R, V]) enter(r row[R]) {
	part := s.part(r.value)
	s.parts.put(r.id, part)
	s.receivers.enter(row[V]{part, r.position, r.id})
}

func (s *selectReceiver[R, V]) leave(r row[R]) {
	s.receivers.leave(row[V]{s.parts.take(r.id), r.position, r.id})
}
