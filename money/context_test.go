package money_test

import (
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

var failed = new(money.Context).Check(unset, io.EOF)

func TestContextMatchesModel(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(4)
	for range dectest.Rounds(8000) {
		c := anyCurrency(s)
		operands := make([]money.Amount, 2+s.IntN(4))
		for i := range operands {
			operands[i] = money.New(dectest.Pick(s, s.Amount(), s.Amount(), dec128.MustNew(s.Int64N(2000)-300, 2), s.Either()), c)
		}
		if s.IntN(8) == 0 {
			operands = append(operands, money.New(s.Amount(), money.EUR))
		}
		program := make([]byte, 1+s.IntN(6))
		for i := range program {
			program[i] = byte(s.Uint64())
		}
		judge.MoneyFormula(t, program, operands, dec128.RoundingMode(s.IntN(8)))
	}
}

func TestContextErrorNamesTheStepAndTheOperands(t *testing.T) {
	dollars, euros, fine, most := amount("19.99 USD"), amount("5 EUR"), amount("1.005 USD"), money.New(dec128.MaxValue, money.JPY)
	const mismatch, byZero = "currency mismatch: USD and EUR", "decimal division by zero"
	type context = *money.Context
	after := func(step func(context)) string {
		c := money.Context{Mode: dec128.Exact}
		step(&c)
		c.Div(dollars, dec("0.0")) // a later error, which must not replace the first
		return c.Err().Error()
	}
	dectest.Expect(t, [][2]string{
		{after(func(c context) { c.Add(dollars, euros) }), "Add(19.99 USD, 5.00 EUR): " + mismatch},
		{after(func(c context) { c.Sub(dollars, euros) }), "Sub(19.99 USD, 5.00 EUR): " + mismatch},
		{after(func(c context) { c.Min(dollars, euros) }), "Min(19.99 USD, 5.00 EUR): " + mismatch},
		{after(func(c context) { c.Max(dollars, euros) }), "Max(19.99 USD, 5.00 EUR): " + mismatch},
		{after(func(c context) { c.Sum(dollars, unset, euros) }), "Sum(19.99 USD, 0, 5.00 EUR): " + mismatch},
		{after(func(c context) { c.Sum(append(slices.Repeat([]money.Amount{dollars}, 999), euros)...) }), "Sum(" + strings.Repeat("19.99 USD, ", 10) + "and 990 more): " + mismatch},
		{after(func(c context) { c.Ratio(dollars, unset) }), "Ratio(19.99 USD, 0): " + byZero},
		{after(func(c context) { c.Mul(most, dec("2")) }), "Mul(79228162514264337593543950335 JPY, 2): decimal overflow"},
		{after(func(c context) { c.Div(dollars, dec("0")) }), "Div(19.99 USD, 0): " + byZero},
		{after(func(c context) { c.MulRound(dollars, dec("0.19")) }), "MulRound(19.99 USD, 0.19): inexact decimal"},
		{after(func(c context) { c.DivRound(dollars, dec("0")) }), "DivRound(19.99 USD, 0): " + byZero},
		{after(func(c context) { c.MulDivRound(dollars, dec("17"), dec("0")) }), "MulDivRound(19.99 USD, 17, 0): " + byZero},
		{after(func(c context) { c.Round(fine) }), "Round(1.005 USD): inexact decimal"},
		{after(func(c context) { c.RoundCash(fine) }), "RoundCash(1.005 USD): inexact decimal"},
		{after(func(c context) { c.Convert(dollars, rate("EUR/USD 1.0850")) }), "Convert(19.99 USD, EUR/USD 1.0850): inexact decimal"},
		{after(func(c context) { c.Split(fine, 3) }), "Split(1.005 USD, 3): inexact decimal: 1.005 USD is finer than its minor unit; round it first"},
		{after(func(c context) { c.Allocate(dollars, dectest.Decimals("2", "-1")) }), "Allocate(19.99 USD, [2, -1]): invalid decimal argument: weights[1] is negative"},
		{after(func(c context) { c.Prorate(dollars, dectest.Decimals("1", "-1")) }), "Prorate(19.99 USD, [1, -1]): invalid decimal argument: the weights add up to zero"},
		{after(func(c context) { c.ProrateBy(dollars, []money.Amount{dollars, euros}) }), "ProrateBy(19.99 USD, [19.99 USD, 5.00 EUR]): " + mismatch},
		{after(func(c context) { c.RoundToMultiple(dollars, dec("0.05")) }), "RoundToMultiple(19.99 USD, 0.05): inexact decimal"},
		{after(func(c context) { c.Check(dollars, io.EOF) }), "Check: EOF"},
	})
}

func TestEveryStepRefusesToRoundInTheModeExact(t *testing.T) {
	type context = *money.Context
	dollar, large, third, tiny := amount("1 USD"), amount("1000 USD"), amount("0.3333333333333333333333333333 USD"), amount("1e-28 USD")
	for i, step := range []func(context){
		func(c context) { c.Div(dollar, dec("3")) },
		func(c context) { c.Div(tiny, dec("10")) },
		func(c context) { c.Ratio(dollar, amount("3 USD")) },
		func(c context) { c.Mul(third, dec("0.5")) },
		func(c context) { c.Mul(tiny, dec("0.1")) },
		func(c context) { c.Add(large, third) },
		func(c context) { c.Sub(large, tiny) },
		func(c context) { c.Sum(large, third, dollar) },
		func(c context) { c.Mul(dollar, c.Numbers().Div(dec("1"), dec("3"))) },
	} {
		plain, exact := money.Context{}, money.Context{Mode: dec128.Exact}
		step(&plain)
		if step(&exact); plain.Err() != nil || !errors.Is(exact.Err(), dec128.ErrInexact) {
			t.Errorf("%s\ngot %v, and %v in the mode Exact", dectest.Row(i), plain.Err(), exact.Err())
		}
	}
	c := money.Context{Mode: dec128.Exact}
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(c.Div(dollar, dec("8")), c.Sum(large, third, third.Neg()), c.Split(dollar, 3)), "0.125 USD 1000.0000000000000000000000000 USD [0.34 USD 0.33 USD 0.33 USD]"},
		{fmt.Sprint(c.Add(third, third), c.Sub(third, tiny), c.Err()), "0.6666666666666666666666666666 USD 0.3333333333333333333333333332 USD <nil>"},
	})
}

