package migrate

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A diffLine is a line that is kept, dropped or added, with the counts of the lines before it.
type diffLine struct {
	mark          byte // ' ', '-' or '+'
	text          string
	before, after int
}

// lines returns a shortest script of the change, by Myers' method. For each number of edits, it
// keeps the script that gets furthest on each diagonal, where lines added less dropped is the same.
func (c change) lines() (script []diffLine) {
	a, b := slices.Collect(strings.Lines(string(c.before))), slices.Collect(strings.Lines(string(c.after)))
	type path struct {
		x, y     int // the lines done
		last     diffLine
		previous *path
	}
	slide := func(p *path) *path {
		for p.x < len(a) && p.y < len(b) && a[p.x] == b[p.y] {
			p = &path{p.x + 1, p.y + 1, diffLine{' ', a[p.x], p.x, p.y}, p}
		}
		return p
	}
	furthest, last := map[int]*path{0: slide(new(path))}, len(b)-len(a)
	for furthest[last] == nil || furthest[last].x < len(a) {
		next := map[int]*path{}
		offer := func(p *path) {
			if best := next[p.y-p.x]; best == nil || p.x > best.x {
				next[p.y-p.x] = p
			}
		}
		for _, diagonal := range slices.Sorted(maps.Keys(furthest)) {
			p := furthest[diagonal]
			if p.x < len(a) {
				offer(&path{p.x + 1, p.y, diffLine{'-', a[p.x], p.x, p.y}, p})
			}
			if p.y < len(b) {
				offer(&path{p.x, p.y + 1, diffLine{'+', b[p.y], p.x, p.y}, p})
			}
		}
		for diagonal, p := range next {
			next[diagonal] = slide(p)
		}
		furthest = next
	}
	for p := furthest[last]; p.previous != nil; p = p.previous {
		script = append(script, p.last)
	}
	slices.Reverse(script)
	return script
}

// diff returns the change in the unified format.
func (c change) diff(name string) string {
	const context = 3
	var out strings.Builder
	if c.before == nil {
		fmt.Fprintf(&out, "--- /dev/null\n+++ b/%s\n", name)
	} else {
		fmt.Fprintf(&out, "--- a/%[1]s\n+++ b/%[1]s\n", name)
	}
	script := c.lines()
	isShown := func(i int) bool {
		return slices.ContainsFunc(script[max(i-context, 0):min(i+context+1, len(script))], func(l diffLine) bool { return l.mark != ' ' })
	}
	for from := 0; from < len(script); from++ {
		to := from
		for to < len(script) && isShown(to) {
			to++
		}
		if to > from {
			writeHunk(&out, script[from:to])
			from = to
		}
	}
	return out.String()
}

func writeHunk(out *strings.Builder, hunk []diffLine) {
	span := func(before int, without byte) string {
		n := len(slices.DeleteFunc(slices.Clone(hunk), func(l diffLine) bool { return l.mark == without }))
		return fmt.Sprintf("%d,%d", before+min(n, 1), n)
	}
	fmt.Fprintf(out, "@@ -%s +%s @@\n", span(hunk[0].before, '+'), span(hunk[0].after, '-'))
	for _, l := range hunk {
		if out.WriteString(string(l.mark) + l.text); !strings.HasSuffix(l.text, "\n") {
			out.WriteString("\n\\ No newline at end of file\n")
		}
	}
}

// lineAfter returns the number that a line has after a script. A changed line keeps its
// distance from the last that was kept.
func lineAfter(script []diffLine, line int) int {
	shift := 0
	for _, l := range script {
		if l.mark == ' ' && l.before < line {
			shift = l.after - l.before
		}
	}
	return line + shift
}
