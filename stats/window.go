package stats

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"time"

	"github.com/decimal/decimal/dec128"
)

// A Window moves over rows of any type R, and keeps its summaries up to date with
// the rows that are in it. Read the summaries after each step. A step takes
// constant time on average, or logarithmic time with a [MovingMedian] or [Top].
//
// Make one with [Cumulative], [LastN] or [LastSpan]; the zero value has no summaries.
// If you copy a window, go on with only one of the two. It is not safe for concurrent use.
type Window[R any] struct {
	_ noCopy
	unstorable
	state handle[windowState[R]]
}

// A windowPlan is what a window was made with.
type windowPlan[R any] struct {
	summaries []Summary[R]
	how       departure
	size      int               // if the window is a number of rows
	span      time.Duration     // if it is a span of time
	when      func(R) time.Time // with a span
	err       error             // a fault in the arguments
}

type windowState[R any] struct {
	windowPlan[R]
	receivers receivers[R] // from the first step on
	slider    slider[R]    // the only receiver, if it is one and this is a LastN
	next      *step        // apart, since summaries that outlive the window point to it
	pushed    uint64
	midStep   bool // still set if a function of the user's panicked

	rows  queue[R]
	times queue[time.Time] // of the rows of a span, as they were when pushed
	now   time.Time        // the latest time of a row or of Advance
	begun bool             // whether there is one
}

// A slider is a receiver that can prepare, let one value leave and the next enter, all
// in one quick call. If it cannot, it reports false and changes nothing.
type slider[R any] interface{ slide(old, next R) bool }

var (
	errNilWindow = fmt.Errorf("%w: the window is nil", dec128.ErrInvalid)
	errNoSpan    = fmt.Errorf("%w: only a LastSpan can advance without a row", dec128.ErrInvalid)
	errMidStep   = fmt.Errorf("%w: an earlier step of the window did not finish; call Reset", dec128.ErrInvalid)
	errNoRows    = fmt.Errorf("%w: the sequence of rows is nil", dec128.ErrInvalid)
)

// Cumulative returns a window that holds every row so far.
func Cumulative[R any](summaries ...Summary[R]) *Window[R] {
	return newWindow(windowPlan[R]{summaries: summaries, how: never})
}

// LastN returns a window that holds the last n rows. If n is not positive, each
// step returns [dec128.ErrInvalid].
func LastN[R any](n int, summaries ...Summary[R]) *Window[R] {
	plan := windowPlan[R]{summaries: summaries, how: oldestFirst, size: n}
	if n <= 0 {
		plan.err = fmt.Errorf("%w: a window of %d rows", dec128.ErrInvalid, n)
	}
	return newWindow(plan)
}

// LastSpan returns a window that holds the rows less than span older than the
// latest. It calls when once for each row. If span is not positive or when is nil,
// each step returns [dec128.ErrInvalid].
func LastSpan[R any](span time.Duration, when func(R) time.Time, summaries ...Summary[R]) *Window[R] {
	plan := windowPlan[R]{summaries: summaries, how: oldestFirst, span: span, when: when}
	if span <= 0 || when == nil {
		plan.err = fmt.Errorf("%w: a window needs a positive span, and the time of each row", dec128.ErrInvalid)
	}
	return newWindow(plan)
}

func newWindow[R any](plan windowPlan[R]) *Window[R] {
	plan.summaries = slices.Clone(plan.summaries)
	w := new(Window[R])
	w.state.write().windowPlan = plan
	return w
}

func (s *windowState[R]) attach() {
	s.next = new(step)
	s.receivers = attachAll(source[R]{s.how, s.rows.all}, s.summaries)
	if len(s.receivers) == 1 && s.size > 0 {
		s.slider, _ = s.receivers[0].(slider[R])
	}
}

// ready returns the state, if the window can take a step.
func (w *Window[R]) ready() (*windowState[R], error) {
	switch {
	case w == nil:
		return nil, errNilWindow
	case w.state.isStale() && w.state.contents.how != never: // a Cumulative has no rows to mix up
		return nil, errCopied
	}
	s := w.state.write()
	if s.midStep {
		return nil, errMidStep
	}
	if s.receivers == nil {
		s.attach()
	}
	return s, s.err
}

