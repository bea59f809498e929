package dec128_test

import (
	"errors"
	"math"
	"math/big"
	"slices"
	"testing"
	"unsafe"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"lukechampine.com/uint128"
)

const maxText = "79228162514264337593543950335"

func TestSize(t *testing.T) {
	if size := unsafe.Sizeof(dec128.Decimal{}); size != 16 {
		t.Errorf("a Decimal has %d bytes", size)
	}
}

func TestConstructors(t *testing.T) {
	dectest.Expect(t, [][2]string{
		{text(dec128.Zero, nil), "0"},
		{text(dec128.One, nil), "1"},
		{text(dec128.MinusOne, nil), "-1"},
		{text(dec128.MaxValue, nil), maxText},
		{text(dec128.MinValue, nil), "-" + maxText},
		{text(dec128.New(0, 2)), "0.00"},
		{text(dec128.New(math.MinInt64, 28)), "-0.0000000009223372036854775808"},
		{text(dec128.New(1, 29)), "!invalid"},
		{text(dec128.New(1, -1)), "!invalid"},
		{text(dec128.FromUint64(math.MaxUint64), nil), "18446744073709551615"},
		{text(dec128.FromParts(true, uint128.Zero, 1)), "0.0"},
		{text(dec128.FromParts(false, uint128.New(0, 1<<32), 0)), "!overflow"},
		{text(dec128.FromParts(false, uint128.Zero, 29)), "!invalid"},
		{text(dec128.FromBits([4]uint32{0, 0, 0, 0x80020000})), "0.00"},
		{text(dec128.FromBits([4]uint32{1, 0, 0, 29 << 16})), "!invalid"},
		{text(dec128.FromBits([4]uint32{1, 0, 0, 1})), "!invalid"},
		{text(dec128.FromBits([4]uint32{1, 0, 0, 1 << 30})), "!invalid"},
		{text(dec128.FromRat(nil)), "!invalid"},
		{text(dec128.FromFloat64(math.NaN())), "!invalid"},
		{text(dec128.FromFloat64(math.Inf(-1))), "!overflow"},
		{text(dec128.FromFloat64(math.Copysign(0, -1))), "0"},
		{text(dec128.FromFloat32(0.1)), "0.1"},
	})
}

func TestMustPanicsWithTheError(t *testing.T) {
	defer func() {
		if err, _ := recover().(error); !errors.Is(err, dec128.ErrSyntax) {
			t.Errorf("recovered %v", err)
		}
	}()
	dec128.MustParse("x")
}

func TestExtremeArguments(t *testing.T) {
	dectest.Expect(t, [][2]string{
		{text(dec("1.5").Round(math.MaxUint), nil), "1.5"},
		{text(dec("1.5").RoundTo(math.MaxInt, dec128.Exact)), "1.5"},
		{text(dec128.MaxValue.RoundTo(math.MinInt, dec128.ToNearestEven)), "0"},
		{text(dec128.One.RoundTo(math.MinInt, dec128.AlwaysAway)), "!overflow"},
		{text(dec128.One.Rescale(math.MinInt, dec128.ToZero)), "!invalid"},
		{dec128.RoundingMode(8).String() + " " + dec128.Exact.String(), "RoundingMode(8) Exact"},
	})
}

// Quotients within a few units of 2^96 are too close for the leading bits to
// call, and some round up into it.
func TestDivNearTheCoefficientLimit(t *testing.T) {
	for _, divisor := range []string{"3", "7", "0.9", "1.1", "99999999999999999999", "1.0000000000000000000000000001", maxText, "7922816251426433759354395033.5"} {
		for _, quotient := range []string{maxText, "7.9228162514264337593543950335", "0.7922816251426433759354395034", "792281625142.64337593543950335"} {
			d, err := dec(quotient).Mul(dec(divisor))
			if err != nil {
				continue
			}
			for step := range int64(7) {
				if near, err := d.Add(dec128.MustNew(step-3, d.Scale())); err == nil {
					judge.Div(t, near, dec(divisor))
				}
			}
		}
	}
	for _, pair := range [][2]string{
		{"7922816251427.00", "1"},                 // exact, a hair above the limit
		{"23768448754282.001", "3.0000000000001"}, // inexact there
		{maxText, "1"},                            // the largest ratio
		{"30000000000000000000000000031", "3"},    // a last zero that is before the point
	} {
		judge.Div(t, dec(pair[0]), dec(pair[1]))
		judge.Context(t, dec(pair[0]), dec(pair[1]), 0, dec128.ToNearestEven)
	}
	for _, d := range []string{"62771017353866807638357894232", "62771017353866807638357894233", "6277101735386680763835789424"} {
		judge.Div(t, dec(d), dec("7.9228162514264337593543950335"))
	}
}

// Around 2^64 and 2^126, a coefficient stops being lifted to the other's scale, and its sign decides.
func TestCmpOfFarScales(t *testing.T) {
	for _, whole := range []string{"8507059173", "8507059174", "18446744073709551615", "18446744073709551616", "7922816251426433759"} {
		for scale := range dec128.MaxScale + 1 {
			long, _ := dec128.MaxValue.Shift(-scale)
			for _, d := range []dec128.Decimal{dec(whole), dec(whole).Neg()} {
				for _, e := range []dec128.Decimal{long, long.Neg(), dec128.MustNew(0, scale)} {
					judge.Cmp(t, d, e)
					judge.Cmp(t, e, d)
				}
			}
		}
	}
}

