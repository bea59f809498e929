package column

import (
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Dot returns the sum of the products of two slices of one length, at the largest scale
// that a product has.
func Dot(xs, ys []Value) (total exact.Number) {
	if len(xs) <= sampleSize {
		return shortDot(xs, ys)
	}
	expectedX, expectedY := shapeOf(xs[:sampleSize]), shapeOf(ys[:sampleSize])
	for from := 0; from < len(xs) && !total.Lost(); from += blockSize {
		to := min(from+blockSize, len(xs))
		blockX, blockY := xs[from:to], ys[from:to]
		sum, ok := dotAs(expectedX, expectedY, blockX, blockY)
		if !ok {
			expectedX, expectedY = shapeOf(blockX), shapeOf(blockY)
			sum, ok = dotAs(expectedX, expectedY, blockX, blockY)
		}
		if !ok {
			sum = dotWide(blockX, blockY)
		}
		total = total.Add(sum)
	}
	return total
}

// shortDot is Dot for a few values. It lifts each x by all that its product needs. If that
// leaves both factors below 2^61, sampleSize products fit in 128 bits with their sign.
func shortDot(xs, ys []Value) exact.Number {
	ys = ys[:len(xs)]
	var scales, tags, sizeX, sizeY uint64
	for i, x := range xs {
		tag := x.Tag + ys[i].Tag // adds the scales, and multiplies the signs
		scales, tags, sizeX, sizeY = scales|1<<(tag&63), tags|tag, sizeX|x.Magnitude, sizeY|ys[i].Magnitude
	}
	top, longestLift := span(scales)
	if hasHighLimb(tags) || sizeX > mul96.Limit(longestLift).Hi>>3 || sizeY>>61 != 0 {
		return dotWide(xs, ys)
	}
	var sum uint128.Uint128
	for i, x := range xs {
		tag := x.Tag + ys[i].Tag
		sum = addProduct(sum, x.Magnitude*div96.TenTo(int(top-tag)).Value, ys[i].Magnitude, uint64(int64(tag)>>63))
	}
	return exact.FromSigned(signExtend(sum), int(top))
}

// dotAs reports false if the blocks do not have those shapes, or are too large for them.
func dotAs(x, y shape, xs, ys []Value) (exact.Number, bool) {
	switch {
	case x.wide || y.wide:
		return exact.Number{}, false
	case x.mixed || y.mixed:
		return scanPairsLifted(xs, ys, x.top, y.top).lifted(x.top + y.top)
	}
	p := scanPairs(xs, ys, x.top, y.top)
	return exact.FromSigned(signExtend(p.sum), int(x.top+y.top)), wereAlike(p.magnitudes, p.tags)
}

// products is what a scan of pairs finds.
type products struct {
	sum              uint128.Uint128 // in two's complement
	magnitudes, tags uint64
	leastGap         uint64 // the fewest places that a product was lifted by
}

// lifted returns the sum of products that were lifted to that scale, less the places
// that none of them had.
func (p products) lifted(scale uint64) (exact.Number, bool) {
	sum := exact.FromSigned(signExtend(p.sum), int(scale))
	if !wereLifted(p.magnitudes, p.tags) {
		return sum, false
	}
	if gap := int(min(p.leastGap, scale)); gap != 0 {
		units, _ := div96.Pow10(sum.Magnitude(), gap)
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

// scanPairsPortable is scanPortable for products.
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

// scanPairsLiftedPortable is scanLiftedPortable for products.
func scanPairsLiftedPortable(xs, ys []Value, scaleX, scaleY uint64) products {
	var sum uint128.Uint128
	var magnitudes, gaps uint64
	leastGap := uint32(2 * maxGap)
	ys = ys[:len(xs)]
	for i, x := range xs {
		y := ys[i]
		gapX, gapY := scaleX-x.Tag, scaleY-y.Tag
		a, b := lift(x.Magnitude, gapX), lift(y.Magnitude, gapY)
		sum = addProduct(sum, a, b, uint64(int64(x.Tag^y.Tag)>>63))
		magnitudes |= a | b
		gaps |= gapX | gapY
		leastGap = min(leastGap, uint32(gapX+gapY))
	}
	return products{sum, magnitudes, gaps, uint64(leastGap)}
}

// dotWide is sumWide for products.
func dotWide(xs, ys []Value) exact.Number {
	var top uint64
	ys = ys[:len(xs)]
	for i, x := range xs {
		top = max(top, x.scale()+ys[i].scale())
	}
	var sum wideSum
	for i, x := range xs {
		y := ys[i]
		term := mul96.Mul(x.coefficient(), y.coefficient())
		if gap := top - x.scale() - y.scale(); gap != 0 {
			var fits bool
			if term, fits = term.MulPow10(int(gap)); !fits {
				return exact.Lost()
			}
		}
		sum = sum.plus(term, x.mask()^y.mask())
	}
	return sum.at(top)
}
