package bench

import (
	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

// Conversions returns the contests of floats, JSON and SQL values.
func Conversions(set Set) []Contest {
	f := newField(set)
	d, s, u, g := f.ours, f.shop, f.u, f.gov
	return []Contest{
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
