//go:build !released

package main

import "github.com/decimal/decimal/bench"

func init() {
	newTables = []table{
		{"steps", bench.Steps, bench.Money, []string{bench.Context}, list},
		{"prorate", bench.Prorations, bench.Money, nil, list},
		{"finance", bench.Finance, bench.Dec128, []string{bench.Shopspring, bench.Float64}, list},
	}
}
