package bigmath

import (
	"math/big"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

func numberOf(v model.Value) *Wide {
	var units [9]uint64
	limbs.FromBig(units[:], v.Units)
	limbs.NegateIf(units[:], uint64(min(v.Units.Sign(), 0)))
	return FromLimbs(units[:], v.Scale)
}

func (x *Wide) rat() *big.Rat { return model.Value{Units: x.UnitsAt(x.scale), Scale: x.scale}.Rat() }

// wide returns a value of up to so many limbs, often with all bits of its last limb set, or only one.
func wide(s dectest.Source, length, scale int) model.Value {
	units := s.Integer(64 * length)
	if edge := new(big.Int).Lsh(big.NewInt(1), uint(64*(1+s.IntN(length)))); s.IntN(3) == 0 {
		units = edge.Sub(edge, big.NewInt(s.Int64N(3)))
	}
	return model.Value{Units: units.Mul(units, big.NewInt(dectest.Pick[int64](s, -1, 1))), Scale: scale}
}

func TestNumbersAreExact(t *testing.T) {
	s := dectest.NewSource(1)
	for range dectest.Rounds(20_000) {
		x, y, n := wide(s, 3, s.Scale()), wide(s, 3, s.Scale()), dectest.Pick(s, 0, 20, 1<<62, s.Int64N(1<<62))
		xy := wide(s, 5, dectest.Pick(s, x.Scale+y.Scale, x.Scale+y.Scale, s.Scale()))
		product := new(big.Rat).Mul(x.Rat(), y.Rat())
		cross := new(big.Rat).Mul(big.NewRat(n, 1), xy.Rat())
		for name, c := range map[string]struct {
			got  *Wide
			want *big.Rat
		}{
			"x + xy":         {numberOf(x).Add(numberOf(xy)), new(big.Rat).Add(x.Rat(), xy.Rat())},
			"x - y":          {numberOf(x).Sub(numberOf(y)), new(big.Rat).Sub(x.Rat(), y.Rat())},
			"x × y":          {numberOf(x).Mul(numberOf(y)), product},
			"n × xy - x × y": {new(Wide).SetCross(n, numberOf(x), numberOf(y), numberOf(xy)), cross.Sub(cross, product)},
		} {
			if c.got.rat().Cmp(c.want) != 0 || c.got.Sign() != c.want.Sign() {
				t.Fatalf("%s = %v with the sign %d, want %v, for n = %d, x = %v, y = %v and xy = %v", name, c.got.rat(), c.got.Sign(), c.want, n, x, y, xy)
			}
		}
	}
}

// Each dividend is a long divisor times a tie or a whole result, or 1 away from that.
func TestLongQuotientsAndRootsBesideTies(t *testing.T) {
	s := dectest.NewSource(2)
	for range dectest.Rounds(5_000) {
		y, places := wide(s, dectest.Pick(s, 1, 3), s.Scale()), s.Scale()
		y.Units.Abs(y.Units).Add(y.Units, big.NewInt(2))
		edge := model.Value{Units: s.Integer(97), Scale: places + 1}
		edge.Units.Add(edge.Units.Mul(edge.Units, big.NewInt(10)), big.NewInt(dectest.Pick[int64](s, 5, 5, 10)))
		beside := func(factors ...model.Value) model.Value {
			x := model.Value{Units: big.NewInt(1)}
			for _, factor := range factors {
				x.Units.Mul(x.Units, factor.Units)
				x.Scale += factor.Scale
			}
			x.Units.Add(x.Units, big.NewInt(s.Int64N(3)-1))
			return x
		}
		check := func(name string, x model.Value, got string, want *big.Rat, mode model.Mode) {
			t.Helper()
			if want := model.Text(model.Fit(want, places, mode)); got != want {
				t.Fatalf("%s of %v and %v at %d places = %s, want %s", name, x, y, places, got, want)
			}
		}
		// Past 40 places, a root that is not exact needs only a last digit that says so.
		root := func(x *big.Rat) *big.Rat {
			square := new(big.Rat).Mul(x, new(big.Rat).SetInt(fit.Pow10(80)))
			units := new(big.Int).Sqrt(new(big.Int).Quo(square.Num(), square.Denom()))
			inexact := new(big.Rat).SetInt(new(big.Int).Mul(units, units)).Cmp(square) != 0
			if units.Mul(units, big.NewInt(10)); inexact {
				units.Add(units, big.NewInt(1))
			}
			return model.Value{Units: units, Scale: 41}.Rat()
		}
		target, x, square := Fit(places), beside(edge, y), beside(edge, edge, y)
		quotient := new(big.Rat).Quo(x.Rat(), y.Rat())
		if edge.Units.BitLen() < 64 { // all places fit, so the rule applies
			check("Quotient rounded down", x, dectest.Text(Target{places, fit.Down}.Quotient(numberOf(x), numberOf(y))), quotient, model.ToZero)
		}
		check("Quotient", x, dectest.Text(target.Quotient(numberOf(x), numberOf(y))), quotient, model.Even)
		check("OverRoot", x, dectest.Text(target.OverRoot(numberOf(x), numberOf(y), numberOf(y))), quotient, model.Even)
		check("RootOfQuotient", square, dectest.Text(target.RootOfQuotient(numberOf(square), numberOf(y))), root(new(big.Rat).Quo(square.Rat(), y.Rat())), model.Even)
	}
}

func TestPowersAndProductsOfMoneyDoNotAllocate(t *testing.T) {
	growth := dectest.Decimal("1.0041666666666666666666666667")
	factors := []dec128.Decimal{growth, growth, growth, growth}
	if n := testing.AllocsPerRun(10, func() { PowInt(growth, 360, 28); PowInt(growth, -360, 28); Product(factors) }); n != 0 {
		t.Errorf("powers and products of %v allocate %v times, want 0", growth, n)
	}
}
