// Package column totals blocks of decimals that are alike, as the values of a
// database column are: one scale, and coefficients of moderate size. Each
// function reports false for any other block, which the caller then takes value
// by value.
package column

import (
	"math/bits"
	"unsafe"

	"lukechampine.com/uint128"
)

// BlockSize is the most values in a block. With magnitudes below 2^maxBits, a
// block's sum fits in an int64, and so does each part of its dot product.
const (
	BlockSize = 1 << 10
	maxBits   = 52
)

// A Value is a decimal as it lies in memory. All that matters here is that the
// top bit of Tag is the sign, and that values are alike if the rest of Tag is
// the same. The caller checks that Magnitude is all of the first coefficient.
type Value struct{ Magnitude, Tag uint64 }

// View returns decimals, which are dec128.Decimal values, without copying them.
func View[Decimal comparable](decimals []Decimal) []Value {
	return unsafe.Slice((*Value)(unsafe.Pointer(unsafe.SliceData(decimals))), len(decimals))
}

// Sum returns the sum of a block's signed magnitudes in two's complement.
func Sum(block []Value) (uint128.Uint128, bool) {
	sum, magnitudes, tags := scan(block, block[0].Tag)
	return widen(sum), alike(magnitudes, tags)
}

// Dot returns the sum of the products of two blocks' signed magnitudes, in two's
// complement. The blocks have one length.
func Dot(xs, ys []Value) (uint128.Uint128, bool) {
	sum, magnitudes, tags := scanPairs(xs, ys, xs[0].Tag, ys[0].Tag)
	return sum, alike(magnitudes, tags)
}

// alike judges the OR of all magnitudes and the OR of all differences in tags.
func alike(magnitudes, tags uint64) bool { return magnitudes>>maxBits|tags<<1 == 0 }

// scanPortable returns the sum, and the two words that alike judges.
func scanPortable(block []Value, tag uint64) (sum int64, magnitudes, tags uint64) {
	for _, v := range block {
		sum += v.signed()
		magnitudes |= v.Magnitude
		tags |= v.Tag ^ tag
	}
	return sum, magnitudes, tags
}

// scanPairsPortable is scanPortable for products.
func scanPairsPortable(xs, ys []Value, tagX, tagY uint64) (sum uint128.Uint128, magnitudes, tags uint64) {
	ys = ys[:len(xs)]
	for i, x := range xs {
		y := ys[i]
		mask := uint64(int64(x.Tag^y.Tag) >> 63)
		hi, lo := bits.Mul64(x.Magnitude, y.Magnitude)
		hi ^= mask
		lo, carry := bits.Add64(sum.Lo, lo^mask, mask&1)
		sum.Hi, _ = bits.Add64(sum.Hi, hi, carry)
		sum.Lo = lo
		magnitudes |= x.Magnitude | y.Magnitude
		tags |= (x.Tag ^ tagX) | (y.Tag ^ tagY)
	}
	return sum, magnitudes, tags
}

func widen(n int64) uint128.Uint128 { return uint128.New(uint64(n), uint64(n>>63)) }

func (v Value) signed() int64 {
	mask := int64(v.Tag) >> 63
	return (int64(v.Magnitude) ^ mask) - mask
}
