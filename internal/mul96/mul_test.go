package mul96_test

import (
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"lukechampine.com/uint128"
)

func TestAgainstBig(t *testing.T) {
	s := dectest.NewSource(1)
	for range dectest.Rounds(50_000) {
		judge.Mul96(t, uint128.FromBig(s.Integer(96)), uint128.FromBig(s.Integer(96)), s.IntN(66))
	}
}

func TestTables(t *testing.T) {
	largest := new(big.Int).Lsh(big.NewInt(1), 192)
	largest.Sub(largest, big.NewInt(1))
	power := big.NewInt(1)
	for k := range mul96.MaxPow192 + 1 {
		if got := mul96.Pow10(k); got != judge.Wide(power) {
			t.Errorf("Pow10(%d) = %v, want %v", k, got, judge.Wide(power))
		}
		limit := judge.Wide(new(big.Int).Quo(largest, power))
		if got := mul96.Limit(k); got != limit {
			t.Errorf("Limit(%d) = %v, want %v", k, got, limit)
		}
		if got, want := mul96.Widen(mul96.Limit128(k)), judge.Wide(new(big.Int).Quo(uint128.Max.Big(), power)); got != want {
			t.Errorf("Limit128(%d) = %v, want %v", k, got, want)
		}
		if got, want := mul96.Limit64(k), new(big.Int).Quo(new(big.Int).SetUint64(1<<64-1), power).Uint64(); got != want {
			t.Errorf("Limit64(%d) = %v, want %v", k, got, want)
		}
		_, atLimit := limit.MulPow10(k)
		_, beyond := limit.Add(mul96.U192{Lo: 1}).MulPow10(k)
		if !atLimit || beyond && k > 0 {
			t.Errorf("MulPow10(%d) fits at its limit: %v, and beyond: %v", k, atLimit, beyond)
		}
		power.Mul(power, big.NewInt(10))
	}
	for n := range 193 {
		if want := len(new(big.Int).Lsh(big.NewInt(1), uint(n)).String()) - 1; mul96.Log10Pow2(n) != want {
			t.Errorf("Log10Pow2(%d) = %d, want %d", n, mul96.Log10Pow2(n), want)
		}
	}
}
