package bench

import (
	"github.com/decimal/decimal/dec128"
)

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
