package decimal_test

import (
	"encoding/hex"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strings"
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
	dectest.Expect(t, [][2]string{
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
		{text(decimal.NewFromString("\u22121.50e\u22121")), "-0.150"},
		{text(decimal.NewFromString("1e-29")), "!inexact"},
		{text(decimal.NewFromString("1e29")), "!overflow"},
		{fromBinary("ffffffe30201"), "!inexact"},
		{fromBinary("0000001d0201"), "!overflow"},
		{fromBinary("800000000201"), "!invalid"},
		{fromBinary("ffffffe3020a"), "0.0000000000000000000000000001"},
	})
}

func TestQuoRemCutsAtThePlacesThatFit(t *testing.T) {
	for _, c := range []struct {
		d, e   string
		places int32
		want   string
	}{
		{"200000000000000", "3", 16, "66666666666666.666666666666666 0.0000000000000020"},
		{"-200000000000000", "3", 16, "-66666666666666.666666666666666 -0.0000000000000020"},
		{"2", "3", math.MaxInt32, "0.6666666666666666666666666666 0.0000000000000000000000000002"},
		{"79228162514264337593543950335", "2", 1, "39614081257132168796771975167 1.0"},
		{"200000000000000", "4", 16, "50000000000000.000000000000000 0.0000000000000000"},
		{"1999", "2", -2, "900 199"},
		{"79228162514264337593543950335", "1e-28", math.MinInt32, "0 79228162514264337593543950335"},
	} {
		if q, r := dec(c.d).QuoRem(dec(c.e), c.places); text(q, nil)+" "+text(r, nil) != c.want {
			t.Errorf("%s by %s at %d places: got %s and %s, want %s", c.d, c.e, c.places, text(q, nil), text(r, nil), c.want)
		}
	}
}

// Printing any of these floats would take from seconds to years.
func TestNewFromBigFloatOfGreatPrecision(t *testing.T) {
	const million = 1 << 20
	ratio := func(s string) *big.Float {
		x, _ := new(big.Rat).SetString(s)
		return new(big.Float).SetPrec(million).SetRat(x)
	}
	for i, c := range []struct {
		value *big.Float
		want  string
	}{
		{ratio("1.5"), "1.5"},
		{big.NewFloat(-1.5).SetPrec(big.MaxPrec), "-1.5"},
		{new(big.Float).SetPrec(big.MaxPrec), "0"},
		{ratio("0.1"), "0.1"},
		{ratio("-1200"), "-1200"},
		{big.NewFloat(0.1).SetPrec(million), "0.1000000000000000055511151231"},
		{ratio("15e-29"), "0.0000000000000000000000000002"},
		{ratio("25e-29"), "0.0000000000000000000000000002"},
		{ratio("2500000000000000000001e-49"), "0.0000000000000000000000000003"},
		{ratio("1e-9000"), "0.0000000000000000000000000000"},
		{ratio("79228162514264337593543950335.4"), "79228162514264337593543950335"},
		{ratio("79228162514264337593543950335.5"), "!overflow"},
		{ratio("1/3"), "!invalid"}, // 315,653 places are beyond MaxDecodeExponent
	} {
		if got := text(decimal.NewFromBigFloat(c.value)); got != c.want {
			t.Errorf("%s\ngot %s, want %s", dectest.Row(i), got, c.want)
		}
	}
}

