package stats

import "slices"

// Top feeds summaries only the n rows of the window that are greatest by compare,
// and of equal ones the earliest. With n below 1 that is none. If compare is nil,
// each step returns [dec128.ErrInvalid].
//
// Rows are compared for as long as they are in the window, so they must not change.
// If you reuse one pointer for every row, [Select] a copy of the row for Top.
func Top[R any](n int, compare func(a, b R) int, summaries ...Summary[R]) Summary[R] {
	return top[R]{max(n, 0), compare, slices.Clone(summaries)}
}

type top[R any] struct {
	n         int
	compare   func(a, b R) int
	summaries []Summary[R]
}

func (t top[R]) attach(r *roster, how departure) receiver[R] {
	if t.compare == nil {
		r.refuse("the function of a Top is nil")
	}
	greatestFirst := ascending(func(a, b R) int { return t.compare(b, a) })
	return rankedRows[R]{newPartition(greatestFirst, attachAll(r, anyOrder, t.summaries)), t.n, how}
}

type rankedRows[R any] struct {
	partition[R]
	n   int
	how departure
}

func (t rankedRows[R]) enter(r row[R]) {
	t.add(r, t.n)
	if t.how == never && len(t.rest.rows) > 0 {
		t.rest.pop() // no leader will leave to make room for it
	}
}

func (t rankedRows[R]) leave(r row[R]) { t.remove(r, t.n) }
