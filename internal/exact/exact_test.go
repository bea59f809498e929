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

func number(v model.Value) exact.Dec176 {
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

// Padding and adding can each pass 176 bits, and padding can wrap around to a small number modulo 2^192.
func TestAddIsExactOrTooWide(t *testing.T) {
	s := dectest.NewSource(3)
	operand := func() model.Value {
		units := dectest.Pick(s, randomBits(s, 1+s.IntN(176)), randomBits(s, 176), new(big.Int).Lsh(big.NewInt(1), uint(150+s.IntN(26))))
		if s.IntN(2) == 0 {
			units.Neg(units)
		}
		return model.Value{Units: units, Scale: dectest.Pick(s, 0, s.IntN(8), s.IntN(57))}
	}
	for range dectest.Rounds(20_000) {
		x, y := operand(), operand()
		sum := number(x).Add(number(y))
		got := model.Value{Units: fit.SetBig(new(big.Int), sum.Magnitude()), Scale: sum.Scale()}
		if sum.Negative() {
			got.Units.Neg(got.Units)
		}
		mustFit := max(x.Units.BitLen()+4*y.Scale, y.Units.BitLen()+4*x.Scale) < 176
		if sum.TooWide() && mustFit || !sum.TooWide() && got.Rat().Cmp(new(big.Rat).Add(x.Rat(), y.Rat())) != 0 {
			t.Fatalf("%v + %v = %#v", x, y, sum)
		}
		if !exact.TooWide().Add(number(x)).TooWide() {
			t.Fatalf("adding %v ends being too wide", x)
		}
	}
}

func TestQuotientRefusesWhatItCannotDivideBy(t *testing.T) {
	for _, y := range []exact.Dec176{{}, exact.TooWide()} {
		if q, _, _, ok := exact.Quotient(exact.FromInt64(1, 0), y); ok {
			t.Errorf("1 / %#v = %v", y, q)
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
