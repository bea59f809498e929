package judge

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/decimal/decimal/columns"
	"github.com/decimal/decimal/dec128"
)

// Columns judges the arithmetic of package columns by the methods, for slices of one length that is not 0. The results go
// to a slice of their own, and over each input.
func Columns(t testing.TB, xs, ys []decimal, scale int, mode dec128.RoundingMode) {
	mulRound := func(x, y decimal) (decimal, error) { return x.MulRound(y, scale, mode) }
	factor := ys[0]
	for name, op := range map[string]struct {
		whole  func(out, xs, ys []decimal) error
		method func(x, y decimal) (decimal, error)
	}{
		"Add":      {columns.Add, decimal.Add},
		"Sub":      {columns.Sub, decimal.Sub},
		"MulRound": {func(out, xs, ys []decimal) error { return columns.MulRound(out, xs, ys, scale, mode) }, mulRound},
		"MulRoundBy": {
			func(out, xs, _ []decimal) error { return columns.MulRoundBy(out, xs, factor, scale, mode) },
			func(x, _ decimal) (decimal, error) { return mulRound(x, factor) },
		},
	} {
		for target := range 3 {
			all := [][]decimal{slices.Repeat([]decimal{dec128.MinusOne}, len(xs)), slices.Clone(xs), slices.Clone(ys)}
			out, want := all[target], slices.Clone(all[target])
			var wantErr error
			for i := range want {
				result, err := op.method(xs[i], ys[i])
				if err != nil {
					wantErr = &columns.IndexError{Index: i, Err: err}
					break
				}
				want[i] = result
			}
			err := op.whole(out, all[1], all[2])
			for i := range out {
				same(t, out[i], want[i], name, xs[i], ys[i], factor, scale, mode)
			}
			same(t, fmt.Sprint(err, errors.Unwrap(err)), fmt.Sprint(wantErr, errors.Unwrap(wantErr)), name, xs, ys, scale, mode)
		}
	}
}

// Sort judges columns.Sort by a stable sort that compares.
func Sort(t testing.TB, xs []decimal) {
	got, want := slices.Clone(xs), slices.Clone(xs)
	columns.Sort(got)
	slices.SortStableFunc(want, decimal.Cmp)
	same(t, slices.Equal(got, want), true, "Sort is stable and by value", xs)
}
