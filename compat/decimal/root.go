package decimal

import (
	"fmt"
	"math"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
)

// Sqrt is [Decimal.SqrtRound] to [DivisionPrecision] places.
func (d Decimal) Sqrt() (Decimal, error) { return d.RootRound(2, int32(DivisionPrecision)) }

// SqrtRound returns the square root of d at that many places, with ties away from zero. It fails for a negative d.
func (d Decimal) SqrtRound(places int32) (Decimal, error) { return d.RootRound(2, places) }

// Root is [Decimal.RootRound] to [DivisionPrecision] places.
func (d Decimal) Root(n int64) (Decimal, error) { return d.RootRound(n, int32(DivisionPrecision)) }

// RootRound returns the n-th root of d at that many places, with ties away from zero. It fails for n below 1, and for
// an even root of a negative d.
func (d Decimal) RootRound(n int64, places int32) (Decimal, error) {
	switch {
	case n < 1:
		return Zero, fmt.Errorf("%w: a root of degree %d", dec128.ErrInvalid, n)
	case d.IsNegative() && n%2 == 0:
		return Zero, fmt.Errorf("%w: an even root of a negative number", dec128.ErrInvalid)
	case d.IsNegative():
		return d.Neg().root(n, places).Neg(), nil
	case d.IsZero():
		return New(0, -places), nil
	}
	return d.root(n, places), nil
}

// root returns the n-th root of a positive d.
func (d Decimal) root(n int64, places int32) Decimal {
	if n == 2 && d.isSmall() {
		x, err := decmath.Sqrt(d.small)
		if root, ok := fromRounded(x, err, places); ok {
			return root
		}
	}
	if d.bits()/float64(n)*(math.Ln2/math.Ln10) < -1-float64(places) { // the root is below a tenth of the last place
		return New(0, -places)
	}
	if n > 32 { // the radicand below grows with n
		size := d.log10Times(1 / float64(n))
		return d.roundedPower(big.NewRat(1, n), size, max(int64(size)+int64(places), 1), func(x Decimal) Decimal { return x.Round(places) })
	}
	// The root is cut after one more place, whose digit says how to round.
	s := newScratch()
	cut := floorRoot(s.shifted(d.coefficient(&s.x), d.exponent()+n*(int64(places)+1), dec128.ToZero), n)
	return s.finish(s.shifted(cut, -1, dec128.ToNearestAway), -places)
}

// floorRoot returns the n-th root of x >= 0, cut to an integer. From any start above the root, Newton's steps fall
// until they reach that.
func floorRoot(x *big.Int, n int64) *big.Int {
	if n == 1 || x.Sign() == 0 {
		return newInt().Set(x)
	}
	s := newScratch()
	defer s.free()

	// A float's guess has some 40 good bits, and is raised to be above the root.
	dropped := max(int64(x.BitLen())-62, 0)
	whole, fraction := dropped/n, (float64(dropped%n)+math.Log2(float64(s.x.Rsh(x, uint(dropped)).Int64())))/float64(n)
	root := newInt().Lsh(big.NewInt(int64(math.Exp2(fraction+30)*(1+0x1p-40))+1), uint(whole))
	root.Add(root.Rsh(root, 30), bigOne)

	for degree, lower := big.NewInt(n), big.NewInt(n-1); ; {
		power := root
		if n > 2 {
			power = s.x.Exp(root, lower, nil)
		}
		next, _ := s.z.QuoRem(x, power, &s.rest)
		next.QuoRem(next.Add(next, s.y.Mul(root, lower)), degree, &s.rest)
		if next.Cmp(root) >= 0 {
			return root
		}
		root.Set(next)
	}
}
