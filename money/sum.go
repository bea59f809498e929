package money

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/packed"
)

// sumBlock is how many numbers Sum copies to the stack at a time, away from their currencies.
const sumBlock = 32

// Sum returns the exact total, rounded at most once, as [dec128.Sum] does. It has the errors of [Amount.Add], and
// returns the zero Amount for no amounts, which have no currency. To have one, add them to [Zero].
func Sum(amounts ...Amount) (Amount, error) {
	in, err := currencyOf(amounts)
	if err != nil {
		return Amount{}, err
	}
	sum := Amount{currency: in}
	if len(amounts) > sumBlock {
		sum.number, err = sumOfMany(amounts)
	} else {
		var buf [sumBlock]dec128.Decimal
		sum.number, err = dec128.Sum(appendNumbers(buf[:0], amounts)...)
	}
	if err != nil || sum.isSureOfUnits() {
		return in.of(sum.number, err)
	}
	return checkUnits(sum, amounts...)
}

// sumOfMany adds the numbers block by block, which spares a slice of them all unless their total is too wide.
func sumOfMany(amounts []Amount) (dec128.Decimal, error) {
	var buf [sumBlock]dec128.Decimal
	var total exact.Dec176
	for from := 0; from < len(amounts); from += sumBlock {
		block := amounts[from:min(from+sumBlock, len(amounts))]
		total = total.Add(packed.Sum(packed.View(appendNumbers(buf[:0], block))))
	}
	if total.TooWide() {
		return dec128.Sum(appendNumbers(nil, amounts)...)
	}
	return bigmath.DropScaleOfZero(bigmath.Fit(total.Scale()).Round(bigmath.FromExact(total)))
}

func appendNumbers(numbers []dec128.Decimal, amounts []Amount) []dec128.Decimal {
	for _, a := range amounts {
		numbers = append(numbers, a.number)
	}
	return numbers
}
