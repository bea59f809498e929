package finance

import (
	"cmp"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance/internal/polynomial"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/estimate"
)

// A Rate is a nominal yearly rate, and how often a year it compounds. The rate of one period is exactly
// Nominal / PerYear, which is never rounded. In a formula, a PerYear of 0 counts as 1, so Rate{Nominal: r} is r a
// period. A [Loan] needs its PerYear.
type Rate struct {
	Nominal dec128.Decimal
	PerYear int
}

// Monthly returns the nominal yearly rate, compounded every month.
func Monthly(nominal dec128.Decimal) Rate { return Rate{nominal, 12} }

// Nominal returns the Rate that compounds perYear times to the effective yearly rate. Its Nominal is rounded once.
func Nominal(effective dec128.Decimal, perYear int) (_ Rate, err error) {
	yearly := Rate{Nominal: effective}
	if err := cmp.Or(yearly.check(), checkCount("perYear", perYear, 0, maxPeriods)); err != nil {
		return Rate{}, err
	}
	budget := polynomial.NewBudget(0)
	defer polynomial.Recover(&err)
	start := polynomial.Value{Of: power(0), At: big.NewRat(1, 1)}
	end := polynomial.Value{Of: power(1), At: yearly.growth()}
	nominal, err := bigmath.TrimZeros(polynomial.GrowthRate(start, end, max(perYear, 1), max(perYear, 1), &budget))
	if err != nil {
		return Rate{}, err
	}
	return Rate{nominal, perYear}, nil
}

// Effective returns what r compounds to in a year: (1 + Nominal/PerYear)^PerYear - 1.
func (r Rate) Effective() (dec128.Decimal, error) {
	if err := checkCount("PerYear", r.PerYear, 0, maxPeriods); err != nil {
		return dec128.Zero, err
	}
	return Annuity{Rate: r, Periods: r.periods(), Present: dec128.One}.solve(bigmath.Full, forGain, 0)
}

// periods returns how many periods a year has.
func (r Rate) periods() int { return max(r.PerYear, 1) }

// check returns the error for a rate that nothing can compound at.
func (r Rate) check() error {
	if r.PerYear < 0 {
		return codec.Invalid("PerYear is %d, which is negative", r.PerYear)
	}
	if r.Nominal.IsNegative() && r.Nominal.Cmp(dec128.FromInt64(-int64(r.periods()))) <= 0 {
		return codec.Invalid("the rate %v/%d is -100%% or less a period", r.Nominal, r.periods())
	}
	return nil
}

// fraction returns the rate of one period.
func (r Rate) fraction() *big.Rat {
	rate := r.Nominal.Rat()
	return rate.Quo(rate, big.NewRat(int64(r.periods()), 1))
}

// growth returns 1 + the rate of one period.
func (r Rate) growth() *big.Rat { return polynomial.Growth(r.Nominal.Rat(), r.periods()) }

// estimate returns estimates of the rate and of the growth of one period.
func (r Rate) estimate() (rate estimate.Signed, growth estimate.Interval) {
	share := estimate.Reciprocal(int64(r.periods()))
	rate = bigmath.Estimate(r.Nominal).Mul(share.WithSign(1))
	size, sign, _ := rate.Parts()
	if sign < 0 { // only an exact sum keeps all the bits of the growth when the rate is near -1
		return rate, bigmath.Of(r.Nominal).Add(bigmath.Int(int64(r.periods()))).Size().Mul(share)
	}
	return rate, size.Add(estimate.Int(1))
}

// power returns the polynomial x^n.
func power(n int) polynomial.Polynomial { return polynomial.Monomial(big.NewInt(1), n) }
