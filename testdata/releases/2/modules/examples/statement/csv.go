package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"
)

// decode returns the text of UTF-8 or UTF-16, with or without a byte-order mark, or else of the legacy encoding.
func decode(data []byte, legacy string) (string, error) {
	encoding, err := htmlindex.Get(legacy)
	isWide := bytes.Count(data, []byte{0}) > len(data)/16 // each digit and separator of UTF-16 has a zero byte
	switch {
	case err != nil:
		return "", fmt.Errorf("%q: %w", legacy, err)
	case isWide && bytes.IndexByte(data, 0)%2 == 0:
		encoding = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case isWide:
		encoding = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case utf8.Valid(data):
		encoding = unicode.UTF8
	}
	data, _, err = transform.Bytes(unicode.BOMOverride(encoding.NewDecoder()), data)
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(norm.NFC.String(string(data))), err
}

func newReader(text string, separator rune, lazy bool) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = separator, -1, lazy, separator != '\t'
	return r
}

// findHeader returns the first row that has the name, and a reader for the rest. It takes the
// separator that splits that row most, and for a single column one that no amount has.
func findHeader(text string, isName func(string) bool) (header []string, rest *csv.Reader) {
	for _, separator := range ";\t|," {
		r := newReader(text, separator, true) // for ="17.25"
		row, err := r.Read()
		for err == nil && !slices.ContainsFunc(row, isName) {
			row, err = r.Read()
		}
		if err == nil && len(row) > len(header) {
			header, rest = row, r
		}
	}
	return header, rest
}

var totalLabel = regexp.MustCompile(`(?i)^\s*((grand |sub-?)?totals?|totale|totaal|sum|summe|gesamt|итого|合計|合计):?\s*$`).MatchString

// readColumn returns the cells under a header, with their lines.
func readColumn(text, name string) (cells []string, lines []int, err error) {
	tidy := func(s string) string { return strings.Join(strings.Fields(s), " ") }
	isName := func(field string) bool { return strings.EqualFold(tidy(field), tidy(name)) }
	header, r := findHeader(text, isName)
	if header == nil {
		return nil, nil, fmt.Errorf("no column is named %q; if one should be, give the file's -encoding", name)
	}
	column := slices.IndexFunc(header, isName)
	headerLine, _ := r.FieldPos(column)
	if slices.ContainsFunc(header[column+1:], isName) {
		return nil, nil, fmt.Errorf("line %d: two columns are named %q", headerLine, name)
	}
	if err := checkQuotes(newReader(text, r.Comma, false), headerLine); err != nil {
		return nil, nil, err
	}
	isBlank := func(fields []string) bool { return strings.TrimSpace(strings.Join(fields, "")) == "" }
	for width := 0; ; {
		row, err := r.Read()
		if err != nil { // a lazy reader fails only at the end
			return cells, lines, nil
		}
		if isBlank(row) {
			continue
		}
		if width == 0 && len(row) >= len(header) && isBlank(row[len(header):]) {
			width = len(row) // some banks end each row with a separator
		}
		switch line, _ := r.FieldPos(min(column, len(row)-1)); {
		case len(row) != width:
			return nil, nil, fmt.Errorf("line %d: it has %d fields, where the table has %d", line, len(row), max(width, len(header)))
		case column > 0 && totalLabel(row[0]):
			return nil, nil, fmt.Errorf("line %d: the row %q would count twice: remove it", line, row[0])
		default:
			cells, lines = append(cells, row[column]), append(lines, line)
		}
	}
}

// checkQuotes finds a field whose quote is not closed, which would swallow the rows after it.
func checkQuotes(strict *csv.Reader, headerLine int) error {
	for {
		_, err := strict.Read()
		if bad := new(csv.ParseError); errors.As(err, &bad) && bad.Err == csv.ErrQuote && bad.Line > headerLine {
			return fmt.Errorf("line %d: %w", bad.StartLine, bad.Err)
		} else if err == io.EOF {
			return nil
		}
	}
}
