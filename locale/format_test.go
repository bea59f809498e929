package locale_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

var styles = map[string]locale.Style{"symbol": locale.Symbol, "accounting": locale.Accounting, "code": locale.Code}

func register(code string, digits int) money.Currency {
	c, err := money.Register(code, digits)
	if err != nil {
		panic(err)
	}
	return c
}

var (
	btc, points, finest = register("BTC", 8), register("POINTS", 0), register("FINEST", 28)
	withDigits          = []money.Currency{register("BTC2", 8), register("1INCH", 2), register("500USD", 0)}
)

func TestWritesAndReadsWhatIntlWrites(t *testing.T) {
	for _, v := range dectest.Vectors(t, "intl") {
		l, err := locale.Lookup(v.Args[0])
		if err != nil {
			t.Error(err)
			continue
		}
		d := dectest.Decimal(v.Args[2])
		if v.Op == "number" {
			v.Check(t, l.Format(d))
			if back, err := l.Parse(v.Want); back != d {
				t.Errorf("%v read %+q as %v, %v", l, v.Want, back, err)
			}
			continue
		}
		a := money.New(d, money.MustParseCurrency(v.Args[1]))
		v.Check(t, l.FormatAmount(a, styles[v.Op]))
		if back, err := l.ParseAmount(v.Want, a.Currency()); !back.Equal(a) || err != nil {
			t.Errorf("%v read %+q as %v, %v", l, v.Want, back, err)
		}
	}
}

// The texts are those of Node.js.
func TestPOSIXVariantHasNoGroups(t *testing.T) {
	l, a := locale.MustLookup("en-US-u-va-posix"), money.MustParse("-1234567.5 USD")
	dectest.Expect(t, [][2]string{
		{l.Format(a.Decimal()), "-1234567.5"},
		{l.FormatAmount(a, locale.Symbol), "-$\u00a01234567.50"},
		{l.FormatAmount(a, locale.Accounting), "($1,234,567.50)"},
		{l.FormatAmount(a, locale.Code), "-USD\u00a01234567.50"},
		{fmt.Sprint(l.Parse("1,234.5")), "1234.5 <nil>"},
	})
}

// Intl stops at 20 places and knows no registered currency, so these follow from the rule.
func TestFormatAmountNeverRounds(t *testing.T) {
	for amount, want := range map[string]string{
		"5 HUF":                              "HUF 5",
		"5.00 HUF":                           "HUF 5",
		"5.5 HUF":                            "HUF 5.50",
		"5.5 IQD":                            "IQD 5.5000",
		"5.5 JPY":                            "¥5.5",
		"5.12500 USD":                        "$5.125",
		"5 XAU":                              "XAU 5.00",
		"-1e-28 USD":                         "-$0.0000000000000000000000000001",
		"79228162514264337593543950335 USD":  "$79,228,162,514,264,337,593,543,950,335.00",
		"7.9228162514264337593543950335 EUR": "€7.9228162514264337593543950335",
		"0.5 " + btc.String():                "BTC 0.50000000",
		"1200 " + points.String():            "POINTS 1,200",
	} {
		if got := strings.ReplaceAll(locale.Locale{}.FormatAmount(money.MustParse(amount), locale.Symbol), "\u00a0", " "); got != want {
			t.Errorf("%s: got %s, want %s", amount, got, want)
		}
	}
}

