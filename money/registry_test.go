package money

import (
	"fmt"
	"math/bits"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// Adding takes linear time if the memory is linear, and no search passes many slots. Codes that
// count up, in any of their places, are the likeliest to crowd together.
func TestManyCurrenciesTakeLinearTime(t *testing.T) {
	const n = 40_000
	for length := minCodeLength; length <= maxCodeLength; length++ {
		for _, layout := range []string{"%0*s", "%-*s"} {
			entries := make([]entry, n)
			for i := range entries {
				number := fmt.Sprintf("%03s", strconv.FormatInt(int64(i), 36))
				entries[i].code = strings.ReplaceAll(fmt.Sprintf(layout, length, number), " ", "X")
			}
			set := newCurrencySet(nil)
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			for i := range entries {
				set.add(&entries[i])
			}
			runtime.ReadMemStats(&after)
			if bytes, run := (after.TotalAlloc-before.TotalAlloc)/n, longestRun(*set.table.Load()); bytes > 200 || run > 4*bits.Len(n) {
				t.Errorf("codes such as %s take %d bytes each, and fill %d slots in a row", entries[n-1].code, bytes, run)
			}
			if slices.ContainsFunc(entries, func(e entry) bool { return set.add(&e) != e.currency() }) || set.count != n {
				t.Errorf("of %d codes such as %s, the table has %d", n, entries[n-1].code, set.count)
			}
		}
	}
}

func longestRun(t table) (longest int) {
	run := 0
	for i := range t {
		if run++; t[i].bits.Load() == 0 {
			run = 0
		}
		longest = max(longest, run)
	}
	return longest
}
