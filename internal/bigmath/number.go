package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/column"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
)

// A Number is an exact decimal of any size. While it fits in an [exact.Number], as sums and products
// of money do, nothing that is done with it allocates. Beyond that it moves to math/big.
type Number struct {
	fixed exact.Number
	big   *bigNumber // set if fixed is too wide
}

type bigNumber struct {
	units *big.Int
	scale int
}

// FromExact returns x, which is not too wide, as a Number.
func FromExact(x exact.Number) Number { return Number{fixed: x} }

// fromBig returns units × 10^-scale, and keeps the units.
func fromBig(units *big.Int, scale int) Number {
	return Number{exact.TooWide(), &bigNumber{units, scale}}
}

// FromLimbs returns units × 10^-scale, for an integer of package limbs that has three limbs or more.
func FromLimbs(units []uint64, scale int) Number {
	if x := exact.FromLimbs(units, scale); !x.TooWide() {
		return FromExact(x)
	}
	return fromBig(limbs.SetBig(new(big.Int), units), scale)
}

// Int returns n as a Number.
func Int(n int64) Number { return FromExact(exact.FromInt64(n, 0)) }

// Of returns d as a Number.
func Of(d dec128.Decimal) Number { return FromExact(toExact(d)) }

func toExact(d dec128.Decimal) exact.Number {
	return exact.New(d.IsNegative(), mul96.Widen(d.Coefficient()), d.Scale())
}

// Sum returns the sum of the values, at the largest of their scales.
func Sum(values []column.Value) Number {
	if sum := column.Sum(values); !sum.TooWide() {
		return FromExact(sum)
	}
	sum := column.WideSum(values)
	return FromLimbs(sum.Units())
}

// Dot returns the sum of the products of two slices of one length, at the largest scale that a product has.
func Dot(xs, ys []column.Value) Number {
	if sum := column.Dot(xs, ys); !sum.TooWide() {
		return FromExact(sum)
	}
	sum := column.WideDot(xs, ys)
	return FromLimbs(sum.Units())
}

// Scale returns the number of digits after the point.
func (x Number) Scale() int {
	if x.big != nil {
		return x.big.scale
	}
	return x.fixed.Scale()
}

// Sign returns -1, 0 or 1 as x is negative, zero or positive.
func (x Number) Sign() int {
	switch {
	case x.big != nil:
		return x.big.units.Sign()
	case x.fixed.Magnitude().IsZero():
		return 0
	case x.fixed.Negative():
		return -1
	}
	return 1
}

// UnitsAt returns the signed coefficient that x has at a scale of at least its own. The caller
// must not change it.
func (x Number) UnitsAt(scale int) *big.Int {
	var units *big.Int
	if x.big != nil {
		units = x.big.units
	} else if units = fit.SetBig(new(big.Int), x.fixed.Magnitude()); x.fixed.Negative() {
		units.Neg(units)
	}
	if scale == x.Scale() {
		return units
	}
	return new(big.Int).Mul(units, fit.Pow10(scale-x.Scale()))
}

// Mul returns x × y at the sum of their scales.
func (x Number) Mul(y Number) Number {
	if product := x.fixed.Mul(y.fixed); !product.TooWide() {
		return FromExact(product)
	}
	return fromBig(new(big.Int).Mul(x.UnitsAt(x.Scale()), y.UnitsAt(y.Scale())), x.Scale()+y.Scale())
}

// Add returns x + y at the larger of their scales.
func (x Number) Add(y Number) Number {
	if sum := x.fixed.Add(y.fixed); !sum.TooWide() {
		return FromExact(sum)
	}
	scale := max(x.Scale(), y.Scale())
	return fromBig(new(big.Int).Add(x.UnitsAt(scale), y.UnitsAt(scale)), scale)
}

// Sub returns x - y at the larger of their scales.
func (x Number) Sub(y Number) Number {
	if difference := x.fixed.Add(y.fixed.Neg()); !difference.TooWide() {
		return FromExact(difference)
	}
	scale := max(x.Scale(), y.Scale())
	return fromBig(new(big.Int).Sub(x.UnitsAt(scale), y.UnitsAt(scale)), scale)
}

// Decimal returns x as it is, if it fits.
func (x Number) Decimal() (dec128.Decimal, bool) {
	size := x.fixed.Magnitude()
	d, err := dec128.FromParts(x.fixed.Negative(), size.Low128(), x.fixed.Scale())
	return d, err == nil && size.Hi == 0
}
