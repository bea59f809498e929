// Package float128 estimates long products in binary floating point, closely enough
// that they nearly always round as the truth does.
package float128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A Float is mantissa × 2^exponent, with the mantissa's top bit set. Its
// operations cut off, so it is never above the truth.
type Float struct {
	mantissa uint128.Uint128
	exponent int
}

// New returns a × 2^exponent, for an a that is not zero.
func New(a uint128.Uint128, exponent int) Float {
	shift := a.LeadingZeros()
	return Float{a.Lsh(uint(shift)), exponent - shift}
}

// Cut returns the leading bits of x, which is not zero. It is short by under 2 parts in 2^128.
func Cut(x mul96.U192) Float {
	shift := 192 - x.Len()
	x = x.Lsh(uint(shift))
	return Float{uint128.New(x.Mid, x.Hi), 64 - shift}
}

// Ratio returns a / b for 96-bit numbers, by two long divisions. Their quotient
// is above 2^126 and short by less than 1, which is 4 parts in 2^128.
func Ratio(a, b uint128.Uint128) Float {
	shiftA, shiftB := a.LeadingZeros()-32, b.LeadingZeros()-32
	b = b.Lsh(uint(shiftB))
	upper, rest := div96.Div(mul96.Widen(a).Lsh(uint(shiftA+95)), b)
	lower, _ := div96.Div(mul96.Widen(rest).Lsh(32), b)
	return New(upper.Low128().Lsh(32).Or64(lower.Lo), shiftB-shiftA-127)
}

// Mul keeps the top half of the product. That is at least 2^126, and short by less
// than 3: the low halves of the two cross products, and the product of the low
// limbs. So it loses less than 12 parts in 2^128.
func (f Float) Mul(g Float) Float {
	hi, lo := bits.Mul64(f.mantissa.Hi, g.mantissa.Hi)
	cross1, _ := bits.Mul64(f.mantissa.Hi, g.mantissa.Lo)
	cross2, _ := bits.Mul64(f.mantissa.Lo, g.mantissa.Hi)
	m := uint128.New(lo, hi).AddWrap64(cross1).AddWrap64(cross2)
	short := 1 - m.Hi>>63 // the product of two mantissas can lack one bit
	m = m.AddWrap(uint128.New(m.Lo&-short, m.Hi&-short))
	return Float{m, f.exponent + g.exponent + 128 - int(short)}
}

// Tenth is 1/10, short by 1 part in 2^128.
var Tenth = Float{uint128.Uint128{Lo: 0xcccccccccccccccc, Hi: 0xcccccccccccccccc}, -131}

// Pow returns f^n, for n >= 1. However the squarings group them, it is made of n factors
// and n-1 multiplications.
func (f Float) Pow(n int) Float {
	power := f
	for bit := bits.Len(uint(n)) - 2; bit >= 0; bit-- {
		power = power.Mul(power)
		if n>>bit&1 != 0 {
			power = power.Mul(f)
		}
	}
	return power
}

// MaxFactors bounds the products whose estimate is nearly always close enough.
const MaxFactors = 1 << 20

// Round rounds a product of that many factors, which f estimates in units of
// 10^-(places+1), half to even. It reports false if that is too large, or in doubt.
//
// In parts in 2^128, a factor is short by less than 4, and a multiplication by less than
// 12. The shortfalls add up, to 16 for each factor. A part is less than a unit of the
// mantissa, and twice the count covers the products of shortfalls, so the truth is under
// 32 units a factor above.
func (f Float) Round(factors, places int) (fit.Result, bool) {
	if f.exponent >= 64 { // past 192 bits
		return fit.Result{}, false
	}
	high := mul96.Widen(f.mantissa).Add(mul96.U192{Lo: 32 * uint64(factors)})
	round := func(mantissa mul96.U192, tail div96.Tail) (fit.Result, bool) {
		if f.exponent < 0 {
			mantissa = mul96.Widen(mantissa.Low128().Rsh(uint(-f.exponent)))
		}
		return fit.Round(mantissa.Lsh(uint(max(f.exponent, 0))), tail, places+1, 1, fit.HalfEven)
	}
	r, _ := round(mul96.Widen(f.mantissa), div96.None)
	upper, ok := round(high, div96.BelowHalf)
	return r, ok && high.Hi == 0 && r.Coefficient == upper.Coefficient && r.Scale == upper.Scale
}
