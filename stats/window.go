package stats

import (
	"fmt"
	"iter"
	"time"

	"github.com/decimal/decimal/dec128"
)

// A Window moves over rows of any type R, and keeps its summaries up to date with
// the rows that are in it. Read the summaries after each step. A step takes
// constant time on average, or logarithmic time with a [MovingMedian] or [Top].
//
// Make one with [Cumulative], [LastN] or [LastSpan]. It is not safe for concurrent use.
type Window[R any] struct {
	summaries summaries[R]
	size      int               // if the window is a number of rows
	span      time.Duration     // if it is a span of time
	when      func(R) time.Time // with a span
	err       error             // a fault in the arguments

	rows   queue[row[R]]
	pushed uint64
}

// A Summary is what a [Window] keeps up to date: an [*Accumulator], a
// [*PairAccumulator], [*Extremes], a [*MovingMedian], or what [Select] or [Top] makes
// of those. Give each to one window, once.
type Summary[R any] interface {
	enter(r row[R], how departure)
	leave(r row[R])
}

// A row is a value and its position in the stream.
type row[R any] struct {
	value    R
	position uint64
}

// A departure says how rows will leave, so that a summary keeps no more than it must.
type departure uint8

const (
	never departure = iota
	oldestFirst
	anyOrder
)

// Cumulative returns a window that holds every row so far.
func Cumulative[R any](summaries ...Summary[R]) *Window[R] { return &Window[R]{summaries: summaries} }

// LastN returns a window that holds the last n rows. If n is not positive, each
// step returns [dec128.ErrInvalid].
func LastN[R any](n int, summaries ...Summary[R]) *Window[R] {
	w := &Window[R]{summaries: summaries, size: n}
	if n <= 0 {
		w.err = fmt.Errorf("%w: a window of %d rows", dec128.ErrInvalid, n)
	}
	return w
}

// LastSpan returns a window that holds the rows less than span older than the
// latest. If span is not positive or when is nil, each step returns [dec128.ErrInvalid].
func LastSpan[R any](span time.Duration, when func(R) time.Time, summaries ...Summary[R]) *Window[R] {
	w := &Window[R]{summaries: summaries, span: span, when: when}
	if span <= 0 || when == nil {
		w.err = fmt.Errorf("%w: a window needs a positive span, and the time of each row", dec128.ErrInvalid)
	}
	return w
}

// Push moves the window on by one row. It returns [dec128.ErrInvalid], and changes
// nothing, for a row that is earlier than the one before it in a [LastSpan].
func (w *Window[R]) Push(value R) error {
	if w.err != nil {
		return w.err
	}
	if w.span > 0 && w.rows.len() > 0 {
		if now, before := w.when(value), w.when(w.rows.back().value); now.Before(before) {
			return fmt.Errorf("%w: a row at %v comes after one at %v", dec128.ErrInvalid, now, before)
		}
	}
	r := row[R]{value, w.pushed}
	w.pushed++
	if w.size == 0 && w.span == 0 {
		w.summaries.enter(r, never)
		return nil
	}
	for w.rows.len() > 0 && w.displaces(value) {
		w.summaries.leave(w.rows.popFront())
	}
	w.rows.pushBack(r)
	w.summaries.enter(r, oldestFirst)
	return nil
}

// displaces reports whether the oldest row must leave for this one.
func (w *Window[R]) displaces(value R) bool {
	if w.span == 0 {
		return w.rows.len() == w.size
	}
	return w.when(value).Sub(w.when(w.rows.front().value)) >= w.span
}

// Slide pushes each row in turn, and yields it with the error of [Window.Push].
func (w *Window[R]) Slide(rows iter.Seq[R]) iter.Seq2[R, error] {
	return func(yield func(R, error) bool) {
		for value := range rows {
			if !yield(value, w.Push(value)) {
				return
			}
		}
	}
}

type summaries[R any] []Summary[R]

func (all summaries[R]) enter(r row[R], how departure) {
	for _, s := range all {
		s.enter(r, how)
	}
}

func (all summaries[R]) leave(r row[R]) {
	for _, s := range all {
		s.leave(r)
	}
}

// Select feeds summaries a part of each row, such as a trade's price. The function
// is called again when a row leaves, and must then give the same answer.
func Select[R, V any](part func(R) V, summaries ...Summary[V]) Summary[R] {
	return selection[R, V]{part, summaries}
}

type selection[R, V any] struct {
	part      func(R) V
	summaries summaries[V]
}

func (s selection[R, V]) enter(r row[R], how departure) {
	s.summaries.enter(row[V]{s.part(r.value), r.position}, how)
}

func (s selection[R, V]) leave(r row[R]) { s.summaries.leave(row[V]{s.part(r.value), r.position}) }
