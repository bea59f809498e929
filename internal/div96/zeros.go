package div96

import (
	"math/bits"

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

// EndsInZero reports whether a, which is below 2^96, is a multiple of 10.
func EndsInZero(a uint128.Uint128) bool {
	// 2^32 is 1 modulo 5, so the 32-bit words of a add up to a modulo 5.
	const inverseOf5, largestQuotient = 0xcccccccccccccccd, 1<<64/10 - 1
	folded := (a.Hi+a.Lo>>32)*6 + a.Lo&(1<<32-1) // times 6 keeps the parity of a
	return bits.RotateLeft64(folded*inverseOf5, -1) <= largestQuotient
}

// StripZeros divides a by 10 as often as that is exact, but at most limit times,
// where limit is below 32. It returns how often.
func StripZeros(a uint128.Uint128, limit int) (uint128.Uint128, int) {
	limit = min(limit, a.TrailingZeros())
	stripped := 0
	for i := bits.Len(uint(limit)) - 1; i >= 0; i-- {
		k := 1 << (i & 7)
		q := rsh(a, k).MulWrap(inverses[i])
		largest := mul96.Reciprocal(k)
		_, borrow := bits.Sub64(largest.Mid, q.Lo, 0)
		_, borrow = bits.Sub64(largest.Hi, q.Hi, borrow)
		if borrow == 0 && stripped+k <= limit {
			a, stripped = q, stripped+k
		}
	}
	return a, stripped
}

// rsh returns a / 2^n for n in 1..63.
func rsh(a uint128.Uint128, n int) uint128.Uint128 {
	return uint128.Uint128{Lo: a.Lo>>(n&63) | a.Hi<<(-n&63), Hi: a.Hi >> (n & 63)}
}
