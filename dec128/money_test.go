package dec128_test

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"lukechampine.com/uint128"
)

const away = dec128.ToNearestAway

func TestMoneyCases(t *testing.T) {
	tenDigits, _ := dec("3.464999999999991").RoundSignificant(10, away)
	_, tooMany := dec128.One.Split(1<<24+1, 0)
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(dec("100").Split(3, 0)), "[34 33 33] <nil>"},
		{dectest.ErrorText(tooMany), "!invalid"},
		{fmt.Sprint(dec128.MaxValue.IsMultipleOf(dec("0.0000000001"))), "true"},
		{fmt.Sprint(dec("3.0000000000000000000000000001").IsMultipleOf(dec("3"))), "false"},
		{fmt.Sprint(dec128.MaxValue.Within(dec("-0.5"), dec("1e-28"))), "false"},
		{fmt.Sprint(dec128.MaxValue.Within(dec128.MinValue, dec("1e-28"))), "false"},
		{text(tenDigits.RoundTo(2, away)), "3.47"},
		{text(dec("9.996").RoundSignificant(3, away)), "10.0"},
		{text(dec("9.996").RoundSignificant(math.MaxInt, away)), "9.996"},
		{text(dec("36.00000000").MulRound(dec("36.00000000"), 8, away)), "1296.00000000"},
		{text(dec("20").DivRound(dec("3"), 16, dec128.ToZero)), "6.6666666666666666"},
		{text(dec("1.025").RoundToMultiple(dec("0.05"), away)), "1.05"},
		{text(dec("12345.6789").Rescale(1, away)), "12345.7"},
		{text(dec("12345.6").Rescale(4, away)), "12345.6000"},
		{text(dec("19.99").Shift(math.MaxInt)), "!overflow"},
		{text(dec("0.00").Shift(math.MaxInt)), "0"},
		{text(dec("19.99").Shift(math.MinInt)), "0.0000000000000000000000000000"},
		{text(dec128.MaxValue.MulAdd(dec("2"), dec128.MinValue)), maxText},
	})
}

func TestContextCases(t *testing.T) {
	for i, want := range []string{"43835.1", "43835", "43840", "43800", "44000", "40000"} {
		c := dec128.Context{Precision: 6 - i, Mode: away}
		if got := text(c.Add(dec("275.1"), dec("43560")), c.Err()); got != want {
			t.Errorf("precision %d: got %s, want %s", c.Precision, got, want)
		}
	}
	div := func(precision int, mode dec128.RoundingMode, d, e string) string {
		c := dec128.Context{Precision: precision, Mode: mode}
		quotient := c.Div(dec(d), dec(e))
		return text(quotient, c.Err())
	}
	dectest.Expect(t, [][2]string{
		{div(4, away, "10", "3"), "3.333"},
		{div(4, dec128.Exact, "10", "3"), "!inexact"},
		{div(4, away, "1", "9.999"), "0.1000"},
		{div(1, dec128.ToZero, maxText, "0.999"), "70000000000000000000000000000"},
		{div(0, dec128.ToZero, maxText, "0.9999999999999999999999999999"), "!overflow"},
		{div(28, away, "0.0000000302231454903657293677", "0.00000000038146972656250"), "79.228162514264337593663488"},
		// From the General Decimal Arithmetic specification.
		{div(9, away, "2", "3"), "0.666666667"},
		{div(9, away, "8.00", "2"), "4.00"},
		{div(9, away, "2.400", "2.0"), "1.20"},
		{div(9, away, "1000", "100"), "10"},
	})
}

func TestContextKeepsItsFirstError(t *testing.T) {
	var c dec128.Context
	one := dec128.One
	c.Div(one, dec128.Zero)
	for i, d := range []dec128.Decimal{
		c.Add(one, one), c.Sub(one, one.Neg()), c.Mul(one, one), c.Div(one, one), c.Rem(one, dec("3")),
		c.Round(one), c.Rescale(one, 2), c.Rescale(one, 99), c.Mul(dec128.MaxValue, dec128.MaxValue),
		c.MulRound(one, one, 2), c.DivRound(one, one, 2), c.MulDivRound(one, one, one, 2), c.Sum(one, one),
		c.Check(one, nil), c.Check(one, dec128.ErrSyntax),
	} {
		if got := text(d, c.Err()); got != "!divzero" {
			t.Errorf("%s\ngot %s, want !divzero", dectest.Row(i), got)
		}
	}
}

func TestInexactOutlastsAnExactStep(t *testing.T) {
	for _, c := range []dec128.Context{{}, {Precision: 5}} {
		if c.Mul(c.Div(dec128.One, dec("3")), dec128.One); !c.Inexact() {
			t.Errorf("at precision %d, the rounding of a third was forgotten", c.Precision)
		}
	}
}

func TestCheckRecordsAnyError(t *testing.T) {
	var c dec128.Context
	if got := c.Check(dec128.One, io.EOF); got != dec128.Zero || c.Err() != io.EOF || c.Inexact() {
		t.Errorf("Check(1, io.EOF) = %v, %v, and Inexact is %v", got, c.Err(), c.Inexact())
	}
	c = dec128.Context{}
	if c.Check(dec128.ParseExact("1e-29")); !errors.Is(c.Err(), dec128.ErrInexact) || !c.Inexact() {
		t.Errorf("after text that is too fine, the error is %v, and Inexact is %v", c.Err(), c.Inexact())
	}
}

