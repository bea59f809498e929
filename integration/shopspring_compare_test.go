package integration

import (
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	theirs "github.com/shopspring/decimal"
)

// An outcome is what a call did. Its results end with the receiver, if that is a
// pointer, and leave out the error.
type outcome struct {
	results  []any
	err      error
	panicked any
}

func (o outcome) failed() bool { return o.err != nil || o.panicked != nil }

func (o outcome) is(target error) bool {
	err, _ := o.panicked.(error)
	return errors.Is(err, target) || errors.Is(o.err, target)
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

// callBoth calls a function in both libraries, and returns what OnLoss heard too.
func callBoth(name string, args []pair) (got, want outcome, losses []ours.Loss) {
	ours.OnLoss = func(loss ours.Loss) { losses = append(losses, loss) }
	defer func() { ours.OnLoss = nil }()
	ourArgs, theirArgs := unzip(args)
	got, want = call(functions[name].ours, ourArgs), call(functions[name].theirs, theirArgs)
	return got, want, losses
}

func unzip(args []pair) (ourArgs, theirArgs []any) {
	for _, p := range args {
		ourArgs, theirArgs = append(ourArgs, p.ours), append(theirArgs, p.theirs)
	}
	return ourArgs, theirArgs
}

// configure gives both libraries the same settings, mostly the defaults, and
// returns a function that restores them.
func configure(s dectest.Source) (restore func()) {
	var undo []func()
	for _, setting := range []struct {
		pair
		other any
	}{
		{pair{&ours.DivisionPrecision, &theirs.DivisionPrecision}, s.IntN(34) - 2},
		{pair{&ours.PowPrecisionNegativeExponent, &theirs.PowPrecisionNegativeExponent}, s.IntN(30)},
		{pair{&ours.ExpMaxIterations, &theirs.ExpMaxIterations}, 0},
		{pair{&ours.MaxDecodeExponent, &theirs.MaxDecodeExponent}, 29 + s.IntN(50)},
		{pair{&ours.MarshalJSONWithoutQuotes, &theirs.MarshalJSONWithoutQuotes}, true},
		{pair{&ours.TrimTrailingZeros, &theirs.TrimTrailingZeros}, false},
		{pair{&ours.UseScientificNotation, &theirs.UseScientificNotation}, true},
	} {
		if s.IntN(4) == 0 {
			for _, pointer := range []any{setting.ours, setting.theirs} {
				variable := reflect.ValueOf(pointer).Elem()
				before := reflect.ValueOf(variable.Interface())
				variable.Set(reflect.ValueOf(setting.other))
				undo = append(undo, func() { variable.Set(before) })
			}
		}
	}
	return func() {
		for _, f := range undo {
			f()
		}
	}
}

// compareCall calls a function in both libraries. Each difference that it allows
// is one that docs/differences.md lists.
func compareCall(t *testing.T, name string, a arguments) {
	// In shopspring, DivisionPrecision spoils the trigonometric functions, and
	// UseScientificNotation shows the positive exponent of StringScaled.
	if !isTrigonometric(name) && (name != "Decimal.StringScaled" || a.n <= 0) {
		defer configure(a.Source)()
	}
	list := a.list(name, reflect.TypeOf(functions[name].theirs))
	_, theirArgs := unzip(list)
	asked := fmt.Sprintf("%s%#v", name, theirArgs)
	got, want, losses := callBoth(name, list)
	if !lossesAgree(name, losses, got, want) {
		t.Fatalf("%s\nreported %#v\n got %#v\nwant %#v", asked, losses, got.results, want.results)
	}
	if !agree(name, theirArgs, got, want) {
		t.Fatalf("%s\n got %#v\nwant %#v\nerrors: %v, %v", asked, got.results, want.results, errors.Join(got.err, fmt.Errorf("%v", got.panicked)), errors.Join(want.err, fmt.Errorf("%v", want.panicked)))
	}
}

func agree(name string, args []any, got, want outcome) bool {
	switch {
	case want.panicked == "decimal division by 0":
		return got.panicked == want.panicked
	case want.failed():
		return got.failed() && (got.panicked == nil) == (want.panicked == nil)
	case got.is(dec128.ErrOverflow):
		return overflows(name, args[0], want.results)
	case got.is(dec128.ErrInexact):
		return isDecoder(name) && slices.ContainsFunc(want.results, func(result any) bool {
			x, _ := number(result)
			v, err := model.Fit(x.Rat(), 28, model.Even)
			return err == nil && v.Rat().Cmp(x.Rat()) != 0
		})
	case got.failed():
		return false
	case name == "Decimal.QuoRem":
		want.results = quoRemThatFits(*args[0].(*theirs.Decimal), args[1].(theirs.Decimal), args[2].(int32))
	}
	for i, result := range want.results {
		if !sameResult(name, got.results[i], result) {
			return false
		}
	}
	return true
}

// quoRemThatFits returns shopspring's QuoRem at the most places that hold the
// quotient. The remainder has the exponent of the places that were asked for.
func quoRemThatFits(d, e theirs.Decimal, places int32) []any {
	q, r := d.QuoRem(e, places)
	zero := theirs.New(0, r.Exponent())
	for places > 28 || places > 0 && q.Coefficient().BitLen() > 96 {
		places--
		q, r = d.QuoRem(e, places)
	}
	return []any{q, r.Add(zero)}
}

func isDecoder(name string) bool {
	return slices.ContainsFunc([]string{"Unmarshal", "Decode", "Scan", "FromString", "FromFormatted"}, func(part string) bool { return strings.Contains(name, part) })
}

func isTrigonometric(name string) bool {
	return slices.Contains([]string{"Decimal.Sin", "Decimal.Cos", "Decimal.Tan", "Decimal.Atan"}, name)
}

func number(result any) (x theirs.Decimal, ok bool) {
	if n, ok := result.(theirs.NullDecimal); ok {
		return n.Decimal, true
	}
	x, ok = result.(theirs.Decimal)
	return x, ok
}

// overflows reports whether shopspring's results are too large, or wrapped.
func overflows(name string, first any, results []any) bool {
	switch d, _ := first.(*theirs.Decimal); name {
	case "Decimal.IntPart":
		return !d.BigInt().IsInt64()
	case "Decimal.CoefficientInt64":
		return !d.Coefficient().IsInt64()
	case "Decimal.ExpTaylor", "Decimal.Pow", "Decimal.PowWithPrecision":
		if x, _ := number(results[0]); x.IsZero() && x.Exponent() > 28 {
			return true // too large before it was rounded to zero
		}
	case "Decimal.StringFixed", "Decimal.StringFixedBank":
		results = []any{theirs.RequireFromString(results[0].(string))}
	}
	return slices.ContainsFunc(results, func(result any) bool {
		x, _ := number(result)
		_, err := model.Fit(x.Rat(), 0, model.Even)
		return err != nil
	})
}

func sameResult(name string, got, want any) bool {
	switch want := want.(type) {
	case theirs.Decimal:
		return sameNumber(name, dec128.Decimal(got.(ours.Decimal)), want)
	case theirs.NullDecimal:
		got := got.(ours.NullDecimal)
		return got.Valid == want.Valid && sameNumber(name, dec128.Decimal(got.Decimal), want.Decimal)
	case *big.Int, *big.Rat:
		return fmt.Sprint(got) == fmt.Sprint(want)
	case *big.Float:
		return want.Cmp(got.(*big.Float)) == 0 && want.Prec() == got.(*big.Float).Prec()
	}
	return reflect.DeepEqual(got, want)
}

func sameNumber(name string, got dec128.Decimal, want theirs.Decimal) bool {
	fitted, err := model.Fit(want.Rat(), max(int(-want.Exponent()), 0), model.Even)
	switch distance := toTheirs(got).Sub(want).Abs(); {
	case isTrigonometric(name): // shopspring has about 15 good digits
		return distance.LessThan(want.Mul(want).Add(theirs.New(1, 0)).Shift(-14))
	case err != nil:
		return false
	case fitted.String() == dectest.Text(got, nil):
		return true
	case distance.IsZero(): // a tiny power that rounds up to a power of ten may keep a zero or not
		return strings.HasPrefix(name, "Decimal.Pow") && got.Normalize().Coefficient().Equals64(1) && max(got.Scale()-fitted.Scale, fitted.Scale-got.Scale()) == 1
	case (name == "Decimal.ExpTaylor" || name == "Decimal.ExpHullAbrham") && fitted.Scale == got.Scale(): // shopspring can be off in the last place
		return distance.LessThanOrEqual(theirs.New(1, max(want.Exponent(), int32(-got.Scale()))))
	default: // rounding shopspring's rounded result again can differ, on a tie
		return fitted.Scale == got.Scale() && distance.Equal(theirs.New(5, int32(-got.Scale()-1))) && roundsItself(name)
	}
}

func roundsItself(name string) bool {
	return slices.ContainsFunc([]string{"Div", "Avg", "Rat", "Exp", "Ln", "Pow", "Root", "Sqrt"}, func(part string) bool { return strings.Contains(name, part) })
}
