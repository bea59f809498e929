package stats

import (
	"fmt"
	"iter"
	"reflect"

	"github.com/decimal/decimal/dec128"
)

// How a window feeds its summaries:
//
//	row       One item of the stream, such as a price or a trade.
//	source    What gives rows and takes them back: a window, a Select or a Top.
//	summary   What the user reads results from. Several sources can feed one.
//	receiver  The link from one source to one summary. It holds what only that pair needs.
//	step      One call of Push or Advance.
//
// A step first calls prepare on every receiver, and any of those can refuse it while nothing has changed. Then
// it calls leave for each old row, and enter for the new one. Select and Top are both summaries and
// sources, so the receivers make a tree.

// A Summary is what a [Window] keeps up to date: an [*Accumulator], a
// [*PairAccumulator], [*Extremes], a [*MovingMedian], or what [Select] or [Top] makes
// of those.
//
// A window adds its rows to a summary, and takes back only those. Whatever else the
// summary holds stays in it, so it may start with values, and several windows may feed it.
type Summary[R any] interface {
	// attach returns the receiver for the rows of a source.
	attach(from source[R]) receiver[R]
}

// A source gives rows to summaries, and takes them back. It is a window, a Select or a Top.
type source[R any] struct {
	how  departure
	rows iter.Seq[R] // that it will take back, in that order if they leave oldestFirst
}

// A departure says how rows will leave, so that a summary keeps no more than it must.
type departure uint8

const (
	never departure = iota
	oldestFirst
	anyOrder
)

// A receiver is a summary as one source feeds it.
type receiver[R any] interface {
	// prepare comes before each step, and returns why that would give a wrong answer, if it would.
	prepare(next *step) error
	enter(r row[R])
	leave(r row[R])

	isEmpty() bool
	clear()
}

// A step is what a window is about to do.
type step struct {
	leaving  int    // how many of its oldest rows leave
	position uint64 // of its latest row, which a summary raises to that of other windows
}

// A row is a value on its way to a summary.
type row[R any] struct {
	value    R
	position uint64 // in the stream, which decides what came first
	id       uint64 // tells apart the rows of a source that takes them back in any order
}

// cameBefore orders rows by position. Two have the same one where a window feeds a summary twice.
func (r row[R]) cameBefore(other row[R]) bool {
	return r.position < other.position || r.position == other.position && r.id < other.id
}

type receivers[R any] []receiver[R]

func attachAll[R any](from source[R], summaries []Summary[R]) receivers[R] {
	all := make(receivers[R], len(summaries))
	for i, s := range summaries {
		if v := reflect.ValueOf(s); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
			all[i] = nilSummary[R]()
		} else {
			all[i] = s.attach(from)
		}
	}
	return all
}

func (all receivers[R]) prepare(next *step) error {
	for _, one := range all {
		if err := one.prepare(next); err != nil {
			return err
		}
	}
	return nil
}

func (all receivers[R]) enter(r row[R]) {
	for _, one := range all {
		one.enter(r)
	}
}

func (all receivers[R]) leave(r row[R]) {
	for _, one := range all {
		one.leave(r)
	}
}

func (all receivers[R]) isEmpty() bool {
	for _, one := range all {
		if !one.isEmpty() {
			return false
		}
	}
	return true
}

func (all receivers[R]) clear() {
	for _, one := range all {
		one.clear()
	}
}

// A refusal is the receiver for a bad argument. It fails every step, with its text as the cause.
type refusal[R any] string

func nilSummary[R any]() receiver[R] { return refusal[R]("a summary is nil") }

func (cause refusal[R]) prepare(*step) error {
	return fmt.Errorf("%w: %s", dec128.ErrInvalid, string(cause))
}

func (refusal[R]) enter(row[R])  {}
func (refusal[R]) leave(row[R])  {}
func (refusal[R]) isEmpty() bool { return true }
func (refusal[R]) clear()        {}
