package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// findSeparator returns the separator that splits a row with the name most. Without such a row, it returns
// the one that gives the most dates and amounts. The comma loses a tie, since amounts and texts have it too.
func findSeparator(text, name string) rune {
	const headSize = 256 << 10
	best, bestWidth, bestValues := ';', 0, 0
	for _, separator := range ";\t|," {
		rows, _ := readRows(text[:min(len(text), headSize)], separator)
		width, values := 0, 0
		for _, r := range sample(rows) {
			if indexOfName(r.fields, name) >= 0 && !isAmount(name) {
				width = max(width, len(r.fields))
			}
			values += countFields(r, isValue)
		}
		if width > bestWidth || bestWidth == 0 && values > bestValues {
			best, bestWidth, bestValues = separator, width, values
		}
	}
	return best
}

// takeHeader removes the header, and the title above it, from the rows.
func (t *table) takeHeader() error {
	i, err := t.indexOfHeader()
	if err != nil || i < 0 {
		t.note("header: none")
		return err
	}
	t.header, t.headerLine = t.rows[i].fields, t.rows[i].line
	t.note("header: line %d", t.headerLine)
	t.leaveOutIf("above the header", func(r *row) bool { return r.line < t.headerLine })
	t.rows = t.rows[1:]
	if last := len(t.header) - 1; t.header[last] == "" && count(sample(t.rows), func(r *row) bool { return len(r.fields) == last }) > 0 {
		t.header = t.header[:last] // it ends with a separator, and its rows do not
	}
	return nil
}

// indexOfHeader returns -1 if there is none.
func (t *table) indexOfHeader() (int, error) {
	if t.headerLine != findHeader {
		i := slices.IndexFunc(t.rows, func(r row) bool { return r.line == t.headerLine })
		if i < 0 && t.headerLine != noHeader {
			return i, fmt.Errorf("-header %d: no row starts on that line", t.headerLine)
		}
		return i, nil
	}
	named := indexOfRowWith(t.rows, t.columnName)
	number, err := strconv.Atoi(t.columnName)
	switch isNumber := err == nil && number <= t.width(); {
	case !isNumber && named >= 0:
		return named, nil
	case !isNumber:
		return widestRowOfWords(sample(t.rows)), nil // for the names in the error
	case named == 0 && !slices.ContainsFunc(t.rows[0].fields, isDate):
		return 0, t.rows[0].errorf("%d could be the name of a column here, or its number: give -header %d or -header 0", number, t.rows[0].line)
	}
	date := dateColumn(t.rows)
	first := slices.IndexFunc(t.rows, func(r row) bool { return isAmount(r.at(number-1)) && (date < 0 || isDate(r.at(date))) })
	if i := widestRowOfWords(t.rows[:max(first, 0)]); i >= 0 && t.rows[i].at(number-1) != "" {
		return i, nil
	}
	return -1, nil
}

// indexOfRowWith returns the row that has a name, or -1. A title such as "Balance,915.80" can have it
// too, so a row of words alone goes first.
func indexOfRowWith(rows []row, name string) int {
	hasName := func(r row) bool { return indexOfName(r.fields, name) >= 0 }
	if i := slices.IndexFunc(sample(rows), func(r row) bool { return hasName(r) && !hasValue(r) }); i >= 0 {
		return i
	}
	return slices.IndexFunc(rows, hasName)
}

// widestRowOfWords returns the last row that has the most texts and no value, or -1.
func widestRowOfWords(rows []row) int {
	widest, most := -1, 1
	for i, r := range rows {
		if texts := countFields(r, hasLetter); texts >= most && !hasValue(r) {
			widest, most = i, texts
		}
	}
	return widest
}

// findColumn returns the column with a name, or else with a number from 1.
func (t *table) findColumn(name string) (int, error) {
	if i := indexOfName(t.header, name); i >= 0 {
		if indexOfName(t.header[i+1:], name) >= 0 {
			return 0, fmt.Errorf("line %d: two columns are named %q: give the number of one", t.headerLine, name)
		}
		return i, nil
	}
	number, err := strconv.Atoi(name)
	switch {
	case err == nil && 1 <= number && number <= t.width():
		return number - 1, nil
	case err == nil:
		return 0, fmt.Errorf("there is no column %d; the table has %d", number, t.width())
	case t.header == nil:
		return 0, fmt.Errorf("no column is named %q, and there seems to be no header: give the column's number", name)
	}
	return 0, fmt.Errorf("no column is named %q; the nearest is %q, of %q. If those look wrong, give -encoding or -header",
		name, nearest(t.header, name), t.header[:min(len(t.header), 100)])
}

func indexOfName(fields []string, name string) int {
	name = tidy(name)
	return slices.IndexFunc(fields, func(field string) bool { return strings.EqualFold(tidy(field), name) })
}

// nearest returns the name that has the most pairs of letters in common with the wanted one, and of those the shortest.
func nearest(names []string, wanted string) string {
	pairs := []rune(" " + strings.ToLower(wanted) + " ")
	likeness := func(name string) (common int) {
		for i := range len(pairs) - 1 {
			if strings.Contains(" "+strings.ToLower(name)+" ", string(pairs[i:i+2])) {
				common++
			}
		}
		return common
	}
	return slices.MaxFunc(names, func(a, b string) int { return cmp.Or(likeness(a)-likeness(b), len(b)-len(a)) })
}
