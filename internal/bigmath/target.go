// Package bigmath computes in math/big and rounds once to a Decimal. It is the
// engine under decmath, stats and compat/decimal.
package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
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
