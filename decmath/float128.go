package decmath

import (
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A float128 is mantissa × 2^exponent, with the mantissa's top bit set. Its
// operations cut off, so it is never above the truth.
type float128 struct {
	mantissa uint128.Uint128
	exponent int
}

func newFloat128(a uint128.Uint128, exponent int) float128 {
	shift := a.LeadingZeros()
	return float128{a.Lsh(uint(shift)), exponent - shift}
}

// ratio returns a / b for 96-bit numbers, by two long divisions. Their quotient
// is above 2^126 and short by less than 1, which is 4 parts in 2^128.
func ratio(a, b uint128.Uint128) float128 {
	shiftA, shiftB := a.LeadingZeros()-32, b.LeadingZeros()-32
	b = b.Lsh(uint(shiftB))
	upper, rest := div96.Div(mul96.Widen(a).Lsh(uint(shiftA+95)), b)
	lower, _ := div96.Div(mul96.Widen(rest).Lsh(32), b)
	return newFloat128(upper.Low128().Lsh(32).Or64(lower.Lo), shiftB-shiftA-127)
}

// mul keeps the top half of the product. That is at least 2^126, and short by less
// than 3: the low halves of the two cross products, and the product of the low
// limbs. So it loses less than 12 parts in 2^128.
func (f float128) mul(g float128) float128 {
	hi, lo := bits.Mul64(f.mantissa.Hi, g.mantissa.Hi)
	cross1, _ := bits.Mul64(f.mantissa.Hi, g.mantissa.Lo)
	cross2, _ := bits.Mul64(f.mantissa.Lo, g.mantissa.Hi)
	m := uint128.New(lo, hi).AddWrap64(cross1).AddWrap64(cross2)
	short := 1 - m.Hi>>63 // the product of two mantissas can lack one bit
	m = m.AddWrap(uint128.New(m.Lo&-short, m.Hi&-short))
	return float128{m, f.exponent + g.exponent + 128 - int(short)}
}
