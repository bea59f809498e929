package bench

import (
	"fmt"

	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

// rounding returns the jobs that change the places of an amount.
func (y *day) rounding() []Contest {
	d, s, u, g := y.ours, y.shop, y.u, y.gov
	return []Contest{
		y.job("Round to 0", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i] = d.a[i].Round(0) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].RoundBank(0) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].RoundBank(0) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i] = g.a[i].Round(0) }) },
		}),
		y.job("RoundTo 1, ties away", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].RoundTo(1, dec128.ToNearestAway) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Round(1) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].RoundHAZ(1) }) },
		}),
		y.job("Trunc", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i] = d.a[i].Trunc() }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Truncate(0) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].Trunc(0) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i] = g.a[i].Trunc(0) }) },
		}),
		y.job("Floor", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i] = d.a[i].Floor() }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Floor() }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i] = u.a[i].Floor() }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i] = g.a[i].Floor(0) }) },
		}),
		y.job("Rescale to 2", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].Rescale(2, even) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].RoundBank(2) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i] = g.a[i].Rescale(2) }) },
		}),
		y.job("RoundToMultiple", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].RoundToMultiple(d.nickel, even) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].RoundCash(5) }) },
			Udecimal: func() {
				each(pairs, func(i int) { u.out[i] = result(u.a[i].Div(u.nickel)).RoundBank(0).Mul(u.nickel) })
			},
			Govalues: func() { each(pairs, func(i int) { g.out[i], _ = result(g.a[i].Quo(g.nickel)).Round(0).Mul(g.nickel) }) },
		}),
		y.job("RoundSignificant", pairs, passes{
			Dec128: func() { each(pairs, func(i int) { d.out[i], _ = d.a[i].RoundSignificant(5, even) }) },
			Shopspring: func() {
				each(pairs, func(i int) { s.out[i] = s.a[i].RoundBank(5 - int32(s.a[i].NumDigits()) - s.a[i].Exponent()) })
			},
			Govalues: func() { each(pairs, func(i int) { g.out[i] = g.a[i].Round(5 - g.a[i].Prec() + g.a[i].Scale()) }) },
		}),
		y.job("Normalize", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i] = d.a[i].Normalize() }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = s.a[i].Normalize() }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i] = g.a[i].Trim(0) }) },
		}),
	}
}

