package bench

import (
	compat "github.com/decimal/decimal/compat/decimal"
	shopspring "github.com/shopspring/decimal"
)

// DropIn returns the same calls on compat/decimal and on shopspring.
func DropIn(set Set) []Contest {
	f := newField(set)
	c, s := newOperands(set, compat.RequireFromString), f.shop
	return []Contest{
		f.contest("add", map[string]func(){
			Compat: func() {
				for i := range pairs {
					c.out[i] = c.a[i].Add(c.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Add(s.b[i])
				}
			},
		}),
		f.contest("multiply", map[string]func(){
			Compat: func() {
				for i := range pairs {
					c.out[i] = c.a[i].Mul(c.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Mul(s.b[i])
				}
			},
		}),
		f.contest("divide", map[string]func(){
			Compat: func() {
				for i := range pairs {
					c.out[i] = c.a[i].Div(c.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Div(s.b[i])
				}
			},
		}),
		f.contest("compare", map[string]func(){
			Compat: func() {
				for i := range pairs {
					c.orders[i] = c.a[i].Cmp(c.b[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.orders[i] = s.a[i].Cmp(s.b[i])
				}
			},
		}),
		f.contest("round", map[string]func(){
			Compat: func() {
				for i := range pairs {
					c.out[i] = c.a[i].Round(1)
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i] = s.a[i].Round(1)
				}
			},
		}),
		f.contest("parse", map[string]func(){
			Compat: func() {
				for i := range pairs {
					c.out[i], _ = compat.NewFromString(c.texts[i])
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.out[i], _ = shopspring.NewFromString(s.texts[i])
				}
			},
		}),
		f.contest("String", map[string]func(){
			Compat: func() {
				for i := range pairs {
					c.strings[i] = c.a[i].String()
				}
			},
			Shopspring: func() {
				for i := range pairs {
					s.strings[i] = s.a[i].String()
				}
			},
		}),
	}
}
