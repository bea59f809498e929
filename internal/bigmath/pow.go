package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// A tie has at most 30 digits and 29 places, so its numerator and denominator
// have at most maxTieBits. That also bounds the powers that can give one.
const maxTieBits = 101

// PowInt returns x^n, rounded half to even to at most that many places, which are all that an exact power
// has, or 28. It takes the first of three ways that gives a sure result: exactly in 192 bits, an estimate in
// 128 bits, and math/big.
func PowInt(x dec128.Decimal, n, places int) (dec128.Decimal, error) {
	c, negative := x.Coefficient(), x.IsNegative() && n&1 != 0
	if uint(n) <= 192 && c.Len()*n <= 192 {
		power := mul96.U192{Lo: 1}
		for range n {
			power = power.Mul128(c)
		}
		r, ok := fit.Round(power, div96.None, x.Scale()*n, 0, fit.HalfEven)
		return Decimal(negative, r, ok)
	}
	return Fit(places).powInt(x, int64(n))
}

func (t Target) powInt(x dec128.Decimal, n int64) (dec128.Decimal, error) {
	if n == 0 || n < -estimate.MaxFactors || estimate.MaxFactors < n || x.IsZero() {
		return t.powByLogarithm(x, dec128.FromInt64(n))
	}
	above, below := x.Coefficient(), mul96.Pow10(x.Scale()).Low128()
	if n < 0 {
		above, below = below, above
	}
	sign := 1
	if n&1 != 0 {
		sign = x.Sign()
	}
	if d, err := t.roundEstimate(estimate.Ratio(above, below).PowInt(int(max(n, -n))), sign); err != errInDoubt {
		return d, err
	}
	return t.PowRat(x, big.NewRat(n, 1))
}

// Pow returns x^y, where y is whole if x is negative. 0^0 is 1.
func (t Target) Pow(x, y dec128.Decimal) (dec128.Decimal, error) {
	if n, err := y.MinorUnits(0); err == nil {
		return t.powInt(x, n)
	}
	return t.powByLogarithm(x, y)
}

// powByLogarithm estimates x^y as 2^(y × log2 x).
func (t Target) powByLogarithm(x, y dec128.Decimal) (dec128.Decimal, error) {
	if x.IsZero() && y.IsPositive() {
		return t.zero()
	}
	if x.IsPositive() {
		log, sign := estimate.Log2(x.Coefficient(), x.Scale())
		if d, err := t.roundEstimate(estimate.Exp2(log.Mul(sizeOf(y)), sign*y.Sign()), 1); err != errInDoubt {
			return d, err
		}
	}
	return t.PowRat(x, y.Rat())
}

// PowRat returns x^y, by math/big. For a negative x, y is whole. 0^0 is 1.
func (t Target) PowRat(x dec128.Decimal, y *big.Rat) (dec128.Decimal, error) {
	p, q := y.Num(), y.Denom()
	switch {
	case x.IsZero() && p.Sign() < 0:
		return dec128.Decimal{}, dec128.ErrDivideByZero
	case x.IsZero() && p.Sign() > 0:
		return t.zero()
	}
	size, err := t.positivePow(x.Abs(), p, q)
	if x.Sign() < 0 && p.Bit(0) == 1 {
		size = size.Neg()
	}
	return size, err
}

// positivePow returns x^(p/q), for an x that is not negative.
func (t Target) positivePow(x dec128.Decimal, p, q *big.Int) (dec128.Decimal, error) {
	if above, below, ok := rationalPower(x, p, q); ok {
		return t.Ratio(above, below)
	}
	return t.refine(estimatePower(x, p, q))
}

// rationalPower returns x^(p/q) as a fraction, if it is one that could be a tie.
func rationalPower(x dec128.Decimal, p, q *big.Int) (above, below *big.Int, ok bool) {
	if limit := big.NewInt(maxTieBits); p.CmpAbs(limit) > 0 || q.Cmp(limit) > 0 {
		return nil, nil, false
	}
	base, n := x.Rat(), new(big.Int).Abs(p)
	if above, below = ExactRoot(base.Num(), q), ExactRoot(base.Denom(), q); above == nil || below == nil {
		return nil, nil, false
	}
	if p.Sign() < 0 {
		above, below = below, above
	}
	return above.Exp(above, n, nil), below.Exp(below, n, nil), true
}

func estimatePower(x dec128.Decimal, p, q *big.Int) func(bits int) bigEstimate {
	return func(bits int) bigEstimate {
		// Multiplying by y magnifies the error of the logarithm.
		extra := max(p.BitLen()-q.BitLen(), 0) + slackBits
		z := multiply(ln(x, bits+extra), p, extra)
		return exp(z.Quo(z, q), bits)
	}
}

// ExactRoot returns the integer whose n-th power is x, or nil.
func ExactRoot(x, n *big.Int) *big.Int {
	degree := int(n.Int64())
	root := new(big.Int)
	if degree == 1 {
		return root.Set(x)
	}
	var power big.Int
	for bit := x.BitLen() / degree; bit >= 0; bit-- {
		if power.Exp(root.SetBit(root, bit, 1), n, nil).Cmp(x) > 0 {
			root.SetBit(root, bit, 0)
		}
	}
	if power.Exp(root, n, nil).Cmp(x) != 0 {
		return nil
	}
	return root
}
