package dec128

import (
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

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
