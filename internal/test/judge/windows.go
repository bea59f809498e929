package judge

import (
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/stats"
)

// A Plan is a LastN of that size, a LastSpan of that span, or with neither a Cumulative. Each of its tops is taken from
// the one before: the first by the key of a move, the second by its Y, and so on in turn.
type Plan struct {
	Size int
	Span time.Duration
	Tops []int
}

// A Move pushes a row, unless it resets the window or advances it. Its pause is the time since the last, and may be negative.
type Move struct {
	Reset, Advance bool
	Pause          time.Duration
	X, Y, Key      decimal
}

// A tick is a row of a window.
type tick struct {
	Move
	at       time.Time
	position int
}

func tickX(t tick) decimal { return t.X }
func tickY(t tick) decimal { return t.Y }

var topKeys = [2]func(tick) decimal{func(t tick) decimal { return t.Key }, tickY}

// A Source is a window or a top, of rows of type R.
type Source[R any] interface {
	Sums(func(R) decimal) *stats.Sums
	Spread(func(R) decimal) *stats.Spread
	Moments(func(R) decimal) *stats.Moments
	Pairs(x, y func(R) decimal) *stats.Pairs
	Extremes(func(R) decimal) *stats.Extremes
	Median(func(R) decimal) *stats.MovingMedian
	Top(int, func(R) decimal) *stats.Top[R]
}

// Summaries is one summary of each kind.
type Summaries struct {
	Sums     *stats.Sums
	Spread   *stats.Spread
	Moments  *stats.Moments
	Pairs    *stats.Pairs
	Extremes *stats.Extremes
	Median   *stats.MovingMedian
}

// Summarize makes every summary of x, and the pairs of x and y.
func Summarize[R any](s Source[R], x, y func(R) decimal) Summaries {
	return Summaries{s.Sums(x), s.Spread(x), s.Moments(x), s.Pairs(x, y), s.Extremes(x), s.Median(x)}
}

// Statistics yields every statistic of every summary, by name.
func (s Summaries) Statistics(yield func(string, Statistic) bool) {
	v, m, p, e := s.Spread, s.Moments, s.Pairs, s.Extremes
	for _, statistics := range []map[string]Statistic{
		{"Sum": s.Sums.Sum, "Mean": s.Sums.Mean, "Median": s.Median.Median, "Min": e.Min, "Max": e.Max, "First": e.First, "Last": e.Last},
		{"Sum": v.Sum, "Mean": v.Mean, "SumSquares": v.SumSquares, "Variance": v.Variance, "PopulationVariance": v.PopulationVariance,
			"StdDev": v.StdDev, "PopulationStdDev": v.PopulationStdDev},
		{"Sum": m.Sum, "Mean": m.Mean, "SumSquares": m.SumSquares, "Variance": m.Variance, "PopulationVariance": m.PopulationVariance,
			"StdDev": m.StdDev, "PopulationStdDev": m.PopulationStdDev, "Skewness": m.Skewness, "Kurtosis": m.Kurtosis},
		{"Dot": p.Dot, "WeightedMean": p.WeightedMean, "Covariance": p.Covariance, "PopulationCovariance": p.PopulationCovariance,
			"Correlation": p.Correlation, "Beta": p.Beta},
	} {
		for name, statistic := range statistics {
			if !yield(name, statistic) {
				return
			}
		}
	}
}

// Hold judges the summaries by the statistics of plain slices.
func (s Summaries) Hold(t testing.TB, xs, ys []decimal) {
	t.Helper()
	want := make(map[string]string)
	for name, statistic := range OfColumns(xs, ys) {
		if name != "Product" {
			want[name] = text(statistic())
		}
	}
	s.hold(t, xs, ys, want)
}

