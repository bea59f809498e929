package stats

import (
	"encoding/binary"
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Sums are two's complement integers in fixed runs of limbs, low limb first, so
// that adding never allocates and equal contents give equal bytes.

// commonScale is the scale at which every value is an integer, below 2^190.
const commonScale = dec128.MaxScale

// magnitude writes |d| at a scale of at least its own into limbs, and returns those in use.
func magnitude(limbs *[3]uint64, d dec128.Decimal, scale int) []uint64 {
	x := mul96.Scale(d.Coefficient(), scale-d.Scale())
	*limbs = [3]uint64{x.Lo, x.Mid, x.Hi}
	return limbs[:(x.Len()+63)/64]
}

// halfLimb returns d as an integer at a scale up to 7 above its own, if that is below 2^31
// in size. Such a lift cannot wrap around.
func halfLimb(d dec128.Decimal, scale int) (n int64, ok bool) {
	c, gap := d.Coefficient(), scale-d.Scale()
	n = int64(c.Lo * div96.TenTo(gap).Value)
	ok = c.Hi|(c.Lo|uint64(n))>>31|uint64(gap>>3) == 0
	if d.IsNegative() {
		n = -n
	}
	return
}

// widen returns n in two limbs.
func widen(n int64) uint128.Uint128 { return uint128.Uint128{Lo: uint64(n), Hi: uint64(n >> 63)} }

// times returns a × n in two limbs, for an a that is not negative.
func times(a, n int64) uint128.Uint128 {
	hi, lo := bits.Mul64(uint64(a), uint64(n))
	return uint128.Uint128{Lo: lo, Hi: hi - uint64(a&(n>>63))}
}

func isOneLimb(sum *[4]uint64) bool {
	sign := uint64(int64(sum[0]) >> 63)
	return sum[1] == sign && sum[2] == sign && sum[3] == sign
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
	mask := -branchless.OneIf(subtract)
	carry := mask & 1
	for i, limb := range term {
		sum[i], carry = bits.Add64(sum[i], limb^mask, carry)
	}
	if change := carry + mask; change != 0 {
		carryInto(sum[len(term):], change)
	}
}

// addTwoLimbs adds a signed term to the first limbs of sum. It returns the change that the
// other limbs are owed, which is seldom any.
func addTwoLimbs(sum *[2]uint64, term uint128.Uint128) (change uint64) {
	sum[0], change = bits.Add64(sum[0], term.Lo, 0)
	sum[1], change = bits.Add64(sum[1], term.Hi, change)
	return change - term.Hi>>63
}

// carryInto adds a change of 1, 0 or -1 to the limbs.
func carryInto(limbs []uint64, change uint64) {
	extension := signOf([]uint64{change})
	var carry uint64
	for i := range limbs {
		limbs[i], carry = bits.Add64(limbs[i], change, carry)
		change = extension
	}
}

// signOf returns all ones for a negative sum, and else 0.
func signOf(sum []uint64) uint64 { return uint64(int64(sum[len(sum)-1]) >> 63) }

func negateIf(sum []uint64, mask uint64) {
	carry := mask & 1
	for i := range sum {
		sum[i], carry = bits.Add64(sum[i]^mask, 0, carry)
	}
}

// used returns the limbs of sum that do not just repeat its sign.
func used(sum []uint64) []uint64 {
	sign := signOf(sum)
	for len(sum) > 1 && sum[len(sum)-1] == sign && signOf(sum[:len(sum)-1]) == sign {
		sum = sum[:len(sum)-1]
	}
	return sum
}

// addZeros multiplies sum by 10^k.
func addZeros(sum []uint64, k int) {
	for ; k > 0; k -= mul96.MaxPow64 {
		factor := mul96.Pow10(min(k, mul96.MaxPow64)).Lo
		var above uint64
		for i := range sum {
			hi, lo := bits.Mul64(sum[i], factor)
			lo, carry := bits.Add64(lo, above, 0)
			sum[i], above = lo, hi+carry
		}
	}
}

// dropZeros divides sum by 10^k, and reports whether that was exact.
func dropZeros(sum []uint64, k int) bool {
	sign, size := signOf(sum), used(sum)
	negateIf(sum, sign)
	var rests uint64
	for ; k > 0; k -= mul96.MaxPow64 {
		var r uint64
		for i := len(size) - 1; i >= 0; i-- {
			size[i], r = div96.TenTo(min(k, mul96.MaxPow64)).Step(r, size[i])
		}
		rests |= r
	}
	negateIf(sum, sign)
	return rests == 0
}

// endsInZeros reports whether sum is a multiple of 10^k.
func endsInZeros(sum []uint64, k int) bool {
	var room [len(Accumulator{}.fourths)]uint64
	return dropZeros(append(room[:0], sum...), k)
}

// toNumber returns a sum of four limbs or more, in units of 10^-scale.
func toNumber(sum []uint64, scale int) number {
	sign, others := signOf(sum[:3]), uint64(0)
	for _, limb := range sum[3:] {
		others |= limb ^ sign
	}
	if x := exact.FromSigned(mul96.U192{Lo: sum[0], Mid: sum[1], Hi: sum[2]}, scale); others == 0 && !x.Lost() {
		return bigmath.Short(x)
	}
	return bigmath.Long(setBig(new(big.Int), sum), scale)
}

// toFloat returns sum with an error under 2^-50 of it.
func toFloat(sum []uint64) (f float64) {
	sign := signOf(sum)
	sum = used(sum)
	for i := len(sum) - 1; i >= 0; i-- {
		f = f*0x1p64 + float64(sum[i]^sign)
	}
	if sign != 0 {
		return -1 - f
	}
	return f
}

// setBig sets z to sum and returns z.
func setBig(z *big.Int, sum []uint64) *big.Int {
	mask := signOf(sum)
	sum = used(sum)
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
