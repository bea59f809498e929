package stats_test

import (
	"errors"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/stats"
)

func refused(t *testing.T, err error, cause string) {
	t.Helper()
	if !errors.Is(err, dec128.ErrInvalid) || !strings.Contains(err.Error(), cause) {
		t.Errorf("got %v, want ErrInvalid for %q", err, cause)
	}
}

func TestWindowsRefuseBadArguments(t *testing.T) {
	e := new(everything)
	x := func(row tick) dec128.Decimal { return row.X }
	for cause, windows := range map[string][]*stats.Window[tick]{
		" rows":         {stats.LastN(0, e.summary()), stats.LastN(-1, e.summary())},
		"positive span": {stats.LastSpan(0, when, e.summary()), stats.LastSpan(-1, when, e.summary()), stats.LastSpan(1, nil, e.summary())},
		"summary is nil": {
			stats.LastN(2, e.summary(), nil), stats.Cumulative(e.summary(), stats.Top(0, byKey, nil)), stats.Cumulative[tick]((*bundle)(nil)),
			stats.LastN(2, e.summary(), stats.Select(x, (*stats.Accumulator)(nil))), stats.LastN(2, stats.Select(x, (*stats.Extremes)(nil))),
		},
		"Select is nil":  {stats.LastN(2, e.summary(), stats.Select[tick, int](nil))},
		"Top is nil":     {stats.LastN(2, e.summary(), stats.Top[tick](1, nil))},
		"given twice":    {stats.Cumulative(e.summary(), e.summary()), stats.LastN(2, stats.Select(x, &e.median, &e.median))},
		"must come from": {nil, {}},
	} {
		for _, window := range windows {
			refused(t, window.Push(tick{}), cause)
			e.compare(t, nil, true)
			window.Reset()
			refused(t, window.Advance(second(1)), cause)
			if window.Len() != 0 {
				t.Errorf("%s: Len is %d", cause, window.Len())
			}
		}
	}
	refused(t, stats.LastN[tick](2).Advance(second(1)), "only a LastSpan")
	refused(t, stats.Cumulative[tick]().Advance(second(1)), "only a LastSpan")
	var errs []error
	for _, err := range stats.Cumulative[tick]().Slide(nil) {
		errs = append(errs, err)
	}
	refused(t, errors.Join(errs...), "rows is nil")
}

func TestTimeDoesNotRunBack(t *testing.T) {
	e := new(everything)
	window := stats.LastSpan(time.Hour, when, e.summary())
	for row, err := range window.Slide(slices.Values(ticks(1, 5, 3, 6))) {
		if row.at.Equal(second(3)) { // later than the oldest, but not than the newest
			refused(t, err, "earlier than")
			break
		}
	}
	refused(t, window.Advance(second(4)), "earlier than")
	check(t, window.Advance(second(8)))
	refused(t, window.Push(ticks(7)[0]), "earlier than")
	e.compare(t, ticks(1, 5), true)
}

func TestSummariesChangedOutsideTheirWindow(t *testing.T) {
	seven := ticks(7)[0]
	changes := map[string]func(*everything){
		"clearing the sums":     func(e *everything) { e.moments = stats.Accumulator{} },
		"clearing the pairs":    func(e *everything) { e.pairs = stats.PairAccumulator{} },
		"clearing the extremes": func(e *everything) { e.extremes = stats.Extremes{} },
		"clearing the median":   func(e *everything) { e.median = stats.MovingMedian{} },
		"adding":                func(e *everything) { e.pairs.Add(seven.Pair) },
		"refilling":             func(e *everything) { e.moments, _ = judge.Accumulate(decs("0", "3"), decs("0", "3")) },
		"another window":        func(e *everything) { check(t, stats.Cumulative(&e.moments).Push(seven.X)) },
		"another's Reset":       func(e *everything) { stats.LastN(1, &e.extremes).Reset() },
	}
	for name, change := range changes {
		t.Run(name, func(t *testing.T) {
			e, bystander := new(everything), new(everything)
			for _, window := range []*stats.Window[tick]{
				stats.LastN(2, bystander.summary(), e.summary()), stats.LastSpan(time.Hour, when, bystander.summary(), e.summary()),
				stats.Cumulative(bystander.summary(), stats.Top(2, byKey, e.summary())),
			} {
				pushAll(t, window, ticks(1, 2))
				change(e)
				refused(t, window.Push(seven), "changed outside its window")
				refused(t, window.Advance(seven.at), "changed outside its window")
				bystander.compare(t, ticks(1, 2), false)
				window.Reset()
				pushAll(t, window, ticks(3, 4))
				e.compare(t, ticks(3, 4), false)
				window.Reset()
			}
		})
	}
}

