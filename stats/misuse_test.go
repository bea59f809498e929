package stats_test

import (
	"encoding/gob"
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/stats"
)

// refused checks for an error of misuse, which a caller must not take for an empty window.
func refused(t *testing.T, cause string, errs ...error) {
	t.Helper()
	for i, err := range errs {
		if !errors.Is(err, dec128.ErrInvalid) || errors.Is(err, stats.ErrTooFew) || !strings.Contains(err.Error(), cause) {
			t.Errorf("error %d is %v, want ErrInvalid for %q", i, err, cause)
		}
	}
}

func second[T any](_ T, err error) error { return err }

// unreadable checks that no statistic comes out of the summaries, nor out of their snapshots by any way.
func unreadable(t *testing.T, cause string, s judge.Summaries) {
	t.Helper()
	for _, statistic := range s.Statistics {
		refused(t, cause, second(statistic()))
	}
	a, p := s.Moments.Snapshot(), s.Pairs.Snapshot()
	if a.IsZero() || p.IsZero() || a.Equal(stats.Accumulator{}) || p.Equal(stats.PairAccumulator{}) {
		t.Error("a snapshot passes for empty")
	}
	for _, x := range decs("1", "2", "4") {
		a.Add(x)
		p.Add(stats.Pair{X: x, Y: x})
	}
	for _, statistic := range judge.OfAccumulators(&a, &p) {
		refused(t, cause, second(statistic()))
	}
	_, _, inBSON := a.MarshalBSONValue()
	refused(t, cause, inBSON, second(a.MarshalBinary()), second(json.Marshal(a)), second(json.Marshal(p)),
		new(stats.Accumulator).Merge(&a), a.Merge(new(stats.Accumulator)), new(stats.PairAccumulator).Merge(&p), p.Merge(new(stats.PairAccumulator)))
}

func windowsOfThree() []*stats.Window[trade] {
	return []*stats.Window[trade]{stats.LastN[trade](3), stats.LastSpan(3*time.Second, trade.Time), stats.Cumulative[trade]()}
}

func TestBadArguments(t *testing.T) {
	for _, c := range []struct {
		cause  string
		window *stats.Window[trade]
	}{
		{"a window of 0 rows", stats.LastN[trade](0)},
		{"a window of -1 rows", stats.LastN[trade](-1)},
		{"a positive span", stats.LastSpan(0, trade.Time)},
		{"the time of each row", stats.LastSpan[trade](time.Second, nil)},
		{"does not come from", new(stats.Window[trade])},
	} {
		all, largest := summarize(c.window), summarize(c.window.Top(1, trade.Price))
		c.window.Reset()
		refused(t, c.cause, c.window.Push(tradeAt(1)), c.window.Advance(time.Now()))
		unreadable(t, c.cause, all)
		unreadable(t, c.cause, largest)
	}

	for _, w := range windowsOfThree() {
		unreadable(t, "is nil", judge.Summarize(w, nil, trade.Volume))
		refused(t, "is nil", w.Push(tradeAt(1)))
	}
	w := stats.LastN[trade](3)
	unreadable(t, "is nil", summarize(w.Top(2, nil)))
	refused(t, "is nil", w.Push(tradeAt(1)))
	refused(t, "only a LastSpan", stats.LastN[trade](3).Advance(time.Now()), stats.Cumulative[trade]().Advance(time.Now()))
	for _, err := range stats.LastN[trade](3).Slide(nil) {
		refused(t, "sequence of rows is nil", err)
	}
}

func TestWhatNoWindowMade(t *testing.T) {
	var w *stats.Window[trade]
	w.Reset()
	refused(t, "does not come from", w.Push(tradeAt(1)), w.Advance(time.Now()))
	zero := judge.Summaries{
		Sums: new(stats.Sums), Spread: new(stats.Spread), Moments: new(stats.Moments),
		Pairs: new(stats.Pairs), Extremes: new(stats.Extremes), Median: new(stats.MovingMedian),
	}
	unreadable(t, "does not come from", zero)
	unreadable(t, "does not come from", summarize(new(stats.Top[trade])))
	if w.Len() != 0 || zero.Sums.Count() != 0 {
		t.Errorf("they have %d and %d rows", w.Len(), zero.Sums.Count())
	}
}

func TestASummaryThatIsMadeLate(t *testing.T) {
	for _, w := range windowsOfThree() {
		top := w.Top(2, trade.Volume)
		early := summarize(top)
		pushAt(t, w, 1)
		lateTop := w.Top(2, trade.Volume)
		late := []judge.Summaries{summarize(w), summarize(top), summarize(lateTop)}
		pushAt(t, w, 2, 3, 4, 5)
		holdsOnly(t, early, "4", "5")
		if all, largest := late[0].Sums.Count(), late[2].Pairs.Count(); all != int64(w.Len()) || largest != 2 {
			t.Errorf("they count %d and %d rows, want %d and 2", all, largest, w.Len())
		}

		w.Reset()
		afresh, freshTop := summarize(w), summarize(top)
		pushAt(t, w, 7, 8, 9)
		holdsOnly(t, afresh, "7", "8", "9")
		holdsOnly(t, freshTop, "8", "9")
		for _, s := range append(late, summarize(lateTop)) {
			unreadable(t, "while its window held rows", s)
		}
	}
}

