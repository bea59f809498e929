//go:build !purego

package column

import "lukechampine.com/uint128"

// vectorValues is how many values the AVX2 loops take at a time.
const vectorValues = 8

var hasAVX2 = detectAVX2()

func scan(block []Value, tag uint64) (sum int64, magnitudes, tags uint64) {
	n := len(block) &^ (vectorValues - 1)
	if n == 0 || !hasAVX2 {
		return scanPortable(block, tag)
	}
	sum, magnitudes, tags = scanAVX2(block[:n], tag)
	restSum, restMagnitudes, restTags := scanPortable(block[n:], tag)
	return sum + restSum, magnitudes | restMagnitudes, tags | restTags
}

func scanPairs(xs, ys []Value, tagX, tagY uint64) (sum uint128.Uint128, magnitudes, tags uint64) {
	n := len(xs) &^ (vectorValues - 1)
	if n == 0 || !hasAVX2 {
		return scanPairsPortable(xs, ys, tagX, tagY)
	}
	low, middle, high, magnitudes, tags := scanPairsAVX2(xs[:n], ys[:n], tagX, tagY)
	sum, restMagnitudes, restTags := scanPairsPortable(xs[n:], ys[n:], tagX, tagY)
	sum = sum.AddWrap(widen(low)).AddWrap(widen(middle).Lsh(maxBits / 2)).AddWrap(widen(high).Lsh(maxBits))
	return sum, magnitudes | restMagnitudes, tags | restTags
}

// scanPairsAVX2 is scanPairsPortable for a positive multiple of vectorValues. AVX2
// multiplies only 32 bits, so it splits each value into halves of 26, and returns
// the sum in three parts. That is right only for blocks that are alike.
//
//go:noescape
func scanPairsAVX2(xs, ys []Value, tagX, tagY uint64) (low, middle, high int64, magnitudes, tags uint64)

// scanAVX2 is scanPortable for a positive multiple of vectorValues.
//
//go:noescape
func scanAVX2(block []Value, tag uint64) (sum int64, magnitudes, tags uint64)

// detectAVX2 reports whether the processor has AVX2, and the system saves its
// registers.
func detectAVX2() bool
