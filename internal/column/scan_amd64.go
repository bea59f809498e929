//go:build !purego

package column

// vectorValues is how many values the AVX2 loop takes at a time.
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

// scanAVX2 is scanPortable for a positive multiple of vectorValues.
//
//go:noescape
func scanAVX2(block []Value, tag uint64) (sum int64, magnitudes, tags uint64)

// detectAVX2 reports whether the processor has AVX2, and the system saves its
// registers.
func detectAVX2() bool
