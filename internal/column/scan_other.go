//go:build !amd64 || purego

package column

func scan(block []Value, scale uint64) (sum int64, magnitudes, tags uint64) {
	return scanPortable(block, scale)
}

func scanPadded(block []Value, scale uint64) (sum int64, magnitudes, gaps uint64) {
	return scanPaddedPortable(block, scale)
}

func scanPairs(xs, ys []Value, scaleX, scaleY uint64) products {
	return scanPairsPortable(xs, ys, scaleX, scaleY)
}

func scanPairsPadded(xs, ys []Value, scaleX, scaleY uint64) products {
	return scanPairsPaddedPortable(xs, ys, scaleX, scaleY)
}
