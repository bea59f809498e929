package model

import (
	"math/big"
	"slices"
)

// Statistics returns every statistic of two columns of one length, by name and as
// Text writes it, straight from the textbook definitions.
func Statistics(xs, ys []Value) map[string]string {
	n := int64(len(xs))
	over := func(x *big.Rat, k int64) *big.Rat { return quo(x, big.NewRat(max(k, 1), 1)) }
	// sum returns the sum over the rows of the product of the columns.
	sum := func(columns ...[]*big.Rat) *big.Rat {
		total := new(big.Rat)
		for i := range n {
			term := big.NewRat(1, 1)
			for _, column := range columns {
				term = mul(term, column[i])
			}
			total = add(total, term)
		}
		return total
	}
	split := func(vs []Value) (values, deviations []*big.Rat) {
		for _, v := range vs {
			values = append(values, v.Rat())
		}
		mean := over(sum(values), n)
		for _, v := range values {
			deviations = append(deviations, sub(v, mean))
		}
		return values, deviations
	}
	x, dx := split(xs)
	y, dy := split(ys)
	xx, yy, xy := sum(dx, dx), sum(dy, dy), sum(dx, dy)

	product, productScale, squareScale, dotScale := big.NewRat(1, 1), 0, 0, 0
	for i, v := range xs {
		product, productScale = mul(product, x[i]), productScale+v.Scale
		squareScale, dotScale = max(squareScale, 2*v.Scale), max(dotScale, v.Scale+ys[i].Scale)
	}
	results := map[string]string{
		"Sum":        Text(Sum(xs...)),
		"SumSquares": Text(Result(sum(x, x), squareScale)),
		"Product":    Text(Result(product, productScale)),
		"Dot":        Text(Result(sum(x, y), dotScale)),
	}
	one, m2 := big.NewRat(1, 1), over(xx, n)
	ratio := func(name string, needed int64, numerator, denominator *big.Rat) {
		switch {
		case n < needed:
			results[name] = ErrInvalid.Error()
		case denominator.Sign() == 0:
			results[name] = ErrDivZero.Error()
		default:
			results[name] = Text(Shortest(quo(numerator, denominator)))
		}
	}
	middle := new(big.Rat)
	if sorted := slices.SortedFunc(slices.Values(x), (*big.Rat).Cmp); n > 0 {
		middle = over(add(sorted[(n-1)/2], sorted[n/2]), 2)
	}
	ratio("Median", 1, middle, one)
	ratio("Mean", 1, over(sum(x), n), one)
	ratio("Variance", 2, over(xx, n-1), one)
	ratio("PopulationVariance", 1, m2, one)
	ratio("StdDev", 2, Sqrt(over(xx, n-1)), one)
	ratio("PopulationStdDev", 1, Sqrt(m2), one)
	ratio("Skewness", 2, over(sum(dx, dx, dx), n), mul(m2, Sqrt(m2)))
	ratio("Kurtosis", 2, over(sum(dx, dx, dx, dx), n), mul(m2, m2))
	ratio("WeightedMean", 1, sum(x, y), sum(y))
	ratio("Covariance", 2, over(xy, n-1), one)
	ratio("PopulationCovariance", 1, over(xy, n), one)
	ratio("Correlation", 2, xy, Sqrt(mul(xx, yy)))
	ratio("Beta", 2, xy, xx)
	return results
}

// Quantile is PERCENTILE_CONT as the SQL standard defines it.
func Quantile(xs []Value, p Value) (Value, error) {
	if len(xs) == 0 || p.Units.Sign() < 0 || p.Rat().Cmp(big.NewRat(1, 1)) > 0 {
		return Value{}, ErrInvalid
	}
	sorted := slices.SortedFunc(slices.Values(xs), func(a, b Value) int { return a.Rat().Cmp(b.Rat()) })
	row := mul(p.Rat(), big.NewRat(int64(len(xs)-1), 1))
	floor, ceiling := Integer(row, Floor).Int64(), Integer(row, Ceiling).Int64()
	if floor == ceiling {
		return Shortest(sorted[floor].Rat())
	}
	return Shortest(add(
		mul(sub(big.NewRat(ceiling, 1), row), sorted[floor].Rat()),
		mul(sub(row, big.NewRat(floor, 1)), sorted[ceiling].Rat())))
}
