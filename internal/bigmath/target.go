// Package bigmath works out results that need more than the 192 bits of dec128's operators, and rounds
// them once to a Decimal. It serves decmath, stats, money and finance.
//
// Sums and products of a few factors are exact, as a [Wide]. Every other result is first estimated in
// 128 bits, by package estimate. Only where that leaves the last digit in doubt does it take math/big: exactly
// for a quotient or a root, and else with more and more bits, as refine.go explains.
package bigmath

import (
	"errors"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
)

// A Target says how to round a result: to at most Places, which are not negative, by a Rule. Where so
// many places do not fit, the result is rounded half to even to those that do.
type Target struct {
	Places int
	Rule   fit.Rule
}

// Fit returns the Target of the operators, for an exact result of that scale.
func Fit(scale int) Target { return Target{min(scale, dec128.MaxScale), fit.HalfEven} }

// Full is the Target with all the digits that fit.
var Full = Target{dec128.MaxScale, fit.HalfEven}

// errInDoubt is what roundEstimate returns to ask for math/big. No caller of this package sees it.
var errInDoubt = errors.New("the estimate leaves the last digit in doubt")

// roundEstimate returns the number with that size and sign, rounded, or else errInDoubt.
func (t Target) roundEstimate(size estimate.Interval, sign int) (dec128.Decimal, error) {
	if sign == 0 {
		return t.zero()
	}
	coefficient, scale, ok := size.Round(min(t.Places, dec128.MaxScale), t.Rule)
	switch {
	case !ok && size.TooLarge():
		return dec128.Zero, dec128.ErrOverflow
	case !ok, scale < t.Places && t.Rule >= fit.Up: // with no tie, the other rules all round as half to even does
		return dec128.Zero, errInDoubt
	}
	return dec128.FromParts(sign < 0, coefficient, scale)
}

// Estimated returns x rounded. It reports false if x is too large, or leaves the last digit in doubt.
func (t Target) Estimated(x estimate.Signed) (dec128.Decimal, bool) {
	size, sign, ok := x.Parts()
	if !ok {
		return dec128.Zero, false
	}
	d, err := t.roundEstimate(size, sign)
	return d, err == nil
}

func (t Target) zero() (dec128.Decimal, error) {
	return dec128.New(0, min(t.Places, dec128.MaxScale))
}

func (t Target) finish(negative bool, x mul96.U192, tail div96.Tail, scale int) (dec128.Decimal, error) {
	r, ok := fit.ToPlaces(x, tail, scale, t.Places, t.Rule)
	return Decimal(negative, r, ok)
}

// Ratio returns numerator / denominator, which is not zero.
func (t Target) Ratio(numerator, denominator *big.Int) (dec128.Decimal, error) {
	r, ok := fit.Ratio(numerator, denominator, t.Places, t.Rule)
	return Decimal(numerator.Sign() != denominator.Sign(), r, ok)
}

// Round returns x rounded, for a scale of at least the places.
func (t Target) Round(x *Wide) (dec128.Decimal, error) {
	magnitude := x.magnitude
	size, dropped := limbs.Shorten(magnitude[:max(x.length, 3)])
	if dropped > x.scale {
		return dec128.Zero, dec128.ErrOverflow
	}
	return t.finish(x.negative, size, div96.None, x.scale-dropped)
}

// Quotient returns x / y, where y is not zero.
//
// Short operands often have a quotient that is a tie, which an estimate would leave in doubt. So it
// divides those exactly.
func (t Target) Quotient(x, y *Wide) (dec128.Decimal, error) {
	if q, tail, scale, ok := exact.Quotient(x.narrow(), y.narrow()); ok {
		return t.finish(x.negative != y.negative, q, tail, scale)
	}
	if x.Sign() == 0 {
		return t.zero()
	}
	if d, err := t.roundEstimate(x.Size().Div(y.Size()), x.Sign()*y.Sign()); err != errInDoubt {
		return d, err
	}
	scale := max(x.scale, y.scale)
	return t.Ratio(x.UnitsAt(scale), y.UnitsAt(scale))
}

// QuotientAt returns x / y at exactly that scale, for a y above zero. It has the errors of Decimal.DivRound.
func QuotientAt(x, y *Wide, scale int, mode dec128.RoundingMode) (dec128.Decimal, error) {
	if _, err := dec128.Zero.Rescale(scale, mode); err != nil {
		return dec128.Zero, err
	}
	// A Target would give up places that do not fit. Counting in whole units of the last place prevents that.
	padded := x.Mul(FromExact(exact.New(false, mul96.Pow10(scale), 0)))
	units, err := Target{0, fit.ModeRules[mode][mul96.OneIf(x.Sign() < 0)]}.Quotient(padded, y)
	if err != nil {
		return dec128.Zero, err
	}
	if mode == dec128.Exact && Of(units).Mul(y).Sub(padded).Sign() != 0 {
		return dec128.Zero, dec128.ErrInexact
	}
	return units.Shift(-scale)
}

// RatAt returns x at exactly that scale, as QuotientAt does. The scale and the mode must be valid.
func RatAt(x *big.Rat, scale int, mode dec128.RoundingMode) (dec128.Decimal, error) {
	padded := new(big.Rat).Mul(x, new(big.Rat).SetInt(fit.Pow10(scale)))
	units, err := Target{0, fit.ModeRules[mode][mul96.OneIf(x.Sign() < 0)]}.Ratio(padded.Num(), padded.Denom())
	if err != nil {
		return dec128.Zero, err
	}
	if mode == dec128.Exact && !padded.IsInt() {
		return dec128.Zero, dec128.ErrInexact
	}
	return units.Shift(-scale)
}
