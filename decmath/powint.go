package decmath

import (
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// PowInt returns x^n, and 1 for 0^0. For n >= 0 it has the scale that repeated
// multiplication would give it: 1.10^2 is 1.2100. It returns
// [dec128.ErrDivideByZero] for zero to a negative power, and [dec128.ErrOverflow].
func PowInt(x dec128.Decimal, n int) (dec128.Decimal, error) {
	if c := x.Coefficient(); uint(n) <= 64 && c.Len()*n <= 64 && x.Scale()*n <= dec128.MaxScale && !c.IsZero() {
		power := uint64(1)
		for range n {
			power *= c.Lo
		}
		return dec128.FromParts(x.Sign() < 0 && n&1 != 0, uint128.From64(power), x.Scale()*n)
	}
	if n < 0 {
		return bigmath.TrimZeros(powInt(x, n, dec128.MaxScale))
	}
	return bigmath.DropScaleOfZero(powInt(x, n, min(x.Scale()*min(n, dec128.MaxScale), dec128.MaxScale)))
}

// maxEstimated bounds the powers whose estimate is nearly always close enough.
const maxEstimated = 1 << 20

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
	if -maxEstimated < n && n < maxEstimated && !c.IsZero() {
		if r, ok := estimatePower(c, x.Scale(), n, places); ok {
			return bigmath.Decimal(negative, r, true)
		}
	}
	return bigmath.Fit(places).Pow(x, big.NewRat(int64(n), 1))
}

// estimatePower computes (c / 10^scale)^n in 128-bit floating point. It reports
// false where the error of that leaves the rounding in doubt.
//
// In parts in 2^128, the base is short by less than 4, and a multiplication by less
// than 12. The shortfalls of factors add up. However the squarings group them, the
// power is made of n bases and n-1 multiplications, and scaling it takes one more:
// 16n parts in all. A part is less than a unit of the mantissa, and twice the count
// covers the products of shortfalls, so the truth is under 32n units above.
func estimatePower(c uint128.Uint128, scale, n, places int) (fit.Result, bool) {
	above, below := c, mul96.Pow10(scale).Low128()
	if n < 0 {
		above, below, n = below, above, -n
	}
	base := ratio(above, below)
	power := base
	for bit := bits.Len(uint(n)) - 2; bit >= 0; bit-- {
		power = power.mul(power)
		if n>>bit&1 != 0 {
			power = power.mul(base)
		}
	}
	low := power.mul(newFloat128(mul96.Pow10(places+1).Low128(), 0))
	if low.exponent >= 64 { // past 192 bits
		return fit.Result{}, false
	}
	high := mul96.Widen(low.mantissa).Add(mul96.U192{Lo: 32 * uint64(n)})
	round := func(mantissa mul96.U192, tail div96.Tail) (fit.Result, bool) {
		if low.exponent < 0 {
			mantissa = mul96.Widen(mantissa.Low128().Rsh(uint(-low.exponent)))
		}
		return fit.Round(mantissa.Lsh(uint(max(low.exponent, 0))), tail, places+1, 1, fit.HalfEven)
	}
	r, _ := round(mul96.Widen(low.mantissa), div96.None)
	upper, ok := round(high, div96.BelowHalf)
	return r, ok && high.Hi == 0 && r.Coefficient == upper.Coefficient && r.Scale == upper.Scale
}
