package decmath

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
)

var errNegativeRoot = fmt.Errorf("%w: square root of a negative number", dec128.ErrInvalid)

// Sqrt returns the square root of x, or [dec128.ErrInvalid] if x is negative.
func Sqrt(x dec128.Decimal) (dec128.Decimal, error) {
	if x.Sign() < 0 {
		return dec128.Decimal{}, errNegativeRoot
	}
	return bigmath.TrimZeros(bigmath.Full.Sqrt(x))
}
