package locale_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

// someText returns digits and separators, with a few of the things that stand around them.
func someText(s dectest.Source) string {
	around := func() (text string) {
		for range s.IntN(3) {
			text += dectest.Pick(s, " ", " ", "\u00a0", "\u200f", "-", "\u2212", "+", "(", ")", "$", "€", "USD", "Rs", "kr.", "DR", "cr", ",-", "/-", ".", "'", "k", "e3", "7",
				"Db", "₩", "¥", "Euro", "*")
		}
		return text
	}
	number, separator := s.Digits(s.IntN(4)), dectest.Pick(s, ",", ".", " ", "'")
	for range dectest.Pick(s, 0, 0, 1, 1, 2, 6, 9) {
		number += separator + s.Digits(dectest.Pick(s, 3, 3, 3, 3, 3, 3, 2, 4))
	}
	if s.IntN(8) == 0 {
		number = s.Digits(1+s.IntN(3)) + "'" + s.Digits(3) + separator + s.Digits(3)
	}
	return around() + number + dectest.Pick(s, "", ".", ",", ".", ",", "\u066b", "€") + s.Digits(s.IntN(4)) + around()
}

func TestAReadingHoldsTheDigitsOfItsText(t *testing.T) {
	s, rounds, read := dectest.NewSource(18), dectest.Rounds(30_000), 0
	for range rounds {
		read += judge.Written(t, someText(s))
	}
	if read < rounds/4 {
		t.Errorf("only %d readings were checked", read)
	}
}

// These are the amounts that a locale writes just as it, or its people, write those of another currency.
var lookalikes = []string{"es-MX MRO", "sq XCG", "zh ILR", "ru RUR", "ba RUR", "es-VE VEF", "fr FRF", "ff FRF"}

func TestEveryLocaleReadsBackWithNoCurrencyExpected(t *testing.T) {
	s := dectest.NewSource(19)
	currencies := slices.Collect(money.Currencies())
	for _, tag := range locale.Tags() {
		l := locale.MustLookup(tag)
		for _, c := range currencies {
			// Where a locale writes just the code, a few are enough.
			if written := l.FormatAmount(money.New(dec128.One, c), locale.Symbol); strings.Contains(written, c.String()) && s.IntN(30) > 0 {
				continue
			}
			a := money.New(s.Either(), c)
			text := l.FormatAmount(a, dectest.Pick(s, locale.Symbol, locale.Accounting))
			back, err := l.ParseAmount(text, money.Currency{})
			isLookalike := slices.ContainsFunc(lookalikes, func(pair string) bool {
				return strings.HasPrefix(tag, pair[:len(pair)-4]) && strings.HasSuffix(pair, c.String())
			})
			if err != nil || !back.Decimal().Equal(a.Decimal()) || back.Currency() != c && !isLookalike {
				t.Errorf("%s wrote %v as %q, and read that as %v, %v", tag, a, text, back, err)
			}
		}
	}
}

// Three places and a last minus are the forms that a custom can give a second reading.
func TestEveryLocaleReadsBackWhatLooksDoubtful(t *testing.T) {
	s := dectest.NewSource(22)
	currencies := slices.Collect(money.Currencies())
	for _, tag := range locale.Tags() {
		l := locale.MustLookup(tag)
		for _, c := range append(currencies, points) {
			if written := l.FormatAmount(money.New(dec128.One, c), locale.Symbol); strings.Contains(written, c.String()) && s.IntN(30) > 0 {
				continue
			}
			for _, d := range dectest.Decimals("12.995", "-2.750", "250.000", "-10000", "-0.75", "1234.567") {
				a, style := money.New(d, c), dectest.Pick(s, locale.Symbol, locale.Symbol, locale.Accounting, locale.Code, locale.Plain)
				text := l.FormatAmount(a, style)
				if back, err := l.ParseAmount(text, c); !back.Equal(a) {
					t.Errorf("%s wrote %v as %q, and read that as %v, %v", tag, a, text, back, err)
				}
				if back, err := l.ParseColumn([]string{text, l.Format(d)}); err != nil || !back[0].Decimal.Equal(d) || back[1].Decimal != d {
					t.Errorf("%s wrote %v as %q, and read that in a column as %v, %v", tag, a, text, back, err)
				}
			}
		}
	}
}

func TestDigitsOfACodeStayOutOfTheNumber(t *testing.T) {
	for _, tag := range []string{"en", "fr", "de-CH", "nl", "ar", "km"} {
		l := locale.MustLookup(tag)
		for _, c := range withDigits {
			for _, d := range dectest.Decimals("5", "500", "-500.25", "1500") {
				a := money.New(d, c)
				if back, err := l.ParseAmount(l.FormatAmount(a, locale.Code), money.Currency{}); !back.Equal(a) {
					t.Errorf("%s read %v back as %v, %v", tag, a, back, err)
				}
			}
		}
	}
}

func TestAColumnOfAnyLocaleIsReadOrRefused(t *testing.T) {
	s, read := dectest.NewSource(20), 0
	for _, tag := range locale.Tags() {
		l := locale.MustLookup(tag)
		for range 4 {
			var cells []string
			var want []dec128.NullDecimal
			for range 1 + s.IntN(3) {
				d := dec128.MustNew(s.Int64N(2e6)-1e6, dectest.Pick(s, 0, 2, 3))
				cells, want = append(cells, l.Format(d)), append(want, dec128.NullDecimal{Decimal: d, Valid: true})
			}
			got, err := locale.ParseColumn(cells)
			if err == nil {
				read++
			}
			if err == nil && !slices.Equal(got, want) || err != nil && !strings.Contains(err.Error(), "no other row tells") && !strings.HasPrefix(tag, "tok") {
				t.Fatalf("%s: %q was read as %v, %v", tag, cells, got, err)
			}
		}
	}
	if read < 2*len(locale.Tags()) {
		t.Errorf("only %d columns were read", read)
	}
}
