package stats

import "github.com/decimal/decimal/dec128"

// Extremes is the summary with the least, greatest, first and last value of a window. Each of them needs one value.
type Extremes struct {
	reader
	min, max, first, last func() entry
}

// Extremes makes the summary with the least, greatest, first and last of one number of each row. A step takes
// constant time on average, or logarithmic time under a [Top].
func (s source[R]) Extremes(value func(R) dec128.Decimal) *Extremes {
	f, series := s.attach(value)
	by := func(o order) func() entry {
		if f.how == anyOrder {
			leaders := rank(f, series[0], o, 1, &feed{table: f.table}).leaders
			return func() entry { return *leaders.top() }
		}
		c := &contest{order: o, values: series[0], split: f.table.next}
		f.table.addRing(&c.older)
		f.summaries = append(f.summaries, c)
		return c.winner
	}
	return &Extremes{reader{feed: f}, by(leastFirst), by(greatestFirst), by(earliestFirst), by(latestFirst)}
}

// Min returns the least value, and of equal ones the first.
func (e *Extremes) Min() (dec128.Decimal, error) { return e.read(e.min) }

// Max returns the greatest value, and of equal ones the first.
func (e *Extremes) Max() (dec128.Decimal, error) { return e.read(e.max) }

// First returns the value that came first in the stream.
func (e *Extremes) First() (dec128.Decimal, error) { return e.read(e.first) }

// Last returns the value that came last in the stream.
func (e *Extremes) Last() (dec128.Decimal, error) { return e.read(e.last) }

func (e *Extremes) read(winner func() entry) (dec128.Decimal, error) {
	if err := e.needsOne(); err != nil {
		return dec128.Zero, err
	}
	return winner().key, nil
}

// A contest knows the row that is first in an order, of rows that leave oldest first or never. It splits them by age.
// Of the newer ones it keeps only the winner. For each older one it keeps the winner of those from there to the split.
// When a newer row must leave, they all become older ones, so each row is compared twice in all.
type contest struct {
	order
	values *series
	split  int64 // the position of the first newer row
	newer  entry
	older  ring[int64] // positions
}

func (c *contest) step(old, next row) {
	if old.position == c.split {
		c.split = c.values.table.next
		best := c.values.entry(rowAt(c.split - 1))
		for slot := c.split - 1; slot > old.slot; slot-- {
			if e := c.values.entry(rowAt(slot)); c.before(&e, &best) {
				best = e
			}
			*c.older.at(slot) = best.position
		}
	}
	if e := c.values.entry(next); next.exists() && (next.position == c.split || c.before(&e, &c.newer)) {
		c.newer = e
	}
}

func (c *contest) winner() entry {
	t := c.values.table
	older := c.values.entry(rowAt(*c.older.at(t.first)))
	if t.first < c.split && (c.split == t.next || c.before(&older, &c.newer)) {
		return older
	}
	return c.newer
}

func (c *contest) reset() { c.split = 0 }
