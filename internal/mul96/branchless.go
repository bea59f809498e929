package mul96

import "math/bits"

// The steps in this file compile to no branch, for conditions that a processor cannot predict.

// OneIf returns 1 for true and 0 for false.
func OneIf(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

// Min returns the smaller of two numbers whose difference fits in an int. The built-in min
// compiles to a branch where its result indexes a table.
func Min(a, b int) int { return a + (b-a)&((b-a)>>(bits.UintSize-1)) }

// Max returns the larger of two numbers whose difference fits in an int.
func Max(a, b int) int { return a - (a-b)&((a-b)>>(bits.UintSize-1)) }
