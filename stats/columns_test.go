package stats_test

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/stats"
)

var dec, decs, text = dectest.Decimal, dectest.Decimals, dectest.Text

func fill(n int, next func() dec128.Decimal) []dec128.Decimal {
	xs := make([]dec128.Decimal, n)
	for i := range xs {
		xs[i] = next()
	}
	return xs
}

func TestKnownValues(t *testing.T) {
	step := int64(0)
	ramp := fill(100, func() dec128.Decimal { step += 3; return dec128.MustNew(1230000+step, 4) })
	cancelling := slices.Repeat(decs("2", "0.5", "1.25", "0.8"), 25_000)
	dectest.Expect(t, [][2]string{
		{text(stats.Mean(ramp)), "123.01515"},
		{text(stats.Variance(decs("10000000000000000000000.01", "10000000000000000000000.02", "10000000000000000000000.03"))), "0.0001"},
		{text(stats.Mean([]dec128.Decimal{dec128.MaxValue, dec128.MaxValue, dec128.MinValue})), "26409387504754779197847983445"},
		// Ties that only the exact product can settle.
		{text(stats.Product(append(cancelling, decs("25e-28", "0.1")...))), "0.0000000000000000000000000002"},
		{text(stats.Product(append(cancelling, decs("-35e-28", "0.1")...))), "-0.0000000000000000000000000004"},
		{text(stats.Product(decs("39614081257132168796771975167", "1.5"))), "59421121885698253195157962750"},
		{text(stats.Product(decs("2.6409387504754779197847983443", "2.5"))), "6.6023468761886947994619958608"},
		{text(stats.Product(slices.Repeat(decs("1e28"), 100_000))), "!overflow"},
		{text(stats.Product(slices.Repeat(decs("1e-28"), 100_000))), "0"},
	})
}

func TestErrorsNameTheCause(t *testing.T) {
	one, same := decs("1"), decs("2", "2.0")
	for i, c := range [][2]string{
		{fmt.Sprint(stats.Mean(nil)), "too few values: the statistic needs 1, and there are 0"},
		{fmt.Sprint(stats.Variance(one)), "needs 2, and there are 1"},
		{fmt.Sprint(stats.Dot(one, same)), "unequal length, 1 and 2"},
		{fmt.Sprint(stats.Beta(same, one)), "unequal length, 2 and 1"},
		{fmt.Sprint(stats.Skewness(same)), "no spread"},
		{fmt.Sprint(stats.WeightedMean(same, decs("1", "-1"))), "weights add up to zero"},
	} {
		if !strings.Contains(c[0], c[1]) {
			t.Errorf("%s\ngot %s, want %s", dectest.Row(i), c[0], c[1])
		}
	}
}

func TestTooFewValuesIsItsOwnError(t *testing.T) {
	for n := range 3 {
		xs := decs("1", "2")[:n]
		want := model.Statistics(dectest.Models(xs), dectest.Models(xs))
		a, p := judge.Accumulate(xs, xs)
		for _, statistics := range []map[string]judge.Statistic{judge.OfColumns(xs, xs), judge.OfAccumulators(&a, &p)} {
			for name, statistic := range statistics {
				if _, err := statistic(); errors.Is(err, stats.ErrTooFew) != (want[name] == "!invalid") {
					t.Errorf("%s of %v: %v, where the model has %s", name, xs, err, want[name])
				}
			}
		}
	}
	_, empty := stats.Quantile(nil, dec128.One)
	_, outside := stats.Quantile(nil, dec("2"))
	_, unequal := stats.Covariance(nil, decs("1"))
	if !errors.Is(empty, stats.ErrTooFew) || errors.Is(errors.Join(outside, unequal), stats.ErrTooFew) {
		t.Errorf("only the first of these is ErrTooFew: %v; %v; %v", empty, outside, unequal)
	}
}

func TestShortColumnsMatchModel(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(1)
	for range dectest.Rounds(1500) {
		n := s.IntN(8)
		column := func() []dec128.Decimal {
			base := s.Decimal()
			return fill(n, dectest.Pick(s, s.Decimal, func() dec128.Decimal { return dec128.MustNew(s.Int64N(2000)-500, s.IntN(4)) },
				func() dec128.Decimal { // large beside their spread
					near, _ := base.Add(dec128.MustNew(s.Int64N(3), base.Scale()))
					return near
				}))
		}
		judge.Stats(t, column(), column())
	}
}

func TestQuantileMatchesModel(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(5)
	for range dectest.Rounds(4000) {
		xs := dectest.Pick(s, s.Column(s.IntN(60)), fill(s.IntN(8), s.Decimal), []dec128.Decimal{dec128.MaxValue, dec128.MinValue})
		long := dectest.Decimal("0." + s.Digits(28))
		judge.Quantile(t, xs, dectest.Pick(s, dec128.MustNew(s.Int64N(103)-1, 2), dec128.MustNew(s.Int64N(11), 1), long, s.Decimal()))
	}
}

// Up to 32 values take the short paths of sums, and longer columns go by blocks.
func TestColumnsOfEveryKindMatchModel(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(2)
	for range dectest.Rounds(1000) {
		n := 1 + s.IntN(dectest.Pick(s, 5, 20, 39, 39, 39, 39, 100, 3000))
		xs, ys := s.Column(n), s.Column(n)
		judge.Dot(t, xs, ys)
		if n < 40 {
			judge.Stats(t, xs, ys)
		}
	}
}

// The sum of a few products of one-limb factors needs more than two limbs.
func TestDotOfFactorsThatFillALimb(t *testing.T) {
	factors := decs("0.0000000001", "230584300.9213693951", "230584300.9213693952", "1844674407.3709551615", "-1844674407.3709551615")
	for _, n := range []int{1, 5, 31, 32, 33} {
		for _, x := range factors {
			for _, y := range factors {
				judge.Dot(t, slices.Repeat([]dec128.Decimal{x}, n), slices.Repeat([]dec128.Decimal{y}, n))
			}
		}
	}
}

