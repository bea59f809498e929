package dec128

import (
	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/mul96"
)

// MulRound returns d × e, rounded once to exactly that scale. It returns the
// errors of [Decimal.Rescale].
func (d Decimal) MulRound(e Decimal, scale int, mode RoundingMode) (Decimal, error) {
	if product, ok := mulShort(d, e); ok {
		return product.Rescale(scale, mode)
	}
	if err := checkTarget(scale, mode); err != nil {
		return Decimal{}, err
	}
	x := mul96.Mul(d.Coefficient(), e.Coefficient())
	return rescale(d.sign()^e.sign(), x, div96.None, d.Scale()+e.Scale(), scale, mode)
}

// DivRound returns d / e, rounded once to exactly that scale. It returns
// [ErrDivideByZero], or the errors of [Decimal.Rescale].
func (d Decimal) DivRound(e Decimal, scale int, mode RoundingMode) (Decimal, error) {
	k := scale - d.Scale() + e.Scale() // the zeros that the dividend needs; the divisor takes those it has to spare
	zeros := branchless.Max(k, 0)
	if divisor, ok := e.padsShort(zeros - k); ok && divisor != 0 && padsToTwoLimbs(d, zeros) && validScale(scale) && mode < Exact {
		s := d.sign() ^ e.sign()
		q, r := div96.Narrow(mul96.MulWrap(d.Coefficient(), div96.TenTo(zeros).Value), divisor)
		if q = mul96.AddWrap(q, mode.rule(s).Increment(q.Lo, r, divisor)); q.Hi>>32 == 0 {
			return pack(s, q, scale), nil
		}
	}
	return divideTo(d.sign(), mul96.Widen(d.Coefficient()), d.Scale(), e, scale, mode)
}

// padsToTwoLimbs reports whether 10^zeros is one limb, and d times that at most two.
func padsToTwoLimbs(d Decimal, zeros int) bool {
	return zeros <= 9 || zeros <= mul96.MaxPow64 && d.hi&highMask == 0
}

// MulDivRound returns d × numerator / denominator, rounded once to exactly that
// scale. It returns the errors of [Decimal.DivRound]; the product cannot overflow.
func (d Decimal) MulDivRound(numerator, denominator Decimal, scale int, mode RoundingMode) (Decimal, error) {
	if product, ok := mulShort(d, numerator); ok {
		return product.DivRound(denominator, scale, mode)
	}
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
	x, s, scale := mul96.Mul(d.Coefficient(), factor.Coefficient()), d.sign()^factor.sign(), d.Scale()+factor.Scale()
	if x.Fits96() && scale <= MaxScale {
		return packNonzero(s, x.Low128(), scale).Add(addend) // a sum takes no harm from -0
	}
	if sum := exact.New(s != 0, x, scale).Add(addend.exact()); !sum.Lost() {
		return roundExact(sum)
	}
	top := max(scale, addend.Scale())
	var sum total
	sum.add(s, x, top-scale)
	sum.add(addend.sign(), mul96.Widen(addend.Coefficient()), top-addend.Scale())
	return sum.round(top)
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
	if l := liftOf(d, lot); l.short(d, lot) && lot.lo != 0 {
		return d.lo*l.d%(lot.lo*l.e) == 0
	}
	remainder, err := d.Rem(lot)
	return d.IsZero() || err == nil && remainder.IsZero()
}

// Within reports whether |d - e| <= tolerance, exactly and for all inputs.
func (d Decimal) Within(e, tolerance Decimal) bool {
	if l := liftOf(d, e); l.short(d, e) {
		difference, _ := addAligned(d, e.flip(), d.lo*l.d, e.lo*l.e)
		return difference.Abs().Cmp(tolerance) <= 0
	}
	_, distance, scale := exactSum(d, e.flip())
	distance, _ = distance.MulPow10(max(tolerance.Scale()-scale, 0)) // below 2^97 × 10^28
	_, exceeds := mul96.Scale(tolerance.Coefficient(), max(scale-tolerance.Scale(), 0)).Sub(distance)
	return exceeds == 0 && tolerance.sign() == 0
}
