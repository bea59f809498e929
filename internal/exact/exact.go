// Package exact computes with decimals of 176 bits, which is room enough for sums and
// products of money. It never rounds: a result that has no room is lost, as is all
// that is made from it, and the caller then takes a slower way.
package exact

import (
	"math/bits"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/mul96"
)

// A Number is ±magnitude × 10^-scale. The zero value is 0, and a zero may be negative.
type Number struct {
	// Three words, so that two numbers, each with a pointer beside it, travel in registers.
	//
	//	top:  63: sign | 62-48: scale | 47-0: the magnitude's high bits
	lo, mid, top uint64
}

const (
	highBits  = 48
	maxBits   = 128 + highBits
	lostScale = 1<<15 - 1
)

// Lost returns what a result without room becomes.
func Lost() Number { return Number{top: lostScale << highBits} }

// New returns ±magnitude × 10^-scale, for a scale that is not negative.
func New(negative bool, magnitude mul96.U192, scale int) Number {
	if magnitude.Hi>>highBits != 0 || scale >= lostScale {
		return Lost()
	}
	return Number{magnitude.Lo, magnitude.Mid, branchless.OneIf(negative)<<63 | uint64(scale)<<highBits | magnitude.Hi}
}

// FromInt64 returns units × 10^-scale, for the scale of a decimal.
func FromInt64(units int64, scale int) Number {
	return Number{uint64(max(units, -units)), 0, uint64(units)&(1<<63) | uint64(scale)<<highBits}
}

// FromSigned is New for units in two's complement.
func FromSigned(units mul96.U192, scale int) Number {
	mask := uint64(int64(units.Hi) >> 63)
	return New(mask != 0, mul96.U192{}.AddSigned(units, mask), scale)
}

// Lost reports whether x, or a step that led to it, had no room.
func (x Number) Lost() bool { return x.Scale() == lostScale }

// Magnitude returns the digits of x, without sign or point.
func (x Number) Magnitude() mul96.U192 {
	return mul96.U192{Lo: x.lo, Mid: x.mid, Hi: x.top & (1<<highBits - 1)}
}

// Scale returns the number of digits after the point.
func (x Number) Scale() int { return int(x.top >> highBits & lostScale) }

// Negative reports whether x has a minus sign.
func (x Number) Negative() bool { return int64(x.top) < 0 }

// Neg returns -x.
func (x Number) Neg() Number { return Number{x.lo, x.mid, x.top ^ 1<<63} }

// Add returns x + y at the larger of their scales.
func (x Number) Add(y Number) Number {
	if x.Scale() > y.Scale() {
		x, y = y, x
	}
	lifted, fits := x.Magnitude(), true
	if x.Scale() != y.Scale() {
		lifted, fits = lifted.MulPow10(y.Scale() - x.Scale())
	}
	if !fits || lifted.Hi>>highBits != 0 {
		return Lost()
	}
	sum := FromSigned(lifted.AddSigned(y.Magnitude(), uint64(int64(x.top^y.top)>>63)), y.Scale()) // as if x were positive
	sum.top ^= x.top & (1 << 63)
	return sum
}

// Mul returns x × y at the sum of their scales.
func (x Number) Mul(y Number) Number {
	a, b, negative, scale := x.Magnitude(), y.Magnitude(), x.Negative() != y.Negative(), x.Scale()+y.Scale()
	switch {
	case a.Mid|a.Hi|b.Mid|b.Hi == 0:
		hi, lo := bits.Mul64(a.Lo, b.Lo)
		return New(negative, mul96.U192{Lo: lo, Mid: hi}, scale)
	case a.Len()+b.Len() > maxBits+1:
		return Lost()
	case b.Hi != 0:
		a, b = b, a
	}
	return New(negative, a.Mul128(b.Low128()), scale)
}
