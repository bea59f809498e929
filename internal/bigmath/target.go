// Package bigmath computes in math/big and rounds once to a Decimal. It is the
// engine under decmath, stats and compat/decimal.
package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// A Target says how to round a result: to at most Places, which are at least
// -30, by a Rule that rounds to nearest. A result that has no room for so many
// places is rounded half to even to those that fit.
type Target struct {
	Places int
	Rule   fit.Rule
}

// Fit returns the Target of the operators, for an exact result of that scale.
func Fit(scale int) Target { return Target{min(scale, dec128.MaxScale), fit.HalfEven} }

// Full is the Target with all the digits that fit.
var Full = Fit(dec128.MaxScale)

// Shortest strips the trailing zeros of a result.
func Shortest(d dec128.Decimal, err error) (dec128.Decimal, error) { return d.Normalize(), err }

// PlainZero gives a zero result scale 0, as the operators do.
func PlainZero(d dec128.Decimal, err error) (dec128.Decimal, error) {
	if d.IsZero() {
		return dec128.Decimal{}, err
	}
	return d, err
}

// Units sets z to the signed coefficient of d and returns z.
func Units(z *big.Int, d dec128.Decimal) *big.Int {
	fit.SetBig(z, mul96.Widen(d.Coefficient()))
	if d.Sign() < 0 {
		z.Neg(z)
	}
	return z
}

// Ratio returns numerator / denominator, which is not zero.
func (t Target) Ratio(numerator, denominator *big.Int) (dec128.Decimal, error) {
	r, ok := fit.Ratio(numerator, denominator, t.Places, t.Rule)
	return Decimal(numerator.Sign() != denominator.Sign(), r, ok)
}

// Sqrt returns ±√(numerator / denominator), of a ratio that is not negative.
func (t Target) Sqrt(negative bool, numerator, denominator *big.Int) (dec128.Decimal, error) {
	var square, rest, root big.Int
	square.QuoRem(square.Mul(numerator, fit.Pow10(2*fit.GuardScale)), denominator, &rest)
	root.Sqrt(&square)
	inexact := rest.Sign() != 0 || rest.Mul(&root, &root).Cmp(&square) != 0
	r, ok := fit.Guarded(&root, inexact, t.Places, t.Rule)
	return Decimal(negative, r, ok)
}

// Decimal turns the outcome of rounding into a Decimal or an error.
func Decimal(negative bool, r fit.Result, ok bool) (dec128.Decimal, error) {
	if !ok {
		return dec128.Decimal{}, dec128.ErrOverflow
	}
	return dec128.FromParts(negative, r.Coefficient, r.Scale)
}

// An estimate is units × 2^-shift, and less than 2^slackBits units from the
// truth. The series in this package lose under 2^20.
type estimate struct {
	units *big.Int
	shift int
}

const slackBits = 32

// settle rounds a number that can only be estimated, by Ziv's method: if both
// ends of the error interval round alike, so does the number; if not, it asks
// for twice the bits. That ends unless the number is an exact tie.
func (t Target) settle(f func(bits int) estimate) (dec128.Decimal, error) {
	for bits := 160; ; bits *= 2 {
		e := f(bits)
		var size, low, high big.Int
		slack := big.NewInt(1 << slackBits)
		if size.Abs(e.units); size.Cmp(slack) > 0 {
			low.Sub(&size, slack)
		}
		high.Add(&size, slack)
		round := func(x *big.Int) (dec128.Decimal, error) {
			r, ok := fit.Guarded(x.Rsh(x.Mul(x, fit.Pow10(fit.GuardScale)), uint(e.shift)), true, t.Places, t.Rule)
			return Decimal(e.units.Sign() < 0, r, ok)
		}
		d, err := round(&low)
		if above, errAbove := round(&high); d == above && err == errAbove {
			return d, err
		}
	}
}
