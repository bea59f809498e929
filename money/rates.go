package money

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
)

// Rates is a table of rates, such as a central bank's for one day. It converts a pair by its own rate, in either
// direction, and else by two rates through one currency. It never changes, so goroutines can share it. The zero value
// has no rates.
//
// Encoders store it as its text: "via EUR: EUR/JPY 162.40, EUR/USD 1.0850".
type Rates struct {
	// Under omitempty, BurntSushi/toml panics on a type without == whose first field is a struct.
	viaBits uint64 // of a Currency
	guard   `yaml:"-"`
	byPair  map[pair]Rate
}

func (t Rates) via() Currency { return Currency{bits: t.viaBits} }

// A pair is two currencies in order of code, so that it is the same for either direction.
type pair struct{ first, second uint64 }

func pairOf(c, d Currency) pair { return pair{min(c.bits, d.bits), max(c.bits, d.bits)} }

// NewRates returns the table of those rates, which takes any other pair through the currency via. It returns
// [dec128.ErrInvalid] for no such currency, for the zero Rate, and for a pair that is given twice, in either direction.
func NewRates(via Currency, rates ...Rate) (Rates, error) {
	if via.isNone() {
		return Rates{}, codec.Invalid("a table of rates needs a currency to convert through")
	}
	byPair := make(map[pair]Rate, len(rates))
	for i, r := range rates {
		if r.base.isNone() {
			return Rates{}, fmt.Errorf("rates[%d]: %w", i, errNoRate)
		}
		key := pairOf(r.base, r.quote)
		if earlier, isTaken := byPair[key]; isTaken {
			return Rates{}, codec.Invalid("%v and %v are two rates for one pair", earlier, r)
		}
		byPair[key] = r
	}
	return Rates{viaBits: via.bits, byPair: byPair}, nil
}

// Equal reports whether t and other go through the same currency, and have rates that are [Rate.Equal].
func (t Rates) Equal(other Rates) bool {
	return t.via() == other.via() && maps.EqualFunc(t.byPair, other.byPair, Rate.Equal)
}

// route returns the rates that lead from one currency to another. A pair's own rate is the first, with the zero Rate
// as the second.
func (t Rates) route(from, to Currency) (first, second Rate, err error) {
	if own, isQuoted := t.byPair[pairOf(from, to)]; isQuoted {
		return own, Rate{}, nil
	}
	first, hasFirst := t.byPair[pairOf(from, t.via())]
	second, hasSecond := t.byPair[pairOf(t.via(), to)]
	if !hasFirst || !hasSecond {
		return Rate{}, Rate{}, fmt.Errorf("%w: the table has no rate from %v to %v", ErrMismatch, from, to)
	}
	return first, second, nil
}

var errNoTarget = codec.Invalid("there is no currency to convert to")

// Convert returns a in the currency to, rounded once from the exact value to that one's digits. An amount that is in
// that currency already is only rounded, and the zero Amount takes it on.
//
// It returns [ErrMismatch] if a rate is missing, even for an amount of zero, and has the errors of [Amount.Round].
func (t Rates) Convert(a Amount, to Currency, mode dec128.Mode) (Amount, error) {
	if to.isNone() {
		return Amount{}, cmp.Or(to.check(), errNoTarget)
	}
	if err := a.check(); err != nil {
		return Amount{}, err
	}
	if a.currency == to || a.isUnset() {
		return Amount{number: a.number, currency: to}.Round(mode)
	}
	first, second, err := t.route(a.currency, to)
	switch {
	case err != nil:
		return Amount{}, err
	case second.base.isNone():
		return first.Convert(a, mode)
	}
	return Cross(a, first, second, mode)
}

// Total returns the worth of all the sums in the currency to. It converts and adds them exactly, and rounds only the
// total. It has the errors of [Rates.Convert].
func (t Rates) Total(amounts Totals, to Currency, mode dec128.Mode) (Amount, error) {
	if _, err := t.Convert(Amount{}, to, mode); err != nil { // checks the currency and the mode
		return Amount{}, err
	}
	total := new(big.Rat)
	for a := range amounts.All() {
		worth := a.number.Rat()
		if a.currency != to {
			first, second, err := t.route(a.currency, to)
			if err != nil {
				return Amount{}, err
			}
			second.convertExactly(worth, t.via())
			first.convertExactly(worth, a.currency)
		}
		total.Add(total, worth)
	}
	return to.of(bigmath.RatAt(total, to.Digits(), roundingMode(mode)))
}

// convertExactly turns x of a currency into its worth in the rate's other one. The zero Rate leaves it as it is.
func (r Rate) convertExactly(x *big.Rat, from Currency) {
	switch from {
	case r.base:
		x.Mul(x, r.price.Rat())
	case r.quote:
		x.Quo(x, r.price.Rat())
	}
}
