package dec128_test

import (
	"database/sql"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/internal/test/model"
)

// These have the shapes of other packages' numbers. The integration module scans
// real ones.
type (
	scaled struct {
		units    *big.Int
		exponent int32
	}
	duck struct {
		Width uint8
		Scale uint8
		Value *big.Int
	}
	printed  string
	infinity int8
	numeric  struct {
		Int              *big.Int
		Exp              int32
		NaN              bool
		InfinityModifier infinity
		Valid            bool
	}
	decimal128 struct{ high, low uint64 }

	scaledNumber interface {
		Coefficient() *big.Int
		Exponent() int32
	}
	lookalike[I, E *big.Int | *big.Rat | int32 | string] struct {
		Int              I
		Exp              E
		NaN              bool
		InfinityModifier int8
		Valid            bool
	}
)

func (d decimal128) GetBytes() (high, low uint64) { return d.high, d.low }
func (d decimal128) IsNaN() bool                  { return d.high>>58&31 == 31 }

func (s scaled) Coefficient() *big.Int { return s.units }
func (s scaled) Exponent() int32       { return s.exponent }
func (p printed) Float64() float64     { return 0 }
func (p printed) String() string       { return string(p) }

func TestScanOfNumberTypes(t *testing.T) {
	d, units := dec("-19.90"), big.NewInt(-1990)
	present := dec128.NullDecimal{Decimal: d, Valid: true}
	var endless any
	endless = &endless
	twoTo := func(n uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), n) }
	for want, values := range map[string][]any{
		"-19.90": {
			d, &d, dec128.Number{Decimal: d}, &dec128.Rounded{Decimal: d}, present, &present,
			sql.Null[dec128.Decimal]{V: d, Valid: true},
			sql.NullString{String: "-19.90", Valid: true}, scaled{units, -2}, &scaled{units, -2},
			duck{4, 2, units}, &duck{4, 2, units}, printed("-19.90"), struct{ *scaled }{&scaled{units, -2}},
			numeric{Int: units, Exp: -2, Valid: true}, &numeric{Int: units, Exp: -2, Valid: true}, struct{ numeric }{numeric{Int: units, Exp: -2, Valid: true}},
			decimal128{0xb03c << 48, 1990}, &decimal128{0xb03c << 48, 1990}, `"-19.90"`, []byte(`"-19.90"`),
			struct {
				*time.Location // nil, but no part of the number
				scaled
			}{nil, scaled{units, -2}},
		},
		"-1990": {units, *units, scaled{big.NewInt(-199), 1}},
		"0":     {big.Int{}, scaled{new(big.Int), math.MaxInt32}, numeric{Valid: true}},
		"!overflow": {numeric{InfinityModifier: -1, Valid: true}, numeric{Int: units, Exp: math.MaxInt32, Valid: true}, decimal128{high: 0x78 << 56},
			twoTo(96), *twoTo(1 << 20), scaled{units, math.MaxInt32}, scaled{twoTo(1 << 23), math.MinInt32}},
		"!inexact": {scaled{units, math.MinInt32}, duck{38, 38, units}, printed("1e-29"), numeric{Int: units, Exp: -30, Valid: true}, decimal128{0, 1}},
		"!syntax":  {printed("$1"), `"1`, `11"`, `"null"`},
		"!invalid": {
			(*big.Int)(nil), (*dec128.Decimal)(nil), (*dec128.NullDecimal)(nil), (*scaled)(nil), (*duck)(nil),
			scaled{}, duck{}, struct{ *dec128.Decimal }{}, struct{ *scaled }{}, &struct{ *printed }{}, endless, sql.Null[*big.Int]{Valid: true},
			numeric{NaN: true, Valid: true}, decimal128{high: 0x7c << 56}, (*numeric)(nil), (*decimal128)(nil), struct{ *decimal128 }{},
			big.NewFloat(1), big.NewRat(1, 3), time.Second, true, sql.NullBool{Valid: true},
			struct{ n, Valid int }{}, struct{ n, Valid bool }{}, struct{ N, Other bool }{},
			struct{ N, Valid int }{}, struct{ scaledNumber }{}, struct{ Inner numeric }{numeric{Int: units, Valid: true}},
			struct {
				numeric
				Currency string
			}{numeric{Int: units, Valid: true}, "USD"},
			lookalike[*big.Rat, int32]{Int: new(big.Rat), Valid: true}, lookalike[*big.Int, string]{Int: units, Valid: true},
			struct {
				Int              *big.Int
				Scale            int32 // whose sign is the opposite of an exponent's
				NaN              bool
				InfinityModifier int8
				Valid            bool
			}{Int: units, Scale: 2, Valid: true},
			struct{ Int *big.Int }{units},
		},
	} {
		for i, value := range values {
			var null dec128.NullDecimal
			var number dec128.Number
			nullErr, numberErr := null.Scan(value), number.Scan(value)
			plain, _ := judge.Decoded(t, func(d judge.Decoder) error { return d.Scan(value) })
			for target, got := range []string{plain, text(null.Decimal, nullErr), text(number.Decimal, numberErr)} {
				if got != want || null.Valid != (nullErr == nil) {
					t.Errorf("value %d, a %T, into target %d: got %s, want %s", i, value, target, got, want)
				}
			}
		}
	}
	if err := d.Scan((*big.Int)(nil)); !strings.Contains(fmt.Sprint(err), "*big.Int: invalid decimal argument: a nil pointer") {
		t.Errorf("a nil pointer: %v", err)
	}
}