func TestSummariesMustStartEmpty(t *testing.T) {
	e := new(everything)
	pushAll(t, stats.LastN(2, e.summary()), ticks(1, 2))
	for _, window := range []*stats.Window[dec128.Decimal]{stats.LastN(2, &e.moments), stats.Cumulative(&e.extremes), stats.Cumulative(&e.median)} {
		refused(t, window.Push(dec128.One), "did not start empty")
	}
	e.compare(t, ticks(1, 2), false)
}

// No row is taken back from a cumulative window, so a program may resume one from
// stored sums, or start its summaries afresh.
func TestCumulativeSummariesMayBeRestoredOrCleared(t *testing.T) {
	e := new(everything)
	e.moments, e.pairs = judge.Accumulate(decs("10"), decs("10"))
	window := stats.Cumulative(e.summary())
	pushAll(t, window, ticks(1, 2))
	if got := text(e.moments.Sum()) + " " + text(e.pairs.Dot()); got != "13 95" {
		t.Errorf("resumed to %s", got)
	}
	*e = everything{}
	pushAll(t, window, ticks(3, 4))
	e.compare(t, ticks(3, 4), true)
}

// copyOf copies by value, where go vet cannot see it.
func copyOf[T any](original *T) *T {
	copied := *original
	return &copied
}

func TestCopies(t *testing.T) {
	e := new(everything)
	window := stats.LastN(2, e.summary())
	pushAll(t, window, ticks(5, 6))
	windowCopy, copied := copyOf(window), copyOf(e)
	refused(t, windowCopy.Push(tick{}), "copied by value")
	refused(t, stats.LastN(2, &copied.extremes).Push(dec128.One), "did not start empty")
	refused(t, stats.Cumulative(&copied.median).Push(dec128.One), "did not start empty")
	copied.compare(t, ticks(5, 6), false) // good until its original moves on

	pushAll(t, window, ticks(7))
	e.compare(t, ticks(6, 7), false)
	for _, read := range []judge.Statistic{copied.extremes.Min, copied.extremes.Max, copied.extremes.First, copied.extremes.Last, copied.median.Median} {
		_, err := read()
		refused(t, err, "copied by value")
	}

	windowCopy.Reset() // takes the window over
	refused(t, window.Push(tick{}), "copied by value")
	pushAll(t, windowCopy, ticks(1))
	e.compare(t, ticks(1), false)

	pushAll(t, copyOf(stats.LastN[tick](2)), ticks(1, 2, 3)) // moved before its first step
}

func TestVetReportsCopies(t *testing.T) {
	if testing.Short() {
		t.Skip("runs the go command")
	}
	report, _ := exec.Command("go", "vet", "./testdata/copies").CombinedOutput()
	for _, name := range []string{"window", "extremes", "median"} {
		if !strings.Contains(string(report), "copies lock value to "+name) {
			t.Errorf("nothing on %s in: %s", name, report)
		}
	}
}

func TestStepCutShortByAPanic(t *testing.T) {
	var broken bool
	compare := func(a, b tick) int {
		if broken {
			panic("in the user's function")
		}
		return byKey(a, b)
	}
	window := stats.LastSpan(10*time.Second, when, stats.Top(1, compare))
	for _, step := range []func(){func() { window.Push(ticks(6)[0]) }, func() { window.Advance(second(11)) }} {
		broken = false
		window.Reset()
		pushAll(t, window, ticks(1, 2, 3, 4, 5))
		broken = true
		func() {
			defer func() { recover() }()
			step()
		}()
		refused(t, window.Push(ticks(12)[0]), "did not finish")
	}
}
