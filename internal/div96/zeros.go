package div96

import (
	"math"
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// maxZeros is the most zeros that a number of 29 digits ends in.
const maxZeros = 28

// inverses[k] times 5^k is 1 modulo 2^128. Multiplying by it takes the multiples
// of that power to their quotients, and every other number to one above 2^128 / 5^k.
var inverses = func() (table [32]uint128.Uint128) {
	table[0] = uint128.From64(1)
	for k := 1; k < len(table); k++ {
		table[k] = table[k-1].MulWrap(uint128.New(inverseOf5, 0xcccccccccccccccc))
	}
	return table
}()

const inverseOf5 = 0xcccccccccccccccd // modulo 2^64

// EndsInZero reports whether a is a multiple of 10.
func EndsInZero(a uint128.Uint128) bool {
	// 2^64 is 1 modulo 5, so the limbs of a add up to a modulo 5.
	folded, carry := bits.Add64(a.Lo, a.Hi, 0)
	folded, _ = bits.Add64(folded, 0, carry)
	return folded*inverseOf5|a.Lo<<63 <= math.MaxUint64/5
}

// StripZeros divides a by 10 as often as that is exact, but
// at most limit times, where limit is at most 28. It returns how often.
//
// There are no more zeros than factors of two, and seldom many fewer, so it counts
// down from those.
func StripZeros(a uint128.Uint128, limit int) (uint128.Uint128, int) {
	k := min(bits.TrailingZeros64(a.Lo|1<<maxZeros), limit) & 31
	a = uint128.Uint128{Lo: a.Lo>>k | a.Hi<<1<<(63-k), Hi: a.Hi >> k}
	q := mul96.MulWrap(inverses[k], a.Lo)
	q.Hi += inverses[k].Lo * a.Hi
	// A quotient is at most 2^128 / 10^k, and any other product is more.
	for most := mul96.Limit(k); mul96.Less(uint128.Uint128{Lo: most.Mid, Hi: most.Hi}, q); most = mul96.Limit(k) {
		q, k = mul96.MulWrap(q, 10), k-1
	}
	return q, k
}

// MaxShortZeros is the most zeros that StripShort finds.
const MaxShortZeros = 15

// StripShort takes the zeros off n, and as many off its scale, without a branch.
func StripShort(n uint64, scale int) (uint64, int) {
	n, scale = StripIfExact(n, scale, 8)
	n, scale = StripIfExact(n, scale, 4)
	n, scale = StripIfExact(n, scale, 2)
	return StripIfExact(n, scale, 1)
}

// exactQuotient returns n / 10^k for a multiple of that, and else a number above the
// largest quotient. The rotation takes 2^k out, or brings the lack of it to the top.
func exactQuotient(n uint64, k int) (q, largest uint64) {
	return bits.RotateLeft64(n*inverses[k].Lo, -k), mul96.Limit(k).Hi
}

// EndsInZeros reports whether n is a multiple of 10^k, for k up to [mul96.MaxPow64].
func EndsInZeros(n uint64, k int) bool {
	q, largest := exactQuotient(n, k&31)
	return q <= largest
}

// DropZeros returns n / 10^k, for a multiple of that.
func DropZeros(n int64, k int) int64 { return n >> (k & 31) * int64(inverses[k&31].Lo) }

// StripIfExact takes k zeros off n, and k off its scale, if n has that many.
func StripIfExact(n uint64, scale, k int) (uint64, int) {
	if q, largest := exactQuotient(n, k); q <= largest {
		n, scale = q, scale-k
	}
	return n, scale
}