func TestNumbersShareOneErrorAndTheMode(t *testing.T) {
	price, one := amount("19.99 USD"), dec128.One
	var byNumber, byAmount money.Context
	numbers, sound := byAmount.Numbers(), byNumber
	byAmount.Add(price, amount("1 EUR"))
	total := byNumber.Mul(price, byNumber.Numbers().Div(one, dec128.Zero))
	c := money.Context{Mode: away}
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(total, byNumber.Err(), sound.Err()), "invalid amount Div(1, 0): decimal division by zero <nil>"},
		{fmt.Sprint(numbers.Add(one, one), errors.Is(numbers.Err(), money.ErrMismatch)), "0 true"},
		{fmt.Sprint(c.Numbers().Rescale(dec("2.5"), 0)), "3"},
	})
	c.Mode = dec128.ToZero
	followed := c.Numbers().Rescale(dec("2.5"), 0)
	c.Numbers().Mode = dec128.AlwaysAway
	dectest.Expect(t, [][2]string{{fmt.Sprint(followed, c.Numbers().Rescale(dec("2.1"), 0), c.Round(amount("2.9 JPY"))), "2 3 2 JPY"}})
}

func TestContextKeepsTheShapeOfItsResultsAfterAnError(t *testing.T) {
	var c money.Context
	dollar, weights := amount("1 USD"), dectest.Decimals("1", "2")
	c.Check(dollar, io.EOF)
	const two = "[invalid amount invalid amount]"
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(c.Split(dollar, 2), c.Allocate(dollar, weights), c.Prorate(dollar, weights)), two + " " + two + " " + two},
		{fmt.Sprint(c.Split(dollar, 1)), "[invalid amount]"},
		{fmt.Sprint(c.Split(dollar, 0), c.Split(dollar, -1), c.Split(dollar, 1<<24+1), c.Split(dollar, math.MaxInt), c.Allocate(dollar, nil)), "[] [] [] [] []"},
		{fmt.Sprint(c.Ratio(dollar, dollar), c.Sum(), c.Add(unset, unset)), "0 invalid amount invalid amount"},
		{fmt.Sprint(errors.Is(c.Err(), io.EOF)), "true"},
		{fmt.Sprint(new(money.Context).Split(dollar, math.MaxInt), new(money.Context).Split(amount("0.001 USD"), 2)), "[] " + two},
	})
}

