//go:build decimalaudit

package integration

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/test/dectest"
	theirs "github.com/shopspring/decimal"
)

// A variable is a number of a program, as each library has it.
type variable struct {
	ours   ours.Decimal
	theirs theirs.Decimal
}

// A program calls random functions of both libraries, on the results of earlier calls.
type program struct {
	dectest.Source
	variables []variable
	steps     []string
	findings  []audit.Finding
}

// Most of a program is of everyday calls, which leave it clean for long enough to carry an exponent through several.
var everydayCalls = strings.Fields(`New NewFromFloat RequireFromString Sum Min RescalePair Decimal.Add Decimal.Sub Decimal.Mul Decimal.Neg
	Decimal.Abs Decimal.Shift Decimal.Normalize Decimal.Round Decimal.Truncate Decimal.Floor Decimal.Ceil Decimal.Mod Decimal.QuoRem Decimal.String`)

// step makes one call, and returns the difference that a program could see in its outcome, if any.
func (p *program) step(name string) (difference string) {
	d, e := dectest.Pick(p.Source, p.variables...), p.variables[len(p.variables)-1]
	a := arguments{
		p.Source, dec128.Decimal(d.ours), dec128.Decimal(e.ours),
		dectest.Pick(p.Source, p.Numeral(), fmt.Sprintf("%de%d", p.IntN(200), p.IntN(9)-4), "1.5"+strings.Repeat("0", p.IntN(40))),
		int32(dectest.Pick(p.Source, p.IntN(4), p.IntN(7)-3, p.IntN(70)-35)),
	}
	list := a.list(name, reflect.TypeOf(functions[name].theirs))
	for i := range list {
		list[i] = withTheirExponent(list[i], d, e)
	}
	ourArgs, theirArgs := unzip(list)
	p.steps = append(p.steps, fmt.Sprintf("%s%#v", name, theirArgs))
	got, want := call(functions[name].ours, ourArgs), call(functions[name].theirs, theirArgs)
	if (got.err == nil) != (want.err == nil) || (got.panicked == nil) != (want.panicked == nil) {
		return fmt.Sprintf("the errors %v and %v, and the panics %v and %v", got.err, want.err, got.panicked, want.panicked)
	}
	for i, result := range want.results {
		if !p.keep(got.results[i], result) {
			return fmt.Sprintf("%v in place of %v", got.results[i], result)
		}
	}
	return ""
}

// withTheirExponent gives shopspring its own form of an argument that is one of the variables.
func withTheirExponent(arg pair, variables ...variable) pair {
	for _, v := range variables {
		switch x := arg.ours.(type) {
		case ours.Decimal:
			if x == v.ours {
				return pair{x, v.theirs}
			}
		case *ours.Decimal:
			if *x == v.ours {
				return pair{x, new(v.theirs)}
			}
		case []ours.Decimal:
			if x[0] == v.ours {
				arg.theirs.([]theirs.Decimal)[0] = v.theirs
			}
		}
	}
	return arg
}

// keep reports whether two results look the same, and makes a variable of a number. The exponent of that
// stays unseen until a call shows it.
func (p *program) keep(got, want any) bool {
	switch want := want.(type) {
	case theirs.NullDecimal:
		return got.(ours.NullDecimal).Valid == want.Valid && p.keep(got.(ours.NullDecimal).Decimal, want.Decimal)
	case theirs.Decimal:
		if want.IsZero() { // damaged bytes can give shopspring a big.Int of -0, which is not equal to 0
			want = theirs.New(0, want.Exponent())
		}
		p.variables = append(p.variables, variable{got.(ours.Decimal), want})
		return toTheirs(dec128.Decimal(got.(ours.Decimal))).Equal(want)
	}
	return sameResult("", got, want)
}

// run makes some calls until the first finding, and then looks at the exponent of each number.
func (p *program) run(t *testing.T, names []string) (isClean bool) {
	defer configure(p.Source)()
	for range 1 + p.IntN(8) {
		difference := p.step(dectest.Pick(p.Source, dectest.Pick(p.Source, everydayCalls...), dectest.Pick(p.Source, names...)))
		isSure := func(f audit.Finding) bool { return !strings.Contains(f.Happened+f.Shopspring, " may ") }
		if len(p.findings) == 0 && difference != "" {
			t.Fatalf("the audit is silent, but the last of these calls gave %s:\n%s", difference, strings.Join(p.steps, "\n"))
		}
		if len(p.findings) > 0 {
			if isSure(p.findings[0]) && difference == "" {
				t.Fatalf("the audit is sure that %s, but nothing differed in:\n%s", p.findings[0].Happened, strings.Join(p.steps, "\n"))
			}
			return false
		}
	}
	isClean = true
	for _, v := range p.variables {
		if p.findings = nil; v.ours.Exponent() != v.theirs.Exponent() && p.findings == nil {
			t.Fatalf("the audit is silent on the exponent of %#v, which is %#v here, after:\n%s", v.theirs, v.ours, strings.Join(p.steps, "\n"))
		}
		isClean = isClean && p.findings == nil
	}
	return isClean
}

func TestAuditOfScanningShopspringsOwnNumber(t *testing.T) {
	for text, want := range map[string]int{"1.5": 0, "1e-30": 1} {
		findings := 0
		audit.Listener = func(audit.Finding) { findings++ }
		if err := new(ours.Decimal).Scan(theirs.RequireFromString(text)); findings != want {
			t.Errorf("%s: %d findings, want %d; the error is %v", text, findings, want, err)
		}
	}
}

func TestAuditHearsOfEveryDifference(t *testing.T) {
	s, names := dectest.NewSource(1), slices.Sorted(maps.Keys(functions))
	rounds, clean := dectest.Rounds(100_000), 0
	for range rounds {
		p := &program{Source: s}
		for range 2 {
			d := dectest.Pick(s, dec128.MustNew(s.Int64N(2001)-1000, s.IntN(4)), dec128.MustNew(100*s.Int64N(9), s.IntN(3)), s.Amount(), s.Decimal())
			p.variables = append(p.variables, variable{ours.Decimal(d), toTheirs(d)})
		}
		audit.Forget()
		audit.Listener = func(f audit.Finding) { p.findings = append(p.findings, f) }
		if p.run(t, names) {
			clean++
		}
	}
	if clean < rounds/4 {
		t.Errorf("only %d of %d programs were clean", clean, rounds)
	}
}
