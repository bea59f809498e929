package bigmath

import (
	"fmt"
	"math"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/estimate"
)

var (
	ln2 = constant(func(bits int) *big.Int {
		return arcSeries(divide(big.NewInt(1), big.NewInt(3), bits+1), 1, bits+1)
	})
	ln10 = constant(func(bits int) *big.Int { return ln(dec128.FromInt64(10), bits) })

	errLogarithm = fmt.Errorf("%w: logarithm of a number that is not positive", dec128.ErrInvalid)
)

// expLimit bounds the exponents worth computing: e^70 overflows, and e^-70
// rounds to zero.
const expLimit = 70

// Exp returns e^x.
func (t Target) Exp(x dec128.Decimal) (dec128.Decimal, error) {
	if d, err := t.roundEstimate(estimate.Exp(sizeOf(x), x.Sign()), 1); err != errInDoubt {
		return d, err
	}
	return t.refine(estimateExp(x))
}

func estimateExp(x dec128.Decimal) func(bits int) bigEstimate {
	return func(bits int) bigEstimate { return exp(fixed(x, bits), bits) }
}

// Ln returns the natural logarithm of x.
func (t Target) Ln(x dec128.Decimal) (dec128.Decimal, error) {
	if x.Sign() <= 0 {
		return dec128.Decimal{}, errLogarithm
	}
	if d, err := t.roundEstimate(estimate.Ln(x.Coefficient(), x.Scale())); err != errInDoubt {
		return d, err
	}
	return t.refine(estimateLn(x))
}

func estimateLn(x dec128.Decimal) func(bits int) bigEstimate {
	return func(bits int) bigEstimate { return bigEstimate{ln(x, bits), bits} }
}

// Log10 returns the common logarithm of x.
func (t Target) Log10(x dec128.Decimal) (dec128.Decimal, error) {
	if x.Sign() <= 0 {
		return dec128.Decimal{}, errLogarithm
	}
	if d, err := t.roundEstimate(estimate.Log10(x.Coefficient(), x.Scale())); err != errInDoubt {
		return d, err
	}
	return t.refine(func(bits int) bigEstimate { return bigEstimate{divide(ln(x, bits), ln10(bits), bits), bits} })
}

// Log returns the logarithm of x to a base, for positive fractions of a few hundred bits and a base that is not 1.
//
// It is never a tie. If it is a/b in lowest terms, x is an a-th power and the base a b-th power, so neither a nor b
// is above those few hundred. But a tie has a numerator of 28 digits or more, or else a denominator of 2^29 or more.
func (t Target) Log(x, base *big.Rat) (dec128.Decimal, error) {
	// The logarithm of the base is at least 2^-zeros. That magnifies the error of each logarithm, once
	// by itself and once through the size of the result.
	zeros := max(base.Denom().BitLen()-new(big.Int).Sub(base.Num(), base.Denom()).BitLen(), 0) + 2
	return t.refine(func(bits int) bigEstimate {
		precision := bits + 2*zeros + slackBits
		return bigEstimate{divide(lnOfFraction(x, precision), lnOfFraction(base, precision), bits), bits}
	})
}

// lnOfFraction returns ln x as k ln 2 + ln(a/b), where a/b is between 1/2 and 2. The second is 2 artanh((a-b) / (a+b)).
func lnOfFraction(x *big.Rat, bits int) *big.Int {
	k := x.Num().BitLen() - x.Denom().BitLen()
	a, b := newInt().Lsh(x.Num(), uint(max(-k, 0))), newInt().Lsh(x.Denom(), uint(max(k, 0)))
	sum := arcSeries(divide(newInt().Sub(a, b), a.Add(a, b), bits), 1, bits)
	return sum.Add(sum.Lsh(sum, 1), b.Mul(ln2(bits), big.NewInt(int64(k))))
}

// exp returns e^x as 2^k × e^r, where |r| < ln 2. The series for e^(r/256) needs
// few terms, and eight squarings undo the division.
func exp(x *big.Int, bits int) bigEstimate {
	const halvings = 8
	if limit := newInt().Lsh(big.NewInt(expLimit), uint(bits)); x.CmpAbs(limit) > 0 {
		x = limit.Mul(limit, big.NewInt(int64(x.Sign())))
	}
	k, r := new(big.Int).QuoRem(x, ln2(bits), newInt())
	bits += halvings
	y := series(one(bits), r, bits, func(n int64) (int64, int64) { return 1, n })
	for range halvings {
		y.Rsh(r.Mul(y, y), uint(bits))
	}
	return bigEstimate{y, bits - int(k.Int64())}
}

// ln starts from a float's guess g, and adds ln(z) for z = x / e^g. That is
// 2 artanh((z-1) / (z+1)), a series that gains about 80 bits a term.
func ln(x dec128.Decimal, bits int) *big.Int {
	const guessBits = 50
	guess := newInt().SetInt64(int64(math.Ldexp(math.Log(x.Float64()), guessBits)))
	guess.Lsh(guess, uint(bits-guessBits))
	power := exp(guess, bits)
	scaled := fixed(x, power.shift)
	difference := newInt().Sub(scaled, power.units)
	correction := arcSeries(divide(difference, scaled.Add(scaled, power.units), bits), 1, bits)
	return guess.Add(guess, correction.Lsh(correction, 1))
}
