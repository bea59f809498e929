package stats_test

import (
	"bytes"
	"encoding"
	"encoding/binary"
	"fmt"
	"math/big"
	"slices"
	"strings"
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

func TestRemovingWhatWasNeverAdded(t *testing.T) {
	a, p := judge.Accumulate(decs("1", "1", "1"), decs("1", "1", "1"))
	stranger := dec("1.0")
	if got := dectest.ErrorText(a.Remove(stranger)) + dectest.ErrorText(p.Remove(stats.Pair{X: stranger})); got != "!invalid!invalid" || a.Count()+p.Count() != 6 {
		t.Errorf("another scale: %s", got)
	}
	check(t, a.Remove(dec("100")))
	if got := text(a.StdDev()) + text(a.Variance()) + text(a.Skewness()); got != "!invalid!invalid!invalid" {
		t.Errorf("a negative variance: %s", got)
	}
}

// stored spells the format out, as docs/stats.md gives it. Each sum is a number of
// words, an integer and its power of ten.
func stored(columns byte, counts, scale int, sums ...[3]int64) []byte {
	data := append([]byte{1, columns}, make([]byte, 8*counts)...)
	data[2+8*scale] = 1
	for _, sum := range sums {
		x := new(big.Int).Exp(big.NewInt(10), big.NewInt(sum[2]), nil)
		x.Mod(x.Mul(x, big.NewInt(sum[1])), new(big.Int).Lsh(big.NewInt(1), uint(64*sum[0])))
		b := x.FillBytes(make([]byte, 8*sum[0]))
		slices.Reverse(b)
		data = append(data, b...)
	}
	return data
}

func TestStoredFormat(t *testing.T) {
	a, p := judge.Accumulate(decs("-1.5"), decs("0.02"))
	single, _ := a.MarshalBinary()
	pairs, _ := p.MarshalBinary()
	if !bytes.Equal(single, stored(1, 29, 1, [3]int64{4, -15, 27}, [3]int64{7, 225, 54}, [3]int64{10, -3375, 81}, [3]int64{13, 50625, 108})) {
		t.Errorf("one column: %x", single)
	}
	if !bytes.Equal(pairs, stored(2, 57, 3, [3]int64{4, -15, 27}, [3]int64{4, 2, 26}, [3]int64{7, 225, 54}, [3]int64{7, 4, 52}, [3]int64{7, -3, 54})) {
		t.Errorf("two columns: %x", pairs)
	}

	withCount := func(n uint64) []byte {
		data := slices.Clone(single)
		binary.LittleEndian.PutUint64(data[10:], n)
		return data
	}
	for cause, data := range map[string][]byte{
		"0 bytes, not 506": nil, "1 bytes": single[:1], "507 bytes": append(slices.Clone(single), 0), "version 2": {2}, "for 2 columns": pairs[:2],
		"sums but no values": withCount(0), "more than 2^62": withCount(1<<62 + 1),
	} {
		target := a
		if err := target.UnmarshalBinary(data); dectest.ErrorText(err) != "!invalid" || !strings.Contains(err.Error(), cause) || target != a {
			t.Errorf("%s: %v", cause, err)
		}
	}
}
