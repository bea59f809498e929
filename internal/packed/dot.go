package packed

import (
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Dot returns the sum of the products of two slices of one length, at the largest scale
// that a product has. It may be too wide.
func Dot(xs, ys []Value) (total exact.Dec176) {
	if len(xs) <= sampleSize {
		return dotOfFew(xs, ys)
	}
	expectedX, expectedY := shapeOf(xs[:sampleSize]), shapeOf(ys[:sampleSize])
	for from := 0; from < len(xs) && !total.TooWide(); from += blockSize {
		to := min(from+blockSize, len(xs))
		blockX, blockY := xs[from:to], ys[from:to]
		sum, ok := dotAs(expectedX, expectedY, blockX, blockY)
		if !ok {
			expectedX, expectedY = shapeOf(blockX), shapeOf(blockY)
			sum, ok = dotAs(expectedX, expectedY, blockX, blockY)
		}
		if !ok {
			sum = dot192(blockX, blockY)
		}
		total = total.Add(sum)
	}
	return total
}

// WideDot returns the sum of the products of any two slices of one length.
func WideDot(xs, ys []Value) (sum exact.Sum) {
	for i, x := range xs {
		y := ys[i]
		sum.Add(x.signMask() != y.signMask(), mul96.Mul(x.coefficient(), y.coefficient()), int(x.scale()+y.scale()))
	}
	return sum
}

// dotOfFew is the fast path of Dot for up to 32 pairs. It pads each x with all the zeros that its product
// needs. If that leaves both factors below 2^61, 32 products and a sign fit in 128 bits.
func dotOfFew(xs, ys []Value) exact.Dec176 {
	ys = ys[:len(xs)]
	var scales, tags, sizeX, sizeY uint64
	for i, x := range xs {
		tag := x.Tag + ys[i].Tag // adds the scales, and multiplies the signs
		scales, tags, sizeX, sizeY = scales|1<<(tag&63), tags|tag, sizeX|x.Magnitude, sizeY|ys[i].Magnitude
	}
	top, largestGap := span(scales)
	if hasHighLimb(tags) || sizeX > mul96.Limit64(largestGap)>>(64-61) || sizeY>>61 != 0 {
		return dot192(xs, ys)
	}
	var sum uint128.Uint128
	for i, x := range xs {
		tag := x.Tag + ys[i].Tag
		sum = addProduct(sum, x.Magnitude*div96.TenTo(int(top-tag)).Value, ys[i].Magnitude, uint64(int64(tag)>>63))
	}
	return exact.FromSigned(signExtend(sum), int(top))
}

// dotAs scans the blocks. It reports false if they do not have the shapes, or are too large for a scan.
func dotAs(x, y shape, xs, ys []Value) (exact.Dec176, bool) {
	switch {
	case x.large || y.large:
		return exact.Dec176{}, false
	case x.mixed || y.mixed:
		return scanPairsPadded(xs, ys, x.top, y.top).unpadded(x.top + y.top)
	}
	p := scanPairs(xs, ys, x.top, y.top)
	return exact.FromSigned(signExtend(p.sum), int(x.top+y.top)), hadOneScale(p.magnitudes, p.tags)
}

// products is what a scan of pairs finds.
type products struct {
	sum              uint128.Uint128 // in two's complement
	magnitudes, tags uint64
	leastGap         uint64 // the fewest zeros that a product was padded with
}

// unpadded returns the sum of products that were padded to that scale, without the zeros that every one
// of them was padded with.
func (p products) unpadded(scale uint64) (exact.Dec176, bool) {
	sum := exact.FromSigned(signExtend(p.sum), int(scale))
	if !werePadded(p.magnitudes, p.tags) {
		return sum, false
	}
	if gap := int(min(p.leastGap, scale)); gap != 0 {
		units, _ := div96.DropDigits(sum.Magnitude(), gap)
		sum = exact.New(sum.Negative(), units, sum.Scale()-gap)
	}
	return sum, true
}

func signExtend(a uint128.Uint128) mul96.U192 {
	return mul96.U192{Lo: a.Lo, Mid: a.Hi, Hi: uint64(int64(a.Hi) >> 63)}
}

// addProduct adds ±a × b to a sum in two's complement.
func addProduct(sum uint128.Uint128, a, b, mask uint64) uint128.Uint128 {
	hi, lo := bits.Mul64(a, b)
	lo, carry := bits.Add64(sum.Lo, lo^mask, mask&1)
	hi, _ = bits.Add64(sum.Hi, hi^mask, carry)
	return uint128.Uint128{Lo: lo, Hi: hi}
}

// scanPairsPortable sums the products of two blocks whose values are expected to have those scales.
func scanPairsPortable(xs, ys []Value, scaleX, scaleY uint64) products {
	var sum uint128.Uint128
	var magnitudes, tags uint64
	ys = ys[:len(xs)]
	for i, x := range xs {
		y := ys[i]
		sum = addProduct(sum, x.Magnitude, y.Magnitude, uint64(int64(x.Tag^y.Tag)>>63))
		magnitudes |= x.Magnitude | y.Magnitude
		tags |= (x.Tag ^ scaleX) | (y.Tag ^ scaleY)
	}
	return products{sum: sum, magnitudes: magnitudes, tags: tags}
}

// scanPairsPaddedPortable sums the products of two blocks, after padding their values to those scales.
func scanPairsPaddedPortable(xs, ys []Value, scaleX, scaleY uint64) products {
	var sum uint128.Uint128
	var magnitudes, gaps uint64
	leastGap := uint32(2 * maxGap)
	ys = ys[:len(xs)]
	for i, x := range xs {
		y := ys[i]
		gapX, gapY := scaleX-x.Tag, scaleY-y.Tag
		a, b := pad(x.Magnitude, gapX), pad(y.Magnitude, gapY)
		sum = addProduct(sum, a, b, uint64(int64(x.Tag^y.Tag)>>63))
		magnitudes |= a | b
		gaps |= gapX | gapY
		leastGap = min(leastGap, uint32(gapX+gapY))
	}
	return products{sum, magnitudes, gaps, uint64(leastGap)}
}

// dot192 sums the products of two blocks of any values.
func dot192(xs, ys []Value) exact.Dec176 {
	var top uint64
	ys = ys[:len(xs)]
	for i, x := range xs {
		top = max(top, x.scale()+ys[i].scale())
	}
	var sum mul96.U192
	var highLimbs uint64
	for i, x := range xs {
		y := ys[i]
		term := mul96.Mul(x.coefficient(), y.coefficient())
		if gap := top - x.scale() - y.scale(); gap != 0 {
			var fits bool
			if term, fits = term.MulPow10(int(gap)); !fits {
				return exact.TooWide()
			}
		}
		sum, highLimbs = sum.AddSigned(term, x.signMask()^y.signMask()), highLimbs|term.Hi
	}
	return finish192(sum, highLimbs, top)
}
