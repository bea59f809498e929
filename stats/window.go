package stats

import (
	"iter"
	"math"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// A Window moves over rows of any type R. Its methods such as Sums and Median make summaries, which it keeps up to date.
// Make them before the first row: one that is made while it holds rows has [dec128.ErrInvalid] for each statistic.
//
// [LastN], [LastSpan] and [Cumulative] make a window. It keeps the numbers and the time that your functions took from
// a row, and never the row itself. A copy of a window or a summary is the same object. Goroutines that share a window
// and its summaries need one lock for them all.
type Window[R any] struct{ source[R] }

type window[R any] struct {
	feed
	parts []part[R]
	calls uint  // of Push and Reset
	size  int64 // of a LastN, and else -1

	span  time.Duration // of a LastSpan
	when  func(R) time.Time
	times ring[time.Time]
	now   time.Time // the latest time of a row or of Advance
	begun bool      // whether there is one
}

// A part is a function of the user's, and the series that it fills.
type part[R any] struct {
	of     func(R) dec128.Decimal
	series *series
}

var (
	errNoWindow  = codec.Invalid("the window or summary does not come from LastN, LastSpan or Cumulative")
	errNoSpan    = codec.Invalid("only a LastSpan can advance without a row")
	errReentered = codec.Invalid("a function that the window called has itself called Push or Reset")
	errNoRows    = codec.Invalid("the sequence of rows is nil")
)

// Cumulative returns a window that holds every row so far.
func Cumulative[R any]() *Window[R] { return newWindow[R](never) }

// LastN returns a window that holds the last n rows. If n is not positive, each step and each statistic returns
// [dec128.ErrInvalid].
func LastN[R any](n int) *Window[R] {
	w := newWindow[R](oldestFirst)
	w.window.size = int64(n)
	if n <= 0 {
		w.feed.err = codec.Invalid("a window of %d rows would hold nothing", n)
	}
	return w
}

// LastSpan returns a window that holds the rows less than span older than the latest. It calls when once for each
// row. If span is not positive or when is nil, each step and each statistic returns [dec128.ErrInvalid].
func LastSpan[R any](span time.Duration, when func(R) time.Time) *Window[R] {
	w := newWindow[R](oldestFirst)
	w.window.span, w.window.when = span, when
	w.feed.table.addRing(&w.window.times)
	if span <= 0 || when == nil {
		w.feed.err = codec.Invalid("a window needs a positive span, and the time of each row")
	}
	return w
}

func newWindow[R any](how departure) *Window[R] {
	rows := new(table)
	w := &window[R]{size: -1, feed: feed{how: how, table: rows, all: rows, limit: math.MaxInt64}}
	return &Window[R]{source[R]{window: w, feed: &w.feed}}
}

// ready returns the state of w, if it can take a step.
func (w *Window[R]) ready() (*window[R], error) {
	if w == nil || w.window == nil {
		return nil, errNoWindow
	}
	return w.window, w.window.err
}

// Push moves the window on by one row. It calls each of your functions once, before it changes anything, so a panic
// in one leaves the window as it was.
//
// It returns [dec128.ErrInvalid], and changes nothing, if a [LastSpan] gets a row that is earlier than the last row or
// [Window.Advance]. So it does for a bad argument: a size or span that is not positive, or a function that is nil or
// that itself calls Push or Reset.
func (w *Window[R]) Push(r R) error {
	s, err := w.ready()
	if err != nil {
		return err
	}
	s.calls++
	call, t := s.calls, s.table
	if s.when != nil {
		at := s.when(r)
		*s.times.at(t.next) = at
	}
	for i := 0; i < len(s.parts); i++ { // not a range, since a function could make a summary
		p := s.parts[i]
		p.series.offer(p.of(r))
	}
	if s.calls != call {
		return errReentered
	}

	if t.len() == s.size { // one row leaves as the next enters
		s.step(rowAt(t.first), rowAt(t.next))
		t.first, t.next = t.first+1, t.next+1
		return nil
	}
	if s.when != nil {
		if err := s.advance(*s.times.at(t.next)); err != nil {
			return err
		}
	}
	s.step(none, rowAt(t.next))
	if s.how == never {
		t.next++ // which only counts the row
	} else {
		t.keepNext()
	}
	return nil
}

// Advance moves a [LastSpan] on to now without a row, so that old rows leave while none arrives. It fails as
// [Window.Push] would for a row at that time, and with [dec128.ErrInvalid] in any other kind of window.
func (w *Window[R]) Advance(now time.Time) error {
	s, err := w.ready()
	if err != nil {
		return err
	}
	if s.when == nil {
		return errNoSpan
	}
	return s.advance(now)
}

func (w *window[R]) advance(now time.Time) error {
	if w.begun && now.Before(w.now) {
		return codec.Invalid("the time %v is earlier than the window's, %v", now, w.now)
	}
	w.now, w.begun = now, true
	for w.table.len() > 0 && now.Sub(*w.times.at(w.table.first)) >= w.span {
		w.step(rowAt(w.table.first), none)
		w.table.dropFirst()
	}
	return nil
}

// Len returns the number of rows in the window.
func (w *Window[R]) Len() int {
	if s, _ := w.ready(); s != nil {
		return int(min(s.table.len(), math.MaxInt))
	}
	return 0
}

// Reset empties the window and its summaries, and forgets its time.
func (w *Window[R]) Reset() {
	if s, _ := w.ready(); s != nil {
		s.calls++
		s.reset()
		s.begun = false
	}
}

// Slide pushes each row in turn, and yields it with the error of [Window.Push]. For nil rows it yields
// [dec128.ErrInvalid] once.
func (w *Window[R]) Slide(rows iter.Seq[R]) iter.Seq2[R, error] {
	return func(yield func(R, error) bool) {
		if rows == nil {
			yield(*new(R), errNoRows)
			return
		}
		for r := range rows {
			if !yield(r, w.Push(r)) {
				return
			}
		}
	}
}
