package stats_test

import (
	"cmp"
	"maps"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/internal/test/model"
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
		t.Fatalf("the window's sums are %v and %v, want those of X %v and Y %v: %v and %v", e.moments, e.pairs, xs, ys, moments, pairs)
	}
	value := func(d dec128.Decimal, err error) dec128.Decimal {
		if (err != nil) != (len(rows) == 0) {
			t.Fatalf("%v for %v", err, rows)
		}
		return d
	}
	got := [...]dec128.Decimal{value(e.extremes.Min()), value(e.extremes.Max()), value(e.extremes.First()), value(e.extremes.Last()), value(e.median.Median())}
	if len(xs) > 0 {
		if want := [...]dec128.Decimal{dec128.Min(xs[0], xs...), dec128.Max(xs[0], xs...), xs[0], xs[len(xs)-1], value(stats.Median(xs))}; got != want {
			t.Fatalf("min, max, first, last and median of %v = %v, want %v", xs, got, want)
		}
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
				if window.Len() != len(rows) {
					t.Fatalf("Len is %d for %d rows", window.Len(), len(rows))
				}
			}
		})
	}
}

// A full window with one accumulator exchanges its oldest value for the next in one step.
func TestMovingAverageMatchesModel(t *testing.T) {
	s := dectest.NewSource(12)
	for range dectest.Rounds(300) {
		xs, size := s.Column(60), 1+s.IntN(8)
		if s.IntN(2) == 0 { // on both sides of 2^31 cents
			xs = fill(60, func() dec128.Decimal {
				return dec128.MustNew(dectest.Pick(s, 1<<31-1, 1-1<<31, 1<<31, s.Int64N(1e6)-5e5, s.Int64N(1e6), 0), dectest.Pick(s, 2, 2, 2, 1, 0))
			})
		}
		xs = dectest.Pick(s, xs, xs, quotients(s, 60))
		var sums stats.Accumulator
		var pairs stats.PairAccumulator
		window, pairWindow, ys := stats.LastN(size, &sums), stats.LastN(size, &pairs), dectest.Pick(s, s.Column(60), quotients(s, 60))
		for i, x := range xs {
			check(t, window.Push(x))
			check(t, pairWindow.Push(stats.Pair{X: x, Y: ys[i]}))
			from := max(i+1-size, 0)
			rows := xs[from : i+1]
			if afresh, pairsAfresh := judge.Accumulate(rows, ys[from:]); sums != afresh || pairs != pairsAfresh || window.Len() != len(rows) {
				t.Fatalf("the sums differ from those of %v", rows)
			}
		}
		rows := dectest.Models(xs[len(xs)-size:])
		want := model.Statistics(rows, rows)
		for name, statistic := range map[string]judge.Statistic{"Mean": sums.Mean, "Sum": sums.Sum, "StdDev": sums.StdDev, "Kurtosis": sums.Kurtosis, "Skewness": sums.Skewness} {
			if got := text(statistic()); got != want[name] {
				t.Fatalf("%s of %v = %s, want %s", name, rows, got, want[name])
			}
		}
	}
}

// The square of the long value is just below 2^128, and the short ones that come in carry the sum beyond that.
func TestExchangeOfShortValuesCarriesIntoTheSumsOfALongOne(t *testing.T) {
	xs := slices.Concat(slices.Repeat(decs("0"), 11), decs("18446744073709551615"), slices.Repeat(decs("2147483647"), 11))
	var sums stats.Accumulator
	pushAll(t, stats.LastN(12, &sums), xs)
	rows := dectest.Models(xs[11:])
	if got, want := text(sums.StdDev()), model.Statistics(rows, rows)["StdDev"]; got != want {
		t.Errorf("StdDev = %s, want %s", got, want)
	}
}

