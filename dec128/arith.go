package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Add returns d + e at the larger of their scales, or rounded half to even at
// the largest scale that fits. It returns [ErrOverflow] if none does.
func (d Decimal) Add(e Decimal) (Decimal, error) { return tryFast(d, e, addSameScale, add) }

// Sub returns d - e, with the scale and the error that [Decimal.Add] describes.
func (d Decimal) Sub(e Decimal) (Decimal, error) { return withSignFlipped(d, e, Decimal.Add) }

// addSameScale is the fast path of Add, for operands of one scale whose coefficients are below 2^62, and whose
// sum is not zero. Such a sum fits in an int64. Add tries this first, and calls add if it reports false.
func addSameScale(d, e Decimal) (result Decimal, ok bool) {
	if sameScale := (d.hi^e.hi)<<1 == 0; sameScale && d.hi&highMask|(d.lo|e.lo)>>62 == 0 {
		// Add as if d were positive. If the signs differ, opposite is all ones, which negates e.
		opposite := int64(d.hi^e.hi) >> 63
		if sum := int64(d.lo) + (int64(e.lo) ^ opposite - opposite); sum != 0 {
			return Decimal{lo: uint64(max(sum, -sum)), hi: d.hi ^ uint64(sum)&signBit}, true
		}
	}
	return
}

