package exact

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// maxDivisorBits bounds a divisor, so that a dividend of 57 digits, which is above
// 2^186, leaves a quotient with all the 96 bits that a result can keep.
const maxDivisorBits = 90

func canDivide(x, y Number) bool {
	return !x.TooWide() && !y.TooWide() && !y.Magnitude().IsZero() && y.Magnitude().Len() <= maxDivisorBits
}

// divide returns |x / y| as (q + r/y) × 10^-reached. It first pads the dividend with zeros, until that has
// the given digits or the quotient has the given scale.
func divide(x, y Number, digits, scale int) (q mul96.U192, r uint128.Uint128, reached int) {
	natural := x.Scale() - y.Scale()
	zeros := max(min(digits-x.Magnitude().Digits(), scale-natural), 0)
	dividend, _ := x.Magnitude().MulPow10(zeros)
	q, r = div96.Div(dividend, y.Magnitude().Low128())
	return q, r, natural + zeros
}

// Quotient returns |x / y| as (q + tail) × 10^-scale, with all the digits that a result can
// keep. It reports false if either is too wide, y is zero or has more than 90 bits, or the quotient
// is far out of range.
func Quotient(x, y Number) (q mul96.U192, tail div96.Tail, scale int, ok bool) {
	if !canDivide(x, y) {
		return
	}
	q, r, scale := divide(x, y, mul96.MaxPow192, fit.GuardScale)
	return q, div96.Tail128(r, y.Magnitude().Low128()), scale, scale >= 0
}
