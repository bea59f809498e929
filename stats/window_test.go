package stats_test

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/stats"
)

// stream returns values of one kind: any, quotients, equal ones of several scales, a trend, or those about 2^31 cents.
func stream(s dectest.Source, n int) []dec128.Decimal {
	switch s.IntN(6) {
	case 0:
		return fill(n, s.Decimal)
	case 1:
		return quotients(s, n)
	case 2:
		return fill(n, func() dec128.Decimal { return dectest.Pick(s, decs("1", "1.0", "1.00", "2", "-2", "0.0", "0")...) })
	case 3:
		level, slope := int64(0), dectest.Pick[int64](s, 3, -3)
		return fill(n, func() dec128.Decimal { level += slope + s.Int64N(9) - 4; return dec128.MustNew(level, 2) })
	case 4:
		return fill(n, func() dec128.Decimal {
			return dec128.MustNew(dectest.Pick(s, 1<<31-1, 1-1<<31, 1<<31, s.Int64N(1e6)-5e5, s.Int64N(1e6), 0), dectest.Pick(s, 2, 2, 2, 1, 0))
		})
	}
	return s.Column(n)
}

func TestWindowsEqualPlainSlicesAtEveryStep(t *testing.T) {
	for seed, kind := range []string{"LastN", "LastSpan", "Cumulative"} {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			s := dectest.NewSource(uint64(seed))
			for range dectest.Rounds(150) {
				extent := dectest.Pick(s, 1, 2, 3, 4, 8, 1+s.IntN(40))
				plan := []judge.Plan{{Size: extent}, {Span: time.Duration(extent)}, {}}[seed]
				for range s.IntN(4) {
					plan.Tops = append(plan.Tops, dectest.Pick(s, 1, 2, 4, s.IntN(12)-1, s.IntN(40), math.MaxInt))
				}
				moves := make([]judge.Move, 100)
				xs, ys, keys := stream(s, len(moves)), stream(s, len(moves)), stream(s, len(moves))
				for i := range moves {
					pause := time.Duration(dectest.Pick(s, 0, 0, 1, 1, 1, 1, 2, s.IntN(12)-2))
					moves[i] = judge.Move{Reset: s.IntN(90) == 0, Advance: s.IntN(15) == 0, Pause: pause, X: xs[i], Y: ys[i], Key: keys[i]}
				}
				judge.Window(t, plan, moves)
			}
		})
	}
}

// Tables and heaps grow here, and shrink while they still hold rows.
func TestBurstsDrainInOrder(t *testing.T) {
	const rows = 700
	s := dectest.NewSource(10)
	var moves []judge.Move
	for i, x := range fill(rows, s.Amount) {
		moves = append(moves, judge.Move{Pause: time.Duration(i % 2), X: x, Y: s.Amount(), Key: s.Amount()})
	}
	for range rows / 10 {
		moves = append(moves, judge.Move{Advance: s.IntN(2) == 0, Pause: 10, X: s.Amount(), Y: s.Amount(), Key: s.Amount()})
	}
	judge.Window(t, judge.Plan{Span: rows / 2, Tops: []int{300}}, moves)
}

// The square of the long value is just below 2^128, and the short ones that come in carry the sum beyond that.
func TestExchangeOfShortValuesCarriesIntoTheSumsOfALongOne(t *testing.T) {
	var moves []judge.Move
	for _, x := range slices.Concat(slices.Repeat(decs("0"), 11), decs("18446744073709551615"), slices.Repeat(decs("2147483647"), 11)) {
		moves = append(moves, judge.Move{X: x})
	}
	judge.Window(t, judge.Plan{Size: 12}, moves)
}

// A trade is a row whose time is its number of seconds.
type trade struct {
	second        int64
	price, volume dec128.Decimal
}

func (t trade) Time() time.Time        { return time.Unix(t.second, 0) }
func (t trade) Price() dec128.Decimal  { return t.price }
func (t trade) Volume() dec128.Decimal { return t.volume }

// tradeAt returns a trade that has its second as its price and its volume.
func tradeAt(second int64) trade {
	return trade{second, dec128.FromInt64(second), dec128.FromInt64(second)}
}

func pushAt(t *testing.T, w *stats.Window[trade], seconds ...int64) {
	t.Helper()
	for _, second := range seconds {
		check(t, w.Push(tradeAt(second)))
	}
}

func summarize(source judge.Source[trade]) judge.Summaries {
	return judge.Summarize(source, trade.Price, trade.Volume)
}

// holdsOnly checks that the summaries have just the trades of those seconds.
func holdsOnly(t *testing.T, s judge.Summaries, seconds ...string) {
	t.Helper()
	s.Hold(t, decs(seconds...), decs(seconds...))
}

