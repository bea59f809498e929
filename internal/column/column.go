// Package column works on whole slices of decimals: their exact sum, their exact dot product, the
// k-th least of their keys, and the vector loops of package columns.
//
// [Sum] and [Dot] take a block of values at a time, in the quickest of three ways:
//
//   - Values of one scale, below 2^52, are added as they are. A database's column is like that.
//   - Values of mixed scales are first padded to the largest, if that leaves them below 2^52. Amounts
//     whose trailing zeros were trimmed are like that.
//   - Any others are padded and added in 192 bits.
//
// The first two are scans: loops with no branch, which check the values only afterwards, and which have
// versions in AVX2. Where even 192 bits are too few, the result is too wide, and the caller falls
// back to [WideSum] or [WideDot].
package column

import (
	"math/bits"
	"unsafe"

	"lukechampine.com/uint128"
)

// A scan takes up to 2^10 values below 2^52, so their sum fits in an int64. So does each of the three
// parts of their dot product, in which two products of 26-bit halves are added for each pair.
const (
	blockSize = 1 << 10
	maxBits   = 52
	maxGap    = 15 // the most zeros that a scan pads with: 10^16 is above 2^52
)

// MaxParts is the longest column into which a value is split. It keeps a stray count from taking all memory.
const MaxParts = 1 << 24

// sampleSize is how many values tell what to expect of a column. A slice no longer than
// that is not worth a guess.
const sampleSize = 32

// A Value is a dec128.Decimal as it lies in memory. Magnitude is the low limb of the
// coefficient. Tag has the scale in its low byte, the high limb above that, and the
// sign in its top bit.
type Value struct{ Magnitude, Tag uint64 }

// View returns decimals, which are dec128.Decimal values, without copying them.
func View[Decimal comparable](decimals []Decimal) []Value {
	return unsafe.Slice((*Value)(unsafe.Pointer(unsafe.SliceData(decimals))), len(decimals))
}

// Straddles reports whether two slices of one length share memory at different indices.
func Straddles(a, b []Value) bool {
	startA, startB := uintptr(unsafe.Pointer(unsafe.SliceData(a))), uintptr(unsafe.Pointer(unsafe.SliceData(b)))
	distance := max(startA, startB) - min(startA, startB)
	return distance != 0 && distance < uintptr(len(a))*unsafe.Sizeof(Value{})
}

// GroupSize is how many elements [Add] and [MulRound] do at a time.
const GroupSize = 4

func (v Value) scale() uint64 { return uint64(uint8(v.Tag)) }

func (v Value) coefficient() uint128.Uint128 {
	return uint128.New(v.Magnitude, uint64(uint32(v.Tag>>8)))
}

// signMask returns all ones for a negative value, and else 0.
func (v Value) signMask() uint64 { return uint64(int64(v.Tag) >> 63) }

func hasHighLimb(tag uint64) bool { return tag<<1>>9 != 0 }

// span takes a set of scales, with one bit for each. It returns the largest, and how far the least is below it.
func span(scales uint64) (top uint64, gap int) {
	largest := bits.Len64(scales|1) - 1
	return uint64(largest), largest - bits.TrailingZeros64(scales|1<<largest)
}

// A shape is what a block was like, and so what the next is expected to be like.
type shape struct {
	top   uint64 // the largest scale
	mixed bool   // whether there is any other
	large bool   // whether some coefficient is too large for a scan
}

func shapeOf(values []Value) shape {
	var scales, tags, magnitudes uint64
	for _, v := range values {
		scales, tags, magnitudes = scales|1<<(v.Tag&63), tags|v.Tag, magnitudes|v.Magnitude
	}
	top, gap := span(scales)
	return shape{top, gap != 0, hasHighLimb(tags) || magnitudes>>maxBits != 0}
}

// Beside its sum, a scan returns the OR of all magnitudes, and the OR of all the differences between a tag
// and the scale that it expected. These functions tell from those whether the sum is right. The shift by 1
// takes out the sign.

func hadOneScale(magnitudes, differences uint64) bool { return magnitudes>>maxBits|differences<<1 == 0 }

func werePadded(magnitudes, gaps uint64) bool { return magnitudes>>maxBits|gaps&^maxGap<<1 == 0 }