func TestASpanThatHasEmptiedTakesNewSummaries(t *testing.T) {
	w := stats.LastSpan(2*time.Second, trade.Time)
	pushAt(t, w, 1, 1, 2, 2, 2)
	check(t, w.Advance(time.Unix(10, 0)))
	all, largest := summarize(w), summarize(w.Top(1, trade.Price))
	pushAt(t, w, 11, 12, 13)
	holdsOnly(t, all, "12", "13")
	holdsOnly(t, largest, "13")
}

func TestCopiesAreTheSameObject(t *testing.T) {
	for _, w := range windowsOfThree() {
		copied := *w
		s := summarize(&copied)
		sums, extremes, median := *s.Sums, *s.Extremes, *s.Median
		*s.Sums, *s.Extremes, *s.Median = stats.Sums{}, stats.Extremes{}, stats.MovingMedian{} // which the window does not see
		s.Sums, s.Extremes, s.Median = &sums, &extremes, &median
		pushAt(t, w, 1)
		pushAt(t, &copied, 2)
		pushAt(t, w, 3)
		holdsOnly(t, s, "1", "2", "3")
	}
}

func TestASnapshotHasNoTieToItsWindow(t *testing.T) {
	w := stats.LastN[trade](2)
	s := summarize(w)
	pushAt(t, w, 100, 100)
	a, p := s.Moments.Snapshot(), s.Pairs.Snapshot()
	check(t, a.Remove(dec("100")), p.Merge(&p))
	pushAt(t, w, 101, 102)
	holdsOnly(t, s, "101", "102")
	if got := text(a.Sum()) + " " + text(p.Dot()); got != "100 40000" {
		t.Errorf("the snapshots have %s", got)
	}
}

// A Sums that passed for a Spread would give a variance without the sum of squares.
func TestNoSummaryConvertsToAnother(t *testing.T) {
	types := reflect.VisibleFields(reflect.TypeFor[judge.Summaries]())
	for _, from := range types {
		for _, to := range types {
			if from.Name != to.Name && from.Type.ConvertibleTo(to.Type) {
				t.Errorf("%v converts to %v", from.Type, to.Type)
			}
		}
	}
}

func TestAPanicLeavesTheWindowAsItWas(t *testing.T) {
	for _, w := range windowsOfThree() {
		before, largest := summarize(w), summarize(w.Top(2, trade.Price))
		w.Sums(func(row trade) dec128.Decimal { return dec128.FromInt64(1 / (row.second - 99)) })
		pushAt(t, w, 1, 2, 3)
		func() {
			defer func() { _ = recover() }()
			t.Errorf("no panic, and %v", w.Push(tradeAt(99)))
		}()
		holdsOnly(t, before, "1", "2", "3")
		pushAt(t, w, 4)
		holdsOnly(t, largest, "3", "4")
	}
}

func TestAFunctionThatUsesItsOwnWindow(t *testing.T) {
	for _, w := range windowsOfThree() {
		s, during := summarize(w), map[int64]func(){}
		w.Sums(func(row trade) dec128.Decimal {
			if act := during[row.second]; act != nil {
				act()
			}
			return row.price
		})
		var inner judge.Summaries
		during[1] = func() { inner = summarize(w) }
		during[7] = func() { holdsOnly(t, s, "1"); pushAt(t, w, 2) }
		during[8] = w.Reset
		pushAt(t, w, 1)
		refused(t, "itself called Push", w.Push(tradeAt(7)))
		holdsOnly(t, s, "1", "2")
		holdsOnly(t, inner, "1", "2")
		refused(t, "itself called Push or Reset", w.Push(tradeAt(8)))
		holdsOnly(t, s)
	}
}

func TestWhatCannotBeStoredSaysSo(t *testing.T) {
	w := stats.LastN[trade](2)
	s := summarize(w)
	for _, value := range []interface{ MarshalBSONValue() (byte, []byte, error) }{
		w, w.Top(1, trade.Price), s.Sums, *s.Spread, s.Moments, s.Pairs, *s.Extremes, s.Median,
	} {
		_, _, inBSON := value.MarshalBSONValue()
		refused(t, "cannot be stored", second(json.Marshal(value)), gob.NewEncoder(io.Discard).Encode(value), inBSON)
	}
}
