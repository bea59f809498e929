// Package column works out the exact sums and dot products of slices of decimals.
//
// It takes a block at a time, in the quickest of three ways. The values of a database
// column are alike: one scale, and coefficients of moderate size. Amounts whose trailing
// zeros were trimmed become so when they are lifted to the largest scale. Any others are
// taken in 192 bits.
package column

import (
	"math/bits"
	"unsafe"

	"lukechampine.com/uint128"
)

// With magnitudes below 2^maxBits, a block's sum fits in an int64, and so does each part
// of its dot product. A lift by up to maxGap places leaves a digit that small.
const (
	blockSize = 1 << 10
	maxBits   = 52
	maxGap    = 15
)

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

func (v Value) scale() uint64 { return uint64(uint8(v.Tag)) }

func (v Value) coefficient() uint128.Uint128 {
	return uint128.New(v.Magnitude, uint64(uint32(v.Tag>>8)))
}

// mask returns all ones for a negative value, and else 0.
func (v Value) mask() uint64 { return uint64(int64(v.Tag) >> 63) }

func hasHighLimb(tag uint64) bool { return tag<<1>>9 != 0 }

// span returns the largest of the scales whose bits are set, and how far the least is below it.
func span(scales uint64) (top uint64, gap int) {
	largest := bits.Len64(scales|1) - 1
	return uint64(largest), largest - bits.TrailingZeros64(scales|1<<largest)
}

// A shape is what a block was like, and so what the next is expected to be like.
type shape struct {
	top   uint64 // the largest scale
	mixed bool   // whether there is any other
	wide  bool   // whether some magnitude is too large as it stands
}

func shapeOf(values []Value) shape {
	var scales, tags, magnitudes uint64
	for _, v := range values {
		scales, tags, magnitudes = scales|1<<(v.Tag&63), tags|v.Tag, magnitudes|v.Magnitude
	}
	top, gap := span(scales)
	return shape{top, gap != 0, hasHighLimb(tags) || magnitudes>>maxBits != 0}
}

// The scans return the OR of all magnitudes, and of all the differences between a tag
// and the scale that they were given. These functions judge those.

func wereAlike(magnitudes, tags uint64) bool { return magnitudes>>maxBits|tags<<1 == 0 }

func wereLifted(magnitudes, gaps uint64) bool { return magnitudes>>maxBits|gaps&^maxGap<<1 == 0 }
