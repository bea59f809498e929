package model

import "math/big"

// The functions here are computed to about 150 digits and then rounded to 90,
// which makes an exact result, or an exact tie, exact again.
const floatBits = 512

func float(x *big.Rat) *big.Float { return new(big.Float).SetPrec(floatBits).SetRat(x) }
func small(n int64) *big.Float    { return float(big.NewRat(n, 1)) }

func settled(f *big.Float) *big.Rat {
	x, _ := new(big.Rat).SetString(f.Text('e', 89))
	return x
}

// Exp returns e^x. Past ±100 it returns e^±100, which rounds to the same.
func Exp(x *big.Rat) *big.Rat { return settled(exp(float(x))) }

func exp(x *big.Float) *big.Float {
	if x.Sign() < 0 {
		return small(1).Quo(small(1), exp(small(0).Neg(x)))
	}
	if x.Cmp(small(100)) > 0 {
		x = small(100)
	}
	sum, term := small(1), small(1)
	for n := int64(1); term.Sign() != 0 && term.MantExp(nil) > -floatBits; n++ {
		sum.Add(sum, term.Quo(term.Mul(term, x), small(n)))
	}
	return sum
}

// Ln returns the natural logarithm of x > 0.
func Ln(x *big.Rat) *big.Rat { return settled(ln(float(x))) }

// ln takes square roots until x is near 1, and then sums Mercator's series.
func ln(x *big.Float) *big.Float {
	const roots = 24
	for range roots {
		x.Sqrt(x)
	}
	x.Sub(small(1), x)
	sum, power := small(0), small(1)
	for n := int64(1); n < 40; n++ {
		sum.Sub(sum, small(0).Quo(power.Mul(power, x), small(n)))
	}
	return sum.SetMantExp(sum, roots)
}

// Log10 returns the common logarithm of x > 0.
func Log10(x *big.Rat) *big.Rat { return settled(small(0).Quo(ln(float(x)), ln(small(10)))) }

// Sqrt returns the square root of x >= 0.
func Sqrt(x *big.Rat) *big.Rat { return settled(small(0).Sqrt(float(x))) }

// Pow returns x^y.
func Pow(x, y *big.Rat) (*big.Rat, error) {
	switch {
	case y.Sign() == 0:
		return big.NewRat(1, 1), nil
	case x.Sign() == 0 && y.Sign() < 0:
		return nil, ErrDivZero
	case x.Sign() == 0:
		return x, nil
	case x.Sign() < 0 && !y.IsInt():
		return nil, ErrInvalid
	}
	power := settled(exp(small(0).Mul(ln(float(abs(x))), float(y))))
	if x.Sign() < 0 && y.Num().Bit(0) == 1 {
		power.Neg(power)
	}
	return power, nil
}
