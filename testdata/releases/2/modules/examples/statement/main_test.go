package main

import (
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

func outcome(file, column, tag, encoding string) string {
	sum, err := total([]byte(file), column, tag, encoding)
	if err != nil {
		return err.Error()
	}
	return sum.String()
}

func Example() {
	os.Args = []string{"statement", "testdata/march.csv", "amount"}
	main()
	// Output: 1262.45
}

func TestLayouts(t *testing.T) {
	for file, want := range map[string]string{
		"Date;Amount\n1.3.;1.234,50\n2.3.;-4,-\n":                              "1230.50",
		"\ufeffAMOUNT\tNote\r\n1 234.50\t\r\n\t\r\n\r\n(4.00)\tx":              "1230.50",
		"Note| amount \rx|1234.50 CR\ry|-\rz|4 DR\r":                           "1230.50",
		"Account \"Main\", March\n\n;;\nA;B;Amount\n;;\nx;y;1234,50\nx;y;-4\n": "1230.50",
		"sep=;\nNote;Amount\nx;=\"1234.50\"\n12\" pizza;'-4\n":                 "1230.50",
		"Note, Amount\n\"two\nlines\", \"1,234.50\",\nx, -4,\n":                "1230.50",
		"Amount\n1234,50\n-4\n":                                                "1230.50",
		"Note,Amount\nsome text with a stray \x00,1230.50\n":                   "1230.50",
		"Amount\n":             "0",
		"":                     `no column is named "Amount"`,
		"Amount,amount\n1,2\n": "line 1: two columns",
		"Title\n\nNote,Amount\n\"a\nb\",1.5\n\nx,abc\n": `line 7: parsing "abc"`,
		"Note;Amount\nx;5\ny;4.321\n":                   `line 3: parsing "4.321"`,
		"Note,Amount\nx,$5\ny,€5\n":                     "line 3: parsing \"€5\": invalid decimal syntax: the column mixes currencies",
		"Note,Amount\nx,1,234.50\n":                     "line 2: it has 3 fields, where the table has 2",
		"Amount,Note\n5,x\n1,234.50,\n":                 "line 3: it has 3 fields",
		"Note,Amount\nx,5\ny;6\n":                       "line 3: it has 1 fields",
		"Amount,Note\n5,\"x\n6,y\n":                     "line 2: extraneous or missing",
		"Note,Amount\nx,5\nTotal,5\n":                   `line 3: the row "Total" would count twice`,
		"Amount\n1e28\n0.1\n":                           "inexact",
	} {
		if got := outcome(file, "Amount", "", "windows-1252"); !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %s, want %s", file, got, want)
		}
	}
}

func TestEncodings(t *testing.T) {
	const german = "Text;Betrag (€)\nCafé;1\u00a0234,50 €\nMüller;–4 €\n"
	for _, c := range []struct {
		encoding           encoding.Encoding
		name, text, column string
	}{
		{unicode.UTF8BOM, "windows-1252", german, "betrag (€)"},
		{unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "windows-1252", german, "betrag (€)"},
		{unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "windows-1252", german, "betrag (€)"},
		{unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "windows-1252", german, "betrag (€)"},
		{unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "windows-1252", german, "betrag (€)"},
		{charmap.Windows1252, "windows-1252", german, "betrag (€)"},
		{charmap.Windows1251, "windows-1251", "Сумма\n1 234,50 руб.\n-4 руб.\n", "сумма"},
		{japanese.ShiftJIS, "shift_jis", "金額\n1234.50円\n－４円\n", "金額"},
	} {
		file, err := c.encoding.NewEncoder().String(c.text)
		if got := outcome(file, c.column, "", c.name); got != "1230.50" || err != nil {
			t.Errorf("%v: got %s, %v", c.encoding, got, err)
		}
	}
}

func TestOptions(t *testing.T) {
	for options, want := range map[[2]string]string{
		{"de-DE", "utf-8"}: "4321",
		{"en-US", "utf-8"}: "4.321",
		{"xx", "utf-8"}:    "the language is unknown",
		{"de-DE", "utf-9"}: "invalid encoding name",
	} {
		if got := outcome("Amount\n4.321\n", "Amount", options[0], options[1]); !strings.HasSuffix(got, want) {
			t.Errorf("%q: got %s, want %s", options, got, want)
		}
	}
}
