package packed

import (
	"encoding/binary"
	"math/rand/v2"
	"slices"
	"testing"
)

// FuzzScan holds the assembly, where there is any, to the portable loops.
func FuzzScan(f *testing.F) {
	random := rand.NewChaCha8([32]byte{})
	for n := range 40 {
		data := make([]byte, 16*n)
		random.Read(data)
		f.Add(data, uint8(n))
		// Beside random words, a lane that is left out would not show.
		for i := range 2 * n {
			sparse := make([]byte, 16*n)
			copy(sparse[8*i:], data[:8])
			if n == 16 || n == 11 {
				f.Add(sparse, uint8(0))
			}
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, top uint8) {
		var block []Value
		for ; len(data) >= 16 && len(block) < blockSize; data = data[16:] {
			block = append(block, Value{binary.LittleEndian.Uint64(data), binary.LittleEndian.Uint64(data[8:])})
		}
		scale := uint64(top % 29)
		compareScans(t, block, scale)
		for _, largestGap := range []uint64{0, min(scale, maxGap)} { // so that they pass
			fitting := slices.Clone(block)
			for i, v := range block {
				gap := v.Tag % (largestGap + 1)
				fitting[i] = Value{v.Magnitude >> (64 - maxBits) / pad(1, gap), v.Tag&SignBit | (scale - gap)}
			}
			compareScans(t, fitting, scale)
		}
	})
}

// In each lane, and for each gap, the largest magnitude that passes and the next.
func TestScansAtTheirLimits(t *testing.T) {
	const scale = 20
	for i := range 19 {
		for gap := range uint64(maxGap + 2) {
			largest := (1<<maxBits - 1) / pad(1, gap)
			for _, magnitude := range []uint64{largest, largest + 1, 1 << 63, 1<<64 - 1} {
				block := slices.Repeat([]Value{{3, scale - 1}}, 19)
				block[i] = Value{magnitude, SignBit | (scale - gap)}
				compareScans(t, block, scale)
				_, magnitudes, gaps := scanPadded(block, scale)
				if want := gap <= maxGap && magnitude == largest; werePadded(magnitudes, gaps) != want {
					t.Fatalf("scanPadded(%#v, %d) passes: %v, want %v", block, scale, !want, want)
				}
			}
		}
	}
}

func compareScans(t *testing.T, xs []Value, scale uint64) {
	t.Helper()
	ys := slices.Clone(xs)
	slices.Reverse(ys)
	for name, c := range map[string]struct {
		passes             func(magnitudes, tags uint64) bool
		one, onePortable   func([]Value, uint64) (int64, uint64, uint64)
		pair, pairPortable func(xs, ys []Value, scaleX, scaleY uint64) products
	}{
		"one scale": {hadOneScale, scan, scanPortable, scanPairs, scanPairsPortable},
		"padded":    {werePadded, scanPadded, scanPaddedPortable, scanPairsPadded, scanPairsPaddedPortable},
	} {
		sum, magnitudes, tags := c.one(xs, scale)
		wantSum, wantMagnitudes, wantTags := c.onePortable(xs, scale)
		if passed := c.passes(wantMagnitudes, wantTags); c.passes(magnitudes, tags) != passed || passed && sum != wantSum {
			t.Fatalf("%s scan of %#v at scale %d: got %x %x %x, want %x %x %x", name, xs, scale, sum, magnitudes, tags, wantSum, wantMagnitudes, wantTags)
		}
		got, want := c.pair(xs, ys, scale, scale), c.pairPortable(xs, ys, scale, scale)
		if passed := c.passes(want.magnitudes, want.tags); c.passes(got.magnitudes, got.tags) != passed || passed && (got.sum != want.sum || got.leastGap != want.leastGap) {
			t.Fatalf("%s scan of %#v and its reverse at scale %d: got %v, want %v", name, xs, scale, got, want)
		}
	}
}
