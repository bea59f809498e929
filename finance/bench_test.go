package finance_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
)

// withRoot multiplies the value of the flows, a polynomial in the discount v, by (paid - received·v)^times.
// That gives them the rate received/paid - 1, that many times over.
func withRoot(flows []*big.Int, paid, received int64, times int) []*big.Int {
	for range times {
		product := make([]*big.Int, len(flows)+1)
		product[0] = new(big.Int)
		for i, flow := range flows {
			product[i].Add(product[i], new(big.Int).Mul(flow, big.NewInt(paid)))
			product[i+1] = new(big.Int).Mul(flow, big.NewInt(-received))
		}
		flows = product
	}
	return flows
}

// receipts draws positive flows, which have no rate of their own.
func (s source) receipts(n int) []*big.Int {
	flows := make([]*big.Int, n)
	for i := range flows {
		flows[i] = big.NewInt(1 + s.Int64N(1e6))
	}
	return flows
}

func decimals(flows []*big.Int) []dec128.Decimal {
	all := make([]dec128.Decimal, len(flows))
	for i, flow := range flows {
		all[i] = num(flow.String())
	}
	return all
}

// BenchmarkHardYields times the search for a rate as it gets harder to prove that no other is nearer.
func BenchmarkHardYields(b *testing.B) {
	for _, kind := range []struct {
		name  string
		sizes []int
		draw  func(s source, n int) []*big.Int
	}{
		{"one change of sign", []int{100, 1e4, 1e6}, func(s source, n int) []*big.Int {
			flows := s.receipts(n)
			flows[0].SetInt64(-1e5 * int64(n))
			return flows
		}},
		{"random signs", []int{100, 1e4, 1e6}, func(s source, n int) []*big.Int {
			flows := s.receipts(n)
			for _, flow := range flows {
				flow.Sub(flow, big.NewInt(5e5))
			}
			// Opposite signs at the ends make sure that there is a rate.
			flows[0].SetInt64(-5e5)
			flows[n-1].SetInt64(5e5)
			return flows
		}},
		{"nearly zero at 10% and zero at 100%", []int{100, 1e4, 1e6}, func(s source, n int) []*big.Int {
			flows := withRoot(s.receipts(n-3), 10, 11, 2)
			flows[0].Add(flows[0], big.NewInt(1))
			return withRoot(flows, 1, 2, 1)
		}},
		{"one rate three times", []int{100, 1e4}, func(s source, n int) []*big.Int {
			return withRoot(s.receipts(n-3), 10, 11, 3)
		}},
		{"one rate as often as there are periods", []int{21, 60}, func(_ source, n int) []*big.Int {
			return withRoot([]*big.Int{big.NewInt(1)}, 1, 2, n-1)
		}},
	} {
		for _, n := range kind.sizes {
			b.Run(fmt.Sprint(kind.name, "/", n), func(b *testing.B) {
				flows := decimals(kind.draw(newSource(1), n))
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
