package main

import (
	"regexp"
	"slices"
	"strings"
)

// alignRows leaves out what stands among the rows and is none of them, and makes sure that each of
// the others has its amount in the amounts' column.
func (t *table) alignRows() error {
	width, usual := t.widths()
	if err := t.checkQuotes(&row{line: t.headerLine, fields: t.header}); err != nil {
		return err
	}
	footer, p := t.footerStart(), inTable
	return t.filter(func(i int, r *row) (string, error) {
		if i == footer {
			p = inFooter
		}
		if p == inFooter && (r.afterGap || t.labelOf(r) == summary) {
			p = belowBreak
		}
		if t.keep.has(r.line) {
			return "", nil
		}
		if err := t.checkQuotes(r); err != nil {
			return "", err
		}
		hasItsFields := len(r.fields) == width || len(r.fields) == usual && isBlank(r.fields[min(width, usual):])
		switch {
		case hasItsFields && r.dated:
			return "", nil
		case t.repeatsHeader(r):
			return "the header again", nil
		case t.isOtherHeader(r):
			return "", r.errorf("another table starts here: -skip leaves out the lines of either")
		case t.isRemark(r, len(r.fields) < min(width, usual), p):
			return "a heading or a footer", nil
		case hasItsFields || t.align(r, width):
			return "", nil
		case t.couldBeCut(r):
			return "", r.errorf("the amount could be %s or %[1]s,%s: -keep %d takes the first; in a file of one column, -separator ';' takes the second",
				r.at(t.column), r.at(t.column+1), r.line)
		}
		return "", r.errorf("it has %d fields where the table has %d, so its amount is uncertain: -keep %d takes %s as it stands, and -skip %[3]d leaves it out",
			len(r.fields), width, r.line, t.describe(t.column))
	})
}

// widths returns how many fields a row should have, and how many nearly all do have. Some banks end each
// row with a separator, and some never write the last fields.
func (t *table) widths() (width, usual int) {
	rowsOfWidth := make(map[int]int)
	for _, r := range sample(t.rows) {
		if n := len(r.fields); n > t.column && !t.couldBeCut(&r) && (t.date < 0 || r.dated) {
			if rowsOfWidth[n]++; rowsOfWidth[n] > rowsOfWidth[usual] {
				usual = n
			}
		}
	}
	switch {
	case t.header == nil:
		return max(usual, t.column+1), max(usual, t.column+1)
	case usual == 0 || rowsOfWidth[len(t.header)] > 0:
		return len(t.header), len(t.header)
	}
	for column := t.column + usual - len(t.header); column < t.column; column++ {
		if t.holdsAmounts(column) { // the field that every row lacks may be one before the amount
			return len(t.header), len(t.header)
		}
	}
	return len(t.header), usual
}

var cutAmount = regexp.MustCompile(`^[^.,]*\d,(\d\d?|\d{3}(\.\d+)?)$`)

// couldBeCut reports whether a comma in the amount, which had no quotes, may have made two fields of it.
func (t *table) couldBeCut(r *row) bool {
	return t.separator == ',' && cutAmount.MatchString(r.at(t.column)+","+r.at(t.column+1))
}

// align reports whether only one field of a row that is too short or too long can be its amount, and
// moves that to the amounts' column.
func (t *table) align(r *row, width int) bool {
	extra := len(r.fields) - width
	var amounts []int
	for i := t.column + min(extra, 0); i <= t.column+max(extra, 0); i++ {
		if isAmount(r.at(i)) && !isDate(r.at(i)) {
			amounts = append(amounts, i)
		}
	}
	switch {
	case len(amounts) == 0:
		return t.column < len(r.fields)
	case len(amounts) > 1:
		return false
	case amounts[0] <= t.column:
		return amounts[0] == t.column
	}
	// A text before the amount has the separator in it, and no quotes.
	text := slices.IndexFunc(r.fields[:t.column], func(field string) bool { return hasLetter(field) && !isDate(field) })
	if text < 0 || !hasLetter(r.at(t.column)) {
		return false
	}
	end := text + 1 + amounts[0] - t.column
	r.fields = slices.Replace(r.fields, text, end, strings.Join(r.fields[text:end], " "))
	return true
}

// checkQuotes returns an error if a field of several lines seems to hold other rows.
func (t *table) checkQuotes(r *row) error {
	if !slices.ContainsFunc(r.fields, func(field string) bool { return strings.Contains(field, "\n") }) {
		return nil
	}
	separator, amounts := string(t.separator), 0
	for i, line := range strings.Split(strings.ReplaceAll(strings.Join(r.fields, separator), `"`, ""), "\n") {
		inner := row{fields: strings.Split(line, separator)}
		if isAmount(inner.at(t.column)) {
			amounts++
		}
		isDatedRow := len(inner.fields) > max(t.column, 1) && isDate(inner.at(t.date))
		if amounts > 1 || i > 0 && isDatedRow {
			return r.errorf("a quote is not closed, and takes in the rows below: close it, or give -keep %d if they are one row", r.line)
		}
	}
	return nil
}
