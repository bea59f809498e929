package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// A Number is an exact decimal of any size. While it fits in package exact, as sums
// and products of money do, nothing that is done with it allocates.
type Number struct {
	short exact.Number
	long  *longNumber // if short is lost
}

type longNumber struct {
	units *big.Int
	scale int
}

// Short returns x, which is not lost, as a Number.
func Short(x exact.Number) Number { return Number{short: x} }

// Long returns units × 10^-scale, and keeps the units.
func Long(units *big.Int, scale int) Number { return Number{exact.Lost(), &longNumber{units, scale}} }

// Int returns n as a Number.
func Int(n int64) Number { return Short(exact.FromInt64(n, 0)) }

// Of returns d as a Number.
func Of(d dec128.Decimal) Number { return Short(Exact(d)) }

// Exact returns d as a number of package exact.
func Exact(d dec128.Decimal) exact.Number {
	return exact.New(d.IsNegative(), mul96.Widen(d.Coefficient()), d.Scale())
}

// Scale returns the number of digits after the point.
func (x Number) Scale() int {
	if x.long != nil {
		return x.long.scale
	}
	return x.short.Scale()
}

// Sign returns -1, 0 or 1 as x is negative, zero or positive.
func (x Number) Sign() int {
	switch {
	case x.long != nil:
		return x.long.units.Sign()
	case x.short.Magnitude().IsZero():
		return 0
	case x.short.Negative():
		return -1
	}
	return 1
}

// unitsAt returns the coefficient that x has at a scale of at least its own. The caller
// must not change it.
func (x Number) unitsAt(scale int) *big.Int {
	var units *big.Int
	if x.long != nil {
		units = x.long.units
	} else if units = fit.SetBig(new(big.Int), x.short.Magnitude()); x.short.Negative() {
		units.Neg(units)
	}
	if scale == x.Scale() {
		return units
	}
	return new(big.Int).Mul(units, fit.Pow10(scale-x.Scale()))
}

// Mul returns x × y at the sum of their scales.
func (x Number) Mul(y Number) Number {
	if product := x.short.Mul(y.short); !product.Lost() {
		return Short(product)
	}
	return Long(new(big.Int).Mul(x.unitsAt(x.Scale()), y.unitsAt(y.Scale())), x.Scale()+y.Scale())
}

// Sub returns x - y at the larger of their scales.
func (x Number) Sub(y Number) Number {
	if difference := x.short.Add(y.short.Neg()); !difference.Lost() {
		return Short(difference)
	}
	scale := max(x.Scale(), y.Scale())
	return Long(new(big.Int).Sub(x.unitsAt(scale), y.unitsAt(scale)), scale)
}

// Decimal returns x as it is, if it fits.
func (x Number) Decimal() (dec128.Decimal, bool) {
	size := x.short.Magnitude()
	d, err := dec128.FromParts(x.short.Negative(), size.Low128(), x.short.Scale())
	return d, err == nil && size.Hi == 0
}
