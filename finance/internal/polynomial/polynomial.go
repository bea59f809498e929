// Package polynomial holds sums of integer multiples of powers, such as 3x^1000000 - 2x + 7, and rounds what is
// made from their values. It is the general path of package finance, where x is what money grows by in one period.
//
// A high power has far too many digits to write out, so values are estimated in floating point, with more and
// more bits. That finds the sign of any value but zero. Exact arithmetic finds the zeros, as point.go explains.
package polynomial

import "math/big"

// A Polynomial is a sum of terms in the order of rising powers. No two have the same power, and no
// coefficient is zero. It never changes once made.
type Polynomial []Term

// A Term is Coefficient × x^Power, for a power from 0 to 2^30.
type Term struct {
	Coefficient *big.Int
	Power       int
}

// Monomial returns coefficient × x^power.
func Monomial(coefficient *big.Int, power int) Polynomial {
	if coefficient.Sign() == 0 {
		return nil
	}
	return Polynomial{{coefficient, power}}
}

// Add returns p + q.
func (p Polynomial) Add(q Polynomial) Polynomial {
	sum := make(Polynomial, 0, len(p)+len(q))
	for len(p) > 0 && len(q) > 0 {
		if q[0].Power < p[0].Power {
			p, q = q, p
		}
		next := p[0]
		if p = p[1:]; q[0].Power == next.Power {
			next.Coefficient, q = new(big.Int).Add(next.Coefficient, q[0].Coefficient), q[1:]
		}
		if next.Coefficient.Sign() != 0 {
			sum = append(sum, next)
		}
	}
	return append(append(sum, p...), q...)
}

// Neg returns -p.
func (p Polynomial) Neg() Polynomial { return p.Mul(Monomial(big.NewInt(-1), 0)) }

// Sub returns p - q.
func (p Polynomial) Sub(q Polynomial) Polynomial { return p.Add(q.Neg()) }

// Mul returns p × q. It is quickest if q is the shorter.
func (p Polynomial) Mul(q Polynomial) (product Polynomial) {
	for _, factor := range q {
		row := make(Polynomial, len(p))
		for i, term := range p {
			row[i] = Term{new(big.Int).Mul(term.Coefficient, factor.Coefficient), term.Power + factor.Power}
		}
		product = product.Add(row)
	}
	return product
}
