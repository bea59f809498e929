package main

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

// findCurrencies gives each row its currency, if a column has that of the amounts.
func (t *table) findCurrencies() error {
	column, err := t.currencyColumn()
	if err != nil || column < 0 {
		return err
	}
	t.note("currencies: %s", t.describe(column))
	codes := make(map[string]string) // by their text, of which a file has few
	for i := range t.rows {
		r := &t.rows[i]
		text := r.at(column)
		if text == "" && !r.amount.IsZero() {
			return r.errorf("it has no currency in %s: -currency none adds all rows together", t.describe(column))
		}
		if _, known := codes[text]; !known {
			codes[text] = t.codeOf(text)
		}
		r.currency = codes[text]
	}
	t.leaveOutIf("no amount", func(r *row) bool { return r.currency == "" })
	return nil
}

// checkFractions reads each amount of three places again, now that its currency is known. By its marks
// alone, 250,000 is a fraction in vi-VN, but nobody pays a fraction of a dong.
func (t *table) checkFractions() error {
	if t.locale == nil {
		return nil // the column itself has shown its decimal mark
	}
	named := t.codeOf(currencyInName(t.name(t.column)))
	for _, r := range t.rows {
		if r.amount.Scale() != 3 || t.keep.has(r.line) {
			continue
		}
		currency, isKnown := money.LookupCurrency(cmp.Or(r.currency, named))
		if !isKnown {
			continue
		}
		if _, err := t.locale.ParseAmount(r.at(t.column), currency); err != nil {
			return r.errorf("%w; give another -locale, or -keep %d to count it as %v", err, r.line, r.amount)
		}
	}
	return nil
}

// codeOf returns the code for a text such as "eur" or "€". One that is unknown, as GBp for pence is, stays as it is.
func (t *table) codeOf(text string) string {
	var l locale.Locale
	if t.locale != nil {
		l = *t.locale
	}
	if a, err := l.ParseAmount(text+" 0", money.Currency{}); err == nil {
		return a.Currency().String()
	}
	return text
}

// currencyColumn returns -1 if no column has the currency of the amounts.
func (t *table) currencyColumn() (int, error) {
	switch {
	case t.currency == none:
		return -1, nil
	case t.currency != "":
		return t.findColumn(t.currency)
	case currencyInName(t.name(t.column)) != "":
		t.note("currency: the one in the name of the amounts")
		return -1, nil
	}
	var columns, mixed []int
	for column := range t.width() {
		switch {
		case column == t.column || !t.holdsCurrencies(column):
		case t.isOfOtherAmounts(column):
			t.note("not used: %s, which is not the currency of the amounts", t.describe(column))
		case t.varies(column):
			columns, mixed = append(columns, column), append(mixed, column)
		default:
			columns = append(columns, column)
		}
	}
	switch {
	case len(columns) == 0:
		return -1, nil
	case len(mixed) == 0:
		return columns[0], nil
	}
	if column, isSure := t.ownCurrency(columns); isSure {
		return column, nil
	}
	return 0, fmt.Errorf("%s has several currencies, which may not be those of the amounts: -currency %d totals each, and -currency none adds all rows together",
		t.describe(mixed[0]), mixed[0]+1)
}

// currencyInName returns the currency in a name such as "Amount (EUR)", or "". Many currencies have the sign $.
func currencyInName(name string) string {
	for _, word := range strings.FieldsFunc(name, isDelimiter) {
		if isCurrencyInCapitals(word) && word != "$" {
			return word
		}
	}
	return ""
}

// isOfOtherAmounts reports whether the name of a column of currencies shows that it is not that of the amounts:
// "Original currency", or "Card currency" beside "Card amount".
func (t *table) isOfOtherAmounts(column int) bool {
	isLike := func(other int) bool { return t.haveWordInCommon(column, other) && t.holdsAmounts(other) }
	return t.isForeign(column) && !t.isForeign(t.column) || !t.haveWordInCommon(column, t.column) && (isLike(column-1) || isLike(column+1))
}

func (t *table) isForeign(column int) bool { return foreignWords.beginAny(wordsOf(t.name(column))) }

func (t *table) haveWordInCommon(column, other int) bool {
	words := wordsOf(t.name(other))
	return slices.ContainsFunc(wordsOf(t.name(column)), func(word string) bool { return slices.Contains(words, word) })
}

// ownCurrency returns which of some columns belongs to the amounts, by its name or by its place.
func (t *table) ownCurrency(columns []int) (column int, isSure bool) {
	alike := slices.DeleteFunc(slices.Clone(columns), func(c int) bool { return !t.haveWordInCommon(c, t.column) })
	before, after := slices.Contains(columns, t.column-1), slices.Contains(columns, t.column+1)
	switch only := columns[0]; {
	case len(alike) == 1:
		return alike[0], true
	case after && !before:
		return t.column + 1, len(columns) > 1 || !t.isForeign(t.column+2)
	case before && !after:
		return t.column - 1, !t.holdsAmounts(t.column - 2)
	default:
		return only, len(columns) == 1 && !t.holdsAmounts(only-1) && !t.holdsAmounts(only+1)
	}
}

var codeOrName = regexp.MustCompile(`^(?:\D+|\d{3})$`)

func (t *table) holdsCurrencies(column int) bool {
	isOne := isCurrencyInCapitals
	if currencyWords.hasAny(wordsOf(t.name(column))) { // in German, Valuta is a date
		isOne = codeOrName.MatchString
	}
	filled := count(t.rows, func(r *row) bool { return r.at(column) != "" })
	return 2*count(t.rows, func(r *row) bool { return isOne(r.at(column)) }) > filled
}

func (t *table) varies(column int) bool {
	return count(t.rows, func(r *row) bool { return r.at(column) != t.rows[0].at(column) }) > 0
}
