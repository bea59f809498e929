package exact

import (
	"cmp"
	"math"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A root fits in 96 bits exactly when its square fits in 192, which is 57 digits or 58.
// The scale of a square is even, so it can take 55 to 58.
const (
	leastSquareDigits = 55
	mostSquareDigits  = 58
)

// Root returns √|x / y| as (root + tail) × 10^-scale, with all the digits that a result can keep. It reports
// false where [Quotient] does, and for a root below 10^-14.
//
// It takes the quotient to twice the scale of the root, as an integer of nearly 192 bits with a remainder.
// The root of that integer is the coefficient, and what is left over gives the tail.
func Root(x, y Number) (root uint128.Uint128, tail div96.Tail, scale int, ok bool) {
	if !canDivide(x, y) {
		return root, 0, 0, false
	}
	q, r, from, divisor := x.Magnitude(), uint128.Zero, x.Scale()-y.Scale(), y.Magnitude().Low128()
	if divisor != uint128.From64(1) {
		q, r, from = divide(x, y, leastSquareDigits, 2*fit.MaxScale)
	}
	if from < 0 || from > 2*fit.MaxScale {
		return root, 0, 0, false
	}
	scale = min((mostSquareDigits-q.Digits()+from)/2, fit.MaxScale)
	square, fits := q.MulPow10(2*scale - from)
	if !fits {
		scale--
		square, _ = q.MulPow10(2*scale - from)
	}
	if !r.IsZero() { // the division goes on for those zeros
		rest, fits := mul96.Widen(r).MulPow10(2*scale - from)
		rest, r = div96.Div(rest, divisor)
		sum := square.Add(rest)
		if wrapped := sum.Hi < square.Hi; wrapped || !fits {
			return root, 0, 0, false
		}
		square = sum
	}
	if _, tiny := square.Sub(mul96.Pow10(fit.MaxScale)); tiny != 0 {
		return root, 0, 0, false
	}
	root, rest := integerRoot(square)
	return root, tailOfRoot(root, rest, r, divisor), scale, true
}

// integerRoot returns the square root of x >= 10^28, rounded down, and x less its square.
//
// A float guesses the root to 2^-51 of it, and as an integer is off by at most 2 more. One step of Newton's
// method takes an error e to e² / (2 × guess), which is then below 1/2, and always lands on or above the
// root. So its whole part is right, or 1 too high.
func integerRoot(x mul96.U192) (root, rest uint128.Uint128) {
	f := math.Sqrt(float64(x.Hi)*0x1p128 + float64(x.Mid)*0x1p64 + float64(x.Lo))
	hi, fraction := math.Modf(min(f, 0x1p96-0x1p43) * 0x1p-64)
	guess := uint128.New(uint64(fraction*0x1p63)<<1, uint64(hi))
	q, _ := div96.Div(x, guess)
	root = guess.Add(q.Low128()).Rsh(1)
	if !mul96.Fits96(root) {
		root = uint128.New(1<<64-1, 1<<32-1)
	}
	left, tooHigh := x.Sub(mul96.Mul(root, root))
	if tooHigh != 0 {
		root = root.Sub64(1)
		left, _ = x.Sub(mul96.Mul(root, root))
	}
	return root, left.Low128()
}

// tailOfRoot returns the tail of the root of root² + rest + r/divisor. The square of
// root + 1/2 is root² + root + 1/4.
func tailOfRoot(root, rest, r, divisor uint128.Uint128) div96.Tail {
	if rest.IsZero() && r.IsZero() {
		return div96.None
	}
	return div96.Half + div96.Tail(cmp.Or(rest.Cmp(root), r.Lsh(2).Cmp(divisor)))
}
