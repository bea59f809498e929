package column

import (
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/mul96"
)

// Sum returns the sum of the values at the largest of their scales.
func Sum(values []Value) exact.Number {
	if len(values) > sampleSize {
		return sumBlocks(values)
	}
	// One pass lifts them all to moneyScale. If that leaves each below 2^58, sampleSize of
	// them fit in an int64.
	var sum int64
	var scales, tags, magnitudes uint64
	for _, v := range values {
		lift := &moneyLifts[v.Tag&31]
		sum += int64(v.Magnitude*lift.factor ^ v.mask() - v.mask())
		scales, tags, magnitudes = scales|lift.scaleBit, tags|v.Tag, magnitudes|v.Magnitude
	}
	top, gap := span(scales)
	spare := moneyScale - int(top)
	if spare < 0 || hasHighLimb(tags) || magnitudes > mul96.Limit(spare+gap).Hi>>6 {
		return sumWide(values, top)
	}
	return exact.FromInt64(div96.DropZeros(sum, spare), int(top))
}

// moneyScale is the most places that money has, short of 18.
const moneyScale = 8

var moneyLifts = func() (table [32]struct{ factor, scaleBit uint64 }) {
	for scale := range table {
		table[scale].factor, table[scale].scaleBit = mul96.Pow10(max(moneyScale-scale, 0)).Lo, 1<<scale
	}
	return table
}()

func sumBlocks(values []Value) (total exact.Number) {
	expected := shapeOf(values[:sampleSize])
	for from := 0; from < len(values) && !total.Lost(); from += blockSize {
		block := values[from:min(from+blockSize, len(values))]
		sum, ok := sumAs(expected, block)
		if !ok {
			expected = shapeOf(block)
			sum, ok = sumAs(expected, block)
		}
		if !ok {
			sum = sumWide(block, expected.top)
		}
		total = total.Add(sum)
	}
	return total
}

// sumAs reports false if the block does not have that shape, or is too large for it.
func sumAs(s shape, block []Value) (exact.Number, bool) {
	switch {
	case s.wide:
		return exact.Number{}, false
	case s.mixed:
		sum, magnitudes, gaps := scanLifted(block, s.top)
		return exact.FromInt64(sum, int(s.top)), wereLifted(magnitudes, gaps)
	}
	sum, magnitudes, tags := scan(block, s.top)
	return exact.FromInt64(sum, int(s.top)), wereAlike(magnitudes, tags)
}

// scanPortable sums the signed magnitudes.
func scanPortable(block []Value, scale uint64) (sum int64, magnitudes, tags uint64) {
	for _, v := range block {
		sum += int64(v.Magnitude ^ v.mask() - v.mask())
		magnitudes |= v.Magnitude
		tags |= v.Tag ^ scale
	}
	return sum, magnitudes, tags
}

// scanLiftedPortable is scanPortable for magnitudes that are first lifted to that scale.
func scanLiftedPortable(block []Value, scale uint64) (sum int64, magnitudes, gaps uint64) {
	for _, v := range block {
		gap := scale - v.Tag
		lifted := lift(v.Magnitude, gap)
		sum += int64(lifted ^ v.mask() - v.mask())
		magnitudes |= lifted
		gaps |= gap
	}
	return sum, magnitudes, gaps
}

// lift returns magnitude × 10^gap, or a number beyond maxBits if that is.
func lift(magnitude, gap uint64) uint64 {
	hi, lo := bits.Mul64(magnitude, div96.TenTo(int(gap&maxGap)).Value)
	return lo | -hi&signBit
}

const signBit = 1 << 63

// sumWide sums any block whose largest scale is top.
func sumWide(block []Value, top uint64) exact.Number {
	var sum wideSum
	for _, v := range block {
		gap := int(top - v.scale())
		term := mul96.Widen(v.coefficient()).Mul64(div96.TenTo(gap).Value)
		if gap > mul96.MaxPow64 {
			term = mul96.Scale(v.coefficient(), gap)
		}
		sum = sum.plus(term, v.mask())
	}
	return sum.at(top)
}

// A wideSum is a block's sum in two's complement. It holds 2^10 terms below 2^180.
type wideSum struct {
	units mul96.U192
	highs uint64 // the OR of the terms' top limbs
}

func (s wideSum) plus(term mul96.U192, mask uint64) wideSum {
	return wideSum{s.units.AddSigned(term, mask), s.highs | term.Hi}
}

func (s wideSum) at(scale uint64) exact.Number {
	if s.highs>>maxBits != 0 {
		return exact.Lost()
	}
	return exact.FromSigned(s.units, int(scale))
}
