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
	d, e           uint64 // the factors' low limbs
	limitD, limitE uint64 // the largest coefficients that stay below 2^62
	highD, highE   uint64 // the factors' high limbs
	farLimit       uint64 // the largest limb that the larger factor keeps below 2^126
	_              uint64 // so that a shift finds the entry
}

// lifts is indexed by the difference of the scales, modulo 64.
var lifts = func() (table [64]lift) {
	for gap := -MaxScale; gap <= MaxScale; gap++ {
		d, e := max(gap, 0), max(-gap, 0)
		table[gap&63] = lift{
			d: mul96.Pow10(d).Lo, highD: mul96.Pow10(d).Mid, limitD: mul96.Limit(d).Hi >> 2,
			e: mul96.Pow10(e).Lo, highE: mul96.Pow10(e).Mid, limitE: mul96.Limit(e).Hi >> 2,
			farLimit: 1<<64 - 1,
		}
		if limit := mul96.Limit(d + e); limit.Hi>>2 == 0 {
			table[gap&63].farLimit = limit.Hi<<62 | limit.Mid>>2
		}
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

// reaches reports whether both aligned coefficients are below 2^126 although the scales
// are far apart, as those of a long quotient and an amount are.
func (l *lift) reaches(d, e Decimal) bool {
	if d.Scale() > e.Scale() {
		d = e
	}
	return d.hi&highMask == 0 && d.lo <= l.farLimit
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
