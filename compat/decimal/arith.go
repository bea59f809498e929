package decimal

import (
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

// The operators of dec128 give up places only to round, and give a zero none. So a result with the places of
// the exact one is that.

// Add returns d + d2, with the lesser of their exponents.
func (d Decimal) Add(d2 Decimal) Decimal {
	if zeros := min(d.zeros(), d2.zeros()); zeros != wide {
		if sum, _ := d.small.Add(d2.small); hasPlaces(sum, max(d.small.Scale(), d2.small.Scale())) {
			return Decimal{sum, &markers[zeros]}
		}
	}
	return d.add(d2, false)
}

// Sub returns d - d2, with the lesser of their exponents.
func (d Decimal) Sub(d2 Decimal) Decimal {
	if zeros := min(d.zeros(), d2.zeros()); zeros != wide {
		if difference, _ := d.small.Sub(d2.small); hasPlaces(difference, max(d.small.Scale(), d2.small.Scale())) {
			return Decimal{difference, &markers[zeros]}
		}
	}
	return d.add(d2, true)
}

// hasPlaces reports whether the result of an operator has that scale, and is not the zero that comes with an error.
func hasPlaces(result dec128.Decimal, scale int) bool {
	return result.Scale() == scale && result != dec128.Decimal{}
}

// add returns d + d2, or d - d2, for any operands.
func (d Decimal) add(d2 Decimal, subtract bool) Decimal {
	exp, exp2 := d.Exponent(), d2.Exponent()
	if d.isSmall() && d2.isSmall() && (subtract && d.small.Equal(d2.small) || !subtract && d.small.Equal(d2.small.Neg())) {
		return New(0, min(exp, exp2))
	}
	words, lent := d.words()
	words2, lent2 := d2.words()
	var padding *big.Int // for the operand with the greater exponent
	switch {
	case exp > exp2:
		padding = pow10(int64(exp) - int64(exp2))
		words += len(padding.Bits())
	case exp < exp2:
		padding = pow10(int64(exp2) - int64(exp))
		words2 += len(padding.Bits())
	}
	f := newWide(max(words, words2) + 1 + lent + lent2)
	x, y, z := f.lend(d, new(big.Int)), f.lend(d2, new(big.Int)), &f.coefficient
	switch {
	case exp > exp2:
		x = z.Mul(x, padding)
	case exp < exp2:
		y = z.Mul(y, padding)
	}
	if subtract {
		z.Sub(x, y)
	} else {
		z.Add(x, y)
	}
	return f.at(min(exp, exp2))
}

// Mul returns d × d2, with the sum of their exponents. It panics if that is no int32.
func (d Decimal) Mul(d2 Decimal) Decimal {
	if scale := d.small.Scale() + d2.small.Scale(); d.zeros()|d2.zeros() == 0 && scale <= dec128.MaxScale {
		if product, _ := d.small.Mul(d2.small); hasPlaces(product, scale) {
			return FromDec128(product)
		}
	}
	return d.mul(d2)
}

// mul returns d × d2 for any operands.
func (d Decimal) mul(d2 Decimal) Decimal {
	exp := checkedExponent(d.exponent() + d2.exponent())
	if d.isSmall() && d2.isSmall() {
		return product(d.small.IsNegative() != d2.small.IsNegative(), d.magnitude(), d2.magnitude(), exp)
	}
	if d.isSmall() {
		d, d2 = d2, d
	}
	x := &d.form.coefficient
	if c := d2.small.Coefficient(); d2.zeros() == 0 && c.Hi|c.Lo>>63 == 0 { // the fast path, whose factor stays on the stack
		f := newWide(len(x.Bits()) + 64/bits.UintSize)
		f.coefficient.Mul(x, big.NewInt(int64(c.Lo)*int64(d2.small.Sign())))
		return f.at(exp)
	}
	words, lent := d2.words()
	f := newWide(len(x.Bits()) + words + lent)
	f.coefficient.Mul(x, f.lend(d2, new(big.Int)))
	return f.at(exp)
}

// product returns ±a × b × 10^exp, for factors below 2^96. It allocates only if that is wide.
func product(negative bool, a, b uint128.Uint128, exp int32) Decimal {
	carry, lo := bits.Mul64(a.Lo, b.Lo)
	upper := uint128.New(carry, a.Hi*b.Hi).AddWrap(uint128.From64(a.Lo).MulWrap64(b.Hi)).AddWrap(uint128.From64(b.Lo).MulWrap64(a.Hi))
	if upper.Hi == 0 {
		return fromParts(negative, uint128.New(lo, upper.Lo), exp)
	}
	f := newWide(192 / bits.UintSize)
	setLimbs(&f.coefficient, negative, lo, upper.Lo, upper.Hi)
	return f.wideAt(exp)
}

// Shift returns d × 10^shift, with the same coefficient. It panics if the exponent is no int32.
func (d Decimal) Shift(shift int32) Decimal {
	exp := checkedExponent(d.exponent() + int64(shift))
	switch zeros := d.zeros(); {
	case zeros == 0 && -dec128.MaxScale <= exp && exp <= dec128.MaxScale:
		if x, err := d.small.Shift(int(shift)); err == nil {
			return Decimal{x, &markers[max(exp, 0)]}
		}
	case zeros == wide && !mayBeSmall(&d.form.coefficient, exp):
		return d.form.wideAt(exp)
	}
	return d.withExponent(exp)
}

// withExponent returns the coefficient of d times 10^exp.
func (d Decimal) withExponent(exp int32) Decimal {
	if d.isSmall() {
		return fromParts(d.small.IsNegative(), d.magnitude(), exp)
	}
	return d.form.at(exp)
}

// Neg returns -d.
func (d Decimal) Neg() Decimal {
	if zeros := d.zeros(); zeros != wide {
		return Decimal{d.small.Neg(), &markers[zeros]}
	}
	return d.negWide()
}

func (d Decimal) negWide() Decimal {
	negated := *d.form // which shares the words
	negated.coefficient.Neg(&negated.coefficient)
	return Decimal{d.small, &negated}
}

// Abs returns the absolute value of d.
func (d Decimal) Abs() Decimal {
	switch {
	case d.isSmall():
		return Decimal{d.small.Abs(), d.form}
	case d.IsNegative():
		return d.negWide()
	}
	return d
}

// Sum returns the total, with the least of the exponents.
func Sum(first Decimal, rest ...Decimal) Decimal {
	for i, d := range rest {
		if !first.isSmall() && i+1 < len(rest) {
			return sumWide(first, rest[i:])
		}
		first = first.Add(d)
	}
	return first
}

// sumWide is the fast path of Sum for a wide total. It adds in place.
func sumWide(first Decimal, rest []Decimal) Decimal {
	s := newScratch()
	total, exp := &first.form.coefficient, first.Exponent()
	for _, d := range rest {
		x := d.coefficient(&s.x)
		switch shift := d.exponent() - int64(exp); {
		case shift > 0:
			x = s.padded(x, shift)
		case shift < 0:
			total, exp = s.padded(total, -shift), d.Exponent()
		}
		total = s.z.Add(total, x)
	}
	return s.finish(total, exp)
}

// Avg returns the mean, rounded as [Decimal.Div] rounds.
func Avg(first Decimal, rest ...Decimal) Decimal {
	return Sum(first, rest...).Div(NewFromInt(int64(1 + len(rest))))
}
