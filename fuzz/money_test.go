package fuzz

import (
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/judge"
)

func FuzzMoney(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		judge.Money(t, o.d, o.e, o.g, o.n, o.mode)
		judge.ContextRounding(t, o.d, o.e, o.g, o.n, o.mode)
		weights := []dec128.Decimal{o.e.Abs(), o.g.Abs(), o.e.Abs(), dec128.One, o.g, o.d.Abs(), dec128.Zero, o.e}
		judge.Allocate(t, o.d, weights[:o.mode], o.n)
	})
}

func FuzzProrate(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		weights := []dec128.Decimal{o.e, o.g, o.e.Neg(), dec128.One, o.g, o.d, dec128.Zero, o.g.Neg()}
		judge.Prorate(t, o.d, weights[:o.mode], o.n)
		judge.Prorate(t, o.d, weights[:o.mode], o.d.Scale())
	})
}

func FuzzContext(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		judge.Context(t, o.d, o.e, o.n, o.mode)
		judge.ContextSum(t, []dec128.Decimal{o.d, o.e, o.g}, o.n, o.mode)
	})
}

func FuzzDecmath(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		judge.Sqrt(t, o.d)
		judge.ExpAndLogs(t, o.d)
		judge.Pow(t, o.d, o.e)
		judge.PowInt(t, o.g, o.n<<o.mode)
	})
}
