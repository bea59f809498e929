package estimate

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Ln returns the natural logarithm of the positive coefficient × 10^-scale.
func Ln(coefficient uint128.Uint128, scale int) (size Interval, sign int) {
	size, sign = Log2(coefficient, scale)
	return size.Mul(lnOf2), sign
}

// Log10 returns the common logarithm of the positive coefficient × 10^-scale.
func Log10(coefficient uint128.Uint128, scale int) (size Interval, sign int) {
	size, sign = Log2(coefficient, scale)
	return size.Mul(log10Of2), sign
}

// Log2 returns the binary logarithm of the positive coefficient × 10^-scale, with a slack below 2^23.
//
// Both ways to it end in the series -log2(1 - u) = u × log2(e) × (1 + u/2 + u²/3 + …), for a u of about
// 2^-16 at most.
func Log2(coefficient uint128.Uint128, scale int) (size Interval, sign int) {
	one := mul96.Pow10(scale).Low128()
	difference := coefficient.SubWrap(one)
	below := uint64(int64(difference.Hi) >> 63)
	sign = int(int64(below)) | 1
	switch distance := mul96.NegateIf(difference, below); {
	case distance.IsZero():
		return size, 0
	case mul96.Less(distance, one.Rsh(16)):
		return log2NearOne(Decimal(distance, scale), ^below), sign
	}
	return log2ByTables(Decimal(coefficient, scale), below), sign
}

// log2NearOne returns the size of log2(1 - u), or of log2(1 + u) if the signs alternate. Since u comes
// from an exact difference, the result has all its bits however small it is.
func log2NearOne(u Interval, signs uint64) Interval {
	fraction, _ := u.fixed()
	sum := polynomial(log2Series[:], fraction.Low128(), signs)
	return u.Mul(Interval{sum.SubWrap64(shortError), -127, 2 * shortError})
}

// log2ByTables returns the size of log2(x), for an x that is not near 1. The mask is all ones if x is below 1.
//
// As a fraction, the mantissa is from 1/2 to 1. A factor from a table takes it to within 2^-8 below 1, and a
// second to 1 - u. The logarithm of x is its whole bits, less those of the two factors, less the series.
func log2ByTables(x Interval, below uint64) Interval {
	coarse := &log2Coarse[uint8(x.mantissa.Hi>>55)]
	nearer := coarse.times(x.mantissa)
	fine := &log2Fine[uint8(^nearer.Hi>>48)]
	nearest := fine.times(nearer)
	u := uint128.Uint128{Lo: ^nearest.Lo, Hi: ^nearest.Hi}
	lacking := coarse.log2.AddWrap(fine.log2).AddWrap(mul96.MulHigh128(u, polynomial(log2Series[:], u, allAdded)))
	log2, _ := mul96.U192{Mid: uint64(x.wholeBits() << 63), Hi: uint64(x.wholeBits() >> 1)}.Sub(mul96.Widen(lacking))

	// The two logarithms are each off by less than 1 unit, the product by less than 3, and u changes it by less
	// than 1. A unit of slack in x changes the logarithm by at most log2(e) units.
	size, _ := around(mul96.U192{}.AddSigned(log2, below), 6+2*x.slack)
	return size
}

// A logFactor is a factor from 1 to 2 and its binary logarithm.
type logFactor struct {
	factor uint64 // exact, in units of 2^-63
	log2   uint128.Uint128
}

// times returns the product with a fraction, rounded down. It must be below 1.
func (f *logFactor) times(fraction uint128.Uint128) uint128.Uint128 {
	above, lo := bits.Mul64(fraction.Lo, f.factor)
	hi, mid := bits.Mul64(fraction.Hi, f.factor)
	mid, carry := bits.Add64(mid, above, 0)
	return uint128.Uint128{Lo: mid<<1 | lo>>63, Hi: (hi+carry)<<1 | mid>>63}
}
