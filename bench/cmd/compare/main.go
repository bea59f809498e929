// Compare races this library against its peers, and prints Markdown tables.
//
// Usage:
//
//	compare [-time 1s] [-only regexp] [-chart file.svg] [-against directory] [table ...]
//
// Without arguments it prints the table "core". The argument "all" prints all.
// With -against, the only rival is the library as it is in another checkout,
// which is a copy that may be written to.
package main

import (
	"flag"
	"log"
	"os"
	"regexp"
	"slices"
	"time"

	"github.com/decimal/decimal/bench"
)

func forSets(contests func(bench.Set) []bench.Contest, sets ...bench.Set) func() []bench.Contest {
	return func() []bench.Contest { return bench.ForSets(contests, sets...) }
}

var (
	peers  = []string{bench.Shopspring, bench.Udecimal, bench.Govalues}
	tables = []table{
		{"core", forSets(bench.Core, bench.Sets...), bench.Dec128, append(peers, bench.Apd, fastest), listWithMeans},
		{"everyday", bench.Everyday, bench.Dec128, append(peers, fastest), grid},
		{"workloads", bench.Workloads, bench.Dec128, append(peers, bench.Apd, fastest), listWithMeans},
		{"money", bench.Amounts, bench.Money, []string{bench.GoMoney, bench.Bojanz, bench.GovaluesMoney, fastest}, listWithMeans},
		{"currency", bench.CurrencyCheck, bench.Dec128, []string{bench.Money}, list},
		{"steps", bench.Steps, bench.Money, []string{bench.Context}, list},
		{"prorate", bench.Prorations, bench.Money, nil, list},
		{"finance", bench.Finance, bench.Dec128, []string{bench.Shopspring, bench.Float64}, list},
		{"locale", bench.Locales, bench.Locale, []string{bench.Bojanz}, list},
		{"column", bench.WrittenColumns, bench.Locale, []string{bench.TenTimes}, list},
		{"context", forSets(bench.Contexts, bench.Sets...), bench.Dec128, []string{bench.Context}, list},
		{"methods", bench.Methods, bench.Compat, []string{bench.Shopspring}, grid},
		{"wide", bench.WideMethods, bench.Compat, []string{bench.Shopspring}, grid},
		{"fitting", func() []bench.Contest { return bench.DropInWorkloads(true) }, bench.Compat, []string{bench.Shopspring}, listWithMeans},
		{"crossing", func() []bench.Contest { return bench.DropInWorkloads(false) }, bench.Compat, []string{bench.Shopspring}, listWithMeans},
		{"decmath", bench.Functions, bench.Dec128, []string{bench.Govalues, bench.Apd}, list},
		{"sum", bench.Sums, bench.Dec128, []string{bench.Float64}, list},
		{"stats", bench.Statistics, bench.Dec128, []string{bench.Float64, bench.Shopspring}, list},
		{"trimmed", bench.TrimmedColumns, bench.Dec128, []string{bench.Trimmed}, list},
		{"columns", bench.WholeSlices, bench.Dec128, []string{bench.Loop, bench.Moving}, list},
		{"unrivalled", bench.Unrivalled, bench.Dec128, nil, list},
		{"long", bench.Long, bench.Dec128, nil, list},
		{"windows", bench.Windows, bench.Dec128, nil, list},
	}
)

func main() {
	budget := flag.Duration("time", time.Second, "how long to race in each row")
	only := flag.String("only", "", "race only the rows whose operation/set matches this `regexp`")
	chart := flag.String("chart", "", "also draw the core table into this SVG `file`")
	against := flag.String("against", "", "race the library against its checkout in this `directory`, and not against its peers")
	flag.Parse()
	wanted, err := regexp.Compile(*only)
	check(err)
	names := flag.Args()
	if len(names) == 0 {
		names = []string{"core"}
	}
	for _, name := range names {
		if name != "all" && !slices.ContainsFunc(tables, func(t table) bool { return t.name == name }) {
			log.Fatalf("there is no table %q", name)
		}
	}
	chosen := slices.DeleteFunc(slices.Clone(tables), func(t table) bool {
		return !slices.Contains(names, t.name) && !slices.Contains(names, "all")
	})
	if *against != "" {
		raceAgainst(*against, chosen, *budget, wanted)
		return
	}
	for _, t := range chosen {
		rows := t.race(*budget, wanted)
		t.print(t, rows)
		if t.name == "core" && *chart != "" {
			check(os.WriteFile(*chart, draw(rows), 0o644))
		}
	}
}
