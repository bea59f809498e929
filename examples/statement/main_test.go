package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

// outcome returns the totals on one line and the notes, or the error after "error: ". The last argument is the column.
func outcome(file io.Reader, args ...string) (totals, notes string) {
	var out, messages strings.Builder
	last := len(args) - 1
	o, err := parseOptions(append(args[:last:last], "file", args[last]), io.Discard)
	if err == nil {
		err = run(file, *o, &out, &messages)
	}
	if err != nil {
		return out.String() + "error: " + err.Error(), messages.String()
	}
	return strings.ReplaceAll(strings.TrimSpace(out.String()), "\n", " and "), messages.String()
}

// A sheet is a file, its arguments with spaces between them, and its right result. In that of an error, "…" stands for any text.
type sheet struct{ text, args, want string }

// The files are made up, and their results model-labelled.
func expect(t *testing.T, sheets []sheet) {
	t.Helper()
	for _, s := range sheets {
		args := strings.Fields(s.args)
		for i := range args {
			args[i] = strings.ReplaceAll(args[i], "_", " ")
		}
		if got, _ := outcome(strings.NewReader(s.text), args...); !matches(got, s.want) {
			t.Errorf("%s of\n%s\ngot %s\nwant %s", s.args, s.text, got, s.want)
		}
	}
}

func matches(got, want string) bool {
	if !strings.HasPrefix(want, "error: ") {
		return got == want
	}
	for part := range strings.SplitSeq(want, "…") {
		_, rest, found := strings.Cut(got, part)
		if !found {
			return false
		}
		got = rest
	}
	return true
}

func Example() {
	os.Args = []string{"statement", "testdata/march.csv", "amount"}
	main()
	// Output: 1262.45
}

func TestSamples(t *testing.T) {
	for _, s := range []sheet{
		{"two-currencies", "Amount", "8.60 EUR and -20.00 USD"},
		{"debit-credit-column", "Bedrag_(EUR)", "1595.65"},
		{"balance-rows", "Amount", "-84.20"},
		{"unlabelled-total", "Amount", "-84.20"},
		{"bare-quote", "Amount", "error: line 2: a quote is not closed"},
		{"footer", "Amount", "1600.00"},
		{"short-rows", "Amount", "-84.20"},
		{"blank-after-quote", "Amount", "-84.20"},
		{"repeated-header", "Amount", "-84.20"},
		{"no-header", "2", "-84.20"},
	} {
		text, err := os.ReadFile("testdata/" + s.text + ".csv")
		if err != nil {
			t.Fatal(err)
		}
		expect(t, []sheet{{string(text), s.args, s.want}})
	}
}

func TestNotesSayWhatWasUsedAndLeftOut(t *testing.T) {
	const file = "Account 17\nDate;Text;D/C;Amount;Currency;Original currency\n1.3.2026;Opening balance;C;9,00;EUR;\n2.3.2026;Rent;D;5,00;EUR;USD\n" +
		"3.3.2026;Notice;;;;\n4.3.2026;Pay;C;7,00;EUR;\n5.3.2026;Twice;C;7,00;EUR;\n\nCreated on 31 March\n"
	const want = `header: line 2
amounts: column 4, "Amount", with ';' between the fields
signs: column 3, "D/C", by which 1 of the rows are debits
not used: column 6, "Original currency", which is not the currency of the amounts
currencies: column 5, "Currency"
rows added: 2
left out line 7: -skip says so
left out line 1: above the header
left out line 9: a heading or a footer
left out line 5: no amount
left out line 3: a balance or a total
`
	if totals, notes := outcome(strings.NewReader(file), "-skip", "7", "amount"); totals != "2.00" || notes != want {
		t.Errorf("got %s, and\n%s", totals, notes)
	}
	if _, notes := outcome(strings.NewReader("A,B\n"+strings.Repeat("x,\n", 12)), "B"); !strings.Contains(notes, "lines 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 and 2 more: no amount") {
		t.Errorf("got %s", notes)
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
		if got, _ := outcome(strings.NewReader(file), "-encoding", c.name, c.column); got != "1230.50" || err != nil {
			t.Errorf("%v: got %s, %v", c.encoding, got, err)
		}
	}
}

func TestOptions(t *testing.T) {
	const file = "Amount\n4.321\n"
	expect(t, []sheet{
		{file, "Amount", `error: line 2: parsing "4.321"…-locale`},
		{file, "-locale de-DE Amount", "4321"},
		{file, "-locale en-US Amount", "4.321"},
		{file, "-locale xx Amount", "error: …the language is unknown"},
		{file, "-encoding utf-9 Amount", "error: -encoding utf-9"},
		{file, "-skip 3-2 Amount", "error: …neither a line nor a range"},
		{file, "-separator ab Amount", "error: …not one character"},
		{file, `-separator " Amount`, "error: …delimiter"},
		{file, "-header 9 Amount", "error: -header 9: no row"},
		{file, "extra Amount", "error: two arguments"},
		{"1\t2\n3\t4\n", "-separator tab -header 0 2", "6"},
	})
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestLimits(t *testing.T) {
	for want, file := range map[string]io.Reader{
		"larger than the limit of 256 MiB": endless{},
		"limit of 4000000 lines":           strings.NewReader("A\n" + strings.Repeat("1\n", maxLines)),
		"or 50000000 fields":               strings.NewReader("A\n" + strings.Repeat(";", maxFields)),
		"more than the limit":              strings.NewReader("A" + strings.Repeat(";b", 10_000) + strings.Repeat("\n1", 10_000)),
		"broken":                           iotest.ErrReader(errors.New("broken")),
	} {
		if got, _ := outcome(file, "A"); !strings.Contains(got, want) {
			t.Errorf("got %.100s, want %s", got, want)
		}
	}
}

func FuzzStatement(f *testing.F) {
	for _, sheets := range [][]sheet{layouts, widths, summaries, directions, currencies} {
		for _, s := range sheets {
			f.Add(s.text, s.args[strings.LastIndex(s.args, " ")+1:])
		}
	}
	f.Fuzz(func(t *testing.T, text, column string) {
		totals, notes := outcome(strings.NewReader(text), "--", column)
		if strings.HasPrefix(totals, "error: ") == strings.Contains(notes, "rows added") {
			t.Errorf("got %s, with the notes %q", totals, notes)
		}
	})
}

func BenchmarkRows(b *testing.B) {
	for _, rows := range []int{100_000, 1_000_000} {
		var file strings.Builder
		file.WriteString("Date;Text;D/C;Amount;Currency\n")
		for i := range rows {
			fmt.Fprintf(&file, "%02d.03.2026;\"Payment %d to a shop\";%c;%d,%02d;EUR\n", 1+i%28, i, "DDC"[i%3], i%977, i%100)
		}
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			for b.Loop() {
				if totals, _ := outcome(strings.NewReader(file.String()), "Amount"); strings.HasPrefix(totals, "error") {
					b.Fatal(totals)
				}
			}
		})
	}
}
