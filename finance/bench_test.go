package finance_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
)

// BenchmarkHardRequests times small input that asks for much work. Each must take under 0.2 s and 50 MB.
func BenchmarkHardRequests(b *testing.B) {
	requests := hardRequests()
	for _, name := range slices.Sorted(maps.Keys(requests)) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			var err error
			for b.Loop() {
				err = requests[name]()
			}
			if strings.Contains(fmt.Sprint(err), "too much work") {
				b.ReportMetric(1, "refused")
			}
		})
	}
}

// BenchmarkManyFlows times the search for a rate, and for all of them, as the flows grow.
func BenchmarkManyFlows(b *testing.B) {
	for _, n := range []int{100, 1e4, 1e6} {
		s := newSource(1)
		investment, account := s.receipts(n, 1e6), s.signs(n, 5e5)
		investment[0] = dec128.FromInt64(-1e5 * int64(n))
		run := func(name string, solve func() error) {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				for b.Loop() {
					if err := solve(); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
		run("one change of sign", func() error { return errOf(finance.IRR(investment)) })
		run("random signs", func() error { return errOf(finance.IRR(account)) })
		run("random signs, all rates", func() error { return errOf(finance.IRRs(account)) })
	}
}
