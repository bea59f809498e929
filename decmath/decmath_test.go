package decmath_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/internal/test/model"
)

var dec, text = dectest.Decimal, dectest.Text

func TestKnownValues(t *testing.T) {
	dectest.Expect(t, [][2]string{
		// The published constants, rounded.
		{text(decmath.Sqrt(dec("2"))), "1.4142135623730950488016887242"},
		{text(decmath.Exp(dec("1"))), "2.7182818284590452353602874714"},
		{text(decmath.Ln(dec("2"))), "0.6931471805599453094172321215"},
		{text(decmath.Ln(dec("10"))), "2.3025850929940456840179914547"},
		{text(decmath.Log10(dec("2"))), "0.3010299956639811952137388947"},

		{text(decmath.Sqrt(dec("2.25"))), "1.5"},
		{text(decmath.Log10(dec("1000"))), "3"},
		{text(decmath.Log10(dec("1e-28"))), "-28"},
		{text(decmath.Ln(dec("1.00"))), "0"},
		{text(decmath.Exp(dec("0.0"))), "1"},
		{text(decmath.Pow(dec("10"), dec("-18"))), "0.000000000000000001"},
		{text(decmath.Pow(dec("4"), dec("0.5"))), "2"},
		{text(decmath.Pow(dec("32"), dec("0.4"))), "4"},
		{text(decmath.PowInt(dec("1.10"), 2)), "1.2100"},
		{text(decmath.PowInt(dec("0"), 0)), "1"},

		// Exact ties: 0.5^29 has 29 places, and ends in 3125.
		{text(decmath.PowInt(dec("0.5"), 29)), "0.0000000018626451492309570312"},
		{text(decmath.PowInt(dec("2"), -29)), "0.0000000018626451492309570312"},
		{text(decmath.Pow(dec("0.25"), dec("14.5"))), "0.0000000018626451492309570312"},
		// 2.5^21 has 30 digits, and ends in 5625.
		{text(decmath.Pow(dec("6.25"), dec("10.5"))), "227373675.44323205947875976562"},

		{text(decmath.Sqrt(dec("-1"))), "!invalid"},
		{text(decmath.Ln(dec("0"))), "!invalid"},
		{text(decmath.Pow(dec("-32"), dec("0.2"))), "!invalid"},
		{text(decmath.Pow(dec("0"), dec("-0.5"))), "!divzero"},
		{text(decmath.PowInt(dec("0"), -1)), "!divzero"},
		{text(decmath.Exp(dec128.MaxValue)), "!overflow"},
		{text(decmath.Exp(dec128.MinValue)), "0"},
		{text(decmath.Pow(dec("-1"), dec128.MaxValue)), "-1"},
		{text(decmath.PowInt(dec("1.5"), math.MaxInt)), "!overflow"},
		{text(decmath.PowInt(dec("1.5"), math.MinInt)), "0"},
	})
}

// These lie within 10^-56 of a tie, too close for the first estimate.
func TestNearTies(t *testing.T) {
	for _, x := range dectest.Decimals("0.00000000000001", "-0.00000000000001", "1.00000000000001", "0.99999999999999") {
		judge.ExpAndLogs(t, x)
	}
	for _, x := range dectest.Decimals("1.0000000000000000000000000001", "0.9999999999999999999999999999") {
		judge.Sqrt(t, x)
		judge.Pow(t, x, dec("0.5"))
		judge.Pow(t, x, dec("1.5"))
		judge.Pow(t, x, dec128.MaxValue)
	}
}

// For an odd k, the square of k × 10^-14 puts a tie into the series of Exp and Ln, and k × 10^-28 puts one into those of
// the roots. The next term moves the result off the tie, by less and by more than the error of an estimate as k grows.
func TestEveryDistanceFromATie(t *testing.T) {
	for k := int64(1); k < 1e14; k += 2 * (1 + k/int64(dectest.Rounds(20))) {
		for _, sign := range []int64{-1, 1} {
			if k < 1e6 {
				judge.ExpAndLogs(t, dec128.MustNew(sign*k, 14))
				judge.ExpAndLogs(t, dec128.MustNew(1e14+sign*k, 14))
			}
			x, _ := dec128.One.Add(dec128.MustNew(sign*k, 28))
			judge.Sqrt(t, x)
			judge.Pow(t, x, dec("-0.5"))
			judge.Pow(t, x, dec("2.5"))
		}
	}
}

