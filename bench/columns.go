package bench

import (
	"database/sql/driver"
	"math/big"
	"math/bits"
	"strconv"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/stats"
	shopspring "github.com/shopspring/decimal"
)

// Results receives the results that have no other place, so that they must be computed.
var Results struct {
	Decimal    dec128.Decimal
	Float      float64
	Shopspring shopspring.Decimal
	Int        *big.Int
	Rat        *big.Rat
	BigFloat   *big.Float
	Value      driver.Value
}

// columnLength is the length of a column; a long one has ten times as many.
const columnLength = 1 << 20

func parseFloat(text string) float64 {
	f, _ := strconv.ParseFloat(text, 64)
	return f
}

func columnName(length int) string {
	if length == columnLength {
		return "2^20"
	}
	return strconv.Itoa(length/columnLength) + "x2^20"
}

// Sums returns the contests of Sum on a column of cents, and on a long one.
func Sums() []Contest {
	var contests []Contest
	for _, n := range []int{columnLength, 10 * columnLength} {
		texts := cents.texts(n, 4)
		xs, fs := parseAll(texts, dec128.MustParse), parseAll(texts, parseFloat)
		contests = append(contests, Contest{"Sum", columnName(n), n, map[string]func(){
			Dec128:  func() { Results.Decimal, _ = dec128.Sum(xs...) },
			Float64: func() { Results.Float = floatSum(fs) },
		}})
	}
	return contests
}

func floatSum(xs []float64) (sum float64) {
	for _, x := range xs {
		sum += x
	}
	return sum
}

// Statistics returns the contests of package stats on columns of scale 4. The long ones
// leave shopspring out, for the time that it would take.
func Statistics() []Contest {
	var contests []Contest
	for _, n := range []int{columnLength, 10 * columnLength} {
		set := Set{"", [2]int{5, 11}, [2]int{4, 4}}
		left, right := set.texts(n, 7), set.texts(n, 8)
		xs, ys := parseAll(left, dec128.MustParse), parseAll(right, dec128.MustParse)
		fx, fy := parseAll(left, parseFloat), parseAll(right, parseFloat)
		factors := make([]dec128.Decimal, n) // near 1, so that their product is in range
		for i, x := range xs {
			factors[i] = dec128.MustNew(9990+int64(x.Coefficient().Lo%21), 4)
		}
		mean := map[string]func(){
			Dec128:  func() { Results.Decimal, _ = stats.Mean(xs) },
			Float64: func() { Results.Float = floatSum(fx) / float64(n) },
		}
		variance := map[string]func(){
			Dec128:  func() { Results.Decimal, _ = stats.Variance(xs) },
			Float64: func() { Results.Float = floatVariance(fx) },
		}
		dot := map[string]func(){
			Dec128:  func() { Results.Decimal, _ = stats.Dot(xs, ys) },
			Float64: func() { Results.Float = floatDot(fx, fy) },
		}
		if n == columnLength {
			sx, sy := parseAll(left, shopspring.RequireFromString), parseAll(right, shopspring.RequireFromString)
			mean[Shopspring] = func() { Results.Shopspring = shopspring.Avg(sx[0], sx[1:]...) }
			variance[Shopspring] = func() { Results.Shopspring = shopspringVariance(sx) }
			dot[Shopspring] = func() { Results.Shopspring = shopspringDot(sx, sy) }
		}
		name := columnName(n)
		contests = append(contests, Contest{"Mean", name, n, mean}, Contest{"Variance", name, n, variance}, Contest{"Dot", name, n, dot},
			Contest{"Product", name, n, map[string]func(){Dec128: func() { Results.Decimal, _ = stats.Product(factors) }}})
	}
	return contests
}

// floatVariance takes one pass, which is the fastest way and the least accurate.
func floatVariance(xs []float64) float64 {
	var sum, squares float64
	for _, x := range xs {
		sum, squares = sum+x, squares+x*x
	}
	n := float64(len(xs))
	return (squares - sum*sum/n) / (n - 1)
}

func floatDot(xs, ys []float64) (sum float64) {
	ys = ys[:len(xs)]
	for i, x := range xs {
		sum += x * ys[i]
	}
	return sum
}

// Trimmed is the contestant that takes the same columns without their trailing zeros.
const Trimmed = "trimmed"

// TrimmedColumns returns the contests of columns at one scale with the same values
// as a program holds them after trimming: 5, 4.9 and 4.99.
func TrimmedColumns() (contests []Contest) {
	trim := func(text string) dec128.Decimal { return dec128.MustParse(text).Normalize() }
	for _, n := range []int{1 << 14, columnLength} {
		left, right := cents.texts(n, 7), cents.texts(n, 8)
		xs, ys := parseAll(left, dec128.MustParse), parseAll(right, dec128.MustParse)
		tx, ty := parseAll(left, trim), parseAll(right, trim)
		name := "2^" + strconv.Itoa(bits.Len(uint(n))-1)
		contests = append(contests, Contest{"Sum", name, n, passes{
			Dec128:  func() { Results.Decimal, _ = dec128.Sum(xs...) },
			Trimmed: func() { Results.Decimal, _ = dec128.Sum(tx...) },
		}}, Contest{"Variance", name, n, passes{
			Dec128:  func() { Results.Decimal, _ = stats.Variance(xs) },
			Trimmed: func() { Results.Decimal, _ = stats.Variance(tx) },
		}}, Contest{"Dot", name, n, passes{
			Dec128:  func() { Results.Decimal, _ = stats.Dot(xs, ys) },
			Trimmed: func() { Results.Decimal, _ = stats.Dot(tx, ty) },
		}}, Contest{"Median", name, n, passes{
			Dec128:  func() { Results.Decimal, _ = stats.Median(xs) },
			Trimmed: func() { Results.Decimal, _ = stats.Median(tx) },
		}})
	}
	return contests
}
