package bench

import (
	"github.com/quagmt/udecimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

const even = dec128.ToNearestEven

// arithmetic returns the jobs of one operator or comparison.
func (y *day) arithmetic() []Contest {
	d, s, u, g := y.ours, y.shop, y.u, y.gov
	return []Contest{
		y.job("Add", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Add(d.b[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Add(s.b[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].Add(u.b[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.a[i].Add(g.b[i]) }) },
		}),
		y.job("Sub", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Sub(d.b[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Sub(s.b[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].Sub(u.b[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.a[i].Sub(g.b[i]) }) },
		}),
		y.job("Mul by a rate", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Mul(d.rate[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mul(s.rate[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].Mul(u.rate[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.a[i].Mul(g.rate[i]) }) },
		}),
		y.job("Mul by an amount", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Mul(d.b[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mul(s.b[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].Mul(u.b[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.a[i].Mul(g.b[i]) }) },
		}),
		y.job("Div by 100", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Div(d.hundred) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Div(s.hundred) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], _ = u.a[i].Div(u.hundred) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.a[i].Quo(g.hundred) }) },
		}),
		y.job("Div by 10^8", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Div(d.satoshis) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Div(s.satoshis) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], _ = u.a[i].Div(u.satoshis) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.a[i].Quo(g.satoshis) }) },
		}),
		y.job("Div by a count", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Div(d.count[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Div(s.count[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], _ = u.a[i].Div(u.count[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.a[i].Quo(g.count[i]) }) },
		}),
		y.job("Div by a price", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Div(d.price[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Div(s.price[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], _ = u.a[i].Div(u.price[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.a[i].Quo(g.price[i]) }) },
		}),
		y.job("Rem", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Rem(d.price[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mod(s.price[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], _ = u.a[i].Mod(u.price[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { _, g.out[i], _ = g.a[i].QuoRem(g.price[i]) }) },
		}),
		y.job("DivRem", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _, _ = d.a[i].DivRem(d.count[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i], _ = s.a[i].QuoRem(s.count[i], 0) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], _, _ = u.a[i].QuoRem(u.count[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _, _ = g.a[i].QuoRem(g.count[i]) }) },
		}),
		y.job("Cmp", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.ints[i] = int64(d.a[i].Cmp(d.b[i])) }) },
			Shopspring: func() { each(pairs, func(i int) { s.ints[i] = int64(s.a[i].Cmp(s.b[i])) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.ints[i] = int64(u.a[i].Cmp(u.b[i])) }) },
			Govalues:   func() { each(pairs, func(i int) { g.ints[i] = int64(g.a[i].Cmp(g.b[i])) }) },
		}),
		y.job("Equal", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.bools[i] = d.a[i].Equal(d.b[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.bools[i] = s.a[i].Equal(s.b[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.bools[i] = u.a[i].Equal(u.b[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.bools[i] = g.a[i].Equal(g.b[i]) }) },
		}),
		y.job("Max", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i] = dec128.Max(d.a[i], d.b[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = shopspring.Max(s.a[i], s.b[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = udecimal.Max(u.a[i], u.b[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i] = g.a[i].Max(g.b[i]) }) },
		}),
		y.job("Neg, Abs and Sign", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], d.ints[i] = d.a[i].Abs().Neg(), int64(d.a[i].Sign()) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i], s.ints[i] = s.a[i].Abs().Neg(), int64(s.a[i].Sign()) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], u.ints[i] = u.a[i].Abs().Neg(), int64(u.a[i].Sign()) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], g.ints[i] = g.a[i].Abs().Neg(), int64(g.a[i].Sign()) }) },
		}),
		y.job("IsInteger", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.bools[i] = d.a[i].IsInteger() }) },
			Shopspring: func() { each(pairs, func(i int) { s.bools[i] = s.a[i].IsInteger() }) },
			Udecimal:   func() { each(pairs, func(i int) { u.bools[i] = u.a[i].Trunc(0).Equal(u.a[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.bools[i] = g.a[i].IsInt() }) },
		}),
		y.job("IsMultipleOf", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.bools[i] = d.b[i].IsMultipleOf(d.nickel) }) },
			Shopspring: func() { each(pairs, func(i int) { s.bools[i] = s.b[i].Mod(s.nickel).IsZero() }) },
			Udecimal:   func() { each(pairs, func(i int) { u.bools[i] = u.b[i].MustMod(u.nickel).IsZero() }) },
			Govalues:   func() { each(pairs, func(i int) { g.bools[i] = govaluesIsMultiple(g.b[i], g.nickel) }) },
		}),
		y.job("Within", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.bools[i] = d.a[i].Within(d.b[i], d.cent) }) },
			Shopspring: func() { each(pairs, func(i int) { s.bools[i] = s.a[i].Sub(s.b[i]).Abs().Cmp(s.cent) <= 0 }) },
			Udecimal:   func() { each(pairs, func(i int) { u.bools[i] = u.a[i].Sub(u.b[i]).Abs().Cmp(u.cent) <= 0 }) },
			Govalues:   func() { each(pairs, func(i int) { g.bools[i] = result(g.a[i].SubAbs(g.b[i])).Cmp(g.cent) <= 0 }) },
		}),
	}
}

