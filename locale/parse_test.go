package locale_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

// answer returns the reading of a text in the form of the vectors, and its error.
func answer(op string, args ...string) (string, error) {
	switch op {
	case "number":
		d, err := locale.MustLookup(args[0]).Parse(args[1])
		return dectest.Text(d, err), err
	case "amount":
		expected, _ := money.LookupCurrency(args[2])
		a, err := locale.MustLookup(args[0]).ParseAmount(args[1], expected)
		return strings.TrimSpace(dectest.Text(a.Decimal(), err) + " " + a.Currency().String()), err
	}
	read := locale.ParseColumn
	if len(args) > 1 {
		read = locale.MustLookup(args[0]).ParseColumn
	}
	values, err := read(strings.Split(args[len(args)-1], "|"))
	if err != nil && values == nil {
		return dectest.ErrorText(err), err
	}
	texts := make([]string, len(values))
	for i, value := range values {
		if value != (dec128.NullDecimal{}) {
			texts[i] = dectest.Text(value.Decimal, err)
		}
	}
	return strings.Join(texts, "|"), err
}

func TestWritten(t *testing.T) {
	for _, v := range dectest.Vectors(t, "written") {
		got, _ := answer(v.Op, v.Args...)
		v.Check(t, got)
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	for _, c := range [][]string{
		{"number", "en-US", "17 25", "a space stands between digits, but not between groups of three"},
		{"number", "en-US", "17\u202f25", "a space (U+202F) stands between digits"},
		{"number", "en-US", "17'25", "an apostrophe stands between digits"},
		{"number", "en-US", "1,5", "',' stands as a decimal mark, but in en-US it separates thousands, and the decimal mark is '.'"},
		{"number", "de-DE", "1,234,567", "',' separates thousands here, but in de-DE it is the decimal mark: is the locale right?"},
		{"number", "fr-FR", "4.321", "'.' could be a decimal mark or separate thousands, and fr-FR uses it for neither"},
		{"number", "en-US", "1,23,4.5", "',' cannot be the decimal mark, and does not separate groups of three digits"},
		{"number", "en-US", "1.2.3", "'.' cannot be the decimal mark"},
		{"number", "en-US", "0 500", "the group before a space starts with 0"},
		{"number", "en-US", "1,234 567.5", "it mixes the separators ',' and a space"},
		{"number", "en-US", "1,234.5e3", "it has both an exponent and the separator ','"},
		{"number", "en-US", "12$50", "'$' stands between digits"},
		{"number", "ar-EG", "1\u066b234\u066b5", "the decimal mark '\u066b' (U+066B) is not the last separator"},
		{"number", "en-US", "1\u06623", "the digit '\u0662' (U+0662) is of another script"},
		{"number", "en-US", "-\u20135", "it has two signs, '-' and '\u2013' (U+2013)"},
		{"number", "en-US", "(5) DR", `it has two signs, parentheses and "DR"`},
		{"number", "en-US", "(5", "a parenthesis is not closed"},
		{"number", "en-US", "5 (USD)", "the parentheses are not around the number"},
		{"number", "en-US", "10-20", `there is a second number, "20"`},
		{"number", "en-US", "5 %", "a percentage is not an amount"},
		{"number", "en-US", "1.2K", `"K" may be a multiplier`},
		{"number", "en-US", "1.2 bn", `"bn" may be a multiplier`},
		{"number", "en-US", "5 kg", `"kg" is not a known currency`},
		{"number", "en-US", "5 \u0415UR", "it has the character '\u0415' (U+0415)"},
		{"number", "en-US", "17\u00b725", "unexpected '\u00b7' (U+00B7)"},
		{"number", "en-US", "5\xa0000", "unexpected byte 0xa0, which is not UTF-8"},
		{"number", "en-US", "5 G", `"G" is not a currency here, though it is a local sign for HTG`},
		{"number", "de-DE", "13,37 S", `"S" may mark a debit or a credit`},
		{"number", "de-DE", "13,37 H", `"H" may mark a debit or a credit`},
		{"number", "en-US", "N/A", "there is no number"},
		{"number", "en-US", "5 DOGE", `"DOGE" is not a known currency`},
		{"number", "en-GB", "2750 GBp", `"GBp" is written as the code of a minor unit`},
		{"number", "vi-VN", "250,000 ₫", "',' could be a decimal mark or separate thousands, since the currency has no places"},
		{"number", "en-ZA", "R2,750", "since it is used for both in South Africa"},
		{"number", "es-MX", "$1'234.567", "in es-MX an apostrophe marks millions"},
		{"number", "en-US", "¥10,000-", "the dash could be a minus, or close the amount"},
		{"number", "en-US", "19₩90", "its currency has no cents"},
		{"number", "en-US", "$12**", "could mark a footnote, or hide digits"},
		{"column", "5 Db|-6 Db", `row 2: parsing "-6 Db": ` + dec128.ErrSyntax.Error() + `: "Db" could mark a debit in this column`},
		{"number", "en-US", "USD.50", `the '.' after "USD" could be a decimal mark, or end an abbreviation`},
		{"number", "en-US", "€5 USD", `it names two currencies, "€" and "USD"`},
		{"number", "en-US", "$ $5", "the currency is repeated"},
		{"number", "en-US", "-", "there is no number"},
		{"number", "en-US", strings.Repeat("0", 1025), "it is longer than 1 KiB"},
		{"number", "en-US", "0.1234567890123456789012345678901", `parsing "0.1234567890123456789012345678901": ` + dec128.ErrInexact.Error() + ": it has more digits than fit"},
		{"number", "de-DE", "-,50", "could be a minus, or stand for 0"},
		{"number", "de-DE", "35, -", "could be a minus, or stand for no cents"},
		{"number", "en-IN", "₹1.25 Cr", `"Cr" could mean credit, or crore`},
		{"amount", "en-US", "5 kr", "", `in en-US, "kr" could be DKK, EEK, ISK, NOK or SEK: write the code`},
		{"amount", "fr-FR", "5 $", "", "or others: write the code"},
		{"amount", "en-US", "5", "", "it names no currency, and none is expected"},
		{"column", "5|4.321", `row 2: parsing "4.321": ` + dec128.ErrSyntax.Error() + ": '.' could be a decimal mark or separate thousands, and no other row tells which"},
		{"column", "1,5||2.5", `row 3: parsing "2.5": ` + dec128.ErrSyntax.Error() + `: it needs a decimal point, but "1,5" above needs a decimal comma`},
		{"column", "$5|5|€5", `the column mixes currencies: "€" here, and "$" above`},
	} {
		last := len(c) - 1
		if got, err := answer(c[0], c[1:last]...); err == nil || !strings.Contains(err.Error(), c[last]) {
			t.Errorf("%+q: got %s, %v", c, got, err)
		}
	}
}

func TestRowError(t *testing.T) {
	_, err := locale.ParseColumn([]string{"1.5", "", "1e-40"})
	var refused *locale.RowError
	if !errors.As(err, &refused) || refused.Row != 3 || !errors.Is(refused.Err, dec128.ErrInexact) {
		t.Errorf("got %#v", err)
	}
}

func TestLongestCell(t *testing.T) {
	for text, want := range map[string]string{
		strings.Repeat("0", 1023) + "7":             "7",
		"0." + strings.Repeat("0", 1015) + "7e1016": "7",
		strings.Repeat("0", 1015) + "7e-999999":     "!inexact",
		"1" + strings.Repeat(",000", 255):           "!overflow",
		"1e" + strings.Repeat("9", 1000):            "!overflow",
		strings.Repeat("x", 1024):                   "!syntax",
		strings.Repeat("\u200b", 340) + "7":         "7",
		"$" + strings.Repeat("-", 1000):             "0",
		"7" + strings.Repeat(" ", 1024):             "!syntax",
	} {
		if got, _ := answer("number", "en", text); got != want {
			t.Errorf("%.40q: got %s, want %s", text, got, want)
		}
	}
}
