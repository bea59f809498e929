package money

import (
	"iter"
	"math/bits"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// An entry is what is known of a currency.
type entry struct {
	code                 string
	number               int16
	digits               int8
	cashUnits, cashScale int8
	withdrawn            bool
}

func (e *entry) currency() Currency { return Currency{bits: packCode(e.code) | uint64(e.digits+1)} }

// A table finds a currency by its packed code, several times as fast as a map does. It is a hash
// table of a power of two of slots, at most half of them full. A slot is filled once and then
// never changes, so readers take no lock.
type table []slot

type slot struct {
	bits  atomic.Uint64 // of the currency; stored last, so that whoever sees them sees the entry
	entry *entry
}

// find returns the slot and the currency that have a code, or else the empty slot in which it belongs.
func (t table) find(packedCode uint64) (*slot, Currency) {
	const goldenRatio = 0x9e3779b97f4a7c15 // × 2^64
	for i, _ := bits.Mul64(packedCode*goldenRatio, uint64(len(t))); ; i++ {
		s := &t[i&uint64(len(t)-1)]
		if c := (Currency{bits: s.bits.Load()}); c.bits&^digitsMask == packedCode || c.isNone() {
			return s, c
		}
	}
}

func (t table) add(e *entry) {
	s, _ := t.find(packCode(e.code))
	s.entry = e
	s.bits.Store(e.currency().bits)
}

// all yields the currencies in no order.
func (t table) all(yield func(Currency, *entry) bool) {
	for i := range t {
		if c := (Currency{bits: t[i].bits.Load()}); !c.isNone() && !yield(c, t[i].entry) {
			return
		}
	}
}

// A currencySet is a table that grows. Doubling it makes adding take constant time on average.
type currencySet struct {
	table atomic.Pointer[table]
	mutex sync.Mutex // for adding
	count int
}

func newCurrencySet(entries []entry) *currencySet {
	t := make(table, 2<<bits.Len(uint(len(entries))))
	for i := range entries {
		t.add(&entries[i])
	}
	set := &currencySet{count: len(entries)}
	set.table.Store(&t)
	return set
}

// add returns the currency that has e's code, which is e's own if that is new.
func (set *currencySet) add(e *entry) Currency {
	set.mutex.Lock()
	defer set.mutex.Unlock()
	t := *set.table.Load()
	if _, known := t.find(packCode(e.code)); !known.isNone() {
		return known
	}
	if set.count++; 2*set.count > len(t) {
		larger := make(table, 2*len(t))
		for _, old := range t.all {
			larger.add(old)
		}
		set.table.Store(&larger)
	}
	set.table.Load().add(e)
	return e.currency()
}

var registry = newCurrencySet(iso4217[:])

// LookupCurrency is like [ParseCurrency], for text that is often no code: it makes no error, and
// so never allocates.
func LookupCurrency(code string) (c Currency, known bool) {
	if codec.IsMinorUnitCode(code) {
		return Currency{}, false
	}
	_, c = registry.table.Load().find(packCode(code))
	return c, !c.isNone()
}

var noEntry, failedEntry = entry{}, entry{code: "invalid currency"}

func (c Currency) entry() *entry {
	if s, found := registry.table.Load().find(c.bits &^ digitsMask); !found.isNone() {
		return s.entry
	}
	if c.isFailed() {
		return &failedEntry
	}
	return &noEntry
}

// Register adds a unit that ISO 4217 lacks, such as BTC with 8 digits. Its code has 3 to 8 letters
// and digits, in a case that [ParseCurrency] takes, and it has 0 to 28 digits. Register it before reading stored amounts in it.
//
// A code that is known already, with the same digits, is no error. Other digits, and arguments out
// of range, are [dec128.ErrInvalid]. Register is safe beside any concurrent use of this package.
func Register(code string, digits int) (Currency, error) {
	if packCode(code) == 0 || digits < 0 || digits > dec128.MaxScale {
		return Currency{}, codec.Invalid("cannot register %s with %d digits: a currency has a code of 3 to 8 letters and digits, and 0 to 28 digits",
			codec.Quote(code), digits)
	}
	if codec.IsMinorUnitCode(code) {
		return Currency{}, codec.Invalid("cannot register %s: %s", code, minorUnitAdvice)
	}
	code = strings.Clone(strings.ToUpper(code))
	c := registry.add(&entry{code: code, digits: int8(digits), cashUnits: 1, cashScale: int8(digits)})
	if c.Digits() != digits {
		return Currency{}, codec.Invalid("cannot register %s with %d digits: it has %d", code, digits, c.Digits())
	}
	return c, nil
}

// Currencies returns every currency, with the withdrawn and the registered ones, in order of code.
func Currencies() iter.Seq[Currency] {
	return func(yield func(Currency) bool) {
		var all []Currency
		for c := range registry.table.Load().all {
			all = append(all, c)
		}
		slices.SortFunc(all, compareCodes)
		slices.Values(all)(yield)
	}
}
