package polynomial

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

func term(coefficient int64, power int) Polynomial { return Monomial(big.NewInt(coefficient), power) }

func budget() *Budget {
	b := NewBudget(0)
	return &b
}

func random(s dectest.Source) (p Polynomial) {
	for range s.IntN(5) {
		p = p.Add(term(s.Int64N(19)-9, s.IntN(dectest.Pick(s, 4, 300))))
	}
	return p
}

// moment returns that of [Polynomial.Moments] exactly, for the terms with that sign.
func moment(p Polynomial, x *big.Rat, k, sign int) *big.Rat {
	sum := new(big.Rat)
	for _, t := range p {
		if t.Coefficient.Sign() == sign {
			factor := new(big.Int).MulRange(int64(t.Power-k+1), int64(t.Power))
			factor.Mul(factor, t.Coefficient).Abs(factor)
			sum.Add(sum, new(big.Rat).SetFrac(factor.Mul(factor, intPower(x.Num(), t.Power)), intPower(x.Denom(), t.Power)))
		}
	}
	return sum
}

func value(p Polynomial, x *big.Rat) *big.Rat {
	return new(big.Rat).Sub(moment(p, x, 0, 1), moment(p, x, 0, -1))
}

func TestMomentsAreRightToTheirBits(t *testing.T) {
	s := dectest.NewSource(1)
	for range dectest.Rounds(300) {
		p, x := random(s), big.NewRat(1+s.Int64N(99), 1+s.Int64N(99))
		power := new(big.Rat).SetFrac(intPower(x.Num(), 7), intPower(x.Denom(), 7))
		for k, m := range p.Moments(Point{power, 7}.float(firstBits, budget()), 4, budget()) {
			net, errorExponent := m.Net()
			off, _ := net.Rat(nil)
			off.Sub(off, moment(p, x, k, 1)).Add(off, moment(p, x, k, -1))
			if off.Sign() != 0 && exponent(new(big.Float).SetRat(off)) > errorExponent {
				t.Fatalf("moment %d of %v at %v is off by %v, want less than 2^%d", k, p, x, off, errorExponent)
			}
		}
	}
}

// Multiplying by bx - a makes a/b a root, and a further term leaves a value that is tiny beside the others.
func TestSignsAndQuotientsAreExact(t *testing.T) {
	s := dectest.NewSource(2)
	for range dectest.Rounds(1000) {
		a, b := 1+s.Int64N(12), 1+s.Int64N(12)
		x, p := big.NewRat(a, b), random(s).Mul(term(b, 1).Sub(term(a, 0))).Add(term(s.Int64N(3)-1, s.IntN(300)))
		if got, want := p.Sign(At(x), budget()), value(p, x).Sign(); got != want {
			t.Fatalf("%v.Sign(%v) = %d, want %d", p, x, got, want)
		}
		if q := random(s); value(q, x).Sign() != 0 {
			above := p.Add(q.Mul(term(s.Int64N(9)-4, 0))) // which makes the quotient near a tie
			got := dectest.Text(Quotient(bigmath.Target{}, above, q.Add(q), At(x), budget()))
			if want := model.Text(model.At(new(big.Rat).Quo(value(above, x), value(q.Add(q), x)), 0, model.Even)); got != want {
				t.Fatalf("Quotient(%v, 2 × %v) at %v = %v, want %v", above, q, x, got, want)
			}
		}
	}
}

func TestSignsAtRoots(t *testing.T) {
	for i, c := range []struct {
		p    Polynomial
		x    int64
		want int
	}{
		{term(1, 365).Sub(term(2, 0)), 2, 0},
		{term(1, 368).Sub(term(2, 3)).Add(term(3, 730)).Sub(term(12, 0)), 2, 0},
		{term(1, 73).Sub(term(2, 0)), 32, 0},
		{term(1, 73).Sub(term(2, 0)), 33, 1},
		{term(1, 1).Sub(term(1, 0)), 1, 0},
		{term(1, 365_001).Sub(term(2, 364_636)).Sub(term(1, 5)), 2, -1},
	} {
		if got := c.p.Sign(AtRoot(big.NewRat(c.x, 1), 365), budget()); got != c.want {
			t.Errorf("row %d: %v at the 365th root of %d has the sign %d, want %d", i, c.p, c.x, got, c.want)
		}
	}
}

func TestLikeTermsAreJoined(t *testing.T) {
	p := term(1, 0).Add(term(1, 1))
	product := p.Mul(term(1, 0).Sub(term(1, 1))).Add(term(3, 2)) // (1 + x)(1 - x) + 3x² is 1 + 2x²
	dectest.Expect(t, [][2]string{{fmt.Sprint(product), "[{1 0} {2 2}]"}, {fmt.Sprint(p.Sub(p)), "[]"}})
}
