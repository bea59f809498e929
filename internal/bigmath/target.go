// Package bigmath computes in math/big and rounds once to a Decimal. It is the
// engine under decmath, stats, money and compat/decimal.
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

// A Target says how to round a result: to at most Places, which are at least
// -30, by a Rule. A result that has no room for so many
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

// Round returns x.
func (t Target) Round(x Number) (dec128.Decimal, error) {
	if x.long == nil && x.Scale() >= t.Places {
		return t.finish(x.short.Negative(), x.short.Magnitude(), div96.None, x.Scale())
	}
	return t.Ratio(x.unitsAt(x.Scale()), fit.Pow10(x.Scale()))
}

// Quotient returns x / y, where y is not zero.
func (t Target) Quotient(x, y Number) (dec128.Decimal, error) {
	if q, tail, scale, ok := exact.Quotient(x.short, y.short); ok {
		return t.finish(x.short.Negative() != y.short.Negative(), q, tail, scale)
	}
	scale := max(x.Scale(), y.Scale())
	return t.Ratio(x.unitsAt(scale), y.unitsAt(scale))
}

// Root returns ±√(x / y), of a ratio that is not negative.
func (t Target) Root(negative bool, x, y Number) (dec128.Decimal, error) {
	if x.Sign() == 0 {
		return t.finish(false, mul96.U192{}, div96.None, dec128.MaxScale)
	}
	if root, tail, scale, ok := exact.Root(x.short, y.short); ok {
		return t.finish(negative, mul96.Widen(root), tail, scale)
	}
	scale := max(x.Scale(), y.Scale())
	var square, rest, root big.Int
	square.QuoRem(x.unitsAt(scale+2*fit.GuardScale), y.unitsAt(scale), &rest)
	root.Sqrt(&square)
	inexact := rest.Sign() != 0 || rest.Mul(&root, &root).Cmp(&square) != 0
	r, ok := fit.Guarded(&root, inexact, t.Places, t.Rule)
	return Decimal(negative, r, ok)
}

func (t Target) finish(negative bool, x mul96.U192, tail div96.Tail, scale int) (dec128.Decimal, error) {
	r, ok := fit.ToPlaces(x, tail, scale, t.Places, t.Rule)
	return Decimal(negative, r, ok)
}

// QuotientAt is to numbers of any size what Decimal.DivRound is to decimals. y must be above zero.
func QuotientAt(x, y Number, scale int, mode dec128.RoundingMode) (dec128.Decimal, error) {
	if _, err := dec128.Zero.Rescale(scale, mode); err != nil {
		return dec128.Zero, err
	}
	// Whole units have no places that a Target could give up for room.
	x = x.Mul(Short(exact.New(false, mul96.Pow10(scale), 0)))
	units, err := Target{0, fit.ModeRules[mode][branchless.OneIf(x.Sign() < 0)]}.Quotient(x, y)
	if err != nil {
		return dec128.Zero, err
	}
	if mode == dec128.Exact && Of(units).Mul(y).Sub(x).Sign() != 0 {
		return dec128.Zero, dec128.ErrInexact
	}
	return units.Shift(-scale)
}
