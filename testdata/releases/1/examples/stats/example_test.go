package stats_test

import (
	"fmt"
	"log"
	"slices"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/stats"
)

func column(values ...int64) (xs []dec128.Decimal) {
	for _, v := range values {
		xs = append(xs, dec128.FromInt64(v))
	}
	return xs
}

func ExampleMean() {
	xs := column(2, 4, 4, 4, 5, 5, 7, 9)
	fmt.Println(stats.Mean(xs))
	fmt.Println(stats.Median(xs))
	fmt.Println(stats.PopulationStdDev(xs))
	// Output:
	// 5 <nil>
	// 4.5 <nil>
	// 2 <nil>
}

func ExampleBeta() {
	xs, ys := column(1, 2, 3), column(10, 7, 4)
	fmt.Println(stats.Beta(ys, xs))
	fmt.Println(stats.Correlation(xs, ys))
	// Output:
	// -3 <nil>
	// -1 <nil>
}

// Each worker totals a shard and sends its bytes.
func ExampleAccumulator_Merge() {
	var whole stats.Accumulator
	for _, shard := range [][]dec128.Decimal{column(1, 2), column(3, 4, 5)} {
		var worker, received stats.Accumulator
		for _, x := range shard {
			worker.Add(x)
		}
		data, _ := worker.MarshalBinary()
		if err := received.UnmarshalBinary(data); err != nil {
			log.Fatal(err)
		}
		whole.Merge(&received)
	}
	fmt.Println(whole.Variance())
	// Output: 2.5 <nil>
}

// A moving average.
func ExampleLastN() {
	var recent stats.Accumulator
	for price := range stats.LastN(2, &recent).Slide(slices.Values(column(10, 11, 15))) {
		average, _ := recent.Mean()
		fmt.Println(price, average)
	}
	// Output:
	// 10 10
	// 11 10.5
	// 15 13
}

// The volume-weighted price of the last minute.
func ExampleLastSpan() {
	type trade struct {
		second        int64
		price, volume dec128.Decimal
	}
	var recent stats.PairAccumulator
	window := stats.LastSpan(time.Minute, func(t trade) time.Time { return time.Unix(t.second, 0) },
		stats.Select(func(t trade) stats.Pair { return stats.Pair{X: t.price, Y: t.volume} }, &recent))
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

// The median and the least of the three greatest values so far.
func ExampleTop() {
	var middle stats.MovingMedian
	var extremes stats.Extremes
	window := stats.Cumulative(stats.Top(3, dec128.Decimal.Cmp, &middle, &extremes))
	for _, x := range column(5, 9, 1, 7, 8) {
		window.Push(x)
	}
	fmt.Println(middle.Median())
	fmt.Println(extremes.Min())
	// Output:
	// 8 <nil>
	// 7 <nil>
}