func TestErrorsQuoteOnlyWhatTheCallerGave(t *testing.T) {
	failure := func(_ decimal.Decimal, err error) string { return fmt.Sprint(err) }
	commas := regexp.MustCompile(",")
	const beyond = ": invalid decimal argument: its exponent is beyond MaxDecodeExponent, 10000"
	dectest.Expect(t, [][2]string{
		{failure(decimal.NewFromString("0e2000000000000")), `parsing "0e2000000000000"` + beyond},
		{failure(decimal.NewFromString("0.00e\u221220000")), "parsing \"0.00e\u221220000\"" + beyond},
		{failure(decimal.NewFromString("1\n")), `parsing "1\n": invalid decimal syntax: white space around the number`},
		{failure(decimal.NewFromFormattedString("1,000x", commas)), `parsing "1,000x": invalid decimal syntax: unexpected 'x'`},
		{failure(decimal.NewFromFormattedString("1"+strings.Repeat(",", 1<<20-1), commas)), "<nil>"},
		{failure(dec("-4").Sqrt()), "invalid decimal argument: an even root of the negative number -4"},
		{failure(decimal.NewFromFormattedString("1", nil)), "invalid decimal argument: nil *regexp.Regexp"},
		{failure(decimal.NewFromFormattedString("1"+strings.Repeat(",", 1<<20), commas)), `parsing "1` + strings.Repeat(",", 63) + `"...: invalid decimal syntax: it is longer than 1 MiB`},
		{failure(decimal.NewFromBigFloat(big.NewFloat(0x1p96))), "decimal overflow: the *big.Float is too large"},
		{failure(decimal.NewFromBigFloat(new(big.Float).SetMantExp(big.NewFloat(1), -1e9))), "invalid decimal argument: the *big.Float takes more places than MaxDecodeExponent, 10000"},
	})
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
		d := s.Either()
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
				t.Fatalf("Atan(%v) = %v, want the angle within half a unit of the last place", d, x.Atan())
			}
		}

		if d.Sign() > 0 {
			want, err = model.At(model.Ln(v), places, model.NearestAway)
			expect("Ln", text(x.Ln(int32(places))), want, err)
			want, err = model.At(model.Sqrt(v), places%14, model.NearestAway)
			expect("SqrtRound", text(x.SqrtRound(int32(places%14))), want, err)
			want, err = model.At(model.Sqrt(v), -places%16, model.NearestAway)
			expect("SqrtRound before the point", text(x.SqrtRound(int32(-places%16))), want, err)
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

// Beside a pole, the tangent magnifies the error of its angle by up to 2^192.
func TestTanBesideItsPoles(t *testing.T) {
	// The nearest decimals to 1, 3 and 11 times π/2, one that is further off, and three where the cosine is about 2^-8.
	for _, angle := range []string{
		"1.5707963267948966192313216916", "-1.5707963267948966192313216917", "4.7123889803846898576939650749",
		"17.278759594743862811544538608", "1.57079632679489661923", "1.5668", "1.5669", "1.567",
	} {
		sin, cos := model.SinCos(dec(angle).Rat())
		if got, want := outcome(dec(angle).Tan), model.Text(model.Shortest(sin.Quo(sin, cos))); got != want {
			t.Errorf("Tan of %s = %s, want %s", angle, got, want)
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
			sink = decimal.Avg(decimal.Sum(d, values[0]), d.Shift(-1).Round(2), decimal.New(d.Shift(3).IntPart()%100, 2))
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestFunctionsAllocateNothing(t *testing.T) {
	y := dec("-2.5")
	for _, d := range []decimal.Decimal{dec("1"), dec("19.99"), dec("0.007"), dec("1.0123456790123456790123456790")} {
		if n := testing.AllocsPerRun(10, func() {
			sink, _ = d.Sqrt()
			sink, _ = d.Root(12)
			sink, _ = d.PowInt32(-3)
			sink, _ = d.ExpTaylor(16)
			sink, _ = d.ExpHullAbrham(16)
			sink, _ = d.Ln(16)
			sink = decimal.Max(d.Pow(y), d.Sin(), d.Cos(), d.Tan(), d.Atan(), decimal.Avg(d, d, d, d, d, d, d, d, y))
		}); n != 0 {
			t.Errorf("the functions of %v allocate %v times, want 0", d, n)
		}
	}
}

func TestCoefficientInt64AtItsEnds(t *testing.T) {
	for _, n := range []int64{math.MinInt64, math.MaxInt64} {
		if got := decimal.New(n, -3).CoefficientInt64(); got != n {
			t.Errorf("got %d, want %d", got, n)
		}
	}
}

// The fast paths take a coefficient of up to 53 bits, and a float with up to 63 bits after its point.
func TestFloatsAtTheEdgeOfTheFastPaths(t *testing.T) {
	s := dectest.NewSource(8)
	for range dectest.Rounds(3_000) {
		d := dec128.MustNew(1<<52+s.Int64N(3<<52), s.IntN(20))
		want, wantExact := dectest.Model(d).Rat().Float64()
		if got, exact := decimal.Decimal(d).Float64(); got != want || exact != wantExact {
			t.Fatalf("Float64 of %v = %v, %v, want %v, %v", d, got, exact, want, wantExact)
		}
		f, places := math.Ldexp(float64(s.Int64N(1<<53)|1), -60-s.IntN(8)), s.IntN(20)
		got := text(decimal.NewFromFloatWithExponent(f, int32(-places)), nil)
		if want := model.Text(model.At(new(big.Rat).SetFloat64(f), places, model.Mode(dec128.ToNearestAway))); got != want {
			t.Fatalf("NewFromFloatWithExponent(%x, %d) = %s, want %s", f, -places, got, want)
		}
	}
}