// Push moves the window on by one row. It returns [dec128.ErrInvalid], and changes
// nothing:
//
//   - in a [LastSpan], for a row that is earlier than the last row or [Window.Advance];
//   - if a row must leave an accumulator that no longer holds it;
//   - if w or a summary is a copy whose original has moved on, and lacks its rows;
//   - if w was made with a bad argument, or a panic left a step half done.
func (w *Window[R]) Push(value R) error {
	if w.onlySlides() { // the fast path
		if s := &w.state.contents; s.slider.slide(s.rows.front(), value) {
			w.state.write().rows.rotate(value)
			return nil
		}
	}
	s, err := w.ready()
	if err != nil {
		return err
	}
	if s.span > 0 {
		err = s.startStepAt(s.when(value))
	} else if s.size > 0 && s.rows.len() == s.size {
		err = s.startStep(1)
	} else {
		err = s.startStep(0)
	}
	if err != nil {
		return err
	}
	s.admit(value)
	s.midStep = false
	return nil
}

// onlySlides reports whether w is a full LastN of one accumulator. Having been filled, it has
// passed the checks of its arguments, and it calls no function of the user's.
func (w *Window[R]) onlySlides() bool {
	return w != nil && w.state.isCurrent() && w.state.contents.slider != nil && w.state.contents.rows.size == w.state.contents.size
}

// Advance moves a [LastSpan] on to now without a row, so that old rows leave while
// none arrives. It fails as [Window.Push] would for a row at that time, and with
// [dec128.ErrInvalid] in any other kind of window.
func (w *Window[R]) Advance(now time.Time) error {
	s, err := w.ready()
	if err != nil {
		return err
	}
	if s.span == 0 {
		return errNoSpan
	}
	if err := s.startStepAt(now); err != nil {
		return err
	}
	s.midStep = false
	return nil
}

// startStep lets that many of the oldest rows leave, if every summary is fit for the step.
func (s *windowState[R]) startStep(leaving int) error {
	s.next.leaving = leaving
	if err := s.receivers.prepare(s.next); err != nil {
		return err
	}
	s.midStep = s.how != never // a Cumulative never takes back the row that a summary may miss
	for range leaving {
		s.receivers.leave(row[R]{value: s.rows.popFront()})
	}
	return nil
}

// startStepAt is startStep for the rows that are a whole span old by now.
func (s *windowState[R]) startStepAt(now time.Time) error {
	if s.begun && now.Before(s.now) {
		return fmt.Errorf("%w: the time %v is earlier than the window's, %v", dec128.ErrInvalid, now, s.now)
	}
	expired := 0
	for expired < s.times.len() && now.Sub(*s.times.at(expired)) >= s.span {
		expired++
	}
	if err := s.startStep(expired); err != nil {
		return err
	}
	for range expired {
		s.times.popFront()
	}
	s.now, s.begun = now, true
	return nil
}

func (s *windowState[R]) admit(value R) {
	if s.how != never {
		s.rows.pushBack(value)
	}
	if s.span > 0 {
		s.times.pushBack(s.now)
	}
	s.next.position++
	s.receivers.enter(row[R]{value: value, position: s.next.position})
	s.pushed++
}

// Len returns the number of rows in the window.
func (w *Window[R]) Len() int {
	switch {
	case w == nil || w.state.isZero():
		return 0
	case w.state.contents.how == never:
		return int(min(w.state.contents.pushed, math.MaxInt))
	}
	return w.state.contents.rows.len()
}

// Reset empties the window and all its summaries, and forgets its time. That also
// mends a window whose summary was changed outside it.
func (w *Window[R]) Reset() {
	if w == nil {
		return
	}
	s := w.state.write()
	s.attach()
	s.receivers.clear()
	*s = windowState[R]{windowPlan: s.windowPlan}
}

// Slide pushes each row in turn, and yields it with the error of [Window.Push]. For
// nil rows it yields [dec128.ErrInvalid] once.
func (w *Window[R]) Slide(rows iter.Seq[R]) iter.Seq2[R, error] {
	return func(yield func(R, error) bool) {
		if rows == nil {
			var none R
			yield(none, errNoRows)
			return
		}
		for value := range rows {
			if !yield(value, w.Push(value)) {
				return
			}
		}
	}
}
