package decimal

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/decimal/decimal/dec128"
)

// integration/dropin compares every function with shopspring's. These tests are for what that cannot judge.

var dec = RequireFromString

// outcome returns a number with all its places, or the name of the error.
func outcome(d Decimal, err error) string {
	for _, known := range []struct {
		name string
		err  error
	}{{"!syntax", dec128.ErrSyntax}, {"!invalid", dec128.ErrInvalid}, {"!overflow", dec128.ErrOverflow}, {"!inexact", dec128.ErrInexact}} {
		if errors.Is(err, known.err) {
			return known.name
		}
	}
	if err != nil {
		return err.Error()
	}
	return d.StringFixed(-d.Exponent())
}

func expect(t *testing.T, rows [][2]string) {
	t.Helper()
	for i, row := range rows {
		if row[0] != row[1] {
			t.Errorf("row %d: got %s, want %s", i+1, row[0], row[1])
		}
	}
}

func TestDec128RefusesWhatDoesNotFit(t *testing.T) {
	for text, want := range map[string]string{
		"-19.90": "-19.90", "15e2": "1500", "0e40": "0", "0e-40": "0.0000000000000000000000000000",
		"79228162514264337593543950335.000": "79228162514264337593543950335", "-8.00000000000000000000000000000": "-8.000000000000000000000000000",
		"1000e-31": "0.0000000000000000000000000001", "1e-29": "!inexact", "1e-10000": "!inexact", "7922816251426433759354395033.51": "!inexact",
		"79228162514264337593543950336": "!overflow", "-1e29": "!overflow", "1e10000": "!overflow",
	} {
		x, err := dec(text).Dec128()
		if got := outcome(FromDec128(x), err); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

// shopspring would take from minutes to years for these, or run out of memory.
func TestHugeArgumentsAreAnsweredAtOnce(t *testing.T) {
	huge, tiny := new(big.Int).Lsh(big.NewInt(1), 1<<20), New(1, math.MinInt32+1)
	nearOne := dec("1.000000000000000000000000000000000001")
	expect(t, [][2]string{
		{outcome(dec("2").PowBigInt(huge)), "!overflow"},
		{outcome(dec("2").PowWithPrecision(dec("1e10"), 2)), "!overflow"},
		{outcome(dec("-1").PowBigInt(new(big.Int).Add(huge, big.NewInt(1)))), "-1"},
		{outcome(nearOne.PowWithPrecision(dec("-1e36"), 8)), "0.36787944"},
		{outcome(nearOne.PowWithPrecision(dec("-1e60"), 8)), "!overflow"},
		{outcome(dec("2").Root(math.MaxInt64)), "1.0000000000000000"},
		{outcome(dec("1e10000").ExpTaylor(2)), "!overflow"},
		{outcome(dec("-1e10000").ExpTaylor(2)), "0.00"},
		{outcome(dec("1").ExpHullAbrham(math.MaxUint32)), "!invalid"},
		{outcome(tiny.Round(2), nil), "0.00"},
		{outcome(tiny.Ceil(), nil), "1"},
		{outcome(Max(tiny, dec("5")), nil), "5"},
		{outcome(NewFromBigFloat(new(big.Float).SetMantExp(big.NewFloat(1), -1e9))), "!invalid"},
		{outcome(NewFromString("1e2000000000")), "!invalid"},
		{outcome(NewFromString("1e-" + strings.Repeat("9", 1000))), "!invalid"},
	})
}

func TestErrorsNameTheCause(t *testing.T) {
	failure := func(_ Decimal, err error) string { return fmt.Sprint(err) }
	expect(t, [][2]string{
		{failure(NewFromString("0e20000")), `parsing "0e20000": invalid decimal argument: its exponent is beyond MaxDecodeExponent, 10000`},
		{failure(NewFromString("1\n")), `parsing "1\n": invalid decimal syntax: white space around the number`},
		{failure(NewFromString("1000x")), `parsing "1000x": invalid decimal syntax: unexpected 'x'`},
		{failure(NewFromFormattedString("1", nil)), "invalid decimal argument: nil *regexp.Regexp"},
		{failure(NewFromFormattedString("1"+strings.Repeat(",", maxLength), regexp.MustCompile(","))),
			`parsing "1` + strings.Repeat(",", 63) + `"...: invalid decimal syntax: it is longer than 1 MiB`},
	})
}

func TestEveryDecoderRefusesOverlongInput(t *testing.T) {
	zeros := strings.Repeat("0", maxLength+1)
	decoder := regexp.MustCompile(`^(Unmarshal|Scan|Decode|GobDecode)`)
	for _, text := range []string{zeros, `"` + zeros + `"`, "1" + strings.Repeat(" ", maxLength), "\x00\x00\x00\x00\x02" + zeros} {
		for _, target := range []reflect.Value{reflect.ValueOf(new(Decimal)), reflect.ValueOf(new(NullDecimal))} {
			for i := range target.NumMethod() {
				name, method := target.Type().Method(i).Name, target.Method(i)
				if !decoder.MatchString(name) {
					continue
				}
				arguments := []reflect.Value{reflect.ValueOf(byte(bsonString)), reflect.ValueOf([]byte("size" + text + "\x00"))}
				if method.Type().NumIn() == 1 {
					arguments = []reflect.Value{reflect.ValueOf(text).Convert(method.Type().In(0))}
				}
				if err, _ := method.Call(arguments)[0].Interface().(error); err == nil || len(err.Error()) > 1000 {
					t.Errorf("%s of %.9q...: %.200v", name, text, err)
				}
			}
		}
	}
	if got := outcome(NewFromString(zeros[1:])); got != "0" {
		t.Errorf("just 1 MiB of zeros is %s", got)
	}
}

var (
	sink         Decimal
	raceDetector bool
)

func TestArithmeticThatFitsAllocatesNothing(t *testing.T) {
	if raceDetector {
		t.Skip("makes a sync.Pool forget")
	}
	values := []Decimal{{}, dec("0.00"), dec("19.99"), dec("-19.99"), dec("0.007"), NewFromFloat(100), dec("12e3"), dec("1234567.890123")}
	if n := testing.AllocsPerRun(10, func() {
		for _, d := range values {
			for _, e := range values[2:] {
				q, r := d.QuoRem(e, 2)
				sink = Max(d.Add(e), d.Sub(e), d.Mul(e), e.Mul(d), d.Div(e), d.DivRound(e, -1), d.Mod(e), q, r, Avg(d, e, q, r))
			}
			sink = Min(d.Round(1), d.RoundBank(20), d.Round(-1), d.RoundCash(5), d.Truncate(1), d.Floor(), d.Neg(), d.Abs(), d.Normalize())
			sink = Sum(d.Shift(-1), d.Shift(9), d.Pow(NewFromInt(2)), New(d.IntPart(), 2), NewFromFloat(d.InexactFloat64()), dec("1.50"), dec("15e2"))
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestWideResultsAllocateOnce(t *testing.T) {
	if raceDetector {
		t.Skip("makes a sync.Pool forget")
	}
	d, e := dec("-123456789012345678901234567890.1234567890"), dec("19.99")
	for want, operations := range [][]func() Decimal{
		{func() Decimal { return d.Shift(3) }, func() Decimal { return d.Shift(-2).Round(0) }},
		{func() Decimal { return d.Add(e) }, func() Decimal { return e.Sub(d) }, func() Decimal { return d.Mul(d) }, func() Decimal { return d.Div(e) }, d.Neg},
	} {
		for i, operation := range operations {
			if n := testing.AllocsPerRun(10, func() { sink = operation() }); int(n) != want {
				t.Errorf("operation %d allocates %v times, want %d", i, n, want)
			}
		}
	}
}

// Under the race detector, this shows that no call writes to its operands, or to a table.
func TestGoroutinesShareValues(t *testing.T) {
	values := []Decimal{{}, dec("3"), dec("2e1"), dec("-1.50"), dec("1e-40"), dec("0.123456789012345678901234567890123456789000"), dec("-7e-29").Neg()}
	callAll := func() (results []string) {
		for _, d := range values {
			for i := range reflect.TypeOf(d).NumMethod() {
				method := reflect.ValueOf(d).Method(i)
				for _, other := range values[1:] {
					if arguments, ok := argumentsFor(method.Type(), other); ok {
						results = append(results, fmt.Sprint(method.Call(arguments)[0]))
					}
				}
			}
			results = append(results, Avg(d, values...).String())
			d.Coefficient().SetInt64(77)
			d.BigInt().SetInt64(77)
			d.Rat().Denom().SetInt64(77)
		}
		return results
	}
	var group sync.WaitGroup
	var results [4][]string
	for i := range results {
		group.Add(1)
		go func() {
			defer group.Done()
			results[i] = callAll()
		}()
	}
	group.Wait()
	if alone := callAll(); len(alone) < 2000 || !reflect.DeepEqual(results, [4][]string{alone, alone, alone, alone}) {
		t.Errorf("of %d results, some differ between goroutines", len(alone))
	}
}

func argumentsFor(method reflect.Type, other Decimal) (arguments []reflect.Value, ok bool) {
	for i := range method.NumIn() {
		switch argument := reflect.ValueOf(5); {
		case method.In(i) == reflect.TypeOf(other):
			arguments = append(arguments, reflect.ValueOf(other))
		case argument.CanConvert(method.In(i)):
			arguments = append(arguments, argument.Convert(method.In(i)))
		}
	}
	return arguments, len(arguments) == method.NumIn()
}
