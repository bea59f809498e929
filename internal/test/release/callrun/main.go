// Callrun calls what the first release had outside package stats, on random arguments, bad ones
// included. Like statsrun, it builds against every release. Its arguments are a seed and the calls
// for each function. It prints a line for each call: the call, a tab, and the results or "refused".
package main

import (
	"bufio"
	"fmt"
	"hash/crc32"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"reflect"
	"strconv"
	"strings"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
	"github.com/decimal/decimal/dotnet"
)

var functions = map[string]any{
	"dec128.FromFloat32": dec128.FromFloat32, "dec128.FromFloat64": dec128.FromFloat64, "dec128.FromRat": dec128.FromRat,
	"dec128.Max": dec128.Max, "dec128.Min": dec128.Min, "dec128.New": dec128.New, "dec128.Sum": dec128.Sum,
	"dec128.Parse": dec128.Parse, "dec128.ParseExact": dec128.ParseExact,

	"decimal.Avg": decimal.Avg, "decimal.Sum": decimal.Sum, "decimal.New": decimal.New, "decimal.RescalePair": decimal.RescalePair,
	"decimal.NewFromBigFloat": decimal.NewFromBigFloat, "decimal.NewFromBigInt": decimal.NewFromBigInt, "decimal.NewFromBigRat": decimal.NewFromBigRat,
	"decimal.NewFromFloat": decimal.NewFromFloat, "decimal.NewFromFloat32": decimal.NewFromFloat32,
	"decimal.NewFromFloatWithExponent": decimal.NewFromFloatWithExponent, "decimal.NewFromString": decimal.NewFromString,

	"decmath.Exp": decmath.Exp, "decmath.Ln": decmath.Ln, "decmath.Log10": decmath.Log10,
	"decmath.Pow": decmath.Pow, "decmath.PowInt": decmath.PowInt, "decmath.Sqrt": decmath.Sqrt,

	"dotnet.Add": dotnet.Add, "dotnet.Sub": dotnet.Sub, "dotnet.Mul": dotnet.Mul, "dotnet.Div": dotnet.Div, "dotnet.Rem": dotnet.Rem,
	"dotnet.FromDouble": dotnet.FromDouble, "dotnet.FromSingle": dotnet.FromSingle, "dotnet.FromOACurrency": dotnet.FromOACurrency,
	"dotnet.ToDouble": dotnet.ToDouble, "dotnet.ToSingle": dotnet.ToSingle, "dotnet.ToOACurrency": dotnet.ToOACurrency,
	"dotnet.AppendProto": dotnet.AppendProto, "dotnet.ParseProto": dotnet.ParseProto, "dotnet.Format": dotnet.Format, "dotnet.Parse": dotnet.Parse,
}

func main() {
	for _, receiver := range []any{
		new(dec128.Decimal), new(dec128.NullDecimal), new(dec128.Rounded), new(dec128.Context), new(decimal.Decimal), new(decimal.NullDecimal),
	} {
		t := reflect.TypeOf(receiver)
		for i := range t.NumMethod() {
			functions[t.Elem().String()+"."+t.Method(i).Name] = t.Method(i).Func.Interface()
		}
	}
	seed, _ := strconv.ParseUint(os.Args[1], 10, 64)
	calls, _ := strconv.Atoi(os.Args[2])
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	for name, function := range functions {
		s := source{rand.New(rand.NewPCG(seed, uint64(crc32.ChecksumIEEE([]byte(name)))))}
		for range calls {
			if arguments, known := s.arguments(reflect.TypeOf(function)); known {
				fmt.Fprintf(out, "%s(%s)\t", name, describe(arguments))
				fmt.Fprintln(out, call(reflect.ValueOf(function), arguments))
			}
		}
	}
}

// call returns the results, and then the arguments, since a decoder changes its receiver.
func call(function reflect.Value, arguments []reflect.Value) (outcome string) {
	defer func() {
		if recover() != nil {
			outcome = "refused"
		}
	}()
	results := function.Call(arguments)
	for _, result := range results {
		if err, _ := result.Interface().(error); err != nil {
			return "refused"
		}
	}
	return describe(append(results, arguments...))
}

func describe(values []reflect.Value) string {
	var texts []string
	for _, value := range values {
		switch v := value.Interface().(type) {
		case *dec128.Context:
			texts = append(texts, fmt.Sprint(v.Mode, v.Inexact(), v.Err() != nil))
		case *dec128.NullDecimal:
			texts = append(texts, fmt.Sprint(v.Decimal, v.Valid))
		case *dotnet.NumberFormat:
			texts = append(texts, fmt.Sprintf("%08x", crc32.ChecksumIEEE(fmt.Append(nil, v))))
		case decimal.Decimal:
			texts = append(texts, dec128.Decimal(v).String())
		case string, []byte:
			texts = append(texts, fmt.Sprintf("%+q", v))
		default:
			texts = append(texts, fmt.Sprint(v))
		}
	}
	return strings.Join(texts, ", ")
}

