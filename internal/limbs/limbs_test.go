package limbs_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/test/dectest"
	"lukechampine.com/uint128"
)

const length = 9

// twosComplement returns x in limbs, by way of its bytes.
func twosComplement(x *big.Int) []uint64 {
	wrapped := new(big.Int).Mod(x, new(big.Int).Lsh(big.NewInt(1), 64*length))
	z := make([]uint64, length)
	for i, b := range wrapped.FillBytes(make([]byte, 8*length)) {
		z[length-1-i/8] = z[length-1-i/8]<<8 | uint64(b)
	}
	return z
}

func TestAgainstBig(t *testing.T) {
	s := dectest.NewSource(1)
	for range dectest.Rounds(20_000) {
		x, y, k := s.Integer(192), s.Integer(192), s.IntN(60)
		size := new(big.Int).Set(x)
		if s.IntN(2) == 0 {
			x.Neg(x)
		}
		check := func(name string, want *big.Int, change func(z []uint64)) {
			z := twosComplement(x)
			if change(z); !slices.Equal(z, twosComplement(want)) {
				t.Fatalf("%s with x = %v, y = %v and k = %d gives %x, want %v", name, x, y, k, z, want)
			}
		}
		term, power := twosComplement(y)[:3], new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil)
		quotient, remainder := new(big.Int).QuoRem(x, power, new(big.Int))
		check("Add", new(big.Int).Add(x, y), func(z []uint64) { limbs.Add(z, term, false) })
		check("subtracting", new(big.Int).Sub(x, y), func(z []uint64) { limbs.Add(z, term, true) })
		pairs := [4]uint128.Uint128{uint128.New(term[0], term[1]), uint128.New(term[2], ^term[1]), uint128.Max, uint128.From64(term[0])}
		sum, mask := pairs[0].Big(), dectest.Pick[uint64](s, 0, 1<<64-1)
		for i, add := range []func(z []uint64){
			func(z []uint64) { limbs.Add4(z, pairs[0], pairs[1], mask) },
			func(z []uint64) { limbs.Add6(z, pairs[0], pairs[1], pairs[2], mask) },
			func(z []uint64) { limbs.Add8(z, pairs[0], pairs[1], pairs[2], pairs[3], mask) },
		} {
			sum.Add(sum, new(big.Int).Lsh(pairs[i+1].Big(), uint(128*i+128)))
			signed := new(big.Int).Mul(sum, big.NewInt(int64(mask)|1))
			check(fmt.Sprint("Add", 2*i+4), signed.Add(x, signed), add)
		}
		check("NegateIf", size, func(z []uint64) { limbs.NegateIf(z, limbs.SignMask(z)) })
		check("FromBig", size, func(z []uint64) { limbs.FromBig(z, x) })
		check("Mul", new(big.Int).Mul(size, y), func(z []uint64) { clear(z); limbs.Mul(z, twosComplement(size)[:3], term) })
		check("MulPow10", new(big.Int).Mul(x, power), func(z []uint64) { limbs.MulPow10(z, k) })
		check("DivPow10", quotient, func(z []uint64) {
			if got, want := limbs.DivPow10(z, k), remainder.Sign() == 0; got != want {
				t.Fatalf("DivPow10(%v, %d) is exact: %v, want %v", x, k, got, want)
			}
		})
		if got := limbs.SetBig(new(big.Int), twosComplement(x)); got.Cmp(x) != 0 {
			t.Fatalf("SetBig(%x) = %v, want %v", twosComplement(x), got, x)
		}
	}
}
