package integration

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"regexp"
	"strings"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	theirs "github.com/shopspring/decimal"
)

// A pair is the same thing in compat/decimal and in shopspring.
type pair struct{ ours, theirs any }

func both(v any) pair { return pair{v, v} }

// functions has every function and method. A method takes its receiver first.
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

// arguments are what the arguments of one call are made from.
type arguments struct {
	dectest.Source
	d, e dec128.Decimal
	text string
	n    int32
}

func toTheirs(d dec128.Decimal) theirs.Decimal {
	return theirs.NewFromBigInt(dectest.Model(d).Units, int32(-d.Scale()))
}

// tame makes the arguments small where shopspring's time grows with them, or its
// error does.
func (a *arguments) tame(name string) {
	below := func(d dec128.Decimal, digits int) dec128.Decimal {
		d, _ = dec128.FromParts(d.Sign() < 0, d.Coefficient(), max(d.Scale(), d.Digits()-digits))
		return d
	}
	switch {
	case isTrigonometric(name):
		a.d = below(a.d, 1)
	case strings.HasPrefix(name, "Decimal.Exp") && name != "Decimal.Exponent":
		a.d = below(a.d, 2)
	case strings.HasPrefix(name, "Decimal.Pow"):
		a.d, a.e = below(a.d, 1+a.IntN(9)), dectest.Pick(a.Source, below(a.e, 1), below(a.e, 1).Round(1), dec128.FromInt64(int64(a.n)))
	}
}

// list returns the arguments for a function of shopspring's.
func (a arguments) list(name string, f reflect.Type) (list []pair) {
	a.tame(name)
	float, _ := dectest.Model(a.d).Rat().Float64()
	float = dectest.Pick(a.Source, float, float, float, float*1e-7, float*1e7, math.NaN())
	bsonType, bsonData, _ := toTheirs(a.e).Shift(a.n % 3).MarshalBSONValue()
	if a.IntN(4) == 0 {
		bsonType, bsonData = 0x01, binary.LittleEndian.AppendUint64(nil, math.Float64bits(float))
	}
	text := dectest.Pick(a.Source, a.text, a.text, a.text, `"`+a.text+`"`, dectest.Pick(a.Source, "", "null", `""`))
	text = strings.Replace(text, "-", "\u2212", dectest.Pick(a.Source, 0, 0, 1, 2))
	next := func() dec128.Decimal {
		a.d, a.e = a.e, a.d
		return a.e
	}
	for in := range f.Ins() {
		var p pair
		switch reflect.Zero(in).Interface().(type) {
		case theirs.Decimal:
			d := next()
			p = pair{ours.Decimal(d), toTheirs(d)}
		case *theirs.Decimal:
			d := next()
			p = pair{new(ours.Decimal(d)), new(toTheirs(d))}
		case *theirs.NullDecimal:
			d, valid := next(), a.IntN(3) > 0
			p = pair{&ours.NullDecimal{Decimal: ours.Decimal(d), Valid: valid}, &theirs.NullDecimal{Decimal: toTheirs(d), Valid: valid}}
		case []theirs.Decimal:
			x, y := next(), a.Decimal()
			p = pair{[]ours.Decimal{ours.Decimal(x), ours.Decimal(y)}[:a.n&1+1], []theirs.Decimal{toTheirs(x), toTheirs(y)}[:a.n&1+1]}
		case int32:
			p = both(a.n)
		case uint32:
			p = both(uint32(max(a.n, 1-a.n)))
		case int64:
			p = both(a.Int64() >> a.IntN(64) * int64(1-2*a.IntN(2)))
			if strings.Contains(name, "Root") {
				p = both(a.Int64N(9) - 1)
			}
		case uint64:
			p = both(a.d.Coefficient().Lo)
		case uint8:
			p = both(dectest.Pick[uint8](a.Source, 5, 10, 25, 50, 100, 3))
			if strings.Contains(name, "BSON") {
				p = both(dectest.Pick(a.Source, bsonType, bsonType, bsonType, 0x0a, 0x06, 0x10))
			}
		case float64:
			p = both(float)
		case float32:
			p = both(float32(float))
		case string:
			p = both(text)
		case layout:
			p = both(layout("%" + dectest.Pick(a.Source, "", "+", "-", "0", " ", "#") + dectest.Pick(a.Source, "", "9", ".0", "12.3", ".31") + dectest.Pick(a.Source, "v", "s", "q", "x", "f", "F", "e", "d")))
		case []byte:
			switch p = both([]byte(text)); {
			case strings.Contains(name, "BSON"):
				p = both(bsonData)
			case strings.Contains(name, "Binary") || strings.Contains(name, "Gob"):
				data, _ := toTheirs(a.e).Mul(theirs.New(1000, a.n%5)).MarshalBinary()
				p = both(data[:dectest.Pick(a.Source, len(data), len(data), a.IntN(len(data)))])
			}
		case *big.Int:
			p = both(a.Integer(120))
			if strings.Contains(name, "Pow") {
				p = both(big.NewInt(int64(a.n)))
			}
		case *big.Rat:
			p = both(new(big.Rat).SetFrac(dectest.Model(a.d).Units, new(big.Int).Add(a.Integer(110), big.NewInt(1))))
		case *big.Float:
			x := toTheirs(a.d).Shift(dectest.Pick(a.Source, a.n%9, a.n%9, 3*a.n)).Rat()
			if a.IntN(4) == 0 {
				x.Quo(x, big.NewRat(dectest.Pick[int64](a.Source, 2, 3, 1<<40), 1))
			}
			f := new(big.Float).SetPrec(uint(1 + a.IntN(dectest.Pick(a.Source, 120, 400, 1200)))).SetRat(x)
			p = both(f.SetPrec(f.Prec() + dectest.Pick[uint](a.Source, 0, 0, 1, 300)))
		case *regexp.Regexp:
			p = both(regexp.MustCompile(`[, "]`))
		default: // a value from a database
			p = dectest.Pick(a.Source, both(text), both([]byte(text)), both(float), both(float32(float)), both(int64(a.n)),
				both(uint8(a.n)), both(nil), both(true), both(&text), both((*string)(nil)), pair{ours.Decimal(a.e), toTheirs(a.e)},
				both(toTheirs(a.e).Shift(a.n)), both(a.Integer(100)), both(*dectest.Model(a.e).Units), both((*big.Int)(nil)))
		}
		list = append(list, p)
	}
	return list
}
