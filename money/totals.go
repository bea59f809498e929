package money

import (
	"fmt"
	"iter"
	"slices"
	"strings"
)

// Totals keeps a sum for each currency. The zero value is empty. It is a value: a copy is a snapshot, which adding to
// the original does not change. Compare totals with [Totals.Equal].
//
// Its text is "5.00 EUR, 19.99 USD", which binary, gob and BSON carry too. Its JSON is an array of amounts.
type Totals struct {
	_     [0]func()  // forbids ==, which would compare the scales and the pointer
	first [8]Amount  // the sums with the least codes, in order, and then zero Amounts
	guard `yaml:"-"` // after first, for the reason that Rates gives
	rest  *sumTree
}

// Add adds a to the sum of its currency. It fails as [Amount.Add] does, and then changes nothing. It allocates only if
// there are more than eight currencies.
func (t *Totals) Add(a Amount) error {
	if a.currency.isNone() {
		return a.check()
	}
	i, isAmongFirst := t.find(a.currency)
	var sum Amount
	if isAmongFirst {
		sum = t.first[i]
	} else {
		sum = t.rest.of(a.currency)
	}
	sum, err := sum.Add(a)
	switch {
	case err != nil:
		return fmt.Errorf("adding %v to its total: %w", a, err)
	case isAmongFirst:
		t.first[i] = sum
	default:
		t.insert(i, sum)
	}
	return nil
}

// find returns the index in first that a currency has, or would have.
func (t *Totals) find(c Currency) (i int, isAmongFirst bool) {
	for i = range t.first {
		if at := t.first[i].currency; at.bits-1 >= c.bits-1 { // which wraps around for no currency, and so puts that last
			return i, at == c
		}
	}
	return len(t.first), false
}

// insert puts a sum at that index of first. The sum that then has no room there goes to the rest.
func (t *Totals) insert(i int, sum Amount) {
	for ; i < len(t.first); i++ {
		t.first[i], sum = sum, t.first[i]
	}
	if !sum.currency.isNone() {
		t.rest = t.rest.with(sum, 0)
	}
}

// Of returns the sum in a currency, which is zero if nothing was added in it.
func (t Totals) Of(c Currency) Amount {
	if i, isAmongFirst := t.find(c); isAmongFirst {
		return t.first[i]
	}
	return t.rest.of(c)
}

// Equal reports whether [Totals.Of] gives equal sums in every currency. So a sum of zero equals none.
func (t Totals) Equal(other Totals) bool { return t.isPartOf(other) && other.isPartOf(t) }

func (t Totals) isPartOf(other Totals) bool {
	for sum := range t.All() {
		if !sum.Equal(other.Of(sum.currency)) {
			return false
		}
	}
	return true
}

// All returns the sum in each currency that was added, in order of code.
func (t Totals) All() iter.Seq[Amount] {
	return func(yield func(Amount) bool) {
		rest := t.rest.appendTo(nil)
		slices.SortFunc(rest, Compare)
		for _, sum := range append(t.first[:], rest...) {
			if sum.currency.isNone() || !yield(sum) {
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
