package packed

import (
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/mul96"
)

// Sum returns the sum of the values at the largest of their scales. It may be too wide.
func Sum(values []Value) exact.Dec176 {
	if len(values) > sampleSize {
		return sumBlocks(values)
	}
	// The fast path for a few values is one pass, which pads them all to moneyScale. If that leaves each
	// below 2^58, 32 of them fit in an int64. The zeros that none of them needed come off at the end.
	var sum int64
	var scales, tags, magnitudes uint64
	for _, v := range values {
		p := &toMoneyScale[v.Tag&31]
		sum += int64(v.Magnitude*p.factor ^ v.signMask() - v.signMask())
		scales, tags, magnitudes = scales|p.scaleBit, tags|v.Tag, magnitudes|v.Magnitude
	}
	top, gap := span(scales)
	spare := moneyScale - int(top)
	if spare < 0 || hasHighLimb(tags) || magnitudes > mul96.Limit64(spare+gap)>>(64-58) {
		return sum192(values, top)
	}
	return exact.FromInt64(div96.DivExact(sum, spare), int(top))
}

// WideSum returns the sum of any values.
func WideSum(values []Value) (sum exact.Sum) {
	for _, v := range values {
		sum.Add(v.signMask() != 0, mul96.Widen(v.coefficient()), int(v.scale()))
	}
	return sum
}

// moneyScale is the scale of bitcoin, which is the largest that most money has.
const moneyScale = 8

// A padding has the factor that pads a scale to moneyScale, and the bit of that scale in a set of scales.
type padding struct{ factor, scaleBit uint64 }

// sumBlocks expects each block to be like the one before, and looks at its shape only if it was not.
func sumBlocks(values []Value) (total exact.Dec176) {
	expected := shapeOf(values[:sampleSize])
	for from := 0; from < len(values) && !total.TooWide(); from += blockSize {
		block := values[from:min(from+blockSize, len(values))]
		sum, ok := sumAs(expected, block)
		if !ok {
			expected = shapeOf(block)
			sum, ok = sumAs(expected, block)
		}
		if !ok {
			sum = sum192(block, expected.top)
		}
		total = total.Add(sum)
	}
	return total
}

// sumAs scans the block. It reports false if that does not have the shape, or is too large for a scan.
func sumAs(s shape, block []Value) (exact.Dec176, bool) {
	switch {
	case s.large:
		return exact.Dec176{}, false
	case s.mixed:
		sum, magnitudes, gaps := scanPadded(block, s.top)
		return exact.FromInt64(sum, int(s.top)), werePadded(magnitudes, gaps)
	}
	sum, magnitudes, tags := scan(block, s.top)
	return exact.FromInt64(sum, int(s.top)), hadOneScale(magnitudes, tags)
}

// scanPortable sums a block whose values are expected to have that scale.
func scanPortable(block []Value, scale uint64) (sum int64, magnitudes, tags uint64) {
	for _, v := range block {
		sum += int64(v.Magnitude ^ v.signMask() - v.signMask())
		magnitudes |= v.Magnitude
		tags |= v.Tag ^ scale
	}
	return sum, magnitudes, tags
}

// scanPaddedPortable sums a block, after padding each value to that scale.
func scanPaddedPortable(block []Value, scale uint64) (sum int64, magnitudes, gaps uint64) {
	for _, v := range block {
		gap := scale - v.Tag
		padded := pad(v.Magnitude, gap)
		sum += int64(padded ^ v.signMask() - v.signMask())
		magnitudes |= padded
		gaps |= gap
	}
	return sum, magnitudes, gaps
}

// pad returns magnitude × 10^gap. If that passes 64 bits it sets the top one, so that werePadded fails.
func pad(magnitude, gap uint64) uint64 {
	hi, lo := bits.Mul64(magnitude, div96.TenTo(int(gap&maxGap)).Value)
	return lo | -hi&(1<<63)
}

// sum192 sums a block of any values whose largest scale is top.
func sum192(block []Value, top uint64) exact.Dec176 {
	var sum mul96.U192
	var highLimbs uint64
	for _, v := range block {
		gap := int(top - v.scale())
		term := mul96.Widen(v.coefficient()).Mul64(div96.TenTo(gap).Value) // the fast path, for a factor of one limb
		if gap > mul96.MaxPow64 {
			term = mul96.Pad(v.coefficient(), gap)
		}
		sum, highLimbs = sum.AddSigned(term, v.signMask()), highLimbs|term.Hi
	}
	return finish192(sum, highLimbs, top)
}

// finish192 returns a block's sum, which is in two's complement, given the OR of the high limbs of its
// terms. If those are all below 2^180, 2^10 of them cannot have wrapped around.
func finish192(sum mul96.U192, highLimbs, scale uint64) exact.Dec176 {
	if highLimbs>>(180-128) != 0 {
		return exact.TooWide()
	}
	return exact.FromSigned(sum, int(scale))
}
