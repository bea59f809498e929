package bench

import "slices"

// The files by_hand_*.go give each peer the few lines that its user would write. Those
// may do less than the operation that they race: their allocations hand all that is
// left over to the first part, and their moving averages keep no window of their own.

// middle returns the two middle values, which are one for an odd count.
func middle[T any](xs []T, cmp func(a, b T) int) (low, high T) {
	sorted := slices.Clone(xs)
	slices.SortFunc(sorted, cmp)
	return sorted[(len(xs)-1)/2], sorted[len(xs)/2]
}

// repeatAfter returns n values: first, and then the other.
func repeatAfter[T any](first, other T, n int) []T {
	values := make([]T, n)
	for i := range values {
		values[i] = other
	}
	values[0] = first
	return values
}
