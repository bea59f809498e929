package estimate

import (
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	"lukechampine.com/uint128"
)

// The intervals lie around a tie or a whole result, and start or end within a few units of it.
func TestRoundAnswersOnlyWhereBothEndsAgree(t *testing.T) {
	s := dectest.NewSource(4)
	modes := map[fit.Rule]model.Mode{fit.HalfEven: model.Even, fit.HalfUp: model.NearestAway, fit.HalfDown: model.NearestZero, fit.Up: model.Away, fit.Down: model.ToZero}
	var answered, refused int
	for range dectest.Rounds(30_000) {
		places, rule := s.Scale(), fit.Rule(s.IntN(len(modes)))
		edge := model.Value{Units: positive(s, 97), Scale: places + 1}
		edge.Units.Sub(edge.Units.Mul(edge.Units, big.NewInt(10)), big.NewInt(dectest.Pick[int64](s, 5, 5, 0, 9, 7)))
		mantissa := new(big.Float).SetPrec(128).SetRat(edge.Rat())
		exponent := mantissa.MantExp(mantissa) - 128
		units, _ := mantissa.SetMantExp(mantissa, 128).Int(nil)
		x := Interval{uint128.FromBig(units), int64(exponent), s.Uint64N(40)}
		if x.mantissa = mul96.AddWrap(x.mantissa, dectest.Pick(s, 0, s.Uint64N(80))).SubWrap64(dectest.Pick(s, 0, s.Uint64N(80))); x.mantissa.Hi>>63 == 0 {
			continue
		}
		coefficient, scale, ok := x.Round(places, rule)
		if !ok {
			refused++
			continue
		}
		answered++
		got := model.Value{Units: coefficient.Big(), Scale: scale}.String()
		low, high := x.ends()
		for _, end := range []*big.Rat{low, high} {
			if want := model.Text(model.Fit(end, places, modes[rule])); got != want {
				t.Fatalf("%#v.Round(%d, %d) = %s, want %s for the end %v", x, places, rule, got, want, end)
			}
		}
	}
	if answered < refused/4 || refused < answered/100 {
		t.Errorf("%d intervals were answered and %d refused, want many of each", answered, refused)
	}
}

// Each radicand is made from its root, which is a tie, or some millionths of the last place away from one. The divisors
// and the roots reach their limits.
func TestNearestRootBesideTies(t *testing.T) {
	s := dectest.NewSource(6)
	var answered, refused int
	for range dectest.Rounds(100_000) {
		divisor := dectest.Pick(s, 1, 380, 1+s.Uint64N(1<<20), 1<<44-1-s.Uint64N(1<<40), 1<<51+s.Uint64N(1<<51))
		whole := uint128.New(s.Uint64(), s.Uint64N(1<<32)).Rsh(dectest.Pick[uint](s, 0, 0, 0, 1, 3, 20, 43, 45))
		whole = dectest.Pick(s, whole, whole, whole, uint128.New(^s.Uint64N(1<<60), 1<<32-1))
		off := dectest.Pick[int64](s, -1, 1) * s.Int64N(dectest.Pick[int64](s, 2, 100, 60_000, 499_999))
		units := new(big.Int).Mul(whole.Big(), big.NewInt(1e6))
		units.Add(units, big.NewInt(500_000+off)).Mul(units, units).Mul(units, new(big.Int).SetUint64(divisor))
		zeros := dectest.Pick(s, 0, 0, 1, 2) // are left for NearestRoot to append
		_, lost := units.QuoRem(units, fit.Pow10(12+zeros), new(big.Int))
		asFloat, _ := new(big.Float).SetInt(units).Float64()
		low := fit.FromBig(new(big.Int).Mod(units, new(big.Int).Lsh(big.NewInt(1), 192)))

		coefficient, scale, ok := NearestRoot(low, asFloat, 56-zeros, divisor, 28, fit.HalfEven)
		if !ok {
			refused++
			continue
		}
		answered++
		if isTie := off == 0 && lost.Sign() == 0; off > 0 || isTie && whole.Lo&1 == 1 {
			whole = whole.Add64(1)
		}
		if coefficient != whole || scale != 28 {
			t.Fatalf("the root of %ve-%d / %d = %ve-%d, want %ve-28", units, 56-zeros, divisor, coefficient, scale, whole)
		}
	}
	if answered < refused/4 || refused < answered/100 {
		t.Errorf("%d roots were answered and %d refused, want many of each", answered, refused)
	}
}
