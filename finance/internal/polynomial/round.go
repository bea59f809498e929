package polynomial

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
)

// Quotient returns above(x) / below(x), rounded once, where the second is not zero.
func Quotient(t bigmath.Target, above, below Polynomial, x Point, budget *Budget) (dec128.Decimal, error) {
	if above, below = above.cancelled(x, budget), below.cancelled(x, budget); len(above) == 0 {
		return t.Ratio(new(big.Int), big.NewInt(1))
	}
	bits := firstBits / 2
	narrower := func() (low, high *big.Float) {
		for {
			bits *= 2
			point := x.float(bits, budget)
			a, errorOfA := above.Moments(point, 1, budget)[0].Net()
			if b, errorOfB := below.Moments(point, 1, budget)[0].Net(); isSure(b, errorOfB) {
				// The quotient q is off by at most (the error of a + q × that of b) / (b/2).
				q := a.Quo(a, b)
				return around(q, max(errorOfA, exponent(q)+errorOfB)-exponent(b)+4)
			}
		}
	}
	return t.Enclosed(narrower, func(mark *big.Rat) int {
		excess := above.Mul(Monomial(mark.Denom(), 0)).Sub(below.Mul(Monomial(mark.Num(), 0)))
		return excess.Sign(x, budget) * below.Sign(x, budget)
	})
}

// A Value is that of a polynomial with positive coefficients, at a positive fraction.
type Value struct {
	Of Polynomial
	At *big.Rat
}

// GrowthRate returns the rate at which start grows to end in so many periods, times perYear. It is rounded once.
func GrowthRate(start, end Value, periods, perYear int, budget *Budget) (dec128.Decimal, error) {
	bits := firstBits / 2
	narrower := func() (low, high *big.Float) {
		bits *= 2
		return RateAround(root(NewFloat(bits).Quo(end.float(bits, budget), start.float(bits, budget)), periods, budget), perYear)
	}
	// Only a rate that matches a tie in 50 digits comes this far. With three different bases, no terms can be folded.
	return bigmath.Full.Enclosed(narrower, func(mark *big.Rat) int {
		growth := Value{Monomial(big.NewInt(1), periods), Growth(mark, perYear)}
		words := growth.words() + start.words() + end.words()
		budget.Spend(words, words)
		grown, belowGrown := growth.fraction()
		first, belowFirst := start.fraction()
		last, belowLast := end.fraction()
		return last.Mul(last, belowFirst.Mul(belowFirst, belowGrown)).Cmp(first.Mul(first, grown.Mul(grown, belowLast)))
	})
}

// Growth returns 1 + rate / times.
func Growth(rate *big.Rat, times int) *big.Rat {
	growth := new(big.Rat).Quo(rate, big.NewRat(int64(times), 1))
	return growth.Add(growth, big.NewRat(1, 1))
}

func (v Value) float(bits int, budget *Budget) *big.Float {
	return v.Of.Moments(At(v.At).float(bits, budget), 1, budget)[0].Positive
}

// words returns about how long the two parts of the fraction of v are.
func (v Value) words() int {
	return v.Of[len(v.Of)-1].Power * max(v.At.Num().BitLen(), v.At.Denom().BitLen()) / 64
}

// fraction returns v exactly, and not in lowest terms.
func (v Value) fraction() (above, below *big.Int) {
	a, b := v.At.Num(), v.At.Denom()
	above = intPower(a, v.Of[0].Power)
	return above.Mul(above, v.Of.scaled(a, b)), intPower(b, v.Of[len(v.Of)-1].Power)
}

// scaled returns the integer p(a/b) × b^(highest power) / a^(lowest power). Joining halves keeps long products few.
func (p Polynomial) scaled(a, b *big.Int) *big.Int {
	if len(p) == 1 {
		return p[0].Coefficient
	}
	half := len(p) / 2
	lower, upper := intPower(b, p[len(p)-1].Power-p[half-1].Power), intPower(a, p[half].Power-p[0].Power)
	return lower.Add(lower.Mul(lower, p[:half].scaled(a, b)), upper.Mul(upper, p[half:].scaled(a, b)))
}

func intPower(x *big.Int, n int) *big.Int { return new(big.Int).Exp(x, big.NewInt(int64(n)), nil) }
