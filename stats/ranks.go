package stats

import "github.com/decimal/decimal/dec128"

// A MovingMedian is the summary with the median of a window.
type MovingMedian struct {
	reader
	halves *ranking
}

// Median makes the summary with the median of one number of each row. A step takes logarithmic time, and even in
// a [Cumulative] it keeps the number of every row.
func (s source[R]) Median(value func(R) dec128.Decimal) *MovingMedian {
	f, series := s.attach(value)
	return &MovingMedian{reader{feed: f}, rank(f, series[0], leastFirst, half, &feed{table: f.table})}
}

// Median is [Median] of the values.
func (m *MovingMedian) Median() (dec128.Decimal, error) {
	if err := m.needsOne(); err != nil {
		return dec128.Zero, err
	}
	lower := m.halves.leaders.top().key
	if m.Count()%2 == 1 {
		return lower.Normalize(), nil
	}
	return Mean([]dec128.Decimal{lower, m.halves.rest.top().key})
}

// A Top is the rows of a window that have the greatest keys. It makes summaries as a [Window] does.
type Top[R any] struct{ source[R] }

// Top chooses the n rows with the greatest keys, and of equal ones the earliest. With n below 1 that is none. For the
// least keys, let the function negate them. A step takes logarithmic time.
func (s source[R]) Top(n int, key func(R) dec128.Decimal) *Top[R] {
	f, series := s.attach(key)
	chosen := &feed{how: anyOrder, table: f.table, all: f.all, limit: min(f.limit, int64(max(n, 0))), err: f.err}
	if f.how == never {
		chosen.table = new(table)
	}
	rank(f, series[0], greatestFirst, chosen.limit, chosen)
	return &Top[R]{source[R]{window: s.window, feed: chosen}}
}

// A ranking splits ordered rows into the first so many, called the leaders, and the rest. They are in two heaps, with
// the last leader on top of one and the first of the rest on top of the other. Neither heap is ever longer within a
// step than at its ends, so neither grows in a window that is full.
type ranking struct {
	keys          *series
	leaders, rest *heap
	limit         int64 // of the leaders, or half
	chosen        *feed // which has the leaders as its rows
}

// half is the limit that makes the first half lead, with the middle row if there is one.
const half = -1

func rank(f *feed, keys *series, o order, limit int64, chosen *feed) *ranking {
	r := &ranking{keys, newHeap(o.reversed(), chosen.table), newHeap(o, chosen.table), limit, chosen}
	f.summaries = append(f.summaries, r)
	return r
}

// seats returns how many rows must lead once so many more have entered.
func (r *ranking) seats(more int64) int64 {
	rows := r.leaders.len() + r.rest.len() + more
	if r.limit == half {
		return (rows + 1) / 2
	}
	return min(rows, r.limit)
}

func (r *ranking) step(old, next row) {
	if old.exists() {
		r.remove(old)
	}
	if !next.exists() {
		return
	}
	t := r.chosen.table
	if t == r.keys.table {
		r.add(r.keys.entry(next))
		return
	}
	// In a Cumulative, a row that does not lead never will. So a Top keeps only the leaders, in a table of
	// their own, and the next row takes the slot of the one that fell out.
	r.add(entry{r.keys.entry(next).key, row{next.position, t.next}})
	if r.rest.len() > 0 {
		t.next = r.rest.pop().slot
	} else {
		t.keepNext()
	}
}

func (r *ranking) add(e entry) {
	switch hasVacancy := r.leaders.len() < r.seats(1); {
	case hasVacancy && r.rest.len() > 0 && r.rest.before(r.rest.top(), &e):
		r.lead(r.rest.pop(), none)
		r.rest.push(e)
	case hasVacancy:
		r.lead(e, none)
	case r.leaders.len() > 0 && r.rest.before(&e, r.leaders.top()):
		r.lead(e, r.demote())
	default:
		r.rest.push(e)
	}
}

func (r *ranking) remove(old row) {
	if !r.leaders.remove(old) {
		r.rest.remove(old)
		if r.leaders.len() > r.seats(0) {
			r.chosen.step(r.demote(), none)
		}
	} else if r.leaders.len() < r.seats(0) {
		r.lead(r.rest.pop(), old)
	} else {
		r.chosen.step(old, none)
	}
}

// lead makes e a leader, in the place of a row that was one.
func (r *ranking) lead(e entry, replaced row) {
	r.leaders.push(e)
	r.chosen.step(replaced, e.row)
}

func (r *ranking) demote() row {
	last := r.leaders.pop()
	r.rest.push(last)
	return last.row
}

func (r *ranking) reset() {
	r.leaders.entries, r.rest.entries = nil, nil
	r.chosen.reset()
}
