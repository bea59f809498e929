package stats

import (
	"cmp"

	"github.com/decimal/decimal/dec128"
)

// Sums is the summary with the count, sum and mean of a window.
type Sums struct{ firstPower }

// Spread is the summary with what [Sums] has, and the variances and deviations.
type Spread struct{ secondPower }

// Moments is the summary with every statistic of an [Accumulator].
type Moments struct{ fourthPower }

// Pairs is the summary with every statistic of a [PairAccumulator].
type Pairs struct {
	reader
	sums *PairAccumulator
}

// Each of these adds the methods that need more sums. They keep one summary from being converted to another.
type (
	firstPower struct {
		reader
		sums *Accumulator // whose higher sums may not be kept
	}
	secondPower struct{ firstPower }
	fourthPower struct{ secondPower }
)

// Sums makes the summary with the count, sum and mean of one number of each row. It keeps one sum.
func (s source[R]) Sums(value func(R) dec128.Decimal) *Sums { return &Sums{s.sumsOfPowers(value, 1)} }

// Spread makes the summary that also has the variances and deviations. It keeps two sums.
func (s source[R]) Spread(value func(R) dec128.Decimal) *Spread {
	return &Spread{secondPower{s.sumsOfPowers(value, 2)}}
}

// Moments makes the summary that also has the skewness and kurtosis, and a snapshot to store. It keeps four sums.
func (s source[R]) Moments(value func(R) dec128.Decimal) *Moments {
	return &Moments{fourthPower{secondPower{s.sumsOfPowers(value, allPowers)}}}
}

func (s source[R]) sumsOfPowers(value func(R) dec128.Decimal, powers int) firstPower {
	f, series := s.attach(value)
	m := &movingSums{series[0], powers, Accumulator{tally: tally{err: f.err}}}
	f.summaries = append(f.summaries, m)
	return firstPower{reader{feed: f}, &m.held}
}

// Pairs makes the summary of two numbers of each row, such as a price and a volume.
func (s source[R]) Pairs(x, y func(R) dec128.Decimal) *Pairs {
	f, series := s.attach(x, y)
	m := &movingPairs{series[0], series[1], PairAccumulator{tally: tally{err: f.err}}}
	f.summaries = append(f.summaries, m)
	return &Pairs{reader{feed: f}, &m.held}
}

// A summary that no window made reads from these.
var (
	noSums  = Accumulator{tally: tally{err: errNoWindow}}
	noPairs = PairAccumulator{tally: tally{err: errNoWindow}}
)

func (s firstPower) held() *Accumulator { return cmp.Or(s.sums, &noSums) }
func (p *Pairs) held() *PairAccumulator { return cmp.Or(p.sums, &noPairs) }

// Sum returns what [dec128.Sum] does. It can overflow.
func (s firstPower) Sum() (dec128.Decimal, error) { return s.held().Sum() }

// Mean is [Mean] of the values.
func (s firstPower) Mean() (dec128.Decimal, error) { return s.held().Mean() }

// SumSquares is [SumSquares] of the values.
func (s secondPower) SumSquares() (dec128.Decimal, error) { return s.held().SumSquares() }

// Variance is [Variance] of the values.
func (s secondPower) Variance() (dec128.Decimal, error) { return s.held().Variance() }

// PopulationVariance is [PopulationVariance] of the values.
func (s secondPower) PopulationVariance() (dec128.Decimal, error) {
	return s.held().PopulationVariance()
}

// StdDev is [StdDev] of the values.
func (s secondPower) StdDev() (dec128.Decimal, error) { return s.held().StdDev() }

// PopulationStdDev is [PopulationStdDev] of the values.
func (s secondPower) PopulationStdDev() (dec128.Decimal, error) { return s.held().PopulationStdDev() }

// Skewness is [Skewness] of the values.
func (s fourthPower) Skewness() (dec128.Decimal, error) { return s.held().Skewness() }

// Kurtosis is [Kurtosis] of the values.
func (s fourthPower) Kurtosis() (dec128.Decimal, error) { return s.held().Kurtosis() }

// Snapshot returns an accumulator of the values that are in the window now, to store or to merge. It is a copy, which
// has no tie to the window. If the summary was made too late, the snapshot has that error for each statistic, merge and
// encoder.
func (s fourthPower) Snapshot() Accumulator { return *s.held() }

// Dot is [Dot] of x and y.
func (p *Pairs) Dot() (dec128.Decimal, error) { return p.held().Dot() }

// WeightedMean is [WeightedMean] of x, with y as the weights.
func (p *Pairs) WeightedMean() (dec128.Decimal, error) { return p.held().WeightedMean() }

// Covariance is [Covariance] of x and y.
func (p *Pairs) Covariance() (dec128.Decimal, error) { return p.held().Covariance() }

// PopulationCovariance is [PopulationCovariance] of x and y.
func (p *Pairs) PopulationCovariance() (dec128.Decimal, error) {
	return p.held().PopulationCovariance()
}

// Correlation is [Correlation] of x and y.
func (p *Pairs) Correlation() (dec128.Decimal, error) { return p.held().Correlation() }

// Beta is [Beta]: the slope of y on x.
func (p *Pairs) Beta() (dec128.Decimal, error) { return p.held().Beta() }

// Snapshot is like that of [Moments].
func (p *Pairs) Snapshot() PairAccumulator { return *p.held() }
