package stats_test

import (
	"encoding"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/stats"
)

func check(t *testing.T, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func convey(from encoding.BinaryMarshaler, to encoding.BinaryUnmarshaler) error {
	data, _ := from.MarshalBinary()
	return to.UnmarshalBinary(data)
}

func TestShardsMergeToTheWhole(t *testing.T) {
	s := dectest.NewSource(5)
	for range 100 {
		xs, ys := fill(40, s.Decimal), fill(40, s.Decimal)
		want, wantPairs := judge.Accumulate(xs, ys)
		var got stats.Accumulator
		var gotPairs stats.PairAccumulator
		for end := len(xs); end > 0; {
			start := s.IntN(end + 1)
			shard, pairs := judge.Accumulate(xs[start:end], ys[start:end])
			extra := stats.Pair{X: s.Decimal(), Y: s.Decimal()}
			shard.Add(extra.X)
			pairs.Add(extra)
			var read stats.Accumulator
			var readPairs stats.PairAccumulator
			check(t, convey(shard, &read), convey(pairs, &readPairs), got.Merge(&read), gotPairs.Merge(&readPairs))
			check(t, got.Remove(extra.X), gotPairs.Remove(extra))
			end = start
		}
		if got != want || gotPairs != wantPairs || got.Count() != 40 || gotPairs.Count() != 40 {
			t.Fatalf("the shards of %v and %v merge to something else", xs, ys)
		}
	}
}

// Merging an accumulator with itself doubles it, and so reaches the limit.
func TestSumsHaveRoomForTheLargestCount(t *testing.T) {
	a, p := judge.Accumulate([]dec128.Decimal{dec128.MinValue, dec128.Zero}, []dec128.Decimal{dec128.MaxValue, dec128.Zero})
	for range 61 {
		check(t, a.Merge(&a), p.Merge(&p))
	}
	got := fmt.Sprintln(dectest.ErrorText(a.Merge(&a)), convey(a, &a), a.Count(), text(a.Mean()), text(a.Skewness()), text(a.Kurtosis()), text(p.Correlation()))
	if want := "!overflow <nil> 4611686018427387904 -39614081257132168796771975168 0 1 -1\n"; got != want {
		t.Errorf("got %s", got)
	}
}

// With these counts, n × (n - 1) wraps around to a divisor that the fast path would take.
func TestDeviationOfBillionsOfValues(t *testing.T) {
	a, _ := judge.Accumulate(decs("3", "-3"), decs("0", "0"))
	for range 31 {
		check(t, a.Merge(&a))
	}
	a.Add(dec128.Zero)
	if got := text(a.StdDev()); got != "3" { // the root of 9 × 2^32 / 2^32
		t.Errorf("got %s, want 3", got)
	}
}

// At ten places these are 2^128 apart, so their spread is 0 modulo 2^256.
func TestDeviationOfValuesThatPassFourLimbs(t *testing.T) {
	xs := decs("34028236692093846346337460743", "-0.1768211456")
	judge.Stats(t, xs, xs)
}

// A small value among large ones has more places than their deviation can keep.
func TestDeviationOfValuesOfManySizes(t *testing.T) {
	s := dectest.NewSource(9)
	for range dectest.Rounds(20_000) {
		finest, sizes := s.IntN(29), 1+s.IntN(11)
		xs := fill(2+s.IntN(12), func() dec128.Decimal {
			return dectest.FromWords(s.Uint64(), s.Uint32(), uint8(max(finest-s.IntN(sizes), 0)))
		})
		xs[0] = dectest.Pick(s, xs[0], xs[0].Neg())
		a, _ := judge.Accumulate(xs, xs)
		if got, want := text(a.StdDev())+" "+text(a.PopulationStdDev()), text(stats.StdDev(xs))+" "+text(stats.PopulationStdDev(xs)); got != want {
			t.Fatalf("the deviations of %v are %s, and by the general path %s", xs, got, want)
		}
	}
}

func TestRemovingWhatWasNeverAdded(t *testing.T) {
	for _, c := range []struct {
		added    []dec128.Decimal
		stranger string
	}{
		{nil, "1"},
		{decs("1", "1", "1"), "1.0"}, // none has that scale
		{decs("1"), "2"},             // sums without values
		{decs("1"), "-1"},            // likewise, though the squares cancel
		{decs("1", "1", "1"), "100"}, // a negative variance
		{decs("1", "5"), "3"},        // one value with a variance
	} {
		a, p := judge.Accumulate(c.added, c.added)
		before, beforePairs, x := a, p, dec(c.stranger)
		if got := dectest.ErrorText(a.Remove(x)); got != "!invalid" || a != before {
			t.Errorf("%s from %v: %s", x, c.added, got)
		}
		if err := p.Remove(stats.Pair{X: x, Y: x}); dectest.ErrorText(err) != "!invalid" || p != beforePairs {
			t.Errorf("the pair of %s from %v: %v", x, c.added, err)
		}
	}
}

func TestRemoveLeavesNoCorrelationBeyondOne(t *testing.T) {
	_, p := judge.Accumulate(decs("1", "2", "3", "4"), decs("1", "2", "3", "4"))
	before := p
	if err := p.Remove(stats.Pair{X: dec("2"), Y: dec("3")}); dectest.ErrorText(err) != "!invalid" || p != before {
		t.Errorf("got %v", err)
	}
}

func TestRemovingAValueWrittenWithOtherPlaces(t *testing.T) {
	for _, c := range []struct {
		added, removed []dec128.Decimal
		sum, mean      string
	}{
		{decs("2.5", "1e-28", "7"), decs("2.5000000000000000000000000000"), "7.0000000000000000000000000001", "3.5"},
		{decs("1.25", "2.5"), decs("2.50"), "1.25", "1.25"},
		{decs("1.25", "2.5", "3.5"), decs("2.50", "1.25"), "3.5", "3.5"},
		{decs("1.25", "1.75", "2.5", "3.5"), decs("2.50", "3.50", "1.25"), "1.75", "1.75"},
		{decs("1e-28", "-1e-28", "1", "2"), decs("1.0000000000000000000000000000", "2.0000000000000000000000000000"), "0", "0"},
		{decs("2.50", "1.5"), decs("2.5"), "1.50", "1.5"},
	} {
		ones := slices.Repeat(decs("1"), len(c.added))
		a, p := judge.Accumulate(c.added, ones)
		for _, x := range c.removed {
			check(t, a.Remove(x), p.Remove(stats.Pair{X: x, Y: dec128.One}))
		}
		var read stats.Accumulator
		var readPairs stats.PairAccumulator
		check(t, convey(a, &read), convey(p, &readPairs))
		got := [...]string{text(a.Sum()), text(p.Dot()), text(a.Mean()), text(p.WeightedMean())}
		if got != [...]string{c.sum, c.sum, c.mean, c.mean} || read != a || readPairs != p {
			t.Errorf("%v less %v: the sums and means are %v, want %s and %s, or the bytes hold others", c.added, c.removed, got, c.sum, c.mean)
		}
	}
}

// Whatever Remove lets through is still fit to be stored, and to be used.
func TestRemoveLeavesPossibleSums(t *testing.T) {
	s := dectest.NewSource(7)
	var refused, accepted int
	for range dectest.Rounds(2000) {
		next := func() dec128.Decimal { return dec128.MustNew(s.Int64N(41)-20, dectest.Pick(s, 0, 0, 0, 1, 28)) }
		n := s.IntN(9)
		a, p := judge.Accumulate(fill(n, next), fill(n, next))
		for range 6 {
			pair := stats.Pair{X: next(), Y: next()}
			switch {
			case s.IntN(3) == 0:
				a.Add(pair.X)
				p.Add(pair)
			case errors.Join(a.Remove(pair.X), p.Remove(pair)) != nil:
				refused++
			default:
				accepted++
			}
			var read stats.Accumulator
			var readPairs stats.PairAccumulator
			check(t, convey(a, &read), convey(p, &readPairs))
			if read != a || readPairs != p {
				t.Fatalf("through bytes, the sums became %v and %v, want %v and %v", read, readPairs, a, p)
			}
			judge.Possible(t, &a, &p)
		}
	}
	if refused == 0 || accepted == 0 {
		t.Errorf("%d were refused and %d accepted", refused, accepted)
	}
}

// The laws are equalities for a few values, or for values that are mostly the same.
func TestRemoveTakesBackWhatWasAdded(t *testing.T) {
	s := dectest.NewSource(8)
	for range dectest.Rounds(3000) {
		pool := []dec128.Decimal{s.Decimal(), s.Decimal(), s.Decimal(), dec128.MaxValue, dec128.MinValue}
		pool = pool[s.IntN(4):]
		next := func() dec128.Decimal { return dectest.Pick(s, pool[0], dectest.Pick(s, pool...)) }
		xs, ys := fill(8, next), fill(8, next)
		a, p := judge.Accumulate(xs, ys)
		for _, i := range s.Perm(len(xs)) {
			check(t, a.Remove(xs[i]), p.Remove(stats.Pair{X: xs[i], Y: ys[i]}))
		}
		if a != (stats.Accumulator{}) || p != (stats.PairAccumulator{}) {
			t.Fatalf("something is left of %v and %v", xs, ys)
		}
	}
}

func TestMergeOfNil(t *testing.T) {
	if got := dectest.ErrorText(new(stats.Accumulator).Merge(nil)) + dectest.ErrorText(new(stats.PairAccumulator).Merge(nil)); got != "!invalid!invalid" {
		t.Errorf("got %s, want !invalid!invalid", got)
	}
}

func TestRemoveAndMergeAllocateNothing(t *testing.T) {
	xs := fill(100, dectest.NewSource(11).Decimal)
	a, p := judge.Accumulate(xs, xs)
	if n := testing.AllocsPerRun(10, func() {
		for _, x := range xs {
			one, pair := judge.Accumulate([]dec128.Decimal{x}, []dec128.Decimal{x})
			check(t, a.Remove(x), a.Merge(&one), p.Remove(stats.Pair{X: x, Y: x}), p.Merge(&pair))
		}
	}); n > 0 {
		t.Errorf("%v allocations", n)
	}
}

// With 14 and 15 zeros, these are below 2^31 modulo 2^64.
func TestPaddingThatWouldWrapAround(t *testing.T) {
	for _, xs := range [][]dec128.Decimal{decs("1e-14", "2062161520"), decs("1e-15", "412432304")} {
		judge.Stats(t, xs, xs)
	}
}
