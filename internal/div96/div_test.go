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

// The dropped digits are a tie or zero, or a few parts in 2^32 away from that.
func TestFitProductBesideTies(t *testing.T) {
	s := dectest.NewSource(6)
	for range dectest.Rounds(60_000) {
		k := 9 + s.IntN(21)
		power := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil)
		x := randomBelow(s, new(big.Int).Lsh(big.NewInt(1), 97))
		if s.IntN(8) == 0 { // around 2^96, where one more digit goes
			x.SetBit(big.NewInt(s.Int64N(5)), 97, 1).Sub(x, big.NewInt(2))
		}
		x.Lsh(x, 31).Add(x, big.NewInt(s.Int64N(25)-12)).Abs(x)
		x.Rsh(x.Mul(x, power), 32)
		judge.DivPow10(t, judge.Wide(x.Add(x, randomBelow(s, new(big.Int).Rsh(power, dectest.Pick[uint](s, 32, 192))))), k)
	}
}

// randomBelow returns any number below the limit, without the leaning of a Source.
func randomBelow(s dectest.Source, limit *big.Int) *big.Int {
	n := uint128.New(s.Uint64(), s.Uint64()).Big()
	return n.Rsh(n.Mul(n, limit), 128)
}

// The quotient's first digit is about to step, and the caller's float is as far off as it may be. The remainder
// is at a whole or a half, or a few parts in 2^13 from one. A divisor just above a power of two has the worst reciprocal.
func TestDivEstimatedWithTheWorstEstimates(t *testing.T) {
	s := dectest.NewSource(4)
	for range dectest.Rounds(50_000) {
		d := uint128.New(s.Uint64(), s.Uint64()>>(32+s.IntN(32))|1)
		if s.IntN(2) == 0 {
			d = uint128.New(s.Uint64()>>(2+s.IntN(32)), 1).Lsh(s.UintN(32))
		}
		q := uint128.New(0, s.Uint64()>>32|1<<31).Or64(s.Uint64() &^ (1<<48 - 1)).Sub64(dectest.Pick(s, 0, 1, s.Uint64N(1<<48)))
		near, half := dectest.Pick(s, uint128.Zero, uint128.From64(1), d.Rsh(16).Mul64(s.Uint64N(40))), d.Rsh(1)
		r := dectest.Pick(s, near, half.Sub(near), half.Add(near), d.Sub64(1).Sub(near))
		tail := [...]div96.Tail{div96.BelowHalf, div96.Half, div96.AboveHalf}[r.Lsh(1).Cmp(d)+1]
		if r.IsZero() {
			tail = div96.None
		}
		x := mul96.Mul(q, d).Add(mul96.Widen(r))
		for parts, toward := range map[float64]big.RoundingMode{5: big.ToZero, -5: big.AwayFromZero} {
			off := new(big.Float).SetPrec(200).SetFloat64(parts * 0x1p-53)
			off.Add(off, big.NewFloat(1)).Mul(off, new(big.Float).SetInt(q.Big()))
			estimate, _ := off.SetMode(toward).SetPrec(53).Float64()
			if gotQ, gotTail := div96.DivEstimated(x, d, estimate, div96.ToFloat(d)); gotQ != q || gotTail != tail {
				t.Fatalf("DivEstimated(%#v, %#v, %x) = %v, %v, want %v, %v", x, d, estimate, gotQ, gotTail, q, tail)
			}
		}
	}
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
