package exact

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// maxDivisorBits bounds a divisor, so that a dividend of 57 digits, which is above
// 2^186, leaves a quotient with all the 96 bits that a result can keep.
const maxDivisorBits = 90

// Quotient returns |x / y| as (q + tail) × 10^-scale, with all the digits that a result can
// keep. It reports false if either is too wide, y is zero or has more than 90 bits, or the quotient
// is far out of range.
func Quotient(x, y Dec176) (q mul96.U192, tail div96.Tail, scale int, ok bool) {
	if x.TooWide() || y.TooWide() || y.Magnitude().IsZero() || y.Magnitude().Len() > maxDivisorBits {
		return
	}
	// The dividend is padded with zeros until it has 57 digits, or the quotient has 28 places.
	natural, divisor := x.Scale()-y.Scale(), y.Magnitude().Low128()
	zeros := max(min(mul96.MaxPow192-x.Magnitude().Digits(), fit.MaxScale-natural), 0)
	dividend, _ := x.Magnitude().MulPow10(zeros)
	q, r := div96.Div(dividend, divisor)
	return q, div96.Tail128(r, divisor), natural + zeros, natural+zeros >= 0
}
