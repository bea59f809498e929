package stats

import (
	"cmp"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// How a window keeps its summaries up to date:
//
//	row      One item of the stream, such as a price or a trade.
//	series   The numbers that one function of the user's took from the rows.
//	table    The series, and whatever else is kept for each row. A row's place there is its slot.
//	summary  What is told of each row that enters or leaves, and keeps a statistic of one or two series.
//	feed     The summaries of one set of rows: those in a window, or those that a Top has chosen.
//
// A Top is a summary that has a feed of its own, so they make a tree. Only the window can reach that tree. What
// the user holds, such as a Sums, points into it, and can only read.

type row struct {
	position int64 // in the stream
	slot     int64 // the same, but under a Top of a Cumulative
}

var none = row{position: -1}

func rowAt(position int64) row { return row{position, position} }
func (r row) exists() bool     { return r.position >= 0 }

type summary interface {
	// step lets one row leave and the next enter. Either may be none, and the table has both.
	step(old, next row)
	reset()
}

// A departure says how rows will leave, so that a summary keeps no more than it must.
type departure uint8

const (
	never departure = iota
	oldestFirst
	anyOrder
)

type feed struct {
	how       departure
	table     *table
	summaries []summary
	all       *table // the window's
	limit     int64  // the most of its rows that this feed has
	err       error  // why it gets no rows, if it does not
}

func (f *feed) step(old, next row) {
	for _, s := range f.summaries {
		s.step(old, next)
	}
}

// reset also empties the table, which the feed may share with those above it.
func (f *feed) reset() {
	for _, s := range f.summaries {
		s.reset()
	}
	f.table.first, f.table.next = 0, 0
	f.table.resize(0)
}

// A reader is what every summary that the user holds has. Its feed is nil if no window made it.
type reader struct {
	unstorable
	feed *feed
}

// Count returns the number of rows.
func (r reader) Count() int64 {
	if r.feed == nil {
		return 0
	}
	return min(r.feed.all.len(), r.feed.limit)
}

func (r reader) needsOne() error {
	if r.feed == nil {
		return errNoWindow
	}
	return cmp.Or(r.feed.err, atLeast(1, r.Count()))
}

// A source makes the summaries of a feed. It is a Window or a Top.
type source[R any] struct {
	unstorable
	window *window[R]
	feed   *feed
}

var (
	errNilFunction = codec.Invalid("the function of a summary is nil")
	errLate        = codec.Invalid("the summary was made while its window held rows, and so would miss them")
)

// Value returns d. It is the function to give a summary where the rows are decimals.
func Value(d dec128.Decimal) dec128.Decimal { return d }

// attach returns the feed for a new summary, and a series for each of its functions. If the summary could not be
// right, that is a feed which no window leads to, and which says why.
func (s source[R]) attach(functions ...func(R) dec128.Decimal) (f *feed, all []*series) {
	if f = s.feed; f == nil {
		f = &feed{all: new(table), err: errNoWindow}
	}
	err := f.err
	if err == nil && slices.ContainsFunc(functions, func(of func(R) dec128.Decimal) bool { return of == nil }) {
		err, s.window.err = errNilFunction, errNilFunction
	} else if err == nil && f.all.len() > 0 {
		err = errLate
	}
	if err != nil {
		f = &feed{table: new(table), all: f.all, limit: f.limit, err: err}
	}
	for i, of := range functions {
		all = append(all, newSeries(f.table))
		if err == nil {
			s.window.parts = append(s.window.parts, part[R]{of, all[i]})
		}
	}
	return f, all
}
