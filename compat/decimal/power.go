package decimal

import (
	"fmt"
	"math"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
)

// Pow is [Decimal.PowWithPrecision] with [PowPrecisionNegativeExponent]. It returns [Zero] where that fails.
func (d Decimal) Pow(d2 Decimal) Decimal {
	power, _ := d.PowWithPrecision(d2, int32(PowPrecisionNegativeExponent))
	return power
}

// PowWithPrecision returns d^d2. For a whole d2 >= 0 that is exact. Otherwise it has that many places, with ties away
// from zero, or that many significant digits where the places would all be zero. It fails for zero to a power that is
// not positive, for a negative d to a fractional one, and for a result with an exponent or digits in the billions.
func (d Decimal) PowWithPrecision(d2 Decimal, precision int32) (Decimal, error) {
	if d.IsZero() && d2.IsPositive() {
		return NewFromInt(0), nil
	}
	return d.pow(d2, precision)
}

// PowInt32 is [Decimal.PowWithPrecision] with [PowPrecisionNegativeExponent].
func (d Decimal) PowInt32(exp int32) (Decimal, error) {
	return d.pow(NewFromInt32(exp), int32(PowPrecisionNegativeExponent))
}

// PowBigInt is [Decimal.PowWithPrecision] with [PowPrecisionNegativeExponent].
func (d Decimal) PowBigInt(exp *big.Int) (Decimal, error) {
	return d.pow(NewFromBigInt(exp, 0), int32(PowPrecisionNegativeExponent))
}

func (d Decimal) pow(y Decimal, places int32) (Decimal, error) {
	isWhole := y.IsInteger()
	switch {
	case isWhole && y.IsPositive():
		return d.exactPower(y)
	case d.IsZero():
		return Zero, fmt.Errorf("%w: zero to a power that is not positive", dec128.ErrInvalid)
	case y.IsZero():
		return NewFromInt(1), nil
	case d.IsNegative() && !isWhole:
		return Zero, fmt.Errorf("%w: a negative number to a fractional power", dec128.ErrInvalid)
	}
	if d.isSmall() && y.isSmall() {
		x, err := decmath.Pow(d.small, y.small)
		if power, ok := fromRounded(x, err, places); ok && !power.IsZero() {
			return power, nil
		}
	}
	count := y.roughly()
	length := -count * (math.Abs(d.bits()) + 4*math.Abs(float64(d.Exponent())))
	if isWhole && length < cheapBits && isInRange(cheapBits, places) { // the fast path for a short inverse
		inverse, _ := d.exactPower(y.Neg())
		if power := NewFromInt(1).DivRound(inverse, places); !power.IsZero() {
			return power, nil
		}
	}
	size := d.log10Times(count)
	if !isInRange(size, places) {
		return Zero, errRange
	}
	digits, fraction := max(places, 1), y.Rat()
	power := d.Abs().roundedPower(fraction, size, max(int64(size)+int64(places), int64(digits)), func(x Decimal) Decimal {
		if rounded := x.Round(places); !rounded.IsZero() {
			return rounded
		}
		return x.roundToDigits(digits)
	})
	if d.IsNegative() && fraction.Num().Bit(0) == 1 {
		return power.Neg(), nil
	}
	return power, nil
}

// exactPower returns d^n, for a whole n above 0.
func (d Decimal) exactPower(n Decimal) (Decimal, error) {
	s := newScratch()
	defer s.free()
	count, x := n.roughly(), d.coefficient(&s.x)
	exp := 0.0
	if d.Exponent() != 0 {
		exp = math.Round(count) * float64(d.Exponent())
	}
	if exp < math.MinInt32 || exp > math.MaxInt32 || x.BitLen() > 1 && count*float64(x.BitLen()-1) > 2*math.MaxInt32 {
		return Zero, errRange
	}
	if d.isSmall() && n.isSmall() && count <= 128 && x.BitLen()*int(count) <= 2*96 { // the fast path, if the result may be small
		if power, ok := d.smallPower(int(count)); ok {
			return power, nil
		}
	}
	f := newWide(0) // Exp finds its own room
	f.coefficient.Exp(x, s.shifted(n.coefficient(&s.y), n.exponent(), dec128.ToZero), nil)
	return f.at(int32(exp)), nil
}

