//go:build !purego

package packed

import "lukechampine.com/uint128"

// vectorValues is how many values the AVX2 loops take at a time.
const vectorValues = 8

var hasAVX2 = detectAVX2()

// vectorPart returns how many of n values the AVX2 loops take.
func vectorPart(n int) int {
	if !hasAVX2 {
		return 0
	}
	return n &^ (vectorValues - 1)
}

func scan(block []Value, scale uint64) (sum int64, magnitudes, tags uint64) {
	n := vectorPart(len(block))
	if n > 0 {
		sum, magnitudes, tags = scanAVX2(block[:n], scale)
	}
	restSum, restMagnitudes, restTags := scanPortable(block[n:], scale)
	return sum + restSum, magnitudes | restMagnitudes, tags | restTags
}

func scanPadded(block []Value, scale uint64) (sum int64, magnitudes, gaps uint64) {
	n := vectorPart(len(block))
	if n > 0 {
		sum, magnitudes, gaps = scanPaddedAVX2(block[:n], scale)
	}
	restSum, restMagnitudes, restGaps := scanPaddedPortable(block[n:], scale)
	return sum + restSum, magnitudes | restMagnitudes, gaps | restGaps
}

func scanPairs(xs, ys []Value, scaleX, scaleY uint64) products {
	n := vectorPart(len(xs))
	rest := scanPairsPortable(xs[n:], ys[n:], scaleX, scaleY)
	if n == 0 {
		return rest
	}
	return rest.joined(scanPairsAVX2(xs[:n], ys[:n], scaleX, scaleY))
}

func scanPairsPadded(xs, ys []Value, scaleX, scaleY uint64) products {
	n := vectorPart(len(xs))
	rest := scanPairsPaddedPortable(xs[n:], ys[n:], scaleX, scaleY)
	if n == 0 {
		return rest
	}
	return rest.joined(scanPairsPaddedAVX2(xs[:n], ys[:n], scaleX, scaleY))
}

// joined adds what a loop in AVX2 found. That multiplies only 32 bits, so it splits each
// value into halves of 26, and returns the sum in three parts.
func (p products) joined(low, middle, high int64, magnitudes, tags, leastGap uint64) products {
	widen := func(n int64, shift uint) uint128.Uint128 { return uint128.New(uint64(n), uint64(n>>63)).Lsh(shift) }
	sum := p.sum.AddWrap(widen(low, 0)).AddWrap(widen(middle, maxBits/2)).AddWrap(widen(high, maxBits))
	return products{sum, p.magnitudes | magnitudes, p.tags | tags, min(p.leastGap, uint64(uint32(leastGap)))}
}

// These are the portable loops for a positive multiple of vectorValues. They agree with
// those on whether a block passes, and if it does, on its sum.

//go:noescape
func scanAVX2(block []Value, scale uint64) (sum int64, magnitudes, tags uint64)

//go:noescape
func scanPaddedAVX2(block []Value, scale uint64) (sum int64, magnitudes, tags uint64)

//go:noescape
func scanPairsAVX2(xs, ys []Value, scaleX, scaleY uint64) (low, middle, high int64, magnitudes, tags, leastGap uint64)

//go:noescape
func scanPairsPaddedAVX2(xs, ys []Value, scaleX, scaleY uint64) (low, middle, high int64, magnitudes, tags, leastGap uint64)

// detectAVX2 reports whether the processor has AVX2 and FMA, and the system saves its
// registers.
func detectAVX2() bool
