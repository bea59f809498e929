package bench

import (
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/stats"
)

type trade struct {
	at            time.Time
	price, volume dec128.Decimal
}

func (t trade) Time() time.Time        { return t.at }
func (t trade) Price() dec128.Decimal  { return t.price }
func (t trade) Volume() dec128.Decimal { return t.volume }

// Windows returns the bare step of each summary, in each kind of window. They are timed against other checkouts of
// this library.
func Windows() (contests []Contest) {
	const n = 4096
	m, index := newMarket(n, 1), newMarket(n, 2)
	for _, set := range []struct {
		name   string
		prices []dec128.Decimal
	}{{"cents", m.prices}, {"quotients", m.converted}} {
		add := func(name string, pass func()) {
			contests = append(contests, Contest{name, set.name, n, passes{Dec128: pass}})
		}
		for _, s := range summaries(stats.Value, stats.Value) {
			w := stats.LastN[dec128.Decimal](movingRows)
			s.make(w)
			add(s.name+" of 20 decimals", func() { each(n, func(i int) { w.Push(set.prices[i]) }) })
		}
		for _, s := range summaries(trade.Price, trade.Volume) {
			for _, kind := range []struct {
				name   string
				window *stats.Window[trade]
			}{
				{"1000 trades", stats.LastN[trade](1000)},
				{"a minute", stats.LastSpan(time.Minute, trade.Time)},
				{"all trades", stats.Cumulative[trade]()},
			} {
				s.make(kind.window)
				add(s.name+" of "+kind.name, func() {
					kind.window.Reset()
					each(n, func(i int) { kind.window.Push(trade{time.Unix(int64(i), 0), set.prices[i], index.prices[i]}) })
				})
			}
		}
	}
	return contests
}

type summaryMaker[R any] struct {
	name string
	make func(*stats.Window[R])
}

func summaries[R any](x, y func(R) dec128.Decimal) []summaryMaker[R] {
	return []summaryMaker[R]{
		{"Sums", func(w *stats.Window[R]) { w.Sums(x) }},
		{"Spread", func(w *stats.Window[R]) { w.Spread(x) }},
		{"Moments", func(w *stats.Window[R]) { w.Moments(x) }},
		{"Pairs", func(w *stats.Window[R]) { w.Pairs(x, y) }},
		{"Extremes", func(w *stats.Window[R]) { w.Extremes(x) }},
		{"Median", func(w *stats.Window[R]) { w.Median(x) }},
		{"Top", func(w *stats.Window[R]) { w.Top(5, y).Moments(x) }},
	}
}
