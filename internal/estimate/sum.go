package estimate

import (
	"math"
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// The functions here also take the zero value of an Interval, which is a sum without terms.

func (x Interval) isEmpty() bool { return x.mantissa.Hi == 0 }

// Add returns x + y.
func (x Interval) Add(y Interval) Interval {
	if x.isEmpty() || y.exponent > x.exponent && !y.isEmpty() {
		x, y = y, x
	}
	added, slack := y.inUnitsOf(x)
	lo, carry := bits.Add64(x.mantissa.Lo, added.Lo, 0)
	hi, carry := bits.Add64(x.mantissa.Hi, added.Hi, carry)
	if carry == 0 {
		return Interval{uint128.New(lo, hi), x.exponent, x.slack + slack}
	}
	// Halving drops a bit of the sum and one of the slack, which are worth 1 unit together.
	return Interval{uint128.New(lo>>1|hi<<63, hi>>1|1<<63), x.exponent + 1, (x.slack+slack)>>1 + 1}
}

// inUnitsOf returns the mantissa and the slack of x in the units of an Interval whose exponent is no lower.
func (x Interval) inUnitsOf(larger Interval) (mantissa uint128.Uint128, slack uint64) {
	if x.isEmpty() {
		return mantissa, 0
	}
	shift := uint(min(larger.exponent-x.exponent, 128))
	return x.mantissa.Rsh(shift), x.slack>>shift + 2 // both are rounded down
}

// subtract returns x - y as sign × center, which is off by at most radius. Both are in units of 2^exponent.
func subtract(x, y Interval) (sign int, center uint128.Uint128, radius uint64, exponent int64) {
	sign = 1
	if x.isEmpty() || y.exponent > x.exponent && !y.isEmpty() {
		x, y, sign = y, x, -1
	}
	taken, slack := y.inUnitsOf(x)
	if center = x.mantissa.SubWrap(taken); mul96.Less(x.mantissa, taken) {
		center, sign = taken.SubWrap(x.mantissa), -sign
	}
	return sign, center, max(x.slack, slack), x.exponent
}

// Difference describes x - y, however much of it cancels: its likely sign, and the binary logarithms of its
// size and of the most that it is off by. The sign is sure if the size is above the error.
func Difference(x, y Interval) (sign int, log2Size, log2Error float64) {
	sign, center, radius, exponent := subtract(x, y)
	size := float64(center.Hi)*0x1p64 + float64(center.Lo)
	return sign, math.Log2(size) + float64(exponent), math.Log2(float64(radius)) + float64(exponent)
}

// FloatLog2 returns the binary logarithm of x as a float, whatever its exponent.
func (x Interval) FloatLog2() float64 {
	return math.Log2(float64(x.mantissa.Hi)) + float64(x.exponent+64)
}
