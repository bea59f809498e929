package money

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/decimal/decimal/dec128"
)

// Totals keeps a sum for each currency. The zero value is empty. As with a map, copies share their
// sums, so use [Totals.Clone] to keep a snapshot. It is not safe for concurrent use.
//
// Its text is "5.00 EUR, 19.99 USD", which binary, gob and BSON carry too. Its JSON is an array of amounts.
type Totals struct{ sums map[Currency]*dec128.Decimal } // pointers, so that adding takes one look-up

// Add adds a to the sum of its currency. It fails as [Amount.Add] does, and then changes nothing.
func (t *Totals) Add(a Amount) error {
	if a.currency.isNone() {
		return a.check()
	}
	sum := t.sums[a.currency]
	if sum == nil {
		if t.sums == nil {
			t.sums = make(map[Currency]*dec128.Decimal)
		}
		sum = new(dec128.Decimal) // adding to zero cannot fail
		t.sums[a.currency] = sum
	}
	next, err := sum.Add(a.number)
	if err != nil {
		return fmt.Errorf("adding %v to its total: %w", a, err)
	}
	*sum = next
	return nil
}

// Of returns the sum in a currency, which is zero if nothing was added in it.
func (t Totals) Of(c Currency) Amount {
	if sum := t.sums[c]; sum != nil {
		return Amount{*sum, c}
	}
	return Amount{currency: c}
}

// Clone returns a copy that shares nothing with t.
func (t Totals) Clone() Totals {
	sums := maps.Clone(t.sums)
	for c, shared := range sums {
		own := *shared
		sums[c] = &own
	}
	return Totals{sums}
}

// Equal reports whether [Totals.Of] gives equal sums in every currency. So a sum of zero equals none.
func (t Totals) Equal(other Totals) bool { return t.isPartOf(other) && other.isPartOf(t) }

func (t Totals) isPartOf(other Totals) bool {
	for c := range t.sums {
		if !t.Of(c).Equal(other.Of(c)) {
			return false
		}
	}
	return true
}

// All returns the sum in each currency that was added, in order of code.
func (t Totals) All() iter.Seq[Amount] {
	return func(yield func(Amount) bool) {
		for _, c := range slices.SortedFunc(maps.Keys(t.sums), compareCodes) {
			if !yield(t.Of(c)) {
				return
			}
		}
	}
}

// String returns the sums in order of code, with commas between them.
func (t Totals) String() string {
	var texts []string
	for a := range t.All() {
		texts = append(texts, a.String())
	}
	return strings.Join(texts, ", ")
}
