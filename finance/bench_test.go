package finance_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
)

// withRoot gives the flows the rate received/paid - 1, count times over.
func withRoot(flows []dec128.Decimal, paid, received int64, count int) []dec128.Decimal {
	for range count {
		flows = times(flows, []dec128.Decimal{dec128.FromInt64(paid), dec128.FromInt64(-received)})
	}
	return flows
}

// BenchmarkHardYields times the search for a rate as it gets harder to prove that no other is nearer.
func BenchmarkHardYields(b *testing.B) {
	var c dec128.Context
	for _, kind := range []struct {
		name  string
		sizes []int
		draw  func(s source, n int) []dec128.Decimal
	}{
		{"one change of sign", []int{100, 1e4, 1e6}, func(s source, n int) []dec128.Decimal {
			flows := s.receipts(n, 1e6)
			flows[0] = dec128.FromInt64(-1e5 * int64(n))
			return flows
		}},
		{"random signs", []int{100, 1e4, 1e6}, func(s source, n int) []dec128.Decimal {
			flows := s.receipts(n, 1e6)
			for i, flow := range flows {
				flows[i] = c.Sub(flow, dec128.FromInt64(5e5))
			}
			// Opposite signs at the ends make sure that there is a rate.
			flows[0], flows[n-1] = dec128.FromInt64(-5e5), dec128.FromInt64(5e5)
			return flows
		}},
		{"nearly zero at 10% and zero at 100%", []int{100, 1e4, 1e6}, func(s source, n int) []dec128.Decimal {
			flows := withRoot(s.receipts(n-3, 1e6), 10, 11, 2)
			flows[0] = c.Add(flows[0], dec128.One)
			return withRoot(flows, 1, 2, 1)
		}},
		{"one rate three times", []int{100, 1e4}, func(s source, n int) []dec128.Decimal {
			return withRoot(s.receipts(n-3, 1e6), 10, 11, 3)
		}},
		{"one rate as often as there are periods", []int{21, 60}, func(_ source, n int) []dec128.Decimal {
			return withRoot(nums("1"), 1, 2, n-1)
		}},
	} {
		for _, n := range kind.sizes {
			b.Run(fmt.Sprint(kind.name, "/", n), func(b *testing.B) {
				flows := kind.draw(newSource(1), n)
				if err := c.Err(); err != nil {
					b.Fatal(err)
				}
				for b.Loop() {
					if _, err := finance.IRR(flows); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

// BenchmarkHardModifiedRate times a result that is exactly a tie. Each outlay comes back a period later with interest
// at a rate of 1.5e-28, so that rate is the result.
func BenchmarkHardModifiedRate(b *testing.B) {
	tie := rate("3e-28", 2)
	for _, n := range []int{100, 1e4} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			flows := slices.Repeat(nums("-2", "2.0000000000000000000000000003"), n/2)
			for b.Loop() {
				if got, err := finance.MIRR(flows, tie, tie); err != nil || !got.Equal(num("2e-28")) {
					b.Fatal(got, err)
				}
			}
		})
	}
}