func TestZeroContextIsThePlainOperators(t *testing.T) {
	inContext := map[string]func(*dec128.Context, dec128.Decimal, dec128.Decimal) dec128.Decimal{
		"add": (*dec128.Context).Add, "sub": (*dec128.Context).Sub, "mul": (*dec128.Context).Mul,
		"div": (*dec128.Context).Div, "rem": (*dec128.Context).Rem,
	}
	property(t, 11, 30_000, func(s dectest.Source) {
		d, e := s.Pair()
		for name, op := range inContext {
			var c dec128.Context
			got := op(&c, d, e)
			if want, err := operators[name].library(d, e); got != want || errors.Unwrap(c.Err()) != err {
				t.Fatalf("%s %v %v = %v, %v; want %v, %v", name, d, e, got, c.Err(), want, err)
			}
		}
	})
}

// Each setting takes another path, and a bad one fails the first step itself.
func TestContextErrorNamesTheStepAndTheOperands(t *testing.T) {
	type context = *dec128.Context
	const most = "79228162514264337593543950335"
	huge, zero, three := dec128.MaxValue, dec128.MustParse("0.0"), dec128.FromInt64(3)
	for _, c := range []struct {
		step  func(context)
		want  string
		cause error
	}{
		{func(c context) { c.Add(huge, huge) }, "Add(" + most + ", " + most + ")", dec128.ErrOverflow},
		{func(c context) { c.Sub(huge.Neg(), huge) }, "Sub(-" + most + ", " + most + ")", dec128.ErrOverflow},
		{func(c context) { c.Mul(three, huge) }, "Mul(3, " + most + ")", dec128.ErrOverflow},
		{func(c context) { c.Div(three, zero) }, "Div(3, 0.0)", dec128.ErrDivideByZero},
		{func(c context) { c.Div(huge, dec128.MustParse("0.5")) }, "Div(" + most + ", 0.5)", dec128.ErrOverflow},
		{func(c context) { c.Rem(three, zero) }, "Rem(3, 0.0)", dec128.ErrDivideByZero},
		{func(c context) { c.Sum(slices.Repeat([]dec128.Decimal{huge}, 12)...) }, "Sum(" + strings.Repeat(most+", ", 10) + "and 2 more)", dec128.ErrOverflow},
		{func(c context) { c.Sum(slices.Repeat([]dec128.Decimal{huge}, 10)...) }, "Sum(" + strings.Repeat(most+", ", 9) + most + ")", dec128.ErrOverflow},
		{func(c context) { c.Rescale(three, -1) }, "Rescale(3, -1)", dec128.ErrInvalid},
		{func(c context) { c.MulRound(huge, three, 2) }, "MulRound(" + most + ", 3, 2)", dec128.ErrOverflow},
		{func(c context) { c.DivRound(three, zero, 2) }, "DivRound(3, 0.0, 2)", dec128.ErrDivideByZero},
		{func(c context) { c.MulDivRound(three, dec128.One, zero, 2) }, "MulDivRound(3, 1, 0.0, 2)", dec128.ErrDivideByZero},
		{func(c context) { c.Precision = -1; c.Round(three) }, "Round(3)", dec128.ErrInvalid},
		{func(c context) { c.Mode = 9; c.Sub(three, zero) }, "Sub(3, 0.0)", dec128.ErrInvalid},
	} {
		for _, formula := range []dec128.Context{{}, {Mode: dec128.Exact}, {Precision: 29}} {
			c.step(&formula)
			formula.Div(dec128.One, dec128.Zero) // a later error is not kept
			if err := formula.Err(); !errors.Is(err, c.cause) || err.Error() != c.want+": "+errors.Unwrap(err).Error() {
				t.Errorf("got %v, want %s: %v", err, c.want, c.cause)
			}
		}
	}
}

func TestMoneyMatchesModel(t *testing.T) {
	property(t, 12, 25_000, func(s dectest.Source) {
		d, e := s.Pair()
		difference, _ := d.Sub(e)
		product, _ := d.Mul(e)
		f := dectest.Pick(s, s.Decimal(), s.Amount(), difference.Abs(), product.Neg())
		judge.Money(t, d, e, f, dectest.Pick(s, 2, s.Scale(), s.IntN(31)-1), dec128.RoundingMode(s.IntN(9)))
	})
}

func TestContextRoundsOnceAsModelDoes(t *testing.T) {
	property(t, 13, 5_000, func(s dectest.Source) {
		d, e := s.Pair()
		judge.ContextRounding(t, d, e, s.Either(), dectest.Pick(s, 2, s.Scale(), s.IntN(31)-1), dec128.RoundingMode(s.IntN(9)))
	})
}

