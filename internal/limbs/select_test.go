package limbs_test

import (
	"slices"
	"testing"

	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/test/dectest"
	"lukechampine.com/uint128"
)

func TestSelectFindsWhatSortingWould(t *testing.T) {
	random := dectest.NewSource(1)
	for range 3000 {
		keys, distinct := make([]uint128.Uint128, 1+random.IntN(60)), 1+random.Uint64N(20)
		for i := range keys {
			keys[i] = uint128.New(-random.Uint64N(distinct), random.Uint64N(distinct))
		}
		sorted, k := slices.SortedFunc(slices.Values(keys), uint128.Uint128.Cmp), random.IntN(len(keys))
		if got := limbs.Select(keys, k); got != sorted[k] {
			t.Fatalf("key %d of %v = %v, want %v", k, sorted, got, sorted[k])
		}
		if slices.SortFunc(keys, uint128.Uint128.Cmp); !slices.Equal(keys, sorted) {
			t.Fatalf("the keys became %v, from %v", keys, sorted)
		}
	}
}

// Any of these would take hours if it took quadratic time.
func TestSelectOnOrderlyKeys(t *testing.T) {
	const n = 1 << 21
	for name, c := range map[string]struct {
		key  func(i uint64) uint64
		want uint64
	}{
		"equal":      {func(uint64) uint64 { return 7 }, 7},
		"two values": {func(i uint64) uint64 { return i & 1 }, 1},
		"rising":     {func(i uint64) uint64 { return i }, n / 2},
		"falling":    {func(i uint64) uint64 { return n - 1 - i }, n / 2},
		"organ pipe": {func(i uint64) uint64 { return min(i, n-1-i) }, n / 4},
	} {
		keys := make([]uint128.Uint128, n)
		for i := range keys {
			keys[i].Lo = c.key(uint64(i))
		}
		if got := limbs.Select(keys, n/2); got.Lo != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
