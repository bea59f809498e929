// Package dropin holds compat/decimal to shopspring/decimal v1.6.0.
package dropin

import (
	"encoding/binary"
	"fmt"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/internal/test/api"
	"github.com/decimal/decimal/internal/test/dectest"
	theirs "github.com/shopspring/decimal"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestAPIIsComplete(t *testing.T) {
	want, err := api.List(".", "github.com/shopspring/decimal")
	check(t, err)
	have, err := api.List(".", "github.com/decimal/decimal/compat/decimal")
	check(t, err)
	if missing := api.Missing(want, have); len(missing) > 0 || len(want) < 100 {
		t.Errorf("of %d names, these are missing:\n%s", len(want), strings.Join(missing, "\n"))
	}
	for _, line := range want {
		name, kind, _ := strings.Cut(strings.TrimPrefix(line, "decimal."), " ")
		if _, compared := functions[name]; strings.Contains(kind, "func(") && !compared {
			t.Errorf("%s is not compared", name)
		}
	}
}

var settings = []pair{
	{&ours.DivisionPrecision, &theirs.DivisionPrecision},
	{&ours.PowPrecisionNegativeExponent, &theirs.PowPrecisionNegativeExponent},
	{&ours.ExpMaxIterations, &theirs.ExpMaxIterations},
	{&ours.MaxDecodeExponent, &theirs.MaxDecodeExponent},
	{&ours.MarshalJSONWithoutQuotes, &theirs.MarshalJSONWithoutQuotes},
	{&ours.TrimTrailingZeros, &theirs.TrimTrailingZeros},
	{&ours.UseScientificNotation, &theirs.UseScientificNotation},
}

func TestDefaults(t *testing.T) {
	for i, setting := range append(settings, pair{&ours.Zero, &theirs.Zero}) {
		if got, want := describe(reflect.ValueOf(setting.ours).Elem().Interface()), describe(reflect.ValueOf(setting.theirs).Elem().Interface()); got != want {
			t.Errorf("%s\ngot %s, want %s", dectest.Row(i), got, want)
		}
	}
}

// configure changes some settings in both libraries, and returns a function that restores them.
func (c *chain) configure() (restore func()) {
	var undo []func()
	for _, setting := range settings {
		ourVariable, theirVariable := reflect.ValueOf(setting.ours).Elem(), reflect.ValueOf(setting.theirs).Elem()
		set := func(value any) {
			ourVariable.Set(reflect.ValueOf(value))
			theirVariable.Set(reflect.ValueOf(value))
		}
		before := theirVariable.Interface()
		undo = append(undo, func() { set(before) })
		switch isOn, isSwitch := before.(bool); {
		case c.IntN(3) > 0:
		case isSwitch:
			set(!isOn)
		default:
			set(c.IntN(70) - 4)
		}
	}
	return func() {
		for _, f := range undo {
			f()
		}
	}
}

var (
	names     = slices.Sorted(maps.Keys(functions))
	operators = []string{"Decimal.Add", "Decimal.Sub", "Decimal.Mul", "Decimal.Div", "Decimal.Round", "Decimal.Cmp"}
)

// run makes that many calls in both libraries. A result goes on unless it has grown slow to work with.
func (c *chain) run(t *testing.T, calls int, name func() string) {
	defer c.configure()()
	for range calls {
		name := name()
		for _, result := range compareCall(t, name, c.arguments(name)...) {
			if d := result.theirs; d.NumDigits() < 400 && max(d.Exponent(), -d.Exponent()) < 500 {
				c.results = append(c.results, result)
			}
		}
	}
}

func (c *chain) anyName() string { return pick(c, pick(c, names, names, operators)...) }

func TestChainsOfCalls(t *testing.T) {
	s := dectest.NewSource(1)
	for range dectest.Rounds(4000) {
		c := &chain{Source: s}
		c.run(t, 30, c.anyName)
	}
}

func TestEachFunction(t *testing.T) {
	for i, name := range names {
		t.Run(name, func(t *testing.T) {
			s := dectest.NewSource(uint64(i))
			for range dectest.Rounds(300) {
				(&chain{Source: s}).run(t, 3, func() string { return name })
			}
		})
	}
}

// A script makes the choices of a chain, so that the fuzzer steers each. Where it ends, they are random.
type script struct {
	choices []byte
	rand.PCG
}

func (s *script) Uint64() uint64 {
	if len(s.choices) < 8 {
		return s.PCG.Uint64()
	}
	choice := binary.BigEndian.Uint64(s.choices)
	s.choices = s.choices[8:]
	return choice
}

func FuzzChains(f *testing.F) {
	for i, text := range []string{"19.99", "-1.5e3", "79228162514264337593543950336", "1e-29"} {
		f.Add(text, slices.Repeat([]byte{byte(61 * i), 0x9e, 0x37, 0x79, 0xb9, 0x7f, 0x4a}, 200))
	}
	f.Fuzz(func(t *testing.T, text string, choices []byte) {
		c := &chain{Source: dectest.Source{Rand: rand.New(&script{choices: choices})}}
		if first := compareCall(t, "NewFromString", both(text))[0]; len(text) < 400 && max(first.ours.Exponent(), -first.ours.Exponent()) < 500 {
			c.results = append(c.results, first)
		}
		c.run(t, 6, c.anyName)
	})
}

// The count of digits changes at each power of ten, and its estimate at each power of two.
func TestDigitsBesidePowers(t *testing.T) {
	for base, powers := range map[int64]int64{2: 1100, 5: 330, 10: 330} {
		for n := range powers {
			power := new(big.Int).Exp(big.NewInt(base), big.NewInt(n), nil)
			for _, offset := range []int64{-10, -1, 0, 1, 2} {
				near := numberOf(new(big.Int).Add(power, big.NewInt(offset)), -40)
				compareCall(t, "Decimal.NumDigits", near.pointers())
				compareCall(t, "Decimal.Normalize", near.pointers())
			}
		}
	}
}

// These are the calls that shopspring answers at once where an exponent nears the end of an int32, or of BSON's range.
func TestFarExponents(t *testing.T) {
	const least, most = math.MinInt32, math.MaxInt32
	at := func(coefficient int64, exp int32) number { return numberOf(big.NewInt(coefficient), exp) }
	for _, coefficient := range []int64{0, 1, -1500, 1e18} {
		for _, exp := range []int32{least, least + 1, -2e9, -6200, -6177, -6176, 6111, 6112, 6140, 6145, 2e9, most - 1, most} {
			n := at(coefficient, exp)
			for name := range strings.FieldsSeq("Neg Abs Copy Normalize NumDigits Float64 InexactFloat64 Sign MarshalBinary MarshalBSONValue") {
				compareCall(t, "Decimal."+name, n.pointers())
			}
			if exp <= 2e9 || math.MaxInt > most { // shopspring adds the digits to the exponent in an int
				compareCall(t, "Decimal.ScientificNotationString", n.pointers())
			}
			for name := range strings.FieldsSeq("Add Sub Mul Div Mod Cmp") {
				compareCall(t, "Decimal."+name, n.pointers(), at(7, exp).pair())
			}
			for _, shift := range []int32{least, -2, 2, most} {
				compareCall(t, "Decimal.Shift", n.pointers(), both(shift))
			}
			compareCall(t, "Decimal.Cmp", n.pointers(), at(-coefficient, 0).pair())
			compareCall(t, "Decimal.Format", n.pair(), both(layout("%#v")))
			compareCall(t, "Decimal.PowInt32", n.pointers(), both(int32(2)))
			compareCall(t, "Decimal.Truncate", n.pointers(), both(int32(least)))
			compareCall(t, "Decimal.QuoRem", n.pointers(), at(7, 0).pair(), both(int32(least)))
			compareCall(t, "NewFromString", both(fmt.Sprintf("%de%d", coefficient, exp)))
			compareCall(t, "NewFromString", both(fmt.Sprintf("%d.5e%d0", coefficient, exp)))
			if exp > least+1 && exp < most-1 {
				compareCall(t, "Decimal.Round", n.pointers(), both(-exp-1))
				compareCall(t, "Decimal.DivRound", n.pointers(), at(7, 0).pair(), both(-exp))
				compareCall(t, "Decimal.Ln", n.pointers(), both(int32(20)))
				compareCall(t, "Decimal.Pow", n.pointers(), at(-1, 0).pair())
			}
		}
	}
	for _, base := range []number{at(1, 0), at(-1, 0), at(-10, -1), at(2, 0), at(1, 3), at(5, -1)} {
		for _, y := range []number{at(-1001, 0), at(-1, 10), at(-1, 400), at(-1, 3000), at(15, 8), at(-15, -1)} {
			if y.ours.IsNegative() || base.ours.CoefficientInt64() != 2 && base.ours.CoefficientInt64() != 5 && base.ours.Exponent() >= 0 {
				compareCall(t, "Decimal.Pow", base.pointers(), y.pair())
			}
		}
	}
}

// Random chains seldom draw a tie of many digits, or a zero whose power just leaves the exponents of small numbers.
func TestRareOperands(t *testing.T) {
	for _, last := range []string{"1.5", "2.5"} {
		tie := compareCall(t, "NewFromString", both("-1"+strings.Repeat("0", 40)+last))[0]
		compareCall(t, "Decimal.RoundBank", tie.pointers(), both(int32(0)))
	}
	compareCall(t, "Decimal.PowInt32", numberOf(new(big.Int), 1).pointers(), both(int32(29)))
}
