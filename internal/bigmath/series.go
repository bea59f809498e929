package bigmath

import (
	"encoding/binary"
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
)

// A step gives the fraction by which the n-th term of a series differs, for n = 1, 2, ...
// Its numerator is positive.
type step func(n int64) (numerator, denominator int64)

// series returns the sum of first, and of terms that are each the one before
// times ratio and times the fraction that next gives. No term reaches 2^32.
func series(first, ratio *big.Int, bits int, next step) *big.Int {
	if spare := fractionBits - bits; 0 <= spare && spare < 64 {
		return shortSeries(first, ratio, bits, next)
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

// limbs is a number in fixed point, low limb first, with one limb before the point.
// That is enough for the first estimate of any function, which nearly always settles it.
type limbs [4]uint64

const fractionBits = 192

// shortSeries is series in limbs.
func shortSeries(first, ratio *big.Int, precision int, next step) *big.Int {
	spare := fractionBits - precision
	term, factor := toLimbs(first, spare), toLimbs(ratio, spare)
	var sum limbs
	for n, sign := int64(1), int64(first.Sign()); term[3]|term[2]|term[1]|term[0]>>spare != 0; n++ {
		sum.add(&term, uint64(sign>>63))
		numerator, denominator := next(n)
		term.multiply(&factor)
		term.scale(uint64(numerator), uint64(max(denominator, -denominator)))
		sign ^= denominator ^ int64(ratio.Sign())
	}
	return sum.toBig(spare)
}

// toLimbs returns |x| × 2^shift, for a shift below 64.
func toLimbs(x *big.Int, shift int) (z limbs) {
	var b [32]byte
	x.FillBytes(b[:])
	var below uint64
	for i := range z {
		limb := binary.BigEndian.Uint64(b[24-8*i:])
		z[i], below = limb<<shift|below>>(64-shift), limb
	}
	return z
}

// toBig returns z / 2^shift, for a z in two's complement.
func (z *limbs) toBig(shift int) *big.Int {
	sign := uint64(int64(z[3]) >> 63)
	var b [32]byte
	for i, limb := range z {
		binary.BigEndian.PutUint64(b[24-8*i:], limb^sign)
	}
	x := roomy().SetBytes(b[:])
	if x.Rsh(x, uint(shift)); sign != 0 {
		x.Neg(x)
	}
	return x
}

// add adds x to z, or for a mask of all ones subtracts it.
func (z *limbs) add(x *limbs, mask uint64) {
	carry := mask & 1
	for i := range z {
		z[i], carry = bits.Add64(z[i], x[i]^mask, carry)
	}
}

// multiply multiplies z by x, and cuts the product off.
func (z *limbs) multiply(x *limbs) {
	var product [8]uint64
	for i, m := range z {
		if m == 0 {
			continue
		}
		var above uint64
		for j, limb := range x {
			hi, lo := bits.Mul64(limb, m)
			lo, carry := bits.Add64(lo, above, 0)
			hi += carry
			product[i+j], carry = bits.Add64(lo, product[i+j], 0)
			above = hi + carry
		}
		product[i+4] = above
	}
	z[0], z[1], z[2], z[3] = product[3], product[4], product[5], product[6]
}

// scale multiplies z by a fraction.
func (z *limbs) scale(numerator, denominator uint64) {
	var carry uint64
	for i := range z {
		hi, lo := bits.Mul64(z[i], numerator)
		z[i], carry = bits.Add64(lo, carry, 0)
		carry += hi
	}
	var r uint64
	for i := len(z) - 1; i >= 0; i-- {
		if r|z[i] != 0 {
			z[i], r = div96.Step(r, z[i], denominator)
		}
	}
}
