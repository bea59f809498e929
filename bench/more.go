package bench

import (
	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

// More returns the other everyday operations. A peer that cannot round once
// does the job in two steps.
func More(set Set) []Contest {
	f := newField(set)
	d, s, u, g := f.ours, f.shop, f.u, f.gov
	return []Contest{
		f.contest("subtract", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].Sub(d.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Sub(s.b[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i] = u.a[i].Sub(u.b[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.out[i], _ = g.a[i].Sub(g.b[i])
				}
			},
		}),
		f.contest("remainder", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].Rem(d.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Mod(s.b[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i], _ = u.a[i].Mod(u.b[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					_, g.out[i], _ = g.a[i].QuoRem(g.b[i])
				}
			},
		}),
		f.contest("MulRound", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].MulRound(d.b[i], 2, dec128.ToNearestEven)
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Mul(s.b[i]).RoundBank(2)
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i] = u.a[i].Mul(u.b[i]).RoundBank(2)
				}
			},
			Govalues: func() {
				for i := range pairs {
					product, _ := g.a[i].Mul(g.b[i])
					g.out[i] = product.Round(2)
				}
			},
		}),
		f.contest("DivRound", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].DivRound(d.b[i], 2, dec128.ToNearestEven)
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].DivRound(s.b[i], 2)
				}
			},
			Udecimal: func() {
				for i := range pairs {
					quotient, _ := u.a[i].Div(u.b[i])
					u.out[i] = quotient.RoundBank(2)
				}
			},
			Govalues: func() {
				for i := range pairs {
					quotient, _ := g.a[i].Quo(g.b[i])
					g.out[i] = quotient.Round(2)
				}
			},
		}),
		f.contest("from float", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = dec128.FromFloat64(d.floats[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = shopspring.NewFromFloat(s.floats[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i], _ = udecimal.NewFromFloat64(u.floats[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.out[i], _ = govalues.NewFromFloat64(g.floats[i])
				}
			},
		}),
		f.contest("to float", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.floats[i] = d.a[i].Float64()
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.floats[i] = s.a[i].InexactFloat64()
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.floats[i] = u.a[i].InexactFloat64()
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.floats[i], _ = g.a[i].Float64()
				}
			},
		}),
		f.contest("write JSON", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.written[i], _ = d.a[i].MarshalJSON()
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.written[i], _ = s.a[i].MarshalJSON()
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.written[i], _ = u.a[i].MarshalJSON()
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.written[i], _ = g.a[i].MarshalJSON()
				}
			},
		}),
		f.contest("read JSON", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i].UnmarshalJSON(d.quoted[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i].UnmarshalJSON(s.quoted[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i].UnmarshalJSON(u.quoted[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.out[i].UnmarshalJSON(g.quoted[i])
				}
			},
		}),
		f.contest("SQL Value", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.values[i], _ = d.a[i].Value()
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.values[i], _ = s.a[i].Value()
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.values[i], _ = u.a[i].Value()
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.values[i], _ = g.a[i].Value()
				}
			},
		}),
		f.contest("SQL Scan", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i].Scan(d.columns[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i].Scan(s.columns[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i].Scan(u.columns[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.out[i].Scan(g.columns[i])
				}
			},
		}),
	}
}

// Contexts returns the plain operators beside those of a zero Context.
func Contexts(set Set) []Contest {
	f := newField(set)
	d, c := f.ours, new(dec128.Context)
	return []Contest{
		f.contest("add", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].Add(d.b[i])
				}
			},
			Context: func() {
				for i := range pairs {
					d.out[i] = c.Add(d.a[i], d.b[i])
				}
			},
		}),
		f.contest("multiply", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].Mul(d.b[i])
				}
			},
			Context: func() {
				for i := range pairs {
					d.out[i] = c.Mul(d.a[i], d.b[i])
				}
			},
		}),
		f.contest("divide", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].Div(d.b[i])
				}
			},
			Context: func() {
				for i := range pairs {
					d.out[i] = c.Div(d.a[i], d.b[i])
				}
			},
		}),
	}
}
