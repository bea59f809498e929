package bigmath_test

import (
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

func TestMeanIsRightOrGivesUp(t *testing.T) {
	s, answered := dectest.NewSource(21), 0
	rounds := dectest.Rounds(100_000)
	for range rounds {
		n := 1 + s.Int64N(dectest.Pick[int64](s, 3, 30, 1e5, 1<<32, 1<<34))
		n = dectest.Pick(s, n, n, n, 1<<32+n%9)
		near := func(x *big.Int) *big.Int { return x.Abs(x.Add(x, big.NewInt(s.Int64N(5)-2))) }
		times := func(x *big.Int, factor int64) *big.Int { return x.Mul(x, big.NewInt(factor)) }
		unit := dectest.Pick[int64](s, 1, 10, 1e4, 1e9)
		sum := dectest.Pick(s,
			s.Integer(96), s.Integer(96+s.IntN(64)),
			near(times(times(s.Integer(97), n), unit/2)),                                   // a tie
			near(times(times(near(new(big.Int).Lsh(big.NewInt(1), 96)), n), unit)),         // one digit more, or fewer
			near(new(big.Int).Quo(new(big.Int).Lsh(big.NewInt(1), 192), big.NewInt(1e10))), // wraps around when padded
		)
		var x [3]uint64
		limbs.FromBig(x[:], sum)
		negative, scale := s.IntN(2) == 0, s.Scale()
		mean, ok := bigmath.Mean(negative, mul96.U192{Lo: x[0], Mid: x[1], Hi: x[2]}, scale, n)
		if !ok {
			continue
		}
		answered++
		if negative {
			sum.Neg(sum)
		}
		exact := new(big.Rat).Quo(model.Value{Units: sum, Scale: scale}.Rat(), big.NewRat(n, 1))
		if got, want := dectest.Text(mean, nil), model.Text(model.Shortest(exact)); got != want {
			t.Fatalf("%v at scale %d over %d = %s, want %s", sum, scale, n, got, want)
		}
	}
	if answered < rounds/4 {
		t.Errorf("it answered only %d of %d", answered, rounds)
	}
}
