package dec128

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Add returns d + e at the larger of their scales, or rounded half to even at
// the largest scale that fits. It returns [ErrOverflow] if none does.
func (d Decimal) Add(e Decimal) (Decimal, error) {
	return inlineResult(func() (Decimal, error) {
		if areShortAlike(d, e) {
			return addShortAlike(d, e), nil
		}
		return add(d, e, &plain)
	})
}

// Sub returns d - e, with the scale and the error that [Decimal.Add] describes.
func (d Decimal) Sub(e Decimal) (Decimal, error) {
	return d.Add(Decimal{lo: e.lo, hi: e.hi ^ signBit}) // flipSign, spelled out so that this inlines
}

// areShortAlike reports whether d and e have one scale, and coefficients below 2^62. Their sum then fits in an int64.
func areShortAlike(d, e Decimal) bool {
	return (d.hi^e.hi)<<1 == 0 && (d.Coefficient().Hi|(d.lo|e.lo)>>62) == 0
}

// addShortAlike is the fast path of Add, where areShortAlike holds.
func addShortAlike(d, e Decimal) Decimal {
	opposite := int64(d.hi^e.hi) >> 63                       // all ones if the signs differ, which negates e
	sum := int64(d.lo) + (int64(e.lo) ^ opposite - opposite) // as if d were positive
	if sum == 0 {
		return Decimal{}
	}
	return Decimal{lo: uint64(max(sum, -sum)), hi: d.hi ^ uint64(sum)&signBit}
}

// add returns d + e for any operands. It rounds in the mode of c, and tells c if that loses a digit.
//
// It aligns the coefficients and adds them, in the narrowest width that holds them with a sign and a
// carry: one limb for amounts, two limbs for most other values, and else the three of addGeneral.
//
//go:noinline
func add(d, e Decimal, c *Context) (Decimal, error) {
	var a, b uint128.Uint128
	switch {
	case alignsInOneLimb(d, e):
		a, b := alignLimbs(d, e)
		return addOneLimb(d, e, a, b), nil
	case !haveNearScales(d, e):
		if d.Scale() < e.Scale() {
			d, e = e, d
		}
		padded, ok := padToScaleOf(d, e)
		switch {
		case ok:
			a, b = d.Coefficient(), padded
		case isFull(e.Coefficient()):
			return addToFull(e, d, c)
		default:
			return addGeneral(d, e, c)
		}
	case d.Scale() == e.Scale():
		a, b = d.Coefficient(), e.Coefficient()
	case isFull(d.Coefficient()) && d.Scale() < e.Scale():
		return addToFull(d, e, c)
	case isFull(e.Coefficient()) && e.Scale() < d.Scale():
		return addToFull(e, d, c)
	default:
		factors := alignmentOf(d, e)
		a, b = mul96.MulWrap(d.Coefficient(), factors.d), mul96.MulWrap(e.Coefficient(), factors.e)
	}
	sum := a.AddWrap(mul96.NegateIf(b, sign(d.hi^e.hi).mask())) // as if d were positive
	s, size, scale := sign((d.hi^sum.Hi)&signBit), mul96.NegateIf(sum, sign(sum.Hi).mask()), max(d.Scale(), e.Scale())
	if !mul96.Fits96(size) {
		return dropFew(s, mul96.Widen(size), scale, c)
	}
	return packResult(s, size, scale), nil
}

// addOneLimb returns d + e, given their aligned coefficients a and b, which are below 2^62.
func addOneLimb(d, e Decimal, a, b uint64) Decimal {
	opposite := int64(d.hi^e.hi) >> 63
	sum := int64(a) + (int64(b) ^ opposite - opposite) // as if d were positive
	if sum == 0 {
		return Decimal{}
	}
	return Decimal{lo: uint64(max(sum, -sum)), hi: (d.hi^uint64(sum))&signBit | max(d.hi&scaleMask, e.hi&scaleMask)}
}

// isFull reports whether a coefficient is sure to have no room for another digit.
func isFull(c uint128.Uint128) bool { return c.Hi > 1<<32/10 }

// addToFull is the fast path for a full d and an e with more places, as in a running total of quotients. It guesses that
// the sum is full at the scale of d. Then it only has to divide e by a power of ten that the scales give, and not
// pad d, count the digits of the sum, and divide that.
func addToFull(d, e Decimal, c *Context) (Decimal, error) {
	s, gap := d.sign(), e.Scale()-d.Scale()
	sum := div96.EstimateSum(d.Coefficient(), e.Coefficient(), gap, sign(d.hi^e.hi).mask()) // as if d were positive
	q, r := sum.Cut(c.Mode.bias(s, div96.Grains))
	if !isFull(q) || !mul96.Fits96(q) || gap > div96.SpacedDigits && sum.IsNearHalf() {
		return addGeneral(d, e, c)
	}
	q.Lo = c.Mode.breakTie(q.Lo, r)
	c.noteIfInexact(sum.Fraction())
	return packNonzero(s, q, d.Scale()), nil
}

// addGeneral is the general path of Add.
func addGeneral(d, e Decimal, c *Context) (Decimal, error) {
	s, x, scale := exactSum(d, e)
	return roundResult(s, x, scale, c)
}

// exactSum returns d + e as ±x × 10^-scale. An aligned coefficient is below 2^96 × 10^28 < 2^190, so
// three limbs hold any sum.
func exactSum(d, e Decimal) (s sign, x mul96.U192, scale int) {
	scale = max(d.Scale(), e.Scale())
	s, x = addAligned(d.sign(), mul96.Pad(d.Coefficient(), scale-d.Scale()), e.sign(), mul96.Pad(e.Coefficient(), scale-e.Scale()))
	return s, x, scale
}

// addAligned returns ±a ± b, for sizes below 2^191.
func addAligned(signA sign, a mul96.U192, signB sign, b mul96.U192) (sign, mul96.U192) {
	if signA == signB {
		return signA, a.Add(b)
	}
	if difference, borrow := a.Sub(b); borrow == 0 {
		return signA, difference
	}
	difference, _ := b.Sub(a)
	return signB, difference
}
