package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Adding and comparing first bring both coefficients to the larger scale. They
// do it in the narrowest of three widths that leaves room for a sign: 64 bits
// for money, 128 bits for long values of similar scale, and else 192.

// A lift brings d and e to the larger of their scales. One of its factors is 1,
// so that both can be multiplied without asking which scale is smaller.
type lift struct {
	d, e           uint64
	limitD, limitE uint64 // the largest coefficients that stay below 2^62
}

// lifts is indexed by the difference of the scales, modulo 64.
var lifts = func() (table [64]lift) {
	factor := func(gap int) (power, limit uint64) {
		if gap > mul96.MaxPow64 {
			return 0, 0
		}
		power = mul96.Pow10(max(gap, 0)).Lo
		return power, (1<<62 - 1) / power
	}
	for gap := -MaxScale; gap <= MaxScale; gap++ {
		l := &table[gap&63]
		l.d, l.limitD = factor(gap)
		l.e, l.limitE = factor(-gap)
	}
	return table
}()

func liftOf(d, e Decimal) *lift { return &lifts[(e.hi-d.hi)&63] }

// alike reports whether d and e differ only in their signs and their low words,
// as short coefficients of one scale do.
func alike(d, e Decimal) bool { return (d.hi^e.hi)<<1 == 0 }

// short reports whether both aligned coefficients are below 2^62.
func (l *lift) short(d, e Decimal) bool {
	return bothShort(d, e) && d.lo <= l.limitD && e.lo <= l.limitE
}

// nearScales reports whether both aligned coefficients are sure to stay below
// 2^126, which takes factors of at most 10^9.
func nearScales(d, e Decimal) bool { return uint8(d.hi-e.hi+9) <= 18 }

// liftFar returns the coefficient of e at the scale of d, which is the larger, if e is one
// limb and stays below 2^126. An amount beside a long quotient does. Where the scales are not
// near, any other e is the larger in size: lifted, it is at least 2^64 × 10^10, which is above 2^96.
func liftFar(d, e Decimal) (uint128.Uint128, bool) {
	far := &farLifts[(d.hi-e.hi)&31]
	return mul96.MulWrap(far.factor, e.lo), e.hi&highMask == 0 && e.lo <= far.limit
}

var farLifts = func() (table [32]struct {
	factor uint128.Uint128
	limit  uint64
}) {
	for gap := range MaxScale + 1 {
		table[gap].factor, table[gap].limit = mul96.Pow10(gap).Low128(), 1<<64-1
		if limit := mul96.Limit(gap); limit.Hi>>2 == 0 {
			table[gap].limit = limit.Hi<<62 | limit.Mid>>2
		}
	}
	return table
}()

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