func TestExactResults(t *testing.T) {
	for k := range dec128.MaxScale + 1 {
		for _, places := range []int{k, -k} {
			power, _ := dec128.One.Shift(places)
			judge.ExpAndLogs(t, power)
			judge.Sqrt(t, power)
			judge.Pow(t, power, dec("0.25"))
		}
	}
	for _, root := range dectest.Decimals("2", "0.5", "1.05", "81", "0.0003") {
		fifth, _ := decmath.PowInt(root, 5)
		for _, y := range dectest.Decimals("0.2", "0.4", "-0.2", "1.2") {
			judge.Pow(t, fifth, y)
		}
	}
}

// The results are around the largest value, half of the least, and each 2^96 / 10^k, where they lose a place.
func TestEndsOfTheRange(t *testing.T) {
	largest := dectest.Model(dec128.MaxValue)
	ends := []model.Value{{Units: big.NewInt(5), Scale: 29}, {Units: big.NewInt(15), Scale: 29}}
	for scale := range dec128.MaxScale + 1 {
		ends = append(ends, model.Value{Units: largest.Units, Scale: scale})
	}
	beside := func(x *big.Rat, judge func(dec128.Decimal)) {
		if v, err := model.Fit(x, dec128.MaxScale, model.Even); err == nil {
			for offset := range int64(3) {
				if d, err := dec(v.String()).Add(dec128.MustNew(offset-1, v.Scale)); err == nil {
					judge(d)
				}
			}
		}
	}
	for _, end := range ends {
		x := end.Rat()
		beside(model.Ln(x), func(d dec128.Decimal) { judge.ExpAndLogs(t, d) })
		beside(model.Exp(x), func(d dec128.Decimal) { judge.ExpAndLogs(t, d) })
		beside(model.Log10(x), func(d dec128.Decimal) { judge.Pow(t, dec("10"), d) })
		beside(new(big.Rat).Mul(x, x), func(d dec128.Decimal) { judge.Sqrt(t, d) })
	}
}

func TestFunctionsAllocateNothing(t *testing.T) {
	for _, x := range dectest.Decimals("0", "1", "2", "4", "1000", "0.05", "19.99", "1.0000000000000000000001", "0.3333333333333333333333333333", "1e-28", "7e28") {
		y := dec("0.0833333333333333333333333333")
		for name, f := range map[string]func(){
			"Exp": func() { decmath.Exp(x); decmath.Exp(x.Neg()); decmath.Exp(dec128.Zero) }, "Sqrt": func() { decmath.Sqrt(x) },
			"Ln": func() { decmath.Ln(x) }, "Log10": func() { decmath.Log10(x) }, "Pow": func() { decmath.Pow(x, y); decmath.Pow(y, x) },
		} {
			if n := testing.AllocsPerRun(10, f); n != 0 {
				t.Errorf("%s of %v allocates %v times, want 0", name, x, n)
			}
		}
	}
}

func TestSqrtMatchesModel(t *testing.T) {
	s := dectest.NewSource(1)
	for range dectest.Rounds(10_000) {
		x := s.Decimal()
		square, _ := x.Mul(x)
		judge.Sqrt(t, x)
		judge.Sqrt(t, square)
	}
}

// moderate returns a value below 10^digits in size.
func moderate(s dectest.Source, digits int) dec128.Decimal {
	x := s.Decimal()
	x, _ = dec128.FromParts(x.Sign() < 0, x.Coefficient(), max(x.Digits()-s.IntN(digits+1), 0)%29)
	return x
}

func TestExpAndLogsMatchModel(t *testing.T) {
	s := dectest.NewSource(2)
	for range dectest.Rounds(2_000) {
		judge.ExpAndLogs(t, dectest.Pick(s, s.Decimal(), moderate(s, 2)))
	}
}

func TestPowersMatchModel(t *testing.T) {
	s := dectest.NewSource(3)
	for range dectest.Rounds(3_000) {
		nearOne, _ := dec128.One.Add(dec128.MustNew(s.Int64N(2000)-1000, 3+s.IntN(9)))
		x := dectest.Pick(s, s.Decimal(), moderate(s, 2), nearOne)
		judge.Pow(t, x, dectest.Pick(s, s.Decimal(), moderate(s, 1), dec128.MustNew(s.Int64N(80)-40, 1)))
		reach := dectest.Pick(s, 4, 30, 400, 3_000_000)
		judge.PowInt(t, x, s.IntN(2*reach)-reach)
	}
}

func TestPowersAroundTheLargestValue(t *testing.T) {
	for _, x := range dectest.Decimals("2", "-4", "2.0", "0.5", "1.5") {
		for n := 45; n < 170; n++ {
			judge.PowInt(t, x, n)
			judge.PowInt(t, x, -n)
		}
	}
}
