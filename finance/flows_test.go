package finance_test

import (
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

func TestValuesMatchTheModel(t *testing.T) {
	s := newSource(3)
	for range dectest.Rounds(1500) {
		judge.Values(t, s.amounts(dectest.Pick(s.Source, 2, 3, s.IntN(16))), s.rate(), s.rate())
	}
}

func TestDatedValuesMatchTheModel(t *testing.T) {
	s := newSource(4)
	for range dectest.Rounds(1000) {
		days, gap := make([]int, 1+s.IntN(8)), dectest.Pick(s.Source, 1, 1, 73, 365)
		for i := range days {
			days[i] = gap * s.IntN(dectest.Pick(s.Source, 3, 2000/gap))
		}
		// 32 is a fifth power, and 2^73 a 73rd, so some parts of a year have a growth that is a fraction.
		yearly := dectest.Pick(s.Source, s.nominal(), s.nominal(), num("31"), num("1"), num("9444732965739290427391"))
		judge.XNPV(t, yearly, dectest.Pick(s.Source, days[0], 0, gap*(s.IntN(3000/gap)-1)), days, s.amounts(len(days)))
	}
}

func TestModifiedRateAtATie(t *testing.T) {
	half := finance.Rate{Nominal: num("3e-28"), PerYear: 2}
	dectest.Expect(t, [][2]string{
		{text(finance.MIRR(nums("-2", "2.0000000000000000000000000001"), half, half)), "0"},
		{text(finance.MIRR(nums("-2", "2.0000000000000000000000000003"), half, half)), "0.0000000000000000000000000002"},
		{text(finance.MIRR(nums("7", "0", "0", "0", "-7"), finance.Rate{}, half)), "0.0000000000000000000000000002"},
	})
	// The square of the growth is a tie, 1 + 1.5e-28, but for 2.25e-56 of the larger flow and that much of the smaller.
	for _, rest := range []string{"1e-28", "-1e-28"} {
		judge.Values(t, nums("1e28", rest, "-1e28"), finance.Rate{}, half)
	}
}

// The values are those of perpetuities, less a tail that is far below the last place.
func TestValueOfManyFlows(t *testing.T) {
	level := func(amount string) []dec128.Decimal { return slices.Repeat(nums(amount), 100_000) }
	dectest.Expect(t, [][2]string{
		{text(finance.NPV(rate("0.1", 1), level("1"))), "11"},
		{text(finance.NPV(rate("2", 1), level("1e-28"))), "0.0000000000000000000000000001"}, // just below 1.5
		{text(finance.NPV(rate("-0.1", 1), level("1"))), "!overflow"},
		{text(finance.NPV(rate("-0.5", 1), append(append(nums("7"), level("0")...), nums("2", "-1")...))), "7"},
	})
}
