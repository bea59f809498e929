package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
)

// A Real is a result without its sign, before it is rounded. It tells what the result would be with more
// places than a Decimal has.
type Real struct {
	exactly  *big.Rat
	estimate func(bits int) bigEstimate // if it is no fraction
}

// An estimate cannot show that two numbers are equal, so they count as equal if they match in mostPlaces.
// Those take fewer than half of mostBits, where estimating stops.
const (
	mostPlaces = 500
	mostBits   = 4096
)

// Fraction returns |x|.
func Fraction(x *big.Rat) Real { return Real{exactly: new(big.Rat).Abs(x)} }

// Power returns |x|^y, for a power that is 0 or within e^±expLimit.
func Power(x dec128.Decimal, y *big.Rat) Real {
	if x.IsZero() {
		return Fraction(new(big.Rat))
	}
	if above, below, ok := rationalPower(x.Abs(), y.Num(), y.Denom()); ok {
		return Real{exactly: new(big.Rat).SetFrac(above, below)}
	}
	return Real{estimate: estimatePower(x.Abs(), y.Num(), y.Denom())}
}

// Exponential returns e^x, for an x within ±expLimit.
func Exponential(x dec128.Decimal) Real { return Real{estimate: estimateExp(x)} }

// Logarithm returns |ln x|, for a positive x.
func Logarithm(x dec128.Decimal) Real { return Real{estimate: estimateLn(x)} }

// Text writes x to that many places. Beyond 80, it writes those and an ellipsis.
func (x Real) Text(places int) string {
	const mostWritten, bits = 80, 512 // 80 places after 29 digits take 363 bits
	size := x.exactly
	if size == nil {
		e := x.estimate(bits)
		size = new(big.Rat).SetFrac(e.units.Abs(e.units), one(e.shift))
	}
	if places > mostWritten {
		return size.FloatString(mostWritten) + "…"
	}
	return size.FloatString(places)
}

// Below reports whether x is less than the bound.
func (x Real) Below(bound *big.Rat) bool {
	if x.exactly != nil {
		return x.exactly.Cmp(bound) < 0
	}
	for bits := firstBits; bits < mostBits; bits *= 2 {
		e := x.estimate(bits)
		distance := divide(bound.Num(), bound.Denom(), e.shift)
		if distance.Sub(distance, newInt().Abs(e.units)).BitLen() > slackBits+1 {
			return distance.Sign() > 0
		}
	}
	return false
}

// RoundsTo reports whether x rounds to |d| at that many places, which are at least those
// of d, with ties away from zero.
func (x Real) RoundsTo(d dec128.Decimal, places int) bool {
	finest := mostPlaces
	if x.exactly != nil { // a fraction that is not d differs from it by then
		finest = x.exactly.Denom().BitLen() + dec128.MaxScale
	}
	size, half := d.Abs().Rat(), new(big.Rat).SetFrac(big.NewInt(5), fit.Pow10(min(places, finest)+1))
	return x.Below(new(big.Rat).Add(size, half)) && !x.Below(size.Sub(size, half))
}
