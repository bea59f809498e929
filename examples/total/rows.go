package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const maxBytes, maxLines, maxLineBytes = 256 << 20, 4_000_000, 1 << 20

func readText(path, encodingName string) (string, error) {
	encoding, err := htmlindex.Get(encodingName)
	if err != nil {
		return "", fmt.Errorf("-encoding %q is unknown", encodingName)
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	raw, err := io.ReadAll(io.LimitReader(file, maxBytes+1))
	if err != nil || len(raw) > maxBytes {
		return "", cmp.Or(err, fmt.Errorf("the file has more than %d MiB", maxBytes>>20))
	}
	text, _, err := transform.String(unicode.BOMOverride(encoding.NewDecoder()), string(raw))
	isDamaged := strings.Count(text, "\ufffd") > bytes.Count(raw, []byte("\ufffd")) // which a decoder writes for bad bytes
	text, number := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), 0
	for line := range strings.Lines(text) {
		if number++; number > maxLines || len(line) > maxLineBytes {
			return "", fmt.Errorf("line %d: the limits are %d lines, and %d MiB in one", number, maxLines, maxLineBytes>>20)
		}
		if isDamaged && strings.Contains(line, "\ufffd") || !utf8.ValidString(line) || strings.Contains(line, "\x00") {
			return "", fmt.Errorf("line %d is not valid text: -encoding names the file's encoding, such as windows-1252", number)
		}
	}
	return text, err
}

func newReader(text string, separator rune) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.TrimLeadingSpace = separator, -1, separator != '\t'
	return r
}

func is(name string) func(field string) bool {
	return func(field string) bool { return strings.EqualFold(strings.TrimSpace(field), name) }
}

// findHeader returns the first row that has the column's name, with the separator that gives it the most fields, and
// the reader that stands below it. A single column gets the tab, which splits no amount.
func findHeader(text string, o options) (header []string, line int, below *csv.Reader) {
	for _, separator := range "\t,;|" {
		r := newReader(text, separator)
		for fields, err := r.Read(); err != io.EOF; fields, err = r.Read() {
			if err != nil || !slices.ContainsFunc(fields, is(o.column)) { // a title need not be CSV
				continue
			}
			if at, _ := r.FieldPos(0); !o.skip[at] {
				if header == nil || at < line || at == line && len(fields) > len(header) {
					header, line, below = fields, at, r
				}
				break
			}
		}
	}
	return header, line, below
}

type row struct {
	line, filled int
	followsSkip  bool
	group, cell  string
	amount       dec128.NullDecimal
}

// readRows returns the rows that have an amount.
func readRows(path string, o options) (rows []*row, err error) {
	text, err := readText(path, o.encoding)
	if err != nil {
		return nil, err
	}
	header, headerLine, r := findHeader(text, o)
	if header == nil {
		return nil, fmt.Errorf("no line has a column %q, with a comma, a semicolon, a tab or a bar between the fields", o.column)
	}
	for _, name := range []string{o.column, cmp.Or(o.by, o.column)} {
		if i := slices.IndexFunc(header, is(name)); i < 0 || slices.ContainsFunc(header[i+1:], is(name)) {
			return nil, fmt.Errorf("line %d, the header, must have exactly one column %q", headerLine, name)
		}
	}
	column, by, followsSkip := slices.IndexFunc(header, is(o.column)), slices.IndexFunc(header, is(o.by)), false
	r.LazyQuotes = true // for 12" pizza; the only error is then the end
	for start := r.InputOffset(); start < int64(len(text)); start = r.InputOffset() {
		fields, err := r.Read()
		if err != nil {
			break
		}
		line, _ := r.FieldPos(0)
		if source := strings.Trim(text[start:r.InputOffset()], "\n"); strings.Contains(source, "\n") {
			if _, err := newReader(source, r.Comma).Read(); err != nil {
				return nil, fmt.Errorf("line %d has a quote that is not closed", line)
			}
		}
		switch filled := len(slices.DeleteFunc(slices.Clone(fields), is(""))); {
		case o.skip[line] || filled == 0:
			followsSkip = true
		case len(fields) != len(header):
			return nil, fmt.Errorf("line %d has %d fields, and the header has %d: -skip %[1]d leaves it out", line, len(fields), len(header))
		case !is("")(fields[column]):
			rows, followsSkip = append(rows, &row{line: line, filled: filled, followsSkip: followsSkip, cell: fields[column]}), false
			if o.by != "" {
				rows[len(rows)-1].group = strings.TrimSpace(fields[by])
			}
		}
	}
	if err = readAmounts(rows, o); err != nil && o.by != "" { // the groups may name different currencies
		groups := make(map[string][]*row)
		for _, r := range rows {
			groups[r.group] = append(groups[r.group], r)
		}
		err = nil
		for _, name := range slices.Sorted(maps.Keys(groups)) {
			err = cmp.Or(err, readAmounts(groups[name], o))
		}
	}
	if rows = slices.DeleteFunc(rows, func(r *row) bool { return !r.amount.Valid }); err == nil && len(rows) == 0 {
		err = fmt.Errorf("line %d: the column %q has no amount: if the header is further down, -skip %[1]d finds it", headerLine, o.column)
	}
	return rows, err
}

// readAmounts reads the cells together, so that one can show the decimal mark of all.
func readAmounts(rows []*row, o options) error {
	cells := make([]string, len(rows))
	for i, r := range rows {
		cells[i] = r.cell
	}
	amounts, err := o.parse(cells)
	if refused := new(locale.RowError); errors.As(err, &refused) {
		return fmt.Errorf("line %d: %w; -locale says how amounts are written, and -skip %[1]d leaves the line out", rows[refused.Row-1].line, refused.Err)
	}
	for i, amount := range amounts {
		rows[i].amount = amount
	}
	return err
}
