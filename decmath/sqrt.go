package decmath

import (
	"fmt"
	"math"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

var errNegativeRoot = fmt.Errorf("%w: square root of a negative number", dec128.ErrInvalid)

// Sqrt returns the square root of x, or [dec128.ErrInvalid] if x is negative.
func Sqrt(x dec128.Decimal) (dec128.Decimal, error) {
	switch x.Sign() {
	case -1:
		return dec128.Decimal{}, errNegativeRoot
	case 0:
		return dec128.Decimal{}, nil
	}
	// A root fits in 96 bits exactly when its square fits in 192, or 58 digits.
	scale := min((58-x.Digits()+x.Scale())/2, dec128.MaxScale)
	square, fits := mul96.Widen(x.Coefficient()).MulPow10(2*scale - x.Scale())
	if !fits {
		scale--
		square = mul96.Scale(x.Coefficient(), 2*scale-x.Scale())
	}
	root, tail := integerRoot(square)
	r, ok := fit.Round(mul96.Widen(root), tail, scale, 0, fit.HalfEven)
	return bigmath.TrimZeros(bigmath.Decimal(false, r, ok))
}

// integerRoot returns the square root of x >= 10^28, cut off. One step of
// Newton's method takes a float's 53 bits past 96, and lands at most 1 too high.
func integerRoot(x mul96.U192) (uint128.Uint128, div96.Tail) {
	f := math.Sqrt(float64(x.Hi)*0x1p128 + float64(x.Mid)*0x1p64 + float64(x.Lo))
	hi, fraction := math.Modf(min(f, 0x1p96-0x1p43) * 0x1p-64)
	guess := uint128.New(uint64(fraction*0x1p63)<<1, uint64(hi))
	q, _ := div96.Div(x, guess)
	root := guess.Add(q.Low128()).Rsh(1)
	if root.Hi>>32 != 0 {
		root = dec128.MaxValue.Coefficient()
	}
	rest, tooHigh := x.Sub(mul96.Mul(root, root))
	if tooHigh != 0 {
		root = root.Sub64(1)
		rest, _ = x.Sub(mul96.Mul(root, root))
	}
	// (root + 1/2)^2 is root^2 + root + 1/4, so there is no tie.
	switch {
	case rest.IsZero():
		return root, div96.None
	case rest.Low128().Cmp(root) > 0:
		return root, div96.AboveHalf
	}
	return root, div96.BelowHalf
}
