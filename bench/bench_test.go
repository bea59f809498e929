package bench

import (
	"maps"
	"slices"
	"testing"

	"github.com/decimal/decimal/money"
)

// run reports ns/op for one operation, though an iteration is a whole pass.
func run(b *testing.B, contests []Contest) {
	for _, c := range contests {
		for _, name := range slices.Sorted(maps.Keys(c.Passes)) {
			b.Run(c.Operation+"/"+c.Set+"/"+name, func(b *testing.B) {
				for b.Loop() {
					c.Passes[name]()
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(c.Size), "ns/op")
			})
		}
	}
}

func BenchmarkCore(b *testing.B)     { run(b, ForSets(Core, Sets...)) }
func BenchmarkEveryday(b *testing.B) { run(b, Everyday()) }
func BenchmarkMethods(b *testing.B)  { run(b, append(Methods(), WideMethods()...)) }
func BenchmarkTrimmed(b *testing.B)  { run(b, TrimmedColumns()) }
func BenchmarkContexts(b *testing.B) { run(b, ForSets(Contexts, Sets...)) }
func BenchmarkPrograms(b *testing.B) {
	run(b, append(DropInWorkloads(true), DropInWorkloads(false)...))
}
func BenchmarkFunctions(b *testing.B)  { run(b, Functions()) }
func BenchmarkStatistics(b *testing.B) { run(b, Statistics()) }
func BenchmarkLocales(b *testing.B)    { run(b, append(Locales(), WrittenColumns()...)) }
func BenchmarkAmounts(b *testing.B)    { run(b, append(Amounts(), CurrencyCheck()...)) }
func BenchmarkSteps(b *testing.B)      { run(b, append(Steps(), Prorations()...)) }
func BenchmarkUnrivalled(b *testing.B) { run(b, Unrivalled()) }
func BenchmarkSums(b *testing.B)       { run(b, Sums()) }
func BenchmarkSlices(b *testing.B)     { run(b, WholeSlices()) }
func BenchmarkWorkloads(b *testing.B)  { run(b, Workloads()) }
func BenchmarkLong(b *testing.B)       { run(b, Long()) }
func BenchmarkFinance(b *testing.B)    { run(b, Finance()) }

func TestExactMoneyLibrariesAgree(t *testing.T) {
	l := newLedgers()
	for job, passes := range map[string]map[string]func(){"add": l.add(), "tax": l.tax(), "convert": l.convert(), "parse": l.parse()} {
		for _, pass := range passes {
			pass()
		}
		for i, ours := range l.ours.out {
			b, g := l.bojanz.out[i], l.govalues.out[i]
			if !ours.Equal(money.MustParse(b.String())) || !ours.Equal(money.MustParse(g.String())) {
				t.Fatalf("%s of %s: %v, %v and %v", job, l.texts[i], ours, b, g)
			}
		}
	}
}

func TestRatioIsTakenWithinRounds(t *testing.T) {
	times := Times{"a": {1, 10, 100}, "b": {9, 20, 300}}
	if ratio, ns := times.Ratio("b", "a"), times.Nanoseconds("b"); ratio != 3 || ns != 20 {
		t.Errorf("ratio %v and time %v, want 3 and 20", ratio, ns)
	}
}
