package bigmath

import (
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/packed"
	"lukechampine.com/uint128"
)

// A Wide is an exact decimal that is wide enough for any formula of statistics. It never changes once made.
//
// Each function that makes one only calls new and fills the result in. That is short enough to be inlined, so the
// Wide lives on the stack of the caller, unless the caller returns it or keeps it from one turn of a loop to the next.
type Wide struct {
	// The widest formula is a fourth moment. A sum of values has 4 limbs, and each factor of it adds at most 4
	// more. With a limb for the small factors and one for a carry, that makes 18.
	magnitude [18]uint64
	length    int // of the magnitude without its high zeros
	scale     int // at most 4 × 28
	negative  bool
}

// Int returns n as a Wide.
func Int(n int64) *Wide {
	z := &Wide{length: int(mul96.OneIf(n != 0)), negative: n < 0}
	z.magnitude[0] = uint64(max(n, -n))
	return z
}

// IntProduct returns a × b, for factors that are not negative.
func IntProduct(a, b int64) *Wide { return new(Wide).setIntProduct(a, b) }

// Of returns d as a Wide.
func Of(d dec128.Decimal) *Wide { return new(Wide).setDecimal(d) }

// FromExact returns x, which is not too wide, as a Wide.
func FromExact(x exact.Dec176) *Wide { return new(Wide).setExact(x) }

// FromLimbs returns units × 10^-scale, for an integer of package limbs.
func FromLimbs(units []uint64, scale int) *Wide { return new(Wide).setLimbs(units, scale) }

// Sum returns the sum of the values, at the largest of their scales.
func Sum(values []packed.Value) *Wide { return new(Wide).setSum(values) }

// Dot returns the sum of the products of two slices of one length, at the largest scale that a product has.
func Dot(xs, ys []dec128.Decimal) *Wide { return new(Wide).setDot(xs, ys) }

// Mul returns x × y at the sum of their scales.
func (x *Wide) Mul(y *Wide) *Wide { return new(Wide).setProduct(x, y) }

// Add returns x + y at the larger of their scales.
func (x *Wide) Add(y *Wide) *Wide { return new(Wide).setTotal(x, y, false) }

// Sub returns x - y at the larger of their scales.
func (x *Wide) Sub(y *Wide) *Wide { return new(Wide).setTotal(x, y, true) }

// The methods named set fill in a z that is zero, and return it. Inlining a short one would make the function
// that calls it too long to be inlined.

//go:noinline
func (z *Wide) setIntProduct(a, b int64) *Wide {
	z.magnitude[1], z.magnitude[0] = bits.Mul64(uint64(a), uint64(b))
	return z.trim(2)
}

//go:noinline
func (z *Wide) setDecimal(d dec128.Decimal) *Wide {
	return z.setThreeLimbs(d.IsNegative(), mul96.Widen(d.Coefficient()), d.Scale())
}

//go:noinline
func (z *Wide) setExact(x exact.Dec176) *Wide {
	return z.setThreeLimbs(x.Negative(), x.Magnitude(), x.Scale())
}

func (z *Wide) setThreeLimbs(negative bool, size mul96.U192, scale int) *Wide {
	z.magnitude[0], z.magnitude[1], z.magnitude[2], z.scale, z.negative = size.Lo, size.Mid, size.Hi, scale, negative
	return z.trim(3)
}

//go:noinline
func (z *Wide) setLimbs(units []uint64, scale int) *Wide {
	sign := limbs.SignMask(units)
	length := len(units)
	for length > 0 && units[length-1] == sign {
		length--
	}
	carry := sign & 1
	for i, limb := range units[:length] {
		z.magnitude[i], carry = bits.Add64(limb^sign, 0, carry)
	}
	z.magnitude[length], z.scale, z.negative = carry, scale, sign != 0
	return z.trim(length + 1)
}

func (z *Wide) setSum(values []packed.Value) *Wide {
	if sum := packed.Sum(values); !sum.TooWide() {
		return z.setThreeLimbs(sum.Negative(), sum.Magnitude(), sum.Scale())
	}
	sum := packed.WideSum(values)
	return z.setLimbs(sum.Units())
}

func (z *Wide) setDot(xs, ys []dec128.Decimal) *Wide {
	if sum := packed.Dot(packed.View(xs), packed.View(ys)); !sum.TooWide() {
		return z.setThreeLimbs(sum.Negative(), sum.Magnitude(), sum.Scale())
	}
	sum := packed.WideDot(packed.View(xs), packed.View(ys))
	return z.setLimbs(sum.Units())
}

