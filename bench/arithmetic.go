package bench

import (
	"github.com/decimal/decimal/dec128"
)

// Arithmetic returns the arithmetic that [Core] leaves out. A peer
// that cannot round once does the job in two steps.
func Arithmetic(set Set) []Contest {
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
	}
}
