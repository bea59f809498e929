package bench

import (
	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

// Core returns the seven basic operations. Every loop is
// written out, because a shared one would time indirect calls.
func Core(set Set) []Contest {
	f := newField(set)
	d, s, u, g, a := f.ours, f.shop, f.u, f.gov, f.apd
	return []Contest{
		f.contest("add", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].Add(d.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Add(s.b[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i] = u.a[i].Add(u.b[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.out[i], _ = g.a[i].Add(g.b[i])
				}
			},
			Apd: func() {
				for i := range pairs {
					apdContext.Add(&a.out[i], &a.a[i], &a.b[i])
				}
			},
		}),
		f.contest("multiply", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].Mul(d.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Mul(s.b[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i] = u.a[i].Mul(u.b[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.out[i], _ = g.a[i].Mul(g.b[i])
				}
			},
			Apd: func() {
				for i := range pairs {
					apdContext.Mul(&a.out[i], &a.a[i], &a.b[i])
				}
			},
		}),
		f.contest("divide", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = d.a[i].Div(d.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Div(s.b[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i], _ = u.a[i].Div(u.b[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.out[i], _ = g.a[i].Quo(g.b[i])
				}
			},
			Apd: func() {
				for i := range pairs {
					apdContext.Quo(&a.out[i], &a.a[i], &a.b[i])
				}
			},
		}),
		f.contest("compare", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.orders[i] = d.a[i].Cmp(d.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.orders[i] = s.a[i].Cmp(s.b[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.orders[i] = u.a[i].Cmp(u.b[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.orders[i] = g.a[i].Cmp(g.b[i])
				}
			},
			Apd: func() {
				for i := range pairs {
					a.orders[i] = a.a[i].Cmp(&a.b[i])
				}
			},
		}),
		f.contest("round", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i] = d.a[i].Round(1)
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].RoundBank(1)
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i] = u.a[i].RoundBank(1)
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.out[i] = g.a[i].Round(1)
				}
			},
			Apd: func() {
				for i := range pairs {
					apdContext.Quantize(&a.out[i], &a.a[i], -1)
				}
			},
		}),
		f.contest("parse", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = dec128.Parse(d.texts[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i], _ = shopspring.NewFromString(s.texts[i])
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.out[i], _ = udecimal.Parse(u.texts[i])
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.out[i], _ = govalues.Parse(g.texts[i])
				}
			},
			Apd: func() {
				for i := range pairs {
					a.out[i].SetString(a.texts[i])
				}
			},
		}),
		f.contest("String", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.strings[i] = d.a[i].String()
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.strings[i] = s.a[i].String()
				}
			},
			Udecimal: func() {
				for i := range pairs {
					u.strings[i] = u.a[i].String()
				}
			},
			Govalues: func() {
				for i := range pairs {
					g.strings[i] = g.a[i].String()
				}
			},
			Apd: func() {
				for i := range pairs {
					a.strings[i] = a.a[i].String()
				}
			},
		}),
	}
}
