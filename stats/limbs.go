package stats

import (
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// An accumulator's sums are integers of package limbs, in arrays of a fixed length, so that adding never
// allocates and equal contents give equal bytes. This file has the steps on them that only this package needs.

// commonScale is the scale at which every value is an integer, below 2^190.
const commonScale = dec128.MaxScale

// padded returns |d| as an integer at a scale of at least its own.
func padded(d dec128.Decimal, scale int) mul96.U192 {
	zeros := scale - d.Scale()
	if zeros > mul96.MaxPow64 {
		return mul96.Pad(d.Coefficient(), zeros)
	}
	return mul96.Widen(d.Coefficient()).Mul64(div96.TenTo(zeros).Value)
}

// halfLimb returns d as an integer at a scale up to 7 above its own, if that is below 2^31 in size. The fast
// paths take such values. Padding a coefficient below 2^31 with seven zeros cannot wrap around.
func halfLimb(d dec128.Decimal, scale int) (n int64, ok bool) {
	c, zeros := d.Coefficient(), scale-d.Scale()
	n = int64(c.Lo * div96.TenTo(zeros).Value)
	ok = c.Hi|(c.Lo|uint64(n))>>31|uint64(zeros>>3) == 0
	if d.IsNegative() {
		n = -n
	}
	return
}

func maskOf(subtract bool) uint64 { return -mul96.OneIf(subtract) }

// widen returns n in two limbs.
func widen(n int64) uint128.Uint128 { return uint128.Uint128{Lo: uint64(n), Hi: uint64(n >> 63)} }

// times returns a × n in two limbs.
func times(a uint64, n int64) uint128.Uint128 {
	hi, lo := bits.Mul64(a, uint64(n))
	return uint128.Uint128{Lo: lo, Hi: hi - a&uint64(n>>63)}
}

func isOneLimb(sum *[4]uint64) bool {
	sign := uint64(int64(sum[0]) >> 63)
	return sum[1] == sign && sum[2] == sign && sum[3] == sign
}

// addTwoLimbs adds a signed term to the first two limbs of sum. It returns what must still be added to the
// other limbs: 1, -1, or nearly always 0.
func addTwoLimbs(sum *[2]uint64, term uint128.Uint128) (change uint64) {
	sum[0], change = bits.Add64(sum[0], term.Lo, 0)
	sum[1], change = bits.Add64(sum[1], term.Hi, change)
	return change - term.Hi>>63
}

// addThreeLimbs adds a signed term to sum.
func addThreeLimbs(sum *[4]uint64, term mul96.U192) {
	var carry uint64
	sum[0], carry = bits.Add64(sum[0], term.Lo, 0)
	sum[1], carry = bits.Add64(sum[1], term.Mid, carry)
	sum[2], carry = bits.Add64(sum[2], term.Hi, carry)
	sum[3] += carry - term.Hi>>63
}

// endsInZeros reports whether sum is a multiple of 10^k.
func endsInZeros(sum []uint64, k int) bool {
	var buf [len(Accumulator{}.fourths)]uint64
	return limbs.DivPow10(append(buf[:0], limbs.Trim(sum)...), k)
}
