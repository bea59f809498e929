package bigmath

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

// modelBits is within what the model's 90 digits can judge.
const modelBits = 280

func checkEstimate(t *testing.T, name string, e bigEstimate, truth *big.Rat) {
	t.Helper()
	checkWithin(t, name, e, truth, 1<<20)
}

func checkWithin(t *testing.T, name string, e bigEstimate, truth *big.Rat, units int64) {
	t.Helper()
	off := new(big.Rat).Mul(truth, new(big.Rat).SetInt(one(e.shift)))
	off.Sub(off, new(big.Rat).SetInt(e.units))
	if off.Abs(off).Cmp(big.NewRat(units, 1)) > 0 {
		t.Fatalf("%s is off by %s units, want at most %d", name, off.FloatString(1), units)
	}
}

func TestEstimatesAreWithinTheirSlack(t *testing.T) {
	s := dectest.NewSource(1)
	for range dectest.Rounds(200) {
		x := dec128.MustNew(1+s.Int64N(6e18), 17)
		exact := dectest.Model(x).Rat()
		for _, bits := range []int{firstBits, fractionBits - 8, fractionBits, modelBits} { // in limbs, and beyond them
			checkEstimate(t, "ln of "+x.String(), bigEstimate{ln(x, bits), bits}, model.Ln(exact))
			checkEstimate(t, "exp of "+x.String(), exp(fixed(x, bits), bits), model.Exp(exact))
		}

		factors, product := make([]dec128.Decimal, s.IntN(80)), model.Value{Units: big.NewInt(1)}
		for i := range factors {
			factors[i] = dec128.MustNew(5e17+s.Int64N(1e18), 18)
			product = model.Value{Units: product.Units.Mul(product.Units, dectest.Model(factors[i]).Units), Scale: product.Scale + 18}
		}
		checkWithin(t, fmt.Sprint("the product of ", factors), estimateProduct(factors, modelBits), product.Rat(), 2)
	}
}

// Working these out exactly would take more than linear time.
func TestLongPowersOfTenAreNotWorkedOut(t *testing.T) {
	for _, factor := range dectest.Decimals("1e28", "1e-28") {
		if _, _, ok := productAsFraction(slices.Repeat([]dec128.Decimal{factor}, 4), int64(4*factor.Scale())); ok {
			t.Errorf("%v to the fourth was worked out as a fraction", factor)
		}
	}
}

// The number is just below the tie 1.5, and each estimate is as far above it as a series may be.
func TestRefineLooksPastAMisleadingEstimate(t *testing.T) {
	got := dectest.Text(Fit(0).refine(func(bits int) bigEstimate {
		units := new(big.Int).Lsh(big.NewInt(3), uint(bits-1))
		units.Sub(units, one(bits-firstBits))
		return bigEstimate{units.Add(units, big.NewInt(1<<20)), bits}
	}))
	if got != "1" {
		t.Errorf("1.5 - 2^-%d rounds to %s, want 1", firstBits, got)
	}
}

// Estimating a tie would never end. This one is (2^97 - 1) / 2, which has the longest numerator.
func TestTheLongestTieIsWorkedOutExactly(t *testing.T) {
	factors := dectest.Decimals("5723.5", "13842607235828485645766393")
	if _, _, ok := productAsFraction(factors, 1); !ok {
		t.Errorf("productAsFraction(%v) reports false, want the fraction", factors)
	}
}

// The estimates in 128 bits answer nearly every call, so the tests of decmath seldom reach math/big.
func TestBothEstimatesGiveOneResult(t *testing.T) {
	s := dectest.NewSource(5)
	for range dectest.Rounds(3_000) {
		target := dectest.Pick(s, Full, Target{s.IntN(30), fit.HalfUp})
		nearOne, _ := dec128.One.Add(dec128.MustNew(s.Int64N(2000)-1000, 4+s.IntN(25)))
		x, y := dectest.Pick(s, s.Either().Abs(), nearOne), s.Either()
		if distance, _ := x.Sub(dec128.One); x == nearOne && !distance.IsZero() { // a huge exponent, and a power in range
			y, _ = dec128.MustNew(s.Int64N(1000)-500, 2).Div(distance)
		}
		if x.IsZero() {
			continue
		}
		for name, both := range map[string][2]string{
			"Pow":  {dectest.Text(target.Pow(x, y)), dectest.Text(target.PowRat(x, y.Rat()))},
			"Sqrt": {dectest.Text(target.Sqrt(x)), dectest.Text(target.bigRoot(false, NewUnits(x), fit.Pow10(x.Scale())))},
			"Exp":  {dectest.Text(target.Exp(y)), dectest.Text(target.refine(estimateExp(y)))},
			"Ln":   {dectest.Text(target.Ln(x)), dectest.Text(target.refine(estimateLn(x)))},
		} {
			if both[0] != both[1] {
				t.Fatalf("%s to %v with x = %v and y = %v is %s, but by math/big %s", name, target, x, y, both[0], both[1])
			}
		}
	}
}
