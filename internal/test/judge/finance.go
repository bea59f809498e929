package judge

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/money"
)

func fraction(d decimal) *big.Rat { return value(d).Rat() }

func fractions(ds []decimal) []*big.Rat {
	xs := make([]*big.Rat, len(ds))
	for i, d := range ds {
		xs[i] = fraction(d)
	}
	return xs
}

// periodRate returns the rate of one period, and whether that is one to compound at.
func periodRate(r finance.Rate) (*big.Rat, bool) {
	rate := new(big.Rat).Quo(fraction(r.Nominal), big.NewRat(int64(max(r.PerYear, 1)), 1))
	return rate, r.PerYear >= 0 && rate.Cmp(big.NewRat(-1, 1)) > 0
}

// closedForm writes the result of a formula, which is worked out only if its arguments are valid.
func closedForm(valid bool, exactly func() *big.Rat) string {
	if !valid {
		return model.ErrInvalid.Error()
	}
	return model.Text(model.Shortest(exactly()))
}

func modelOf(a finance.Annuity) (model.Annuity, bool) {
	rate, valid := periodRate(a.Rate)
	return model.Annuity{
		Rate: rate, Present: fraction(a.Present), Payment: fraction(a.Payment), Future: fraction(a.Future), Periods: a.Periods, Due: a.Due,
	}, valid
}

// Annuity judges the closed forms of an annuity of at most a few hundred periods.
func Annuity(t testing.TB, a finance.Annuity, period int) {
	m, valid := modelOf(a)
	same(t, text(a.PV()), closedForm(valid && a.Periods >= 0, m.PV), "PV", a)
	same(t, text(a.FV()), closedForm(valid && a.Periods >= 0, m.FV), "FV", a)
	same(t, text(a.PMT()), closedForm(valid && a.Periods > 0, m.PMT), "PMT", a)
	var interest, principal *big.Rat
	inRange := valid && 1 <= period && period <= a.Periods
	if inRange {
		interest, principal = m.Parts(period)
	}
	same(t, text(a.IPMT(period)), closedForm(inRange, func() *big.Rat { return interest }), "IPMT", a, period)
	same(t, text(a.PPMT(period)), closedForm(inRange, func() *big.Rat { return principal }), "PPMT", a, period)
	periods := model.ErrInvalid.Error()
	if valid {
		periods = model.Text(m.NPER())
	}
	same(t, text(a.NPER()), periods, "NPER", a)
}

// Rates judges Effective and Nominal, for at most a few hundred periods a year.
func Rates(t testing.TB, r finance.Rate) {
	rate, valid := periodRate(r)
	same(t, text(r.Effective()), closedForm(valid, func() *big.Rat {
		one := big.NewRat(1, 1)
		grown := model.Annuity{Rate: rate, Present: big.NewRat(-1, 1), Payment: new(big.Rat), Periods: max(r.PerYear, 1)}.FV()
		return grown.Sub(grown, one)
	}), "Effective", r)

	effective, valid := periodRate(finance.Rate{Nominal: r.Nominal, PerYear: min(r.PerYear, 1)})
	got, err := finance.Nominal(r.Nominal, r.PerYear)
	same(t, text(got.Nominal, err), closedForm(valid, func() *big.Rat { return model.NominalRate(effective, max(r.PerYear, 1)) }), "Nominal", r.Nominal, r.PerYear)
	same(t, err != nil || got.PerYear == r.PerYear, true, "Nominal keeps PerYear", r.Nominal, r.PerYear)
}

// Values judges NPV at the first rate, and MIRR at both.
func Values(t testing.TB, flows []decimal, first, second finance.Rate) {
	borrow, valid := periodRate(first)
	same(t, text(finance.NPV(first, flows)), closedForm(valid && len(flows) > 0, func() *big.Rat { return model.NPV(borrow, fractions(flows)) }), "NPV", first, flows)
	want := model.ErrInvalid.Error()
	if reinvest, ok := periodRate(second); ok && valid {
		want = model.Text(model.MIRR(fractions(flows), borrow, reinvest))
	}
	same(t, text(finance.MIRR(flows, first, second)), want, "MIRR", flows, first, second)
}

// yield writes the result of a solver, whose only invalid argument may be flows without a rate.
func yield(d decimal, err error) string {
	if errors.Is(err, dec128.ErrInvalid) && !errors.Is(err, finance.ErrNoRate) {
		return "not ErrNoRate: " + err.Error()
	}
	return text(d, err)
}

func dayOf2024(day int) time.Time { return time.Date(2024, 1, 1+day, 0, 0, 0, 0, time.UTC) }

// Dated puts each amount on its day after 1 January 2024.
func Dated(days []int, amounts []decimal) []finance.Flow {
	flows := make([]finance.Flow, len(days))
	for i, day := range days {
		flows[i] = finance.Flow{Date: dayOf2024(day), Amount: amounts[i]}
	}
	return flows
}