// disguises are the failed amount, and what a program can make of it without meeting an error.
var disguises = []money.Amount{
	failed, failed.Neg(), failed.Neg().Abs(), failed.Normalize(), money.New(failed.Decimal(), failed.Currency()),
	money.New(dec128.Zero, failed.Currency()), money.New(dec128.One, failed.Currency()), money.Totals{}.Of(failed.Currency()), money.Zero(failed.Currency()),
}

func TestNothingAcceptsTheFailedAmount(t *testing.T) {
	one, r, weights := dec128.One, rate("EUR/USD 1.0850"), dectest.Decimals("1", "2")
	third := func(_ byte, _ []byte, err error) string { return errorOf(0, err) }
	for _, a := range disguises {
		_, _, nanosErr := a.UnitsNanos()
		c := a.Currency()
		for i, got := range []string{
			text(a.Mul(one)), text(a.Mul(dec128.Zero)), text(a.Div(one)), text(a.Div(dec128.Zero)), text(a.Round(even)), text(a.RoundCash(even)),
			text(a.RoundToMultiple(one, even)), text(a.MulRound(one, even)), text(a.DivRound(one, even)), text(a.MulDivRound(one, one, even)),
			errorOf(a.Split(2)), errorOf(a.Allocate(weights)), errorOf(a.Prorate(weights)), errorOf(a.MinorUnits()), errorOf(0, nanosErr),
			text(r.Convert(a, even)), text(r.ConvertTo(a, money.USD)), text(r.ConvertTo(a, c)), text(r.ConvertTo(amount("1 USD"), c)), text(money.Cross(a, r, r, even)),
			text(money.Sum(a)), text(money.Sum(slices.Repeat([]money.Amount{a}, 100)...)), errorOf(0, new(money.Totals).Add(a)),
			text(money.FromMinorUnits(0, c)), text(money.FromUnitsNanos(0, 0, c)), errorOf(money.NewRate(c, money.USD, one)),

			errorOf(a.MarshalText()), errorOf(a.AppendText(nil)), errorOf(a.MarshalBinary()), errorOf(a.AppendBinary(nil)), errorOf(a.Value()),
			third(a.MarshalBSONValue()), errorOf(xml.Marshal(a)), errorOf(0, gob.NewEncoder(io.Discard).Encode(struct{ A money.Amount }{a})),
			errorOf(json.Marshal(struct {
				A money.Amount `json:",omitzero"`
			}{a})),
			errorOf(0, new(money.Amount).Scan(a)), errorOf(0, new(money.Amount).UnmarshalMapstructure(&a)), errorOf(0, new(money.Currency).Scan(c)),
			errorOf(c.Value()), errorOf(json.Marshal(c)), errorOf(c.MarshalBinary()), third(c.MarshalBSONValue()),
		} {
			if got != "!invalid" {
				t.Errorf("%s\nwith the number %v: got %s", dectest.Row(i), a.Decimal(), got)
			}
		}
		for _, other := range []money.Amount{a, failed, unset, bare, amount("0 USD"), amount("1 USD")} {
			for _, pair := range [][2]money.Amount{{a, other}, {other, a}} {
				x, y := pair[0], pair[1]
				got := []string{text(x.Add(y)), text(x.Sub(y)), text(money.Sum(x, y)), text(money.Min(x, y)), text(money.Max(x, y)), errorOf(x.Cmp(y)), errorOf(x.Ratio(y))}
				if x.Equal(y) || len(slices.Compact(append(got, "!invalid"))) != 1 {
					t.Errorf("%v and %v: got %q, and Equal is %v", x, y, got, x.Equal(y))
				}
			}
		}
	}
}

