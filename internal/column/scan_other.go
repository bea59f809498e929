//go:build !amd64 || purego

package column

func scan(block []Value, tag uint64) (sum int64, magnitudes, tags uint64) {
	return scanPortable(block, tag)
}
