package decmath

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"lukechampine.com/uint128"
)

// PowInt returns x^n, and 1 for 0^0. For n >= 0 it has the scale that repeated
// multiplication would give it: 1.10^2 is 1.2100. It returns
// [dec128.ErrDivideByZero] for zero to a negative power, and [dec128.ErrOverflow].
func PowInt(x dec128.Decimal, n int) (dec128.Decimal, error) {
	if power, ok := oneLimbPower(x, n); ok {
		return power, nil
	}
	if power, ok := oneLimbPower(x, -n); ok {
		return bigmath.TrimZeros(dec128.One.Div(power))
	}
	if n < 0 {
		return bigmath.TrimZeros(bigmath.PowInt(x, n, dec128.MaxScale))
	}
	return bigmath.DropScaleOfZero(bigmath.PowInt(x, n, min(x.Scale()*min(n, dec128.MaxScale), dec128.MaxScale)))
}

// oneLimbPower is the fast path of PowInt. It returns x^n if n is not negative, and the power is below 2^64
// but not zero.
func oneLimbPower(x dec128.Decimal, n int) (dec128.Decimal, bool) {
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
