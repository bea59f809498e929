package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
)

// twoPi is from Machin's formula: π/4 = 4 atan(1/5) - atan(1/239).
var twoPi = constant(func(bits int) *big.Int {
	atanOfInverse := func(n int64, bits int) *big.Int {
		return arcSeries(divide(big.NewInt(1), big.NewInt(n), bits), -1, bits)
	}
	return new(big.Int).Sub(atanOfInverse(5, bits+5), atanOfInverse(239, bits+3))
})

// Sin returns the sine of x radians.
func (t Target) Sin(x dec128.Decimal) (dec128.Decimal, error) {
	return t.settle(func(bits int) estimate { return estimate{sin(angle(x, bits), bits), bits} })
}

// Cos returns the cosine of x radians.
func (t Target) Cos(x dec128.Decimal) (dec128.Decimal, error) {
	return t.settle(func(bits int) estimate { return estimate{cos(angle(x, bits), bits), bits} })
}

// Tan returns the tangent of x radians.
func (t Target) Tan(x dec128.Decimal) (dec128.Decimal, error) {
	// Dividing magnifies the error by tan², which is below 2^192 in range.
	const extra = 200
	return t.settle(func(bits int) estimate {
		r := angle(x, bits+extra)
		return estimate{divide(sin(r, bits+extra), cos(r, bits+extra), bits), bits}
	})
}

// Atan returns the inverse tangent of x, in radians.
func (t Target) Atan(x dec128.Decimal) (dec128.Decimal, error) {
	const halvings = 3 // leave a tangent below 1/5
	return t.settle(func(bits int) estimate {
		y := fixed(x, bits)
		for range halvings { // tan(a/2) = tan a / (1 + sec a)
			secant := new(big.Int).Mul(y, y)
			secant.Sqrt(secant.Add(secant, one(2*bits)))
			y = divide(y, secant.Add(secant, one(bits)), bits)
		}
		return estimate{arcSeries(y, -1, bits), bits - halvings}
	})
}

// angle returns x less whole turns, of which there can be nearly 2^96.
func angle(x dec128.Decimal, bits int) *big.Int {
	r := fixed(x, bits+96)
	return r.Rsh(r.Rem(r, twoPi(bits+96)), 96)
}

func sin(x *big.Int, bits int) *big.Int {
	return series(x, multiply(x, x, bits), bits, func(n int64) (int64, int64) { return 1, -2 * n * (2*n + 1) })
}

func cos(x *big.Int, bits int) *big.Int {
	return series(one(bits), multiply(x, x, bits), bits, func(n int64) (int64, int64) { return 1, -2 * n * (2*n - 1) })
}
