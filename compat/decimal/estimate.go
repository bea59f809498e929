package decimal

import (
	"math/big"
	"math/bits"
	"sync/atomic"

	"github.com/decimal/decimal/dec128"
)

// Logarithms, exponentials and angles are estimated in binary fixed point: with a given number of bits, an integer
// x stands for x / 2^bits, and 1 is a unit.

// An estimator returns its number as (x / 2^bits) × 10^exp. It is off by fewer than 16 × bits units.
type estimator func(bits uint) (x *big.Int, exp int64)

// refine rounds a number by Ziv's method. It estimates it to some more places than are needed. If both ends of the
// error interval round alike, so does the number, and if not it tries twice the places. That ends unless the
// number is exactly a tie, which the caller has ruled out.
func refine(places int64, estimate estimator, round func(Decimal) Decimal) Decimal {
	const guardPlaces = 6
	for n := max(places, 0) + guardPlaces; ; n *= 2 {
		// The last place is worth over 256 × n units, which is more than the error. Cutting x costs one more.
		precision := uint(n*10/3+1) + uint(bits.Len64(uint64(n))) + 8
		x, exp := estimate(precision)
		x = multiply(x, pow10(n), precision)
		low := round(NewFromBigInt(x.Sub(x, bigOne), int32(exp-n)))
		if high := round(NewFromBigInt(x.Add(x, big.NewInt(3)), int32(exp-n))); high.Equal(low) {
			return high
		}
	}
}

// refineTo is refine for a number of places, with ties away from zero.
func refineTo(places int32, estimate func(bits uint) *big.Int) Decimal {
	unscaled := func(bits uint) (*big.Int, int64) { return estimate(bits), 0 }
	return refine(int64(places), unscaled, func(d Decimal) Decimal { return d.Round(places) })
}

// fromRounded rounds a result of package decmath to that many places, with ties away from zero. That result was
// rounded to 28 digits or more, which can only have moved it onto a tie, and never across one. So this reports
// false for a tie, and for places that leave no digit to see one by.
func fromRounded(x dec128.Decimal, err error, places int32) (Decimal, bool) {
	if err != nil || int(places) >= dec128.MaxScale-max(x.Digits()-x.Scale(), 0) {
		return Zero, false
	}
	away, err := x.Rescale(int(places), dec128.ToNearestAway)
	towardZero, _ := x.Rescale(int(places), dec128.ToNearestZero)
	return FromDec128(away), err == nil && away == towardZero
}

// newInt returns 0, with room for the product of two short estimates.
func newInt() *big.Int { return &newWide(9).coefficient }

func fixedOne(bits uint) *big.Int { return newInt().Lsh(bigOne, bits) }

// fixed returns d × 10^shift in fixed point, cut toward zero.
func (d Decimal) fixed(shift int64, bits uint) *big.Int {
	s := newScratch()
	defer s.free()
	return newInt().Set(s.shifted(s.y.Lsh(d.coefficient(&s.x), bits), d.exponent()+shift, dec128.ToZero))
}

func multiply(x, y *big.Int, bits uint) *big.Int {
	z := newInt().Mul(x, y)
	return z.Rsh(z, bits)
}

func divide(x, y *big.Int, bits uint) *big.Int {
	s := newScratch()
	defer s.free()
	return newInt().Set(s.quotient(s.x.Lsh(x, bits), y, dec128.ToZero))
}

// series returns the sum of first, and of terms that are each the one before times ratio, and times the fraction
// that step gives for n = 1, 2, ... A nil ratio is 1. Where the terms fall by half or faster, each adds an error of
// at most 4 units.
func series(first, ratio *big.Int, bits uint, step func(n int64) (numerator, denominator int64)) *big.Int {
	s := newScratch()
	defer s.free()
	sum, term := newInt().Set(first), s.z.Set(first)
	for n := int64(1); term.BitLen() > 1; n++ {
		numerator, denominator := step(n)
		product := term
		if ratio != nil {
			product = s.x.Rsh(s.x.Mul(product, ratio), bits)
		}
		if numerator != 1 {
			product = s.aligned.Mul(product, s.y.SetInt64(numerator))
		}
		term.QuoRem(product, s.y.SetInt64(denominator), &s.rest)
		sum.Add(sum, term)
	}
	return sum
}

// arcSeries returns x ± x^3/3 + x^5/5 ± ...: the inverse hyperbolic tangent for the sign 1, and the inverse tangent
// for -1.
func arcSeries(x *big.Int, sign int64, bits uint) *big.Int {
	return series(x, multiply(x, x, bits), bits, func(n int64) (int64, int64) { return 2*n - 1, sign * (2*n + 1) })
}

// A constant keeps the finest estimate that has been asked of it.
type constant struct{ kept atomic.Pointer[fixedPoint] }

type fixedPoint struct {
	x    *big.Int
	bits uint
}

// at returns the constant to within 2 units. The function is off by fewer than 16 × bits units.
func (c *constant) at(bits uint, estimate func(bits uint) *big.Int) *big.Int {
	const guardBits = 64
	kept := c.kept.Load()
	if kept == nil || kept.bits < bits+guardBits {
		finer := bits + 4*guardBits
		kept = &fixedPoint{estimate(finer), finer}
		c.kept.Store(kept)
	}
	return newInt().Rsh(kept.x, kept.bits-bits)
}
