package main

import (
	"fmt"
	"slices"

	"github.com/decimal/decimal/bench"
)

// draw returns a bar chart with each operation's geometric mean over the sets.
func draw(rows []row) []byte {
	const width, left, top, barHeight, groupHeight, longest = 720, 90, 64, 15, 42, 470
	var groups [][]row
	largest := 1.0
	for i, r := range rows {
		same := func(other row) bool { return other.operation == r.operation }
		if slices.IndexFunc(rows, same) == i {
			group := slices.DeleteFunc(slices.Clone(rows), func(other row) bool { return !same(other) })
			groups, largest = append(groups, group), max(largest, geometricMean(group, bench.Shopspring))
		}
	}
	svg := fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13">
<rect width="100%%" height="100%%" fill="white"/>
<text x="16" y="26" font-size="16" font-weight="bold">How many times as fast dec128 is</text>
<text x="16" y="46" fill="#555">Geometric mean over cents, mixed and wide operands</text>
`, width, top+groupHeight*len(groups))
	for i, group := range groups {
		y := top + i*groupHeight
		svg = fmt.Appendf(svg, `<text x="%d" y="%d" text-anchor="end">%s</text>`+"\n", left-10, y+barHeight+5, group[0].operation)
		for j, bar := range []struct{ rival, color string }{{bench.Shopspring, "#2a6fb0"}, {fastest, "#e08a1e"}} {
			ratio, y := geometricMean(group, bar.rival), y+j*(barHeight+1)
			length := ratio / largest * longest
			svg = fmt.Appendf(svg, `<rect x="%d" y="%d" width="%.1f" height="%d" fill="%s"/><text x="%.1f" y="%d">%.1fx %s</text>`+"\n",
				left, y, length, barHeight, bar.color, left+length+6, y+barHeight-3, ratio, bar.rival)
		}
	}
	return append(svg, "</svg>\n"...)
}