func (z *Wide) setProduct(x, y *Wide) *Wide {
	limbs.Mul(z.magnitude[:], x.limbs(), y.limbs())
	z.scale, z.negative = x.scale+y.scale, x.negative != y.negative
	return z.trim(x.length + y.length)
}

// setTotal pads the operand that has the smaller scale, and adds the other to it as if it were positive.
func (z *Wide) setTotal(x, y *Wide, subtract bool) *Wide {
	opposite := x.negative != y.negative != subtract
	z.negative = x.negative
	if x.scale > y.scale {
		x, y, z.negative = y, x, y.negative != subtract
	}
	z.scale = y.scale
	zeros := y.scale - x.scale
	total := z.magnitude[:max(x.length+(zeros+mul96.MaxPow64-1)/mul96.MaxPow64, y.length)+1] // the last limb is for the sign
	limbs.Add(total, x.limbs(), false)
	limbs.MulPow10(total, zeros)
	limbs.Add(total, y.limbs(), opposite)
	sign := limbs.SignMask(total)
	limbs.NegateIf(total, sign)
	z.negative = z.negative != (sign != 0)
	return z.trim(len(total))
}

// SetCross sets z, which is zero, to n × xy - x × y, and returns it. The n is not negative.
func (z *Wide) SetCross(n int64, x, y, xy *Wide) *Wide {
	if max(x.length, y.length) > 2 || xy.length > 4 || xy.scale != x.scale+y.scale {
		return z.setTotal(Int(n).Mul(xy), x.Mul(y), true)
	}
	// The fast path is for sums of 28-digit values. The first product is below 2^319, so five limbs hold the
	// result and its sign. It is worked out as if xy were positive. Calling limbs.Mul for that product would cost
	// a rolling deviation 4%.
	total := z.magnitude[:5]
	var above uint64
	for i, limb := range xy.magnitude[:4] {
		hi, lo := bits.Mul64(limb, uint64(n))
		lo, carry := bits.Add64(lo, above, 0)
		total[i], above = lo, hi+carry
	}
	total[4] = above
	high, low := mul96.MulAdd128(x.low().Low128(), y.low().Low128(), uint128.Zero)
	limbs.Add4(total, low, high, mul96.OneIf(x.negative != y.negative != xy.negative)-1)
	z.scale, z.negative = xy.scale, xy.negative
	if sign := limbs.SignMask(total); sign != 0 {
		limbs.NegateIf(total, sign)
		z.negative = !xy.negative
	}
	return z.trim(len(total))
}

// trim sets the length of a magnitude that has at most so many limbs.
func (z *Wide) trim(length int) *Wide {
	for length > 0 && z.magnitude[length-1] == 0 {
		length--
	}
	z.length = length
	return z
}

func (x *Wide) limbs() []uint64 { return x.magnitude[:x.length] }

// Scale returns the number of digits after the point.
func (x *Wide) Scale() int { return x.scale }

// Sign returns -1, 0 or 1 as x is negative, zero or positive.
func (x *Wide) Sign() int { return min(x.length, 1) * (1 - 2*int(mul96.OneIf(x.negative))) }

// Decimal returns x as it is, if it fits.
func (x *Wide) Decimal() (dec128.Decimal, bool) {
	d, err := dec128.FromParts(x.negative, x.low().Low128(), x.scale)
	return d, err == nil && x.length <= 2
}

func (x *Wide) low() mul96.U192 {
	return mul96.U192{Lo: x.magnitude[0], Mid: x.magnitude[1], Hi: x.magnitude[2]}
}

// narrow returns x in 176 bits. It may be too wide.
func (x *Wide) narrow() exact.Dec176 {
	if x.length > 3 {
		return exact.TooWide()
	}
	return exact.New(x.negative, x.low(), x.scale)
}

// Size returns an estimate of |x|, which is not zero.
func (x *Wide) Size() estimate.Interval {
	size := estimate.Leading(x.limbs())
	if x.scale == 0 {
		return size
	}
	return size.Mul(estimate.Pow10(-x.scale))
}

// Estimate returns an estimate of x.
func (x *Wide) Estimate() estimate.Signed {
	if x.Sign() == 0 {
		return estimate.Signed{}
	}
	return x.Size().WithSign(x.Sign())
}

// UnitsAt returns the signed coefficient that x has at a scale of at least its own.
func (x *Wide) UnitsAt(scale int) *big.Int {
	units := limbs.SetBig(new(big.Int), append(x.limbs()[:x.length:x.length], 0))
	if x.negative {
		units.Neg(units)
	}
	return units.Mul(units, fit.Pow10(scale-x.scale))
}
