package exact_test

import (
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

func number(v model.Value) exact.Number {
	return exact.New(v.Units.Sign() < 0, fit.FromBig(v.Units), v.Scale)
}

// rounded writes ±(x + tail) × 10^-scale as model.Shortest would.
func rounded(negative bool, x mul96.U192, tail div96.Tail, scale int) string {
	r, ok := fit.Round(x, tail, scale, 0, fit.HalfEven)
	if !ok || scale < 0 {
		return model.ErrOverflow.Error()
	}
	v := model.Value{Units: r.Coefficient.Big(), Scale: r.Scale}
	if negative {
		v.Units.Neg(v.Units)
	}
	return model.Strip(v, 0).String()
}

func randomBits(s dectest.Source, n int) *big.Int {
	x := new(big.Int)
	for range 3 {
		x.Lsh(x, 64).Or(x, new(big.Int).SetUint64(s.Uint64()))
	}
	return x.SetBit(x.Rsh(x, uint(192-n)), n-1, 1)
}

// These products are small numbers modulo 2^192.
func TestProductThatWouldWrapAroundIsTooWide(t *testing.T) {
	for bits := 20; bits <= 96; bits++ {
		a := new(big.Int).Lsh(big.NewInt(3), uint(bits-2))
		b := new(big.Int).Quo(new(big.Int).Lsh(big.NewInt(1), 192), a)
		if product := number(model.Value{Units: a}).Mul(number(model.Value{Units: b.Add(b, big.NewInt(1))})); !product.TooWide() {
			t.Errorf("%v × %v = %v, want too wide", a, b, product.Magnitude())
		}
	}
}

func TestQuotientsHaveAllTheirDigits(t *testing.T) {
	s, quotients := dectest.NewSource(1), 0
	for range dectest.Rounds(20_000) {
		x := model.Value{Units: randomBits(s, 1+s.IntN(176)), Scale: s.IntN(57)}
		y := model.Value{Units: randomBits(s, dectest.Pick(s, 1+s.IntN(4), 1+s.IntN(96), 88+s.IntN(9))), Scale: s.IntN(29)}
		ratio := new(big.Rat).Quo(x.Rat(), y.Rat())
		if q, tail, scale, ok := exact.Quotient(number(x), number(y)); ok {
			if got, want := rounded(false, q, tail, scale), model.Text(model.Shortest(ratio)); got != want {
				t.Fatalf("Quotient(%v, %v) rounds to %s, want %s", x, y, got, want)
			}
			quotients++
		}
	}
	if quotients < dectest.Rounds(5_000) {
		t.Errorf("%d quotients were answered, want most", quotients)
	}
}

func TestSumMatchesModel(t *testing.T) {
	s := dectest.NewSource(2)
	for range dectest.Rounds(10_000) {
		var sum exact.Sum
		var terms []model.Value
		want := new(big.Rat)
		for range 1 + s.IntN(4) {
			term := model.Value{Units: s.Integer(dectest.Pick(s, 96, 192)), Scale: s.IntN(57)}
			if s.IntN(2) == 0 {
				term.Units.Neg(term.Units)
			}
			sum.Add(term.Units.Sign() < 0, fit.FromBig(term.Units), term.Scale)
			terms, want = append(terms, term), want.Add(want, term.Rat())
		}
		negative, x, scale := sum.ForRounding()
		if got, want := rounded(negative, x, div96.None, scale), model.Text(model.Shortest(want)); got != want {
			t.Fatalf("the Sum of %v rounds to %s, want %s", terms, got, want)
		}
	}
}
