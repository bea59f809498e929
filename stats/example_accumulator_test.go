package stats_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/stats"
)

func ExampleAccumulator() {
	var a stats.Accumulator
	for _, n := range []int64{0, 0, 0, 0, 5} {
		a.Add(dec128.FromInt64(n))
	}
	fmt.Println(a.Count())
	fmt.Println(a.Mean())
	fmt.Println(a.Variance())
	fmt.Println(a.PopulationStdDev())
	fmt.Println(a.Skewness())
	fmt.Println(a.Kurtosis())
	// Output:
	// 5
	// 1 <nil>
	// 5 <nil>
	// 2 <nil>
	// 1.5 <nil>
	// 3.25 <nil>
}

func ExampleAccumulator_Remove() {
	var a stats.Accumulator
	for _, n := range []int64{2, 4, 9} {
		a.Add(dec128.FromInt64(n))
	}
	if err := a.Remove(dec128.FromInt64(9)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(a.Mean())
	// Output: 3 <nil>
}

// Each worker totals a shard and sends its bytes.
func ExampleAccumulator_Merge() {
	var whole stats.Accumulator
	for _, shard := range [][]int64{{1, 2}, {3, 4, 5}} {
		var worker, received stats.Accumulator
		for _, n := range shard {
			worker.Add(dec128.FromInt64(n))
		}
		data, err := worker.MarshalBinary()
		if err := errors.Join(err, received.UnmarshalBinary(data), whole.Merge(&received)); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(whole.Variance())
	// Output: 2.5 <nil>
}

func ExamplePairAccumulator() {
	var a stats.PairAccumulator
	for x, y := range map[int64]int64{1: 10, 2: 7, 3: 4} {
		a.Add(stats.Pair{X: dec128.FromInt64(x), Y: dec128.FromInt64(y)})
	}
	fmt.Println(a.Dot())
	fmt.Println(a.Covariance())
	fmt.Println(a.Correlation())
	fmt.Println(a.Beta())
	// Output:
	// 36 <nil>
	// -3 <nil>
	// -1 <nil>
	// -3 <nil>
}

func ExamplePairAccumulator_WeightedMean() {
	var trades stats.PairAccumulator
	trades.Add(stats.Pair{X: dec128.MustParse("10.00"), Y: dec128.FromInt64(100)}) // a price and a volume
	trades.Add(stats.Pair{X: dec128.MustParse("10.40"), Y: dec128.FromInt64(300)})
	fmt.Println(trades.WeightedMean())
	// Output: 10.3 <nil>
}

func ExamplePairAccumulator_Remove() {
	var a stats.PairAccumulator
	for x, y := range map[int64]int64{10: 3, 14: 1} {
		a.Add(stats.Pair{X: dec128.FromInt64(x), Y: dec128.FromInt64(y)})
	}
	if err := a.Remove(stats.Pair{X: dec128.FromInt64(14), Y: dec128.One}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(a.Dot())
	// Output: 30 <nil>
}

func ExamplePairAccumulator_Merge() {
	var morning, evening stats.PairAccumulator
	morning.Add(stats.Pair{X: dec128.FromInt64(10), Y: dec128.FromInt64(3)})
	evening.Add(stats.Pair{X: dec128.FromInt64(14), Y: dec128.FromInt64(1)})
	if err := morning.Merge(&evening); err != nil {
		log.Fatal(err)
	}
	fmt.Println(morning.Dot())
	// Output: 44 <nil>
}
