package dropin

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"regexp"
	"strings"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/internal/test/dectest"
	theirs "github.com/shopspring/decimal"
)

// A pair is the same thing in compat/decimal and in shopspring.
type pair struct{ ours, theirs any }

func both(v any) pair { return pair{v, v} }

// A number is a pair of decimals.
type number struct {
	ours   ours.Decimal
	theirs theirs.Decimal
}

func numberOf(coefficient *big.Int, exp int32) number {
	return number{ours.NewFromBigInt(coefficient, exp), theirs.NewFromBigInt(coefficient, exp)}
}

func from(d theirs.Decimal) number { return numberOf(d.Coefficient(), d.Exponent()) }

func (n number) pair() pair { return pair{n.ours, n.theirs} }

func (n number) pointers() pair { return pair{&n.ours, &n.theirs} }

// functions has every function and method. A method takes a pointer to its receiver first.
var functions = func() map[string]pair {
	all := map[string]pair{
		"Avg": {ours.Avg, theirs.Avg}, "Sum": {ours.Sum, theirs.Sum}, "Min": {ours.Min, theirs.Min}, "Max": {ours.Max, theirs.Max},
		"New": {ours.New, theirs.New}, "NewNullDecimal": {ours.NewNullDecimal, theirs.NewNullDecimal},
		"NewFromBigFloat": {ours.NewFromBigFloat, theirs.NewFromBigFloat}, "NewFromBigInt": {ours.NewFromBigInt, theirs.NewFromBigInt},
		"NewFromBigRat": {ours.NewFromBigRat, theirs.NewFromBigRat}, "NewFromFloat": {ours.NewFromFloat, theirs.NewFromFloat},
		"NewFromFloat32": {ours.NewFromFloat32, theirs.NewFromFloat32}, "NewFromInt": {ours.NewFromInt, theirs.NewFromInt},
		"NewFromInt32": {ours.NewFromInt32, theirs.NewFromInt32}, "NewFromUint64": {ours.NewFromUint64, theirs.NewFromUint64},
		"NewFromString": {ours.NewFromString, theirs.NewFromString}, "RescalePair": {ours.RescalePair, theirs.RescalePair},
		"RequireFromString":        {ours.RequireFromString, theirs.RequireFromString},
		"NewFromFloatWithExponent": {ours.NewFromFloatWithExponent, theirs.NewFromFloatWithExponent},
		"NewFromFormattedString":   {ours.NewFromFormattedString, theirs.NewFromFormattedString},
	}
	for _, p := range []pair{{new(ours.Decimal), new(theirs.Decimal)}, {new(ours.NullDecimal), new(theirs.NullDecimal)}} {
		t := reflect.TypeOf(p.theirs)
		for method := range t.Methods() {
			if own, ok := reflect.TypeOf(p.ours).MethodByName(method.Name); ok {
				all[t.Elem().Name()+"."+method.Name] = pair{own.Func.Interface(), method.Func.Interface()}
			}
		}
	}
	all["Decimal.Format"] = pair{format[ours.Decimal], format[theirs.Decimal]}
	return all
}()

type layout string

func format[T fmt.Formatter](d T, l layout) string { return fmt.Sprintf(string(l), d) }

// A chain is a program whose calls take the results of earlier ones.
type chain struct {
	dectest.Source
	results []number
}

func pick[T any](c *chain, choices ...T) T { return dectest.Pick(c.Source, choices...) }

// fresh returns a number of any width. Many are ties, end in zeros, or lie at the edge of 96 bits or of 28 places.
func (c *chain) fresh() number {
	exp := int32(pick(c, 0, -2, -c.IntN(9), -c.IntN(9), -c.IntN(31), c.IntN(4), c.IntN(31), -27-c.IntN(4), c.IntN(120)-90, c.IntN(900)-450))
	var x *big.Int
	switch c.IntN(12) {
	case 0:
		return pick(c, number{}, numberOf(new(big.Int), exp))
	case 1:
		x = big.NewInt(pick[int64](c, 1, 2, 4, 5, 8, 9, 10, 15, 25, 27, 125, 999))
	case 2: // beside a power of two, as it is or once it is padded
		x = new(big.Int).Lsh(big.NewInt(1), pick[uint](c, 48, 53, 63, 64, 95, 96, 96, 96, 113, 128))
		x = theirs.NewFromBigInt(x, -pick(c, 0, max(exp, 0), c.Int32N(20))).BigInt()
		x.Add(x, big.NewInt(c.Int64N(3)-1))
	case 3: // beside a power of ten, which may be 1
		x = theirs.New(1, pick(c, max(-exp, 0), c.Int32N(40))).BigInt()
		x.Add(x, big.NewInt(c.Int64N(3)-1))
	case 4:
		x = theirs.NewFromBigInt(c.Integer(pick(c, 20, 100)), 0).Shift(1).Add(theirs.New(pick[int64](c, 0, 5), 0)).Shift(c.Int32N(25)).BigInt()
	default:
		x = c.Integer(pick(c, 10, 20, 30, 50, 64, 96, 100, 130, 250, 800))
	}
	if c.IntN(3) == 0 {
		x.Neg(x)
	}
	return numberOf(x, exp)
}

