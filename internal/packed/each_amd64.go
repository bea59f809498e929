//go:build !purego

package packed

import (
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// The loops in this file compute each element of out from those of xs and ys, which are as long. They take a group at a time,
// in floats. They stop before the first group that they cannot do exactly, or that is not whole, and return how many elements they did.

// Add adds or subtracts amounts whose scales differ by at most 7, and which are below 2^51 once they are aligned. Those and
// their sum are exact as floats.
func Add(out, xs, ys []Value, subtract bool) int {
	if !hasAVX2 {
		return 0
	}
	return addAVX2(out, xs, ys, mul96.OneIf(subtract)<<63)
}

// MulRound multiplies amounts below 2^50, and rounds their product to a valid scale, in a valid dec128.RoundingMode. That
// may drop up to 15 digits, or pad up to 7, and the result must be below 2^50 too.
func MulRound(out, xs, ys []Value, scale int, mode uint8) int {
	if !hasAVX2 {
		return 0
	}
	return mulRoundAVX2(out, xs, ys, GroupSize, roundingOf(scale, mode))
}

// MulRoundBy is MulRound with one factor.
func MulRoundBy(out, xs []Value, factor Value, scale int, mode uint8) int {
	if !hasAVX2 {
		return 0
	}
	return mulRoundAVX2(out, xs, []Value{factor, factor, factor, factor}, 0, roundingOf(scale, mode))
}

// A rounding says where a quotient steps from an integer q to the next, by the sign of the product.
//
// A product of floats is exactly the sum of two, the rounded product and its error. Dividing the first by the unit
// estimates the quotient within 2^-52 of it, and so within a quarter. The nearest integer to the estimate less the step is
// q. The quotient is then within three quarters of q + step, so that it can pass no other step. The product less
// (q + step) × unit is a multiple of a half below 2^50, and exact. The result is q + 1 if that is above the margin.
type rounding struct {
	scale          uint64
	steps, margins [2]float64
	tiesToEven     uint64 // the sign bit, if an odd q negates the margin
	mustBeExact    uint64 // all ones, if the loop stops at a product that is not on its step
}

// boundaries has the step and the margin of each rule. With a negative margin, a quotient on the step goes up.
var boundaries = [...]struct{ step, margin float64 }{
	fit.HalfEven: {0.5, 0.25},
	fit.HalfUp:   {0.5, -0.25},
	fit.HalfDown: {0.5, 0.25},
	fit.Up:       {0, 0.25},
	fit.Down:     {1, -0.25},
}

func roundingOf(scale int, mode uint8) rounding {
	const exactMode = uint8(len(fit.ModeRules) - 1)
	rules := fit.ModeRules[mode]
	plus, minus := boundaries[rules[0]], boundaries[rules[1]]
	return rounding{
		scale:       uint64(scale),
		steps:       [2]float64{plus.step, minus.step},
		margins:     [2]float64{plus.margin, minus.margin},
		tiesToEven:  mul96.OneIf(rules[0] == fit.HalfEven) << 63,
		mustBeExact: -mul96.OneIf(mode == exactMode),
	}
}

//go:noescape
func addAVX2(out, xs, ys []Value, flip uint64) int

// mulRoundAVX2 moves on in ys by so many values for each group.
//
//go:noescape
func mulRoundAVX2(out, xs, ys []Value, stride int, to rounding) int
