package div96

import (
	"math"
	"math/bits"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// inverses[i] times 5^(2^i) is 1 modulo 2^128. Multiplying by it takes the
// multiples of that power to their quotients, and every other number to one
// that is larger than any such quotient.
var inverses = func() (table [5]uint128.Uint128) {
	table[0] = uint128.New(0xcccccccccccccccd, 0xcccccccccccccccc)
	for i := 1; i < len(table); i++ {
		table[i] = table[i-1].MulWrap(table[i-1])
	}
	return table
}()

// EndsInZero reports whether a is a multiple of 10.
func EndsInZero(a uint128.Uint128) bool {
	// 2^64 is 1 modulo 5, so the limbs of a add up to a modulo 5.
	folded, carry := bits.Add64(a.Lo, a.Hi, 0)
	folded, _ = bits.Add64(folded, 0, carry)
	return folded*0xcccccccccccccccd|a.Lo<<63 <= math.MaxUint64/5
}

// Tenth returns a / 10, for a multiple of 10.
func Tenth(a uint128.Uint128) uint128.Uint128 { return rsh(a, 1).MulWrap(inverses[0]) }

// StripZeros divides a by 10 as often as that is exact, but at most limit times,
// where limit is below 32. It returns how often.
func StripZeros(a uint128.Uint128, limit int) (uint128.Uint128, int) {
	limit = min(limit, a.TrailingZeros())
	left := limit
	for i := bits.Len(uint(limit)) - 1; i >= 0; i-- {
		k := 1 << (i & 7)
		q := rsh(a, k).MulWrap(inverses[i])
		// A quotient is at most 2^128/10^k, and any other product above 2^128/5^k.
		if branchless.OneIf(q.Hi > mul96.Limit(k).Hi)|uint64(left-k)>>63 == 0 { // one condition, so that it takes no branch
			a.Lo, a.Hi, left = q.Lo, q.Hi, left-k
		}
	}
	return a, limit - left
}
