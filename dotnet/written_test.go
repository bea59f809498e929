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
		// A dash straight after the decimal separator is no sign.
		{"de-DE", "35,-", "35"},
		{"de-DE", "2.499,-- €", "2499"},
		{"de-DE", "35,\u2013€", "35"},
		{"de-DE", "35,\u2014", "35"},
		{"de-DE", "35,\u2212", "35"},
		{"de-DE", "35,\u301c", "35"},
		{"de-DE", "-35,-", "-35"},
		{"de-DE", "(35,-)", "-35"},
		{"de-DE", "35,- €-", "-35"},
		{"de-DE", "35,00-", "-35.00"},
		{"de-DE", "35-", "-35"},
		{"de-DE", "35,", "35"},
		{"de-DE", "35, €", "35"},
		{"de-DE", "35, -", "!syntax"},
		{"de-DE", "35,\u00a0\u2212", "!syntax"},
		{"de-DE", ",-", "!syntax"},
		{"de-DE", "35,-50", "!syntax"},
		{"de-DE", "35,-e2", "!syntax"},
		{"de-DE", "35.-", "!syntax"},
		{"cs-CZ", "80,- Kč", "80"},
		{"de-CH", "CHF 35.-", "35"},
		{"nl-NL", "€ 3.000,-", "3000"},
		{"en-DE", "€35.-", "35"},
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

func cultureNames(t *testing.T) []string {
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
	return names
}

func TestNoCentsInEveryCulture(t *testing.T) {
	for _, name := range cultureNames(t) {
		f := culture(name)
		for _, dash := range []string{"-", "--", "\u2013", f.NegativeSign} {
			amount := "35" + f.NumberDecimalSeparator + dash
			if got := text(dotnet.Parse(amount, dotnet.Written, f)); got != "35" {
				t.Fatalf("%+q in %s: got %s, want 35", amount, name, got)
			}
		}
	}
}

// The first two are the answers of .NET.
func TestNoCentsNeedsAStyleThatDotnetLacks(t *testing.T) {
	for styles, want := range map[dotnet.NumberStyles]string{
		dotnet.Number: "-35", dotnet.Any: "-35", dotnet.Number | dotnet.StrictGrouping: "35", dotnet.Float | dotnet.AllowLookalikes: "35",
	} {
		if got := text(dotnet.Parse("35,-", styles, culture("de-DE"))); got != want {
			t.Errorf("styles %#x: got %s, want %s", styles, got, want)
		}
	}
}

func TestWrittenReadsWhatEveryCulturePrints(t *testing.T) {
	s := dectest.NewSource(8)
	for _, name := range cultureNames(t) {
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

func TestWrittenNamesTheCause(t *testing.T) {
	for amount, want := range map[string]string{"1 234.50": "a space stands between digits", "\u201312.50": "(U+2013)"} {
		if _, err := dotnet.Parse(amount, dotnet.Written, culture("en-US")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+q: got %v", amount, err)
		}
	}
}
