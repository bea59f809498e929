package equality

import (
	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

type (
	alias   = dec128.Decimal
	defined decimal.Decimal
	line    struct {
		Name  string
		Price dec128.Decimal
	}
	money struct {
		decimal.Decimal
		Currency string
	}
	rate struct {
		per   string
		value dec128.Decimal
	}
)

func (r rate) Equal(other rate) bool {
	return r == other // want `compare its decimals with Equal`
}

func comparisons(a, b alias, p *dec128.Decimal, c decimal.Decimal, s, t shopspring.Decimal, n dec128.Number, r rate) []bool {
	return []bool{
		a == b,                            // want `== on .*alias compares the scale too, so 1.0 is not 1.00: use Equal`
		a != dec128.Zero,                  // want `!= on`
		*p == a.Neg(),                     // want `use Equal`
		*p != *p,                          // want `use Equal`
		c.Add(c) == (decimal.Decimal{}),   // want `on decimal.Decimal compares the scale`
		a.Normalize() == b,                // want `use Equal`
		s == t,                            // want `compares pointers, not numbers: use Equal`
		s.Normalize() == t.Normalize(),    // want `compares pointers`
		n == dec128.Number{Decimal: a},    // want `on dec128.Number compares`
		n == *new(dec128.Number{a.Abs()}), // want `use Equal`
		r != rate{"day", a},               // want `which holds a decimal, .*: use Equal`
	}
}

func withoutAFix(d defined, l, m line, x, y money, n dec128.NullDecimal, pair [2]dec128.Decimal, v any) []bool {
	return []bool{
		d == defined{},              // want `on equality.defined`
		l == m,                      // want `on equality.line, which holds a decimal, .*: compare its decimals with Equal`
		x != y,                      // want `compare its decimals`
		n == dec128.NullDecimal{},   // want `compare its decimals`
		pair == [2]dec128.Decimal{}, // want `compare its decimals`
		v == l.Price,                // want `use Equal`
	}
}
