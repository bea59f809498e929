package finance

import (
	"cmp"
	"fmt"
	"math/big"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/money"
)

// An Accrual is interest that has been earned and not yet paid. It keeps the exact sum, where [DayCount.Interest] would
// round each day's fraction of a cent away. Between runs, store it as text, JSON or an SQL value.
//
// The zero value is empty, and takes on the currency of the first balance. An Accrual is a plain value: a copy is
// independent, and == compares. A method that fails leaves it as it was.
type Accrual struct {
	guard `yaml:"-"`

	units    [5]uint64 // the size of the sum, which is below 2^96 × the units of 1, and so below 2^303
	negative bool
	currency money.Currency
}

// All interest is a whole number of units, of which 1 has commonYear × 10^productScale.
const (
	commonYear   = 1_603_080           // the least multiple of 360, 365 and 366
	productScale = 2 * dec128.MaxScale // the most places of a balance times a rate
)

func unitsOf(d dec128.Decimal) *big.Int {
	return bigmath.Of(d).Mul(bigmath.Int(commonYear)).UnitsAt(productScale)
}

// Add adds the simple interest on a balance between two dates, exactly. If they are not in order, it takes that
// interest off. It returns [money.ErrMismatch] for a balance in another currency, [dec128.ErrOverflow] for a sum
// that is too large to post, and the errors of [DayCount.Interest].
func (a *Accrual) Add(c DayCount, balance money.Amount, yearly dec128.Decimal, from, to time.Time) error {
	start, end, errDates := c.dates(from, to)
	_, errBalance := balance.MulRound(dec128.Zero, dec128.Exact)
	_, errCurrency := money.Zero(a.currency).Cmp(balance)
	if err := cmp.Or(errDates, errBalance, errCurrency); err != nil {
		return err
	}
	parts := bigmath.Int(c.parts(start, end) * (commonYear / c.partsOfYear()))
	interest := bigmath.Of(balance.Decimal()).Mul(bigmath.Of(yearly)).Mul(parts).UnitsAt(productScale)
	return a.set(interest.Add(interest, a.sum()), cmp.Or(a.currency, balance.Currency()))
}

// Post takes out the sum, rounded to the currency's digits, and keeps what is left over. That is negative if it rounded
// up. To see the amount and leave it in, post a copy. An empty Accrual gives the zero Amount. The errors are those
// of [money.Amount.Round].
func (a *Accrual) Post(mode dec128.Mode) (money.Amount, error) {
	zero, err := money.Zero(a.currency).Round(mode)
	if err != nil || a.IsZero() {
		return zero, err
	}
	posted, err := bigmath.RatAt(a.fraction(), a.currency.Digits(), mode.(dec128.RoundingMode))
	if err != nil {
		return money.Amount{}, err
	}
	taken := unitsOf(posted)
	return money.New(posted, a.currency), a.set(taken.Sub(a.sum(), taken), a.currency)
}

// Equal is for go-cmp. It is the same as ==.
func (a Accrual) Equal(b Accrual) bool { return a == b }

// IsZero is for the tags omitempty and omitzero. It reports whether a is the zero value, which has no currency.
func (a Accrual) IsZero() bool { return a == Accrual{} }

// sum returns the signed number of units.
func (a Accrual) sum() *big.Int {
	sum := limbs.SetBig(new(big.Int), a.units[:])
	if a.negative {
		sum.Neg(sum)
	}
	return sum
}

func (a Accrual) fraction() *big.Rat { return new(big.Rat).SetFrac(a.sum(), unitsOf(dec128.One)) }

// set makes a hold so many units, unless they are more than the largest amount at the currency's digits.
func (a *Accrual) set(sum *big.Int, currency money.Currency) error {
	largest, _ := dec128.MaxValue.Shift(-max(currency.Digits(), 0))
	if sum.CmpAbs(unitsOf(largest)) > 0 {
		return fmt.Errorf("the accrued interest: %w", dec128.ErrOverflow)
	}
	limbs.FromBig(a.units[:], sum)
	a.negative, a.currency = sum.Sign() < 0, currency
	return nil
}
