package stats

import (
	"encoding/binary"
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/mul96"
)

// Sums are two's complement integers in fixed runs of limbs, low limb first, so
// that adding never allocates and equal contents give equal bytes.

// commonScale is the scale at which every value is an integer, below 2^190.
const commonScale = dec128.MaxScale

// magnitude writes |d| at the common scale into limbs, and returns those in use.
func magnitude(limbs *[3]uint64, d dec128.Decimal) []uint64 {
	x := mul96.Scale(d.Coefficient(), commonScale-d.Scale())
	*limbs = [3]uint64{x.Lo, x.Mid, x.Hi}
	return limbs[:(x.Len()+63)/64]
}

// multiply writes a × b into limbs, which are zero, and returns those in use.
func multiply(limbs, a, b []uint64) []uint64 {
	for i, m := range b {
		var above uint64
		for j, limb := range a {
			hi, lo := bits.Mul64(limb, m)
			lo, carry1 := bits.Add64(lo, above, 0)
			lo, carry2 := bits.Add64(lo, limbs[i+j], 0)
			limbs[i+j], above = lo, hi+carry1+carry2
		}
		limbs[i+len(a)] = above
	}
	return limbs[:len(a)+len(b)]
}

// accumulate adds term to sum, or subtracts it. The term is no longer than the sum.
func accumulate(sum, term []uint64, subtract bool) {
	var mask uint64
	if subtract {
		mask = ^mask
	}
	carry := mask & 1
	for i := range sum {
		limb := mask
		if i < len(term) {
			limb ^= term[i]
		}
		sum[i], carry = bits.Add64(sum[i], limb, carry)
	}
}

func toBig(sum []uint64) *big.Int { return setBig(new(big.Int), sum) }

// setBig sets z to sum and returns z.
func setBig(z *big.Int, sum []uint64) *big.Int {
	mask := uint64(int64(sum[len(sum)-1]) >> 63)
	b := make([]byte, 0, 128)
	for i := range sum {
		b = binary.BigEndian.AppendUint64(b, sum[len(sum)-1-i]^mask)
	}
	z.SetBytes(b)
	if mask != 0 {
		z.Not(z)
	}
	return z
}
