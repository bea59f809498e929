package main

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/decimal/decimal/bench"
)

// A table shows how many times as long as its base each rival takes.
type table struct {
	name     string
	contests func() []bench.Contest
	base     string
	rivals   []string
	print    func(table, []row)
}

// fastest stands for the fastest rival of each row.
const fastest = "fastest peer"

// tie is the lead that a winner needs.
const tie = 1.1

type row struct {
	operation, set string
	nanoseconds    float64
	ratios         map[string]float64
}

// turn returns how long a contestant runs at a stretch. Where the base allocates as much as its
// rivals do, that must span several garbage collections, so that each pays for its own. In a
// millisecond only the quickest would start one in most of its turns.
func (t table) turn() time.Duration {
	if t.base == bench.Money || t.base == bench.Locale || t.name == "wide" || t.name == "crossing" {
		return 50 * time.Millisecond
	}
	return time.Millisecond
}

func (t table) race(budget time.Duration, wanted *regexp.Regexp) (rows []row) {
	for _, c := range t.contests() {
		if !wanted.MatchString(c.Operation + "/" + c.Set) {
			continue
		}
		times := bench.Race(c.Timers(t.turn()), budget)
		r := row{c.Operation, c.Set, times.Nanoseconds(t.base), map[string]float64{fastest: math.Inf(1)}}
		for name := range times {
			if name != t.base {
				r.ratios[name] = times.Ratio(name, t.base)
				r.ratios[fastest] = min(r.ratios[fastest], r.ratios[name])
			}
		}
		rows = append(rows, r)
	}
	return rows
}

// list prints a line for each row, with a column for each rival.
func list(t table, rows []row) { fmt.Println(t.lines(rows)) }

func listWithMeans(t table, rows []row) {
	fmt.Printf("%s| **geometric mean** | | |%s\n\n%s\n\n", t.lines(rows), t.means(rows), score(rows))
}

func (t table) lines(rows []row) string {
	lines := fmt.Sprintf("| %s |\n", strings.Join(append([]string{t.name, "set", t.base + ", ns"}, t.rivals...), " | "))
	lines += "|---|---|--:|" + strings.Repeat("--:|", len(t.rivals)) + "\n"
	for i, r := range rows {
		lines += fmt.Sprintf("| %s | %s | %.1f |%s\n", r.operation, r.set, r.nanoseconds, t.means(rows[i:i+1]))
	}
	return lines
}

// grid prints a line for each operation, with the base's nanoseconds and the fastest
// rival's ratio for each set, and then each rival's mean.
func grid(t table, rows []row) {
	operations, sets := distinct(rows, func(r row) string { return r.operation }), distinct(rows, func(r row) string { return r.set })
	fmt.Printf("| %s | %s |\n|---|%s\n", t.name, strings.Join(sets, " | "), strings.Repeat("--:|", len(sets)))
	for _, operation := range operations {
		cells := slices.Repeat([]string{" |"}, len(sets))
		for _, r := range rows {
			if r.operation == operation {
				cells[slices.Index(sets, r.set)] = fmt.Sprintf(" %.1f ns,%s", r.nanoseconds, cell(r.ratios[fastest]))
			}
		}
		fmt.Printf("| %s |%s\n", operation, strings.Join(cells, ""))
	}
	fmt.Printf("\n| | %s |\n|---|%s\n", strings.Join(t.rivals, " | "), strings.Repeat("--:|", len(t.rivals)))
	fmt.Printf("| **geometric mean** |%s\n\n%s\n\n", t.means(rows), score(rows))
}

func distinct(rows []row, key func(row) string) (keys []string) {
	for _, r := range rows {
		if !slices.Contains(keys, key(r)) {
			keys = append(keys, key(r))
		}
	}
	return keys
}

func score(rows []row) string {
	var won, lost int
	for _, r := range rows {
		switch ratio := r.ratios[fastest]; {
		case ratio >= tie:
			won++
		case ratio <= 1/tie:
			lost++
		}
	}
	return fmt.Sprintf("Of %d cases, %d are won, %d tied and %d lost.", len(rows), won, len(rows)-won-lost, lost)
}

func (t table) means(rows []row) (cells string) {
	for _, rival := range t.rivals {
		cells += cell(geometricMean(rows, rival))
	}
	return cells
}

func cell(ratio float64) string {
	switch {
	case math.IsNaN(ratio):
		return " |"
	case ratio < 10:
		return fmt.Sprintf(" %.2fx |", ratio)
	}
	return fmt.Sprintf(" %.1fx |", ratio)
}

// geometricMean is over the rows that the rival took part in, and NaN for none.
func geometricMean(rows []row, rival string) float64 {
	var logs, n float64
	for _, r := range rows {
		if ratio, ok := r.ratios[rival]; ok {
			logs, n = logs+math.Log(ratio), n+1
		}
	}
	return math.Exp(logs / n)
}
