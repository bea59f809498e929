package estimate

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// The series of this package are summed in fixed point, in two forms:
//
//	fraction  a number from 0 to 1, in units of 2^-128
//	term      a number from 0 to 2, in units of 2^-127
//
// So mul96.MulHigh128 of a fraction and a term is a term. The entries of the tables are terms, rounded down.

// wholeBits returns the n for which x is below 2^n, and at least half of that.
func (x Interval) wholeBits() int64 { return x.exponent + 128 }

// fixed returns x in units of 2^-128, and its slack in those. The high limb is the whole part, and the
// other two are a fraction. The bits of the whole part and of the slack must be fewer than 64 together.
func (x Interval) fixed() (units mul96.U192, slack uint64) {
	if shift := x.wholeBits(); shift >= 0 {
		return mul96.Widen(x.mantissa).Lsh(uint(shift)), x.slack << shift
	}
	shift := uint(min(-x.wholeBits(), 128))
	return mul96.Widen(x.mantissa.Rsh(shift)), x.slack>>shift + 2 // both are rounded down
}

// around returns the Interval that is at most radius from center, both in units of 2^-127. It reports false if the
// center is so near zero that the slack would reach 2^60.
func around(center mul96.U192, radius uint64) (Interval, bool) {
	low, negative := center.Sub(mul96.U192{Lo: radius})
	length := low.Len()
	gained := uint(max(128-length, 0))
	low = low.Lsh(uint(192 - length))
	return Interval{uint128.New(low.Mid, low.Hi), int64(length - 128 - 127), 2*radius<<gained + 1},
		negative == 0 && bits.Len64(2*radius)+int(gained) < 60
}

// The signs of a series.
const (
	allAdded    = 0
	alternating = 1<<64 - 1
)

// stepError bounds what one step of polynomial adds to its error: less than 1 unit from the coefficient, and
// less than 3 from the product. The next step multiplies the error so far by the fraction.
const stepError = 4

// shortError bounds the error of a polynomial of a fraction below 2^-11, against a whole series whose further
// terms are below 1 unit. It allows for 1 more unit from an error in the fraction.
const shortError = stepError + 3

// polynomial returns the term c[0] ± c[1] u + c[2] u² ± … for the fraction u, by Horner's rule. If all
// are added, the sum is never too high. If they alternate, each coefficient must be above the next.
func polynomial(c []uint128.Uint128, u uint128.Uint128, signs uint64) uint128.Uint128 {
	sum := c[len(c)-1]
	for i := len(c) - 2; i >= 0; i-- {
		rest := mul96.MulHigh128(sum, u)
		var carry uint64
		sum.Lo, carry = bits.Add64(c[i].Lo, rest.Lo^signs, signs&1)
		sum.Hi, _ = bits.Add64(c[i].Hi, rest.Hi^signs, carry)
	}
	return sum
}
