package bench

import (
	"slices"

	"github.com/decimal/decimal/columns"
	"github.com/decimal/decimal/dec128"
)

// The rivals of package columns.
const (
	Loop   = "a loop" // of the method, or slices.SortFunc
	Moving = "moving the bytes"
)

// WholeSlices returns the contests of package columns, on a million prices and as many rates.
func WholeSlices() (contests []Contest) {
	const n = columnLength
	prices, rates := parseAll(cents.texts(n, 1), dec128.MustParse), parseAll(Set{"", [2]int{3, 4}, [2]int{4, 4}}.texts(n, 2), dec128.MustParse)
	trimmed, oneLong, out := slices.Clone(prices), slices.Clone(prices), slices.Clone(prices)
	for i, price := range prices {
		trimmed[i] = price.Round(uint(rates[i].Coefficient().Lo % 3))
	}
	oneLong[n/100] = result(dec128.One.Div(dec128.FromInt64(3)))
	for _, set := range []struct {
		name string
		xs   []dec128.Decimal
	}{{"cents", prices}, {"0 to 2 places", trimmed}, {"cents and a quotient", oneLong}} {
		out, xs, ys := out[:n], set.xs[:n], rates[:n]
		moving := func() { // no rate is zero, but each must be read to know that
			each(n, func(i int) {
				if out[i] = xs[i]; ys[i] == dec128.Zero {
					out[i] = ys[i]
				}
			})
		}
		contests = append(contests, Contest{"MulRound", set.name, n, passes{
			Dec128: func() { columns.MulRound(out, xs, ys, 2, even) },
			Loop:   func() { each(n, func(i int) { out[i], _ = xs[i].MulRound(ys[i], 2, even) }) },
			Moving: moving,
		}}, Contest{"Add", set.name, n, passes{
			Dec128: func() { columns.Add(out, xs, prices) },
			Loop:   func() { each(n, func(i int) { out[i], _ = xs[i].Add(prices[i]) }) },
		}}, Contest{"Sort", set.name, n, passes{
			Dec128: func() { copy(out, xs); columns.Sort(out) },
			Loop:   func() { copy(out, xs); slices.SortFunc(out, dec128.Decimal.Cmp) },
		}})
	}
	return contests
}
