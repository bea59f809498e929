package bigmath

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	"lukechampine.com/uint128"
)

// A result shows only 96 bits of an estimate. The rest matter beside a tie, which random operands never
// meet, so these tests look at the intervals themselves.

// ends returns the least and the greatest value that x stands for.
func (x estimate) ends() (low, high *big.Rat) {
	unit := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(max(x.exponent, -x.exponent))))
	if x.exponent < 0 {
		unit.Inv(unit)
	}
	low, high = new(big.Rat).SetInt(x.mantissa.Big()), new(big.Rat).SetUint64(x.slack)
	high.Add(high, low)
	return low.Mul(low, unit), high.Mul(high, unit)
}

func checkHolds(t *testing.T, call string, x estimate, truth *big.Rat) {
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

func TestEstimatesHoldTheirInputs(t *testing.T) {
	checkHolds(t, "tenth", tenth, big.NewRat(1, 10))
	s := dectest.NewSource(2)
	for range dectest.Rounds(5_000) {
		x, a, b := positive(s, 192), positive(s, 96), positive(s, 96)
		checkHolds(t, fmt.Sprintf("leadingBits(%v)", x), leadingBits(fit.FromBig(x)), new(big.Rat).SetInt(x))
		checkHolds(t, fmt.Sprintf("exactly(%v)", a), exactly(fit.FromBig(a).Low128()), new(big.Rat).SetInt(a))
		checkHolds(t, fmt.Sprintf("ratio(%v, %v)", a, b), ratio(fit.FromBig(a).Low128(), fit.FromBig(b).Low128()), new(big.Rat).SetFrac(a, b))
	}
}

func TestProductHoldsThoseOfBothEnds(t *testing.T) {
	s := dectest.NewSource(3)
	limb := func() uint64 { return dectest.Pick(s, s.Uint64(), s.Uint64(), ^s.Uint64N(1<<60), 0, 1<<64-1) }
	next := func() estimate {
		return estimate{uint128.New(limb(), limb()|1<<63), s.Int64N(9) - 4, limb() >> dectest.Pick(s, 2, 2, 40, 60, 64)}
	}
	for range dectest.Rounds(30_000) {
		x, y := next(), next()
		lowX, highX := x.ends()
		lowY, highY := y.ends()
		call := fmt.Sprintf("%#v.mul(%#v)", x, y)
		checkHolds(t, call, x.mul(y), lowX.Mul(lowX, lowY))
		checkHolds(t, call, x.mul(y), highX.Mul(highX, highY))
	}
}

// The intervals lie around a tie, and start or end within a few units of it.
func TestRoundAnswersOnlyWhereBothEndsAgree(t *testing.T) {
	s := dectest.NewSource(4)
	var answered, refused int
	for range dectest.Rounds(30_000) {
		places := s.Scale()
		tie := model.Value{Units: s.Integer(97), Scale: places + 1}
		tie.Units.Add(tie.Units.Mul(tie.Units, big.NewInt(10)), big.NewInt(dectest.Pick[int64](s, 5, 5, 5, 1, 3)))
		mantissa := new(big.Float).SetPrec(128).SetRat(tie.Rat())
		exponent := mantissa.MantExp(mantissa) - 128
		units, _ := mantissa.SetMantExp(mantissa, 128).Int(nil)
		x := estimate{uint128.FromBig(units), int64(exponent), s.Uint64N(40)}
		if x.mantissa = mul96.AddWrap(x.mantissa, dectest.Pick(s, 0, s.Uint64N(80))).SubWrap64(dectest.Pick(s, 0, s.Uint64N(80))); x.mantissa.Hi>>63 == 0 {
			continue
		}
		coefficient, scale, ok := x.round(places)
		if !ok {
			refused++
			continue
		}
		answered++
		got := model.Value{Units: coefficient.Big(), Scale: scale}.String()
		low, high := x.ends()
		for _, end := range []*big.Rat{low, high} {
			want := model.Text(model.Result(end, places))
			if coefficient.IsZero() && want == "0" { // the model gives zero no places
				continue
			}
			if got != want {
				t.Fatalf("%#v.round(%d) = %s, want %s for the end %v", x, places, got, want, end)
			}
		}
	}
	if answered < refused/4 || refused < answered/100 {
		t.Errorf("%d intervals were answered and %d refused, want many of each", answered, refused)
	}
}

func TestPowersAndProductsOfMoneyDoNotAllocate(t *testing.T) {
	growth := dectest.Decimal("1.0041666666666666666666666667")
	factors := []dec128.Decimal{growth, growth, growth, growth}
	if n := testing.AllocsPerRun(10, func() { PowInt(growth, 360, 28); PowInt(growth, -360, 28); Product(factors) }); n != 0 {
		t.Errorf("powers and products of %v allocate %v times, want 0", growth, n)
	}
}
