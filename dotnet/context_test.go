package dotnet_test

import (
	"io"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

// evaluate computes a formula in postfix order, as a port would write it.
func evaluate(formula string) (dec128.Decimal, error) {
	var c dotnet.Context
	functions := map[string]func(dec128.Decimal) dec128.Decimal{
		"even":     func(d dec128.Decimal) dec128.Decimal { return d.Round(2) },
		"away":     func(d dec128.Decimal) dec128.Decimal { return c.Check(d.RoundTo(2, dec128.ToNearestAway)) },
		"floor":    dec128.Decimal.Floor,
		"truncate": dec128.Decimal.Trunc,
	}
	var stack []dec128.Decimal
	for token := range strings.FieldsSeq(formula) {
		top := len(stack) - 1
		if function := functions[token]; function != nil {
			stack[top] = function(stack[top])
		} else if operator := judge.DotnetOperators[token[0]]; operator != nil && len(token) == 1 {
			stack = append(stack[:top-1], operator(&c, stack[top-1], stack[top]))
		} else {
			stack = append(stack, dec(token))
		}
	}
	return stack[0], c.Err()
}

func TestFormulasPrintWhatDotnetPrints(t *testing.T) {
	for _, v := range dectest.Vectors(t, "formulas") {
		v.Check(t, text(evaluate(v.Args[0])))
	}
}

func TestFormulasMatchModel(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(31)
	for range dectest.Rounds(4000) {
		d, e := s.Pair()
		program := make([]byte, 1+s.IntN(6))
		for i := range program {
			program[i] = byte(s.Uint64())
		}
		operands := []dec128.Decimal{dectest.Pick(s, d, s.Amount()), e, s.Amount(), dec128.MustNew(0, s.Scale()), dec128.MustNew(s.Int64N(9), s.Scale())}
		judge.Formula(t, program, operands, dec128.RoundingMode(s.IntN(8)))
	}
}

func TestContextKeepsItsFirstError(t *testing.T) {
	var c dotnet.Context
	one := dec("1.00")
	for i, d := range []dec128.Decimal{c.Check(one, io.EOF), c.Check(one, nil), c.Sub(one, one), c.Div(one, dec128.Zero)} {
		if d != dec128.Zero || c.Err() != io.EOF {
			t.Errorf("%s\ngot %v, %v", dectest.Row(i), d, c.Err())
		}
	}
}

func TestContextErrorNamesTheStep(t *testing.T) {
	for rest, want := range map[string]string{"0 /": "Div(-7, 0): ", "0 %": "Rem(-7, 0): ", "-7e28 *": "Mul(-7, ", "1e28 * 7e28 -": "Sub(", "1e28 * -7e28 +": "Add("} {
		if _, err := evaluate("-7 " + rest); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestContextAllocatesNothing(t *testing.T) {
	d, e := dec("19.99"), dec("0.0825")
	if n := testing.AllocsPerRun(10, func() {
		var c dotnet.Context
		c.Rem(c.Div(c.Mul(c.Sub(d, d), c.Add(d, e)), e), d)
	}); n > 0 {
		t.Errorf("allocates %v times", n)
	}
}
