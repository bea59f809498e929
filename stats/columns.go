package stats

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/packed"
	"lukechampine.com/uint128"
)

// SumSquares returns the sum of the squares, and 0 for no values. It can overflow.
func SumSquares(xs []dec128.Decimal) (dec128.Decimal, error) { return Dot(xs, xs) }

// Product returns the product, and 1 for no values. It can overflow.
func Product(xs []dec128.Decimal) (dec128.Decimal, error) { return bigmath.Product(xs) }

// Mean returns the arithmetic mean. It needs one value.
func Mean(xs []dec128.Decimal) (dec128.Decimal, error) {
	n, sum := int64(len(xs)), packed.Sum(packed.View(xs))
	if sum.TooWide() {
		return mean(n, sumOf(xs))
	}
	if d, ok := bigmath.Mean(sum.Negative(), sum.Magnitude(), sum.Scale(), n); ok {
		return d, nil
	}
	return mean(n, bigmath.FromExact(sum))
}

// Median returns the middle value, or the mean of the middle two. It needs one value.
func Median(xs []dec128.Decimal) (dec128.Decimal, error) {
	if len(xs) < 3 {
		return Mean(xs)
	}
	keys := appendKeys(make([]uint128.Uint128, 0, keysOnStack), xs)
	upper := limbs.Select(keys, len(xs)/2)
	if len(xs)%2 == 1 {
		return valueOf(upper), nil
	}
	return Mean([]dec128.Decimal{valueOf(limbs.Select(keys, len(xs)/2-1)), valueOf(upper)})
}

// Quantile returns the value at the fraction p of the way through the values in order:
// 0.5 gives the median, and 0.95 the 95th percentile. Between two values it is
// linear, as SQL's PERCENTILE_CONT is. It needs one value, and a p from 0 to 1.
func Quantile(xs []dec128.Decimal, p dec128.Decimal) (dec128.Decimal, error) {
	if p.IsNegative() || dec128.One.Less(p) {
		return dec128.Zero, codec.Invalid("the quantile %v is outside 0..1", p)
	}
	if len(xs) < 2 {
		return Mean(xs)
	}
	last := dec128.FromInt64(int64(len(xs) - 1))
	whole, _ := p.MulRound(last, 0, dec128.ToZero) // at most last
	below := min(int(whole.Coefficient().Lo), len(xs)-2)
	fraction := bigmath.Of(p).Mul(bigmath.Of(last)).Sub(bigmath.Int(int64(below)))

	keys := appendKeys(make([]uint128.Uint128, 0, keysOnStack), xs)
	low, high := bigmath.Of(valueOf(limbs.Select(keys, below))), bigmath.Of(valueOf(limbs.Select(keys, below+1)))
	return quotient(low.Add(fraction.Mul(high.Sub(low))), bigmath.Int(1))
}

// Variance returns the variance of a sample, which divides by n-1. It needs two
// values, and can overflow.
func Variance(xs []dec128.Decimal) (dec128.Decimal, error) { return ownSpread(xs).covariance(sample) }

// PopulationVariance is like [Variance], but divides by n and needs one value.
func PopulationVariance(xs []dec128.Decimal) (dec128.Decimal, error) {
	return ownSpread(xs).covariance(population)
}

// StdDev returns the square root of the exact [Variance]. It needs two values, and
// can overflow.
func StdDev(xs []dec128.Decimal) (dec128.Decimal, error) { return ownSpread(xs).deviation(sample) }

// PopulationStdDev returns the square root of the exact [PopulationVariance]. It
// needs one value.
func PopulationStdDev(xs []dec128.Decimal) (dec128.Decimal, error) {
	return ownSpread(xs).deviation(population)
}

// Skewness returns m3 / m2^1.5, of the central moments over n. It needs two values
// that differ.
func Skewness(xs []dec128.Decimal) (dec128.Decimal, error) {
	return new(Accumulator).addAll(xs).Skewness()
}

// Kurtosis returns m4 / m2², which is 3 for a normal distribution. It needs two
// values that differ.
func Kurtosis(xs []dec128.Decimal) (dec128.Decimal, error) {
	return new(Accumulator).addAll(xs).Kurtosis()
}

func (a *Accumulator) addAll(xs []dec128.Decimal) *Accumulator {
	for _, x := range xs {
		a.Add(x)
	}
	return a
}

// paired computes a statistic of two columns, if they have one length.
func paired(xs, ys []dec128.Decimal, statistic func() (dec128.Decimal, error)) (dec128.Decimal, error) {
	if len(xs) != len(ys) {
		return dec128.Zero, codec.Invalid("columns of unequal length, %d and %d", len(xs), len(ys))
	}
	return statistic()
}

// Dot returns the sum of the products, and 0 for no values. It needs columns of
// one length, and can overflow.
func Dot(xs, ys []dec128.Decimal) (dec128.Decimal, error) {
	return paired(xs, ys, func() (dec128.Decimal, error) {
		sum := bigmath.Dot(xs, ys)
		return total(sum, sum.Scale())
	})
}

// WeightedMean returns the exact [Dot] over the sum of the weights. It needs columns
// of one length and weights whose sum is not zero; negative weights can overflow it.
func WeightedMean(xs, weights []dec128.Decimal) (dec128.Decimal, error) {
	return paired(xs, weights, func() (dec128.Decimal, error) {
		return weightedMean(int64(len(xs)), bigmath.Dot(xs, weights), sumOf(weights))
	})
}

// Covariance returns the covariance of a sample, which divides by n-1. It needs
// columns of one length with two values, and can overflow.
func Covariance(xs, ys []dec128.Decimal) (dec128.Decimal, error) {
	return paired(xs, ys, func() (dec128.Decimal, error) { return spreadOf(xs, ys).covariance(sample) })
}

// PopulationCovariance is like [Covariance], but divides by n and needs one value.
func PopulationCovariance(xs, ys []dec128.Decimal) (dec128.Decimal, error) {
	return paired(xs, ys, func() (dec128.Decimal, error) { return spreadOf(xs, ys).covariance(population) })
}

// Correlation returns Pearson's coefficient. It needs columns of one length, each
// with values that differ.
func Correlation(xs, ys []dec128.Decimal) (dec128.Decimal, error) {
	return paired(xs, ys, func() (dec128.Decimal, error) { return correlation(spreadOf(xs, ys), ownSpread(xs), ownSpread(ys)) })
}

// Beta returns the least-squares slope of ys on xs. It needs columns of one length
// and xs that differ, and can overflow.
//
// Beta takes y first, unlike the other functions of two columns: an asset's returns, and then the
// market's. The other order is no error, but another slope.
func Beta(ys, xs []dec128.Decimal) (dec128.Decimal, error) {
	return paired(ys, xs, func() (dec128.Decimal, error) { return slope(spreadOf(xs, ys), ownSpread(xs)) })
}

// sumOf returns the exact sum of a column.
func sumOf(xs []dec128.Decimal) wide { return bigmath.Sum(packed.View(xs)) }
