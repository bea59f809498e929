package stats

import "reflect"

// A Summary is what a [Window] keeps up to date: an [*Accumulator], a
// [*PairAccumulator], [*Extremes], a [*MovingMedian], or what [Select] or [Top] makes
// of those. Give each to one window, once, while it is empty, and then only read it.
// But an accumulator that is straight in a [Cumulative] window may also be restored,
// merged into or cleared, since no row will be taken back from it.
type Summary[R any] interface {
	// attach enrols what the user can reach, and returns where the rows go.
	attach(r *roster, how departure) receiver[R]
}

// A receiver is a summary as one window feeds it.
type receiver[R any] interface {
	enter(r row[R])
	leave(r row[R])
}

// A slider is a receiver that can check itself, let one value leave and the next enter, all
// in one quick step. If it cannot, it reports false and changes nothing.
type slider[R any] interface{ slide(old, next R) bool }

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

type receivers[R any] []receiver[R]

func attachAll[R any](r *roster, how departure, summaries []Summary[R]) receivers[R] {
	var all receivers[R]
	for _, s := range summaries {
		if v := reflect.ValueOf(s); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
			r.refuse("a summary is nil")
			continue
		}
		all = append(all, s.attach(r, how))
	}
	return all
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
