package decimal_test

import (
	"encoding/binary"
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
)

// lossesOf returns the operations in f that lose digits.
func lossesOf(f func()) (ops []string) {
	defer func(before func(decimal.Loss)) { decimal.OnLoss = before }(decimal.OnLoss)
	decimal.OnLoss = func(loss decimal.Loss) { ops = append(ops, loss.Op) }
	f()
	return ops
}

// shopspring would take too long to judge most of these.
func TestLossesWithExtremeArguments(t *testing.T) {
	const most = math.MaxInt32
	huge, largest := big.NewInt(1<<40), decimal.Decimal(dec128.MaxValue)
	double := binary.LittleEndian.AppendUint64(nil, math.Float64bits(1e-30))
	for i, c := range []struct {
		f    func()
		want []string
	}{
		{func() { dec("1").Shift(math.MinInt32); dec("0").Shift(math.MinInt32) }, []string{"Shift"}},
		{func() { decimal.New(1, math.MinInt32); decimal.New(10, -29) }, []string{"New"}},
		{func() { dec("1").DivRound(dec("3"), most); dec("1").DivRound(dec("4"), most) }, []string{"DivRound"}},
		{func() { dec("1").QuoRem(dec("3"), most); dec("1").QuoRem(dec("4"), most) }, []string{"QuoRem"}},
		{func() { dec("2").SqrtRound(most); dec("4").SqrtRound(most); dec("0").SqrtRound(most) }, []string{"SqrtRound"}},
		{func() {
			dec("2").RootRound(1<<62, most)
			dec("1").RootRound(1<<62, most)
			dec("0").RootRound(1<<62, most)
		}, []string{"RootRound"}},
		{func() { dec("2").Ln(most); dec("1").Ln(most) }, []string{"Ln"}},
		{func() { dec("1").ExpTaylor(most); dec("0").ExpTaylor(most) }, []string{"ExpTaylor"}},
		{func() { dec("-100").ExpTaylor(44); dec("-100").ExpTaylor(43) }, []string{"ExpTaylor"}}, // 3.7e-44
		{func() { dec("-100").ExpHullAbrham(5); dec("-10").ExpHullAbrham(5) }, []string{"ExpHullAbrham"}},
		{func() { dec("0.9").PowBigInt(huge); dec("-1.00").PowBigInt(huge); dec("0.0").PowBigInt(huge) }, []string{"PowBigInt"}},
		{func() { dec("1.5").PowBigInt(huge); dec("1.2").PowInt32(365) }, nil}, // errors
		{func() { dec("0.9").PowInt32(most); dec("1.0").PowInt32(most); dec("1.0").PowInt32(-most) }, []string{"PowInt32"}},
		{func() { dec("3").PowWithPrecision(dec("-1"), most); dec("1").PowWithPrecision(dec("0.001"), most) }, []string{"PowWithPrecision"}},
		{func() { largest.Shift(-1).RoundCash(25); largest.Shift(-1).StringFixedCash(25) }, nil},
		{func() { dec("7922816251426433759354395033.3").RoundCash(25) }, []string{"RoundCash"}},
		{func() { dec("7922816251426433759354395033.3").StringFixedCash(25) }, nil},
		{func() { new(decimal.NullDecimal).UnmarshalBSONValue(1, double) }, []string{"UnmarshalBSONValue"}},
		{func() { new(decimal.NullDecimal).Scan(1e-30); new(decimal.Decimal).Scan("1e-30") }, []string{"Scan"}},
		{func() { outcome(func() decimal.Decimal { return largest.Add(dec("0.5")) }) }, nil},
	} {
		if got := lossesOf(c.f); !slices.Equal(got, c.want) {
			t.Errorf("%s\ngot %v, want %v", dectest.Row(i), got, c.want)
		}
	}
}

func TestOnLossAllocatesNothingWhereDigitsFit(t *testing.T) {
	long, large := dec("1.5000000000000000000000000000"), dec("100000000000000")
	losses := lossesOf(func() {
		if n := testing.AllocsPerRun(10, func() {
			sink = decimal.Max(long.Mul(long), long.Add(large), long.Sub(long), large.Div(decimal.NewFromInt(4)), long.Shift(-1), decimal.NewFromFloat(19.99))
		}); n != 0 {
			t.Errorf("%v allocations", n)
		}
	})
	if losses != nil {
		t.Errorf("%v lost digits", losses)
	}
}
