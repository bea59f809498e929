package fuzz

import (
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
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

// FuzzFormulas runs a program of steps in each kind of Context.
func FuzzFormulas(f *testing.F) {
	s := dectest.NewSource(2)
	for i := range 100 {
		lo1, hi1, tag1 := dectest.Words(s.Amount())
		lo2, hi2, tag2 := dectest.Words(s.Either())
		f.Add([]byte{byte(i), byte(s.Uint64()), byte(s.Uint64()), byte(s.Uint64())}, lo1, hi1, tag1, lo2, hi2, tag2, uint8(i))
	}
	f.Fuzz(func(t *testing.T, program []byte, lo1 uint64, hi1 uint32, tag1 uint8, lo2 uint64, hi2 uint32, tag2, mode uint8) {
		program = program[:min(len(program), 64)]
		d, e := dectest.FromWords(lo1, hi1, tag1), dectest.FromWords(lo2, hi2, tag2)
		judge.Formula(t, program, []dec128.Decimal{d, e, dec128.MustNew(0, 2), dec128.FromInt64(3)}, dec128.RoundingMode(mode%8))
		amounts := []money.Amount{money.New(d, money.CHF), money.New(e, money.CHF), money.MustParse("3 CHF"), money.New(e, money.JPY)}
		judge.MoneyFormula(t, program, amounts, dec128.RoundingMode(mode%8))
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