// formulas returns the jobs of several steps.
func (y *day) formulas() []Contest {
	d, s, u, g := y.ours, y.shop, y.u, y.gov
	c := &dec128.Context{Mode: dec128.ToNearestAway}
	return []Contest{
		y.job("a / b + c", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = result(d.a[i].Div(d.price[i])).Add(d.c[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Div(s.price[i]).Add(s.c[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = result(u.a[i].Div(u.price[i])).Add(u.c[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.c[i].AddQuo(g.a[i], g.price[i]) }) },
		}),
		y.job("a / b × c, rounded", pairs, passes{
			Dec128: func() {
				each(pairs, func(i int) { d.out[i] = result(result(d.a[i].Div(d.price[i])).Mul(d.c[i])).Round(2) })
			},
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Div(s.price[i]).Mul(s.c[i]).RoundBank(2) }) },
			Udecimal: func() {
				each(pairs, func(i int) { u.out[i] = result(u.a[i].Div(u.price[i])).Mul(u.c[i]).RoundBank(2) })
			},
			Govalues: func() {
				each(pairs, func(i int) { g.out[i] = result(result(g.a[i].Quo(g.price[i])).Mul(g.c[i])).Round(2) })
			},
		}),
		y.job("MulAdd", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].MulAdd(d.count[i], d.c[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mul(s.count[i]).Add(s.c[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].Mul(u.count[i]).Add(u.c[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = g.c[i].AddMul(g.a[i], g.count[i]) }) },
		}),
		y.job("MulRound", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].MulRound(d.rate[i], 2, even) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mul(s.rate[i]).RoundBank(2) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].Mul(u.rate[i]).RoundBank(2) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i] = result(g.a[i].Mul(g.rate[i])).Rescale(2) }) },
		}),
		y.job("DivRound", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].DivRound(d.count[i], 2, even) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].DivRound(s.count[i], 2) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = result(u.a[i].Div(u.count[i])).RoundBank(2) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i] = result(g.a[i].Quo(g.count[i])).Rescale(2) }) },
		}),
		y.job("MulDivRound", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].MulDivRound(d.count[i], d.price[i], 2, even) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mul(s.count[i]).DivRound(s.price[i], 2) }) },
			Udecimal: func() {
				each(pairs, func(i int) { u.out[i] = result(u.a[i].Mul(u.count[i]).Div(u.price[i])).RoundBank(2) })
			},
			Govalues: func() {
				each(pairs, func(i int) { g.out[i] = result(result(g.a[i].Mul(g.count[i])).Quo(g.price[i])).Rescale(2) })
			},
		}),
		y.job("a percentage, in a Context", pairs, passes{
			Dec128: func() {
				each(pairs, func(i int) { d.out[i] = c.Rescale(c.Div(c.Mul(d.a[i], d.count[i]), d.hundred), 2) })
			},
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mul(s.count[i]).Div(s.hundred).Round(2) }) },
			Udecimal: func() {
				each(pairs, func(i int) { u.out[i] = result(u.a[i].Mul(u.count[i]).Div(u.hundred)).RoundHAZ(2) })
			},
			Govalues: func() {
				each(pairs, func(i int) { g.out[i] = result(result(g.a[i].Mul(g.count[i])).Quo(g.hundred)).Rescale(2) })
			},
		}),
	}
}
