package finance

import (
	"math"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/money"
)

// payInOneLimb is the fast path of payInstallment, for a run of level payments over whole periods. It pays those up to
// the first of the events, and leaves the general path any installment that settles the loan or adds to its balance.
//
// It needs a mode that rounds, and a rate that is not negative. The balance and the level must be one limb each, and so
// must both parts of any period's rate, as a fraction.
func (r *repayment) payInOneLimb(events []event) {
	rate, divisor := r.nominal.Coefficient(), mul96.Pow10(r.nominal.Scale()).Mul64(uint64(r.partsOfYear))
	if r.isStale || r.EqualPrincipal || r.next <= r.InterestOnly || r.Mode == dec128.Exact || r.nominal.IsNegative() ||
		r.since != r.due(r.next-1).date || r.earlier.Sign() != 0 ||
		rate.Len()+bits.Len64(uint64(r.longest)) > 64 || divisor.Len() > 64 || r.balance.Coefficient().Or(r.level.Coefficient()).Len() > 63 {
		return
	}
	until := int32(math.MaxInt32)
	if len(events) > 0 {
		until = events[0].number
	}
	rule, digits, currency := fit.ModeRules[r.Mode][0], r.digits(), r.Principal.Currency()
	amount := func(units uint64) money.Amount {
		d, _ := dec128.New(int64(units), digits) // the scale is valid
		return money.New(d, currency)
	}
	balance, level, rows, n := r.balance.Coefficient().Lo, r.level.Coefficient().Lo, r.rows, r.next
	for ; n < r.Periods; n++ {
		due := r.due(n)
		hi, lo := bits.Mul64(balance, rate.Lo*uint64(due.parts))
		if due.number > until || hi >= divisor.Lo { // the second would make the interest wider than a limb
			break
		}
		interest, rest := div96.Step(hi, lo, divisor.Lo)
		if interest >= level { // and else, rounded up, it is at most the level
			break
		}
		interest += rule.Increment(interest, rest, divisor.Lo)
		if level-interest >= balance {
			break
		}
		balance -= level - interest
		rows = rows[:len(rows)+1]
		row := &rows[len(rows)-1]
		row.Number, row.Payment, row.Interest = n, amount(level), amount(interest)
		row.Principal, row.Balance = amount(level-interest), amount(balance)
		if r.dues != nil {
			row.Date = due.midnight()
		}
	}
	r.balance, r.rows, r.next, r.since = amount(balance).Decimal(), rows, n, r.due(n-1).date
}
