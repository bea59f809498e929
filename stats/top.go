package stats

import "slices"

// Top feeds summaries only the n rows of the window that are greatest by compare,
// and of equal ones the earliest. With n below 1 that is none. If compare is nil,
// each step returns [dec128.ErrInvalid].
//
// Like any summary it keeps its rows from one window to the next, unless all of its
// own summaries were emptied in between.
//
// Rows are compared for as long as they are in the window, so they must not change.
// If you reuse one pointer for every row, [Select] a copy of the row for Top.
func Top[R any](n int, compare func(a, b R) int, summaries ...Summary[R]) Summary[R] {
	return &top[R]{n: max(n, 0), compare: compare, summaries: slices.Clone(summaries)}
}

type top[R any] struct {
	n         int
	compare   func(a, b R) int
	summaries []Summary[R]
	*ranking[R]
}

// A ranking is the rows of a Top.
type ranking[R any] struct {
	partition[R]
	ids     rowIDs
	leaving int  // how many of the rows will leave
	midStep bool // still set if a function of the user's panicked
}

func (t *top[R]) start() {
	greatestFirst := ascending(func(a, b R) int { return t.compare(b, a) })
	t.ranking = &ranking[R]{partition: newPartition(greatestFirst)}
	t.receivers = attachAll(source[R]{anyOrder, t.leaders.values}, t.summaries)
}

func (t *top[R]) attach(from source[R]) receiver[R] {
	if t.compare == nil {
		return refusal[R]("the function of a Top is nil")
	}
	if t.ranking == nil || t.isEmpty() {
		t.start()
	}
	return &topReceiver[R]{t, perRow[assignedID]{how: from.how}}
}

func (t *top[R]) isEmpty() bool { return t.receivers.isEmpty() }

func (t *top[R]) clear() {
	t.receivers.clear()
	t.start()
}

type topReceiver[R any] struct {
	*top[R]
	assigned perRow[assignedID]
}

func (t *topReceiver[R]) prepare(next *step) error {
	if t.midStep {
		return errMidStep
	}
	t.ids.follow(next)
	return t.receivers.prepare(next)
}

func (t *topReceiver[R]) enter(r row[R]) {
	r = assignID(&t.ids, &t.assigned, r)
	displaces := t.displaces(r, t.n) // a panic up to here has changed no row
	t.midStep = true
	t.add(r, displaces, t.n)
	if t.assigned.how != never {
		t.leaving++
	} else if t.leaving == 0 && len(t.rest.rows) > 0 {
		t.rest.pop() // no leader will leave to make room for it
	}
	t.midStep = false
}

func (t *topReceiver[R]) leave(r row[R]) {
	if id, isHeld := releaseID(&t.ids, &t.assigned, r); isHeld {
		t.midStep = true
		t.remove(id, t.n)
		t.leaving--
		t.midStep = false
	}
}
