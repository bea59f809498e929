package main

import (
	"regexp"
	"slices"
	"strings"
)

// A place is where a row stands.
type place int

const (
	inTable    place = iota
	inFooter         // below the last row that has a date, or else an amount
	belowBreak       // in the footer, and no longer joined to the table: a blank line or a summary is between them
)

// footerStart returns the index of the footer's first row, or the number of rows.
func (t *table) footerStart() int {
	for i, r := range slices.Backward(t.rows) {
		if r.dated || t.date < 0 && isAmount(r.at(t.column)) {
			return i + 1
		}
	}
	return 0
}

// isRemark reports whether a row is a heading or part of a footer, such as "Created on 31 March".
func (t *table) isRemark(r *row, isShort bool, p place) bool {
	cell := r.at(t.column)
	switch {
	case r.dated:
		return false
	case isShort:
		return t.isShortRemark(r, p)
	case p == inTable || cell == "":
		return false
	case t.hasTextForDate(r):
		return !isAmount(cell)
	}
	return p == belowBreak && t.date >= 0 && !hasDigit(cell)
}

func (t *table) isShortRemark(r *row, p place) bool {
	switch label := t.labelOf(r); {
	case isAmount(r.at(t.column)) && (p == inTable || !t.hasTextForDate(r)):
		return false
	case p == inTable && !hasLetter(r.fields[0]):
		return false
	case p == belowBreak, label == summary, p == inFooter && label != unlabelled:
		return true
	}
	// It may be a payment that lost a field. Where those have dates, a whole number is a count of them.
	return !slices.ContainsFunc(r.fields, func(field string) bool {
		isCount := t.date >= 0 && strings.Trim(field, "0123456789") == ""
		return isAmount(field) && !isCount || strayAmount.MatchString(field)
	})
}

// strayAmount matches a field with another separator in it, and a number after that.
var strayAmount = regexp.MustCompile(`[;|\t] *[-+]?\d|,[-+]?\d+\.\d`)

func (t *table) repeatsHeader(r *row) bool {
	return t.header != nil && len(r.fields) >= len(t.header) && slices.EqualFunc(r.fields[:len(t.header)], t.header, strings.EqualFold)
}

func (t *table) isOtherHeader(r *row) bool {
	name := t.name(t.column)
	return name != "" && indexOfName(r.fields, name) >= 0 && countFields(*r, hasLetter) > 1 && !hasValue(*r)
}
