package stats

import "github.com/decimal/decimal/dec128"

// Extremes is a [Summary] with the least, greatest, first and last value of a
// window. Each method returns [dec128.ErrInvalid] if there is none. The zero value
// is empty, and a copy keeps the values that it had.
type Extremes struct {
	_ noCopy
	unstorable
	firsts firsts
	rows   handle[extremeRows]
}

const (
	least = iota
	greatest
	earliest
	latest
)

var extremeOrders = [...]order[dec128.Decimal]{
	least:    ascending(dec128.Decimal.Cmp),
	greatest: ascending(func(a, b dec128.Decimal) int { return b.Cmp(a) }),
	earliest: func(a, b row[dec128.Decimal]) bool { return a.cameBefore(b) },
	latest:   func(a, b row[dec128.Decimal]) bool { return b.cameBefore(a) },
}

// firsts has the row that is first in each order, or zero rows if there is none.
type firsts [len(extremeOrders)]row[dec128.Decimal]

// offer makes r the first in that order, if it comes before the present one. No row has the id 0.
func (w *firsts) offer(order int, r *row[dec128.Decimal]) {
	if w[order].id == 0 || extremeOrders[order](*r, w[order]) {
		w[order] = *r
	}
}

// extremeRows has the rows of Extremes that can still become first in some order.
type extremeRows struct {
	ids     rowIDs
	staying firsts                         // among the rows that never leave
	leaving [len(extremeOrders)]candidates // among the others
	source  *extremesReceiver              // that fed the latest of those
}

// Min returns the least value, and of equal ones the first.
func (e *Extremes) Min() (dec128.Decimal, error) { return e.firstIn(least) }

// Max returns the greatest value, and of equal ones the first.
func (e *Extremes) Max() (dec128.Decimal, error) { return e.firstIn(greatest) }

// First returns the value that came first in the stream.
func (e *Extremes) First() (dec128.Decimal, error) { return e.firstIn(earliest) }

// Last returns the value that came last in the stream.
func (e *Extremes) Last() (dec128.Decimal, error) { return e.firstIn(latest) }

func (e *Extremes) firstIn(order int) (dec128.Decimal, error) {
	if e.firsts[order].id == 0 {
		return dec128.Zero, atLeast(1, 0)
	}
	return e.firsts[order].value, nil
}

// findFirst finds the first row in one order afresh.
func (e *Extremes) findFirst(c *extremeRows, order int) {
	e.firsts[order] = c.staying[order]
	if r := c.leaving[order].first(); r != nil {
		e.firsts.offer(order, r)
	}
}

func (e *Extremes) attach(from source[dec128.Decimal]) receiver[dec128.Decimal] {
	if e == nil {
		return nilSummary[dec128.Decimal]()
	}
	return &extremesReceiver{e, perRow[assignedID]{how: from.how}}
}

type extremesReceiver struct {
	*Extremes
	assigned perRow[assignedID]
}

func (e *extremesReceiver) prepare(next *step) error {
	switch {
	case e.rows.isZero():
		e.rows.write()
	case e.rows.isStale() && !e.rows.isCopy() && e.rows.contents.source != nil:
		return errCopied // it was set back to rows that must leave, and those are lost
	case e.rows.isStale() || e.rows.isCopy(): // no window will take a row back from it, so the firsts are all it needs
		ids := e.rows.contents.ids
		e.rows = handle[extremeRows]{}
		*e.rows.write() = extremeRows{ids: ids, staying: e.firsts}
	}
	e.rows.contents.ids.follow(next)
	return nil
}

func (e *extremesReceiver) enter(r row[dec128.Decimal]) {
	c := e.rows.write()
	r = assignID(&c.ids, &e.assigned, r)
	if e.assigned.how == never {
		for order := range c.staying {
			if c.staying.offer(order, &r); c.staying[order].id == r.id {
				e.findFirst(c, order)
			}
		}
		return
	}
	isInOrder := e.assigned.how == oldestFirst && (c.source == nil || c.source == e)
	for order, before := range &extremeOrders {
		if c.leaving[order].enter(r, isInOrder, before); c.leaving[order].first().id == r.id {
			e.findFirst(c, order)
		}
	}
	c.source = e
}

func (e *extremesReceiver) leave(r row[dec128.Decimal]) {
	c := e.rows.write()
	if id, isHeld := releaseID(&c.ids, &e.assigned, r); isHeld {
		for order := range c.leaving {
			if c.leaving[order].leave(id); e.firsts[order].id <= id {
				e.findFirst(c, order)
			}
		}
	}
}

func (e *extremesReceiver) isEmpty() bool { return e.firsts == firsts{} }
func (e *extremesReceiver) clear()        { *e.Extremes = Extremes{} }

// candidates holds the rows that can still become the first in one order.
//
// While rows leave in the order in which they came, it is a monotonic queue. A row that a newer one comes
// before can never be first, and is dropped, so the others are sorted both by age and in that order. Once
// any row can leave, it is a heap of them all.
type candidates struct {
	queue queue[row[dec128.Decimal]]
	heap  *heap[dec128.Decimal]
}

// enter adds a row. It is in order if it will leave after all that are there.
func (c *candidates) enter(r row[dec128.Decimal], isInOrder bool, before order[dec128.Decimal]) {
	if c.heap == nil && !isInOrder {
		c.heap = newHeap(before)
		for c.queue.len() > 0 {
			c.heap.push(c.queue.popFront())
		}
	}
	if c.heap != nil {
		c.heap.push(r)
		return
	}
	for c.queue.len() > 0 && before(r, c.queue.back()) {
		c.queue.dropBack()
	}
	c.queue.pushBack(r)
}

func (c *candidates) leave(id uint64) {
	if c.heap != nil {
		c.heap.remove(id)
	}
	for c.queue.len() > 0 && c.queue.at(0).id <= id {
		c.queue.popFront()
	}
}

// first returns the row that is first in the order, or nil if there are no rows.
func (c *candidates) first() *row[dec128.Decimal] {
	switch {
	case c.queue.len() > 0:
		return c.queue.at(0)
	case c.heap != nil && len(c.heap.rows) > 0:
		return &c.heap.rows[0]
	}
	return nil
}
