package locale

import (
	"fmt"
	"slices"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// A RowError says which cell of a column could not be read.
type RowError struct {
	Row int   // counted from 1
	Err error // matches one of the sentinels of dec128
}

// Error returns the row and the cause.
func (e *RowError) Error() string { return fmt.Sprintf("row %d: %v", e.Row, e.Err) }

// Unwrap is for package errors. It returns e.Err.
func (e *RowError) Unwrap() error { return e.Err }

// Equal is for go-cmp. It reports whether e and other have the same row, and causes of the same text.
func (e RowError) Equal(other RowError) bool { return e.Error() == other.Error() }

// ParseColumn reads a column whose locale nobody knows. It finds the one decimal mark, point or comma,
// that reads every cell: beside "17,25", "4.321" is 4321. If no cell tells, a currency without places can:
// "₩15,000" is 15000. Empty cells and bare dashes are missing.
//
// The error is a [*RowError]. It matches [dec128.ErrSyntax] if both marks read the column and differ, as
// for "4.321" alone, if neither reads it, or if it mixes currencies. The other errors are those of
// [Locale.Parse].
func ParseColumn(cells []string) ([]dec128.NullDecimal, error) {
	marks, err := findMarks(cells)
	if err != nil {
		return nil, err
	}
	return (&column{marks: marks}).read(cells)
}

// ParseColumn reads each cell as [Locale.Parse] does. It treats missing cells, mixed currencies and
// errors as the function [ParseColumn] does.
func (l Locale) ParseColumn(cells []string) ([]dec128.NullDecimal, error) {
	return (&column{setting: l.setting(money.Currency{})}).read(cells)
}

func rowError(cells []string, i int, cause error) error {
	return &RowError{i + 1, dec128.NewParseError(cells[i], cause)}
}

// A column is what is known of the cells while they are read.
type column struct {
	setting
	marks marks // those that the cells show, if there is no locale

	seen              mentions
	lookedForDebits   bool
	hasDobra, hasWord bool // some cell has "Db" as its currency; another has a word as its polarity
}

func (c *column) read(cells []string) ([]dec128.NullDecimal, error) {
	values := make([]dec128.NullDecimal, len(cells))
	for i, text := range cells {
		var x cell
		err := c.scan(&x, text)
		if x.cr != noCr && !c.lookedForDebits {
			c.lookedForDebits, c.hasDebits = true, slices.ContainsFunc(cells, c.isMarkedAsDebit)
		}
		if err == nil && !x.isMissing() {
			values[i].Valid = true
			values[i].Decimal, err = c.numberOf(&x)
		}
		if err == nil {
			err = c.checkCurrency(&x)
		}
		if err != nil {
			return nil, rowError(cells, i, err)
		}
	}
	return values, nil
}

func (c *column) isMarkedAsDebit(text string) bool {
	var x cell
	return c.scan(&x, text) == nil && x.negative && x.hasPolarityWord()
}

func (c *column) numberOf(x *cell) (dec128.Decimal, error) {
	if c.hasLocale() {
		return c.number(x)
	}
	places, ok := c.marks.placesAnywhere(x)
	if !ok {
		return dec128.Zero, syntaxError("%s could be a decimal mark or separate thousands, and no other row tells which: give the locale",
			x.figure.name(x.figure.last))
	}
	return c.numberWith(x, places)
}

// checkCurrency returns an error if x and the cells above it cannot be in one currency.
func (c *column) checkCurrency(x *cell) error {
	if x.hasSignOf("STN") {
		c.hasDobra = !c.home.has("STN")
	} else if x.hasPolarityWord() {
		c.hasWord = true
	}
	if c.hasDobra && c.hasWord {
		return syntaxError(`"Db" could mark a debit in this column, or be the sign of STN`)
	}
	if x.named == 0 {
		return nil
	}
	return c.seen.add(x.surestMention())
}

// surestMention returns the mention of x that can mean the fewest currencies.
func (x *cell) surestMention() mention {
	first, last := x.mentions[0], x.mentions[x.named-1]
	if first.sign == nil || last.sign != nil && len(first.sign.currencies) <= len(last.sign.currencies) {
		return first
	}
	return last
}

// mentions are the different ways in which a column has named its currency. They all agree, so they are few.
type mentions []mention

func (seen *mentions) add(m mention) error {
	if slices.ContainsFunc(*seen, func(o mention) bool { return o.sign == m.sign && o.currency == m.currency }) {
		return nil
	}
	for _, o := range *seen {
		if !m.agreesWith(&o) || m.isSetApartFrom(&o) || o.isSetApartFrom(&m) {
			return syntaxError("the column mixes currencies: %s here, and %s above", codec.Quote(m.text), codec.Quote(o.text))
		}
	}
	*seen = append(*seen, m)
	return nil
}

// isSetApartFrom reports whether m is how one tells another currency from that of a common sign: "CA$" or
// "CAD" in a column of "$".
func (m *mention) isSetApartFrom(common *mention) bool {
	if common.sign == nil || !common.sign.isShared {
		return false
	}
	if m.sign != nil {
		return !m.sign.isName() && strings.Contains(m.sign.text, common.sign.text)
	}
	usual := symbolSets[english].meaningOf(common.sign)
	return usual != "" && usual != m.currency.String()
}