// Yields judges IRR and IRRs of up to about a dozen flows, and XIRR and XIRRs of the same a year, 73 days and a day apart.
func Yields(t testing.TB, flows []decimal) {
	for _, gap := range []int{365, 73, 1} {
		one, all := model.Text(model.Yield(fractions(flows), 365/gap)), modelYields(flows, 365/gap)
		if gap == 365 {
			same(t, yield(finance.IRR(flows)), one, "IRR", flows)
			same(t, yields(finance.IRRs(flows)), all, "IRRs", flows)
		}
		days := make([]int, len(flows))
		for i := range days {
			days[i] = i * gap
		}
		backward := Dated(days, flows)
		slices.Reverse(backward)
		same(t, yield(finance.XIRR(backward)), one, "XIRR", days, flows)
		same(t, yields(finance.XIRRs(backward)), all, "XIRRs", days, flows)
	}
}

func yields(rates []decimal, err error) string {
	if err != nil {
		return yield(dec128.Zero, err)
	}
	return fmt.Sprint(rates)
}

func modelYields(flows []decimal, period int) string {
	var texts []string
	for _, rate := range model.Yields(fractions(flows), period) {
		rounded, err := model.RoundYield(rate)
		if err != nil {
			return err.Error()
		}
		texts = append(texts, rounded.String())
	}
	if texts == nil {
		return model.ErrInvalid.Error()
	}
	return fmt.Sprint(slices.Compact(texts))
}

// AnnuityRate judges RATE, for up to about a dozen periods.
func AnnuityRate(t testing.TB, a finance.Annuity) {
	m, _ := modelOf(a)
	same(t, yield(a.RATE()), model.Text(model.Yield(m.Flows(), 1)), "RATE", a)
}

// XNPV judges the value of one or more amounts on a day.
func XNPV(t testing.TB, yearly decimal, on int, days []int, amounts []decimal) {
	rate, valid := periodRate(finance.Rate{Nominal: yearly})
	want := closedForm(valid, func() *big.Rat { return model.XNPV(rate, on, days, fractions(amounts)) })
	same(t, text(finance.XNPV(yearly, dayOf2024(on), Dated(days, amounts))), want, "XNPV", yearly, on, days, amounts)
}

// IsYield fails the test unless the value of any number of amounts changes sign within half of the last place of the rate.
func IsYield(t testing.TB, rate decimal, days []int, amounts []decimal) {
	t.Helper()
	isRoot(t, rate, func(rate *big.Rat) int { return model.XNPV(rate, 0, days, fractions(amounts)).Sign() }, days, amounts)
}

// isRoot fails the test unless a function's sign changes within half of the last place of a rate.
func isRoot(t testing.TB, rate decimal, sign func(rate *big.Rat) int, operands ...any) {
	t.Helper()
	places, _ := model.Fit(fraction(rate), 20, model.Exact)
	half := model.Value{Units: big.NewInt(5), Scale: places.Scale + 1}.Rat()
	below, above := sign(new(big.Rat).Sub(fraction(rate), half)), sign(new(big.Rat).Add(fraction(rate), half))
	same(t, below != above, true, fmt.Sprint("the sign changes around ", rate), operands...)
}

// NoOtherYield fails the test if the value of the amounts changes sign, on a grid of growths from 1/e to e, anywhere
// but at the rates, which are in rising order.
func NoOtherYield(t testing.TB, rates []decimal, days []int, amounts []decimal) {
	t.Helper()
	const steps = 10
	signs := map[int]bool{}
	for step := int64(-steps); step <= steps; step++ {
		rate := model.Exp(big.NewRat(step, steps))
		rate.Sub(rate, big.NewRat(1, 1))
		passed, _ := slices.BinarySearchFunc(fractions(rates), rate, (*big.Rat).Cmp)
		signs[model.XNPV(rate, 0, days, fractions(amounts)).Sign()*(1-2*(passed%2))] = true
	}
	same(t, len(signs), 1, "signs between the yields", rates, days, amounts)
}

// DayCount judges a valid convention between two midnights of UTC, which are at most some centuries apart.
func DayCount(t testing.TB, c finance.DayCount, from, to time.Time, principal, yearly decimal, mode dec128.RoundingMode) {
	days, years := model.DayCount(int(c), from, to, time.Time{})
	dinar := money.MustParseCurrency("KWD") // which has three digits
	same(t, fmt.Sprint(c.Days(from, to)), fmt.Sprint(days, nil), "Days", c, from, to)
	same(t, text(c.YearFraction(from, to)), model.Text(model.Shortest(years)), "YearFraction", c, from, to)
	exactly := new(big.Rat).Mul(years, new(big.Rat).Mul(fraction(principal), fraction(yearly)))
	got, err := c.Interest(money.New(principal, dinar), yearly, from, to, mode)
	same(t, text(got.Decimal(), err), model.Text(model.Rescale(exactly, 3, model.Mode(mode))), "Interest", c, principal, yearly, from, to, mode)
	same(t, err != nil || got.Currency() == dinar, true, "Interest keeps the currency", c, principal, yearly, from, to, mode)
}
