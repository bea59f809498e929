package integration

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/api"
	"github.com/decimal/decimal/internal/test/dectest"
	theirs "github.com/shopspring/decimal"
	"go.mongodb.org/mongo-driver/v2/bson"
)

func TestShopspringAPIIsComplete(t *testing.T) {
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

func TestShopspringSideBySide(t *testing.T) {
	for i, name := range slices.Sorted(maps.Keys(functions)) {
		t.Run(name, func(t *testing.T) {
			s := dectest.NewSource(uint64(i))
			for range dectest.Rounds(1500) {
				d, e := s.Pair()
				compareCall(t, name, arguments{s, d, e, s.Numeral(), int32(dectest.Pick(s, s.IntN(6), s.IntN(70)-35))})
			}
		})
	}
}

// Floats that are too long to print quickly take another path, and must still meet
// MaxDecodeExponent at the very place where shopspring does.
func TestLongBigFloatsAtTheLimit(t *testing.T) {
	defer func(before int) { ours.MaxDecodeExponent, theirs.MaxDecodeExponent = before, before }(ours.MaxDecodeExponent)
	s := dectest.NewSource(9)
	for range dectest.Rounds(2000) {
		x := toTheirs(s.Decimal()).Shift(int32(-s.IntN(dectest.Pick(s, 3, 200)))).Rat()
		x.Quo(x, big.NewRat(dectest.Pick[int64](s, 1, 7, 1<<50), 1))
		f := new(big.Float).SetPrec(uint(dectest.Pick(s, 8+s.IntN(60), 200+s.IntN(600)))).SetRat(x)
		theirs.MaxDecodeExponent = math.MaxInt32
		want, err := theirs.NewFromBigFloat(f)
		check(t, err)
		places := max(int(-want.Exponent()), 0)
		for _, limit := range []int{places, places + 1 + s.IntN(900), max(places-1, 0), s.IntN(places + 1)} {
			ours.MaxDecodeExponent = limit
			got, err := ours.NewFromBigFloat(f)
			if refused := errors.Is(err, dec128.ErrInvalid); refused != (limit < places) || err == nil && !sameNumber("", dec128.Decimal(got), want) {
				t.Fatalf("%v at %d bits, with a limit of %d: %v, %v", want, f.Prec(), limit, got, err)
			}
		}
	}
}

func TestShopspringDefaults(t *testing.T) {
	got := fmt.Sprint(ours.DivisionPrecision, ours.PowPrecisionNegativeExponent, ours.ExpMaxIterations, ours.MaxDecodeExponent,
		ours.MarshalJSONWithoutQuotes, ours.TrimTrailingZeros, ours.UseScientificNotation)
	want := fmt.Sprint(theirs.DivisionPrecision, theirs.PowPrecisionNegativeExponent, theirs.ExpMaxIterations, theirs.MaxDecodeExponent,
		theirs.MarshalJSONWithoutQuotes, theirs.TrimTrailingZeros, theirs.UseScientificNotation)
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestShopspringLimitsOfExpHullAbrham(t *testing.T) {
	defer func(before int) { ours.ExpMaxIterations, theirs.ExpMaxIterations = before, before }(ours.ExpMaxIterations)
	for _, x := range dectest.Decimals("0.007", "-0.09", "0.0009", "-0.0000009", "0.5", "1.5", "-12.25") {
		for digits := uint32(1); digits < 25; digits++ {
			for limit := range 30 {
				ours.ExpMaxIterations, theirs.ExpMaxIterations = limit, limit
				_, err := ours.Decimal(x).ExpHullAbrham(digits)
				if _, wantErr := toTheirs(x).ExpHullAbrham(digits); (err == nil) != (wantErr == nil) {
					t.Fatalf("%v to %d digits in %d terms: %v, want %v", x, digits, limit, err, wantErr)
				}
			}
		}
	}
}

func FuzzShopspring(f *testing.F) {
	names := slices.Sorted(maps.Keys(functions))
	for i := range names {
		f.Add(uint8(i), uint64(i), uint64(1999), uint32(0), uint8(2), uint64(7), uint32(i%2), uint8(130), "-1.50e1", int8(i%7))
	}
	f.Fuzz(func(t *testing.T, function uint8, seed, lo1 uint64, hi1 uint32, tag1 uint8, lo2 uint64, hi2 uint32, tag2 uint8, text string, n int8) {
		compareCall(t, names[int(function)%len(names)], arguments{
			dectest.NewSource(seed), dectest.FromWords(lo1, hi1, tag1), dectest.FromWords(lo2, hi2, tag2), text, int32(n % 41),
		})
	})
}

func TestShopspringStoredDataOpensBothWays(t *testing.T) {
	type ourRow struct {
		Amount        ours.Decimal
		Null, Present ours.NullDecimal
	}
	type theirRow struct {
		Amount        theirs.Decimal
		Null, Present theirs.NullDecimal
	}
	for format, convey := range map[string]func(from, to any) error{
		"JSON": through(json.Marshal, json.Unmarshal),
		"BSON": through(bson.Marshal, bson.Unmarshal),
		"gob": func(from, to any) error {
			var stream bytes.Buffer
			check(t, gob.NewEncoder(&stream).Encode(from))
			return gob.NewDecoder(&stream).Decode(to)
		},
	} {
		for _, d := range samples() {
			stored := ourRow{Amount: ours.Decimal(d), Present: ours.NewNullDecimal(ours.Decimal(d))}
			var there theirRow
			var back ourRow
			check(t, convey(stored, &there))
			check(t, convey(there, &back))
			if want := fmt.Sprint(stored); fmt.Sprint(there) != want || fmt.Sprint(back) != want || format != "JSON" && back != stored {
				t.Fatalf("%s: %v became %v, and then %v", format, stored, there, back)
			}
		}
	}
}

func through(marshal func(any) ([]byte, error), unmarshal func([]byte, any) error) func(from, to any) error {
	return func(from, to any) error {
		data, err := marshal(from)
		if err != nil {
			return err
		}
		return unmarshal(data, to)
	}
}