// The window looks at only a few words of an accumulator.
func TestExchangesThatKeepTheCountAndTheSumAreNoticed(t *testing.T) {
	for _, c := range [][2][]dec128.Decimal{
		{decs("1", "5"), decs("2", "4")},
		{decs("1", "5", "6"), decs("2", "3", "7")},              // and the squares
		{decs("1.0", "3.0", "7.00"), decs("1", "3.00", "7.00")}, // and all but the scales
	} {
		var sums stats.Accumulator
		window := stats.LastN(len(c[0]), &sums)
		for _, x := range c[0] {
			check(t, window.Push(x))
		}
		sums, _ = judge.Accumulate(c[1], c[1])
		if got := dectest.ErrorText(window.Push(dec128.One)); got != "!invalid" {
			t.Errorf("%v for %v: %s, want !invalid", c[1], c[0], got)
		}
	}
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

func second(n int64) time.Time { return time.Unix(n, 0) }

// ticks returns a row for each second, with that number as its values.
func ticks(seconds ...int64) (rows []tick) {
	for _, n := range seconds {
		rows = append(rows, tick{Pair: stats.Pair{X: dec128.FromInt64(n), Y: dec128.FromInt64(-n)}, at: second(n)})
	}
	return rows
}

func pushAll[R any](t *testing.T, window *stats.Window[R], rows []R) {
	t.Helper()
	for _, err := range window.Slide(slices.Values(rows)) {
		check(t, err)
	}
}

func TestAdvance(t *testing.T) {
	e := new(everything)
	window := stats.LastSpan(10*time.Second, when, e.summary())
	check(t, window.Advance(time.Time{}.Add(-time.Hour)))
	pushAll(t, window, ticks(1, 3, 5))
	for _, c := range []struct {
		now  int64
		left []tick
	}{{5, ticks(1, 3, 5)}, {10, ticks(1, 3, 5)}, {11, ticks(3, 5)}, {99, nil}} {
		check(t, window.Advance(second(c.now)))
		e.compare(t, c.left, true)
		if window.Len() != len(c.left) {
			t.Errorf("at %d, Len is %d", c.now, window.Len())
		}
	}
	pushAll(t, window, ticks(99))
	e.compare(t, ticks(99), true)
}

func TestTheShortestSpan(t *testing.T) {
	e := new(everything)
	pushAll(t, stats.LastSpan(time.Nanosecond, when, e.summary()), ticks(1, 2, 2))
	e.compare(t, ticks(2, 2), true)
}

func TestReset(t *testing.T) {
	e := new(everything)
	for _, window := range []*stats.Window[tick]{
		stats.Cumulative(e.summary()), stats.LastN(3, stats.Top(3, byKey, e.summary())), stats.LastSpan(time.Hour, when, e.summary()),
	} {
		window.Reset() // of what the window before left
		pushAll(t, window, ticks(50, 60, 70, 80))
		window.Reset()
		e.compare(t, nil, true)
		pushAll(t, window, ticks(1, 2))
		e.compare(t, ticks(1, 2), true)
		if window.Len() != 2 {
			t.Errorf("Len is %d", window.Len())
		}
	}
}

func TestOnePointerForEveryRow(t *testing.T) {
	byPointer, underTop := new(everything), new(everything)
	copied := func(row *tick) tick { return *row }
	window := stats.LastSpan(3*time.Second, func(row *tick) time.Time { return row.at },
		stats.Select(copied, byPointer.summary(), stats.Top(2, func(a, b tick) int { return a.X.Cmp(b.X) }, underTop.summary())))
	var reused tick
	for _, reused = range ticks(1, 2, 3, 4, 5, 6) {
		check(t, window.Push(&reused))
	}
	byPointer.compare(t, ticks(4, 5, 6), true)
	underTop.compare(t, ticks(5, 6), true)
}

// bundle is a summary of a user's own.
type bundle struct {
	stats.Summary[tick]
	*everything
}

func TestEmbeddedSummaries(t *testing.T) {
	e := new(everything)
	window := stats.LastN(2, bundle{e.summary(), e})
	pushAll(t, window, ticks(1, 2, 3))
	e.compare(t, ticks(2, 3), true)
	window.Reset()
	e.compare(t, nil, true)
}

func TestMemoryComesBackAfterABurst(t *testing.T) {
	heap := func() int64 {
		var m runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&m)
		return int64(m.HeapAlloc)
	}
	burst := dectest.Rounds(100_000)
	plain, top := new(everything), new(everything)
	window := stats.LastSpan(time.Second, when, plain.summary(), stats.Top(burst/2, byKey, top.summary()))
	before := heap()
	for i := range burst {
		check(t, window.Push(tick{Pair: stats.Pair{X: dec128.FromInt64(int64(i))}, at: second(0)}))
	}
	during := heap() - before
	pushAll(t, window, ticks(1))
	if after := heap() - before; after > 400<<10 || during < 10*after {
		t.Errorf("a burst took %d bytes, and one row still holds %d", during, after)
	}
	plain.compare(t, ticks(1), true)
	top.compare(t, ticks(1), true)
	runtime.KeepAlive(window)
}

// Queues, heaps and maps shrink here while they still hold rows.
func TestBurstsDrainInOrder(t *testing.T) {
	s, plain, top := dectest.NewSource(10), new(everything), new(everything)
	const n = 1500
	window := stats.LastSpan(n*time.Second, when, plain.summary(), stats.Top(n, byKey, top.summary()))
	var rows []tick
	for i := range int64(n) {
		rows = append(rows, tick{Pair: stats.Pair{X: dec128.FromInt64(i + s.Int64N(3))}, at: second(i)})
	}
	pushAll(t, window, rows)
	for gone := 0; gone <= n; gone += 25 {
		check(t, window.Advance(second(int64(n-1+gone))))
		plain.compare(t, rows[gone:], false)
		top.compare(t, rows[gone:], false)
	}
}
