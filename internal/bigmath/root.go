package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// sizeOf returns an estimate of |d|, with a mantissa of 0 for a zero.
func sizeOf(d dec128.Decimal) estimate.Interval { return estimate.Decimal(d.Coefficient(), d.Scale()) }

// Sqrt is for a Target that rounds to nearest, and the other roots for one that rounds half to even. The root of a
// Decimal is never a tie of 29 digits, so it does not matter to Sqrt which rule serves where places are given up.

// Sqrt returns the square root of x, which is not negative.
func (t Target) Sqrt(x dec128.Decimal) (dec128.Decimal, error) {
	c := x.Coefficient()
	if coefficient, scale, ok := estimate.NearestRoot(mul96.Widen(c), mul96.ToFloat(c), x.Scale(), 1, min(t.Places, dec128.MaxScale), t.Rule); ok {
		return dec128.FromParts(false, coefficient, scale)
	}
	if d, err := t.roundEstimate(sizeOf(x).Sqrt(), x.Sign()); err != errInDoubt {
		return d, err
	}
	return t.bigRoot(false, NewUnits(x), fit.Pow10(x.Scale()))
}

// RootOfQuotient returns √(x / y), where x is not negative and y is positive.
func (t Target) RootOfQuotient(x, y *Wide) (dec128.Decimal, error) {
	if x.Sign() == 0 {
		return t.zero()
	}
	if y.length == 1 && y.scale == 0 {
		if coefficient, scale, ok := estimate.NearestRoot(x.low(), estimate.Leading(x.limbs()).Float(), x.scale, y.magnitude[0], min(t.Places, dec128.MaxScale), t.Rule); ok {
			return dec128.FromParts(false, coefficient, scale)
		}
	}
	size := x.Size()
	if d, err := t.roundEstimate(size.Mul(size.Mul(y.Size()).InverseSqrt()), 1); err != errInDoubt { // x / √(xy)
		return d, err
	}
	scale := max(x.scale, y.scale)
	return t.bigRoot(false, x.UnitsAt(scale), y.UnitsAt(scale))
}

// OverRoot returns x / √(y × z), where y and z are positive.
func (t Target) OverRoot(x, y, z *Wide) (dec128.Decimal, error) {
	if x.Sign() == 0 {
		return t.zero()
	}
	if d, err := t.roundEstimate(x.Size().Mul(y.Size().Mul(z.Size()).InverseSqrt()), x.Sign()); err != errInDoubt {
		return d, err
	}
	scale := max(x.scale, y.scale, z.scale)
	above, below := x.UnitsAt(scale), y.UnitsAt(scale)
	return t.bigRoot(x.negative, above.Mul(above, above), below.Mul(below, z.UnitsAt(scale)))
}

// bigRoot returns ±√(numerator / denominator), from the exact root of their quotient to 58 places.
func (t Target) bigRoot(negative bool, numerator, denominator *big.Int) (dec128.Decimal, error) {
	var square, rest, root big.Int
	square.QuoRem(square.Mul(numerator, fit.Pow10(2*fit.GuardScale)), denominator, &rest)
	root.Sqrt(&square)
	inexact := rest.Sign() != 0 || rest.Mul(&root, &root).Cmp(&square) != 0
	r, ok := fit.Guarded(&root, inexact, t.Places, t.Rule)
	return Decimal(negative, r, ok)
}
