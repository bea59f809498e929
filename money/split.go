package money

import "github.com/decimal/decimal/dec128"

// Split divides a into parts that add up to it exactly and differ by at most one minor unit, the
// larger ones first. It returns [dec128.ErrInexact] if a is finer than that unit, [dec128.ErrInvalid]
// for a currency that has none, and the errors of [dec128.Decimal.Split].
func (a Amount) Split(parts int) ([]Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return nil, err
	}
	if shares, ok := a.splitCountable(parts, digits); ok {
		return shares, nil
	}
	return a.shares(a.number.Split(parts, digits))
}

// maxCountableParts leaves it to dec128 to say how many parts are too many.
const maxCountableParts = 1 << 16

// splitCountable splits an amount whose minor units fit an int64, with no slice of numbers on the way.
func (a Amount) splitCountable(parts, digits int) ([]Amount, bool) {
	units, err := a.number.MinorUnits(digits)
	if err != nil || parts < 1 || parts > maxCountableParts {
		return nil, false
	}
	each, left := units/int64(parts), units%int64(parts)
	shares := make([]Amount, parts)
	for i := range shares {
		odd := min(max(left, -1), 1)
		share, _ := dec128.New(each+odd, digits) // the scale is valid
		shares[i], left = Amount{number: share, currency: a.currency}, left-odd
	}
	return shares, true
}

// Allocate divides a in proportion to the weights, into whole minor units that add up to it exactly,
// as [dec128.Decimal.Allocate] does. It has the errors of that and of [Amount.Split].
func (a Amount) Allocate(weights []dec128.Decimal) ([]Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return nil, err
	}
	return a.shares(a.number.Allocate(weights, digits))
}

// Prorate is [Amount.Allocate] for weights of either sign, such as the lines of an order with returns, as
// [dec128.Decimal.Prorate] describes. A zero amount gives zeros, whatever the weights. Any other amount over
// weights that add up to zero is [dec128.ErrInvalid].
func (a Amount) Prorate(weights []dec128.Decimal) ([]Amount, error) {
	digits, err := a.digits()
	if err != nil {
		return nil, err
	}
	return a.shares(a.number.Prorate(weights, digits))
}

// ProrateBy is [Amount.Prorate] with amounts as the weights, such as an order's lines for its discount. They need one
// currency, which may differ from that of a. It returns [ErrMismatch] for two, and refuses a failed amount.
func (a Amount) ProrateBy(weights []Amount) ([]Amount, error) {
	if _, err := currencyOf(weights); err != nil {
		return nil, err
	}
	var buf [sumBlock]dec128.Decimal
	return a.Prorate(appendNumbers(buf[:0], weights))
}

func (a Amount) shares(numbers []dec128.Decimal, err error) ([]Amount, error) {
	if err != nil {
		return nil, a.explain(err)
	}
	shares := make([]Amount, len(numbers))
	for i, d := range numbers {
		shares[i] = Amount{number: d, currency: a.currency}
	}
	return shares, nil
}
