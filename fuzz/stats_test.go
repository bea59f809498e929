package fuzz

import (
	"bytes"
	"encoding"
	"slices"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/stats"
)

func FuzzStats(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		xs := []dec128.Decimal{o.d, o.e, o.g, o.d, o.e.Neg(), o.g, dec128.FromInt64(int64(o.n)), o.d, o.e}
		judge.Stats(t, xs[:o.mode], xs[len(xs)-int(o.mode):])
		judge.Quantile(t, xs[:o.mode], o.g)
	})
}

// FuzzColumns takes columns of up to 80 values, on both sides of the length at which
// sums go by blocks.
func FuzzColumns(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		times := max(o.n, -o.n)
		judge.Dot(t, slices.Repeat([]dec128.Decimal{o.d, o.e}, times), slices.Repeat([]dec128.Decimal{o.g, o.d}, times))
	})
}

// FuzzWindows takes the kind of window and its tops from the first arguments, and then three bytes for each move.
func FuzzWindows(f *testing.F) {
	f.Add(uint8(0), uint8(3), uint8(2), uint8(1), uint64(1), []byte("a moving average of prices, and the largest trades"))
	f.Add(uint8(1), uint8(5), uint8(3), uint8(2), uint64(2), []byte("the last minute\x00\x00\x00 after a pause\x01\x01\x01 and a reset"))
	f.Add(uint8(2), uint8(0), uint8(4), uint8(0), uint64(3), []byte("all of the rows so far"))
	f.Fuzz(func(t *testing.T, kind, size, outer, inner uint8, seed uint64, script []byte) {
		s, extent := dectest.NewSource(seed), int(size%40)+1
		values := slices.Concat(s.Column(8), s.Column(8), dectest.Decimals("1", "1.0", "-1", "0.00"))
		pick := func(b byte) dec128.Decimal { return values[int(b)%len(values)] }
		var moves []judge.Move
		for b := range slices.Chunk(script[:min(len(script)/3, 100)*3], 3) {
			moves = append(moves, judge.Move{
				Reset: b[0] == 1, Advance: b[0]%16 == 0, Pause: time.Duration(b[1]>>5) - 1, X: pick(b[0]), Y: pick(b[1]), Key: pick(b[2]),
			})
		}
		plan := []judge.Plan{{Size: extent}, {Span: time.Duration(extent)}, {}}[kind%3]
		plan.Tops = []int{int(outer % 12), int(inner % 6)}
		judge.Window(t, plan, moves)
	})
}

// FuzzAccumulatorBytes checks that what is read keeps its bytes, and that data can
// have its statistics.
func FuzzAccumulatorBytes(f *testing.F) {
	a, p := judge.Accumulate(dectest.Decimals("1.5", "-7", "1e28"), dectest.Decimals("2", "1e-28", "0"))
	for _, m := range []encoding.BinaryMarshaler{a, p, stats.Accumulator{}} {
		data, _ := m.MarshalBinary()
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		a, p := a, p
		for _, target := range []interface {
			encoding.BinaryMarshaler
			encoding.BinaryUnmarshaler
		}{&a, &p} {
			want, _ := target.MarshalBinary()
			if target.UnmarshalBinary(data) == nil {
				want = data
			}
			if got, _ := target.MarshalBinary(); !bytes.Equal(got, want) {
				t.Fatalf("after reading %x it holds %x", data, got)
			}
		}
		judge.Possible(t, &a, &p)
	})
}
