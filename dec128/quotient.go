package dec128

import (
	"math"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// longQuotient returns |d / e| as (q + tail) × 10^-scale, with all the digits
// that a result can keep. The scale is negative if that is out of range.
func longQuotient(d, e Decimal) (q uint128.Uint128, tail div96.Tail, scale int) {
	a, b := d.Coefficient(), e.Coefficient()
	divisor := div96.Approximate(b)
	ratio := div96.Approximate(a) / divisor
	scale = quotientScale(ratio, d, e)
	k := scale - d.Scale() + e.Scale()
	x := mul96.Scale(a, k)
	var r uint128.Uint128
	if b.Hi != 0 {
		q, r = div96.Guided(x, b, ratio*floatPowers[k], divisor)
	} else {
		x, r = div96.Div(x, b)
		q = x.Low128()
	}
	return q, div96.Tail128(r, b), scale
}

// quotientScale returns the largest scale at which d / e has a coefficient below
// 2^96, so that one division yields every digit. The exponent of the ratio of
// their coefficients leaves two candidates, and one comparison picks. Where that
// is too close to call it picks the larger, and the coefficient comes out a hair
// above 2^96. A ratio of 0 shares the step of 2, which does no harm.
func quotientScale(ratio float64, d, e Decimal) int {
	bits := math.Float64bits(ratio)
	step := &scaleSteps[uint8(bits>>52)]
	k := step.k + int(int64(step.largest-bits)>>63)
	return branchless.Min(MaxScale, k+d.Scale()-e.Scale())
}

// scaleSteps has, for each exponent that a ratio of coefficients can have,
// the larger candidate and the bits of the largest ratio that gets it.
var scaleSteps = func() (table [256]struct {
	k       int
	largest uint64
}) {
	for exponent := -96; exponent <= 96; exponent++ {
		step := &table[uint8(exponent+1023)]
		step.k = mul96.Log10Pow2(96 - exponent)
		step.largest = math.Float64bits(0x1p96 * (1 + 0x1p-40) / floatPowers[step.k])
	}
	return table
}()
