package integration

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/internal/test/api"
	"github.com/decimal/decimal/internal/test/dectest"
	theirs "github.com/shopspring/decimal"
	"go.mongodb.org/mongo-driver/v2/bson"
)

func TestShopspringAPIIsComplete(t *testing.T) {
	want, err := api.List("github.com/shopspring/decimal")
	check(t, err)
	have, err := api.List("github.com/decimal/decimal/compat/decimal")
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
