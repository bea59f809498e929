package dropin

import (
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	theirs "github.com/shopspring/decimal"
)

// An outcome is what a call did. Its results end with the receiver, and leave out the error.
type outcome struct {
	results  []any
	err      error
	panicked any
}

func call(function any, args []any) (o outcome) {
	f := reflect.ValueOf(function)
	in := make([]reflect.Value, len(args))
	for i, arg := range args {
		if in[i] = reflect.ValueOf(arg); arg == nil {
			in[i] = reflect.Zero(f.Type().In(i))
		}
	}
	defer func() { o.panicked = recover() }()
	invoke := f.Call
	if f.Type().IsVariadic() {
		invoke = f.CallSlice
	}
	for _, result := range invoke(in) {
		if result.Type() == reflect.TypeFor[error]() {
			o.err, _ = result.Interface().(error)
		} else {
			o.results = append(o.results, result.Interface())
		}
	}
	if in[0].Kind() == reflect.Pointer && strings.HasSuffix(in[0].Type().String(), "Decimal") {
		o.results = append(o.results, in[0].Elem().Interface())
	}
	return o
}

// String has all that a program can tell, but for the words of an error or a panic.
func (o outcome) String() string {
	_, isText := o.panicked.(string)
	text := fmt.Sprintf("error %t, panic %t, with text %t, for a zero divisor %t", o.err != nil, o.panicked != nil, isText, o.panicked == "decimal division by 0")
	for _, result := range o.results {
		text += "\n\t" + describe(result)
	}
	return text
}

// describe tells the zero value from other zeros, as reflection does.
func describe(value any) string {
	switch v := value.(type) {
	case scaled:
		return fmt.Sprintf("%ve%d, unset %t", v.Coefficient(), v.Exponent(), reflect.Indirect(reflect.ValueOf(v)).IsZero())
	case ours.NullDecimal:
		return fmt.Sprint(v.Valid, describe(v.Decimal))
	case theirs.NullDecimal:
		return fmt.Sprint(v.Valid, describe(v.Decimal))
	case *big.Int, *big.Rat:
		return fmt.Sprint(v)
	case *big.Float:
		if v != nil {
			return fmt.Sprint(v.Text('p', 0), v.Prec())
		}
	}
	return fmt.Sprintf("%T %#v", value, value)
}

type scaled interface {
	Coefficient() *big.Int
	Exponent() int32
}

// compareCall calls a function in both libraries, and returns the numbers that came of it.
func compareCall(t *testing.T, name string, args ...pair) (results []number) {
	t.Helper()
	var ourArgs, theirArgs []any
	asked := name
	for _, p := range args {
		ourArgs, theirArgs, asked = append(ourArgs, p.ours), append(theirArgs, p.theirs), asked+"\n\t"+describe(p.theirs)
	}
	got, want := call(functions[name].ours, ourArgs), call(functions[name].theirs, theirArgs)
	if got.String() != want.String() {
		if !isAllowed(name, theirArgs, got, want) {
			t.Fatalf("%s\ngot %v\nwant %v\nerrors: %v %v, and %v %v", asked, got, want, got.err, got.panicked, want.err, want.panicked)
		}
		return nil
	}
	for i, result := range got.results {
		if d, isNumber := result.(ours.Decimal); isNumber {
			if plain := from(want.results[i].(theirs.Decimal)).ours; !reflect.DeepEqual(d.Copy(), plain) {
				t.Fatalf("%s\ngave %s in another form than NewFromBigInt does", asked, describe(d))
			}
			results = append(results, number{d, want.results[i].(theirs.Decimal)})
		}
	}
	return results
}

// isAllowed reports whether outcomes differ only in the last digits of an approximate function.
func isAllowed(name string, args []any, got, want outcome) bool {
	if name == "Decimal.Tan" && want.panicked != nil && got.panicked == nil { // shopspring took a huge angle for a pole
		return isRightAngleFunction(name, *args[0].(*theirs.Decimal), toTheirs(got.results[0].(ours.Decimal)))
	}
	if got.err != nil || want.err != nil || got.panicked != nil || want.panicked != nil || len(got.results) == 0 {
		return false
	}
	ourResult, isNumber := got.results[0].(ours.Decimal)
	if !isNumber {
		return false
	}
	x, y := toTheirs(ourResult), want.results[0].(theirs.Decimal)
	switch {
	case isTrigonometric(name):
		return isRightAngleFunction(name, *args[0].(*theirs.Decimal), x)
	case isExponential(name):
		truth, _ := args[0].(*theirs.Decimal).ExpTaylor(max(-x.Exponent(), 0) + 70)
		isAtPlaces := x.Exponent() == y.Exponent() || name == "Decimal.ExpHullAbrham" && x.NumDigits()-y.NumDigits() <= 1
		return isAtPlaces && x.Equal(truth.Round(-x.Exponent())) && x.Sub(y).Abs().LessThanOrEqual(theirs.New(9, max(x.Exponent(), y.Exponent())))
	case isPower(name): // a tiny power that rounds up to a power of ten may keep one more zero
		return x.Equal(y) && x.Abs().Normalize().Coefficient().Cmp(big.NewInt(1)) == 0 && max(x.NumDigits()-y.NumDigits(), y.NumDigits()-x.NumDigits()) == 1
	}
	return false
}

func toTheirs(d ours.Decimal) theirs.Decimal {
	return theirs.NewFromBigInt(d.Coefficient(), d.Exponent())
}

func isTrigonometric(name string) bool {
	return slices.Contains([]string{"Decimal.Sin", "Decimal.Cos", "Decimal.Tan", "Decimal.Atan"}, name)
}
