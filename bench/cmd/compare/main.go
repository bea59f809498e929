// Compare races this library against its peers, and prints Markdown tables.
//
// Usage:
//
//	compare [-time 1s] [-chart file.svg] [table ...]
//
// Without arguments it prints the table "core". The argument "all" prints all.
package main

import (
	"flag"
	"fmt"
	"log"
	"math"
	"os"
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
	mean     bool // end with the geometric means
}

// fastest stands for the fastest rival of each row.
const fastest = "fastest peer"

func forSets(contests func(bench.Set) []bench.Contest, sets ...bench.Set) func() []bench.Contest {
	return func() []bench.Contest { return bench.ForSets(contests, sets...) }
}

var (
	peers  = []string{bench.Shopspring, bench.Udecimal, bench.Govalues}
	tables = []table{
		{"core", forSets(bench.Core, bench.Sets...), bench.Dec128, append(peers, bench.Apd, fastest), true},
		{"arithmetic", forSets(bench.Arithmetic, bench.Sets...), bench.Dec128, peers, false},
		{"conversions", forSets(bench.Conversions, bench.Sets...), bench.Dec128, peers, false},
		{"invoice", bench.Invoice, bench.Dec128, peers, false},
		{"context", forSets(bench.Contexts, bench.Sets...), bench.Dec128, []string{bench.Context}, false},
		{"compat", forSets(bench.DropIn, bench.Sets[:2]...), bench.Compat, []string{bench.Shopspring}, true},
		{"decmath", bench.Functions, bench.Dec128, []string{bench.Govalues, bench.Apd}, false},
		{"sum", bench.Sums, bench.Dec128, []string{bench.Float64}, false},
		{"stats", bench.Statistics, bench.Dec128, []string{bench.Float64, bench.Shopspring}, false},
	}
)

func main() {
	budget := flag.Duration("time", time.Second, "how long to race in each row")
	chart := flag.String("chart", "", "also draw the core table into this SVG `file`")
	flag.Parse()
	names := flag.Args()
	if len(names) == 0 {
		names = []string{"core"}
	}
	for _, name := range names {
		if name != "all" && !slices.ContainsFunc(tables, func(t table) bool { return t.name == name }) {
			log.Fatalf("there is no table %q", name)
		}
	}
	for _, t := range tables {
		if !slices.Contains(names, t.name) && !slices.Contains(names, "all") {
			continue
		}
		rows := t.print(*budget)
		if t.name == "core" && *chart != "" {
			if err := os.WriteFile(*chart, draw(rows), 0o644); err != nil {
				log.Fatal(err)
			}
		}
	}
}

type row struct {
	operation string
	ratios    map[string]float64
}

func (t table) print(budget time.Duration) (rows []row) {
	fmt.Printf("| %s | set | %s, ns | %s |\n", t.name, t.base, strings.Join(t.rivals, " | "))
	fmt.Println("|---|---|--:|" + strings.Repeat("--:|", len(t.rivals)))
	for _, c := range t.contests() {
		times := bench.Race(c.Timers(), budget)
		r := row{c.Operation, map[string]float64{fastest: math.Inf(1)}}
		for name := range times {
			if name != t.base {
				r.ratios[name] = times.Ratio(name, t.base)
				r.ratios[fastest] = min(r.ratios[fastest], r.ratios[name])
			}
		}
		rows = append(rows, r)
		fmt.Printf("| %s | %s | %.1f |%s\n", c.Operation, c.Set, times.Nanoseconds(t.base), t.cells(rows[len(rows)-1:]))
	}
	if t.mean {
		fmt.Printf("| **geometric mean** | | |%s\n", t.cells(rows))
	}
	fmt.Println()
	return rows
}

func (t table) cells(rows []row) (cells string) {
	for _, rival := range t.rivals {
		switch ratio := geometricMean(rows, rival); {
		case math.IsNaN(ratio):
			cells += " |"
		case ratio < 10:
			cells += fmt.Sprintf(" %.2fx |", ratio)
		default:
			cells += fmt.Sprintf(" %.1fx |", ratio)
		}
	}
	return cells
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
