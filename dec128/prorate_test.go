package dec128_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"lukechampine.com/uint128"
)

func TestProrateCases(t *testing.T) {
	prorate := func(d, weights string, scale int) string {
		parts, err := dec(d).Prorate(dectest.Decimals(strings.Fields(weights)...), scale)
		if err != nil {
			return dectest.ErrorText(err)
		}
		return fmt.Sprint(parts)
	}
	dectest.Expect(t, [][2]string{
		// The shares are 857 1/7, 428 4/7 and -286 + 2/7 cents, and one cent is left over.
		{prorate("10", "60 30 -20", 2), "[8.57 4.29 -2.86]"},
		{prorate("-10", "60 30 -20", 2), "[-8.57 -4.29 2.86]"},
		{prorate("10", "-60 -30 20", 2), "[8.57 4.29 -2.86]"},
		{prorate("0.01", "-1 3 0", 2), "[0.00 0.01 0.00]"}, // -1/2 and 3/2 tie, and the earlier one goes up
		{prorate("0.01", "3 -1 0", 2), "[0.02 -0.01 0.00]"},
		{prorate("1", "-1 -1 -1", 2), "[0.34 0.33 0.33]"},
		{prorate("0", "0 0", 2), "[0.00 0.00]"},
		{prorate("0.000", "5 -5", 2), "[0.00 0.00]"},
		{prorate("0", "", 2), "[]"},
		{prorate("0", "1", 29), "!invalid"},
		{prorate("1", "", 2), "!invalid"},
		{prorate("1", "0 0", 2), "!invalid"},
		{prorate("1", "5.0 -5", 2), "!invalid"},
		{prorate("1", maxText+" 1e-28 -"+maxText+" -1e-28", 2), "!invalid"},
		{prorate("0.001", "2 -1", 2), "!inexact"},
		{prorate("1", maxText+" 1 -"+maxText, 0), "[" + maxText + " 1 -" + maxText + "]"},
		{prorate("2", maxText+" 1 -"+maxText, 0), "!overflow"},
	})
}

func TestProrateMatchesModel(t *testing.T) {
	property(t, 41, 8_000, func(s dectest.Source) {
		weights := make([]dec128.Decimal, s.IntN(dectest.Pick(s, 5, 30)))
		kinds := 1 + s.IntN(5)
		for i := range weights {
			quotient, _ := s.Amount().Div(dec("7"))
			weights[i] = []dec128.Decimal{dec128.MustNew(s.Int64N(40)-12, 1), dec128.MinusOne, s.Amount(), quotient, s.Decimal()}[s.IntN(kinds)]
		}
		if large := s.Decimal(); s.IntN(4) == 0 {
			weights = append(weights, large, large.Neg())
		}
		d := dectest.Pick(s, s.Either(), s.Amount(), s.Amount(), dec128.MustNew(s.Int64N(7)-3, 2))
		judge.Prorate(t, d, weights, dectest.Pick(s, d.Scale(), d.Scale()+1, s.IntN(31)-1))
	})
}

// The units are near 2^63, the weights and their total near 2^128 at 28 places, and a weight near 2^33 times the total.
func TestProrateAtTheLimitsOfItsFastPath(t *testing.T) {
	property(t, 42, 6_000, func(s dectest.Source) {
		d, _ := dec128.FromParts(s.IntN(2) == 0, uint128.From64(dectest.Pick(s, 1<<63-1, s.Uint64(), s.Uint64N(1e6))), 2)
		near := func(n int64) dec128.Decimal { return dec128.FromInt64(n/2 + s.Int64N(2*n)) }
		const twoLimbs = 34_028_236_692 // 2^128 / 10^28
		large, tiny := dectest.Pick(s, near(1<<33), near(twoLimbs)), dec128.MustNew(-s.Int64N(1e9), 28)
		judge.Prorate(t, d, []dec128.Decimal{large, dectest.Pick(s, dec128.One, near(twoLimbs/2)), large.Neg(), tiny}, 2)
		judge.Prorate(t, d, []dec128.Decimal{near(twoLimbs / 2), near(twoLimbs / 2), tiny}, 2)
	})
}

func TestProrateAllocatesOnlyItsResult(t *testing.T) {
	amount := dec("100.01")
	for _, weights := range [][]dec128.Decimal{
		dectest.Decimals("60.00", "30", "-89.99"),
		dectest.Decimals("138.33809831227520058747579083", "-0.3333333333333333333333333333"),
		slices.Repeat(dectest.Decimals("19.99", "-5", "0"), 100),
	} {
		if n := testing.AllocsPerRun(10, func() { amount.Prorate(weights, 2) }); n > 1 {
			t.Errorf("%v in %d parts allocates %v times", amount, len(weights), n)
		}
	}
}

// The total of these weights is beyond 2^192 at 28 places, so it is kept at fewer, and does not tell their largest scale.
func TestProrateByWeightsOfEveryScale(t *testing.T) {
	weights := append(slices.Repeat([]dec128.Decimal{dec128.MaxValue}, 16), dec("-7.9228162514264337593543950335"))
	parts, err := dec("16").Prorate(weights, 0)
	if got := fmt.Sprint(parts, err); got != "["+strings.Repeat("1 ", 16)+"0] <nil>" {
		t.Errorf("got %s", got)
	}
}
