package packed

import "math/bits"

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

// A scan takes up to 2^10 values below 2^52, so their sum fits in an int64. So does each of the three
// parts of their dot product, in which two products of 26-bit halves are added for each pair.
const (
	blockSize = 1 << 10
	maxBits   = 52
	maxGap    = 15 // the most zeros that a scan pads with: 10^16 is above 2^52
)

// sampleSize is how many values tell what to expect of a column. A slice no longer than
// that is not worth a guess.
const sampleSize = 32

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