func (s Summaries) hold(t testing.TB, xs, ys []decimal, want map[string]string) {
	t.Helper()
	if tooFew := text(dec128.Zero, dec128.ErrInvalid); len(xs) == 0 {
		maps.Copy(want, map[string]string{"Min": tooFew, "Max": tooFew, "First": tooFew, "Last": tooFew})
	} else { // MinFunc and MaxFunc take the first of equal values
		want["Min"], want["Max"] = text(slices.MinFunc(xs, decimal.Cmp), nil), text(slices.MaxFunc(xs, decimal.Cmp), nil)
		want["First"], want["Last"] = text(xs[0], nil), text(xs[len(xs)-1], nil)
	}
	for name, statistic := range s.Statistics {
		same(t, text(statistic()), want[name], name+" of a window", xs, ys)
	}
	a, p := Accumulate(xs, ys)
	same(t, s.Moments.Snapshot() == a && s.Pairs.Snapshot() == p, true, "the snapshots are accumulators of", xs, ys)
	for _, count := range []int64{s.Sums.Count(), s.Spread.Count(), s.Moments.Count(), s.Pairs.Count(), s.Extremes.Count(), s.Median.Count()} {
		same(t, count, int64(len(xs)), "Count", xs)
	}
}

// Window makes the moves, and after each holds every summary of the window and of its tops to plain slices. After
// the last it holds them to the model.
func Window(t testing.TB, plan Plan, moves []Move) {
	w := stats.Cumulative[tick]()
	if plan.Size > 0 {
		w = stats.LastN[tick](plan.Size)
	} else if plan.Span > 0 {
		w = stats.LastSpan(plan.Span, func(t tick) time.Time { return t.at })
	}
	var source Source[tick] = w
	levels := []Summaries{Summarize(source, tickX, tickY)}
	for i, n := range plan.Tops {
		source = source.Top(n, topKeys[i%2])
		levels = append(levels, Summarize(source, tickX, tickY))
	}

	plain := sliceWindow{Plan: plan}
	for position, move := range moves {
		next := tick{move, plain.now.Add(move.Pause), position}
		var err error
		switch {
		case move.Reset:
			w.Reset()
		case move.Advance:
			err = w.Advance(next.at)
		default:
			err = w.Push(next)
		}
		where := fmt.Sprintf("move %d in %+v", position, plan)
		same(t, err == nil, plain.take(next), where+" succeeds")
		same(t, w.Len(), len(plain.rows), "Len after "+where)

		rows := plain.rows
		for level, summaries := range levels {
			if level > 0 {
				rows = top(rows, plan.Tops[level-1], topKeys[(level-1)%2])
			}
			var xs, ys []decimal
			for _, r := range rows {
				xs, ys = append(xs, r.X), append(ys, r.Y)
			}
			summaries.Hold(t, xs, ys)
			if position == len(moves)-1 {
				summaries.hold(t, xs, ys, model.Statistics(dectest.Models(xs), dectest.Models(ys)))
			}
		}
	}
}

// A sliceWindow is the plain form of a window.
type sliceWindow struct {
	Plan
	rows  []tick
	now   time.Time
	begun bool
}

// take makes a move, and reports whether a window would.
func (w *sliceWindow) take(next tick) bool {
	switch {
	case next.Reset:
		w.rows, w.begun = nil, false
		return true
	case w.Span == 0 && next.Advance, w.Span > 0 && w.begun && next.Pause < 0:
		return false
	case !next.Advance:
		w.rows = append(w.rows, next)
	}
	w.now, w.begun = next.at, true
	for len(w.rows) > 0 && (w.Size > 0 && len(w.rows) > w.Size || w.Span > 0 && !w.rows[0].at.Add(w.Span).After(w.now)) {
		w.rows = w.rows[1:]
	}
	return true
}

func top(rows []tick, n int, key func(tick) decimal) []tick {
	ranked := slices.SortedStableFunc(slices.Values(rows), func(a, b tick) int { return key(b).Cmp(key(a)) })
	return slices.SortedFunc(slices.Values(ranked[:max(min(n, len(rows)), 0)]), func(a, b tick) int { return a.position - b.position })
}
