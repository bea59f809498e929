package bench

import (
	"github.com/decimal/decimal/dec128"
)

// Contexts returns the plain operators, and a formula, beside those of a zero Context.
func Contexts(set Set) []Contest {
	f := newField(set)
	d, c := f.ours, new(dec128.Context)
	days, month, discount, tax := dec128.FromInt64(17), dec128.FromInt64(31), dec128.MustParse(discountRate), dec128.MustParse(taxRate)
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
		f.contest("a line with discount and tax", map[string]func(){
			Dec128: func() {
				for i := range pairs {
					d.out[i], _ = taxedLine(d.a[i], days, month, discount, tax)
				}
			},
			Context: func() {
				for i := range pairs {
					d.out[i], _ = taxedLineInContext(d.a[i], days, month, discount, tax)
				}
			},
		}),
	}
}

// taxedLine prorates a price, takes off a discount and adds tax. It checks each error, as a program must.
func taxedLine(price, days, month, discount, tax dec128.Decimal) (net dec128.Decimal, err error) {
	var part dec128.Decimal
	if net, err = price.MulDivRound(days, month, 2, even); err != nil {
		return
	}
	if part, err = net.MulRound(discount, 2, even); err != nil {
		return
	}
	if net, err = net.Sub(part); err != nil {
		return
	}
	if part, err = net.MulRound(tax, 2, even); err != nil {
		return
	}
	return net.Add(part)
}

func taxedLineInContext(price, days, month, discount, tax dec128.Decimal) (dec128.Decimal, error) {
	var c dec128.Context
	net := c.MulDivRound(price, days, month, 2)
	net = c.Sub(net, c.MulRound(net, discount, 2))
	total := c.Add(net, c.MulRound(net, tax, 2))
	return total, c.Err()
}
