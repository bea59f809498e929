package estimate

import "github.com/decimal/decimal/internal/mul96"

// Exp returns e^(sign × x), with the limit of [Exp2].
func Exp(x Interval, sign int) Interval { return Exp2(x.Mul(log2OfE), sign) }

// Exp2 returns 2^(sign × x), for a slack below 2^50. Beyond 2^±128 it returns that, which rounds as the
// true value does: to an overflow or to zero.
//
// The whole part of the argument is the exponent. The first two bytes of its fraction each pick a factor from a
// table, and what is left is below 2^-16, where seven terms of the series are enough.
func Exp2(x Interval, sign int) Interval {
	if sign == 0 || x.wholeBits() > 7 {
		power := Pow10(0)
		power.exponent += int64(128 * sign)
		return power
	}
	units, slack := x.fixed()
	if sign < 0 { // the upper end becomes the lower one
		units, _ = mul96.U192{}.Sub(units.Add(mul96.U192{Lo: slack}))
	}
	coarse, fine := exp2Coarse[units.Mid>>56], exp2Fine[uint8(units.Mid>>48)]
	units.Mid &= 1<<48 - 1
	// The slope of the series is below 1, and a unit of the argument is half of one of the sum.
	rest := Interval{polynomial(exp2Series[:], units.Low128(), allAdded), -127, shortError + slack/2}
	return Interval{coarse, int64(units.Hi) - 127, 1}.Mul(Interval{fine, -127, 1}).Mul(rest)
}
