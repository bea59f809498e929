package integration

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	theirs "github.com/shopspring/decimal"
)

// lossesAgree reports whether OnLoss heard, once, of the first result whose value is not
// shopspring's, and of nothing else.
func lossesAgree(name string, losses []ours.Loss, got, want outcome) bool {
	if got.failed() || want.failed() || isTrigonometric(name) {
		return len(losses) == 0
	}
	for i, result := range want.results {
		exact, isNumber := number(result)
		if !isNumber {
			continue
		}
		returned, ok := got.results[i].(ours.Decimal)
		if !ok {
			returned = got.results[i].(ours.NullDecimal).Decimal
		}
		distance := toTheirs(dec128.Decimal(returned)).Sub(exact).Abs()
		if isExponential(name) && distance.LessThanOrEqual(theirs.New(1, exact.Exponent())) { // shopspring can be off by that
			return len(losses) == 0 || len(losses) == 1 && exact.Exponent() < returned.Exponent()
		}
		if !distance.IsZero() {
			return slices.Equal(losses, []ours.Loss{{Op: name[strings.IndexByte(name, '.')+1:], Result: returned}})
		}
	}
	return len(losses) == 0
}

func isExponential(name string) bool {
	return name == "Decimal.ExpTaylor" || name == "Decimal.ExpHullAbrham"
}

// A result that lacks places loses nothing if it would be rounded to zeros there. Random
// arguments seldom come so close, so these ask for one place after another.
func TestLossAtEachPrecision(t *testing.T) {
	pairs := [][2]string{
		{"1", "1.0000000000000000000000000001"}, {"0.9999999999999999999999999999", "3"}, {"1e-28", "2"}, {"1e-28", "2000"}, {"-1e-28", "79e27"},
		{"1.0000000000000000000000000002", "0.5"}, {"79228162514264337593543950335", "-2"}, {"79228162514264337593543950335", "79228162514264337593543950334"},
		{"1.004e26", "-1"}, {"1.00004e26", "-1"}, {"10000000000001", "-2"}, {"10", "-28"}, {"-10", "-29"}, {"2", "-29"}, {"2.25", "51.5"},
		{"0", "2"}, {"1", "0.001"}, {"1.10", "28"}, {"1.10", "29"}, {"0.5", "29"}, {"10.0", "28"}, {"1e14", "3"}, {"1e14", "4"},
	}
	reported := 0
	for _, operands := range pairs {
		d, e := dectest.Decimal(operands[0]), dectest.Decimal(operands[1])
		x, y := pair{ours.Decimal(d), toTheirs(d)}, pair{ours.Decimal(e), toTheirs(e)}
		receiver := pair{new(ours.Decimal(d)), new(toTheirs(d))}
		for places := int32(-2); places < 110; places++ {
			n := both(places)
			calls := map[string][]pair{
				"Decimal.DivRound": {receiver, y, n}, "Decimal.QuoRem": {receiver, y, n}, "Decimal.SqrtRound": {receiver, n},
				"Decimal.RootRound": {receiver, both(int64(103)), n}, "Decimal.Ln": {receiver, n},
				"NewFromBigRat": {both(new(big.Rat).Quo(d.Rat(), e.Rat())), n}, "Sum": {x, {[]ours.Decimal{ours.Decimal(e)}, []theirs.Decimal{toTheirs(e)}}},
			}
			if e.Abs().Less(dec128.FromInt64(100)) {
				calls["Decimal.PowWithPrecision"] = []pair{receiver, y, n}
			}
			for name, args := range calls {
				got, want, losses := callBoth(name, args)
				if !lossesAgree(name, losses, got, want) {
					t.Fatalf("%s of %v at %d places reported %v, for %v in place of %v", name, operands, places, losses, got.results, want.results)
				}
				reported += len(losses)
			}
		}
	}
	if reported == 0 {
		t.Error("nothing was lost")
	}
}