// conversions returns the jobs that take an amount in or out.
func (y *day) conversions() []Contest {
	d, s, u, g := y.ours, y.shop, y.u, y.gov
	return append([]Contest{
		y.job("New", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = dec128.New(y.cents[i], 2) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = shopspring.New(y.cents[i], -2) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], _ = udecimal.NewFromInt64(y.cents[i], 2) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = govalues.New(y.cents[i], 2) }) },
		}),
		y.job("Int64", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.ints[i], _ = d.a[i].Int64() }) },
			Shopspring: func() { each(pairs, func(i int) { s.ints[i] = s.a[i].IntPart() }) },
			Udecimal:   func() { each(pairs, func(i int) { u.ints[i], _ = u.a[i].Int64() }) },
			Govalues:   func() { each(pairs, func(i int) { g.ints[i], _, _ = g.a[i].Trunc(0).Int64(0) }) },
		}),
		y.job("FromFloat64", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = dec128.FromFloat64(y.floats[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i] = shopspring.NewFromFloat(y.floats[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], _ = udecimal.NewFromFloat64(y.floats[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = govalues.NewFromFloat64(y.floats[i]) }) },
		}),
		y.job("Float64", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.floats[i] = d.a[i].Float64() }) },
			Shopspring: func() { each(pairs, func(i int) { s.floats[i] = s.a[i].InexactFloat64() }) },
			Udecimal:   func() { each(pairs, func(i int) { u.floats[i] = u.a[i].InexactFloat64() }) },
			Govalues:   func() { each(pairs, func(i int) { g.floats[i], _ = g.a[i].Float64() }) },
		}),
		y.job("Parse", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i], _ = dec128.Parse(y.texts[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i], _ = shopspring.NewFromString(y.texts[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i], _ = udecimal.Parse(y.texts[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i], _ = govalues.Parse(y.texts[i]) }) },
		}),
		y.job("String", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.strings[i] = d.a[i].String() }) },
			Shopspring: func() { each(pairs, func(i int) { s.strings[i] = s.a[i].String() }) },
			Udecimal:   func() { each(pairs, func(i int) { u.strings[i] = u.a[i].String() }) },
			Govalues:   func() { each(pairs, func(i int) { g.strings[i] = g.a[i].String() }) },
		}),
		y.job("StringFixed", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.strings[i] = d.a[i].StringFixed(2) }) },
			Shopspring: func() { each(pairs, func(i int) { s.strings[i] = s.a[i].StringFixedBank(2) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.strings[i] = u.a[i].RoundBank(2).StringFixed(2) }) },
			Govalues:   func() { each(pairs, func(i int) { g.strings[i] = g.a[i].Rescale(2).String() }) },
		}),
		y.job("Sprintf %.2f", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.strings[i] = fmt.Sprintf("%.2f", d.a[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.strings[i] = fmt.Sprintf("%.2f", s.a[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.strings[i] = fmt.Sprintf("%.2f", g.a[i]) }) },
		}),
		y.job("Sprintf %v", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.strings[i] = fmt.Sprintf("%v EUR", d.a[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { s.strings[i] = fmt.Sprintf("%v EUR", s.a[i]) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.strings[i] = fmt.Sprintf("%v EUR", u.a[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { g.strings[i] = fmt.Sprintf("%v EUR", g.a[i]) }) },
		}),
		y.job("MarshalJSON", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.bytes[i], _ = d.a[i].MarshalJSON() }) },
			Shopspring: func() { each(pairs, func(i int) { s.bytes[i], _ = s.a[i].MarshalJSON() }) },
			Udecimal:   func() { each(pairs, func(i int) { u.bytes[i], _ = u.a[i].MarshalJSON() }) },
			Govalues:   func() { each(pairs, func(i int) { g.bytes[i], _ = g.a[i].MarshalJSON() }) },
		}),
		y.job("MarshalText", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.bytes[i], _ = d.a[i].MarshalText() }) },
			Shopspring: func() { each(pairs, func(i int) { s.bytes[i], _ = s.a[i].MarshalText() }) },
			Udecimal:   func() { each(pairs, func(i int) { u.bytes[i], _ = u.a[i].MarshalText() }) },
			Govalues:   func() { each(pairs, func(i int) { g.bytes[i], _ = g.a[i].MarshalText() }) },
		}),
		y.job("to binary and back", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i].UnmarshalBinary(result(d.a[i].MarshalBinary())) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i].UnmarshalBinary(result(s.a[i].MarshalBinary())) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i].UnmarshalBinary(result(u.a[i].MarshalBinary())) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i].UnmarshalBinary(result(g.a[i].MarshalBinary())) }) },
		}),
		y.job("to BSON and back", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { throughBSON(&d.out[i], d.a[i]) }) },
			Shopspring: func() { each(pairs, func(i int) { throughBSON(&s.out[i], s.a[i]) }) },
			Govalues:   func() { each(pairs, func(i int) { throughBSON(&g.out[i], g.a[i]) }) },
		}),
		y.job("to SQL and back", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.out[i].Scan(result(d.a[i].Value())) }) },
			Shopspring: func() { each(pairs, func(i int) { s.out[i].Scan(result(s.a[i].Value())) }) },
			Udecimal:   func() { each(pairs, func(i int) { u.out[i].Scan(result(u.a[i].Value())) }) },
			Govalues:   func() { each(pairs, func(i int) { g.out[i].Scan(result(g.a[i].Value())) }) },
		}),
	}, y.only(inCents,
		y.job("MinorUnits", pairs, passes{
			Dec128:     func() { each(pairs, func(i int) { d.ints[i], _ = d.a[i].MinorUnits(2) }) },
			Shopspring: func() { each(pairs, func(i int) { s.ints[i] = s.a[i].Shift(2).IntPart() }) },
			Udecimal:   func() { each(pairs, func(i int) { u.ints[i], _ = u.a[i].Mul64(100).Int64() }) },
			Govalues:   func() { each(pairs, func(i int) { g.ints[i] = govaluesCents(g.a[i]) }) },
		}),
	)...)
}

type bsonWriter interface {
	MarshalBSONValue() (byte, []byte, error)
}

type bsonReader interface {
	UnmarshalBSONValue(byte, []byte) error
}

// throughBSON calls through interfaces, as the driver does.
func throughBSON(to bsonReader, from bsonWriter) {
	typ, data, _ := from.MarshalBSONValue()
	to.UnmarshalBSONValue(typ, data)
}
