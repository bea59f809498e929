package dec128_test

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"lukechampine.com/uint128"
)

func TestUnscaledCases(t *testing.T) {
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(dec("-19.90").Int128(2)), "-1 18446744073709549626 <nil>"},
		{fmt.Sprint(dec("1.7014118346046923173168730371").Int128(38)), "9223372036854775807 18446744067825445888 <nil>"},
		{fmt.Sprint(dec("1.7014118346046923173168730372").Int128(38)), "0 0 decimal overflow"},
		{text(dec128.FromInt128(math.MinInt64, 0, 0)), "!overflow"},
		{text(dec128.FromInt128(math.MinInt64, 0, 38)), "!inexact"},
		{text(dec128.FromInt128(0, 0, 38)), "0.0000000000000000000000000000"},
		{text(dec128.FromInt128(0, 0, 39)), "!invalid"},
		{fmt.Sprint(dec("0.5").Fits(math.MaxInt, math.MaxInt), dec("1.5").Fits(math.MaxInt, math.MaxInt)), "true false"},
		{fmt.Sprint(dec("1200").Fits(math.MaxInt, -2), dec("1200").Fits(math.MaxInt, math.MinInt)), "true false"},
		{fmt.Sprint(dec("0").Fits(1, math.MinInt), dec("0").Fits(0, 0), dec("1").Fits(math.MinInt, 1)), "true false false"},
	})
}

func TestUnscaledMatchesModel(t *testing.T) {
	property(t, 21, 30_000, func(s dectest.Source) {
		d := s.Either()
		scale := dectest.Pick(s, d.Scale(), d.Normalize().Scale()-s.IntN(3), s.IntN(42)-1, -s.IntN(30))
		judge.Unscaled(t, d, dectest.Pick(s, d.Digits()-d.Scale()+scale-s.IntN(2), s.IntN(42)-1), scale)

		units := s.Integer(127)
		if s.IntN(2) == 0 {
			units.Neg(units).Mod(units, new(big.Int).Lsh(big.NewInt(1), 128))
		}
		halves := uint128.FromBig(units)
		judge.FromInt128(t, int64(halves.Hi), halves.Lo, s.IntN(41)-1)
	})
}
