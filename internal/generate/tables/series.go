package main

import "math/big"

// precision is in bits. It is four times what a table keeps, so the roundings of a series change no bit there.
const precision = 512

func newFloat() *big.Float           { return new(big.Float).SetPrec(precision) }
func ratio(a, b int) *big.Float      { return newFloat().SetRat(big.NewRat(int64(a), int64(b))) }
func add(a, b *big.Float) *big.Float { return newFloat().Add(a, b) }
func mul(a, b *big.Float) *big.Float { return newFloat().Mul(a, b) }
func div(a, b *big.Float) *big.Float { return newFloat().Quo(a, b) }

// series adds up terms until they no longer count. Term k, from 1 on, is factor(k) times the one before.
func series(first *big.Float, factor func(k int) *big.Float) *big.Float {
	sum := newFloat()
	for k, term := 1, first; term.Sign() != 0 && term.MantExp(nil) > -precision; k++ {
		sum, term = add(sum, term), mul(term, factor(k))
	}
	return sum
}

// taylor returns x^n / n!.
func taylor(x *big.Float, n int) *big.Float {
	term := ratio(1, 1)
	for k := 1; k <= n; k++ {
		term = mul(term, mul(x, ratio(1, k)))
	}
	return term
}

func exp(x *big.Float) *big.Float {
	return series(ratio(1, 1), func(k int) *big.Float { return mul(x, ratio(1, k)) })
}

// ln is twice the inverse hyperbolic tangent of (x-1) / (x+1).
func ln(x *big.Float) *big.Float {
	z := div(add(x, ratio(-1, 1)), add(x, ratio(1, 1)))
	return series(add(z, z), func(k int) *big.Float { return mul(mul(z, z), ratio(2*k-1, 2*k+1)) })
}
