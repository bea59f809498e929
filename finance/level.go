package finance

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/fit"
)

// The level payment
//
// Let owed be the balance and the interest on the day of the first installment that repays principal. Each later
// period multiplies a debt by its growth, 1 + rate × its fraction of a year. So at the end
//
//	owed × grown - payment × paid = balloon
//
// where grown is what 1 has grown to, and paid is what a payment of 1 at each installment has. The fast path estimates
// the payment in 128 bits. If that leaves the last digit in doubt, the general path works it out in integers.

// refreshLevel works out the level, if that is stale.
func (r *repayment) refreshLevel() (err error) {
	if !r.isStale || r.next == r.Periods { // the last installment settles whatever is left
		return nil
	}
	if r.EqualPrincipal {
		r.level, err = r.balance.Sub(r.balloon)
	} else {
		r.level, err = r.levelPayment()
	}
	r.isStale = false
	if r.level.IsNegative() {
		return codec.Invalid("the Balloon of %v cannot be reached from the balance of %v on the way", r.Balloon, r.amount(r.balance))
	}
	return inField("the payment", err)
}

// levelPayment returns the payment, rounded once to the currency's digits.
func (r *repayment) levelPayment() (dec128.Decimal, error) {
	payment, err := r.roundedPayment(r.Mode)
	if err != nil {
		return dec128.Zero, err
	}
	if r.Mode == dec128.Exact {
		if above, _ := r.roundedPayment(dec128.AlwaysAway); above != payment {
			return dec128.Zero, dec128.ErrInexact
		}
	}
	return payment.Rescale(r.digits(), dec128.Exact)
}

// roundedPayment returns the payment with at most the currency's digits. The mode Exact cuts it.
func (r *repayment) roundedPayment(mode dec128.RoundingMode) (dec128.Decimal, error) {
	t := bigmath.Target{Places: r.digits(), Rule: fit.ModeRules[mode][0]}
	if r.dues == nil {
		lent := Annuity{Rate: r.Rate, Periods: r.Periods - r.InterestOnly, Present: r.balance.Neg(), Future: r.balloon}
		return lent.solve(t, forPayment, 0)
	}
	later := r.dues[max(r.next, r.InterestOnly+1)+1:]
	owed := r.owed()
	if payment, ok := t.Estimated(r.estimatePayment(&owed, later)); ok {
		return payment, nil
	}
	return t.Ratio(r.exactPayment(&owed, later))
}

// owed returns what is owed at the first installment that repays principal, times the parts of a year.
func (r *repayment) owed() bigmath.Wide {
	if r.next <= r.InterestOnly { // those installments pay the interest up to there
		growth := r.growth(r.nominal, r.dues[r.InterestOnly+1].parts)
		return *growth.Mul(bigmath.Of(r.balance))
	}
	accrued := r.accrued(r.dues[r.next].date)
	return *accrued.Add(bigmath.Of(r.balance).Mul(bigmath.Int(r.partsOfYear)))
}

// estimatePayment is the fast path. It keeps the growths that it has met, as a calendar's periods have few lengths.
func (r *repayment) estimatePayment(owed *bigmath.Wide, later []due) estimate.Signed {
	const unitsForPeriod = 16
	r.budget.Spend(len(later), unitsForPeriod)
	var kept [16]struct {
		growth estimate.Interval
		parts  int64 // which is not 0 for a whole period
	}
	one, perPart := estimate.Int(1), estimate.Reciprocal(r.partsOfYear)
	grown, paid := one, one
	for _, period := range later {
		slot := &kept[uint(period.parts)%uint(len(kept))]
		if slot.parts != period.parts {
			growth := r.growth(r.nominal, period.parts)
			slot.growth, slot.parts = growth.Size().Mul(perPart), period.parts
		}
		grown, paid = grown.Mul(slot.growth), paid.Mul(slot.growth).Add(one)
	}
	atEnd := owed.Estimate().Mul(grown.Mul(perPart).WithSign(1))
	return atEnd.Sub(bigmath.Estimate(r.balloon)).Div(paid.WithSign(1))
}

// exactPayment is the general path. It returns a fraction. On the way, grown and paid are in units of 1/unit.
func (r *repayment) exactPayment(owed *bigmath.Wide, later []due) (above, below *big.Int) {
	const unitsForPeriod = 400
	scale, year := r.nominal.Scale(), bigmath.Int(r.partsOfYear)
	grown, paid, unit, wholeYear := big.NewInt(1), big.NewInt(1), big.NewInt(1), year.UnitsAt(scale)
	spare := new(big.Int) // takes each product, since one in place would allocate
	for _, period := range later {
		exactly := r.growth(r.nominal, period.parts)
		growth := new(big.Rat).SetFrac(exactly.UnitsAt(scale), wholeYear) // in lowest terms, so a rate of zero costs nothing
		r.budget.Spend(1+growth.Num().BitLen()/64, unitsForPeriod+max(paid.BitLen(), unit.BitLen())/6)
		grown, spare = spare.Mul(grown, growth.Num()), grown
		unit, spare = spare.Mul(unit, growth.Denom()), unit
		paid.Add(spare.Mul(paid, growth.Num()), unit)
	}
	// The amounts are in units of 10^-56, and multiplied by the parts of a year.
	const places = 2 * dec128.MaxScale
	balloon := bigmath.Of(r.balloon).Mul(year).UnitsAt(places)
	above = grown.Sub(grown.Mul(grown, owed.UnitsAt(places)), unit.Mul(unit, balloon))
	return above, paid.Mul(paid, year.UnitsAt(places))
}
