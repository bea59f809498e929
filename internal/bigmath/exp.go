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

// Log10 returns the common logarithm of x. The places must not be negative, or
// a result such as 5 would be a tie.
func (t Target) Log10(x dec128.Decimal) (dec128.Decimal, error) {
	if x.Sign() <= 0 {
		return dec128.Decimal{}, errLogarithm
	}
	if d, err := t.roundEstimate(estimate.Log10(x.Coefficient(), x.Scale())); err != errInDoubt {
		return d, err
	}
	return t.refine(func(bits int) bigEstimate { return bigEstimate{divide(ln(x, bits), ln10(bits), bits), bits} })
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