func TestTheFailedAmountFailsAnotherContext(t *testing.T) {
	type context = *money.Context
	one, weights := dec128.One, dectest.Decimals("1")
	for i, step := range []func(context) money.Amount{
		func(c context) money.Amount { return c.Check(failed, nil) },
		func(c context) money.Amount { return c.Add(failed, failed.Neg()) },
		func(c context) money.Amount { return c.Sub(unset, failed) },
		func(c context) money.Amount { return c.Sum(failed) },
		func(c context) money.Amount { return c.Min(unset, failed) },
		func(c context) money.Amount { return c.Mul(failed, dec128.Zero) },
		func(c context) money.Amount { return c.Div(failed, one) },
		func(c context) money.Amount { return c.Round(failed) },
		func(c context) money.Amount { return c.Convert(failed, rate("EUR/USD 1.0850")) },
		func(c context) money.Amount { return c.Prorate(failed, weights)[0] },
	} {
		var c money.Context
		if got := step(&c); got.String() != "invalid amount" || errorOf(0, c.Err()) != "!invalid" {
			t.Errorf("%s\ngot %v, %v", dectest.Row(i), got, c.Err())
		}
	}
}

func TestTheFailedAmountPassesForNoPrice(t *testing.T) {
	for _, a := range disguises {
		var graphQL strings.Builder
		a.MarshalGQL(&graphQL)
		dectest.Expect(t, [][2]string{
			{fmt.Sprint(a.IsZero(), a.IsNegative(), a.IsPositive(), a.Sign()), "false false false 0"},
			{fmt.Sprintf("%v|%s|%.2f|%+.1e|%#v|%d", a, a, a, a, a, a), strings.Repeat("invalid amount|", 5) + "invalid amount"},
			{fmt.Sprintf("%q|%016.2f|%-15v|", a, a, a), `"invalid amount"|  invalid amount|invalid amount |`},
			{graphQL.String(), `{"amount":"invalid amount","currency":null}`},
			{fmt.Sprint(a.Currency(), a.Currency().Digits()), "invalid currency -1"},
			{errorOf(money.Parse(a.String())), "!syntax"},
		})
	}
	if _, err := failed.Decimal().MinorUnits(0); err == nil {
		t.Error("the number alone passes for an amount that a payment processor takes")
	}
}

func TestContextStepsAllocateNothing(t *testing.T) {
	a, b, d, r := amount("287.93 CHF"), amount("0.115172 CHF"), dec("0.0825"), rate("EUR/CHF 0.9345")
	if n := testing.AllocsPerRun(5, func() {
		c := money.Context{Mode: away}
		c.Sub(c.Sum(c.Add(a, a), c.Add(unset, a), c.Sub(a, b), c.Min(a, b), c.Max(a, b)), c.Check(r.ConvertTo(a, money.CHF)))
		c.Mul(c.Div(c.MulRound(c.DivRound(c.MulDivRound(a, d, d), d), d), d), c.Ratio(c.Round(b), c.RoundCash(a)))
		c.RoundToMultiple(a, c.Numbers().Mul(d, d))
		if c.Convert(a, r); c.Err() != nil {
			t.Error(c.Err())
		}
	}); n > 0 {
		t.Errorf("the steps allocate %v times", n)
	}
	var c money.Context
	weights := dectest.Decimals("1", "2", "3")
	own := testing.AllocsPerRun(5, func() { a.Split(3); a.Allocate(weights); a.Prorate(weights) })
	if n := testing.AllocsPerRun(5, func() { c.Split(a, 3); c.Allocate(a, weights); c.Prorate(a, weights) }); n > own {
		t.Errorf("sharing out allocates %v times in a Context, and %v times without", n, own)
	}
}
