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
			stats.LastN(2, stats.Select(x, struct{ *stats.Accumulator }{})), stats.LastN(2, stats.Select(x, struct{ *stats.Extremes }{})),
			stats.LastN(2, stats.Select(x, struct{ *stats.MovingMedian }{})),
			stats.LastN(2, stats.Select(func(row tick) stats.Pair { return row.Pair }, struct{ *stats.PairAccumulator }{})),
		},
		"Select is nil": {stats.LastN(2, e.summary(), stats.Select[tick, int](nil))},
		"Top is nil":    {stats.LastN(2, e.summary(), stats.Top[tick](1, nil))},
		"window is nil": {nil},
	} {
		for _, window := range windows {
			refused(t, window.Push(tick{}), cause)
			e.compare(t, nil, true)
			window.Reset()
			refused(t, window.Push(tick{}), cause)
			refused(t, window.Advance(second(1)), "")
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

func TestARowThatIsGoneIsNotTakenBack(t *testing.T) {
	rows := ticks(3, 14, 15, 92, 165, 235, 289, 379, 432, 538, 646, 726)
	first := func(n int) func(*everything) {
		return func(e *everything) {
			for _, row := range rows[:n] {
				check(t, e.moments.Remove(row.X))
			}
		}
	}
	for name, change := range map[string]func(*everything){
		"removing the row":        first(1),
		"removing five":           first(5),
		"removing its pair":       func(e *everything) { check(t, e.pairs.Remove(rows[0].Pair)) },
		"removing it for another": func(e *everything) { first(1)(e); e.moments.Add(dec("4")) },
		"refilling":               func(e *everything) { e.moments, _ = judge.Accumulate(decs("0", "9"), decs("0", "9")) },
	} {
		t.Run(name, func(t *testing.T) {
			e, bystander := new(everything), new(everything)
			for _, window := range []*stats.Window[tick]{
				stats.LastN(len(rows), bystander.summary(), e.summary()), stats.LastSpan(800*time.Second, when, bystander.summary(), e.summary()),
			} {
				pushAll(t, window, rows)
				change(e)
				moments, pairs := e.moments, e.pairs
				refused(t, window.Push(ticks(803)[0]), "no longer holds it")
				bystander.compare(t, rows, false)
				if e.moments != moments || e.pairs != pairs || window.Len() != len(rows) {
					t.Error("a step that failed changed something")
				}
				window.Reset()
				pushAll(t, window, ticks(3, 4))
				e.compare(t, ticks(3, 4), false)
				window.Reset()
			}
		})
	}
}

// A window with one summary has a fast path, which must leave a changed accumulator to the checks.
func TestARowThatIsGoneIsNoticedLongAfterAnotherChange(t *testing.T) {
	rows := ticks(3, 14, 15, 92, 165, 235, 289, 379)
	t.Run("values", func(t *testing.T) {
		loseALateRow(t, new(stats.Accumulator), rows, func(r tick) dec128.Decimal { return r.X })
	})
	t.Run("pairs", func(t *testing.T) {
		loseALateRow(t, new(stats.PairAccumulator), rows, func(r tick) stats.Pair { return r.Pair })
	})
}

type removable[V stats.Pair | dec128.Decimal] interface {
	stats.Summary[V]
	Add(V)
	Remove(V) error
}

// loseALateRow adds a value of its own, slides past all rows that were there then, and removes the oldest.
func loseALateRow[V stats.Pair | dec128.Decimal](t *testing.T, sums removable[V], rows []tick, part func(tick) V) {
	window, extra := stats.LastN[V](3, sums), part(ticks(50)[0])
	for i, row := range rows[:7] {
		if i == 3 {
			sums.Add(extra)
		}
		check(t, window.Push(part(row)))
	}
	check(t, sums.Remove(extra), sums.Remove(part(rows[4])))
	refused(t, window.Push(part(rows[7])), "no longer holds it")
}

func TestAClearedAccumulatorIsRefusedOnceItWouldBeWrong(t *testing.T) {
	var a stats.Accumulator
	window := stats.LastN(2, &a)
	pushAll(t, window, decs("100", "200"))
	a = stats.Accumulator{}
	check(t, window.Push(dec("1")))
	refused(t, window.Push(dec("2")), "no longer holds it")
	if got := text(a.Mean()); got != "1" {
		t.Errorf("the mean of 1 is %s, want 1", got)
	}

	// Under a Top, the step that meets such a row leaves it alone, and the next one fails.
	a = stats.Accumulator{}
	window = stats.Cumulative(stats.Top(3, dec128.Decimal.Cmp, &a))
	pushAll(t, window, decs("1", "2", "3"))
	a = stats.Accumulator{}
	pushAll(t, window, decs("4", "5"))
	refused(t, window.Push(dec("6")), "no longer holds it")
	if got := text(a.Sum()); got != "9" {
		t.Errorf("the sum of 4 and 5 is %s, want 9", got)
	}
}

// No row is taken back from a cumulative window, so a program may resume one from
// stored sums, or start its summaries afresh.
func TestCumulativeSummariesMayBeRestoredOrCleared(t *testing.T) {
	e := new(everything)
	e.moments, e.pairs = judge.Accumulate(decs("10"), decs("10"))
	window := stats.Cumulative(e.summary())
	pushAll(t, window, ticks(1, 2))
	if got := text(e.moments.Sum()) + " " + text(e.pairs.Dot()); got != "13 95" {
		t.Errorf("resumed to %s, want 13 95", got)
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

func assign[T any](to, from *T) { *to = *from }

func TestCopies(t *testing.T) {
	e := new(everything)
	window := stats.LastN(2, e.summary())
	pushAll(t, window, ticks(5, 6))
	windowCopy, copied, fed := copyOf(window), copyOf(e), copyOf(e)
	pushAll(t, stats.LastN(1, fed.summary()), ticks(1, 2))
	pushAll(t, window, ticks(7))
	e.compare(t, ticks(6, 7), false)
	copied.compare(t, ticks(5, 6), false)
	fed.compare(t, ticks(5, 6, 2), false)

	refused(t, windowCopy.Push(tick{}), "copied by value")
	refused(t, stats.Cumulative(&copied.median).Push(dec128.One), "copied by value")
	assign(&e.extremes, &copied.extremes)
	refused(t, window.Push(tick{}), "copied by value")

	windowCopy.Reset() // takes the window over
	refused(t, window.Push(tick{}), "copied by value")
	pushAll(t, windowCopy, ticks(1))
	e.compare(t, ticks(1), false)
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

	window = stats.Cumulative(stats.Top(1, byKey, stats.Select(func(row tick) int { return 1 / row.key })))
	pushRecovering(window, tick{})
	refused(t, window.Push(tick{key: 1}), "did not finish")
}

func pushRecovering[R any](window *stats.Window[R], row R) {
	defer func() { recover() }()
	window.Push(row)
}
