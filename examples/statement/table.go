package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A table is the rows below a header, if there is one. Each step leaves fewer of them.
type table struct {
	options
	report

	header []string
	rows   []row
	column int // of the amounts
	date   int // the column of dates, or -1
}

// sampleSize is how many rows it takes to see how a file is laid out.
const sampleSize = 1000

func sample(rows []row) []row { return rows[:min(len(rows), sampleSize)] }

// findTable returns the rows of the table, each with its amount in the same column.
func findTable(text string, o options) (*table, error) {
	if o.separator == 0 {
		o.separator = findSeparator(text, o.columnName)
	}
	rows, err := readRows(text, o.separator)
	if err != nil {
		return nil, err
	}
	t := &table{options: o, rows: rows}
	t.leaveOutIf("-skip says so", func(r *row) bool { return o.skip.has(r.line) })
	if len(t.rows) == 0 {
		return nil, errors.New("it has no rows")
	}
	if len(t.rows) > maxFields/t.width() { // short rows count as whole, since each column is searched
		return nil, errTooLarge
	}
	if err := t.takeHeader(); err != nil {
		return nil, err
	}
	if t.column, err = t.findColumn(o.columnName); err != nil {
		return nil, err
	}
	t.note("amounts: %s, with %q between the fields", t.describe(t.column), o.separator)
	t.findDates()
	return t, t.alignRows()
}

// width returns the most fields that the header or one of the first rows has.
func (t *table) width() int {
	width := len(t.header)
	for _, r := range sample(t.rows) {
		width = max(width, len(r.fields))
	}
	return width
}

// holdsAmounts reports whether a column has amounts, and not just whole numbers such as references.
func (t *table) holdsAmounts(column int) bool {
	return slices.ContainsFunc(sample(t.rows), func(r row) bool { return strings.ContainsAny(r.at(column), ".,") && isAmount(r.at(column)) })
}

// name returns a column's name, or "" if it has none.
func (t *table) name(column int) string { return (&row{fields: t.header}).at(column) }

func (t *table) describe(column int) string {
	if name := t.name(column); name != "" {
		return fmt.Sprintf("column %d, %q", column+1, name)
	}
	return fmt.Sprintf("column %d", column+1)
}

// dateColumn returns the column with the most dates, or -1 if it has them in less than a third of the rows.
func dateColumn(rows []row) int {
	column, dates := -1, make(map[int]int)
	for _, r := range sample(rows) {
		for i, field := range r.fields {
			if isDate(field) {
				if dates[i]++; dates[i] > dates[column] {
					column = i
				}
			}
		}
	}
	if 3*dates[column] < len(sample(rows)) {
		return -1
	}
	return column
}

// findDates marks the rows that have a date. One that is not booked yet may have it in another column.
func (t *table) findDates() {
	t.date = dateColumn(t.rows)
	for i := range t.rows {
		r := &t.rows[i]
		hasOtherDate := t.date >= 0 && r.at(t.date) == "" && slices.ContainsFunc(r.fields, isDate)
		r.dated = len(r.fields) > 1 && (isDate(r.at(t.date)) || hasOtherDate)
	}
}

// hasTextForDate reports whether a row has something else where the others have their date.
func (t *table) hasTextForDate(r *row) bool {
	text := r.at(t.date)
	return !r.dated && hasLetter(text) && !pendingWords.hasAny(wordsOf(text))
}

// filter leaves out each row for which judge gives a reason.
func (t *table) filter(judge func(i int, r *row) (reason string, err error)) error {
	kept := t.rows[:0]
	for i, r := range t.rows {
		switch reason, err := judge(i, &r); {
		case err != nil:
			return err
		case reason != "":
			t.leaveOut(r.line, reason)
		default:
			kept = append(kept, r)
		}
	}
	t.rows = kept
	return nil
}

func (t *table) leaveOutIf(reason string, applies func(*row) bool) {
	t.rows = slices.DeleteFunc(t.rows, func(r row) bool {
		if !applies(&r) {
			return false
		}
		t.leaveOut(r.line, reason)
		return true
	})
}
