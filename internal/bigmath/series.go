package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/internal/limbs"
)

// A step gives the fraction by which the n-th term of a series differs, for n = 1, 2, ...
// Its numerator is positive.
type step func(n int64) (numerator, denominator int64)

// series returns the sum of first, and of terms that are each the one before
// times ratio and times the fraction that next gives. No term reaches 2^32.
func series(first, ratio *big.Int, bits int, next step) *big.Int {
	if spare := fractionBits - bits; 0 <= spare && spare < 64 {
		return seriesInLimbs(first, ratio, bits, next)
	}
	sum, term := new(big.Int).Set(first), new(big.Int).Set(first)
	var product, small, rest big.Int
	for n := int64(1); term.BitLen() > 1; n++ {
		numerator, denominator := next(n)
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

// fractionBits is the precision of seriesInLimbs, whose numbers have three limbs after the point and one
// before. That is enough for the first estimate of any function, which is nearly always the last.
const fractionBits = 192

// seriesInLimbs is the fast path of series, for a precision within 63 bits of fractionBits.
func seriesInLimbs(first, ratio *big.Int, precision int, next step) *big.Int {
	spare := fractionBits - precision
	var term, factor, sum [4]uint64
	limbs.FromBig(term[:], first)
	limbs.MulLimb(term[:], 1<<spare)
	limbs.FromBig(factor[:], ratio)
	limbs.MulLimb(factor[:], 1<<spare)
	for n, sign := int64(1), int64(first.Sign()); term[3]|term[2]|term[1]|term[0]>>spare != 0; n++ {
		limbs.Add(sum[:], term[:], sign < 0)
		var product [8]uint64
		limbs.Mul(product[:], factor[:], limbs.Trim(term[:]))
		term = [4]uint64(product[fractionBits/64:])
		numerator, denominator := next(n)
		if numerator != 1 {
			limbs.MulLimb(term[:], uint64(numerator))
		}
		limbs.DivLimb(term[:], uint64(max(denominator, -denominator)))
		sign ^= denominator ^ int64(ratio.Sign())
	}
	z := limbs.SetBig(newInt(), sum[:])
	return z.Rsh(z, uint(spare))
}
