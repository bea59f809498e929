package bigmath

import (
	"math"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/fit"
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
	if size, sign, ok := estimate.Sin(sizeOf(x)); ok || x.IsZero() {
		if d, err := t.roundEstimate(size, sign*x.Sign()); err != errInDoubt {
			return d, err
		}
	}
	return t.refine(func(bits int) bigEstimate { return bigEstimate{sin(angle(x, bits), bits), bits} })
}

// Cos returns the cosine of x radians.
func (t Target) Cos(x dec128.Decimal) (dec128.Decimal, error) {
	if size, sign, ok := estimate.Cos(sizeOf(x)); ok {
		if d, err := t.roundEstimate(size, sign); err != errInDoubt {
			return d, err
		}
	}
	return t.refine(func(bits int) bigEstimate { return bigEstimate{cos(angle(x, bits), bits), bits} })
}

// Tan returns the tangent of x radians.
func (t Target) Tan(x dec128.Decimal) (dec128.Decimal, error) {
	if size, sign, ok := estimate.Tan(sizeOf(x)); ok || x.IsZero() {
		if d, err := t.roundEstimate(size, sign*x.Sign()); err != errInDoubt {
			return d, err
		}
	}
	return t.refine(func(bits int) bigEstimate { return bigEstimate{tan(x, bits), bits} })
}

// tan divides the sine by the cosine. That magnifies their errors by 1 / cos², so it works with extra bits.
// The factor is mostly below 2^16, and is below 2^192 wherever the result is in range.
func tan(x dec128.Decimal, bits int) *big.Int {
	extra := 16
	r := angle(x, bits+extra)
	cosine := cos(r, bits+extra)
	if cosine.BitLen() <= bits+extra/2 {
		extra = 200
		r = angle(x, bits+extra)
		cosine = cos(r, bits+extra)
	}
	return divide(sin(r, bits+extra), cosine, bits)
}

// eighths[k] is the inverse tangent of k/8. From one to the next it grows by that of
// 8 / (64 + k(k-1)), by the rule for the tangent of a difference.
var eighths = func() (table [9]func(bits int) *big.Int) {
	for k := range table {
		table[k] = constant(func(bits int) *big.Int {
			sum := new(big.Int)
			for j := int64(1); j <= int64(k); j++ {
				sum.Add(sum, arcSeries(divide(big.NewInt(8), big.NewInt(64+j*(j-1)), bits), -1, bits))
			}
			return sum
		})
	}
	return table
}()

// Atan returns the inverse tangent of x, in radians.
func (t Target) Atan(x dec128.Decimal) (dec128.Decimal, error) {
	if size, ok := estimate.Atan(x.Coefficient(), x.Scale()); ok || x.IsZero() {
		if d, err := t.roundEstimate(size, x.Sign()); err != errInDoubt {
			return d, err
		}
	}
	return t.refine(func(bits int) bigEstimate { return bigEstimate{atan(x, bits), bits} })
}

// atan takes |x| or its reciprocal, whichever is at most 1, as a/b. With k/8 the nearest
// eighth, its angle is that of k/8 and of (8a - kb) / (8b + ka), which is about 1/16 at most.
func atan(x dec128.Decimal, bits int) *big.Int {
	a, b, size := NewUnits(x.Abs()), fit.Pow10(x.Scale()), math.Abs(x.Float64())
	steep := size > 1
	if steep {
		a, b, size = b, a, 1/size
	}
	k := int64(8*size + 0.5)
	combine := func(x *big.Int, m int64, y *big.Int) *big.Int { // 8x + my
		z := big.NewInt(m)
		return z.Add(z.Mul(z, y), new(big.Int).Lsh(x, 3))
	}
	angle := arcSeries(divide(combine(a, -k, b), combine(b, k, a), bits), -1, bits)
	if angle.Add(angle, eighths[k](bits)); steep {
		angle.Sub(eighths[8](bits+1), angle) // twice the angle of 1
	}
	if x.IsNegative() {
		angle.Neg(angle)
	}
	return angle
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
