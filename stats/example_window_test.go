package stats_test

import (
	"errors"
	"fmt"
	"log"
	"slices"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/stats"
)

// A moving average.
func ExampleLastN() {
	window := stats.LastN[dec128.Decimal](2)
	recent := window.Sums(stats.Value)
	for _, price := range []int64{10, 11, 15} {
		if err := window.Push(dec128.FromInt64(price)); err != nil {
			log.Fatal(err)
		}
		fmt.Println(recent.Mean())
	}
	// Output:
	// 10 <nil>
	// 10.5 <nil>
	// 13 <nil>
}

// The volume-weighted price of the last minute.
func ExampleLastSpan() {
	type trade struct {
		second        int64
		price, volume dec128.Decimal
	}
	window := stats.LastSpan(time.Minute, func(t trade) time.Time { return time.Unix(t.second, 0) })
	recent := window.Pairs(func(t trade) dec128.Decimal { return t.price }, func(t trade) dec128.Decimal { return t.volume })
	for _, t := range []trade{
		{0, dec128.MustParse("10.00"), dec128.FromInt64(100)},
		{30, dec128.MustParse("10.40"), dec128.FromInt64(300)},
		{70, dec128.MustParse("10.20"), dec128.FromInt64(100)},
	} {
		if err := window.Push(t); err != nil {
			log.Fatal(err)
		}
		fmt.Println(recent.WeightedMean())
	}
	// Output:
	// 10 <nil>
	// 10.3 <nil>
	// 10.35 <nil>
}

// The highest price so far.
func ExampleCumulative() {
	window := stats.Cumulative[int64]()
	extremes := window.Extremes(dec128.FromInt64)
	for _, price := range []int64{10, 15, 11} {
		if err := window.Push(price); err != nil {
			log.Fatal(err)
		}
		fmt.Println(extremes.Max())
	}
	// Output:
	// 10 <nil>
	// 15 <nil>
	// 15 <nil>
}

// One window keeps several summaries.
func ExampleWindow() {
	window := stats.LastN[int64](3)
	sums, middle := window.Sums(dec128.FromInt64), window.Median(dec128.FromInt64)
	if err := errors.Join(window.Push(100), window.Push(1), window.Push(2), window.Push(9)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(sums.Mean())
	fmt.Println(middle.Median())
	// Output:
	// 4 <nil>
	// 2 <nil>
}

func ExampleValue() {
	window := stats.Cumulative[dec128.Decimal]()
	prices := window.Sums(stats.Value)
	if err := errors.Join(window.Push(dec128.MustParse("38.50")), window.Push(dec128.MustParse("4.99"))); err != nil {
		log.Fatal(err)
	}
	fmt.Println(prices.Sum())
	// Output: 43.49 <nil>
}

// A row that is too early changes nothing.
func ExampleWindow_Push() {
	window := stats.LastSpan(time.Minute, func(second int64) time.Time { return time.Unix(second, 0) })
	fmt.Println(window.Push(30))
	fmt.Println(errors.Is(window.Push(29), dec128.ErrInvalid), window.Len())
	// Output:
	// <nil>
	// true 1
}

// Rows leave a span while none arrives.
func ExampleWindow_Advance() {
	type sale struct {
		at     time.Time
		amount dec128.Decimal
	}
	window := stats.LastSpan(time.Minute, func(s sale) time.Time { return s.at })
	recent := window.Sums(func(s sale) dec128.Decimal { return s.amount })
	err := errors.Join(
		window.Push(sale{time.Unix(0, 0), dec128.MustParse("19.99")}),
		window.Push(sale{time.Unix(30, 0), dec128.MustParse("5.00")}),
		window.Advance(time.Unix(70, 0)),
	)
	fmt.Println(window.Len(), err)
	fmt.Println(recent.Sum())
	// Output:
	// 1 <nil>
	// 5.00 <nil>
}

func ExampleWindow_Slide() {
	window := stats.LastN[int64](2)
	recent := window.Sums(dec128.FromInt64)
	for _, err := range window.Slide(slices.Values([]int64{10, 11, 15})) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(recent.Sum())
	}
	// Output:
	// 10 <nil>
	// 21 <nil>
	// 26 <nil>
}

