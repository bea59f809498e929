// Package judge checks the library against the model for given operands. The
// property tests and the fuzz targets both call it.
package judge

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/money"
	"lukechampine.com/uint128"
)

type decimal = dec128.Decimal

var (
	text  = dectest.Text
	value = dectest.Model
)

// same fails the test unless got is want. The call is the name of what was asked, and its operands.
func same[T comparable](t testing.TB, got, want T, name string, operands ...any) {
	t.Helper()
	if got != want {
		sources := make([]string, len(operands))
		for i, operand := range operands {
			sources[i] = sourceOf(operand)
		}
		t.Fatalf("%s(%s) = %v, want %v", name, strings.Join(sources, ", "), got, want)
	}
}

// sourceOf writes an operand so that it can be pasted into a test. It does not use the library's own
// printing of numbers, which may be what is wrong.
func sourceOf(operand any) string {
	switch v := operand.(type) {
	case decimal:
		return fmt.Sprintf("dectest.Decimal(%q)", value(v))
	case []decimal:
		texts := make([]string, len(v))
		for i, d := range v {
			texts[i] = strconv.Quote(value(d).String())
		}
		return "dectest.Decimals(" + strings.Join(texts, ", ") + ")"
	case dec128.RoundingMode:
		return "dec128." + v.String()
	case money.Amount:
		return fmt.Sprintf("money.New(%s, %#v)", sourceOf(v.Decimal()), v.Currency())
	case finance.Rate:
		return fmt.Sprintf("finance.Rate{Nominal: %s, PerYear: %d}", sourceOf(v.Nominal), v.PerYear)
	case finance.Annuity:
		return fmt.Sprintf("finance.Annuity{Rate: %s, Periods: %d, Present: %s, Payment: %s, Future: %s, Due: %v}",
			sourceOf(v.Rate), v.Periods, sourceOf(v.Present), sourceOf(v.Payment), sourceOf(v.Future), v.Due)
	case finance.Loan, finance.Credit: // which json.Unmarshal reads back
		data, err := json.Marshal(v)
		return fmt.Sprintf("`%s` %v", data, err)
	case []int, money.Currency, mul96.U192, uint128.Uint128, []byte:
		return fmt.Sprintf("%#v", v)
	}
	return fmt.Sprint(operand)
}

// Add judges Add and Sub.
func Add(t testing.TB, d, e decimal) {
	same(t, text(d.Add(e)), model.Text(model.Add(value(d), value(e))), "Add", d, e)
	same(t, text(d.Sub(e)), model.Text(model.Sub(value(d), value(e))), "Sub", d, e)
}

// Mul judges Mul.
func Mul(t testing.TB, d, e decimal) {
	same(t, text(d.Mul(e)), model.Text(model.Mul(value(d), value(e))), "Mul", d, e)
}

// Div judges Div, and FromRat on the same quotient.
func Div(t testing.TB, d, e decimal) {
	same(t, text(d.Div(e)), model.Text(model.Div(value(d), value(e))), "Div", d, e)
	if value(e).Units.Sign() != 0 {
		x := new(big.Rat).Quo(value(d).Rat(), value(e).Rat())
		same(t, text(dec128.FromRat(x)), model.Text(model.Shortest(x)), "FromRat", x)
	}
}

// Rem judges Rem and DivRem.
func Rem(t testing.TB, d, e decimal) {
	wantRem := model.Text(model.Rem(value(d), value(e)))
	same(t, text(d.Rem(e)), wantRem, "Rem", d, e)
	q, r, err := d.DivRem(e)
	wantQuotient := model.Text(model.Quotient(value(d), value(e)))
	if err != nil {
		wantRem = wantQuotient
	}
	same(t, text(q, err)+" "+text(r, err), wantQuotient+" "+wantRem, "DivRem", d, e)
}

// Cmp judges the comparisons.
func Cmp(t testing.TB, d, e decimal) {
	want := value(d).Rat().Cmp(value(e).Rat())
	same(t, d.Cmp(e), want, "Cmp", d, e)
	same(t, d.Equal(e), want == 0, "Equal", d, e)
	same(t, d.Less(e), want < 0, "Less", d, e)
	same(t, dec128.Min(d, e), map[bool]decimal{true: d, false: e}[want <= 0], "Min", d, e)
	same(t, dec128.Max(d, e), map[bool]decimal{true: d, false: e}[want >= 0], "Max", d, e)
}