// Cmp complements a negative operand, which makes these low words equal.
func TestCmpOfComplementaryWords(t *testing.T) {
	for _, pair := range [][2]string{{"9223372036854775808", "-9223372036854775807"}, {"18446744073709551614", "-1"}} {
		above, below := dec(pair[0]), dec(pair[1])
		if up, down := above.Cmp(below), below.Cmp(above); up != 1 || down != -1 {
			t.Errorf("Cmp of %s and %s = %d, and %d in reverse", above, below, up, down)
		}
	}
}

// A float32 must come from the exact value: by way of a float64, the first of
// these would round twice.
func TestFloatTies(t *testing.T) {
	for _, s := range []string{"16777217.000000000000000000001", "16777217", "16777219", "9007199254740993", "9007199254740993.000000000001", "18014398509481986", "39614081257132173194818486273"} {
		judge.ToFloat(t, dec(s))
	}
}

func TestSumBeyond192Bits(t *testing.T) {
	judge.Sum(t, append(slices.Repeat([]dec128.Decimal{dec128.MinValue}, 9), dec("1e-28")))
}

// Totals and ratios beyond 192 bits are shortened before they are rounded, and
// what that cuts off must still break a tie.
func TestTiesBeyond192Bits(t *testing.T) {
	even := dec("70000000000000000000000000000")
	for _, factor := range dectest.Decimals("1.0000000000000000000000000000", "1.0000000000000000000000000001") {
		judge.Money(t, dec("0.5000000000000000000000000000"), factor, even, 0, dec128.ToNearestEven)
	}
	tie, _ := new(big.Rat).SetString("70000000000000000000000000000.5")
	above, _ := new(big.Rat).SetString("70000000000000000000000000000.50000000000000000000000000001")
	dectest.Expect(t, [][2]string{
		{text(dec128.FromRat(tie)), "70000000000000000000000000000"},
		{text(dec128.FromRat(above)), "70000000000000000000000000001"},
	})
}

var (
	sinkDecimal dec128.Decimal
	sinkInt     int
	sinkString  string
)

func TestAllocations(t *testing.T) {
	values := []dec128.Decimal{dec("19.99"), dec("-0.007"), dec("1234567890.123456789012345678"), dec("1e-28"), dec128.MaxValue, dec128.Zero}
	buf := make([]byte, 0, 64)
	pairs := func(f func(d, e dec128.Decimal)) func() {
		return func() {
			for _, d := range values {
				for _, e := range values {
					f(d, e)
				}
			}
		}
	}
	for name, f := range map[string]func(){
		"arithmetic": pairs(func(d, e dec128.Decimal) {
			for _, op := range operators {
				sinkDecimal, _ = op.library(d, e)
			}
			_, sinkDecimal, _ = d.DivRem(e)
			sinkDecimal, _ = dec128.Sum(d, e, d)
			sinkInt = d.Cmp(e)
		}),
		"rounding": pairs(func(d, e dec128.Decimal) {
			sinkDecimal = d.Round(1).Normalize()
			sinkDecimal, _ = d.RoundTo(e.Scale()-3, dec128.Exact)
			sinkDecimal, _ = d.Rescale(e.Scale()-1, dec128.ToZero)
		}),
		"money": pairs(func(d, e dec128.Decimal) {
			sinkDecimal, _ = d.MulRound(e, 2, away)
			sinkDecimal, _ = d.DivRound(e, 2, dec128.Exact)
			sinkDecimal, _ = d.MulDivRound(e, d, 29, away)
			sinkDecimal, _ = d.MulAdd(e, d)
			sinkDecimal, _ = d.RoundToMultiple(e, away)
			sinkDecimal, _ = d.RoundSignificant(e.Scale(), away)
			if d.IsMultipleOf(e) != d.Within(e, d) {
				sinkInt++
			}
		}),
		"a formula": func() {
			for _, c := range []dec128.Context{{}, {Precision: 5}} {
				d, e := dec128.MustNew(1999, 2), dec128.MustNew(-7, 20)
				sinkDecimal = c.Sum(c.Rescale(c.Rem(c.Div(c.Mul(c.Add(d, e), e), d), e), 2), c.DivRound(d, e, 1))
			}
		},
		"text": func() {
			sinkDecimal, _ = dec128.Parse("-19.99")
			sinkDecimal, _ = dec128.Parse(" 1.00000000000000000000000000000000000000000000001e-3")
			sinkDecimal, _ = dec128.FromFloat64(1.0 / 3)
			buf, _ = sinkDecimal.AppendText(buf[:0])
		},
	} {
		if n := testing.AllocsPerRun(10, f); n != 0 {
			t.Errorf("%s allocates %v times", name, n)
		}
	}
	if n := testing.AllocsPerRun(10, func() { sinkString = dec128.MinValue.String() }); n > 1 {
		t.Errorf("String allocates %v times", n)
	}
}
