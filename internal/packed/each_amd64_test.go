//go:build !purego

package packed

import "testing"

// The tests of package columns would pass if these loops did nothing.
func TestVectorLoopsStopOnlyAtAnOddGroup(t *testing.T) {
	if !hasAVX2 {
		t.Skip("needs AVX2")
	}
	const n, odd = 103, 57
	out, xs := make([]Value, n), make([]Value, n)
	for i := range xs {
		xs[i] = Value{uint64(i) * 991, uint64(i%2)<<63 | uint64(i%5)}
	}
	for _, want := range []int{n &^ 3, odd &^ 3} {
		if got := [...]int{Add(out, xs, xs, false), MulRound(out, xs, xs, 2, 0), MulRoundBy(out, xs, xs[4], 2, 5)}; got != [...]int{want, want, want} {
			t.Errorf("the loops did %v elements, want %d", got, want)
		}
		xs[odd].Magnitude = 1 << 60
	}
}
