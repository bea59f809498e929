// Package decimal offers the API of github.com/shopspring/decimal v1.6.0 on a
// 16-byte [dec128.Decimal], so that a program can switch by changing its import.
//
//	price := decimal.RequireFromString("19.99")
//	net := price.Mul(decimal.NewFromInt(3))
//	fmt.Println(net.Mul(decimal.NewFromFloat(1.0825)).StringFixed(2)) // 64.92
//
// It gives shopspring's answers wherever they fit in 96 bits and 28 places.
// Surplus digits of a computed result round half to even, and [OnLoss] hears of
// it. A result that is too large is an error that matches [dec128.ErrOverflow]: a
// function with an error result returns it, and any other panics with it. Decoders
// refuse digits that do not fit, except those of a float, which are rounded beyond
// 28 places. They leave their target alone when they fail. docs/migrating.md has
// the steps of a switch, and docs/differences.md every difference. decimalmigrate -audit
// finds those that a program's tests meet.
package decimal

import (
	"fmt"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"lukechampine.com/uint128"
)

// A Decimal is a coefficient times 10^exponent, with an exponent from -28 to 0.
// The zero value is 0. Convert with dec128.Decimal(d) and decimal.Decimal(x),
// which cost nothing.
type Decimal dec128.Decimal

// Zero is the number 0. Compare with it through [Decimal.Equal], not ==.
var Zero = Decimal{}

// These settings apply to the whole program. Set them before it uses decimals.
var (
	// DivisionPrecision is the places in results of Div, Avg, Sqrt and Root.
	DivisionPrecision = 16
	// PowPrecisionNegativeExponent is the places in a power whose exponent is
	// negative or fractional.
	PowPrecisionNegativeExponent = 16
	// ExpMaxIterations makes ExpHullAbrham fail where the series of Hull and
	// Abrham would need more terms than this.
	ExpMaxIterations = 1000
	// MaxDecodeExponent makes decoders refuse input whose exponent is further
	// from 0 than this.
	MaxDecodeExponent = 10000
	// MarshalJSONWithoutQuotes makes JSON a bare number instead of a string.
	MarshalJSONWithoutQuotes = false
	// TrimTrailingZeros makes String, and the encodings built on it, write 1.50
	// as 1.5.
	TrimTrailingZeros = true
	// UseScientificNotation concerns positive exponents. No Decimal has one, so
	// it changes nothing.
	UseScientificNotation = false
)

func (d Decimal) dec() dec128.Decimal {
	if auditing {
		audit.Used()
	}
	return dec128.Decimal(d)
}

func (d Decimal) scale() int { return d.dec().Scale() }

// must returns the result of a computation, or panics with its error.
func must[T any](result T, err error) T {
	if auditing {
		auditOverflow(err)
	}
	return mustRead(result, err)
}

// mustRead is must for a conversion, which the audit has heard of.
func mustRead[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

func zeroAt(scale int) Decimal {
	zero, _ := dec128.FromParts(false, uint128.Zero, min(max(scale, 0), dec128.MaxScale))
	return Decimal(zero)
}

// padded returns x with zeros up to that scale, or as many as fit.
func padded(x dec128.Decimal, scale int) Decimal {
	if x.Scale() >= scale {
		return Decimal(x)
	}
	if all, err := x.Rescale(min(scale, dec128.MaxScale), dec128.Exact); err == nil {
		return Decimal(all)
	}
	sum, _ := x.Add(zeroAt(scale).dec())
	return Decimal(sum)
}

// clamp bounds places to those that can make a difference.
func clamp[T int | int32 | int64](places T) int { return int(min(max(places, -30), dec128.MaxScale+1)) }

// rounded has compute round to that many places with ties away, and pads.
func rounded(places int, compute func(bigmath.Target) (dec128.Decimal, error)) (Decimal, error) {
	x, err := compute(bigmath.Target{Places: clamp(places), Rule: fit.HalfUp})
	if err != nil {
		if auditing {
			auditOverflow(err)
		}
		return Zero, err
	}
	result := padded(x, places)
	if auditing {
		result.standsAtPlaces(places)
	}
	return result, nil
}

func ratio(numerator, denominator *big.Int, places int, op string) Decimal {
	if places < 0 { // the quotient may be out of range and still round to zero
		zeros := min(-max(places, -1<<30), numerator.BitLen()+1)
		result := ratio(numerator, new(big.Int).Mul(denominator, fit.Pow10(zeros)), 0, op).Shift(int32(zeros))
		if auditing {
			result.standsAtPlaces(places)
		}
		return result
	}
	compute := func(t bigmath.Target) (dec128.Decimal, error) { return t.Ratio(numerator, denominator) }
	truth := func() bigmath.Real { return bigmath.Fraction(new(big.Rat).SetFrac(numerator, denominator)) }
	return must(function{compute, truth}.atPlaces(places, op))
}

// scaled returns units × 10^exponent, and whether that is exact.
func scaled(units *big.Int, exponent int64) (d Decimal, exact bool, err error) {
	r, ok := fit.Scaled(units, exponent)
	x, err := bigmath.Decimal(units.Sign() < 0, r, ok)
	return Decimal(x), r.Tail == div96.None, err
}

func mustScale(units *big.Int, exponent int64, op string) Decimal {
	d, exact, err := scaled(units, exponent)
	if auditing && err == nil {
		d.standsAt(audit.Exactly(exponent))
	}
	return must(d, err).reportIf(!exact, op, func() string { return fmt.Sprintf("%ve%d", units, exponent) })
}