// Sum judges Sum.
func Sum(t testing.TB, ds []decimal) {
	same(t, text(dec128.Sum(ds...)), model.Text(model.Sum(dectest.Models(ds)...)), "Sum", ds)
}

// Round judges rounding to places, and moving the point by as many.
func Round(t testing.TB, d decimal, places int, mode dec128.RoundingMode) {
	v := value(d)
	same(t, text(d.RoundTo(places, mode)), model.Text(model.RoundTo(v, places, model.Mode(mode))), "RoundTo", d, places, mode)
	same(t, text(d.Rescale(places, mode)), model.Text(model.Rescale(v.Rat(), places, model.Mode(mode))), "Rescale", d, places, mode)
	if places >= 0 {
		same(t, text(d.Round(uint(places)), nil), model.Text(model.RoundTo(v, places, model.Even)), "Round", d, places)
	}
	same(t, text(d.Shift(places)), model.Text(model.Shift(v, places)), "Shift", d, places)
	same(t, text(d.Trunc(), nil), model.Text(model.RoundTo(v, 0, model.ToZero)), "Trunc", d)
	same(t, text(d.Floor(), nil), model.Text(model.RoundTo(v, 0, model.Floor)), "Floor", d)
	same(t, text(d.Ceil(), nil), model.Text(model.RoundTo(v, 0, model.Ceiling)), "Ceil", d)
}

// Parts judges the accessors and the integer conversions.
func Parts(t testing.TB, d decimal, scale int) {
	v := value(d)
	same(t, d.Sign(), v.Units.Sign(), "Sign", d)
	same(t, [2]bool{d.IsNegative(), d.IsPositive()}, [2]bool{v.Units.Sign() < 0, v.Units.Sign() > 0}, "IsNegative and IsPositive", d)
	same(t, d.IsZero(), v.Units.Sign() == 0, "IsZero", d)
	same(t, d.IsInteger(), v.Rat().IsInt(), "IsInteger", d)
	same(t, d.Digits(), len(new(big.Int).Abs(v.Units).String()), "Digits", d)
	same(t, d.Rat().Cmp(v.Rat()), 0, "Rat", d)
	same(t, text(d.Normalize(), nil), model.Strip(v, 0).String(), "Normalize", d)
	same(t, text(d.Neg(), nil), model.Value{Units: new(big.Int).Neg(v.Units), Scale: v.Scale}.String(), "Neg", d)
	same(t, text(d.Abs(), nil), model.Value{Units: new(big.Int).Abs(v.Units), Scale: v.Scale}.String(), "Abs", d)
	same(t, text(dec128.FromBits(d.Bits())), v.String(), "Bits", d)

	whole := model.Integer(v.Rat(), model.ToZero)
	same(t, Integer(d.Int64()), integerIf(whole.IsInt64(), whole), "Int64", d)
	same(t, Integer(d.Uint64()), integerIf(whole.IsUint64(), whole), "Uint64", d)
	units, err := model.Rescale(v.Rat(), scale, model.Exact)
	if err != nil {
		same(t, Integer(d.MinorUnits(scale)), err.Error(), "MinorUnits", d, scale)
		return
	}
	same(t, Integer(d.MinorUnits(scale)), integerIf(units.Units.IsInt64(), units.Units), "MinorUnits", d, scale)
	if units.Units.IsInt64() {
		same(t, text(dec128.New(units.Units.Int64(), scale)), units.String(), "New", units)
	}
}

// Integer writes an integer result as the vectors do.
func Integer[T int64 | uint64](n T, err error) string {
	if err != nil && n == 0 {
		return dectest.ErrorText(err)
	}
	return fmt.Sprint(n)
}

func integerIf(fits bool, n *big.Int) string {
	if !fits {
		return model.ErrOverflow.Error()
	}
	return n.String()
}
