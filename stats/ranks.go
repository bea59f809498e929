package stats

import "github.com/decimal/decimal/dec128"

// A split keeps ordered rows as the leaders and the rest, in two heaps whose tops
// meet at the boundary. Its summaries follow the leaders.
type split[R any] struct {
	leaders, rest *heap[R]
	summaries     summaries[R]
}

func newSplit[R any](before order[R], summaries summaries[R]) split[R] {
	return split[R]{newHeap(before.reversed()), newHeap(before), summaries}
}

func (s split[R]) size() int { return len(s.leaders.rows) + len(s.rest.rows) }

func (s split[R]) promote() {
	r := s.rest.pop()
	s.leaders.push(r)
	s.summaries.enter(r, anyOrder)
}

func (s split[R]) demote() {
	r := s.leaders.pop()
	s.rest.push(r)
	s.summaries.leave(r)
}

func (s split[R]) add(r row[R], leaders int) {
	if len(s.leaders.rows) > 0 && s.rest.before(r, s.leaders.rows[0]) {
		s.demote()
	}
	s.rest.push(r)
	s.balance(leaders)
}

func (s split[R]) remove(r row[R], leaders int) {
	if s.leaders.remove(r) {
		s.summaries.leave(r)
	} else {
		s.rest.remove(r)
	}
	s.balance(leaders)
}

// balance makes that many leaders, if there are rows enough.
func (s split[R]) balance(leaders int) {
	for len(s.leaders.rows) > leaders {
		s.demote()
	}
	for len(s.leaders.rows) < leaders && len(s.rest.rows) > 0 {
		s.promote()
	}
}

// Top feeds summaries only the n rows of the window that are greatest by compare,
// and of equal ones the earliest. With n below 1 that is none.
func Top[R any](n int, compare func(a, b R) int, summaries ...Summary[R]) Summary[R] {
	return top[R]{newSplit(ascending(func(a, b R) int { return compare(b, a) }), summaries), max(n, 0)}
}

type top[R any] struct {
	split[R]
	n int
}

func (t top[R]) enter(r row[R], how departure) {
	if t.add(r, t.n); how == never && len(t.rest.rows) > 0 {
		t.rest.pop() // no leader will leave to make room for it
	}
}

func (t top[R]) leave(r row[R]) { t.remove(r, t.n) }

// A MovingMedian is a [Summary] with the median of a window. The zero value is empty.
type MovingMedian struct {
	halves split[dec128.Decimal] // the lower half leads, with the middle value if there is one
}

// Median is [Median] of the values. It needs one.
func (m *MovingMedian) Median() (dec128.Decimal, error) {
	switch h := m.halves; {
	case h.leaders == nil || h.size() == 0:
		return Mean(nil)
	case h.size()%2 == 1:
		return h.leaders.rows[0].value.Normalize(), nil
	default:
		return Mean([]dec128.Decimal{h.leaders.rows[0].value, h.rest.rows[0].value})
	}
}

func (m *MovingMedian) enter(r row[dec128.Decimal], _ departure) {
	if m.halves.leaders == nil {
		m.halves = newSplit(ascending(dec128.Decimal.Cmp), nil)
	}
	m.halves.add(r, m.halves.size()/2+1)
}

func (m *MovingMedian) leave(r row[dec128.Decimal]) { m.halves.remove(r, m.halves.size()/2) }
