package judge

import (
	"math/big"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/stats"
)

// A Statistic computes one result.
type Statistic = func() (decimal, error)

// OfColumns returns every statistic of two columns, by name.
func OfColumns(xs, ys []decimal) map[string]Statistic {
	one := func(f func([]decimal) (decimal, error)) Statistic { return func() (decimal, error) { return f(xs) } }
	two := func(f func(a, b []decimal) (decimal, error)) Statistic {
		return func() (decimal, error) { return f(xs, ys) }
	}
	return map[string]Statistic{
		"Sum": func() (decimal, error) { return dec128.Sum(xs...) }, "Beta": func() (decimal, error) { return stats.Beta(ys, xs) },
		"SumSquares": one(stats.SumSquares), "Product": one(stats.Product), "Mean": one(stats.Mean), "Median": one(stats.Median),
		"Variance": one(stats.Variance), "PopulationVariance": one(stats.PopulationVariance),
		"StdDev": one(stats.StdDev), "PopulationStdDev": one(stats.PopulationStdDev),
		"Skewness": one(stats.Skewness), "Kurtosis": one(stats.Kurtosis),
		"Dot": two(stats.Dot), "WeightedMean": two(stats.WeightedMean), "Correlation": two(stats.Correlation),
		"Covariance": two(stats.Covariance), "PopulationCovariance": two(stats.PopulationCovariance),
	}
}

// OfAccumulators returns every statistic of the accumulators, by name.
func OfAccumulators(a *stats.Accumulator, p *stats.PairAccumulator) map[string]Statistic {
	return map[string]Statistic{
		"Sum": a.Sum, "SumSquares": a.SumSquares, "Mean": a.Mean, "Variance": a.Variance, "PopulationVariance": a.PopulationVariance,
		"StdDev": a.StdDev, "PopulationStdDev": a.PopulationStdDev, "Skewness": a.Skewness, "Kurtosis": a.Kurtosis,
		"Dot": p.Dot, "WeightedMean": p.WeightedMean, "Correlation": p.Correlation, "Beta": p.Beta,
		"Covariance": p.Covariance, "PopulationCovariance": p.PopulationCovariance,
	}
}

// Accumulate returns accumulators that hold the columns.
func Accumulate(xs, ys []decimal) (a stats.Accumulator, p stats.PairAccumulator) {
	for i, x := range xs {
		a.Add(x)
		p.Add(stats.Pair{X: x, Y: ys[i]})
	}
	return a, p
}

// Stats judges the column functions and the accumulators.
func Stats(t testing.TB, xs, ys []decimal) {
	want := model.Statistics(dectest.Models(xs), dectest.Models(ys))
	before := slices.Concat(xs, ys)
	a, p := Accumulate(xs, ys)
	for source, statistics := range map[string]map[string]Statistic{"columns": OfColumns(xs, ys), "accumulators": OfAccumulators(&a, &p)} {
		for name, statistic := range statistics {
			same(t, text(statistic()), want[name], name+" of "+source, xs, ys)
		}
	}
	same(t, slices.Equal(before, slices.Concat(xs, ys)), true, "inputs unchanged", before)
}

// Quantile judges that function.
func Quantile(t testing.TB, xs []decimal, p decimal) {
	before := slices.Clone(xs)
	same(t, text(stats.Quantile(xs, p)), model.Text(model.Quantile(dectest.Models(xs), value(p))), "Quantile", xs, p)
	same(t, slices.Equal(before, xs), true, "input unchanged by Quantile", before, p)
}

// Dot judges Dot alone, which the model can do for long columns too.
func Dot(t testing.TB, xs, ys []decimal) {
	sum, scale := new(big.Rat), 0
	for i, x := range xs {
		sum.Add(sum, new(big.Rat).Mul(value(x).Rat(), value(ys[i]).Rat()))
		scale = max(scale, x.Scale()+ys[i].Scale())
	}
	same(t, text(stats.Dot(xs, ys)), model.Text(model.Result(sum, scale)), "Dot", xs, ys)
}

// Possible checks that accumulators, whatever they hold, give every statistic without a panic, and no negative
// variance or correlation beyond ±1.
func Possible(t testing.TB, a *stats.Accumulator, p *stats.PairAccumulator) {
	results := make(map[string]decimal)
	for name, statistic := range OfAccumulators(a, p) {
		results[name], _ = statistic()
	}
	same(t, results["Variance"].IsNegative() || results["SumSquares"].IsNegative(), false, "squares are negative", results)
	same(t, dec128.One.Less(results["Correlation"].Abs()), false, "a correlation is beyond ±1", results)
}
