package finance_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

func TestYieldsOfTheHardKinds(t *testing.T) {
	const most = "79228162514264337593543950335"
	for name, flows := range map[string][]dec128.Decimal{
		"a small loss":                   nums("-1000", "0", "0", "970"),
		"a small gain":                   nums("-1000", "0", "1050"),
		"a gain that is nearly too much": nums("-1000", "1199"),
		"a nearly total loss":            nums("-1000000", "0", "0.01"),
		"the greatest loss":              nums("-"+most, "1e-28"),
		"the greatest gain":              nums("-1e-28", most),
		"the greatest rate":              nums("-1", most, most),
		"a rate that rounds too high":    nums("-1", most, most, most),
		"a small negative last flow":     nums("-1000", "300", "400", "500", "-0.01"),
		"a sum of zero":                  nums("-100", "30", "70"),
		"a sum of zero that touches":     nums("1", "-2", "1"),
		"zeros around":                   nums("0", "0", "-100", "0", "121", "0"),
		"a running total of zero":        nums("-100", "100", "-100", "100", "5"),
		"a rate near zero":               nums("-1e19", "0", "10000000000000000001"),
		"a rate that rounds to zero":     nums("-1e27", "0", "999999999999999999999999999"),
		"two gains":                      nums("-100", "230", "-132"),
		"a gain and a nearer loss":       nums("1", "-2.1", "1.08"),
		"a loss and a nearer gain":       nums("1", "-2.01", "0.999"),
		"a gain and a loss as near":      nums("2", "-5", "2"),
		"the same, and irrational":       nums("1", "-3", "1"),
		"no root":                        nums("-100", "150", "-100"),
		"nearly a root":                  nums("1", "-2.2", "1.2100000000000000000000000001"),
		"just two roots":                 nums("1", "-2.2", "1.2099999999999999999999999999"),
		"two roots in one last place":    nums("9", "-24.000000000000000000000000003", "16.000000000000000000000000004"),
		"a touching root":                nums("-100", "220", "-121"),
		"a touching third, then a root":  nums("9", "-42", "64", "-32"),
		"a triple root":                  nums("27", "-108", "144", "-64"),
		"one rate six times":             withRoot(nums("1"), 1, 2, 6),
		"zero six times":                 withRoot(nums("1"), 1, 1, 6),
		"a tie that rounds down":         nums("-1", "1.100000000000000000005"),
		"a tie that rounds up":           nums("-1", "1.100000000000000000015"),
		"a tie that is a loss":           nums("-1", "0.899999999999999999985"),
		"a tie beside zero":              nums("-1", "1.000000000000000000005"),
		"a tie beside -1":                nums("-1", "0.000000000000000000005"),
		"a tie of 29 digits":             nums("-0.2", "7922816251426433759354395033.5"),
		"the last rate with 20 places":   nums("-1", "792281625.1426433759354395033", "792281626.1426433759354395034"),
		"a root at one half":             nums("-1", "1", "2"),
		"totals too wide to count":       nums("-1e28", "1e-28", "2e28"),
		"a gain that ends in a cost":     nums("-1000", "400", "400", "400", "400", "400", "400", "400", "400", "400", "400", "-2000"),
		"a loss with two gains":          nums("-5", "10.5", "1", "-8", "1"),
		"a sum of zero and two more":     nums("-10", "31", "-31", "10"),
		"a sum of zero and a root by it": nums("-1e27", "2000000000000000000000000001", "-1000000000000000000000000001"),
		"a sum of zero and a tiny rate":  nums("-1e20", "200000000000000000001", "-100000000000000000001"),
		"one flow":                       nums("5"),
		"one sign":                       nums("5", "0", "7"),
		"only zeros":                     nums("0", "0.00"),
		"no flows":                       nil,
	} {
		t.Run(name, func(t *testing.T) { judge.Yields(t, flows) })
	}
}

func TestYieldsMatchTheModel(t *testing.T) {
	s := newSource(5)
	for range dectest.Rounds(100) {
		judge.Yields(t, s.amounts(2+s.IntN(6)))
		judge.AnnuityRate(t, s.annuity(1+s.IntN(6)))
	}
}

// times returns the flows whose roots are those of both.
func times(a, b []dec128.Decimal) []dec128.Decimal {
	var c dec128.Context
	product := make([]dec128.Decimal, len(a)+len(b)-1)
	for i := range a {
		for j := range b {
			product[i+j] = c.Add(product[i+j], c.Mul(a[i], b[j]))
		}
	}
	return product
}

func TestYieldsOfRootsThatCrowd(t *testing.T) {
	s := newSource(6)
	for range dectest.Rounds(60) {
		flows, center := nums("1"), 1+s.Int64N(30)
		for range 2 + s.IntN(4) {
			growth := dec128.MustNew(1000*center+s.Int64N(3)*dectest.Pick[int64](s.Source, 1, 10, 1000), 4)
			flows = times(flows, []dec128.Decimal{dectest.Pick(s.Source, dec128.One, dec128.One, num("1.5")), growth.Neg()})
		}
		last := &flows[len(flows)-1] // a nudge parts equal roots, or takes them away
		*last, _ = last.Add(s.signed(1, 10+s.IntN(17)))
		judge.Yields(t, flows)
	}
}

