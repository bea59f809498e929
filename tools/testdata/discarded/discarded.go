package discarded

import (
	"os"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
	"github.com/decimal/decimal/stats"
	shopspring "github.com/shopspring/decimal"
)

type account struct{ decimal.Decimal }

func thrownAway(d dec128.Decimal, c *decimal.Decimal, s shopspring.Decimal, a account, n dec128.Number, ctx *dec128.Context) {
	d.Add(d)             // want `the result of Add is thrown away, and the call changes no decimal: assign it`
	c.Round(2)           // want `result of Round`
	s.Mul(s).Neg()       // want `result of Neg`
	a.Sub(*c)            // want `result of Sub`
	(n.Abs())            // want `result of Abs`
	defer s.Add(s)       // want `result of Add`
	ctx.Mul(d, d)        // want `result of Mul`
	decmath.Sqrt(d)      // want `result of Sqrt`
	shopspring.Sum(s, s) // want `result of Sum`
	d.Split(3, 2)        // want `result of Split`
	d.StringFixed(2)     // want `result of StringFixed`
}

func used(d dec128.Decimal, c *decimal.Decimal, n shopspring.NullDecimal, a *stats.Accumulator) error {
	_ = c.Neg()
	c.Scan("1")
	n.UnmarshalJSON([]byte("1"))
	a.Add(d)
	a.Remove(d)
	deposit(d)
	os.Stdout.WriteString(d.String())
	_, err := d.Add(d)
	return err
}

func deposit(d dec128.Decimal) dec128.Decimal { return d }
