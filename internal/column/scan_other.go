//go:build !amd64 || purego

package column

func scan(block []Value, scale uint64) (sum int64, magnitudes, tags uint64) {
	return scanPortable(block, scale)
}

func scanLifted(block []Value, scale uint64) (sum int64, magnitudes, gaps uint64) {
	return scanLiftedPortable(block, scale)
}

func scanPairs(xs, ys []Value, scaleX, scaleY uint64) products {
	return scanPairsPortable(xs, ys, scaleX, scaleY)
}

func scanPairsLifted(xs, ys []Value, scaleX, scaleY uint64) products {
	return scanPairsLiftedPortable(xs, ys, scaleX, scaleY)
}
