package polynomial

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"github.com/decimal/decimal/internal/bigmath"
)

// A Point is a positive value of x: the root of some degree of a fraction. A day's growth is the 365th root of a year's.
//
// The degree is the least that will do, so the powers of x below it are independent: no sum of fractions of them is zero.
// A polynomial is then zero only if each class of its terms is, where a class has the powers that leave the same
// remainder by the degree. And within a class, one power is another times a fraction, so terms can cancel exactly.
type Point struct {
	fraction *big.Rat
	degree   int
}

// At returns the Point x.
func At(x *big.Rat) Point { return Point{x, 1} }

// AtRoot returns the Point that is the positive root of x, of that degree.
func AtRoot(x *big.Rat, degree int) Point {
	for factor := degree; factor > 1; factor-- {
		if degree%factor != 0 {
			continue
		}
		n := big.NewInt(int64(factor))
		if above, below := bigmath.ExactRoot(x.Num(), n), bigmath.ExactRoot(x.Denom(), n); above != nil && below != nil {
			return Point{new(big.Rat).SetFrac(above, below), degree / factor}
		}
	}
	return Point{x, degree}
}

func (x Point) float(bits int, budget *Budget) *big.Float {
	return root(NewFloat(bits).SetRat(x.fraction), x.degree, budget)
}

// firstBits is the precision of the first estimate. With the spare bits, it fills four words.
const firstBits = 192

// Sign returns the exact sign of p(x).
func (p Polynomial) Sign(x Point, budget *Budget) int {
	if p = p.cancelled(x, budget); len(p) == 0 {
		return 0
	}
	for bits := firstBits; ; bits *= 2 {
		if value, errorExponent := p.Moments(x.float(bits, budget), 1, budget)[0].Net(); isSure(value, errorExponent) {
			return value.Sign()
		}
	}
}

// isSure reports whether a value is at least twice its error.
func isSure(value *big.Float, errorExponent int) bool {
	return value.Sign() != 0 && exponent(value) > errorExponent+1
}

// cancelled returns a polynomial with the value that p has at x. It has no terms if that is zero.
//
// It also spares an estimate the bits that cancel. A million equal payments are worth a perpetuity less a
// tiny amount, and if that perpetuity is a tie, the tiny amount is all that remains here.
func (p Polynomial) cancelled(x Point, budget *Budget) Polynomial {
	const unitsForTerm = 300
	budget.Spend(len(p), unitsForTerm)
	classes := make([]Polynomial, x.degree)
	for _, term := range p {
		classes[term.Power%x.degree] = append(classes[term.Power%x.degree], term)
	}
	var rest Polynomial
	for _, class := range classes {
		rest = append(rest, x.cancel(class)...)
	}
	slices.SortFunc(rest, func(a, b Term) int { return cmp.Compare(a.Power, b.Power) })
	return rest
}

// cancel folds the terms of one class into each other, and returns those that are left. It changes the slice.
//
// It starts with the power that is worth most. From there, each step of the degree multiplies a power by the same
// fraction small/large, in lowest terms. So a coefficient c that is n steps before the next term is worth
// c × (large/small)^n of that one's power, and is added to its coefficient.
//
// If the class is zero, each c so far is what the later terms take away. It has a denominator that divides a power
// of small, while theirs divides one of large, so it is whole. And it is no larger than all their coefficients
// together. Folding stops where either would fail, which keeps the numbers short and the time linear.
func (x Point) cancel(class []Term) []Term {
	small, large := x.fraction.Num(), x.fraction.Denom()
	if small.Cmp(large) > 0 {
		small, large = large, small
		slices.Reverse(class)
	}
	mostBits := 0
	for _, term := range class {
		mostBits = max(mostBits, term.Coefficient.BitLen()+bits.Len(uint(len(class))))
	}
	var power, rest big.Int
	for len(class) > 1 {
		c, steps := class[0].Coefficient, int64(class[1].Power-class[0].Power)/int64(x.degree)
		if steps = max(steps, -steps); c.BitLen() > mostBits || steps*int64(large.BitLen()-1) > int64(mostBits) {
			break
		}
		folded, _ := new(big.Int).QuoRem(c, power.Exp(small, big.NewInt(steps), nil), &rest)
		if rest.Sign() != 0 {
			break
		}
		folded.Mul(folded, power.Exp(large, big.NewInt(steps), nil))
		class = class[1:]
		if class[0].Coefficient = folded.Add(folded, class[0].Coefficient); folded.Sign() == 0 {
			class = class[1:]
		}
	}
	return class
}
