package stats

import "github.com/decimal/decimal/dec128"

// A contest finds the row that is first in some order. While rows leave in the order in
// which they came, a row that a newer one beats can never win, and the others wait in a
// queue in both orders at once. Once any row can leave, it takes a heap.
type contest struct {
	candidates queue[row[dec128.Decimal]]
	all        *heap[dec128.Decimal]
}

// enter adds a row. It is in order if it will leave after all that are there.
func (c *contest) enter(r row[dec128.Decimal], isInOrder bool, before order[dec128.Decimal]) {
	if c.all == nil && !isInOrder {
		c.all = newHeap(before)
		for c.candidates.len() > 0 {
			c.all.push(c.candidates.popFront())
		}
	}
	if c.all != nil {
		c.all.push(r)
		return
	}
	for c.candidates.len() > 0 && before(r, c.candidates.back()) {
		c.candidates.dropBack()
	}
	c.candidates.pushBack(r)
}

func (c *contest) leave(id uint64) {
	if c.all != nil {
		c.all.remove(id)
	}
	for c.candidates.len() > 0 && c.candidates.at(0).id <= id {
		c.candidates.popFront()
	}
}

// winner returns nil if there are no rows.
func (c *contest) winner() *row[dec128.Decimal] {
	switch {
	case c.candidates.len() > 0:
		return c.candidates.at(0)
	case c.all != nil && len(c.all.rows) > 0:
		return &c.all.rows[0]
	}
	return nil
}
