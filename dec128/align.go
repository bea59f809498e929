package dec128

import (
	"math"
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Adding and comparing first bring both coefficients to the larger scale. They
// do it in the narrowest of three widths that leaves room for a sign: 64 bits
// for money, 128 bits for long values of similar scale, and else 192.

// lifts[gap&63] is the factor for a coefficient whose scale is gap below the
// other's: 1 for a negative gap, so that both can be multiplied without asking
// which is smaller. Powers beyond 64 bits saturate, and so fail the size check.
var lifts = func() (table [64]uint64) {
	for gap := -MaxScale; gap <= MaxScale; gap++ {
		table[gap&63] = math.MaxUint64
		if gap <= mul96.MaxPow64 {
			table[gap&63] = mul96.Pow10(max(gap, 0)).Lo
		}
	}
	return table
}()

// lift returns the factor that brings d to the larger of its scale and e's.
func lift(d, e Decimal) uint64 { return lifts[(e.hi-d.hi)&63] }

// shortAtOneScale reports whether d and e have the same scale and coefficients
// below 2^62.
func shortAtOneScale(d, e Decimal) bool {
	return (d.hi&scaleMask^e.hi)<<1|d.hi&highMask|(d.lo|e.lo)>>62 == 0
}

// alignShort aligns two short coefficients, if both then stay below 2^62.
func alignShort(d, e Decimal) (a, b uint64, ok bool) {
	overA, a := bits.Mul64(d.lo, lifts[(e.hi-d.hi)&63])
	overB, b := bits.Mul64(e.lo, lifts[(d.hi-e.hi)&63])
	return a, b, overA|overB|(a|b)>>62 == 0
}

// nearScales reports whether both aligned coefficients are sure to stay below
// 2^126, which takes factors of at most 10^9.
func nearScales(d, e Decimal) bool { return uint8(d.hi-e.hi+9) <= 18 }

// alignedTo returns the coefficient of d aligned with e, given nearScales.
func (d Decimal) alignedTo(e Decimal) uint128.Uint128 {
	return mul96.MulWrap(d.Coefficient(), lift(d, e))
}

// withSign returns a or its two's complement.
func withSign(a uint128.Uint128, s sign) uint128.Uint128 {
	mask := s.mask()
	lo, borrow := bits.Sub64(a.Lo^mask, mask, 0)
	hi, _ := bits.Sub64(a.Hi^mask, mask, borrow)
	return uint128.Uint128{Lo: lo, Hi: hi}
}

// exactSum returns d + e without rounding.
func exactSum(d, e Decimal) (s sign, x mul96.U192, scale int) {
	scale = max(d.Scale(), e.Scale())
	a := mul96.Scale(d.Coefficient(), scale-d.Scale())
	b := mul96.Scale(e.Coefficient(), scale-e.Scale())
	if d.sign() == e.sign() {
		return d.sign(), a.Add(b), scale
	}
	if difference, borrow := a.Sub(b); borrow == 0 {
		return d.sign(), difference, scale
	}
	x, _ = b.Sub(a)
	return e.sign(), x, scale
}