// operand mostly returns a recent result.
func (c *chain) operand() number {
	if len(c.results) == 0 || c.IntN(3) == 0 {
		c.results = append(c.results, c.fresh())
		return c.results[len(c.results)-1]
	}
	return c.results[len(c.results)-1-c.IntN(min(len(c.results), 4))]
}

// below returns an operand that has at most so many whole digits, for calls whose time grows with those.
func (c *chain) below(digits int) number {
	n := c.operand()
	if surplus := n.theirs.NumDigits() + int(n.theirs.Exponent()) - digits; surplus > 0 {
		return from(n.theirs.Shift(int32(-surplus)))
	}
	return n
}

// receiver returns the first operand of a call.
func (c *chain) receiver(name string) number {
	switch {
	case isExponential(name):
		return from(c.below(2).theirs.Truncate(60))
	case isPower(name), strings.Contains(name, "Root"), strings.Contains(name, "Sqrt"):
		n := c.below(pick(c, 1, 30))
		return pick(c, n, n, from(n.theirs.Abs()), from(n.theirs.Mul(n.theirs)))
	}
	return c.operand()
}

func (c *chain) float() float64 {
	f := c.operand().theirs.InexactFloat64()
	return pick(c, f, f, f, f/3, math.Round(f), math.Ldexp(float64(c.IntN(999)), c.IntN(200)-100), math.Float64frombits(c.Uint64()),
		pick(c, math.NaN(), math.Inf(-1), math.Copysign(0, -1), math.MaxFloat64, 5e-324, 1e-11, 1e28, 1e22, 1e23))
}

func (c *chain) text() string {
	d := c.operand().theirs
	text := pick(c, c.Numeral(), d.String(), d.StringFixed(-d.Exponent()), d.ScientificNotationString(), fmt.Sprintf("%ve%d", d.Coefficient(), d.Exponent()))
	if at := c.IntN(len(text) + 1); c.IntN(4) == 0 {
		text = text[:at] + pick(c, "-", "+", ".", "e", "E", " ", "_", ",", `"`, "0", "\xe2", "e99999999999", "") + text[at+c.IntN(min(len(text)-at, 2)+1):]
	}
	text = strings.Replace(text, "-", "\u2212", pick(c, 0, 0, 1, 2))
	return pick(c, text, text, text, text, `"`+text+`"`, pick(c, "", "null", `""`, ".", "-", "+.5", "5.", ".-5", "1e", "1e10000", "1e10001", "0.1e-10000"))
}

// damaged returns data, or now and then a part of it, or it with another byte.
func (c *chain) damaged(data []byte) []byte {
	if len(data) > 0 && c.IntN(4) == 0 {
		data[pick(c, len(data)-1, c.IntN(len(data)))] = byte(c.Uint32())
	}
	return data[:pick(c, len(data), len(data), len(data), c.IntN(len(data)+1))]
}

func (c *chain) bson() (typ byte, data []byte) {
	le := binary.LittleEndian
	switch typ = pick[byte](c, 0x13, 0x13, 0x13, 0x01, 0x02, 0x10, 0x12, 0x0a, 0x06, 0x08); typ {
	case 0x13:
		_, data, _ = c.operand().theirs.MarshalBSONValue()
	case 0x01:
		data = le.AppendUint64(nil, math.Float64bits(c.float()))
	case 0x02:
		text := c.text() + "\x00"
		data = append(le.AppendUint32(nil, uint32(len(text))), text...)
	default:
		data = le.AppendUint64(nil, c.Uint64())[:pick(c, 4, 8)]
	}
	return typ, c.damaged(data)
}

