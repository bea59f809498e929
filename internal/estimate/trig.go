package estimate

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// The functions here report false where they cannot give a Number: for a result within about 2^-60 of zero,
// and for an angle of 2^28 quarter turns or more, whose fraction of a turn has too few bits left.

// Sin returns the sine of x radians.
func Sin(x Number) (size Number, sign int, ok bool) { return sinAhead(x, 0) }

// Cos returns the cosine of x radians.
func Cos(x Number) (size Number, sign int, ok bool) { return sinAhead(x, 1) }

// Tan returns the tangent of x radians.
func Tan(x Number) (size Number, sign int, ok bool) {
	sin, signOfSin, hasSin := Sin(x)
	cos, signOfCos, hasCos := Cos(x)
	return sin.Div(cos), signOfSin * signOfCos, hasSin && hasCos
}

// sinAhead returns the sine of the angle that is so many quarter turns ahead of x radians.
//
// In quarter turns, the whole part of the angle is its quadrant. By symmetry, each quadrant
// needs only sin(f × π/2) for a fraction f, which is f times a series in f².
func sinAhead(x Number, quarters uint64) (size Number, sign int, ok bool) {
	angle := x.Mul(quartersPerRadian)
	if angle.wholeBits() > 28 {
		return size, 0, false
	}
	units, slack := angle.fixed()
	quadrant := units.Hi + quarters
	falling := -(quadrant & 1)
	f := uint128.Uint128{Lo: units.Lo ^ falling, Hi: units.Mid ^ falling} // where the sine's size falls, 1 - f
	sine := mul96.MulHigh128(f, polynomial(sineSeries[:], mul96.MulHigh128(f, f), alternating))

	// Since f² may be near 1, the errors of all steps add up. The last product brings 3 units. The square, the
	// complement and the rest of the series bring less than 1 each, and so does each unit of slack in f.
	size, ok = around(mul96.Widen(sine), uint64(stepError*len(sineSeries))+6+slack)
	return size, 1 - int(quadrant&2), ok
}

// Atan returns the inverse tangent of coefficient × 10^-scale, in radians.
//
// It takes that number or its reciprocal, whichever is at most 1, as a/b. With k/64 just below that, its angle
// is that of k/64, from a table, and that of z = (64a - kb) / (64b + ka), which is z times a series in z².
func Atan(coefficient uint128.Uint128, scale int) (size Number, ok bool) {
	a, b := coefficient, mul96.Pow10(scale).Low128()
	steep := mul96.Less(b, a)
	if steep {
		a, b = b, a
	}
	k, rest := div96.Div(mul96.Widen(a).Lsh(6), b)
	var z mul96.U192
	var slack uint64
	if !rest.IsZero() {
		z, slack = Exactly(rest).Div(Exactly(b.Lsh(6).AddWrap(mul96.MulWrap(a, k.Lo)))).fixed()
	}
	series := polynomial(atanSeries[:], mul96.MulHigh128(z.Low128(), z.Low128()), alternating)
	angle := atanOfSixtyFourths[k.Lo].AddWrap(mul96.MulHigh128(z.Low128(), series))
	if steep {
		angle = atanOfSixtyFourths[64].Lsh(1).SubWrap(angle) // a quarter turn is twice the angle of 1
	}
	// The tables bring less than 3 units and the product 3. The error of the series, times z, is below 1.
	return around(mul96.Widen(angle), 7+slack)
}
