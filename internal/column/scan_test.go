package column

import (
	"encoding/binary"
	"math/rand/v2"
	"slices"
	"testing"
)

// FuzzScan holds the assembly, where there is any, to the portable loop.
func FuzzScan(f *testing.F) {
	random := rand.NewChaCha8([32]byte{})
	for n := range 40 {
		data := make([]byte, 16*n)
		random.Read(data)
		f.Add(data, random.Uint64())
		// In an OR of random words, a lane that is left out would not show.
		for i := range 2 * n {
			sparse := make([]byte, 16*n)
			copy(sparse[8*i:], data[:8])
			if n == 16 || n == 11 {
				f.Add(sparse, uint64(0))
			}
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, tag uint64) {
		var block []Value
		for ; len(data) >= 16; data = data[16:] {
			block = append(block, Value{binary.LittleEndian.Uint64(data), binary.LittleEndian.Uint64(data[8:])})
		}
		sum, magnitudes, tags := scan(block, tag)
		wantSum, wantMagnitudes, wantTags := scanPortable(block, tag)
		if sum != wantSum || magnitudes != wantMagnitudes || tags != wantTags {
			t.Fatalf("got %x %x %x, want %x %x %x", sum, magnitudes, tags, wantSum, wantMagnitudes, wantTags)
		}

		xs := block[:min(len(block), BlockSize)]
		ys := slices.Clone(xs)
		slices.Reverse(ys)
		for range 2 { // as they are, and then small enough to be alike
			dot, magnitudes, tags := scanPairs(xs, ys, tag, tag>>1)
			wantDot, wantMagnitudes, wantTags := scanPairsPortable(xs, ys, tag, tag>>1)
			if dot != wantDot && magnitudes>>maxBits == 0 || magnitudes != wantMagnitudes || tags != wantTags {
				t.Fatalf("pairs: got %v %x %x, want %v %x %x", dot, magnitudes, tags, wantDot, wantMagnitudes, wantTags)
			}
			for i := range xs {
				xs[i].Magnitude, ys[i].Magnitude = xs[i].Magnitude>>(64-maxBits), ys[i].Magnitude>>(64-maxBits)
			}
		}
	})
}
