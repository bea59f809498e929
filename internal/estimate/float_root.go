package estimate

import (
	"math"

	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// NearestRoot is the fast path for the square root of x = units × 10^-from / divisor, at that many places or at as
// many as fit. The rule is one that rounds to nearest. The units may have any length. It takes them modulo 2^192, and
// as a float that is off by at most 1.01 parts in 2^53. It reports false for a divisor of 2^44 or more, and for a
// result of fewer than 53 bits or with fewer than half the places of x.
//
// Padded to twice the scale of the root, x is the square of the coefficient. A float guesses that coefficient g, and
// integers give the exact residue x - g². It is so small that 192 bits hold it, whatever wraps around on the way.
// Floats then find the rest of the root from the residue. Only near a tie does it take a second residue.
//
// Errors are counted in parts of 2^53, one for each float operation. Fusing two operations only spares one.
func NearestRoot(units mul96.U192, asFloat float64, from int, divisor uint64, places int, rule fit.Rule) (coefficient uint128.Uint128, scale int, ok bool) {
	quotient := asFloat / float64(int64(divisor))
	// The quotient is at least 2^exponent. So no more zeros than these keep it below 2^192, and two fewer always do.
	exponent := int(math.Float64bits(quotient)>>52) - 1023
	scale = min((mul96.Log10Pow2(min(192-exponent, 192))+from)>>1, places)
	zeros := 2*scale - from
	if zeros >= 0 && quotient*mul96.FloatPow10(zeros) > 0x1p192*(1+0x1p-40) {
		scale, zeros = scale-1, zeros-2
	}
	if zeros < 0 || divisor>>44 != 0 {
		return coefficient, 0, false
	}

	// The square is off by 4.01 parts, its root by half of that and 1 more, and lowering it brings another. So
	// the guess is too low, by less than 10 parts. The residue is then below 2^44 × 2^192 × 20 / 2^53 < 2^188.
	const lowered = 1 - 5*0x1p-53
	guess := math.Sqrt(quotient*mul96.FloatPow10(zeros)) * lowered
	shift := int(math.Float64bits(guess)>>52) - 1023 - 52
	if shift < 0 {
		return coefficient, 0, false
	}
	g := mul96.MulWrap(uint128.From64(math.Float64bits(guess)&(1<<52-1)|1<<52), 1<<(shift&63))
	padded := units.MulWrap(mul96.Pow10(zeros))
	residue, _ := padded.Sub(mul96.Mul(g, g).Mul64(divisor))

	// The root is g + c - c²/2g, where c is residue / 2g. The residue brings 3 parts of c, the
	// reciprocal 2, and the product and the difference 1 each. All else is below 2^-40.
	const unit = 1 << 16 // c and the rest are in units of 1/unit
	c := toFloat(residue) * (0.5 * unit / (float64(int64(divisor)) * guess))
	rest := int64(c - c*c*(0.5/unit/guess))
	margin, fraction := rest>>50+2, rest&(unit-1)
	coefficient = mul96.AddWrap(g, uint64(rest>>16))
	if nearTie := uint64(fraction-unit/2+margin) <= uint64(2*margin); nearTie {
		fraction = unit/2 + sideOfTie(padded, coefficient, divisor)
	}
	coefficient = mul96.AddWrap(coefficient, rule.Increment(coefficient.Lo, uint64(fraction), unit))
	return coefficient, scale, mul96.Fits96(coefficient)
}

// sideOfTie returns -1, 0 or 1 as √(square / divisor) is below, at or above whole + 1/2, to which it is near. That is
// the sign of 4 × square - divisor × (2 × whole + 1)², which is small enough to be worked out modulo 2^192.
func sideOfTie(square mul96.U192, whole uint128.Uint128, divisor uint64) int64 {
	odd := whole.Lsh(1).Or64(1)
	residue, _ := square.Lsh(2).Sub(mul96.Widen(odd).Mul128(odd).Mul64(divisor))
	if residue.IsZero() {
		return 0
	}
	return int64(residue.Hi)>>63 | 1
}

// toFloat returns x, which is below 2^191, without its last two bits. It converts pieces of 63 bits, which
// takes no branch.
func toFloat(x mul96.U192) float64 {
	return float64(int64(x.Hi))*0x1p128 + float64(int64(x.Mid>>1))*0x1p65 + float64(int64(x.Mid&1<<62|x.Lo>>2))*4
}

// Float returns the lower end of x, rounded once after it is cut to 63 bits. It must be in the range of a float.
func (x Interval) Float() float64 {
	return float64(int64(x.mantissa.Hi>>1)) * math.Float64frombits(uint64(x.exponent+65+1023)<<52)
}
