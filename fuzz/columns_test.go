package fuzz

import (
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

// FuzzWholeSlices takes the vector loops, and with the tag purego the portable ones. Cutting the operands short makes
// amounts, which the vector loops take, and puts them beside long ones.
func FuzzWholeSlices(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		var xs []dec128.Decimal
		for shift := 60; shift >= 0; shift -= 6 {
			for _, d := range []dec128.Decimal{o.d, o.e, o.g, o.d.Neg()} {
				lo, _, tag := dectest.Words(d)
				xs = append(xs, dectest.FromWords(lo>>shift, 0, tag))
			}
		}
		xs = append(xs, o.d, o.e, o.g)
		judge.Columns(t, xs[1:], xs[:len(xs)-1], max(o.n, -o.n)%30, o.mode)
		judge.Sort(t, slices.Concat(xs, xs))
	})
}
