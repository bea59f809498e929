package bigmath

import (
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// Units sets z to the signed coefficient of d and returns z.
func Units(z *big.Int, d dec128.Decimal) *big.Int {
	fit.SetBig(z, mul96.Widen(d.Coefficient()))
	if d.IsNegative() {
		z.Neg(z)
	}
	return z
}

// NewUnits returns the signed coefficient of d, in one allocation.
func NewUnits(d dec128.Decimal) *big.Int {
	z := new(struct {
		big.Int
		words [128 / bits.UintSize]big.Word
	})
	return Units(z.SetBits(z.words[:0]), d)
}

// Exact returns d as a number of package exact.
func Exact(d dec128.Decimal) exact.Dec176 {
	return exact.New(d.IsNegative(), mul96.Widen(d.Coefficient()), d.Scale())
}

// Estimate returns an estimate of d.
func Estimate(d dec128.Decimal) estimate.Signed {
	if d.IsZero() {
		return estimate.Signed{}
	}
	return sizeOf(d).WithSign(d.Sign())
}

// Decimal turns the outcome of rounding into a Decimal or an error.
func Decimal(negative bool, r fit.Result, ok bool) (dec128.Decimal, error) {
	if !ok {
		return dec128.Decimal{}, dec128.ErrOverflow
	}
	return dec128.FromParts(negative, r.Coefficient, r.Scale)
}

// TrimZeros strips the trailing zeros of a result.
func TrimZeros(d dec128.Decimal, err error) (dec128.Decimal, error) { return d.Normalize(), err }

// DropScaleOfZero gives a zero result scale 0, as the operators do.
func DropScaleOfZero(d dec128.Decimal, err error) (dec128.Decimal, error) {
	if d.IsZero() {
		return dec128.Decimal{}, err
	}
	return d, err
}
