package judge

import (
	"fmt"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

// Money judges the operations that round once.
func Money(t testing.TB, d, e, f decimal, scale int, mode dec128.RoundingMode) {
	a, b, c, one, m := value(d), value(e), value(f), value(dec128.One), model.Mode(mode)
	same(t, text(d.MulRound(e, scale, mode)), model.Text(model.MulDivRound(a, b, one, scale, m)), "MulRound", d, e, scale, mode)
	same(t, text(d.DivRound(e, scale, mode)), model.Text(model.MulDivRound(a, one, b, scale, m)), "DivRound", d, e, scale, mode)
	same(t, text(d.MulDivRound(e, f, scale, mode)), model.Text(model.MulDivRound(a, b, c, scale, m)), "MulDivRound", d, e, f, scale, mode)
	same(t, text(d.MulAdd(e, f)), model.Text(model.MulAdd(a, b, c)), "MulAdd", d, e, f)
	same(t, text(d.RoundToMultiple(e, mode)), model.Text(model.RoundToMultiple(a, b, m)), "RoundToMultiple", d, e, mode)
	same(t, d.IsMultipleOf(e), model.IsMultipleOf(a, b), "IsMultipleOf", d, e)
	same(t, d.Within(e, f), model.Within(a, b, c), "Within", d, e, f)
}

// partsText writes the parts of a result, or else its error.
func partsText(parts []decimal, err error) string {
	if err != nil && parts == nil {
		return dectest.ErrorText(err)
	}
	var texts []string
	for _, part := range parts {
		texts = append(texts, text(part, nil))
	}
	return fmt.Sprint(texts)
}

func modelPartsText(parts []model.Value, err error) string {
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(parts)
}

// Allocate judges Allocate, and Split into as many parts as there are weights.
func Allocate(t testing.TB, d decimal, weights []decimal, scale int) {
	want := func(weights []decimal) string {
		return modelPartsText(model.Allocate(value(d), dectest.Models(weights), scale))
	}
	same(t, partsText(d.Allocate(weights, scale)), want(weights), "Allocate", d, weights, scale)
	n := len(weights)
	same(t, partsText(d.Split(n, scale)), want(slices.Repeat([]decimal{dec128.One}, n)), "Split", d, n, scale)
}

// Prorate judges Prorate, and that its parts add up.
func Prorate(t testing.TB, d decimal, weights []decimal, scale int) {
	parts, err := d.Prorate(weights, scale)
	same(t, partsText(parts, err), modelPartsText(model.Prorate(value(d), dectest.Models(weights), scale)), "Prorate", d, weights, scale)
	if allocated, err := model.Allocate(value(d), dectest.Models(weights), scale); err == nil {
		same(t, partsText(parts, nil), fmt.Sprint(allocated), "Prorate, as Allocate", d, weights, scale)
	}
	rest := value(d).Rat()
	for _, part := range parts {
		rest.Sub(rest, value(part).Rat())
	}
	same(t, err != nil || rest.Sign() == 0, true, "the parts add up, in Prorate", d, weights, scale)
}

var contextOperators = map[byte]func(*dec128.Context, decimal, decimal) decimal{
	'+': (*dec128.Context).Add, '-': (*dec128.Context).Sub, '*': (*dec128.Context).Mul,
	'/': (*dec128.Context).Div, '%': (*dec128.Context).Rem,
}

// Context judges each operation of a fresh Context, and RoundSignificant.
func Context(t testing.TB, d, e decimal, precision int, mode dec128.RoundingMode) {
	a, m := value(d), model.Mode(mode)
	for op, apply := range contextOperators {
		c := dec128.Context{Precision: precision, Mode: mode}
		got := apply(&c, d, e)
		want, inexact, err := model.InContext(op, a, value(e), precision, m)
		same(t, text(got, c.Err()), model.Text(want, err), "Context "+string(op), d, e, precision, mode)
		same(t, c.Inexact(), inexact, "Inexact after "+string(op), d, e, precision, mode)
	}

	contextCheck(t, d, e, precision, mode)

	want := model.Text(model.Significant(a.Rat(), a.Scale, precision, m))
	c := dec128.Context{Precision: precision, Mode: mode}
	got := c.Round(d)
	same(t, text(got, c.Err()), want, "Context.Round", d, precision, mode)
	if precision == 0 {
		want = model.ErrInvalid.Error()
	}
	same(t, text(d.RoundSignificant(precision, mode)), want, "RoundSignificant", d, precision, mode)

	c = dec128.Context{Precision: max(precision, 0), Mode: mode}
	got = c.Rescale(d, e.Scale())
	v, err := model.Rescale(a.Rat(), e.Scale(), m)
	same(t, text(got, c.Err()), model.Text(v, err), "Context.Rescale", d, e.Scale(), mode)
	same(t, c.Inexact(), err == model.ErrInexact || err == nil && v.Rat().Cmp(a.Rat()) != 0, "Inexact after Rescale", d, e.Scale(), mode)
}

// contextCheck judges Check of a quotient, which the Context must not round again.
func contextCheck(t testing.TB, d, e decimal, precision int, mode dec128.RoundingMode) {
	want := model.Text(model.Div(value(d), value(e)))
	if precision < 0 || mode > dec128.Exact {
		want = model.ErrInvalid.Error()
	}
	c := dec128.Context{Precision: precision, Mode: mode}
	got := c.Check(d.Div(e))
	same(t, text(got, c.Err()), want, "Context.Check of Div", d, e, precision, mode)
}

// ContextRounding judges the operations of a Context that round once to a scale, both as the
// first to round and after another has.
func ContextRounding(t testing.TB, d, e, f decimal, scale int, mode dec128.RoundingMode) {
	one := dec128.One
	for name, op := range map[string]struct {
		apply                  func(*dec128.Context) decimal
		numerator, denominator decimal
	}{
		"MulRound":    {func(c *dec128.Context) decimal { return c.MulRound(d, e, scale) }, e, one},
		"DivRound":    {func(c *dec128.Context) decimal { return c.DivRound(d, e, scale) }, one, e},
		"MulDivRound": {func(c *dec128.Context) decimal { return c.MulDivRound(d, e, f, scale) }, e, f},
	} {
		want, err := model.MulDivRound(value(d), value(op.numerator), value(op.denominator), scale, model.Mode(mode))
		_, errIfExact := model.MulDivRound(value(d), value(op.numerator), value(op.denominator), scale, model.Exact)
		c := dec128.Context{Precision: 2, Mode: mode}
		for range 2 {
			got := op.apply(&c)
			same(t, text(got, c.Err()), model.Text(want, err), "Context."+name, d, e, f, scale, mode)
			same(t, c.Inexact(), err == model.ErrInexact || err == nil && errIfExact != nil, "Inexact after "+name, d, e, f, scale, mode)
		}
	}
}

// ContextSum judges Context.Sum.
func ContextSum(t testing.TB, ds []decimal, precision int, mode dec128.RoundingMode) {
	c := dec128.Context{Precision: precision, Mode: mode}
	got := c.Sum(ds...)
	want, inexact, err := model.SumInContext(dectest.Models(ds), precision, model.Mode(mode))
	same(t, text(got, c.Err()), model.Text(want, err), "Context.Sum", ds, precision, mode)
	same(t, c.Inexact(), inexact, "Inexact after Sum", ds, precision, mode)
}
