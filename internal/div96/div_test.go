package div96_test

import (
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"lukechampine.com/uint128"
)

func TestDivAgainstBig(t *testing.T) {
	s := dectest.NewSource(2)
	for range dectest.Rounds(50_000) {
		if d := s.Integer(96); d.Sign() != 0 {
			// Built from a quotient, so that the remainder is often extreme.
			x := new(big.Int).Mul(s.Integer(192-d.BitLen()), d)
			x.Add(x, dectest.Pick(s, new(big.Int), new(big.Int).Rsh(d, 1), new(big.Int).Sub(d, big.NewInt(1))))
			judge.Div96(t, judge.Wide(x), judge.Wide(d).Low128())
			judge.Div96(t, judge.Wide(s.Integer(192)), judge.Wide(d).Low128())
		}
	}
}

// Extreme limbs reach the steps that random ones almost never do: an estimate
// that is one too high or too low, in each digit.
func TestDivCorrections(t *testing.T) {
	limbs := []uint64{0, 1, 2, 1<<31 - 1, 1 << 31, 1<<32 - 1, 1 << 32, 1<<63 - 1, 1 << 63, 1<<64 - 2, 1<<64 - 1}
	for _, dHi := range []uint64{1, 2, 1<<31 - 1, 1 << 31, 1<<32 - 1} {
		for _, dLo := range limbs {
			for _, hi := range limbs {
				for _, mid := range limbs {
					for _, lo := range []uint64{0, 1 << 63, 1<<64 - 1} {
						judge.Div96(t, mul96.U192{Lo: lo, Mid: mid, Hi: hi}, uint128.New(dLo, dHi))
					}
				}
			}
		}
	}
}

func TestPow10AgainstBig(t *testing.T) {
	s := dectest.NewSource(3)
	for range dectest.Rounds(60_000) {
		k := s.IntN(dectest.Pick(s, 20, 40, 90))
		x := s.Integer(dectest.Pick(s, 64, 96, 127, 192))
		judge.DivPow10(t, judge.Wide(x), k)
		power := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil)
		judge.DivPow10(t, judge.Wide(x.Sub(x, new(big.Int).Rem(x, power))), k)
	}
	for k := range mul96.MaxPow64 + 1 { // the top limb of the quotient is just 1
		judge.DivPow10(t, mul96.U192{Hi: mul96.Pow10(k).Lo}, k)
	}
	for k := range 80 {
		judge.DivPow10(t, mul96.U192{Lo: 1<<64 - 1, Mid: 1<<64 - 1, Hi: 1<<64 - 1}, k)
	}
}
