package equality

import (
	"maps"
	"slices"

	"github.com/decimal/decimal/dec128"
)

var tick = dec128.MustParse("0.05")

func keyOf(name string, d dec128.Decimal) line { return line{name, d.Normalize()} }

func normal(a, b dec128.Decimal, p, q *dec128.Decimal, levels map[dec128.Decimal]int, lines map[line]bool) []bool {
	levels[a.Normalize()]++
	levels[tick]++
	lines[keyOf("tea", a)] = true
	levels[keyOf("tea", a).Price]++

	var key line
	key.Name, key.Price = "tea", a.Normalize()
	lines[key] = true

	var sorted []dec128.Decimal
	for level := range levels {
		delete(levels, level)
		sorted = append(sorted, level)
	}
	slices.SortFunc(sorted, dec128.Decimal.Cmp)
	for _, level := range sorted {
		levels[level]++
	}
	for _, level := range slices.SortedFunc(maps.Keys(levels), dec128.Decimal.Cmp) {
		levels[level]++
	}

	switch a.Normalize() {
	case dec128.Zero, dec128.FromInt64(10), dec128.MustParse("0.5"):
	}
	isCanonical := b == b.Normalize()
	b = b.Normalize()
	//decimalvet:ignore the scale matters here
	sameScale := a == b
	return []bool{
		isCanonical, sameScale, a.Normalize() == b, b != tick, b == dec128.Decimal{}, p == q, p != nil,
		struct{ p *dec128.Decimal }{p} == struct{ p *dec128.Decimal }{q},
		slices.Contains(sorted, b), slices.Contains([]string{"a"}, "b"),
		a == b,         //decimalvet:ignore
		any(a) == tick, // want `use Equal`
	}
}
