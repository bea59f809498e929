// Package bigmath works out results that need more than the 192 bits of dec128's operators, and rounds
// them once to a Decimal. It serves decmath, stats, money and compat/decimal.
//
// A sum, a quotient or a root is worked out exactly, as a [Number]. A power, a logarithm or a product of many
// factors has too many digits for that, and is estimated with a bound on its error: in 128 bits where
// estimate.go can, and else in math/big, as refine.go explains.
package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// A Target says how to round a result: to at most Places, which are at least -30, by a Rule. Where so
// many places do not fit, the result is rounded half to even to those that do.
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

// Round returns x, rounded.
func (t Target) Round(x Number) (dec128.Decimal, error) {
	if x.big == nil && x.Scale() >= t.Places {
		return t.finish(x.fixed.Negative(), x.fixed.Magnitude(), div96.None, x.Scale())
	}
	return t.Ratio(x.UnitsAt(x.Scale()), fit.Pow10(x.Scale()))
}

// Quotient returns x / y, where y is not zero.
func (t Target) Quotient(x, y Number) (dec128.Decimal, error) {
	if q, tail, scale, ok := exact.Quotient(x.fixed, y.fixed); ok {
		return t.finish(x.fixed.Negative() != y.fixed.Negative(), q, tail, scale)
	}
	scale := max(x.Scale(), y.Scale())
	return t.Ratio(x.UnitsAt(scale), y.UnitsAt(scale))
}

// Root returns ±√(x / y), of a ratio that is not negative.
func (t Target) Root(negative bool, x, y Number) (dec128.Decimal, error) {
	if x.Sign() == 0 {
		return t.finish(false, mul96.U192{}, div96.None, dec128.MaxScale)
	}
	if root, tail, scale, ok := exact.Root(x.fixed, y.fixed); ok {
		return t.finish(negative, mul96.Widen(root), tail, scale)
	}
	scale := max(x.Scale(), y.Scale())
	var square, rest, root big.Int
	square.QuoRem(x.UnitsAt(scale+2*fit.GuardScale), y.UnitsAt(scale), &rest)
	root.Sqrt(&square)
	inexact := rest.Sign() != 0 || rest.Mul(&root, &root).Cmp(&square) != 0
	r, ok := fit.Guarded(&root, inexact, t.Places, t.Rule)
	return Decimal(negative, r, ok)
}

func (t Target) finish(negative bool, x mul96.U192, tail div96.Tail, scale int) (dec128.Decimal, error) {
	r, ok := fit.ToPlaces(x, tail, scale, t.Places, t.Rule)
	return Decimal(negative, r, ok)
}

// QuotientAt returns x / y at exactly that scale, for a y above zero. It has the errors of Decimal.DivRound.
func QuotientAt(x, y Number, scale int, mode dec128.RoundingMode) (dec128.Decimal, error) {
	if _, err := dec128.Zero.Rescale(scale, mode); err != nil {
		return dec128.Zero, err
	}
	// A Target would give up places that do not fit. Counting in whole units of the last place prevents that.
	x = x.Mul(FromExact(exact.New(false, mul96.Pow10(scale), 0)))
	units, err := Target{0, fit.ModeRules[mode][branchless.OneIf(x.Sign() < 0)]}.Quotient(x, y)
	if err != nil {
		return dec128.Zero, err
	}
	if mode == dec128.Exact && Of(units).Mul(y).Sub(x).Sign() != 0 {
		return dec128.Zero, dec128.ErrInexact
	}
	return units.Shift(-scale)
}
