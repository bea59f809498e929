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

// The highest price so far.
func ExampleCumulative() {
	window := stats.Cumulative[dec128.Decimal]()
	extremes := window.Extremes(stats.Value)
	for _, price := range []int64{10, 15, 11} {
		if err := window.Push(dec128.FromInt64(price)); err != nil {
			log.Fatal(err)
		}
		fmt.Println(extremes.Max())
	}
	// Output:
	// 10 <nil>
	// 15 <nil>
	// 15 <nil>
}

func ExampleWindow_Sums() {
	type sale struct {
		item  string
		price dec128.Decimal
	}
	window := stats.Cumulative[sale]()
	prices := window.Sums(func(s sale) dec128.Decimal { return s.price })
	if err := errors.Join(window.Push(sale{"pen", dec128.MustParse("38.50")}), window.Push(sale{"ink", dec128.MustParse("4.99")})); err != nil {
		log.Fatal(err)
	}
	fmt.Println(prices.Sum())
	// Output: 43.49 <nil>
}

// The mean of the three greatest values so far.
func ExampleTop() {
	window := stats.Cumulative[dec128.Decimal]()
	greatest := window.Top(3, stats.Value).Sums(stats.Value)
	for _, n := range []int64{5, 9, 1, 7, 8} {
		if err := window.Push(dec128.FromInt64(n)); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(greatest.Mean())
	// Output: 8 <nil>
}

func ExampleWindow_Push() {
	window := stats.LastN[dec128.Decimal](2)
	recent := window.Sums(stats.Value)
	for _, n := range []int64{100, 2, 3} {
		if err := window.Push(dec128.FromInt64(n)); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(recent.Sum())
	// Output: 5 <nil>
}

func ExampleWindow_Slide() {
	window := stats.LastN[dec128.Decimal](2)
	recent := window.Sums(stats.Value)
	prices := []dec128.Decimal{dec128.FromInt64(10), dec128.FromInt64(11), dec128.FromInt64(15)}
	for _, err := range window.Slide(slices.Values(prices)) {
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
	window := stats.LastN[dec128.Decimal](2)
	for _, n := range []int64{10, 11, 15} {
		if err := window.Push(dec128.FromInt64(n)); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(window.Len())
	// Output: 2
}

// Clear summaries through their window.
func ExampleWindow_Reset() {
	window := stats.LastN[dec128.Decimal](2)
	recent := window.Sums(stats.Value)
	if err := window.Push(dec128.FromInt64(100)); err != nil {
		log.Fatal(err)
	}
	window.Reset()
	fmt.Println(window.Len(), recent.Count())
	// Output: 0 0
}

func ExampleMovingMedian_Median() {
	window := stats.LastN[dec128.Decimal](3)
	middle := window.Median(stats.Value)
	for _, n := range []int64{100, 9, 1, 7} {
		if err := window.Push(dec128.FromInt64(n)); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(middle.Median())
	// Output: 7 <nil>
}

func ExampleExtremes_Min() {
	window := stats.LastN[dec128.Decimal](4)
	extremes := window.Extremes(stats.Value)
	for _, n := range []int64{100, 5, 9, 1, 7} {
		if err := window.Push(dec128.FromInt64(n)); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(extremes.Min())
	// Output: 1 <nil>
}

func ExampleExtremes_Max() {
	window := stats.LastN[dec128.Decimal](4)
	extremes := window.Extremes(stats.Value)
	for _, n := range []int64{100, 5, 9, 1, 7} {
		if err := window.Push(dec128.FromInt64(n)); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(extremes.Max())
	// Output: 9 <nil>
}

func ExampleExtremes_First() {
	window := stats.LastN[dec128.Decimal](4)
	extremes := window.Extremes(stats.Value)
	for _, n := range []int64{100, 5, 9, 1, 7} {
		if err := window.Push(dec128.FromInt64(n)); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(extremes.First())
	// Output: 5 <nil>
}

func ExampleExtremes_Last() {
	window := stats.LastN[dec128.Decimal](4)
	extremes := window.Extremes(stats.Value)
	for _, n := range []int64{100, 5, 9, 1, 7} {
		if err := window.Push(dec128.FromInt64(n)); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(extremes.Last())
	// Output: 7 <nil>
}
