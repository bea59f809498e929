package decimal

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
)

// Ln returns the natural logarithm of d at that many places, correctly rounded. It fails unless d is positive.
func (d Decimal) Ln(precision int32) (Decimal, error) {
	if !d.IsPositive() {
		return Zero, fmt.Errorf("%w: the logarithm of a number that is not positive", dec128.ErrInvalid)
	}
	if d.isSmall() {
		x, err := decmath.Ln(d.small)
		if logarithm, ok := fromRounded(x, err, precision); ok {
			return logarithm, nil
		}
	}
	return refineTo(precision, d.ln), nil
}

// ExpTaylor returns e^d at that many places, correctly rounded. It fails if that has a billion digits.
func (d Decimal) ExpTaylor(precision int32) (Decimal, error) {
	if d.isSmall() {
		x, err := decmath.Exp(d.small)
		if power, ok := fromRounded(x, err, precision); ok {
			return power, nil
		}
	}
	size := d.roughly() * math.Log10E
	switch {
	case size+float64(precision) < -2:
		return New(0, -precision), nil
	case !isInRange(size, precision):
		return Zero, errRange
	}
	return refine(int64(size)+int64(precision), d.exp(size), func(x Decimal) Decimal { return x.Round(precision) }), nil
}

// ExpHullAbrham returns e^d to that many significant digits, correctly rounded. It fails where the method of Hull and
// Abrham, as shopspring has it, would: for a d that is too large for those digits, and beyond [ExpMaxIterations].
func (d Decimal) ExpHullAbrham(overallPrecision uint32) (Decimal, error) {
	if d.IsZero() {
		return NewFromInt(1), nil
	}
	// That method takes a d of up to 23 times the digits that it works with, which it may raise.
	distance, working := d.Abs(), int64(overallPrecision)
	if needed := distance.InexactFloat64() / 23; needed > float64(working) && needed < float64(ExpMaxIterations) {
		working = int64(math.Ceil(needed))
	}
	whole := max(d.wholeDigits(), 0)
	switch {
	case whole > 19 || distance.GreaterThan(NewFromInt(23*working)):
		return Zero, fmt.Errorf("%w: the exponent is too large for %d digits; use ExpTaylor", dec128.ErrInvalid, overallPrecision)
	case d.wholeDigits() <= -working && distance.LessThanOrEqual(New(9, int32(-working-1))):
		return NewFromInt(1), nil
	}
	places := float64(working + whole + 2)
	terms := math.Ceil((1.453*places - 1.182) / math.Log10(places/distance.Shift(int32(-whole)).InexactFloat64()))
	size, digits := d.roughly()*math.Log10E, int32(min(max(overallPrecision, 1), math.MaxInt32))
	if terms > float64(ExpMaxIterations) || !isInRange(size, digits) {
		return Zero, fmt.Errorf("%w: %d digits need more than ExpMaxIterations terms", dec128.ErrInvalid, overallPrecision)
	}
	if d.isSmall() {
		x, err := decmath.Exp(d.small)
		if power, ok := fromRounded(x, err, digits-int32(x.Digits()-x.Scale())); ok && !x.Coefficient().Equals64(1) && !x.IsZero() {
			return power, nil
		}
	}
	return refine(int64(digits), d.exp(size), func(x Decimal) Decimal { return x.roundToDigits(digits) }), nil
}

// roundToDigits rounds or pads d to that many significant digits, with ties away from zero. A carry makes one more.
func (d Decimal) roundToDigits(digits int32) Decimal { return d.Round(digits - int32(d.wholeDigits())) }

// isInRange reports whether a result of about 10^size, at that many places, stays well within the exponents.
func isInRange(size float64, places int32) bool {
	return math.Abs(size)+math.Abs(float64(places)) < math.MaxInt32/2
}

var errRange = fmt.Errorf("%w: the result is too large or too fine for any decimal", dec128.ErrOverflow)

// roughly returns d to some 14 digits, sooner than Float64 can.
func (d Decimal) roughly() float64 {
	if d.isSmall() || d.IsZero() {
		return d.InexactFloat64()
	}
	exp := d.wholeDigits() - 1
	return toFloat(d.fixed(-exp, floatBits), floatBits) * math.Pow10(int(min(max(exp, -floatDigits), floatDigits)))
}

// floatBits is the precision at which a number below 16 passes between a float and fixed point.
const floatBits = 49

func toFloat(x *big.Int, bits uint) float64 {
	top := newInt().Lsh(x, floatBits)
	return float64(top.Rsh(top, bits).Int64()) / (1 << floatBits)
}

func fromFloat(f float64, bits uint) *big.Int {
	x := newInt().Lsh(big.NewInt(int64(f*(1<<floatBits))), bits)
	return x.Rsh(x, floatBits)
}

// ln estimates the logarithm of |d|, as that of its leading digits plus a multiple of ln 10.
func (d Decimal) ln(precision uint) *big.Int {
	exp := d.wholeDigits() - 1
	m := d.fixed(-exp, precision)
	logarithm := lnUpToTen(m.Abs(m), precision)
	if extra := bitsOf(float64(exp)); exp != 0 {
		logarithm.Add(logarithm, multiply(ln10(precision+extra), big.NewInt(exp), extra))
	}
	return logarithm
}

// bitsOf returns enough bits for the whole part of a float that is below 2^62.
func bitsOf(f float64) uint { return uint(bits.Len64(uint64(math.Abs(f)) + 1)) }

// lnUpToTen estimates ln m, for an m from 1 to 10. It corrects a float's guess a by 2 atanh((m - e^a) / (m + e^a)),
// whose series gains some 96 bits with each term.
func lnUpToTen(m *big.Int, bits uint) *big.Int {
	guess := fromFloat(math.Log(toFloat(m, bits)), bits)
	power := expUpToThree(guess, bits)
	half := arcSeries(divide(newInt().Sub(m, power), power.Add(m, power), bits), 1, bits)
	return guess.Add(guess, half.Lsh(half, 1))
}

var keptLn10 constant

func ln10(bits uint) *big.Int {
	return keptLn10.at(bits, func(bits uint) *big.Int { return lnUpToTen(fromFloat(10, bits), bits) })
}

// exp returns the estimator of e^d, which is about 10^size.
func (d Decimal) exp(size float64) estimator {
	return exponential(size, func(bits uint) *big.Int { return d.fixed(0, bits) })
}

// exponential returns the estimator of e^t, which is about 10^size. It takes the multiples of ln 10 out of t.
func exponential(size float64, t func(bits uint) *big.Int) estimator {
	return func(bits uint) (*big.Int, int64) {
		extra := bitsOf(size) + 8 // an error in t grows tenfold, and one in ln 10 by the size too
		tens, rest := newInt().QuoRem(t(bits+extra), ln10(bits+extra), newInt())
		power := expUpToThree(rest, bits+extra)
		return power.Rsh(power, extra), tens.Int64()
	}
}

// expUpToThree estimates e^x, for an x within ±3, to within 1 + bits units. It sums the series for a small part of
// x, and squares that. Each squaring doubles the error, and e^3 is below 2^5, so it works with that many bits more.
func expUpToThree(x *big.Int, bits uint) *big.Int {
	const guardBits = 8
	halvings := uint(max(int(math.Sqrt(float64(bits)))+x.BitLen()-int(bits), 0))
	working := bits + halvings + guardBits
	power := series(fixedOne(working), newInt().Lsh(x, guardBits), working, func(n int64) (int64, int64) { return 1, n })
	square := newInt()
	for range halvings {
		power.Rsh(square.Mul(power, power), working)
	}
	return power.Rsh(power, working-bits)
}