// Flows that are all positive have no root, so multiplying by them adds none, and hides the others among many changes of sign.
func TestYieldsOfManyFlows(t *testing.T) {
	s := newSource(7)
	for _, c := range []struct{ growths, one, all string }{
		{"1.0007", "0.0007", "[0.0007]"},
		{"1.25 0.7 1.26", "-0.3", "[-0.3 0.25 0.26]"},
		{"1.002 0.999 0.9989", "0.002", "[-0.0011 -0.001 0.002]"},
		{"40 0.01", "39", "[-0.99 39]"},
		{"1 1.01 0.9", "0", "[-0.1 0 0.01]"},
		{"1.100000000000000000015", "0.10000000000000000002", "[0.10000000000000000002]"},
	} {
		flows := s.receipts(10_000, 1000)
		for growth := range strings.FieldsSeq(c.growths) {
			flows = times(flows, nums("1", "-"+growth))
		}
		if one, all := text(finance.IRR(flows)), fmt.Sprint(finance.IRRs(flows)); one != c.one || all != c.all+" <nil>" {
			t.Errorf("with the roots %v, IRR = %v and IRRs = %v, want %v and %v", c.growths, one, all, c.one, c.all)
		}
	}
}

// A project pays off over the years, and then costs something to close.
func TestYieldAgreesWithTheProfit(t *testing.T) {
	for years := 2; years <= 30; years += 4 {
		for closing := int64(100); closing < 400*int64(years)-1000; closing += 700 {
			flows := slices.Concat(nums("-1000"), slices.Repeat(nums("400"), years), []dec128.Decimal{dec128.FromInt64(-closing)})
			rate, err := finance.IRR(flows)
			rates, errAll := finance.IRRs(flows)
			if !rate.IsPositive() || len(rates) != 2 || !rates[0].IsNegative() || rates[1] != rate {
				t.Errorf("%v has the IRR %v of %v: %v, %v", flows, rate, rates, err, errAll)
			}
		}
	}
}

// Far flows part a touching root into two that agree in a hundred digits, or take it away.
func TestYieldOfRootsTooNearToTellApart(t *testing.T) {
	flows := slices.Concat(nums("-100", "220", "-121"), make([]dec128.Decimal, 5000))
	dectest.Expect(t, [][2]string{
		{text(finance.IRR(append(flows, num("20"), num("-21")))), "0.1"},
		{text(finance.IRR(append(flows, num("-20"), num("-21")))), "!invalid"},
	})
}

// The root is that of a perpetuity, which is a tie, less a tiny amount.
func TestYieldJustBelowATie(t *testing.T) {
	flows := append(nums("-1"), slices.Repeat(nums("0.100000000000000000015"), 10_000)...)
	dectest.Expect(t, [][2]string{{text(finance.IRR(flows)), "0.10000000000000000001"}})
}

func TestDatedYieldsAreAllTheRoots(t *testing.T) {
	s := newSource(8)
	for round := range dectest.Rounds(40) {
		n := dectest.Pick(s.Source, 3, 10, 100)
		if round == 0 {
			n = 10_000
		}
		// An account with deposits and withdrawals, in no order, whose first and last flows make sure of a root.
		days, amounts := []int{-400, 4000}, []dec128.Decimal{num("-5000"), dec128.MustNew(1+s.Int64N(int64(n)*1e6), 2)}
		for range n {
			days, amounts = append(days, s.IntN(3650)), append(amounts, s.signed(1e6, 2))
		}
		rate, errOne := finance.XIRR(judge.Dated(days, amounts))
		rates, err := finance.XIRRs(judge.Dated(days, amounts))
		if !slices.Contains(rates, rate) {
			t.Fatalf("XIRR(%#v, %v) = %v of %v: %v, %v", days, amounts, rate, rates, errOne, err)
		}
		for _, rate := range rates {
			judge.IsYield(t, rate, days, amounts)
		}
		if n <= 100 {
			judge.NoOtherYield(t, rates, days, amounts)
		}
	}
}

// With one change of sign, a search takes a few samples and allocates nothing by the flow.
func TestYieldAllocatesLittle(t *testing.T) {
	flows := append(nums("-1000000"), slices.Repeat(nums("150.25"), 10_000)...)
	if n := testing.AllocsPerRun(1, func() { _, _ = finance.IRR(flows) }); n > 500 {
		t.Errorf("IRR of %d flows allocates %v times", len(flows), n)
	}
}

func TestFlowsOfOneDayAreAddedExactly(t *testing.T) {
	const most = "79228162514264337593543950335"
	xirr := func(days []int, amounts ...string) string {
		return text(finance.XIRR(judge.Dated(days, nums(amounts...))))
	}
	dectest.Expect(t, [][2]string{
		{xirr([]int{0, 365, 0, 365, 365}, "-"+most, most, "-"+most, most, most), "0.5"},
		{xirr([]int{0, 0, 0, 365}, most, "-1e-28", "-"+most, "2e-28"), "1"},
		{xirr([]int{0, 0, 9, 374}, "5", "-5", "-100", "110"), "0.1"},
		{xirr([]int{0, 0}, "-100", "110"), "!invalid"},
		{xirr([]int{0, 0, 7, 7}, "-100", "100", "3", "-3"), "!invalid"},
		{xirr([]int{0, 365 * 9000}, "-1", "1"), "0"},
	})
}
