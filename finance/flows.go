package finance

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/cashflow"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/polynomial"
)

// NPV returns the net present value of flows that are one period apart. The first is at time 0, and is not
// discounted. A spreadsheet's NPV discounts it by one period: for that, put a zero in front.
func NPV(r Rate, flows []dec128.Decimal) (dec128.Decimal, error) {
	if err := cmp.Or(r.check(), checkCount(len(flows), 1, "flows")); err != nil {
		return dec128.Zero, err
	}
	_, growth := r.estimate()
	return bigmath.TrimZeros(periodic(flows).Value(growth, func() polynomial.Point { return polynomial.At(r.growth()) }))
}

// IRR returns the internal rate of return of flows that are one period apart: the rate of one period at which
// their [NPV] is zero. It is correctly rounded to 20 places. Of several such rates it is the one with the
// least |ln(1 + rate)|, and if there is none the error is [ErrNoRate].
func IRR(flows []dec128.Decimal) (dec128.Decimal, error) {
	if err := checkSolvable(len(flows)); err != nil {
		return dec128.Zero, err
	}
	return solved(periodic(flows).Yield(1))
}

// MIRR returns the modified internal rate of return of one period. The negative flows are discounted to the start
// at the first rate, and the positive ones are compounded to the end at the second. The result is the rate that
// takes the one sum to the other, rounded once. Without flows of both signs, the error is [ErrNoRate].
func MIRR(flows []dec128.Decimal, borrow, reinvest Rate) (dec128.Decimal, error) {
	if err := cmp.Or(borrow.check(), reinvest.check(), checkSolvable(len(flows))); err != nil {
		return dec128.Zero, err
	}
	return solved(periodic(flows).ModifiedYield(borrow.growth(), reinvest.growth(), len(flows)-1))
}

func periodic(flows []dec128.Decimal) cashflow.Series {
	return cashflow.New(flows, func(period int) int { return period })
}

// checkSolvable returns the error for a number of flows that no rate can be found for.
func checkSolvable(flows int) error {
	if flows == 0 {
		return fmt.Errorf("%w: there are no flows", ErrNoRate)
	}
	return checkCount(flows, 1, "flows")
}

// A Flow is an amount on a calendar date. Money received is positive.
type Flow struct {
	Date   time.Time
	Amount dec128.Decimal
}

// daysPerYear is the year of XNPV and XIRR, also in leap years.
const daysPerYear = 365

// XNPV returns what the flows are worth on the earliest of their dates, at an effective rate for a year of 365 days.
// They may come in any order, and several on one day.
func XNPV(yearly dec128.Decimal, flows []Flow) (dec128.Decimal, error) {
	r := Rate{Nominal: yearly}
	if err := cmp.Or(r.check(), checkCount(len(flows), 1, "flows")); err != nil {
		return dec128.Zero, err
	}
	series, err := dated(flows)
	if err != nil {
		return dec128.Zero, err
	}
	return bigmath.TrimZeros(series.Value(estimateDailyGrowth(yearly), func() polynomial.Point {
		return polynomial.AtRoot(r.growth(), daysPerYear)
	}))
}

// estimateDailyGrowth returns (1 + yearly)^(1/365).
func estimateDailyGrowth(yearly dec128.Decimal) estimate.Number {
	growth := bigmath.Exact(yearly).Add(bigmath.Exact(dec128.One))
	log, sign := estimate.Log2(growth.Magnitude().Low128(), growth.Scale())
	return estimate.Exp2(log.Mul(estimate.Reciprocal(daysPerYear)), sign)
}

// XIRR returns the yearly rate at which the [XNPV] of the flows is zero, by the rules of [IRR].
func XIRR(flows []Flow) (dec128.Decimal, error) {
	if err := checkSolvable(len(flows)); err != nil {
		return dec128.Zero, err
	}
	series, err := dated(flows)
	if err != nil {
		return dec128.Zero, err
	}
	return solved(series.Yield(daysPerYear))
}

// dated returns the series of one or more flows, whose times are the days since the earliest.
func dated(flows []Flow) (cashflow.Series, error) {
	type place struct{ day, index int }
	order := make([]place, len(flows))
	for i, flow := range flows {
		day, err := dayNumber(flow.Date)
		if err != nil {
			return cashflow.Series{}, err
		}
		order[i] = place{day, i}
	}
	slices.SortFunc(order, func(a, b place) int { return cmp.Compare(a.day, b.day) })
	amounts := make([]dec128.Decimal, len(flows))
	for i, p := range order {
		amounts[i] = flows[p.index].Amount
	}
	return cashflow.New(amounts, func(i int) int { return order[i].day - order[0].day }), nil
}
