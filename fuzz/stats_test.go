package fuzz

import (
	"bytes"
	"encoding"
	"slices"
	"testing"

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
