package money

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
)

// A Rate is the price of one currency in another: EUR/USD 1.0850 says that 1 EUR costs 1.0850 USD.
// It converts in both directions. The zero value converts nothing.
type Rate struct {
	guard `yaml:"-"`

	base, quote Currency
	price       dec128.Decimal
}

var errNoRate = codec.Invalid("the zero Rate converts nothing")

// NewRate returns the rate at which 1 of base costs that price in quote. It returns
// [dec128.ErrInvalid] unless there are two different currencies, and the price is above zero.
func NewRate(base, quote Currency, price dec128.Decimal) (Rate, error) {
	if base.isNone() || quote.isNone() || base == quote || !price.IsPositive() {
		return Rate{}, codec.Invalid("%v/%v %v is no rate, which needs two different currencies and a price above zero", base, quote, price)
	}
	return Rate{base: base, quote: quote, price: price}, nil
}

// ParseRate reads text such as "EUR/USD 1.0850". It has the errors of [Parse] and of [NewRate].
func ParseRate(s string) (Rate, error) {
	pair, number := cutFirstWord(codec.TrimSpace(s))
	baseCode, quoteCode, isPair := strings.Cut(pair, "/")
	if !isPair || number == "" || len(s) > codec.MaxLength {
		return Rate{}, dec128.NewParseError(s, fmt.Errorf(`%w: a rate is written as "EUR/USD 1.0850"`, dec128.ErrSyntax))
	}
	base, baseErr := ParseCurrency(baseCode)
	quote, quoteErr := ParseCurrency(quoteCode)
	price, priceErr := dec128.ParseExact(number)
	r, rateErr := NewRate(base, quote, price)
	if err := cmp.Or(baseErr, quoteErr, priceErr, rateErr); err != nil {
		return Rate{}, dec128.NewParseError(s, err)
	}
	return r, nil
}

// Base returns the currency that is priced: EUR of EUR/USD.
func (r Rate) Base() Currency { return r.base }

// Quote returns the currency of the price: USD of EUR/USD.
func (r Rate) Quote() Currency { return r.quote }

// Price returns what 1 of the base costs in the quote.
func (r Rate) Price() dec128.Decimal { return r.price }

// String returns text such as "EUR/USD 1.0850", and "" for the zero Rate.
func (r Rate) String() string {
	if r.base.isNone() {
		return ""
	}
	return r.base.String() + "/" + r.quote.String() + " " + r.price.String()
}

// Equal reports whether r and other have the same base, quote and price, whatever the scales of the prices.
func (r Rate) Equal(other Rate) bool {
	return r.base == other.base && r.quote == other.quote && r.price.Equal(other.price)
}

// other returns the currency into which r converts c.
func (r Rate) other(c Currency) (Currency, error) {
	switch {
	case r.base.isNone():
		return Currency{}, errNoRate
	case c == r.base:
		return r.quote, nil
	case c == r.quote:
		return r.base, nil
	}
	return Currency{}, r.errLacks(c)
}

// Convert returns a in the rate's other currency, rounded once to that one's digits. It multiplies
// an amount in the base by the price and divides one in the quote, so no inverse is rounded on the way.
//
// It returns [ErrMismatch] for an amount in a third currency, and the errors of [Amount.Round]. The
// zero Amount stays as it is.
func (r Rate) Convert(a Amount, mode dec128.Mode) (Amount, error) {
	// This spells out other, and Amount.MulRound or DivRound, since each of those calls would add a tenth to its time.
	to := r.quote
	switch {
	case a.currency.isNone():
		return convertNothing(a, r, r, mode)
	case a.currency == r.quote:
		to = r.base
	case a.currency != r.base:
		_, err := r.other(a.currency)
		return Amount{}, err
	}
	digits, err := Amount{currency: to}.digits()
	switch {
	case err != nil:
		return Amount{}, err
	case to == r.quote:
		return to.of(a.number.MulRound(r.price, digits, roundingMode(mode)))
	}
	return to.of(a.number.DivRound(r.price, digits, roundingMode(mode)))
}

// ConvertTo returns a in the currency to, with every digit that fits, so that many lines can be converted
// and their total rounded once. An amount that is in that currency already comes back as it is, and the zero
// Amount takes it on.
//
// It returns [ErrMismatch] unless the rate has both the amount's currency and to, and [dec128.ErrOverflow].
func (r Rate) ConvertTo(a Amount, to Currency) (Amount, error) {
	if err := cmp.Or(a.check(), to.check()); err != nil {
		return Amount{}, err
	}
	converted := Amount{number: a.number, currency: to}
	switch {
	case !r.has(to):
		return Amount{}, r.errLacks(to)
	case a.currency == to || a.isUnset():
		return converted, nil
	case a.currency == r.base:
		return converted.Mul(r.price)
	case a.currency == r.quote:
		return converted.Div(r.price)
	}
	return Amount{}, r.errLacks(a.currency)
}

func (r Rate) has(c Currency) bool { return !c.isNone() && (c == r.base || c == r.quote) }

func (r Rate) errLacks(c Currency) error {
	return fmt.Errorf("%w: %s is neither side of %s", ErrMismatch, cmp.Or(c.String(), "the zero Currency"), cmp.Or(r.String(), "the zero Rate"))
}

func convertNothing(a Amount, first, second Rate, mode dec128.Mode) (Amount, error) {
	if first.base.isNone() || second.base.isNone() {
		return Amount{}, errNoRate
	}
	return a.Round(mode)
}

// Cross converts a by the first rate and then by the second, each in either direction, and rounds
// only once, at the end. It has the errors of [Rate.Convert], and returns [ErrMismatch] unless the
// second rate has the currency that the first leads to.
//
// Only very long prices make it allocate: over 27 digits between the two where it divides by both,
// and over 50 with the amount and the currency's digits where it multiplies by both.
func Cross(a Amount, first, second Rate, mode dec128.Mode) (Amount, error) {
	if a.currency.isNone() {
		return convertNothing(a, first, second, mode)
	}
	via, err := first.other(a.currency)
	if err != nil {
		return Amount{}, err
	}
	to, err := second.other(via)
	if err != nil {
		return Amount{}, err
	}
	a.currency = to
	multipliesFirst, multipliesSecond := via == first.quote, to == second.quote
	switch {
	case multipliesFirst && !multipliesSecond:
		return a.MulDivRound(first.price, second.price, mode)
	case multipliesSecond && !multipliesFirst:
		return a.MulDivRound(second.price, first.price, mode)
	}
	digits, err := a.digits()
	if err != nil {
		return Amount{}, err
	}
	prices := bigmath.Of(first.price).Mul(bigmath.Of(second.price)) // may have more digits than a Decimal
	if multipliesFirst {
		return to.of(bigmath.QuotientAt(bigmath.Of(a.number).Mul(prices), bigmath.Int(1), digits, roundingMode(mode)))
	}
	return to.of(bigmath.QuotientAt(bigmath.Of(a.number), prices, digits, roundingMode(mode)))
}