// No product may have all the places of both columns.
func TestDotHasTheScaleOfItsFinestProduct(t *testing.T) {
	for _, n := range []int{1, 8, 20, 1000} {
		xs, ys := slices.Repeat(decs("0.25", "3"), n), slices.Repeat(decs("4", "-0.5"), n)
		if got, want := text(stats.Dot(xs, ys)), text(dec128.New(int64(-50*n), 2)); got != want {
			t.Errorf("%d pairs: got %s, want %s", 2*n, got, want)
		}
	}
}

func TestMedianIsTheMiddleOfTheSortedValues(t *testing.T) {
	s := dectest.NewSource(9)
	for range dectest.Rounds(400) {
		pool := fill(1+s.IntN(dectest.Pick(s, 3, 500)), s.Either)
		xs := fill(1+s.IntN(dectest.Pick(s, 40, 500)), func() dec128.Decimal { return dectest.Pick(s, pool...) })
		sorted := dectest.Models(xs)
		slices.SortFunc(sorted, func(a, b model.Value) int { return a.Rat().Cmp(b.Rat()) })
		middle := new(big.Rat).Add(sorted[(len(xs)-1)/2].Rat(), sorted[len(xs)/2].Rat())
		if got, want := text(stats.Median(xs)), model.Text(model.Shortest(middle.Quo(middle, big.NewRat(2, 1)))); got != want {
			t.Fatalf("Median of %v = %s, want %s", xs, got, want)
		}
	}
}

// The root of a variance can be a tie, as that of a decimal cannot.
func TestDeviationsAtTies(t *testing.T) {
	for _, distance := range []string{"1.0000000000000000000000000001", "1.0000000000000000000000000003", "15845632502852867518708790067", "15845632502852867518708790069", "0.0000000000300000000000000001"} {
		judge.Stats(t, decs("0", distance), decs("1", "2"))
	}
}

// quotients returns values of 28 digits: returns, prices in another currency, or both.
func quotients(s dectest.Source, n int) []dec128.Decimal {
	kind := s.IntN(3)
	return fill(n, func() dec128.Decimal {
		var c dec128.Context
		price := dec128.MustNew(7_000+s.Int64N(2_000), 2)
		if kind == 0 || kind == 1 && s.IntN(2) == 0 {
			return c.Sub(c.Div(price, dec128.MustNew(8_003, 2)), dec128.One)
		}
		return c.Div(price, dec128.MustNew(10_843, 4))
	})
}

func TestStatisticsOfQuotientsMatchModel(t *testing.T) {
	s := dectest.NewSource(14)
	for range dectest.Rounds(1_000) {
		n := 1 + s.IntN(40)
		judge.Stats(t, quotients(s, n), quotients(s, n))
	}
}

func TestStatisticsAllocateNothing(t *testing.T) {
	for _, xs := range [][]dec128.Decimal{
		decs("5", "4.9", "-4.99", "0", "1200.50"),
		slices.Repeat(decs("1.0425", "0.997", "1"), 100),
		decs("1.234567890123456789", "250.000000000000000001", "0.750000000000000000", "31.415926535897932384"),
		decs("0.0123456790123456790123456790", "-0.0088495575221238938053097345", "0.0030959752321981424148606811", "0"),
		decs("0.0123456790123456790123456790", "0.0030959752321981424148606811"), // whose deviation is a tie
		decs("138.33809831227520058747579083", "73.78032832241999446647606751", "0.3333333333333333333333333333", "19.99"),
	} {
		ys := append(slices.Clone(xs[1:]), xs[0])
		a, p := judge.Accumulate(xs, ys)
		for source, statistics := range map[string]map[string]judge.Statistic{"columns": judge.OfColumns(xs, ys), "accumulators": judge.OfAccumulators(&a, &p)} {
			for name, statistic := range statistics {
				if sortsACopy := name == "Median" && len(xs) > 10; !sortsACopy && testing.AllocsPerRun(10, func() { statistic() }) > 0 {
					t.Errorf("%s of %s of %v allocates", name, source, xs[:2])
				}
			}
		}
	}
}

func TestLongProductMatchesModel(t *testing.T) {
	s := dectest.NewSource(3)
	for range 10 {
		xs := fill(s.IntN(3000), func() dec128.Decimal { return dec128.MustNew(990_000+s.Int64N(20_000), 6) })
		exact := model.Value{Units: big.NewInt(1), Scale: 6 * len(xs)}
		for _, x := range xs {
			exact.Units.Mul(exact.Units, dectest.Model(x).Units)
		}
		if got, want := text(stats.Product(xs)), model.Text(model.Result(exact.Rat(), exact.Scale)); got != want {
			t.Errorf("%d factors: got %s, want %s", len(xs), got, want)
		}
	}
}

func TestNoAllocationForEachValue(t *testing.T) {
	s := dectest.NewSource(4)
	for kind, next := range map[string]func() dec128.Decimal{
		"alike": func() dec128.Decimal { return dec128.MustNew(1+s.Int64N(20_000), 4) },
		"mixed": func() dec128.Decimal { // a zero would end a product early
			return cmp.Or(s.Decimal().Normalize(), dec128.One)
		},
	} {
		xs := fill(10_000, next)
		for name, statistic := range judge.OfColumns(xs, xs) {
			if n := testing.AllocsPerRun(1, func() { statistic() }); n > 1000 {
				t.Errorf("%s of 10,000 %s values allocates %v times", name, kind, n)
			}
		}
	}
}
