package finance

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance/internal/cashflow"
	"github.com/decimal/decimal/finance/internal/polynomial"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/estimate"
)

// NPV returns the net present value of flows that are one period apart. The first is at time 0, and is not
// discounted. A spreadsheet's NPV discounts it by one period: for that, put a zero in front.
func NPV(r Rate, flows []dec128.Decimal) (dec128.Decimal, error) {
	if err := cmp.Or(r.check(), checkFlows(len(flows))); err != nil {
		return dec128.Zero, err
	}
	_, growth := r.estimate()
	return bigmath.TrimZeros(periodic(flows).Value(0, growth, func() polynomial.Point { return polynomial.At(r.growth()) }))
}

// IRR returns the internal rate of return of flows that are one period apart: the rate of one period at which
// their [NPV] is zero. It is correctly rounded to 20 places. If there is none, the error is [ErrNoRate].
//
// Of several such rates it is the one that agrees with the profit. If the sum of the flows is zero, so is the rate. If
// that sum and the first flow that is not zero have opposite signs, it is the least positive rate. Otherwise it is the
// negative rate nearest to zero, or the least positive one if there is none.
func IRR(flows []dec128.Decimal) (dec128.Decimal, error) {
	if err := checkSolvable(len(flows)); err != nil {
		return dec128.Zero, err
	}
	return periodic(flows).Yield(perPeriod, len(flows))
}

// IRRs returns every rate of which [IRR] picks one, in rising order. Rates that round alike are listed once. If one is
// too large, the error is [dec128.ErrOverflow].
func IRRs(flows []dec128.Decimal) ([]dec128.Decimal, error) {
	if err := checkSolvable(len(flows)); err != nil {
		return nil, err
	}
	return periodic(flows).Yields(perPeriod)
}

// MIRR returns the modified internal rate of return of one period. The negative flows are discounted to the start
// at the first rate, and the positive ones are compounded to the end at the second. The result is the rate that
// takes the one sum to the other, rounded once. Without flows of both signs, the error is [ErrNoRate].
func MIRR(flows []dec128.Decimal, borrow, reinvest Rate) (dec128.Decimal, error) {
	if err := cmp.Or(borrow.check(), reinvest.check(), checkSolvable(len(flows))); err != nil {
		return dec128.Zero, err
	}
	return bigmath.TrimZeros(periodic(flows).ModifiedYield(borrow.growth(), reinvest.growth(), len(flows)-1))
}

var perPeriod = cashflow.Quote{Period: 1, Times: 1}

func periodic(flows []dec128.Decimal) cashflow.Series {
	return cashflow.New(len(flows), func(i int) cashflow.Flow { return cashflow.Flow{Amount: flows[i], Weight: 1, Time: i} })
}

func checkFlows(n int) error { return checkCount("the number of flows", n, 1, maxPeriods) }

// checkSolvable returns the error for a number of flows that no rate can be found for.
func checkSolvable(flows int) error {
	if flows == 0 {
		return fmt.Errorf("%w: there are no flows", ErrNoRate)
	}
	return checkFlows(flows)
}

// A Flow is an amount on a calendar date. Money received is positive.
type Flow struct {
	Date   time.Time
	Amount dec128.Decimal
}

// daysPerYear is the year of XNPV and XIRR, also in leap years.
const daysPerYear = 365

var perYearOfDays = cashflow.Quote{Period: daysPerYear, Times: 1}

// XNPV returns what the flows are worth on a date, at an effective rate for a year of 365 days. Those after it are
// discounted, and those before it compounded. They may come in any order, and several on one day. A spreadsheet's XNPV
// values them on the date of the first.
func XNPV(yearly dec128.Decimal, on time.Time, flows []Flow) (dec128.Decimal, error) {
	r := Rate{Nominal: yearly}
	day, err := dateOf(on, "the date of the value")
	if err := cmp.Or(r.check(), err, checkFlows(len(flows))); err != nil {
		return dec128.Zero, err
	}
	series, err := dated(flows)
	if err != nil {
		return dec128.Zero, err
	}
	return bigmath.TrimZeros(series.Value(int(day.number), estimateDailyGrowth(yearly), func() polynomial.Point {
		return polynomial.AtRoot(r.growth(), daysPerYear)
	}))
}

// estimateDailyGrowth returns (1 + yearly)^(1/365).
func estimateDailyGrowth(yearly dec128.Decimal) estimate.Interval {
	growth := bigmath.Exact(yearly).Add(bigmath.Exact(dec128.One))
	log, sign := estimate.Log2(growth.Magnitude().Low128(), growth.Scale())
	return estimate.Exp2(log.Mul(estimate.Reciprocal(daysPerYear)), sign)
}

// XIRR returns the yearly rate at which the [XNPV] of the flows is zero, by the rules of [IRR].
func XIRR(flows []Flow) (dec128.Decimal, error) {
	series, err := dated(flows)
	if err != nil {
		return dec128.Zero, err
	}
	return series.Yield(perYearOfDays, len(flows))
}

// XIRRs returns every rate of which [XIRR] picks one, as [IRRs] does.
func XIRRs(flows []Flow) ([]dec128.Decimal, error) {
	series, err := dated(flows)
	if err != nil {
		return nil, err
	}
	return series.Yields(perYearOfDays)
}

// dated returns the series of the flows, whose times are the numbers of their dates.
func dated(flows []Flow) (cashflow.Series, error) {
	if err := checkSolvable(len(flows)); err != nil {
		return cashflow.Series{}, err
	}
	type place struct{ day, index int32 }
	order := make([]place, len(flows))
	for i, flow := range flows {
		day, err := dateOf(flow.Date, "its Date")
		if err != nil {
			return cashflow.Series{}, fmt.Errorf("flows[%d]: %w", i, err)
		}
		order[i] = place{day.number, int32(i)}
	}
	slices.SortFunc(order, func(a, b place) int { return cmp.Compare(a.day, b.day) })
	return cashflow.New(len(order), func(i int) cashflow.Flow {
		return cashflow.Flow{Amount: flows[order[i].index].Amount, Weight: 1, Time: int(order[i].day)}
	}), nil
}