func ExampleWindow_Len() {
	window := stats.LastN[int64](2)
	err := errors.Join(window.Push(10), window.Push(11), window.Push(15))
	fmt.Println(window.Len(), err)
	// Output: 2 <nil>
}

func ExampleWindow_Reset() {
	window := stats.LastN[int64](2)
	recent := window.Sums(dec128.FromInt64)
	if err := window.Push(100); err != nil {
		log.Fatal(err)
	}
	window.Reset()
	_, err := recent.Mean()
	fmt.Println(recent.Count(), errors.Is(err, stats.ErrTooFew))
	// Output: 0 true
}

func ExampleSums() {
	window := stats.LastN[int64](2)
	recent := window.Sums(dec128.FromInt64)
	if err := errors.Join(window.Push(100), window.Push(2), window.Push(3)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(recent.Count())
	fmt.Println(recent.Sum())
	fmt.Println(recent.Mean())
	// Output:
	// 2
	// 5 <nil>
	// 2.5 <nil>
}

func ExampleSpread() {
	window := stats.LastN[int64](3)
	band := window.Spread(dec128.FromInt64)
	if err := errors.Join(window.Push(100), window.Push(2), window.Push(5), window.Push(8)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(band.Mean())
	fmt.Println(band.StdDev())
	fmt.Println(band.PopulationVariance())
	// Output:
	// 5 <nil>
	// 3 <nil>
	// 6 <nil>
}

// A snapshot adds today's values to those of earlier days.
func ExampleMoments() {
	var history stats.Accumulator
	history.Add(dec128.FromInt64(19))

	window := stats.Cumulative[int64]()
	shape := window.Moments(dec128.FromInt64)
	if err := errors.Join(window.Push(0), window.Push(0), window.Push(0), window.Push(0), window.Push(5)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(shape.Skewness())
	today := shape.Snapshot()
	if err := history.Merge(&today); err != nil {
		log.Fatal(err)
	}
	fmt.Println(history.Mean())
	// Output:
	// 1.5 <nil>
	// 4 <nil>
}

func ExamplePairs() {
	type point struct{ x, y int64 }
	window := stats.LastN[point](3)
	line := window.Pairs(func(p point) dec128.Decimal { return dec128.FromInt64(p.x) }, func(p point) dec128.Decimal { return dec128.FromInt64(p.y) })
	if err := errors.Join(window.Push(point{0, 99}), window.Push(point{1, 10}), window.Push(point{2, 7}), window.Push(point{3, 4})); err != nil {
		log.Fatal(err)
	}
	fmt.Println(line.Beta())
	fmt.Println(line.Correlation())
	// Output:
	// -3 <nil>
	// -1 <nil>
}

func ExampleExtremes() {
	window := stats.LastN[int64](4)
	candle := window.Extremes(dec128.FromInt64)
	if err := errors.Join(window.Push(100), window.Push(5), window.Push(9), window.Push(1), window.Push(7)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(candle.First())
	fmt.Println(candle.Max())
	fmt.Println(candle.Min())
	fmt.Println(candle.Last())
	// Output:
	// 5 <nil>
	// 9 <nil>
	// 1 <nil>
	// 7 <nil>
}

func ExampleMovingMedian() {
	window := stats.LastN[int64](3)
	middle := window.Median(dec128.FromInt64)
	if err := errors.Join(window.Push(100), window.Push(9), window.Push(1), window.Push(7)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(middle.Median())
	// Output: 7 <nil>
}

// The mean of the three greatest values so far.
func ExampleTop() {
	window := stats.Cumulative[int64]()
	greatest := window.Top(3, dec128.FromInt64).Sums(dec128.FromInt64)
	if err := errors.Join(window.Push(5), window.Push(9), window.Push(1), window.Push(7), window.Push(8)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(greatest.Mean())
	// Output: 8 <nil>
}