func TestContextSumMatchesModel(t *testing.T) {
	property(t, 14, 6_000, func(s dectest.Source) {
		d, e := s.Pair()
		past192Bits := append(slices.Repeat([]dec128.Decimal{dec128.MaxValue}, 9), dec("1e-28"), d)
		ds := dectest.Pick(s, nil, []dec128.Decimal{d, e}, []dec128.Decimal{d, e, s.Decimal(), d.Neg()}, s.Column(s.IntN(50)), past192Bits)
		judge.ContextSum(t, ds, dectest.Pick(s, 0, 0, 28, 29, s.IntN(9), s.IntN(33)-1), dec128.RoundingMode(s.IntN(9)))
	})
}

func TestContextRoundsWithoutAllocating(t *testing.T) {
	d, e := dec("19.99"), dec("0.0825")
	if n := testing.AllocsPerRun(10, func() {
		var c dec128.Context
		c.Sum(c.MulRound(d, e, 2), c.DivRound(d, e, 2), c.MulDivRound(d, e, d, 2), c.Rescale(e, 2))
	}); n > 0 {
		t.Errorf("allocates %v times", n)
	}
}

func TestClamp(t *testing.T) {
	dectest.Expect(t, [][2]string{
		{text(dec("-0.01").Clamp(dec("0.0"), dec("100"))), "0.0"},
		{text(dec("0.000").Clamp(dec("0.0"), dec("100"))), "0.000"},
		{text(dec("19.90").Clamp(dec("0.0"), dec("100"))), "19.90"},
		{text(dec("100.00").Clamp(dec("0.0"), dec("100"))), "100.00"},
		{text(dec("100.000000000000000001").Clamp(dec("0.0"), dec("100"))), "100"},
		{text(dec("3").Clamp(dec("5.0"), dec("5.00"))), "5.0"},
		{text(dec("7").Clamp(dec("5.0"), dec("5.00"))), "5.00"},
		{text(dec128.MinValue.Clamp(dec128.MinValue, dec128.MaxValue)), "-" + maxText},
		{text(dec("1").Clamp(dec("1e-28"), dec("0"))), "!invalid"},
	})
}

func TestContextMatchesModel(t *testing.T) {
	property(t, 15, 20_000, func(s dectest.Source) {
		d, e := s.Pair()
		judge.Context(t, d, e, dectest.Pick(s, 0, 0, 28, 29, s.IntN(9), s.IntN(33)-1), dec128.RoundingMode(s.IntN(9)))
	})
}

func TestAllocateMatchesModel(t *testing.T) {
	property(t, 16, 6_000, func(s dectest.Source) {
		weights := make([]dec128.Decimal, s.IntN(dectest.Pick(s, 5, 30)))
		kinds := 1 + s.IntN(4) // few enough of them leave the total one limb, or 96 bits
		for i := range weights {
			weights[i] = []dec128.Decimal{dec128.MustNew(s.Int64N(60)-1, 1), dec128.One, s.Amount().Abs(), s.Decimal().Abs()}[s.IntN(kinds)]
		}
		d := s.Either()
		judge.Allocate(t, d, weights, dectest.Pick(s, d.Scale(), d.Scale()+1, s.IntN(31)-1))
	})
}

func TestAllocateAllocatesOnlyItsResult(t *testing.T) {
	for _, weights := range [][]dec128.Decimal{
		dectest.Decimals("1", "2.5", "0.25"),
		dectest.Decimals("0.3333333333333333333333333333", "0.6666666666666666666666666667"),
		slices.Repeat(dectest.Decimals("19.99", "5", "0"), 100),
	} {
		for scale, amount := range map[int]dec128.Decimal{2: dec("100.01"), 18: dec("1234.567890123456789012")} {
			if n := testing.AllocsPerRun(10, func() { amount.Allocate(weights, scale) }); n > 1 {
				t.Errorf("%v in %d parts allocates %v times", amount, len(weights), n)
			}
		}
	}
}

// The totals are beyond 96 bits, and a few beyond 128. Equal weights have equal remainders, and the units reach 2^63.
func TestAllocateByQuotients(t *testing.T) {
	property(t, 17, 6_000, func(s dectest.Source) {
		weights := make([]dec128.Decimal, 2+s.IntN(12))
		for i := range weights {
			quotient, _ := dec128.FromInt64(1 + s.Int64N(dectest.Pick[int64](s, 3, 1e4, 1e11))).Div(dec("7"))
			weights[i] = dectest.Pick(s, quotient, quotient, weights[s.IntN(len(weights))])
		}
		units := uint128.From64(dectest.Pick(s, s.Uint64N(1e6), s.Uint64N(10), 1<<63-1, s.Uint64()))
		d, _ := dec128.FromParts(s.IntN(2) == 0, units, 2)
		judge.Allocate(t, d, weights, 2)
	})
}

func TestAllocateByQuotientsAllocatesOnlyItsResult(t *testing.T) {
	weights, amount := dectest.Decimals("138.33809831227520058747579083", "0.3333333333333333333333333333"), dec("100.01")
	if n := testing.AllocsPerRun(10, func() { amount.Allocate(weights, 2) }); n > 1 {
		t.Errorf("%v by %v allocates %v times, want 1", amount, weights, n)
	}
}
