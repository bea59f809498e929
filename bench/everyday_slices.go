package bench

import (
	"slices"

	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/stats"
	shopspring "github.com/shopspring/decimal"
)

// rows returns the jobs on 2 to 20 amounts.
func (y *day) rows() []Contest {
	d, s, u, g := y.ours, y.shop, y.u, y.gov
	return append([]Contest{
		y.job("Sum of five", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = dec128.Sum(d.a[i : i+5]...) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspring.Sum(s.a[i], s.a[i+1:i+5]...) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimalSum(u.a[i : i+5]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = govalues.Sum(g.a[i : i+5]...) }) },
		}),
		y.job("Sum", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = dec128.Sum(d.xs[i]...) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspring.Sum(s.xs[i][0], s.xs[i][1:]...) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimalSum(u.xs[i]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = govalues.Sum(g.xs[i]...) }) },
		}),
		y.job("Mean of five", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = stats.Mean(d.a[i : i+5]) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspring.Avg(s.a[i], s.a[i+1:i+5]...) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimal.Avg(u.a[i], u.a[i+1:i+5]...) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = govalues.Mean(g.a[i : i+5]...) }) },
		}),
		y.job("Mean", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = stats.Mean(d.xs[i]) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspring.Avg(s.xs[i][0], s.xs[i][1:]...) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimal.Avg(u.xs[i][0], u.xs[i][1:]...) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = govalues.Mean(g.xs[i]...) }) },
		}),
		y.job("Dot", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = stats.Dot(d.xs[i], d.ys[i]) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspringDot(s.xs[i], s.ys[i]) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimalDot(u.xs[i], u.ys[i]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i] = govaluesDot(g.xs[i], g.ys[i]) }) },
		}),
		y.job("WeightedMean", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = stats.WeightedMean(d.xs[i], d.prices[i]) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspringWeightedMean(s.xs[i], s.prices[i]) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimalWeightedMean(u.xs[i], u.prices[i]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i] = govaluesWeightedMean(g.xs[i], g.prices[i]) }) },
		}),
		y.job("Variance", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = stats.Variance(d.xs[i]) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspringVariance(s.xs[i]) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimalVariance(u.xs[i]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i] = govaluesVariance(g.xs[i]) }) },
		}),
		y.job("StdDev", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = stats.StdDev(d.xs[i]) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i], _ = shopspringVariance(s.xs[i]).Sqrt() }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i], _ = udecimalVariance(u.xs[i]).Sqrt() }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = govaluesVariance(g.xs[i]).Sqrt() }) },
		}),
		y.job("Beta of ten", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = stats.Beta(d.a[i:i+10], d.price[i:i+10]) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspringBeta(s.a[i:i+10], s.price[i:i+10]) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimalBeta(u.a[i:i+10], u.price[i:i+10]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i] = govaluesBeta(g.a[i:i+10], g.price[i:i+10]) }) },
		}),
		y.job("Median", rowCount, passes{
			Dec128: func() { each(rowCount, func(i int) { d.out[i], _ = stats.Median(d.xs[i]) }) },
			Shopspring: func() {
				each(rowCount, func(i int) { s.out[i] = shopspring.Avg(middle(s.xs[i], shopspring.Decimal.Cmp)) })
			},
			Udecimal: func() { each(rowCount, func(i int) { u.out[i] = udecimal.Avg(middle(u.xs[i], udecimal.Decimal.Cmp)) }) },
			Govalues: func() {
				each(rowCount, func(i int) { g.out[i], _ = govalues.Mean(middle(g.xs[i], govalues.Decimal.Cmp)) })
			},
		}),
	}, slices.Concat(y.only([]Kind{Typed},
		y.job("Product of rates", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = stats.Product(d.growths[i]) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspringProduct(s.growths[i]) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimalProduct(u.growths[i]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = govalues.Prod(g.growths[i]...) }) },
		}),
		y.job("Product of three", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.out[i], _ = stats.Product(d.a[i : i+3]) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.out[i] = shopspringProduct(s.a[i : i+3]) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.out[i] = udecimalProduct(u.a[i : i+3]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.out[i], _ = govalues.Prod(g.a[i : i+3]...) }) },
		}),
	), y.only(inCents,
		y.job("Allocate in three", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.parts[i], _ = d.a[i].Allocate(d.count[i:i+3], 2) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.parts[i] = shopspringAllocate(s.a[i], s.count[i:i+3]) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.parts[i] = udecimalAllocate(u.a[i], u.count[i:i+3]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.parts[i] = govaluesAllocate(g.a[i], g.count[i:i+3]) }) },
		}),
		y.job("Allocate", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.parts[i], _ = d.a[i].Allocate(d.prices[i], 2) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.parts[i] = shopspringAllocate(s.a[i], s.prices[i]) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.parts[i] = udecimalAllocate(u.a[i], u.prices[i]) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.parts[i] = govaluesAllocate(g.a[i], g.prices[i]) }) },
		}),
		y.job("Split in three", rowCount, passes{
			Dec128:     func() { each(rowCount, func(i int) { d.parts[i], _ = d.a[i].Split(3, 2) }) },
			Shopspring: func() { each(rowCount, func(i int) { s.parts[i] = shopspringSplit(s.a[i], 3) }) },
			Udecimal:   func() { each(rowCount, func(i int) { u.parts[i] = udecimalSplit(u.a[i], 3) }) },
			Govalues:   func() { each(rowCount, func(i int) { g.parts[i] = govaluesSplit(g.a[i], 3) }) },
		}),
	))...)
}

// streams returns the jobs that take one amount after another.
func (y *day) streams() []Contest {
	d, s, u, g := y.ours, y.shop, y.u, y.gov
	return []Contest{
		y.job("a running total", pairs, passes{
			Dec128:     func() { d.out[0] = runningTotal(d.a[:]) },
			Shopspring: func() { s.out[0] = shopspring.Sum(s.zero, s.a[:]...) },
			Udecimal:   func() { u.out[0] = udecimalSum(u.a[:]) },
			Govalues:   func() { g.out[0] = govaluesRunningTotal(g.a[:]) },
		}),
		y.job("a step of a moving average", pairs, passes{
			Dec128:     func() { movingAverage(d.a[:], d.out[:]) },
			Shopspring: func() { shopspringMovingAverage(s.a[:], s.out[:]) },
			Udecimal:   func() { udecimalMovingAverage(u.a[:], u.out[:]) },
			Govalues:   func() { govaluesMovingAverage(g.a[:], g.out[:]) },
		}),
	}
}

func runningTotal(xs []dec128.Decimal) (sum dec128.Decimal) {
	for _, x := range xs {
		sum, _ = sum.Add(x)
	}
	return sum
}

// movingRows is the length of the moving average.
const movingRows = 20

func movingAverage(xs, means []dec128.Decimal) {
	window := stats.LastN[dec128.Decimal](movingRows)
	sums := window.Sums(stats.Value)
	for i, x := range xs {
		window.Push(x)
		means[i], _ = sums.Mean()
	}
}
