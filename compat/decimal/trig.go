package decimal

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
)

// Sin returns the sine of d radians. It is correctly rounded to 28 places, and to more for a d below 0.001.
func (d Decimal) Sin() Decimal {
	return d.odd(func(bits uint) *big.Int { return d.sine(0, bits) })
}

// Cos returns the cosine of d radians, with the places of [Decimal.Sin].
func (d Decimal) Cos() Decimal {
	if d.IsZero() {
		return NewFromInt(1)
	}
	return refineTo(d.anglePlaces(), func(bits uint) *big.Int { return d.sine(1, bits) })
}

// Tan returns the tangent of d radians, with the places of [Decimal.Sin].
func (d Decimal) Tan() Decimal {
	return d.odd(func(bits uint) *big.Int {
		// The quotient's error is that of its parts, over the square of the cosine.
		for extra := uint(8); ; {
			cosine := d.sine(1, bits+extra)
			lost := 2*(bits+extra+1-uint(cosine.BitLen())) + 2
			if lost <= extra {
				return divide(d.sine(0, bits+extra), cosine, bits)
			}
			extra = lost + 2
		}
	})
}

// Atan returns the inverse tangent of d in radians, with the places of [Decimal.Sin].
func (d Decimal) Atan() Decimal {
	return d.odd(func(bits uint) *big.Int {
		x, one := d.fixed(0, bits), fixedOne(bits)
		var angle *big.Int
		if x.Abs(x).Cmp(one) <= 0 {
			angle = atanUpToOne(x, bits)
		} else {
			angle = quarterTurn(bits)
			angle.Sub(angle, atanUpToOne(divide(one, x, bits), bits))
		}
		if d.IsNegative() {
			angle.Neg(angle)
		}
		return angle
	})
}

// odd rounds a function of d that is zero at zero.
func (d Decimal) odd(estimate func(bits uint) *big.Int) Decimal {
	if d.IsZero() {
		return d
	}
	return refineTo(d.anglePlaces(), estimate)
}

// anglePlaces returns more places than shopspring has right. Its polynomials have coefficients of 16 digits, and near
// zero their error falls at most with d^4.
func (d Decimal) anglePlaces() int32 {
	return checkedExponent(max(dec128.MaxScale, 16+4*(1-d.wholeDigits())))
}

// sine estimates sin(d + quarters × π/2).
func (d Decimal) sine(quarters uint, bits uint) *big.Int {
	extra := uint(max(d.wholeDigits(), 0)*10/3) + 3 // each multiple of π/2 that is taken out adds its error
	rest := d.fixed(0, bits+extra)
	if isAboveHalf := uint(rest.BitLen()) >= bits+extra; isAboveHalf {
		quarter := quarterTurn(bits + extra)
		eighth := newInt().Rsh(quarter, 1)
		turns, beyond := newInt().DivMod(rest.Add(rest, eighth), quarter, newInt())
		rest.Sub(beyond, eighth)
		quarters += turns.Bit(0) + 2*turns.Bit(1)
	}
	rest.Rsh(rest, extra)

	first, offset := rest, int64(1) // the series of the sine, and else of the cosine
	if quarters%2 == 1 {
		first, offset = fixedOne(bits), 0
	}
	sum := series(first, multiply(rest, rest, bits), bits, func(n int64) (int64, int64) { return 1, -(2*n + offset - 1) * (2*n + offset) })
	if quarters%4 >= 2 {
		sum.Neg(sum)
	}
	return sum
}

// atanUpToOne estimates the inverse tangent of an x from 0 to 1. It takes that of the last step c at or below x, and
// adds that of (x - c) / (1 + xc), which is below 1/steps.
func atanUpToOne(x *big.Int, bits uint) *big.Int {
	k := newInt().Rsh(x, bits-stepBits)
	c := newInt().Lsh(k, bits-stepBits)
	denominator := multiply(x, k, stepBits)
	angle := arcSeries(divide(c.Sub(x, c), denominator.Add(denominator, fixedOne(bits)), bits), -1, bits)
	return angle.Add(angle, atanOfStep(k.Int64(), bits))
}

const (
	stepBits = 6
	steps    = 1 << stepBits
)

var keptAngles [steps + 1]constant

// atanOfStep returns the inverse tangent of x = k / steps, by Euler's series. Its first term is x / (1 + x²), and each
// further one has the factor 2n / (2n + 1) × x² / (1 + x²).
func atanOfStep(k int64, bits uint) *big.Int {
	return keptAngles[k].at(bits, func(bits uint) *big.Int {
		first := divide(big.NewInt(k*steps), big.NewInt(steps*steps+k*k), bits)
		return series(first, nil, bits, func(n int64) (int64, int64) { return 2 * n * k * k, (2*n + 1) * (steps*steps + k*k) })
	})
}

// quarterTurn returns π/2, which is twice the inverse tangent of 1.
func quarterTurn(bits uint) *big.Int { return atanOfStep(steps, bits+1) }