// withTops makes every summary of a window, of its top, and of the top of that.
func withTops(w *stats.Window[trade], n int) {
	top := w.Top(n, trade.Volume)
	summarize(w)
	summarize(top)
	summarize(top.Top(n/2, trade.Price))
}

// Long trends fill a heap or a queue that random values leave short.
func TestAFullWindowAllocatesNothing(t *testing.T) {
	s := dectest.NewSource(6)
	var trades []trade
	for _, slope := range []int64{0, 1, -1, 0} {
		for i, x := range fill(1100, s.Either) {
			if slope != 0 {
				x = dec128.FromInt64(slope * int64(i))
			}
			trades = append(trades, trade{int64(len(trades)), x, x})
		}
	}
	for _, size := range []int{1, 2, 3, 8, 9, 512, 1000} {
		for _, w := range []*stats.Window[trade]{stats.LastN[trade](size), stats.LastSpan(time.Duration(size)*time.Second, trade.Time)} {
			withTops(w, max(size/2, 1))
			parts := [][]trade{trades[:size], trades[size:]} // AllocsPerRun calls once without counting
			if n := testing.AllocsPerRun(1, func() {
				for _, next := range parts[0] {
					check(t, w.Push(next))
				}
				parts = parts[1:]
			}); n != 0 {
				t.Errorf("a window of %d rows allocates %v times", size, n)
			}
		}
	}
}

func TestReadingAnEmptyWindowAllocatesNothing(t *testing.T) {
	for name, statistic := range summarize(stats.LastN[trade](3)).Statistics {
		if testing.AllocsPerRun(1, func() { statistic() }) != 0 {
			t.Errorf("%s allocates", name)
		}
	}
}

func liveBytes() int64 {
	var m runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&m)
	return int64(m.HeapAlloc)
}

func TestMemoryFollowsTheRows(t *testing.T) {
	const burst, little = 40_000, 500 << 10
	span, vast, all := stats.LastSpan(time.Second, trade.Time), stats.LastN[trade](math.MaxInt), stats.Cumulative[trade]()
	withTops(span, burst/2)
	withTops(vast, math.MaxInt)
	all.Moments(trade.Price)
	all.Extremes(trade.Price)
	summarize(all.Top(10, trade.Volume))
	for name, c := range map[string]struct {
		window *stats.Window[trade]
		drain  func()
	}{
		"LastSpan":   {span, func() { pushAt(t, span, 1) }},
		"LastN":      {vast, vast.Reset},
		"Cumulative": {all, func() {}},
	} {
		before := liveBytes()
		for i := range int64(burst) {
			check(t, c.window.Push(trade{0, dec128.FromInt64(i), dec128.FromInt64(i)}))
		}
		c.drain()
		if after := liveBytes() - before; after > little {
			t.Errorf("a %s still holds %d bytes", name, after)
		}
		runtime.KeepAlive(c.window)
	}
}

func TestNoRowIsKept(t *testing.T) {
	price := func(row *trade) dec128.Decimal { return row.price }
	w := stats.LastSpan(3*time.Second, func(row *trade) time.Time { return row.Time() })
	all, largest := judge.Summarize(w, price, price), judge.Summarize(w.Top(2, price), price, price)
	var reused trade
	for second := range int64(7) {
		reused = tradeAt(second)
		check(t, w.Push(&reused))
	}
	holdsOnly(t, all, "4", "5", "6")
	holdsOnly(t, largest, "5", "6")
}

func TestEachFunctionIsCalledOnceForARow(t *testing.T) {
	calls := 0
	price := func(row trade) dec128.Decimal { calls++; return row.price }
	w := stats.LastSpan(2*time.Second, func(row trade) time.Time { calls++; return row.Time() })
	w.Top(1, price).Extremes(price)
	if pushAt(t, w, 3, 4, 5, 9); calls != 12 {
		t.Errorf("three functions took %d calls for four rows", calls)
	}
}

func TestTimesFarApart(t *testing.T) {
	w := stats.LastSpan(math.MaxInt64, trade.Time)
	s := summarize(w)
	pushAt(t, w, -1e15, 0, 1) // the first is before the year 1, and the pause after it longer than any duration
	holdsOnly(t, s, "0", "1")
}

func TestSlideYieldsEachRowWithItsError(t *testing.T) {
	w, got := stats.LastSpan(time.Minute, trade.Time), ""
	for row, err := range w.Slide(slices.Values([]trade{tradeAt(5), tradeAt(4), tradeAt(6), tradeAt(7)})) {
		if got += fmt.Sprint(row.second, err != nil, " "); row.second == 6 {
			break
		}
	}
	if got != "5 false 4 true 6 false " || w.Len() != 2 {
		t.Errorf("got %s, and %d rows", got, w.Len())
	}
}
