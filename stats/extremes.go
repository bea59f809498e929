package stats

import "github.com/decimal/decimal/dec128"

// Extremes is a [Summary] with the least, greatest, first and last value of a
// window. Each method returns [dec128.ErrInvalid] if there is none, and in a copy
// whose original has moved on. The zero value is empty. Do not copy it.
type Extremes struct {
	_ noCopy
	unstorable
	contests handle[[len(extremeOrders)]contest]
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
	earliest: func(a, b row[dec128.Decimal]) bool { return a.position < b.position },
	latest:   func(a, b row[dec128.Decimal]) bool { return a.position > b.position },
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
	contests, err := e.contests.read()
	if err != nil {
		return dec128.Zero, err
	}
	return contests[order].winner()
}

func (e *Extremes) attach(r *roster, how departure) receiver[dec128.Decimal] {
	enrol(r, &e.contests, how)
	return extremesReceiver{e, how}
}

type extremesReceiver struct {
	extremes *Extremes
	how      departure
}

func (e extremesReceiver) enter(r row[dec128.Decimal]) {
	contests := e.extremes.contests.write()
	for i, before := range extremeOrders {
		contests[i].enter(r, e.how, before)
	}
}

func (e extremesReceiver) leave(r row[dec128.Decimal]) {
	contests := e.extremes.contests.write()
	for i := range contests {
		contests[i].leave(r)
	}
}

// A contest finds the row that is first in some order. Where the oldest rows leave
// first, a row that a newer one beats can never win, and the others wait in a queue
// in both orders at once. Where any row can leave, it takes a heap.
type contest struct {
	candidates queue[row[dec128.Decimal]]
	all        *heap[dec128.Decimal]
}

func (c *contest) enter(r row[dec128.Decimal], how departure, before order[dec128.Decimal]) {
	if how == anyOrder {
		if c.all == nil {
			c.all = newHeap(before)
		}
		c.all.push(r)
		return
	}
	for c.candidates.len() > 0 && before(r, c.candidates.back()) {
		c.candidates.dropBack()
	}
	if how == oldestFirst || c.candidates.len() == 0 {
		c.candidates.pushBack(r)
	}
}

func (c *contest) leave(r row[dec128.Decimal]) {
	if c.all != nil {
		c.all.remove(r)
	} else if c.candidates.len() > 0 && c.candidates.front().position == r.position {
		c.candidates.popFront()
	}
}

func (c *contest) winner() (dec128.Decimal, error) {
	switch {
	case c.all != nil && len(c.all.rows) > 0:
		return c.all.rows[0].value, nil
	case c.candidates.len() > 0:
		return c.candidates.front().value, nil
	}
	return dec128.Zero, atLeast(1, 0)
}
