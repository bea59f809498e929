package money

import "cmp"

// Cmp returns -1, 0 or 1 as a is less than, equal to or greater than b. It returns [ErrMismatch] for
// two currencies.
func (a Amount) Cmp(b Amount) (int, error) {
	if _, err := commonCurrency(a, b); err != nil {
		return 0, err
	}
	return a.number.Cmp(b.number), nil
}

// Equal reports whether a and b have the same currency and value, whatever their scales. The zero
// Amount equals a zero of any currency, as it does for [Amount.Cmp]. The failed amount of a [Context]
// equals nothing, not even itself.
func (a Amount) Equal(b Amount) bool {
	if a.currency == b.currency {
		return a.number.Equal(b.number) && !a.currency.isFailed()
	}
	return a.IsZero() && b.IsZero() && (a.currency.isNone() || b.currency.isNone())
}

// Compare orders any two amounts, by currency code and then by value, for [slices.SortFunc]. Those without
// a currency come first. To learn which of two amounts is more, use [Amount.Cmp], which refuses two currencies.
func Compare(a, b Amount) int {
	return cmp.Or(compareCodes(a.currency, b.currency), a.number.Cmp(b.number))
}

// Min returns the lesser amount, and of equal ones a. It returns [ErrMismatch] for two currencies.
func Min(a, b Amount) (Amount, error) { return extreme(-1, a, b) }

// Max returns the greater amount, and of equal ones a. It returns [ErrMismatch] for two currencies.
// So Max(a, Amount{}) is a, or zero in its currency if a is negative.
func Max(a, b Amount) (Amount, error) { return extreme(1, a, b) }

// extreme returns the lesser amount for a direction of -1, and the greater for 1.
func extreme(direction int, a, b Amount) (Amount, error) {
	c, err := commonCurrency(a, b)
	if b.number.Cmp(a.number) == direction {
		a = b
	}
	return c.of(a.number, err)
}
