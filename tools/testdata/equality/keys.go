package equality

import (
	"maps"
	"slices"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

type decoded struct {
	Levels map[dec128.Rounded]int // want `a map key on dec128.Rounded .*: Normalize each key`
	Values map[string]dec128.Decimal
}

func keys(d dec128.Decimal, s shopspring.Decimal, levels map[dec128.Decimal]int, lines map[line]bool) {
	levels[d]++                                    // want `Normalize each key`
	delete(levels, d)                              // want `Normalize each key`
	lines[line{"tea", d}] = true                   // want `on equality.line, which holds a decimal`
	_ = map[shopspring.Decimal]int{s: 1}           // want `compares pointers, not numbers: key by String instead`
	_ = map[alias]int{dec128.MustParse("1.50"): 1} // want `Normalize each key`

	changed := d.Normalize()
	if d.IsNegative() {
		changed = d.Abs()
	}
	levels[changed]++ // want `Normalize each key`

	sometimes := d
	if d.IsNegative() {
		sometimes = d.Normalize()
	}
	levels[sometimes]++ // want `Normalize each key`

	scanned := d.Normalize()
	scanned.Scan("1.00")
	levels[scanned]++ // want `Normalize each key`

	key := line{"tea", d.Normalize()}
	key.Price = d
	lines[key] = true    // want `Normalize each key`
	levels[roughly(d)]++ // want `Normalize each key`
	for _, x := range []alias{d} {
		levels[x]++ // want `Normalize each key`
	}
}

func roughly(d dec128.Decimal) dec128.Decimal {
	if d.IsInteger() {
		return d.Normalize()
	}
	return d.Round(2)
}

func switches(d decimal.Decimal, l line, all []decimal.Decimal, prices map[string]dec128.Decimal) {
	switch d { // want `switch on decimal.Decimal .*: leave out the tag`
	case decimal.Zero:
	}
	switch d.Normalize() { // want `switch on`
	case decimal.Zero:
	}
	switch l.Price.Normalize() { // want `switch on`
	case dec128.Zero, prices[""]:
	}
	switch l { // want `which holds a decimal`
	case line{}:
	}
	_ = slices.Contains(all, d)    // want `slices.Contains on .*: use slices.ContainsFunc with Equal`
	_ = maps.Equal(prices, prices) // want `use maps.EqualFunc`
}

func withoutNormalize() bool {
	var unset defined
	_ = map[defined]int{unset: 1}                  // want `pointers of long numbers: key by String instead`
	return unset == defined(decimal.NewFromInt(1)) // want `== on`
}
