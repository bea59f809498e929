package dec128

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// MulRound returns d × e, rounded once to exactly that scale. It returns the
// errors of [Decimal.Rescale].
func (d Decimal) MulRound(e Decimal, scale int, mode RoundingMode) (Decimal, error) {
	if err := checkTarget(scale, mode); err != nil {
		return Decimal{}, err
	}
	x := mul96.Mul(d.Coefficient(), e.Coefficient())
	return rescale(d.sign()^e.sign(), x, div96.None, d.Scale()+e.Scale(), scale, mode)
}

// DivRound returns d / e, rounded once to exactly that scale. It returns
// [ErrDivideByZero], or the errors of [Decimal.Rescale].
func (d Decimal) DivRound(e Decimal, scale int, mode RoundingMode) (Decimal, error) {
	k := scale - d.Scale() + e.Scale() // the zeros that the dividend needs
	if dividesByOneLimb(d, e, k) && validScale(scale) && mode < Exact {
		s := d.sign() ^ e.sign()
		q, r := div96.Narrow(mul96.MulWrap(uint128.From64(d.lo), mul96.Pow10(k).Lo), e.lo)
		q = mul96.AddWrap(q, mode.rule(s).Increment(q.Lo, r, e.lo))
		if q.Hi>>32 == 0 {
			return pack(s, q, scale), nil
		}
	}
	return divideTo(d.sign(), mul96.Widen(d.Coefficient()), d.Scale(), e, scale, mode)
}

// dividesByOneLimb reports whether d × 10^k is a product of two limbs, and e is one
// limb that is not zero.
func dividesByOneLimb(d, e Decimal, k int) bool {
	return bothShort(d, e) && e.lo != 0 && uint(k) <= mul96.MaxPow64
}

// MulDivRound returns d × numerator / denominator, rounded once to exactly that
// scale. It returns the errors of [Decimal.DivRound]; the product cannot overflow.
func (d Decimal) MulDivRound(numerator, denominator Decimal, scale int, mode RoundingMode) (Decimal, error) {
	x := mul96.Mul(d.Coefficient(), numerator.Coefficient())
	return divideTo(d.sign()^numerator.sign(), x, d.Scale()+numerator.Scale(), denominator, scale, mode)
}

// divideTo returns ±x × 10^-from / divisor at the scale to.
func divideTo(s sign, x mul96.U192, from int, divisor Decimal, to int, mode RoundingMode) (Decimal, error) {
	if err := checkTarget(to, mode); err != nil {
		return Decimal{}, err
	}
	if divisor.IsZero() {
		return Decimal{}, ErrDivideByZero
	}
	if from -= divisor.Scale(); from < to {
		// Past 192 bits, no 96-bit divisor brings the dividend down to 96.
		var fits bool
		if x, fits = x.MulPow10(to - from); !fits {
			return Decimal{}, ErrOverflow
		}
		from = to
	}
	q, r := div96.Div(x, divisor.Coefficient())
	return rescale(s^divisor.sign(), q, div96.Tail128(r, divisor.Coefficient()), from, to, mode)
}

// MulAdd returns d × factor + addend. It rounds only the final result, as
// [Decimal.Add] does, and returns [ErrOverflow] only if that is too large.
func (d Decimal) MulAdd(factor, addend Decimal) (Decimal, error) {
	productScale := d.Scale() + factor.Scale()
	scale := max(productScale, addend.Scale())
	var sum total
	sum.add(d.sign()^factor.sign(), mul96.Mul(d.Coefficient(), factor.Coefficient()), scale-productScale)
	sum.add(addend.sign(), mul96.Widen(addend.Coefficient()), scale-addend.Scale())
	return sum.round(scale)
}

// RoundToMultiple rounds d to a whole multiple of step, at the scale of step. A
// tie to even goes to the even multiple. It returns [ErrInvalid] unless step is
// positive, and the errors of [Decimal.Rescale].
func (d Decimal) RoundToMultiple(step Decimal, mode RoundingMode) (Decimal, error) {
	if step.Sign() <= 0 {
		return Decimal{}, errStep
	}
	steps, err := d.DivRound(step, 0, mode)
	if err != nil {
		return Decimal{}, err
	}
	return steps.MulRound(step, step.Scale(), Exact)
}

// IsMultipleOf reports whether d is exactly a whole number of lots. Zero is a
// multiple of everything, and the only multiple of zero.
func (d Decimal) IsMultipleOf(lot Decimal) bool {
	remainder, err := d.Rem(lot)
	return d.IsZero() || err == nil && remainder.IsZero()
}

// Within reports whether |d - e| <= tolerance, exactly and for all inputs.
func (d Decimal) Within(e, tolerance Decimal) bool {
	_, distance, scale := exactSum(d, e.flip())
	top := max(scale, tolerance.Scale())
	var slack total
	slack.add(tolerance.sign(), mul96.Widen(tolerance.Coefficient()), top-tolerance.Scale())
	slack.add(signBit, distance, top-scale)
	return slack.sign() == 0
}
