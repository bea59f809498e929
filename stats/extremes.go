package stats

import "github.com/decimal/decimal/dec128"

// Extremes is a [Summary] with the least, greatest, first and last value of a
// window. Each method returns [dec128.ErrInvalid] if there is none. The zero value
// is empty, and a copy keeps the values that it had.
type Extremes struct {
	_ noCopy
	unstorable
	winners winners
	rows    handle[contests]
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

// winners has the row that is first in each order, or zero rows if there is none.
type winners [len(extremeOrders)]row[dec128.Decimal]

// offer makes r the winner in that order, if it comes first. No row has the id 0.
func (w *winners) offer(order int, r *row[dec128.Decimal]) {
	if w[order].id == 0 || extremeOrders[order](*r, w[order]) {
		w[order] = *r
	}
}

// contests has the rows of Extremes that can still win.
type contests struct {
	register register
	lasting  winners                     // among the rows that never leave
	passing  [len(extremeOrders)]contest // among the others
	source   *extremesReceiver           // of the latest of those
}

// Min returns the least value, and of equal ones the first.
func (e *Extremes) Min() (dec128.Decimal, error) { return e.winner(least) }

// Max returns the greatest value, and of equal ones the first.
func (e *Extremes) Max() (dec128.Decimal, error) { return e.winner(greatest) }

// First returns the value that came first in the stream.
func (e *Extremes) First() (dec128.Decimal, error) { return e.winner(earliest) }

// Last returns the value that came last in the stream.
func (e *Extremes) Last() (dec128.Decimal, error) { return e.winner(latest) }

func (e *Extremes) winner(order int) (dec128.Decimal, error) {
	if e.winners[order].id == 0 {
		return dec128.Zero, atLeast(1, 0)
	}
	return e.winners[order].value, nil
}

// decide finds the winner in one order afresh.
func (e *Extremes) decide(c *contests, order int) {
	e.winners[order] = c.lasting[order]
	if r := c.passing[order].winner(); r != nil {
		e.winners.offer(order, r)
	}
}

func (e *Extremes) attach(from source[dec128.Decimal]) receiver[dec128.Decimal] {
	if e == nil {
		return nilSummary[dec128.Decimal]()
	}
	return &extremesReceiver{e, waiting[ticket]{how: from.how}}
}

type extremesReceiver struct {
	*Extremes
	tickets waiting[ticket]
}

func (e *extremesReceiver) prepare(next *step) error {
	switch {
	case e.rows.isZero():
		e.rows.write()
	case e.rows.isStale() && !e.rows.isCopy() && e.rows.contents.source != nil:
		return errCopied // it was set back to rows that must leave, and those are lost
	case e.rows.isStale() || e.rows.isCopy(): // no window will take a row back from it, so the winners are all it needs
		register := e.rows.contents.register
		e.rows = handle[contests]{}
		*e.rows.write() = contests{register: register, lasting: e.winners}
	}
	e.rows.contents.register.follow(next)
	return nil
}

func (e *extremesReceiver) enter(r row[dec128.Decimal]) {
	c := e.rows.write()
	r = checkIn(&c.register, &e.tickets, r)
	if e.tickets.how == never {
		for order := range c.lasting {
			if c.lasting.offer(order, &r); c.lasting[order].id == r.id {
				e.decide(c, order)
			}
		}
		return
	}
	isInOrder := e.tickets.how == oldestFirst && (c.source == nil || c.source == e)
	for order, before := range &extremeOrders {
		if c.passing[order].enter(r, isInOrder, before); c.passing[order].winner().id == r.id {
			e.decide(c, order)
		}
	}
	c.source = e
}

func (e *extremesReceiver) leave(r row[dec128.Decimal]) {
	c := e.rows.write()
	if id, isHeld := checkOut(&c.register, &e.tickets, r); isHeld {
		for order := range c.passing {
			if c.passing[order].leave(id); e.winners[order].id <= id {
				e.decide(c, order)
			}
		}
	}
}

func (e *extremesReceiver) isEmpty() bool { return e.winners == winners{} }
func (e *extremesReceiver) clear()        { *e.Extremes = Extremes{} }