// add returns d + e for any operands. It rounds in the mode of c, and tells c if that loses a digit. For
// the plain operators c is nil, which rounds half to even.
//
// It aligns the coefficients and adds them, in the narrowest width that holds them with a sign and a
// carry: one limb for amounts, two limbs for most other values, and else three.
func add(d, e Decimal, c *Context) (Decimal, error) {
	if alignsInOneLimb(d, e) {
		a, b := alignLimbs(d, e)
		return addOneLimb(d, e, a, b), nil
	}
	var a, b uint128.Uint128
	if haveNearScales(d, e) {
		factors := alignmentOf(d, e)
		a, b = mul96.MulWrap(d.Coefficient(), factors.d), mul96.MulWrap(e.Coefficient(), factors.e)
	} else {
		if d.Scale() < e.Scale() {
			d, e = e, d
		}
		var ok bool
		if b, ok = padToScaleOf(d, e); !ok {
			s, x, scale := exactSum(d, e)
			return roundResult(s, x, scale, c)
		}
		a = d.Coefficient()
	}
	sum := a.AddWrap(mul96.NegateIf(b, signOfProduct(d, e).mask())) // as if d were positive
	s, size, scale := sign((d.hi^sum.Hi)&signBit), mul96.NegateIf(sum, sign(sum.Hi).mask()), max(d.Scale(), e.Scale())
	if !mul96.Fits96(size) {
		return roundTwoLimbs(s, size, scale, c)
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

// alignsInOneLimb reports whether the coefficients of d and e are both below 2^62 once they are aligned.
func alignsInOneLimb(d, e Decimal) bool {
	factors := alignmentOf(d, e)
	return (d.hi|e.hi)&highMask == 0 && d.lo <= factors.largestD && e.lo <= factors.largestE
}

// alignLimbs returns the aligned coefficients of d and e, where alignsInOneLimb holds.
func alignLimbs(d, e Decimal) (a, b uint64) {
	factors := alignmentOf(d, e)
	return d.lo * factors.d, e.lo * factors.e
}

// An alignment has the powers of ten that align the coefficients of d and e. One of them is 1. Multiplying
// both coefficients spares a branch on which scale is smaller, which a processor would often mispredict.
type alignment struct {
	d, e               uint64
	largestD, largestE uint64 // the largest coefficients that stay below 2^62
}

func alignmentOf(d, e Decimal) *alignment { return &alignments[(e.hi-d.hi)&63] }

// haveNearScales reports whether the scales differ by at most 9. Since 10^9 is below 2^30, both aligned
// coefficients are then below 2^126.
func haveNearScales(d, e Decimal) bool { return uint8(d.hi-e.hi+9) <= 2*9 }

// padToScaleOf returns the coefficient of e, padded to the larger scale of d. It reports false unless
// that was one limb and stays below 2^126, as an amount beside a quotient of 28 digits does.
func padToScaleOf(d, e Decimal) (uint128.Uint128, bool) {
	p := &paddings[(d.hi-e.hi)&31]
	return mul96.MulWrap(p.factor, e.lo), e.isOneLimb() && e.lo <= p.largest
}

// A padding is a power of ten, and the largest limb that it keeps below 2^126.
type padding struct {
	factor  uint128.Uint128
	largest uint64
}

// Mul returns d × e at the sum of their scales, or rounded half to even at the
// largest scale that fits. It returns [ErrOverflow] if none does.
func (d Decimal) Mul(e Decimal) (Decimal, error) { return tryFast(d, e, mulOneLimb, mul) }

// mulOneLimb is the fast path of Mul, for coefficients of one limb whose product fits.
func mulOneLimb(d, e Decimal) (Decimal, bool) {
	// The sum of the hi words has the product's sign and scale, and is too large if either has a high limb.
	if signAndScale := d.hi + e.hi; signAndScale<<1 <= MaxScale<<1 {
		if hi, lo := bits.Mul64(d.lo, e.lo); hi>>32 == 0 {
			if hi|lo == 0 {
				signAndScale = 0
			}
			return Decimal{lo: lo, hi: signAndScale | hi<<highShift}, true
		}
	}
	return Decimal{}, false
}

// mul returns d × e for any operands. It rounds in the mode of c, or half to even if c is nil.
func mul(d, e Decimal, c *Context) (Decimal, error) {
	x := mul96.Mul(d.Coefficient(), e.Coefficient())
	s, scale := signOfProduct(d, e), d.Scale()+e.Scale()
	switch {
	case x.Hi == 0 && !mul96.Fits96(x.Low128()):
		return roundTwoLimbs(s, x.Low128(), scale, c)
	case x.Hi>>32 != 0:
		return roundThreeLimbs(s, x, scale, c)
	}
	return roundResult(s, x, scale, c)
}

// roundResult makes the exact result ±x × 10^-scale of an operator fit, by dropping as few digits as it
// can. It rounds in the mode of c, or half to even if c is nil. The scale is at most 56.
//
// With k digits dropped, x is below 2^96 exactly if x / 2^96 has at most k digits. So counting those says
// how many must go, unless rounding up carries the result to 2^96.
func roundResult(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	if x.Fits96() && scale <= MaxScale {
		return packResult(s, x.Low128(), scale), nil
	}
	// The fast path is for an x below 2^160 that loses at most 19 digits. Both x / 2^96 and the divisor are
	// then one limb. It leaves a carry to the general path.
	if x.Hi>>32 == 0 {
		if drop := branchless.Max(mul96.Digits64(x.High96().Lo), scale-MaxScale); drop <= mul96.MaxPow64 && drop <= scale {
			divisor := div96.TenTo(drop)
			hi, r := divisor.Step(x.Hi, x.Mid)
			lo, r := divisor.Step(r, x.Lo)
			if q := mul96.AddWrap(uint128.New(lo, hi), c.rule(s).Increment(lo, r, divisor.Value)); mul96.Fits96(q) {
				c.noteIfInexact(r)
				return packResult(s, q, scale-drop), nil
			}
		}
	}
	return roundThreeLimbs(s, x, scale, c)
}

// roundThreeLimbs is the general path of roundResult. Its own fast path is for the product of two long factors,
// and passes on a tie, an exact result and a carry.
func roundThreeLimbs(s sign, x mul96.U192, scale int, c *Context) (Decimal, error) {
	if q, tail, drop, ok := div96.FitProduct(x, scale-MaxScale); ok && drop <= scale {
		if q = mul96.AddWrap(q, c.rule(s).Increment(q.Lo, uint64(tail), div96.Whole)); mul96.Fits96(q) {
			c.noteIfInexact(uint64(tail))
			return packResult(s, q, scale-drop), nil
		}
	}
	r, ok := fit.Round(x, div96.None, scale, 0, c.rule(s))
	if !ok {
		return Decimal{}, ErrOverflow
	}
	c.noteIfInexact(uint64(r.Tail))
	return packResult(s, r.Coefficient, r.Scale), nil
}

// roundTwoLimbs is the fast path of roundResult for an x of 97 to 128 bits. That is what a quotient
// of 28 digits and an amount make.
func roundTwoLimbs(s sign, x uint128.Uint128, scale int, c *Context) (Decimal, error) {
	if drop := mul96.Digits32(uint32(x.Hi >> 32)); validScale(scale - drop) {
		divisor := div96.TenTo(drop)
		lo, r := divisor.Step(x.Hi%divisor.Value, x.Lo)
		if q := mul96.AddWrap(uint128.New(lo, x.Hi/divisor.Value), c.rule(s).Increment(lo, r, divisor.Value)); mul96.Fits96(q) {
			c.noteIfInexact(r)
			return packNonzero(s, q, scale-drop), nil
		}
	}
	return roundResult(s, mul96.Widen(x), scale, c)
}
