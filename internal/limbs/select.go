package limbs

import (
	"math/rand/v2"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// countedUpTo is the length up to which comparing every pair is quicker than splitting.
const countedUpTo = 6

// Select returns the key that sorting would put at k. It reorders the keys, which are
// below 2^128 - 1.
//
// It splits around pivots that are drawn at random, so no order of the keys can keep
// it from taking linear time on average.
func Select(keys []uint128.Uint128, k int) uint128.Uint128 {
	for len(keys) > countedUpTo {
		pivot := keys[rand.IntN(len(keys))]
		less := moveLessToFront(keys, pivot)
		if k < less {
			keys = keys[:less]
			continue
		}
		if less == 0 { // the pivot is the least, so its equals can be set aside
			if less = moveLessToFront(keys, mul96.AddWrap(pivot, 1)); k < less {
				return pivot
			}
		}
		keys, k = keys[less:], k-less
	}
	// The fast path for the last few keys compares every pair, and counts for each key how many sort before it.
	var sorted [countedUpTo]uint128.Uint128
	var positions [countedUpTo]uint64
	for i, key := range keys {
		for j, earlier := range keys[:i] {
			before := mul96.OneIf(mul96.Less(key, earlier))
			positions[j] += before
			positions[i] += 1 - before
		}
	}
	for i, key := range keys {
		sorted[positions[i]] = key
	}
	return sorted[k]
}

// moveLessToFront returns how many keys are less than the limit. It swaps at every key,
// since a processor cannot predict which are.
func moveLessToFront(keys []uint128.Uint128, limit uint128.Uint128) (less int) {
	for i := range keys {
		lo, hi := keys[i].Lo, keys[i].Hi
		keys[i].Lo, keys[i].Hi = keys[less].Lo, keys[less].Hi
		keys[less].Lo, keys[less].Hi = lo, hi
		less += int(mul96.OneIf(mul96.Less(uint128.New(lo, hi), limit)))
	}
	return less
}
