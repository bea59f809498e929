//go:build !amd64 || purego

package packed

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

// Without vector instructions, the next three do no elements, and leave all to their caller's loop.

func Add(out, xs, ys []Value, subtract bool) int                          { return 0 }
func MulRound(out, xs, ys []Value, scale int, mode uint8) int             { return 0 }
func MulRoundBy(out, xs []Value, factor Value, scale int, mode uint8) int { return 0 }
