//go:build !amd64 || purego

package column

import "lukechampine.com/uint128"

func scan(block []Value, tag uint64) (sum int64, magnitudes, tags uint64) {
	return scanPortable(block, tag)
}

func scanPairs(xs, ys []Value, tagX, tagY uint64) (sum uint128.Uint128, magnitudes, tags uint64) {
	return scanPairsPortable(xs, ys, tagX, tagY)
}
