// Package stats has exact statistics of decimals: over columns, over streams
// with an [Accumulator] or [PairAccumulator], and over a moving [Window].
//
//	prices := []dec128.Decimal{dec128.MustParse("10.00"), dec128.MustParse("10.40")}
//	volumes := []dec128.Decimal{dec128.FromInt64(100), dec128.FromInt64(300)}
//	fmt.Println(stats.Mean(prices))                  // 10.2 <nil>
//	fmt.Println(stats.WeightedMean(prices, volumes)) // 10.3 <nil>
//
// Every result is the exact value rounded once, half to even, however many values
// there are and however large they are beside their spread. Sums and products have
// the scale that Add and Mul would give them; other results have all the digits
// that fit, without trailing zeros. Inputs are never modified.
//
// Too few values are [ErrTooFew], and columns of unequal length [dec128.ErrInvalid].
// Dividing by a spread of zero is [dec128.ErrDivideByZero]. A result too large is
// [dec128.ErrOverflow], and nothing on the way to it can overflow.
package stats
