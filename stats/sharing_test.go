package stats_test

import (
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/stats"
)

// A summary holds what it was given, by whomever, and has not given back. Each program here
// returns the rows that must then be in it.
func TestSummariesOutliveAndShareWindows(t *testing.T) {
	byX := func(a, b tick) int { return a.X.Cmp(b.X) }
	for name, program := range map[string]func(e *everything) []tick{
		"a Cumulative for each batch": func(e *everything) []tick {
			for _, batch := range [][]tick{ticks(5, 9, 2), ticks(7), ticks(1, 8)} {
				pushAll(t, stats.Cumulative(e.summary()), batch)
			}
			return ticks(5, 9, 2, 7, 1, 8)
		},
		"one Top for all batches": func(e *everything) []tick {
			greatest := stats.Top(3, byX, e.summary())
			for _, batch := range [][]tick{ticks(5, 9, 2), ticks(7), ticks(1, 8)} {
				pushAll(t, stats.Cumulative(greatest), batch)
			}
			return ticks(9, 7, 8)
		},
		"a Top whose summaries are emptied for each batch": func(e *everything) []tick {
			greatest := stats.Top(2, byX, e.summary())
			for _, batch := range [][]tick{ticks(5, 9, 7), ticks(1, 2, 3)} {
				*e = everything{}
				pushAll(t, stats.Cumulative(greatest), batch)
			}
			return ticks(2, 3)
		},
		"a seed": func(e *everything) []tick {
			pushAll(t, stats.Cumulative(e.summary()), ticks(50))
			pushAll(t, stats.LastN(2, e.summary()), ticks(1, 99, 3, 4))
			return ticks(50, 3, 4)
		},
		"two windows in turns": func(e *everything) []tick {
			short, long := stats.LastN(1, e.summary()), stats.LastSpan(5*time.Second, when, e.summary())
			for _, row := range ticks(1, 2, 3, 4, 5, 6, 7, 8, 9) {
				check(t, map[bool]*stats.Window[tick]{true: short, false: long}[row.at.Unix()%2 == 0].Push(row))
			}
			return ticks(5, 7, 8, 9)
		},
		"given twice": func(e *everything) []tick {
			pushAll(t, stats.LastN(2, e.summary(), e.summary()), ticks(1, 2, 3))
			return ticks(2, 2, 3, 3)
		},
		"a moved window": func(e *everything) []tick {
			first := stats.LastN(2, e.summary())
			pushAll(t, first, ticks(1, 2, 3))
			pushAll(t, copyOf(first), ticks(4))
			return ticks(3, 4)
		},
		"a Cumulative and its copy": func(e *everything) []tick {
			first := stats.Cumulative(e.summary())
			pushAll(t, first, ticks(1))
			pushAll(t, copyOf(first), ticks(2))
			pushAll(t, first, ticks(3))
			return ticks(1, 2, 3)
		},
		"cleared before all rows leave": func(e *everything) []tick {
			window := stats.LastSpan(time.Minute, when, e.summary())
			pushAll(t, window, ticks(1, 2, 3))
			*e = everything{}
			pushAll(t, window, ticks(100, 110, 165))
			return ticks(110, 165)
		},
		"values added, merged and removed between steps": func(e *everything) []tick {
			window := stats.LastN(2, e.summary())
			pushAll(t, window, ticks(1, 2))
			extra := new(stats.Accumulator)
			extra.Add(dec("0.125"))
			check(t, e.moments.Merge(extra), e.pairs.Remove(ticks(2)[0].Pair))
			pushAll(t, window, ticks(3))
			check(t, e.moments.Remove(dec("0.125")), convey(e.moments, &e.moments))
			e.pairs.Add(ticks(2)[0].Pair)
			pushAll(t, window, ticks(4, 5))
			return ticks(4, 5)
		},
		"a row on which a function panics": func(e *everything) []tick {
			row := func(p *tick) tick { return *p }
			window := stats.Cumulative(stats.Top(2, func(a, b *tick) int { return byX(*a, *b) }, stats.Select(row, e.summary())), stats.Select(row))
			for _, p := range []*tick{&ticks(1)[0], &ticks(2)[0], nil, &ticks(3)[0]} {
				pushRecovering(window, p)
			}
			return ticks(2, 3)
		},
		"a summary that is filled in after its window is made": func(e *everything) []tick {
			late := new(bundle)
			window := stats.LastN(1, late)
			late.Summary = e.summary()
			pushAll(t, window, ticks(1, 2))
			return ticks(2)
		},
	} {
		t.Run(name, func(t *testing.T) {
			e := new(everything)
			e.compare(t, program(e), true)
		})
	}
}

// With one accumulator and no Select, a full window takes its quickest path.
func TestSeededMovingSum(t *testing.T) {
	var sums stats.Accumulator
	sums.Add(dec("100.5"))
	window := stats.LastN(2, &sums)
	pushAll(t, window, decs("1.00", "2.00", "3.00", "4.00"))
	sums.Add(dec("1000"))
	pushAll(t, window, decs("5.00", "6.00", "7.00"))
	if got := text(sums.Sum()); got != "1113.50" {
		t.Errorf("100.5 + 1000 + 6.00 + 7.00 = %s, want 1113.50", got)
	}
}

func TestTheZeroWindowHasNoSummaries(t *testing.T) {
	var window stats.Window[dec128.Decimal]
	before := window.Len()
	if pushAll(t, &window, decs("1", "2")); before != 0 || window.Len() != 2 {
		t.Errorf("Len went from %d to %d", before, window.Len())
	}
}
