package columns

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/packed"
)

// Sorting gives each value a key, from its exponent and its first 17 digits. Cutting off the others never puts two numbers out
// of order, and equal ones have one key, whatever their scales. The leading bits of the keys are sorted by radix, which
// compares nothing. That leaves short runs that share those bits, and any that is out of order is sorted in the same way.
// So no value is too long or too large for it, and one that is far from the rest costs only a few of the leading bits.

const (
	// shortSort is the length up to which comparing is quicker.
	shortSort = 40

	// passes is how many digits of the keys are sorted.
	passes = 3

	// spareBits is how many more bits are sorted than an index has. The sign and the exponent take up to seven, and
	// the others make it rare that two values share a run.
	spareBits = 12
)

// Sort sorts xs by value, from the least. Equal values, such as 1.0 and 1.00, keep their order. It takes time in
// proportion to the length, unless many values differ only after 17 digits. Meanwhile it holds twice the memory of xs.
func Sort(xs []dec128.Decimal) {
	if len(xs) <= shortSort {
		slices.SortStableFunc(xs, dec128.Decimal.Cmp)
		return
	}
	if slices.IsSortedFunc(xs, dec128.Decimal.Cmp) {
		return
	}
	indexBits := bits.Len(uint(len(xs) - 1))
	digitBits := min(indexBits+spareBits, 64-indexBits) / passes
	entries, differ := entriesOf(xs, passes*digitBits, indexBits)
	if differ {
		entries = sortByRadix(entries, digitBits, indexBits)
	} else {
		slices.SortFunc(entries, func(i, j uint64) int { return cmp.Or(xs[i].Cmp(xs[j]), cmp.Compare(i, j)) })
	}
	unsorted, indexMask := slices.Clone(xs), uint64(1)<<indexBits-1
	for i, entry := range entries {
		xs[i] = unsorted[entry&indexMask]
	}
	sortRuns(xs, entries, indexMask)
}

// sortRuns sorts each run of values whose entries differ only in the index, if it is out of order.
func sortRuns(xs []dec128.Decimal, entries []uint64, indexMask uint64) {
	inOneRun := func(i, j int) bool { return entries[i]^entries[j] <= indexMask }
	values := packed.View(xs)
	for i := 1; i < len(xs); i++ {
		// Repeated values make the first test hard to predict, and the two together easy.
		mayDescend := mul96.OneIf(inOneRun(i-1, i)) & mul96.OneIf(values[i-1].Differs(values[i]))
		if mayDescend == 0 || !xs[i].Less(xs[i-1]) {
			continue
		}
		start, end := i-1, i+1
		for start > 0 && inOneRun(start-1, i) {
			start--
		}
		for end < len(xs) && inOneRun(i, end) {
			end++
		}
		Sort(xs[start:end])
		i = end
	}
}

// keyOf returns the exponent of d, followed by its first 17 digits, with its sign. The exponent is from 1 to 57, so that fits.
func keyOf(d dec128.Decimal) int64 {
	const keyDigits = 17
	c, digits := d.Coefficient(), d.Digits()
	if digits <= keyDigits {
		c.Lo *= div96.TenTo(keyDigits - digits).Value
	} else {
		c, _, _ = div96.DropDigits128(c, digits-keyDigits)
	}
	exponent := int64(digits + dec128.MaxScale - d.Scale())
	return (exponent*1e17 + int64(c.Lo)) * int64(d.Sign())
}

// entriesOf returns an entry for each value: so many leading bits of how far its key is above the least, and then its
// index. It reports whether any two keys differ.
func entriesOf(xs []dec128.Decimal, keyBits, indexBits int) (entries []uint64, differ bool) {
	entries = make([]uint64, len(xs))
	least, greatest := int64(math.MaxInt64), int64(math.MinInt64)
	for i, x := range xs {
		key := keyOf(x)
		entries[i], least, greatest = uint64(key), min(least, key), max(greatest, key)
	}
	shift := max(bits.Len64(uint64(greatest-least))-keyBits, 0)
	for i, key := range entries {
		entries[i] = (key-uint64(least))>>(shift&63)<<(indexBits&63) | uint64(i)
	}
	return entries, least != greatest
}

// sortByRadix sorts the entries by the digits above their index, from the lowest. Each pass keeps the order of the last.
func sortByRadix(entries []uint64, digitBits, indexBits int) []uint64 {
	sorted, positions, mask := make([]uint64, len(entries)), make([]int, 1<<digitBits), uint64(1)<<digitBits-1
	for pass := range passes {
		shift := (indexBits + pass*digitBits) & 63
		clear(positions)
		for _, entry := range entries {
			positions[entry>>shift&mask]++
		}
		before := 0
		for digit, count := range positions {
			positions[digit], before = before, before+count
		}
		for _, entry := range entries {
			position := &positions[entry>>shift&mask]
			sorted[*position] = entry
			*position++
		}
		entries, sorted = sorted, entries
	}
	return entries
}
