package dec128_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"lukechampine.com/uint128"
)

// property runs check n times on operands from that seed.
func property(t *testing.T, seed uint64, n int, check func(s dectest.Source)) {
	t.Parallel()
	s := dectest.NewSource(seed)
	for range dectest.Rounds(n) {
		check(s)
	}
}

func TestOperatorsMatchModel(t *testing.T) {
	for name, check := range map[string]func(testing.TB, dec128.Decimal, dec128.Decimal){
		"Add": judge.Add, "Mul": judge.Mul, "Div": judge.Div, "Rem": judge.Rem, "Cmp": judge.Cmp,
	} {
		t.Run(name, func(t *testing.T) {
			property(t, 1, 30_000, func(s dectest.Source) {
				d, e := s.Pair()
				check(t, d, e)
			})
		})
	}
}

// Their last digit carries these quotients past 96 bits, or just fails to.
func TestQuotientsAtTheLargestCoefficient(t *testing.T) {
	for divisor := int64(1); divisor < 100; divisor++ {
		edge := new(big.Int).Lsh(big.NewInt(divisor), 96)
		for edge.BitLen() > 96 {
			edge.Quo(edge, big.NewInt(10))
		}
		for scale := range dec128.MaxScale + 1 {
			for offset := range uint64(4) {
				d, err := dec128.FromParts(false, uint128.FromBig(new(big.Int).Set(edge)).Sub64(1).Add64(offset), scale)
				if err != nil {
					t.Fatal(err)
				}
				judge.Div(t, d, dec128.FromInt64(divisor))
			}
		}
	}
}

func TestRoundingMatchesModel(t *testing.T) {
	property(t, 2, 30_000, func(s dectest.Source) {
		d := s.Either()
		judge.Round(t, d, dectest.Pick(s, d.Scale()-1, s.Scale(), s.IntN(66)-33), dec128.RoundingMode(s.IntN(9)))
	})
}

func TestPartsMatchModel(t *testing.T) {
	property(t, 3, 20_000, func(s dectest.Source) { judge.Parts(t, s.Either(), dectest.Pick(s, s.Scale(), s.IntN(31)-1)) })
}

func TestParseMatchesModel(t *testing.T) {
	property(t, 4, 40_000, func(s dectest.Source) { judge.Parse(t, s.Numeral()) })
}

func TestFormatMatchesModel(t *testing.T) {
	property(t, 5, 20_000, func(s dectest.Source) { judge.Format(t, s.Either(), s.IntN(34)) })
}

func TestFloatsMatchModel(t *testing.T) {
	property(t, 6, 20_000, func(s dectest.Source) {
		d := s.Decimal()
		judge.ToFloat(t, d)
		f, _ := dectest.Model(d).Rat().Float64()
		judge.FromFloat(t, dectest.Pick(s, f, f, math.Nextafter(f, 0), math.Float64frombits(s.Uint64()), f*1e-9))
	})
}

func TestSumMatchesModel(t *testing.T) {
	property(t, 7, 5_000, func(s dectest.Source) {
		var ds []dec128.Decimal
		for range s.IntN(8) {
			d := s.Decimal()
			ds = append(ds, d, dectest.Pick(s, d.Neg(), s.At(d.Scale())))
		}
		judge.Sum(t, ds)
	})
}

func TestSumOfColumns(t *testing.T) {
	property(t, 8, 4_000, func(s dectest.Source) { judge.Sum(t, s.Column(s.IntN(41))) })
	s := dectest.NewSource(1)
	for range dectest.Rounds(300) {
		judge.Sum(t, s.Column(s.IntN(4000)))
	}
}