func TestThreePlacesThatCouldBeThousandsGetAFourth(t *testing.T) {
	for _, c := range [][3]string{
		{"es-CL", "12.995 CLP", "$12,9950"}, {"id", "15.999 IDR", "Rp 15,9990"}, {"en-ZA", "-2.999 ZAR", "-R 2,9990"},
		{"fr-SN", "1.005 FRF", "1,0050 F"}, {"fr", "1.005 FRF", "1,005 F"}, {"de", "1.859 EUR", "1,859 €"},
		{"es-CL", "0.995 CLP", "$0,995"}, {"es-CL", "1012.995 CLP", "$1.012,995"}, {"es-CL", "12.99 CLP", "$12,99"},
	} {
		if got := locale.MustLookup(c[0]).FormatAmount(money.MustParse(c[1]), locale.Symbol); strings.ReplaceAll(got, "\u00a0", " ") != c[2] {
			t.Errorf("%s wrote %s as %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestFormatAmountOfOddArguments(t *testing.T) {
	german := locale.MustLookup("de")
	got := fmt.Sprintf("%s|%s|%s", german.FormatAmount(money.Amount{}, locale.Code),
		german.FormatAmount(money.New(dectest.Decimal("-1234.5"), money.Currency{}), locale.Accounting),
		german.FormatAmount(money.MustParse("-1 EUR"), 200))
	if got != "0|-1.234,5|-1,00\u00a0€" {
		t.Errorf("got %+q", got)
	}
}

func TestPlainHasTheCurrencysDigitsAndNoCurrency(t *testing.T) {
	plain := func(tag, amount string) string {
		return locale.MustLookup(tag).FormatAmount(money.MustParse(amount), locale.Plain)
	}
	dectest.Expect(t, [][2]string{
		{plain("en", "-1234.5 USD"), "-1,234.50"},
		{plain("de", "1234.5000 EUR"), "1.234,50"},
		{plain("en", "5.125 USD"), "5.125"},
		{plain("en", "5 HUF"), "5.00"},
		{plain("en", "1500.00 JPY"), "1,500"},
		{plain("en", "0 KWD"), "0.000"},
		{plain("en", "2.50 XAU"), "2.50"},
		{plain("en-IN", "1234567 INR"), "12,34,567.00"},
		{plain("pt-CV", "12.5 CVE"), "12,50"}, // with its sign, that would be 12$50
		{locale.Locale{}.FormatAmount(money.Amount{}, locale.Plain), "0"},
	})
}

func TestPlainReadsBackInEveryLocale(t *testing.T) {
	s := dectest.NewSource(21)
	for _, tag := range locale.Tags() {
		l := locale.MustLookup(tag)
		for _, c := range []money.Currency{money.EUR, money.JPY, money.MustParseCurrency("KWD"), money.MustParseCurrency("CVE")} {
			a := money.New(s.Either(), c)
			if back, err := l.ParseAmount(l.FormatAmount(a, locale.Plain), c); !back.Equal(a) {
				t.Errorf("%s read %v back as %v, %v", tag, a, back, err)
			}
		}
	}
}

func TestTheFailedAmountIsNoPrice(t *testing.T) {
	var c money.Context
	failed := c.Add(money.MustParse("1 USD"), money.MustParse("1 EUR"))
	for _, tag := range []string{"en", "de", "ar-EG"} {
		for _, style := range []locale.Style{locale.Symbol, locale.Accounting, locale.Code, locale.Plain} {
			if got := locale.MustLookup(tag).FormatAmount(failed.Neg(), style); got != "invalid amount" {
				t.Errorf("%s in style %d wrote %q", tag, style, got)
			}
		}
	}
}

var sink string

func TestAllocations(t *testing.T) {
	for _, tag := range []string{"en", "de-CH", "ar-EG", "ff-Adlm", "pt-CV", "ccp", "tok"} {
		l := locale.MustLookup(tag)
		for _, c := range append([]money.Currency{money.USD, money.SEK, finest, money.MustParseCurrency("XOF"), money.MustParseCurrency("CVE")}, withDigits...) {
			for _, d := range []dec128.Decimal{dectest.Decimal("1234.5"), dec128.MinValue} {
				a := money.New(d, c)
				text := l.FormatAmount(a, locale.Accounting)
				got := [...]float64{
					testing.AllocsPerRun(3, func() { sink = l.Format(d) }),
					testing.AllocsPerRun(3, func() { sink = l.FormatAmount(a, locale.Accounting) }),
					testing.AllocsPerRun(3, func() { l.Parse(text) }),
					testing.AllocsPerRun(3, func() { l.ParseAmount(text, money.EUR) }),
				}
				if got != [...]float64{1, 1, 0, 0} {
					t.Errorf("%v in %s: %v allocations", a, tag, got)
				}
			}
		}
	}
	var english locale.Locale
	for _, text := range []string{"USD5", "Rs. 5/-", `="5"`, "CAD$5", "5 DR", "\uffe5\uff15", "US $5", "(1.5e3 руб.)",
		"5 Euros", "19€90", "5 Db", "¥1.1250", "$5 *"} {
		if _, err := english.Parse(text); err != nil || testing.AllocsPerRun(3, func() { english.Parse(text) }) != 0 {
			t.Errorf("%s allocates: %v", text, err)
		}
	}
}
