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
// Make one with [Cumulative], [LastN] or [LastSpan], and do not copy it. It is not
// safe for concurrent use.
type Window[R any] struct {
	_ noCopy
	unstorable
	state *windowState[R]
}

// A windowPlan is what a window was made with.
type windowPlan[R any] struct {
	summaries []Summary[R]
	how       departure
	size      int               // if the window is a number of rows
	span      time.Duration     // if it is a span of time
	when      func(R) time.Time // with a span
	fault     string            // in the arguments
}

type windowState[R any] struct {
	windowPlan[R]
	user      *Window[R] // the first to take a step, since any other is a copy
	roster    roster
	receivers receivers[R]
	slider    slider[R] // the only receiver, if it is one and this is a LastN
	pushed    uint64
	midStep   bool // still set if a function of the user's panicked

	rows  queue[row[R]]
	times queue[time.Time] // of the rows of a span, as they were when pushed
	now   time.Time        // the latest time of a row or of Advance
	begun bool             // whether there is one
}

var (
	errUnmade  = fmt.Errorf("%w: a Window must come from Cumulative, LastN or LastSpan", dec128.ErrInvalid)
	errNoSpan  = fmt.Errorf("%w: only a LastSpan can advance without a row", dec128.ErrInvalid)
	errMidStep = fmt.Errorf("%w: an earlier step of the window did not finish; call Reset", dec128.ErrInvalid)
	errNoRows  = fmt.Errorf("%w: the sequence of rows is nil", dec128.ErrInvalid)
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
		plan.fault = fmt.Sprintf("a window of %d rows", n)
	}
	return newWindow(plan)
}

// LastSpan returns a window that holds the rows less than span older than the
// latest. It calls when once for each row. If span is not positive or when is nil,
// each step returns [dec128.ErrInvalid].
func LastSpan[R any](span time.Duration, when func(R) time.Time, summaries ...Summary[R]) *Window[R] {
	plan := windowPlan[R]{summaries: summaries, how: oldestFirst, span: span, when: when}
	if span <= 0 || when == nil {
		plan.fault = "a window needs a positive span, and the time of each row"
	}
	return newWindow(plan)
}

func newWindow[R any](plan windowPlan[R]) *Window[R] {
	plan.summaries = slices.Clone(plan.summaries)
	w := &Window[R]{state: new(windowState[R])}
	w.state.start(plan)
	return w
}

func (s *windowState[R]) start(plan windowPlan[R]) {
	*s = windowState[R]{windowPlan: plan}
	if plan.fault != "" {
		s.roster.refuse(plan.fault)
	}
	s.receivers = attachAll(&s.roster, plan.how, plan.summaries)
	if len(s.receivers) == 1 && plan.size > 0 {
		s.slider, _ = s.receivers[0].(slider[R])
	}
}

func (w *Window[R]) made() bool { return w != nil && w.state != nil }

// ready returns the state, if the window can take a step.
func (w *Window[R]) ready() (*windowState[R], error) {
	if !w.made() {
		return nil, errUnmade
	}
	if w.state.user == nil {
		w.state.user = w
	}
	switch {
	case w.state.user != w:
		return nil, errCopied
	case w.state.midStep:
		return nil, errMidStep
	}
	return w.state, w.state.roster.check()
}

// Push moves the window on by one row. It returns [dec128.ErrInvalid], and changes
// nothing:
//
//   - in a [LastSpan], for a row that is earlier than the last row or [Window.Advance];
//   - if a summary is nil, is given twice, or was changed outside the window;
//   - if w is a copy, was made with a bad argument, or had a step cut short by a panic.
func (w *Window[R]) Push(value R) error {
	if w.onlySlides() && w.state.slider.slide(w.state.rows.front().value, value) {
		w.state.rows.rotate(row[R]{value, w.state.pushed})
		w.state.pushed++
		return nil
	}
	s, err := w.ready()
	if err != nil {
		return err
	}
	if s.span > 0 {
		if err := s.setTime(s.when(value)); err != nil {
			return err
		}
	}
	s.midStep = true
	s.expire()
	s.admit(value)
	s.finishStep()
	return nil
}

// onlySlides reports whether w is a full LastN of one accumulator. Having been filled, it has
// passed the checks of its arguments, and it calls no function of the user's.
func (w *Window[R]) onlySlides() bool {
	return w.made() && w.state.slider != nil && w.state.user == w && w.state.rows.size == w.state.size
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
	if err := s.setTime(now); err != nil {
		return err
	}
	s.midStep = true
	s.expire()
	s.finishStep()
	return nil
}

func (s *windowState[R]) setTime(now time.Time) error {
	if s.begun && now.Before(s.now) {
		return fmt.Errorf("%w: the time %v is earlier than the window's, %v", dec128.ErrInvalid, now, s.now)
	}
	s.now, s.begun = now, true
	return nil
}

// expire lets go of the rows that are a whole span old.
func (s *windowState[R]) expire() {
	for s.times.len() > 0 && s.now.Sub(s.times.front()) >= s.span {
		s.times.popFront()
		s.receivers.leave(s.rows.popFront())
	}
}

func (s *windowState[R]) admit(value R) {
	if s.size > 0 && s.rows.len() == s.size {
		s.receivers.leave(s.rows.popFront())
	}
	r := row[R]{value, s.pushed}
	s.pushed++
	if s.how != never {
		s.rows.pushBack(r)
	}
	if s.span > 0 {
		s.times.pushBack(s.now)
	}
	s.receivers.enter(r)
}

func (s *windowState[R]) finishStep() {
	s.roster.remember()
	s.midStep = false
}

// Len returns the number of rows in the window.
func (w *Window[R]) Len() int {
	switch {
	case !w.made():
		return 0
	case w.state.how == never:
		return int(min(w.state.pushed, math.MaxInt))
	}
	return w.state.rows.len()
}

// Reset empties the window and all its summaries, and forgets its time. That also
// mends a window whose summary was changed outside it.
func (w *Window[R]) Reset() {
	if !w.made() {
		return
	}
	w.state.start(w.state.windowPlan)
	w.state.roster.clear()
	w.state.user = w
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
