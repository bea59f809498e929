// Package stats has exact statistics of decimals: over columns, over streams
// with an [Accumulator] or [PairAccumulator], and over a moving [Window].
//
//	mean, err := stats.Mean(prices)
//	paid, err := stats.WeightedMean(prices, volumes)
//
// Every result is the exact value rounded once, half to even, however many values
// there are and however large they are beside their spread. Sums and products have
// the scale that Add and Mul would give them; other results have all the digits
// that fit, without trailing zeros. Inputs are never modified.
//
// Too few values, or columns of unequal length, are [dec128.ErrInvalid]. Dividing
// by a spread of zero is [dec128.ErrDivideByZero]. A result too large is
// [dec128.ErrOverflow], and nothing on the way to it can overflow.
package stats