type source struct{ *rand.Rand }

func pick[T any](s source, choices ...T) T { return choices[s.IntN(len(choices))] }

func (s source) arguments(function reflect.Type) (arguments []reflect.Value, known bool) {
	for i := range function.NumIn() {
		t := function.In(i)
		if function.IsVariadic() && i == function.NumIn()-1 {
			for range s.IntN(4) {
				arguments = append(arguments, reflect.ValueOf(s.value(t.Elem())))
			}
		} else if value := s.value(t); value != nil {
			arguments = append(arguments, reflect.ValueOf(value).Convert(t))
		} else {
			return nil, false
		}
	}
	return arguments, true
}

// value returns something that converts to t, or nil for a type that it does not know.
func (s source) value(t reflect.Type) any {
	d := s.decimal()
	switch t.String() {
	case "dec128.Decimal":
		return d
	case "decimal.Decimal":
		return decimal.Decimal(d)
	case "*dec128.Decimal", "*decimal.Decimal":
		return &d
	case "*dec128.Rounded":
		return &dec128.Rounded{Decimal: d}
	case "*dec128.NullDecimal":
		return &dec128.NullDecimal{Decimal: d, Valid: s.IntN(4) > 0}
	case "*decimal.NullDecimal":
		return &decimal.NullDecimal{Decimal: decimal.Decimal(d), Valid: s.IntN(4) > 0}
	case "*dec128.Context":
		return &dec128.Context{Mode: dec128.RoundingMode(s.IntN(9))}
	case "[]dec128.Decimal":
		return []dec128.Decimal{d.Abs(), s.decimal().Abs(), s.decimal()}[:s.IntN(4)]
	case "dec128.RoundingMode":
		return s.IntN(9)
	case "int", "int32":
		return pick(s, s.IntN(5), s.IntN(70)-35)
	case "uint", "uint32", "uint8":
		return pick(s, 1, 2, 5, 0x10, 0x12, 0x13, 25, s.IntN(35))
	case "int64":
		return int64(s.Uint64()) >> s.IntN(64)
	case "float32", "float64":
		return s.float()
	case "string":
		return pick(s, s.text(), s.text(), pick(s, "", "C", "N3", "G5", "E", "P1", "#,##0.00;(0.0)", "X"))
	case "[]uint8":
		binary, _ := d.MarshalBinary()
		theirs, _ := decimal.Decimal(d).MarshalBinary()
		_, bson, _ := d.MarshalBSONValue()
		return pick(s, []byte(s.text()), []byte(strconv.Quote(s.text())), []byte("null"), binary, theirs, bson, bson[:8], bson[:4], dotnet.AppendProto(nil, d))
	case "interface {}":
		return pick[any](s, s.text(), []byte(s.text()), s.float(), float32(s.float()), s.Int64(), s.Uint64(), true)
	case "*big.Int":
		return decimal.Decimal(d).Coefficient()
	case "*big.Rat":
		return new(big.Rat).Quo(d.Rat(), big.NewRat(1+s.Int64N(30), 1))
	case "*big.Float":
		return new(big.Float).SetPrec(uint(pick(s, 24, 53, 64, 200))).SetRat(d.Rat())
	case "dotnet.NumberStyles":
		return pick(s, dotnet.Number, dotnet.Float, dotnet.Any, dotnet.Written)
	case "*dotnet.NumberFormat":
		format, _ := dotnet.Culture(pick(s, "", "en-US", "de-DE", "fr-FR", "de-CH"))
		return format
	}
	return nil
}

func (s source) decimal() dec128.Decimal {
	words := [4]uint32{s.Uint32() >> pick(s, 0, s.IntN(33)), 0, 0, uint32(pick(s, 0, 2, 28, s.IntN(29)))<<16 | uint32(s.IntN(3)/2)<<31}
	for i := range pick(s, 0, 0, 1, 2) {
		words[i+1] = pick(s, s.Uint32(), math.MaxUint32)
	}
	d, _ := dec128.FromBits(words)
	return d
}

func (s source) float() float64 {
	return pick(s, s.decimal().Float64(), math.Ldexp(s.NormFloat64(), s.IntN(220)-110), math.Float64frombits(s.Uint64()))
}

func (s source) text() string {
	text := s.decimal().String() + pick(s, "", "", "", "000000000000", "5", "e"+strconv.Itoa(s.IntN(60)-30))
	at := pick(s, 0, len(text), s.IntN(len(text)))
	return text[:at] + pick(s, "", "", "", "", " ", "\t", "+", "-", ".", ",", "'", "$", "\u00a0", "\u2212") + text[at:]
}
