package bench

import (
	"github.com/decimal/decimal/decmath"
)

// functions returns the jobs of package decmath.
func (y *day) functions() []Contest {
	d, s, u, g := y.ours, y.shop, y.u, y.gov
	return y.only([]Kind{Typed},
		y.job("Sqrt", slowCount, passes{
			Dec128:     func() { each(slowCount, func(i int) { d.out[i], _ = decmath.Sqrt(d.price[i]) }) },
			Shopspring: func() { each(slowCount, func(i int) { s.out[i], _ = s.price[i].Sqrt() }) },
			Udecimal:   func() { each(slowCount, func(i int) { u.out[i], _ = u.price[i].Sqrt() }) },
			Govalues:   func() { each(slowCount, func(i int) { g.out[i], _ = g.price[i].Sqrt() }) },
		}),
		y.job("PowInt 2", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = decmath.PowInt(d.growth[i], 2) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i], _ = s.growth[i].PowInt32(2) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i], _ = u.growth[i].PowInt32(2) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = g.growth[i].PowInt(2) }) },
		}),
		y.job("PowInt 5", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = decmath.PowInt(d.growth[i], 5) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i], _ = s.growth[i].PowInt32(5) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i], _ = u.growth[i].PowInt32(5) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = g.growth[i].PowInt(5) }) },
		}),
		y.job("PowInt 12", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = decmath.PowInt(d.growth[i], 12) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i], _ = s.growth[i].PowInt32(12) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i], _ = u.growth[i].PowInt32(12) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = g.growth[i].PowInt(12) }) },
		}),
		y.job("PowInt -3", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = decmath.PowInt(d.growth[i], -3) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i], _ = s.growth[i].PowInt32(-3) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i], _ = u.growth[i].PowInt32(-3) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = g.growth[i].PowInt(-3) }) },
		}),
		y.job("Pow", slowCount, passes{
			Dec128:     func() { each(slowCount, func(i int) { d.out[i], _ = decmath.Pow(d.growth[i], d.rate[i]) }) },
			Shopspring: func() { each(slowCount, func(i int) { s.out[i] = s.growth[i].Pow(s.rate[i]) }) },
			Govalues:   func() { each(slowCount, func(i int) { g.out[i], _ = g.growth[i].Pow(g.rate[i]) }) },
		}),
		y.job("Exp", slowCount, passes{
			Dec128:     func() { each(slowCount, func(i int) { d.out[i], _ = decmath.Exp(d.rate[i]) }) },
			Shopspring: func() { each(slowCount, func(i int) { s.out[i], _ = s.rate[i].ExpTaylor(16) }) },
			Govalues:   func() { each(slowCount, func(i int) { g.out[i], _ = g.rate[i].Exp() }) },
		}),
		y.job("Ln", slowCount, passes{
			Dec128:     func() { each(slowCount, func(i int) { d.out[i], _ = decmath.Ln(d.growth[i]) }) },
			Shopspring: func() { each(slowCount, func(i int) { s.out[i], _ = s.growth[i].Ln(16) }) },
			Govalues:   func() { each(slowCount, func(i int) { g.out[i], _ = g.growth[i].Log() }) },
		}),
		y.job("Log10", slowCount, passes{
			Dec128:   func() { each(slowCount, func(i int) { d.out[i], _ = decmath.Log10(d.price[i]) }) },
			Govalues: func() { each(slowCount, func(i int) { g.out[i], _ = g.price[i].Log10() }) },
		}),
	)
}
