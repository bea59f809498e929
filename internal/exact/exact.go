// Package exact computes with decimals that are not rounded, without allocating.
//
// A [Dec176] has 176 bits, which is enough for sums and products of money. A result that needs more is
// marked as too wide, and so is all that is made from it. The caller then falls back: to a [Sum], which
// holds any sum of decimals or of their products, or else to math/big.
package exact

import (
	"github.com/decimal/decimal/internal/mul96"
)

// A Dec176 is ±magnitude × 10^-scale. The zero value is 0, and a zero may be negative.
type Dec176 struct {
	// Three words, so that two numbers, each with a pointer beside it, travel in registers.
	//
	//	top:  63: sign | 62-48: scale | 47-0: the magnitude's high bits
	lo, mid, top uint64
}

const (
	highBits     = 48
	tooWideScale = 1<<15 - 1 // the scale that marks a Dec176 as too wide
)

// TooWide returns what a result of more than 176 bits becomes.
func TooWide() Dec176 { return Dec176{top: tooWideScale << highBits} }

// New returns ±magnitude × 10^-scale, for a scale that is not negative.
func New(negative bool, magnitude mul96.U192, scale int) Dec176 {
	if magnitude.Hi>>highBits != 0 || scale >= tooWideScale {
		return TooWide()
	}
	return Dec176{magnitude.Lo, magnitude.Mid, mul96.OneIf(negative)<<63 | uint64(scale)<<highBits | magnitude.Hi}
}

// FromInt64 returns units × 10^-scale, for the scale of a decimal.
func FromInt64(units int64, scale int) Dec176 {
	return Dec176{uint64(max(units, -units)), 0, uint64(units)&(1<<63) | uint64(scale)<<highBits}
}

// FromSigned returns units × 10^-scale, for units in two's complement.
func FromSigned(units mul96.U192, scale int) Dec176 {
	mask := uint64(int64(units.Hi) >> 63)
	return New(mask != 0, mul96.U192{}.AddSigned(units, mask), scale)
}

// TooWide reports whether x, or a step that led to it, needed more than 176 bits.
func (x Dec176) TooWide() bool { return x.Scale() == tooWideScale }

// Magnitude returns the digits of x, without sign or point.
func (x Dec176) Magnitude() mul96.U192 {
	return mul96.U192{Lo: x.lo, Mid: x.mid, Hi: x.top & (1<<highBits - 1)}
}

// Scale returns the number of digits after the point.
func (x Dec176) Scale() int { return int(x.top >> highBits & tooWideScale) }

// Negative reports whether x has a minus sign.
func (x Dec176) Negative() bool { return int64(x.top) < 0 }

// Add returns x + y at the larger of their scales.
func (x Dec176) Add(y Dec176) Dec176 {
	if x.Scale() > y.Scale() {
		x, y = y, x
	}
	padded, fits := x.Magnitude(), true
	if x.Scale() != y.Scale() {
		padded, fits = padded.MulPow10(y.Scale() - x.Scale())
	}
	if !fits || padded.Hi>>highBits != 0 {
		return TooWide()
	}
	sum := FromSigned(padded.AddSigned(y.Magnitude(), uint64(int64(x.top^y.top)>>63)), y.Scale()) // as if x were positive
	sum.top ^= x.top & (1 << 63)
	return sum
}
