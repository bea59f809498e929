package stats_test

import (
	"cmp"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/stats"
)

type tick struct {
	stats.Pair
	at        time.Time
	key, step int
}

func when(t tick) time.Time { return t.at }
func byKey(a, b tick) int   { return cmp.Compare(a.key, b.key) }

// everything is one summary of each kind.
type everything struct {
	moments  stats.Accumulator
	pairs    stats.PairAccumulator
	extremes stats.Extremes
	median   stats.MovingMedian
}

func (e *everything) summary() stats.Summary[tick] {
	return stats.Select(func(t tick) stats.Pair { return t.Pair }, &e.pairs,
		stats.Select(func(p stats.Pair) dec128.Decimal { return p.X }, &e.moments, &e.extremes, &e.median))
}

// compare checks e against the rows taken afresh. Equal accumulators have equal
// statistics, so only a thorough comparison reads those.
func (e *everything) compare(t *testing.T, rows []tick, thorough bool) {
	var xs, ys []dec128.Decimal
	for _, r := range rows {
		xs, ys = append(xs, r.X), append(ys, r.Y)
	}
	if moments, pairs := judge.Accumulate(xs, ys); moments != e.moments || pairs != e.pairs {
		t.Fatalf("the sums differ from those of %v", rows)
	}
	value := func(d dec128.Decimal, err error) dec128.Decimal {
		if (err != nil) != (len(rows) == 0) {
			t.Fatalf("%v for %v", err, rows)
		}
		return d
	}
	got := [...]dec128.Decimal{value(e.extremes.Min()), value(e.extremes.Max()), value(e.extremes.First()), value(e.extremes.Last()), value(e.median.Median())}
	if len(xs) > 0 && got != [...]dec128.Decimal{dec128.Min(xs[0], xs...), dec128.Max(xs[0], xs...), xs[0], xs[len(xs)-1], value(stats.Median(xs))} {
		t.Fatalf("min, max, first, last and median of %v = %v", xs, got)
	}
	if thorough {
		afresh := judge.OfColumns(xs, ys)
		for name, statistic := range judge.OfAccumulators(&e.moments, &e.pairs) {
			if got, want := text(statistic()), text(afresh[name]()); got != want {
				t.Fatalf("%s of %v = %s, want %s", name, rows, got, want)
			}
		}
	}
}

func TestWindowsEqualStatisticsTakenAfresh(t *testing.T) {
	const span = 6 * time.Second
	type summary = stats.Summary[tick]
	lastN := func(n int) func(summary) *stats.Window[tick] {
		return func(s summary) *stats.Window[tick] { return stats.LastN(n, s) }
	}
	lastSpan := func(s summary) *stats.Window[tick] { return stats.LastSpan(span, when, s) }
	cumulative := func(s summary) *stats.Window[tick] { return stats.Cumulative(s) }
	older := func(n int) func(old, now tick) bool {
		return func(old, now tick) bool { return now.step-old.step >= n }
	}
	expired := func(old, now tick) bool { return !old.at.After(now.at.Add(-span)) }
	const all = 1 << 30
	cases := map[string]struct {
		steps, top int
		window     func(summary) *stats.Window[tick]
		left       func(old, now tick) bool
	}{
		"last 3":             {1_000_000, all, lastN(3), older(3)},
		"last 1":             {1_000, all, lastN(1), older(1)},
		"last 70":            {5_000, all, lastN(70), older(70)},
		"span":               {50_000, all, lastSpan, expired},
		"cumulative":         {600, all, cumulative, older(all)},
		"top 9 of last 40":   {20_000, 9, lastN(40), older(40)},
		"top 3 of span":      {20_000, 3, lastSpan, expired},
		"top 5 of all":       {1_000, 5, cumulative, older(all)},
		"top none of last 3": {100, -1, lastN(3), older(3)},
	}
	for seed, name := range slices.Sorted(maps.Keys(cases)) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c, s, e := cases[name], dectest.NewSource(uint64(seed)), new(everything)
			pool := append(fill(500, s.Decimal), slices.Repeat(decs("1", "1.0", "1.00", "2", "-2", "0.0"), 80)...)
			summary := e.summary()
			if c.top != all {
				summary = stats.Top(c.top, byKey, summary)
			}
			window := c.window(summary)
			var rows []tick
			var now tick
			for step := range dectest.Rounds(c.steps) {
				pause := time.Duration(dectest.Pick(s, 0, 0, 1, 1, 1, s.IntN(8))) * time.Second
				now = tick{stats.Pair{X: dectest.Pick(s, pool...), Y: dectest.Pick(s, pool...)}, now.at.Add(pause), s.IntN(20), step}
				check(t, window.Push(now))
				rows = slices.DeleteFunc(append(rows, now), func(old tick) bool { return c.left(old, now) })
				chosen := rows
				if c.top != all {
					chosen = slices.SortedStableFunc(slices.Values(rows), func(a, b tick) int { return byKey(b, a) })
					chosen = chosen[:max(min(c.top, len(rows)), 0)]
					slices.SortFunc(chosen, func(a, b tick) int { return a.step - b.step })
				}
				e.compare(t, chosen, step%997 == 0)
			}
		})
	}
}

func TestWindowsRefuseBadInput(t *testing.T) {
	e := new(everything)
	for i, window := range []*stats.Window[tick]{
		stats.LastN(0, e.summary()), stats.LastSpan(0, when, e.summary()), stats.LastSpan(1, nil, e.summary()),
	} {
		if got := dectest.ErrorText(window.Push(tick{})); got != "!invalid" {
			t.Errorf("window %d: %s", i, got)
		}
	}
	e.compare(t, nil, true)

	rows := []tick{{at: time.Unix(5, 0)}, {at: time.Unix(4, 0)}, {at: time.Unix(6, 0)}}
	for row, err := range stats.LastSpan(time.Hour, when, e.summary()).Slide(slices.Values(rows)) {
		if (err != nil) != (row == rows[1]) {
			t.Errorf("at %v: %v", row.at, err)
		}
		if err != nil {
			break
		}
	}
	e.compare(t, rows[:1], true)
}

func TestStepsAllocateNothing(t *testing.T) {
	s := dectest.NewSource(6)
	values := fill(1000, s.Decimal)
	for name, window := range map[string]*stats.Window[dec128.Decimal]{
		"last 50":    stats.LastN(50, new(stats.Accumulator), new(stats.Extremes)),
		"cumulative": stats.Cumulative(new(stats.Accumulator), new(stats.Extremes), stats.Top(2, dec128.Decimal.Cmp)),
	} {
		if n := testing.AllocsPerRun(1, func() {
			for range 3 {
				for _, v := range values {
					window.Push(v)
				}
			}
		}); n != 0 {
			t.Errorf("%s: %v allocations", name, n)
		}
	}
}