// smallPower returns d^n for an n above 0. It reports false if that is not small.
func (d Decimal) smallPower(n int) (Decimal, bool) {
	scale := d.small.Scale() * n
	if scale > dec128.MaxScale {
		return Zero, false
	}
	x, err := decmath.PowInt(d.small, n)
	power, ok := smallAt(x, int(d.Exponent())*n) // if those places fit, no digit was rounded away
	return power, ok && err == nil
}

// log10Times returns about log10 |d| × factor, with a small relative error even for a d that is close to 1.
func (d Decimal) log10Times(factor float64) float64 {
	s := newScratch()
	logarithm := log2(d.coefficient(&s.x))*(math.Ln2/math.Ln10) + float64(d.Exponent())
	s.free()
	if math.Abs(logarithm) < 1e-3 {
		excess := d.Abs().Sub(NewFromInt(1))
		if excess.IsZero() {
			return 0
		}
		logarithm = math.Log1p(excess.roughly()) * math.Log10E
	}
	return logarithm * factor
}

// roundedPower returns d^y, for a positive d. That is about 10^size, and round keeps about that many digits of it.
func (d Decimal) roundedPower(y *big.Rat, size float64, digits int64, round func(Decimal) Decimal) Decimal {
	if power, ok := d.rationalPower(y, size, digits); ok {
		return round(power)
	}
	if y.IsInt() && y.Sign() < 0 { // the fast path, which needs no logarithm
		return refine(digits, d.inversePower(new(big.Int).Neg(y.Num())), round)
	}
	return refine(digits, exponential(size, func(bits uint) *big.Int {
		extra := uint(max(y.Num().BitLen()-y.Denom().BitLen(), 0)) + 2 // y multiplies the error of the logarithm
		t := divide(newInt().Mul(d.ln(bits+extra), y.Num()), y.Denom(), 0)
		return t.Rsh(t, extra)
	}), round)
}

// inversePower returns the estimator of d^-n, by squaring and multiplying. It keeps each product from 1 to 10. Every
// step then adds a relative error of a few units, and the power multiplies those by at most 2n in all.
func (d Decimal) inversePower(n *big.Int) estimator {
	return func(bits uint) (*big.Int, int64) {
		s := newScratch()
		defer s.free()
		extra, whole := uint(n.BitLen())+8, d.wholeDigits()
		working := bits + extra
		ten := fromFloat(10, working)
		base, power, exp := divide(ten, d.fixed(1-whole, working), working), fixedOne(working), int64(0)
		multiplyBy := func(factor *big.Int, factorExp int64) {
			power.Rsh(s.z.Mul(power, factor), working)
			for exp += factorExp; power.Cmp(ten) >= 0; exp++ {
				power.QuoRem(power, pow10(1), &s.rest)
			}
		}
		for i := n.BitLen() - 1; i >= 0; i-- {
			if multiplyBy(power, exp); n.Bit(i) == 1 {
				multiplyBy(base, -whole)
			}
		}
		return power.Rsh(power, extra), exp
	}
}

// rationalPower returns d^y, cut after some more than that many digits. It reports false only if that is no tie.
//
// For y = p/q in lowest terms, the power is rational only if d has an exact root t × 10^k of degree q, where t ends in
// no zero. A tie of n digits is then t^|p|, or its inverse, and either way t^|p| is below 5^(n log2(10)) < 2^(8n).
func (d Decimal) rationalPower(y *big.Rat, size float64, digits int64) (Decimal, bool) {
	const spareDigits = 4
	d = d.Normalize()
	t, exp, p, q := d.Coefficient(), d.exponent(), y.Num(), y.Denom()
	if t.Cmp(bigOne) == 0 && exp == 0 {
		return d, true
	}
	if q.BitLen() > 31 || p.BitLen() > 31 || exp%q.Int64() != 0 || q.Int64() > int64(t.BitLen()) {
		return Zero, false
	}
	count, degree := max(p.Int64(), -p.Int64()), q.Int64()
	if count*((int64(t.BitLen())-1)/degree) > max(8*(digits+spareDigits), cheapBits) {
		return Zero, false
	}
	if degree > 1 {
		radicand := t
		if t = floorRoot(radicand, degree); newInt().Exp(t, q, nil).Cmp(radicand) != 0 {
			return Zero, false
		}
	}
	power := NewFromBigInt(newInt().Exp(t, big.NewInt(count), nil), int32(exp/degree*count))
	if p.Sign() < 0 {
		power, _ = NewFromInt(1).QuoRem(power, int32(digits+spareDigits-int64(size)))
	}
	return power, true
}

// cheapBits is about how long an exact power may be, and still be quicker than an estimate.
const cheapBits = 4000
