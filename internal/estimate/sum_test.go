package estimate

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
)

func TestIntegersAndReciprocals(t *testing.T) {
	s := dectest.NewSource(6)
	for range dectest.Rounds(2_000) {
		n := max(dectest.Pick(s, s.Int64(), 1<<62, math.MaxInt64)>>s.IntN(63), 1)
		checkHolds(t, fmt.Sprintf("Reciprocal(%d)", n), Reciprocal(n), big.NewRat(1, n))
		checkHolds(t, fmt.Sprintf("Int(%d)", n>>33+1), Int(int(n>>33+1)).Shift(-3), big.NewRat(n>>33+1, 8))
	}
}

// operand returns a Signed and both ends of its interval. It may be zero, or nearly the size of another.
func operand(s dectest.Source, other Interval) (x Signed, ends [2]*big.Rat) {
	size := interval(s, 7, 40, 60, 64).Shift(dectest.Pick(s, 0, 0, s.IntN(140)))
	if s.IntN(3) == 0 {
		size.mantissa.Hi, size.exponent = other.mantissa.Hi|1<<63, other.exponent
	}
	sign := dectest.Pick(s, -1, -1, 0, 1, 1)
	low, high := size.ends()
	return size.WithSign(sign), [2]*big.Rat{low.Mul(low, big.NewRat(int64(sign), 1)), high.Mul(high, big.NewRat(int64(sign), 1))}
}

func TestSignedResultsHoldThoseOfAllEnds(t *testing.T) {
	s := dectest.NewSource(7)
	for range dectest.Rounds(5_000) {
		x, endsOfX := operand(s, Interval{})
		y, endsOfY := operand(s, x.size())
		for i := range 4 {
			a, b := endsOfX[i/2], endsOfY[i%2]
			check := func(name string, result Signed, truth *big.Rat) {
				call := fmt.Sprintf("%#v.%s(%#v)", x, name, y)
				size, sign, ok := result.Parts()
				if ok && sign != truth.Sign() {
					t.Fatalf("%s has the sign %d, want that of %v", call, sign, truth)
				}
				if ok && sign != 0 {
					checkHolds(t, call, size, truth.Abs(truth))
				}
			}
			check("Add", x.Add(y), new(big.Rat).Add(a, b))
			check("Sub", x.Sub(y), new(big.Rat).Sub(a, b))
			check("Mul", x.Mul(y), new(big.Rat).Mul(a, b))
			if b.Sign() != 0 {
				check("Div", x.Div(y), new(big.Rat).Quo(a, b))
			}
		}
	}
}

func TestWhatIsLostStaysLost(t *testing.T) {
	third, zero := Reciprocal(3).WithSign(1), Signed{}
	gone, barely := third.Sub(third), Interval{third.tagged.mantissa, 0, lostSlack}.WithSign(-1)
	for i, x := range []Signed{
		gone, barely, gone.Neg(), zero.Add(gone), gone.Mul(zero), zero.Div(gone), third.Div(zero),
		gone.Add(third), gone.Div(third), third.Div(gone), barely.Add(third.Mul(Int(1 << 30).WithSign(1))), third.Div(barely), barely.Div(third),
	} {
		if _, _, ok := x.Parts(); ok {
			t.Errorf("result %d is %#v, want it lost", i, x)
		}
	}
}

func TestDifferenceIsWithinItsError(t *testing.T) {
	s := dectest.NewSource(8)
	for range dectest.Rounds(5_000) {
		x := interval(s, 40, 60, 64)
		y := Interval{x.mantissa.SubWrap64(s.Uint64() >> (20 + s.IntN(44))).Or(x.mantissa.Rsh(127).Lsh(127)), x.exponent, s.Uint64N(9)}
		if s.IntN(2) == 0 {
			x, y = y, x
		}
		sign, size, bound := Difference(x, y)
		lowX, highX := x.ends()
		lowY, highY := y.ends()
		for _, truth := range []*big.Rat{lowX.Sub(lowX, highY), highX.Sub(highX, lowY)} {
			if f, _ := truth.Float64(); math.Abs(f-float64(sign)*math.Exp2(size)) > math.Exp2(bound)*1.001+math.Abs(f)*1e-13 {
				t.Fatalf("Difference(%#v, %#v) = %d, %v, %v, want it to hold %v", x, y, sign, size, bound, f)
			}
		}
	}
}
