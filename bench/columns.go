package bench

import (
	"strconv"

	"github.com/decimal/decimal/dec128"
)

// The results of the column contests, kept so that they must be computed.
var (
	decimalResult dec128.Decimal
	floatResult   float64
)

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
			Dec128:  func() { decimalResult, _ = dec128.Sum(xs...) },
			Float64: func() { floatResult = floatSum(fs) },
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
