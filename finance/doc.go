// Package finance has the formulas of loans and investments: payments, schedules, annual percentage rates,
// present values, yields and day counts. This finds the monthly payment on 200,000 over 30 years at 6%:
//
//	rate := finance.Monthly(dec128.MustParse("0.06"))
//	payment, err := finance.Annuity{Rate: rate, Periods: 360, Present: dec128.FromInt64(200_000)}.PMT()
//	fmt.Println(payment.StringFixed(2), err) // -1199.10 <nil>
//
// Signs are a spreadsheet's: money received is positive, and money paid is negative. A [Loan] and a [Credit]
// differ, whose amounts are all positive, as on a lender's statement. A rate is a fraction, so 6% is 0.06.
//
// # Results
//
// A formula, such as [Annuity.PMT] or [NPV], returns the exact value rounded once, half to even, to all the 28 or 29
// digits that fit, without trailing zeros. Nothing on the way can overflow. Only a result can, which is
// [dec128.ErrOverflow].
//
// A solver, such as [IRR], [Annuity.RATE] or [Credit.APR], takes no guess. It returns a root above -1 a period,
// correctly rounded to 20 places or to as many as fit, without trailing zeros. A root very near -1 can round to -1. Of
// several roots it returns the one that agrees with the profit, as [IRR] explains. If there is none, the error is
// [ErrNoRate].
//
// A value that touches zero without changing its sign counts as a root only where that rate has at most 20
// places. Two roots whose growth in a period, or in a day for XIRR, agrees in 38 digits count as touching.
//
// # Dates
//
// A date is the calendar date of a [time.Time] in its own location. The time of day and daylight saving do not count.
// Make dates in UTC, since some zones have no midnight on some days. The zero Time is no date.
//
// # Limits
//
// These are [dec128.ErrInvalid]: compounding at -100% or less a period, no flows at all, more than 1,000,000 periods or
// flows, more than 40,000 periods in a Loan, a Credit or RATE, and a date more than 1,000,000 years from 1970. So is
// input whose answer takes too much work to be sure of, such as flows that have one rate many times over. The work is
// counted, so the same input is refused on every machine.
package finance
