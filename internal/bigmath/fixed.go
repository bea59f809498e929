package bigmath

import (
	"math/big"
	"sync"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
)

// The series work in binary fixed point: with a given number of bits, an
// integer x stands for x / 2^bits.

func one(bits int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(bits)) }

// fixed returns d in fixed point.
func fixed(d dec128.Decimal, bits int) *big.Int {
	return divide(Units(new(big.Int), d), fit.Pow10(d.Scale()), bits)
}

func multiply(x, y *big.Int, bits int) *big.Int {
	z := new(big.Int).Mul(x, y)
	return z.Rsh(z, uint(bits))
}

func divide(x, y *big.Int, bits int) *big.Int {
	z := new(big.Int).Lsh(x, uint(bits))
	return z.Quo(z, y)
}

// series returns the sum of first, and of terms that are each the one before
// times ratio and times the fraction that step gives for n = 1, 2, ...
func series(first, ratio *big.Int, bits int, step func(n int64) (numerator, denominator int64)) *big.Int {
	sum, term := new(big.Int).Set(first), new(big.Int).Set(first)
	var product, small, rest big.Int
	for n := int64(1); term.BitLen() > 1; n++ {
		numerator, denominator := step(n)
		product.Rsh(product.Mul(term, ratio), uint(bits))
		if numerator != 1 {
			product.Mul(&product, small.SetInt64(numerator))
		}
		term.QuoRem(&product, small.SetInt64(denominator), &rest)
		sum.Add(sum, term)
	}
	return sum
}

// arcSeries returns x ± x^3/3 + x^5/5 ± ..., for |x| <= 1/3: the inverse
// hyperbolic tangent for sign 1, and the inverse tangent for sign -1.
func arcSeries(x *big.Int, sign int64, bits int) *big.Int {
	return series(x, multiply(x, x, bits), bits, func(n int64) (int64, int64) { return 2*n - 1, sign * (2*n + 1) })
}

// constant returns a function that gives a constant to within 2 units. It works
// the constant out once, for all but the rarest requests.
func constant(compute func(bits int) *big.Int) func(bits int) *big.Int {
	const keptBits = 768
	kept := sync.OnceValue(func() *big.Int { return compute(keptBits + slackBits) })
	return func(bits int) *big.Int {
		if bits > keptBits {
			return new(big.Int).Rsh(compute(bits+slackBits), slackBits)
		}
		return new(big.Int).Rsh(kept(), uint(keptBits+slackBits-bits))
	}
}
