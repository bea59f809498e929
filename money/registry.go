package money

import (
	"cmp"
	"fmt"
	"iter"
	"math/bits"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/input"
)

// An entry is what is known of a currency.
type entry struct {
	code                 string
	number               int16
	digits               int8
	cashUnits, cashScale int8
	withdrawn            bool
}

func (e *entry) currency() Currency { return Currency{packCode(e.code) | uint64(e.digits+1)} }

// A table finds a currency by its packed code, several times as fast as a map does. It is a hash
// table of a power of two of slots, at most half of them full. It never changes once it is
// made, so readers take no lock.
type table []slot

type slot struct {
	currency Currency
	entry    *entry
}

func newTable(slots []slot) *table {
	t := make(table, 2<<bits.Len(uint(len(slots))))
	for _, s := range slots {
		*t.find(s.currency.bits &^ digitsMask) = s
	}
	return &t
}

// find returns the slot that has a code, or the empty one in which it belongs.
func (t table) find(packedCode uint64) *slot {
	const goldenRatio = 0x9e3779b97f4a7c15 // × 2^64
	for i, _ := bits.Mul64(packedCode*goldenRatio, uint64(len(t))); ; i++ {
		if s := &t[i&uint64(len(t)-1)]; s.currency.bits&^digitsMask == packedCode || s.currency.isNone() {
			return s
		}
	}
}

func (t table) filled() []slot {
	return slices.DeleteFunc(slices.Clone(t), func(s slot) bool { return s.currency.isNone() })
}

var registry = func() *atomic.Pointer[table] {
	var slots [len(iso4217)]slot
	for i := range iso4217 {
		slots[i] = slot{iso4217[i].currency(), &iso4217[i]}
	}
	registry := new(atomic.Pointer[table])
	registry.Store(newTable(slots[:]))
	return registry
}()

// LookupCurrency is like [ParseCurrency], for text that is often no code: it makes no error, and
// so never allocates.
func LookupCurrency(code string) (c Currency, known bool) {
	c = registry.Load().find(packCode(code)).currency
	return c, !c.isNone()
}

var noEntry entry

func (c Currency) entry() *entry {
	return cmp.Or(registry.Load().find(c.bits&^digitsMask).entry, &noEntry)
}

// Register adds a unit that ISO 4217 lacks, such as BTC with 8 digits. Its code has 3 to 8 letters
// and digits, in any case, and it has 0 to 28 digits. Register it before reading stored amounts in it.
//
// A code that is known already, with the same digits, is no error. Other digits, and arguments out
// of range, are [dec128.ErrInvalid]. Register is safe beside any concurrent use of this package.
func Register(code string, digits int) (Currency, error) {
	packed := packCode(code)
	if packed == 0 || digits < 0 || digits > dec128.MaxScale {
		return Currency{}, fmt.Errorf("%w: cannot register %s with %d digits: a currency has a code of 3 to 8 letters and digits, and 0 to 28 digits",
			dec128.ErrInvalid, input.Quote(code), digits)
	}
	added := &entry{code: strings.Clone(strings.ToUpper(code)), digits: int8(digits), cashUnits: 1, cashScale: int8(digits)}
	for {
		before := registry.Load()
		if known := before.find(packed); known.entry != nil {
			if known.entry.digits != added.digits {
				return Currency{}, fmt.Errorf("%w: cannot register %s with %d digits: it has %d", dec128.ErrInvalid, added.code, digits, known.entry.digits)
			}
			return known.currency, nil
		}
		if registry.CompareAndSwap(before, newTable(append(before.filled(), slot{added.currency(), added}))) {
			return added.currency(), nil
		}
	}
}

// Currencies returns every currency, with the withdrawn and the registered ones, in order of code.
func Currencies() iter.Seq[Currency] {
	return func(yield func(Currency) bool) {
		slots := registry.Load().filled()
		slices.SortFunc(slots, func(a, b slot) int { return compareCodes(a.currency, b.currency) })
		for _, s := range slots {
			if !yield(s.currency) {
				return
			}
		}
	}
}
