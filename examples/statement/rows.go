package main

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/decimal/decimal/dec128"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"
)

// The file is held in memory, where each line and each field takes room beside its text.
const (
	maxBytes  = 256 << 20
	maxLines  = 4_000_000
	maxFields = 50_000_000
)

var errTooLarge = fmt.Errorf("it has more than the limit of %d lines or %d fields", maxLines, maxFields)

// A row is one record of the file.
type row struct {
	line     int
	fields   []string // without the spaces around them
	afterGap bool     // a blank line is above it

	// Later steps fill these in.
	dated    bool
	amount   dec128.Decimal
	currency string
}

// at returns a field, or "" if the row has none there.
func (r *row) at(column int) string {
	if column < 0 || column >= len(r.fields) {
		return ""
	}
	return r.fields[column]
}

func (r *row) errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %w", r.line, fmt.Errorf(format, args...))
}

// readText returns the text of UTF-8 or UTF-16, with or without a byte-order mark, or else of the legacy encoding.
func readText(file io.Reader, legacy string) (string, error) {
	encoding, err := htmlindex.Get(legacy)
	if err != nil {
		return "", fmt.Errorf("-encoding %s: %w", legacy, err)
	}
	data, err := io.ReadAll(io.LimitReader(file, maxBytes+1))
	isWide := bytes.Count(data, []byte{0}) > len(data)/16 // each digit and separator of UTF-16 has a zero byte
	switch {
	case err != nil:
		return "", err
	case len(data) > maxBytes:
		return "", fmt.Errorf("it is larger than the limit of %d MiB", maxBytes>>20)
	case isWide && bytes.IndexByte(data, 0)%2 == 0:
		encoding = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case isWide:
		encoding = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case utf8.Valid(data):
		encoding = unicode.UTF8
	}
	data, _, err = transform.Bytes(unicode.BOMOverride(encoding.NewDecoder()), data)

	// Files that were joined have a byte-order mark before each header.
	return strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(norm.NFC.String(string(data))), err
}

// readRows returns the rows that are not blank. It takes any quote as well as it can, so a quote
// that is not closed swallows the lines after it. [table.checkQuotes] finds that.
func readRows(text string, separator rune) ([]row, error) {
	lineCount := strings.Count(text, "\n")
	if lineCount > maxLines || lineCount+strings.Count(text, string(separator)) > maxFields {
		return nil, errTooLarge
	}
	blankAfterQuote := regexp.MustCompile(`" +(` + regexp.QuoteMeta(string(separator)) + `|\n|$)`)
	reader := csv.NewReader(strings.NewReader(blankAfterQuote.ReplaceAllString(text, `"$1`)))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'

	rows := make([]row, 0, lineCount+1)
	for lastLine := 0; ; {
		fields, err := reader.Read()
		if err == io.EOF {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		for i := range fields {
			fields[i] = strings.TrimSpace(fields[i])
		}
		if line, _ := reader.FieldPos(0); !isBlank(fields) {
			rows = append(rows, row{line: line, fields: fields, afterGap: line > lastLine+1})
			lastLine, _ = reader.FieldPos(len(fields) - 1)
		}
	}
}

func isBlank(fields []string) bool {
	return !slices.ContainsFunc(fields, func(field string) bool { return field != "" })
}

func count(rows []row, applies func(*row) bool) (n int) {
	for i := range rows {
		if applies(&rows[i]) {
			n++
		}
	}
	return n
}

func countFields(r row, applies func(string) bool) (n int) {
	for _, field := range r.fields {
		if applies(field) {
			n++
		}
	}
	return n
}