// arguments returns those of a call.
func (c *chain) arguments(name string) (list []pair) {
	var bsonData []byte
	small := pick(c, c.Int32N(6), c.Int32N(6), c.Int32N(70)-35)
	for in := range reflect.TypeOf(functions[name].theirs).Ins() {
		var p pair
		switch reflect.Zero(in).Interface().(type) {
		case theirs.Decimal:
			if p = c.operand().pair(); isPower(name) {
				p = pick(c, c.below(1), from(c.below(1).theirs.Round(1)), numberOf(big.NewInt(int64(small)), 0), numberOf(big.NewInt(-5), -c.Int32N(2))).pair()
			}
		case *theirs.Decimal:
			p = c.receiver(name).pointers()
		case *theirs.NullDecimal:
			n, valid := c.operand(), c.IntN(3) > 0
			p = pair{&ours.NullDecimal{Decimal: n.ours, Valid: valid}, &theirs.NullDecimal{Decimal: n.theirs, Valid: valid}}
		case []theirs.Decimal:
			ourRest, theirRest := make([]ours.Decimal, c.IntN(7)), []theirs.Decimal{}
			for i := range ourRest {
				n := c.operand()
				ourRest[i], theirRest = n.ours, append(theirRest, n.theirs)
			}
			p = pair{ourRest, theirRest}
		case int32:
			p = both(pick(c, small, small, small, small*5))
		case uint32:
			p = both(uint32(max(small, -small)))
		case int64:
			if p = both(c.Int64() >> c.IntN(64) * pick[int64](c, 1, -1)); strings.Contains(name, "Root") {
				p = both(pick(c, c.Int64N(9)-1, c.Int64N(9)-1, 30+c.Int64N(6)))
			}
		case uint64:
			p = both(c.Uint64() >> c.IntN(64))
		case uint8:
			if p = both(pick[uint8](c, 5, 10, 25, 50, 100, 3)); strings.Contains(name, "BSON") {
				var typ byte
				typ, bsonData = c.bson()
				p = both(typ)
			}
		case float64:
			p = both(c.float())
		case float32:
			p = both(float32(c.float()))
		case string:
			p = both(c.text())
		case layout:
			p = both(layout("%" + pick(c, "", "+", "-", "0", " ", "#", "+0", "-0", "+ ") + pick(c, "", "9", ".0", "12.3", ".31", "50") + pick(c, "v", "s", "q", "x", "f", "f", "F", "e", "d")))
		case []byte:
			switch p = both([]byte(c.text())); {
			case strings.Contains(name, "BSON"):
				p = both(bsonData)
			case strings.Contains(name, "Binary") || strings.Contains(name, "Gob"):
				data, _ := c.operand().theirs.MarshalBinary()
				if data = c.damaged(data); len(data) > 4 && strings.Trim(string(data[5:]), "\x00") == "" {
					data[4] &^= 1 // no one writes a zero with a minus, of which math/big makes a broken Int
				}
				p = both(data)
			}
		case *big.Int:
			if p = both(c.operand().theirs.Coefficient()); isPower(name) {
				p = both(big.NewInt(int64(small)))
			}
		case *big.Rat:
			p = both(new(big.Rat).SetFrac(c.operand().theirs.Coefficient(), new(big.Int).Add(c.Integer(110), big.NewInt(1))))
		case *big.Float:
			f := new(big.Float).SetPrec(uint(1 + c.IntN(pick(c, 120, 400)))).SetRat(c.operand().theirs.Rat())
			p = both(pick(c, f, f, f, f, nil, new(big.Float).SetInf(true)))
		case *regexp.Regexp:
			p = both(separators)
		default: // a value from a database
			n, text, float := c.operand(), c.text(), c.float()
			p = pick(c, both(text), both([]byte(text)), both(float), both(float32(float)), both(int64(small)), both(uint8(small)), both(c.Uint64()),
				both(nil), both(true), both(&text), both((*string)(nil)), n.pair(), both(n.theirs),
				both(n.theirs.Coefficient()), both(*n.theirs.Coefficient()), both((*big.Int)(nil)))
		}
		list = append(list, p)
	}
	return list
}

var separators = regexp.MustCompile(`[, "]`)

func isPower(name string) bool { return strings.HasPrefix(name, "Decimal.Pow") }

func isExponential(name string) bool {
	return name == "Decimal.ExpTaylor" || name == "Decimal.ExpHullAbrham"
}
