package dotnet_test

import (
	"os"
	"strings"
	"testing"

	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

func TestWritten(t *testing.T) {
	for _, c := range [][3]string{
		{"en-US", "1,234.50", "1234.50"},
		{"en-US", "1234567.5", "1234567.5"},
		{"en-US", "(12.50)", "-12.50"},
		{"en-US", "12.50-", "-12.50"},
		{"en-US", "\u221212.50", "-12.50"},
		{"en-US", " $\u00a0(1,234.50) ", "-1234.50"},
		{"en-US", "1.2E+3", "1200"},
		{"en-US", "1,5", "!syntax"},
		{"en-US", "0,500", "!syntax"},
		{"en-US", "1,", "!syntax"},
		{"en-US", "1,,234", "!syntax"},
		{"en-US", "1234,567", "!syntax"},
		{"en-US", "1,234567", "!syntax"},
		{"en-US", "1.234,50", "!syntax"},
		{"en-US", "12,34,567.00", "!syntax"},
		{"en-IN", "12,34,567.00", "1234567.00"},
		{"de-DE", "1.234,50 €", "1234.50"},
		{"de-DE", "1.234\u00a0€", "1234"},
		{"de-DE", "1.5", "!syntax"},
		{"de-CH", "1'234.50", "1234.50"},
		{"de-CH", "CHF-1\u2019234.50", "-1234.50"},
		{"fr-FR", "1 234,50", "1234.50"},
		{"fr-FR", "1\u00a0234,50", "1234.50"},
		{"fr-FR", "1\u202f234\u202f€", "1234"},
		{"fr-FR", "12 34", "!syntax"},
		{"he-IL", "-5", "-5"},
		{"he-IL", "+5", "5"},
		// The notations clash, so the sign decides.
		{"en-DE", "1.234", "1234"},
		{"en-DE", "€1.234", "1.234"},
		{"en-DE", "1.234 €", "1.234"},
		{"en-DE", "1,234.50", "!syntax"},
		{"en-DE", "1.234,50 €", "!syntax"},
		// They differ but do not clash, so both are read.
		{"de-AT", "1.234,50", "1234.50"},
		{"de-AT", "€ 1 234,50", "1234.50"},
	} {
		if got := text(dotnet.Parse(c[1], dotnet.Written, culture(c[0]))); got != c[2] {
			t.Errorf("%+q in %s: got %s, want %s", c[1], c[0], got, c[2])
		}
	}
}

func TestWrittenReadsWhatEveryCulturePrints(t *testing.T) {
	table, err := os.ReadFile("cultures.tsv")
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, row := range strings.Split(string(table), "\n")[2:] {
		shared, _, _ := strings.Cut(row, "\t")
		names = append(names, strings.Fields(shared)...)
	}
	if len(names) != 812 {
		t.Errorf("found %d cultures", len(names))
	}
	s := dectest.NewSource(8)
	for _, name := range names {
		f := culture(name)
		for _, d := range append(dectest.Decimals("0", "1.234", "-1234", "123456.789", "-12345678.9"), s.At(9), s.At(7)) {
			for layout, places := range map[string]int{"C": f.CurrencyDecimalDigits, "N": f.NumberDecimalDigits, "C0": 0, "N0": 0, "C3": 3} {
				printed := formatted(dotnet.Format(d, layout, f))
				want := model.Text(model.At(dectest.Model(d).Rat(), places, model.NearestAway))
				if got := text(dotnet.Parse(printed, dotnet.Written, f)); got != want {
					t.Fatalf("%+q in %s: got %s, want %s", printed, name, got, want)
				}
			}
		}
	}
}
