package estimate

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/test/dectest"
	"lukechampine.com/uint128"
)

// A result shows only 96 bits of an estimate. The rest matter beside a tie, which random operands never
// meet, so these tests look at the intervals themselves.

// ends returns the least and the greatest value that x stands for.
func (x Interval) ends() (low, high *big.Rat) {
	unit := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(max(x.exponent, -x.exponent))))
	if x.exponent < 0 {
		unit.Inv(unit)
	}
	low, high = new(big.Rat).SetInt(x.mantissa.Big()), new(big.Rat).SetUint64(x.slack)
	high.Add(high, low)
	return low.Mul(low, unit), high.Mul(high, unit)
}

func checkHolds(t *testing.T, call string, x Interval, truth *big.Rat) {
	t.Helper()
	if low, high := x.ends(); x.mantissa.Hi>>63 == 0 || truth.Cmp(low) < 0 || truth.Cmp(high) > 0 {
		t.Fatalf("%s = %#v, want a top bit, and an interval that holds %v", call, x, truth)
	}
}

func positive(s dectest.Source, bits int) *big.Int {
	for {
		if n := s.Integer(bits); n.Sign() > 0 {
			return n
		}
	}
}

// interval returns an Interval near 2^128, whose slack lacks one of those counts of bits.
func interval(s dectest.Source, lacking ...int) Interval {
	limb := func() uint64 {
		return dectest.Pick(s, s.Uint64(), s.Uint64(), ^s.Uint64N(1<<60), s.Uint64N(1<<60), 0, 1<<64-1)
	}
	return Interval{uint128.New(limb(), limb()|1<<63), s.Int64N(9) - 4, limb() >> dectest.Pick(s, lacking...)}
}

func TestEstimatesHoldTheirInputs(t *testing.T) {
	for k := -112; k <= 28; k++ {
		power, _ := new(big.Rat).SetString(fmt.Sprint("1e", k))
		checkHolds(t, fmt.Sprintf("Pow10(%d)", k), Pow10(k), power)
	}
	s := dectest.NewSource(2)
	for range dectest.Rounds(5_000) {
		x, a, b := positive(s, 192), positive(s, 96), positive(s, 96)
		x.Lsh(x, uint(s.IntN(70))).Add(x, a)
		units := make([]uint64, (x.BitLen()+63)/64)
		limbs.FromBig(units, x)
		checkHolds(t, fmt.Sprintf("Leading(%v)", x), Leading(units), new(big.Rat).SetInt(x))
		checkHolds(t, fmt.Sprintf("Exactly(%v)", a), Exactly(fit.FromBig(a).Low128()), new(big.Rat).SetInt(a))
		checkHolds(t, fmt.Sprintf("Ratio(%v, %v)", a, b), Ratio(fit.FromBig(a).Low128(), fit.FromBig(b).Low128()), new(big.Rat).SetFrac(a, b))
	}
}

func TestProductHoldsThoseOfBothEnds(t *testing.T) {
	s := dectest.NewSource(3)
	for range dectest.Rounds(30_000) {
		x, y := interval(s, 2, 2, 40, 60, 64), interval(s, 2, 2, 40, 60, 64)
		lowX, highX := x.ends()
		lowY, highY := y.ends()
		call := fmt.Sprintf("%#v.Mul(%#v)", x, y)
		checkHolds(t, call, x.Mul(y), lowX.Mul(lowX, lowY))
		checkHolds(t, call, x.Mul(y), highX.Mul(highX, highY))
	}
}

func TestRootsAndQuotientsHoldThoseOfBothEnds(t *testing.T) {
	s := dectest.NewSource(5)
	for range dectest.Rounds(30_000) {
		x, y := interval(s, 6, 40, 64, 64), interval(s, 6, 40, 64, 64)
		lowX, highX := x.ends()
		lowY, highY := y.ends()
		root := x.InverseSqrt()
		low, high := root.ends()
		if one := big.NewRat(1, 1); root.mantissa.Hi>>63 == 0 || low.Mul(low, low).Mul(low, highX).Cmp(one) > 0 || high.Mul(high, high).Mul(high, lowX).Cmp(one) < 0 {
			t.Fatalf("%#v.InverseSqrt() = %#v, want a top bit, and an interval that holds the results of both ends", x, root)
		}
		call := fmt.Sprintf("%#v.Div(%#v)", x, y)
		checkHolds(t, call, x.Div(y), lowX.Quo(lowX, highY))
		checkHolds(t, call, x.Div(y), highX.Quo(highX, lowY))
	}
}
