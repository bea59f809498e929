package polynomial

import (
	"math"
	"math/big"
	"math/bits"
)

// spareBits is how many more bits than a result needs are kept on the way to it. A point is off by less than 2^8 of
// the last of those, and a power of up to 2^30 multiplies that error. All other roundings together are fewer than
// 2^32, and since no step subtracts, none magnifies an earlier one.
const spareBits = 64

// NewFloat returns a zero with the precision for a result of that many bits.
func NewFloat(bits int) *big.Float { return new(big.Float).SetPrec(uint(bits + spareBits)) }

func newLike(x *big.Float) *big.Float { return new(big.Float).SetPrec(x.Prec()) }

// exponent returns the n for which |x| is below 2^n, and at least half of that. For zero it is 0.
func exponent(x *big.Float) int { return x.MantExp(nil) }

// A Moment is a sum whose positive and negative terms are added apart. Both parts are sizes.
type Moment struct{ Positive, Negative *big.Float }

// Moments returns the first count of p(x), x p'(x), x² p"(x) and so on, for a positive x of [NewFloat]. In
// moment k, the term of power t is multiplied by t (t-1) … (t-k+1). Each part is right to the bits of x.
func (p Polynomial) Moments(x *big.Float, count int, budget *Budget) []Moment {
	budget.spendOnFloats(x.Prec(), len(p), 2*len(p)*count)
	moments := make([]Moment, count)
	for k := range moments {
		moments[k] = Moment{newLike(x), newLike(x)}
	}
	power, previous := newLike(x).SetInt64(1), 0
	size, factor, steps := newLike(x), newLike(x), map[int]*big.Float{}
	spare := newLike(x) // takes each result, since an operation in place would allocate
	for _, term := range p {
		gap := term.Power - previous
		if steps[gap] == nil {
			budget.spendOnFloats(x.Prec(), 2*bits.Len(uint(gap)), 0)
			steps[gap] = Power(x, gap)
		}
		power, spare, previous = spare.Mul(power, steps[gap]), power, term.Power
		size.Abs(size.Mul(power, factor.SetInt(term.Coefficient)))
		for k := range min(count, term.Power+1) {
			if k > 0 {
				size, spare = spare.Mul(size, factor.SetInt64(int64(term.Power-k+1))), size
			}
			part := &moments[k].Positive
			if term.Coefficient.Sign() < 0 {
				part = &moments[k].Negative
			}
			*part, spare = add(spare, *part, size), *part
		}
	}
	return moments
}

// Net returns the positive part less the negative one. It is off by less than 2^errorExponent.
func (m Moment) Net() (net *big.Float, errorExponent int) {
	larger := m.Positive
	if m.Negative.Cmp(larger) > 0 {
		larger = m.Negative
	}
	return add(newLike(larger), m.Positive, newLike(larger).Neg(m.Negative)), exponent(larger) + 2 - (int(larger.Prec()) - spareBits)
}

// add sets z to x + y and returns z. It drops either if that is too small to change the other, since big.Float
// would first write out all the bits between them.
func add(z, x, y *big.Float) *big.Float {
	gap := int64(exponent(x)) - int64(exponent(y))
	switch {
	case x.Sign() == 0 || y.Sign() != 0 && gap < -int64(z.Prec()):
		return z.Set(y)
	case gap > int64(z.Prec()):
		return z.Set(x)
	}
	return z.Add(x, y)
}

// Power returns x^n, for an n that is not negative, by squaring.
func Power(x *big.Float, n int) *big.Float {
	power, square := newLike(x).SetInt64(1), newLike(x)
	for bit := bits.Len(uint(n)) - 1; bit >= 0; bit-- {
		if square.Mul(power, power); n>>bit&1 != 0 {
			power.Mul(square, x)
		} else {
			power, square = square, power
		}
	}
	return power
}

// root returns the n-th root of a positive x, for n from 1 to 2^20. It is off by less than 2^8 of its last bit.
//
// A float guesses 50 bits, and Newton's method turns a relative error of e into one of n e² / 2.
func root(x *big.Float, n int, budget *Budget) *big.Float {
	if n == 1 {
		return x
	}
	var mantissa big.Float
	shift := x.MantExp(&mantissa)
	fraction, _ := mantissa.Float64()
	y := newLike(x).SetFloat64(math.Exp2((math.Log2(fraction) + float64(shift%n)) / float64(n)))
	y.SetMantExp(y, shift/n)
	for {
		budget.spendOnFloats(x.Prec(), 2*bits.Len(uint(n))+4, 0)
		correction := newLike(x).Quo(x, Power(y, n))
		correction.Quo(correction.Sub(correction, big.NewFloat(1)), big.NewFloat(float64(n)))
		if correction.Sign() == 0 || exponent(correction) < 7-int(x.Prec()) {
			return y
		}
		y.Add(y, correction.Mul(correction, y))
	}
}

// around returns center ± 2^radiusExponent, where that radius is far above the last bit of the center.
func around(center *big.Float, radiusExponent int) (low, high *big.Float) {
	radius := new(big.Float).SetMantExp(big.NewFloat(1), radiusExponent)
	return add(newLike(center), center, new(big.Float).Neg(radius)), add(newLike(center), center, radius)
}

// RateAround returns an interval that holds (growth - 1) × times, for a growth of [NewFloat] that is right to its bits.
// The interval is so wide that the rounding of that product cannot matter.
func RateAround(growth *big.Float, times int) (low, high *big.Float) {
	rate, factor := add(newLike(growth), growth, big.NewFloat(-1)), newLike(growth).SetInt64(int64(times))
	low, high = around(rate, max(exponent(growth), 0)+1-(int(growth.Prec())-spareBits))
	return low.Mul(low, factor), high.Mul(high, factor)
}
