// Package decmath has roots, powers and logarithms of decimals.
//
//	fmt.Println(decmath.Sqrt(dec128.FromInt64(2)))           // 1.4142135623730950488016887242 <nil>
//	fmt.Println(decmath.PowInt(dec128.MustParse("1.05"), 3)) // 1.157625 <nil>
//
// Every result is the true value rounded once, half to even, to all the 28 or 29
// digits that fit, without trailing zeros. So it is exact wherever it can be:
// Sqrt(2.25) is 1.5 and Log10(1000) is 3. A result too small for 28 places is
// zero. No argument, however large, takes long.
package decmath

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
)

// Exp returns e^x, or [dec128.ErrOverflow] for x above about 66.54.
func Exp(x dec128.Decimal) (dec128.Decimal, error) { return bigmath.TrimZeros(bigmath.Full.Exp(x)) }

// Ln returns the natural logarithm of x, or [dec128.ErrInvalid] unless x is
// positive.
func Ln(x dec128.Decimal) (dec128.Decimal, error) { return bigmath.TrimZeros(bigmath.Full.Ln(x)) }

// Log10 returns the common logarithm of x, or [dec128.ErrInvalid] unless x is
// positive.
func Log10(x dec128.Decimal) (dec128.Decimal, error) { return bigmath.TrimZeros(bigmath.Full.Log10(x)) }

// Pow returns x^y, and 1 for 0^0. It returns [dec128.ErrInvalid] for a negative
// x unless y is an integer, [dec128.ErrDivideByZero] for zero to a negative
// power, and [dec128.ErrOverflow].
func Pow(x, y dec128.Decimal) (dec128.Decimal, error) {
	if n, err := y.MinorUnits(0); err == nil && int64(int(n)) == n {
		return bigmath.TrimZeros(PowInt(x, int(n)))
	}
	if x.Sign() < 0 && !y.IsInteger() {
		return dec128.Decimal{}, fmt.Errorf("%w: negative %v to the fractional power %v", dec128.ErrInvalid, x, y)
	}
	return bigmath.TrimZeros(bigmath.Full.Pow(x, y))
}
