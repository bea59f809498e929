package model

import (
	"math/big"
	"slices"
)

// Yields returns the rates of return of a few flows that are one unit of time apart, for a period of so many units. It
// finds every root by Sturm's theorem, and returns them unrounded and in rising order. A root that only touches counts
// if its rate needs no rounding.
func Yields(flows []*big.Rat, period int) (rates []*big.Rat) {
	p := trimmed(flows)
	if len(p) == 0 {
		return nil
	}
	for _, root := range positiveRoots(p) {
		x := new(big.Float).SetPrec(floatBits).SetMantExp(small(0).SetInt(root.low), -pointBits)
		rate := sub(settled(floatPower(x, period)), whole(1))
		if rounded, err := Fit(rate, 20, Even); root.crosses || err == nil && rounded.Rat().Cmp(rate) == 0 {
			rates = append(rates, rate)
		}
	}
	return rates
}

// Yield returns the one of the Yields that agrees with the profit, rounded.
func Yield(flows []*big.Rat, period int) (Value, error) {
	rates := Yields(flows, period)
	if len(rates) == 0 {
		return Value{}, ErrInvalid
	}
	firstGain := len(rates)
	if i := slices.IndexFunc(rates, func(rate *big.Rat) bool { return rate.Sign() >= 0 }); i >= 0 {
		firstGain = i
	}
	if sum := NPV(whole(0), flows); sum.Sign() == trimmed(flows)[0].Sign() && firstGain > 0 {
		return RoundYield(rates[firstGain-1])
	}
	return RoundYield(rates[firstGain])
}

// RoundYield rounds a rate as a solver does.
func RoundYield(rate *big.Rat) (Value, error) {
	v, err := Fit(rate, 20, Even)
	if err != nil {
		return v, err
	}
	return Strip(v, 0), nil
}

// A polynomial has its highest coefficient first, which is not zero.
type polynomial []*big.Rat

func trimmed(p []*big.Rat) polynomial {
	for len(p) > 0 && p[0].Sign() == 0 {
		p = p[1:]
	}
	return p
}

func (p polynomial) derivative() (d polynomial) {
	for i, c := range p[:len(p)-1] {
		d = append(d, mul(c, whole(len(p)-1-i)))
	}
	return d
}

// negatedRemainder returns -(p mod q).
func (p polynomial) negatedRemainder(q polynomial) polynomial {
	rest := make(polynomial, len(p))
	for i, c := range p {
		rest[i] = sub(whole(0), c)
	}
	for len(rest) >= len(q) {
		factor := quo(rest[0], q[0])
		for i, c := range q {
			rest[i] = sub(rest[i], mul(factor, c))
		}
		rest = trimmed(rest)
	}
	return rest
}

// Points are odd numbers of 2^-pointBits, which no root is.
const pointBits = 600

// signs returns a function that gives the sign of p at a point.
func (p polynomial) signs() func(point *big.Int) int {
	common := whole(1)
	for _, c := range p {
		common.Mul(common, new(big.Rat).SetInt(mul(c, common).Denom()))
	}
	scaled := make([]*big.Int, len(p))
	for i, c := range p {
		scaled[i] = new(big.Int).Lsh(mul(c, common).Num(), uint(i*pointBits))
	}
	return func(point *big.Int) int {
		value := new(big.Int)
		for _, c := range scaled {
			value.Add(value.Mul(value, point), c)
		}
		return value.Sign()
	}
}

type root struct {
	low     *big.Int // within 2^-350 of it, as a share
	crosses bool
}

// positiveRoots returns those from 2^-220 to 2^220, in rising order.
func positiveRoots(p polynomial) (roots []root) {
	sign := p.signs()
	chain := []func(*big.Int) int{sign}
	for a, b := p, p.derivative(); len(b) > 0; a, b = b, a.negatedRemainder(b) {
		chain = append(chain, b.signs())
	}
	changes := func(point *big.Int) int {
		var signs []int
		for _, link := range chain {
			if s := link(point); s != 0 {
				signs = append(signs, s)
			}
		}
		return len(slices.Compact(signs))
	}
	var search func(low, high *big.Int, count int)
	search = func(low, high *big.Int, count int) {
		if count == 0 {
			return
		}
		middle := new(big.Int).Add(low, high)
		if middle.Rsh(middle, 1); high.BitLen() > low.BitLen()+2 {
			middle.Lsh(big.NewInt(1), uint(high.BitLen()+low.BitLen())/2)
		}
		middle.SetBit(middle, 0, 1)
		crosses, below := sign(low) != sign(high), 0
		switch {
		case new(big.Int).Sub(high, low).BitLen() < low.BitLen()-350:
			roots = append(roots, root{low, crosses})
			return
		case count > 1 || !crosses:
			below = changes(low) - changes(middle)
		case sign(low) != sign(middle):
			below = 1
		}
		search(low, middle, below)
		search(middle, high, count-below)
	}
	low, high := new(big.Int).SetBit(big.NewInt(1), pointBits-220, 1), new(big.Int).SetBit(big.NewInt(1), pointBits+220, 1)
	search(low, high, changes(low)-changes(high))
	return roots
}
