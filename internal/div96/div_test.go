package div96_test

import (
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/div96"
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

// A whole of a power of two and a full low limb makes the first quotient as much too high as it gets.
func TestShareAgainstBig(t *testing.T) {
	s := dectest.NewSource(7)
	for range dectest.Rounds(60_000) {
		whole := uint128.New(dectest.Pick(s, s.Uint64(), 1<<64-1, 0), dectest.Pick(s, s.Uint64(), 0, 1<<64-1)|1<<63).Rsh(dectest.Pick(s, 0, s.UintN(64)))
		part := dectest.Pick(s, whole, whole.Sub64(1), uint128.FromBig(randomBelow(s, whole.Big())))
		n := dectest.Pick(s, s.Uint64N(1<<63), 1<<63-1, s.Uint64N(1e6))
		wantQ, wantR := new(big.Int).QuoRem(new(big.Int).Mul(part.Big(), new(big.Int).SetUint64(n)), whole.Big(), new(big.Int))
		if q, r := div96.Share(n, part, whole); q != wantQ.Uint64() || r.Big().Cmp(wantR) != 0 {
			t.Fatalf("Share(%d, %v, %v) = %d, %v, want %v, %v", n, part, whole, q, r, wantQ, wantR)
		}
	}
}

// Half of the operands make an exact result, where an estimate must hit its grain. A divisor just above a power of two
// has the worst steps.
func TestEstimatesAgainstBig(t *testing.T) {
	s := dectest.NewSource(4)
	long := func() *big.Int { return randomBelow(s, new(big.Int).Lsh(big.NewInt(1), 96)) }
	for range dectest.Rounds(60_000) {
		k := s.IntN(29)
		a, b := dectest.Pick(s, long(), s.Integer(96)), dectest.Pick(s, long(), s.Integer(96))
		if s.IntN(4) == 0 {
			b.SetBit(b.Rsh(long(), 33+s.UintN(30)), 64, 1).Lsh(b, s.UintN(32))
		}
		if s.IntN(2) == 0 && b.Sign() != 0 {
			a.Sub(a, new(big.Int).Rem(a, b))
		} else if s.IntN(2) == 0 {
			b.Sub(b, new(big.Int).Rem(b, mul96.Pow10(dectest.Pick(s, k, 28)).Low128().Big()))
		}
		judge.Estimates(t, uint128.FromBig(a), uint128.FromBig(b), k)
	}
}

// randomBelow returns any number below the limit, without the leaning of a Source.
func randomBelow(s dectest.Source, limit *big.Int) *big.Int {
	n := uint128.New(s.Uint64(), s.Uint64()).Big()
	return n.Rsh(n.Mul(n, limit), 128)
}

// The estimate of the fraction is furthest off for the largest numbers, and that shows where the true one is 0 or 1/2.
func TestDropDigits128OfMultiplesAndTies(t *testing.T) {
	s := dectest.NewSource(5)
	for range dectest.Rounds(20_000) {
		k := 20 + s.IntN(19)
		half := mul96.Pow10(k).Low128().Rsh(1).Big()
		a := randomBelow(s, uint128.Max.Big())
		judge.DivPow10(t, judge.Wide(a.Sub(a, new(big.Int).Rem(a, half))), k)
	}
}

// The limbs of this multiple of ten add up to 2^64 - 1, the largest multiple of five that one holds.
func TestEndsInZeroAtItsLimit(t *testing.T) { judge.DivPow10(t, mul96.U192{Lo: 1<<64 - 2, Mid: 1}, 1) }