func TestScanOfMissingWrappers(t *testing.T) {
	for _, value := range []any{dec128.NullDecimal{Decimal: dec128.One}, new(dec128.NullDecimal), sql.NullInt64{}, numeric{Int: big.NewInt(1)}, sql.Null[numeric]{Valid: true}} {
		null := dec128.NullDecimal{Valid: true}
		nullErr := null.Scan(value)
		exact, rounded := judge.Decoded(t, func(d judge.Decoder) error { return d.Scan(value) })
		got := fmt.Sprintln(null.Valid, nullErr, exact, rounded)
		if got != "false <nil> !invalid !invalid\n" {
			t.Errorf("a %T: %s", value, got)
		}
	}
}

func TestScanOfJSONNull(t *testing.T) {
	for _, column := range []any{"null", []byte("null")} {
		null := dec128.NullDecimal{Valid: true}
		if err := null.Scan(column); err != nil || null.Valid {
			t.Errorf("a %T: read %#v, %v", column, null, err)
		}
	}
}

func TestBSONNumbersOfAnotherSizeAreRefused(t *testing.T) {
	for typ, size := range map[byte]int{0x01: 8, 0x10: 4, 0x12: 8, 0x13: 16} { // double, int32, int64 and Decimal128
		for n := range 18 {
			err := new(dec128.Decimal).UnmarshalBSONValue(typ, make([]byte, n))
			if (dectest.ErrorText(err) == "!invalid") != (n != size) {
				t.Errorf("%d bytes of type %#x: %v", n, typ, err)
			}
		}
	}
}

func TestScanOfScaledNumbersMatchesModel(t *testing.T) {
	property(t, 41, 10_000, func(s dectest.Source) {
		units, exponent := s.Integer(dectest.Pick(s, 64, 96, 256)), s.IntN(dectest.Pick(s, 70, 160))
		exponent = 35 - exponent
		if s.IntN(2) == 0 {
			units.Neg(units)
		}
		written := fmt.Sprint(units, "e", exponent)
		exact, rounded := judge.Decoded(t, func(d judge.Decoder) error { return d.Scan(scaled{units, int32(exponent)}) })
		if exact != model.Text(model.Parse(written, true)) || rounded != model.Text(model.Parse(written, false)) {
			t.Fatalf("%s was read as %s, and rounded to %s", written, exact, rounded)
		}
	})
}
