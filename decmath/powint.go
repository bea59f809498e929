package decmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/float128"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// PowInt returns x^n, and 1 for 0^0. For n >= 0 it has the scale that repeated
// multiplication would give it: 1.10^2 is 1.2100. It returns
// [dec128.ErrDivideByZero] for zero to a negative power, and [dec128.ErrOverflow].
func PowInt(x dec128.Decimal, n int) (dec128.Decimal, error) {
	if power, ok := shortPower(x, n); ok {
		return power, nil
	}
	if power, ok := shortPower(x, -n); ok {
		return bigmath.TrimZeros(dec128.One.Div(power))
	}
	if n < 0 {
		return bigmath.TrimZeros(powInt(x, n, dec128.MaxScale))
	}
	return bigmath.DropScaleOfZero(powInt(x, n, min(x.Scale()*min(n, dec128.MaxScale), dec128.MaxScale)))
}

// shortPower returns x^n, if n is not negative and the power is one limb, but not zero.
func shortPower(x dec128.Decimal, n int) (dec128.Decimal, bool) {
	c := x.Coefficient()
	if uint(n) > 64 || c.Len()*n > 64 || c.IsZero() {
		return dec128.Decimal{}, false
	}
	units := uint64(1)
	for range n {
		units *= c.Lo
	}
	power, err := dec128.FromParts(x.Sign() < 0 && n&1 != 0, uint128.From64(units), x.Scale()*n)
	return power, err == nil
}

// powInt returns x^n with at most that many places.
func powInt(x dec128.Decimal, n, places int) (dec128.Decimal, error) {
	c, negative := x.Coefficient(), x.Sign() < 0 && n&1 != 0
	if uint(n) <= 192 && c.Len()*n <= 192 {
		exact := mul96.U192{Lo: 1}
		for range n {
			exact = exact.Mul128(c)
		}
		r, ok := fit.Round(exact, div96.None, x.Scale()*n, 0, fit.HalfEven)
		return bigmath.Decimal(negative, r, ok)
	}
	if -float128.MaxFactors < n && n < float128.MaxFactors && !c.IsZero() {
		if r, ok := estimatePower(c, x.Scale(), n, places); ok {
			return bigmath.Decimal(negative, r, true)
		}
	}
	return bigmath.Fit(places).Pow(x, big.NewRat(int64(n), 1))
}

// estimatePower computes (c / 10^scale)^n in 128-bit floating point. It reports
// false where the error of that leaves the rounding in doubt.
func estimatePower(c uint128.Uint128, scale, n, places int) (fit.Result, bool) {
	above, below := c, mul96.Pow10(scale).Low128()
	if n < 0 {
		above, below, n = below, above, -n
	}
	return float128.Ratio(above, below).Pow(n).Mul(float128.New(mul96.Pow10(places+1).Low128(), 0)).Round(n+1, places)
}
