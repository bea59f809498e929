package decimal_test

import (
	"encoding/hex"
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

// The integration module compares every function with shopspring's. These tests
// are for what shopspring cannot judge.

func dec(s string) decimal.Decimal { return decimal.Decimal(dectest.Decimal(s)) }

func text(d decimal.Decimal, err error) string { return dectest.Text(dec128.Decimal(d), err) }

func outcome(f func() decimal.Decimal) (result string) {
	defer func() {
		if err, ok := recover().(error); ok {
			result = "panic " + dectest.ErrorText(err)
		}
	}()
	return text(f(), nil)
}

func TestBeyondTheRange(t *testing.T) {
	largest, huge := decimal.Decimal(dec128.MaxValue), new(big.Int).Lsh(big.NewInt(1), 1<<20)
	fromBinary := func(s string) string {
		data, _ := hex.DecodeString(s)
		var d decimal.Decimal
		err := d.UnmarshalBinary(data)
		return text(d, err)
	}
	for i, c := range [][2]string{
		{outcome(func() decimal.Decimal { return largest.Add(dec("1")) }), "panic !overflow"},
		{outcome(func() decimal.Decimal { return largest.Mul(largest) }), "panic !overflow"},
		{outcome(func() decimal.Decimal { return largest.Div(dec("0.1")) }), "panic !overflow"},
		{outcome(func() decimal.Decimal { return dec("2").Pow(dec("96")) }), "panic !overflow"},
		{outcome(func() decimal.Decimal { return decimal.NewFromInt(largest.IntPart()) }), "panic !overflow"},
		{outcome(func() decimal.Decimal { return decimal.New(1, math.MaxInt32) }), "panic !overflow"},
		{outcome(func() decimal.Decimal {
			return decimal.NewFromBigInt(big.NewInt(792281625), 20).DivRound(dec("1"), -21)
		}), "panic !overflow"},
		{text(decimal.New(25, -29), nil), "0.0000000000000000000000000002"},
		{text(decimal.New(1, math.MinInt32), nil), "0.0000000000000000000000000000"},
		{text(dec("5").Shift(math.MinInt32), nil), "0.0000000000000000000000000000"},
		{text(dec("5").DivRound(dec("3"), math.MinInt32), nil), "0"},
		{text(dec("5").Round(math.MaxInt32), nil), "5.0000000000000000000000000000"},
		{text(dec("100000000000000").Div(dec("3")), nil), "33333333333333.333333333333333"},
		{text(decimal.Avg(largest, largest), nil), "79228162514264337593543950335"},
		{text(dec("2").PowBigInt(huge)), "!overflow"},
		{text(dec("-1").PowBigInt(huge.Add(huge, big.NewInt(1)))), "-1"},
		{text(dec("2").Root(math.MaxInt64)), "1.0000000000000000"},
		{text(dec("1").ExpHullAbrham(math.MaxUint32)), "!invalid"},
		{text(decimal.NewFromBigFloat(new(big.Float).SetMantExp(big.NewFloat(1), -1e9))), "!invalid"},
		{text(decimal.NewFromString("1e-29")), "!inexact"},
		{text(decimal.NewFromString("1e29")), "!overflow"},
		{fromBinary("ffffffe30201"), "!inexact"},
		{fromBinary("0000001d0201"), "!overflow"},
		{fromBinary("800000000201"), "!invalid"},
		{fromBinary("ffffffe3020a"), "0.0000000000000000000000000001"},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d: got %s, want %s", i, c[0], c[1])
		}
	}
}

// These bytes are as shopspring writes them, and every release must keep them.
func TestStoredFormats(t *testing.T) {
	d := dec("-1.50")
	raw, _ := d.MarshalBinary()
	gob, _ := d.GobEncode()
	quoted, _ := d.MarshalJSON()
	_, bson, _ := d.MarshalBSONValue()
	value, _ := d.Value()
	const want = `fffffffe0396 fffffffe0396 "-1.5" 96000000000000000000000000003cb0 -1.5`
	if got := fmt.Sprintf("%x %x %s %x %v", raw, gob, quoted, bson, value); got != want {
		t.Errorf("got %s", got)
	}
}

func TestFunctionsAreRightInEveryPlace(t *testing.T) {
	s := dectest.NewSource(7)
	for range dectest.Rounds(600) {
		d := s.Decimal()
		x, v, places := decimal.Decimal(d), dectest.Model(d).Rat(), s.IntN(27)
		expect := func(name, got string, want model.Value, err error) {
			t.Helper()
			if got != model.Text(want, err) {
				t.Fatalf("%s of %v at %d places = %s, want %s", name, d, places, got, model.Text(want, err))
			}
		}
		sin, cos := model.SinCos(v)
		want, err := model.Shortest(sin)
		expect("Sin", outcome(x.Sin), want, err)
		want, err = model.Shortest(cos)
		expect("Cos", outcome(x.Cos), want, err)
		want, err = model.Shortest(new(big.Rat).Quo(sin, cos))
		expect("Tan", outcome(x.Tan), want, err)

		// sin a - x cos a changes its sign at the true angle.
		for _, side := range []int64{-1, 1} {
			halfUnit := model.Value{Units: big.NewInt(5 * side), Scale: 29}.Rat()
			sin, cos := model.SinCos(halfUnit.Add(halfUnit, x.Atan().Rat()))
			if sin.Sub(sin, cos.Mul(cos, v)).Sign() != int(side) {
				t.Fatalf("Atan of %v = %v", d, x.Atan())
			}
		}

		if d.Sign() > 0 {
			want, err = model.At(model.Ln(v), places, model.NearestAway)
			expect("Ln", text(x.Ln(int32(places))), want, err)
			root, _ := model.Pow(v, big.NewRat(1, 15))
			want, err = model.At(root, places, model.NearestAway)
			expect("RootRound", text(x.RootRound(15, int32(places))), want, err)
		}
		if d.Less(dec128.FromInt64(6)) {
			want, err = model.At(model.Exp(v), places, model.NearestAway)
			expect("ExpTaylor", text(x.ExpTaylor(int32(places))), want, err)
		}
	}
}

var sink decimal.Decimal

func TestArithmeticAllocatesNothing(t *testing.T) {
	values := []decimal.Decimal{dec("19.99"), dec("-19.99"), dec("0.007"), dec("12345678901234.56789012345678")}
	if n := testing.AllocsPerRun(10, func() {
		for _, d := range values {
			for _, e := range values {
				sink = decimal.Max(d.Add(e), d.Sub(e), d.Mul(e), d.Div(e), d.Round(1), d.RoundBank(20), d.Round(-1))
			}
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
