package fuzz

import (
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

func FuzzWritten(f *testing.F) {
	for _, v := range dectest.Vectors(f, "written") {
		f.Add(v.Args[min(1, len(v.Args)-1)])
	}
	f.Fuzz(func(t *testing.T, text string) { judge.Written(t, text) })
}

func FuzzLocales(f *testing.F) {
	for _, tag := range []string{"de_CH.UTF-8", "sr_RS@latin", "ar-EG-u-nu-latn-x-a", "zh-Hant-TW", "pt-CV", "en-DE"} {
		f.Add(tag, "KWD", "kr 1,5 SEK", uint64(1234567), uint32(0), uint8(3), uint8(1))
	}
	f.Fuzz(func(t *testing.T, tag, code, text string, lo uint64, hi uint32, signAndScale, style uint8) {
		l, err := locale.Lookup(tag)
		if again, _ := locale.Lookup(l.String()); again != l || err != nil && dectest.ErrorText(err) != "!invalid" {
			t.Fatalf("%q is %#v, %v, and its tag is %#v", tag, l, err, again)
		}
		d := dectest.FromWords(lo, hi, signAndScale)
		if back, err := l.Parse(l.Format(d)); back != d {
			t.Fatalf("%v read %v back as %v, %v", l, d, back, err)
		}
		currency, known := money.LookupCurrency(code)
		if a, err := l.ParseAmount(text, currency); (err == nil) == (a.Currency() == money.Currency{}) {
			t.Fatalf("%v read %q as %v, %v", l, text, a, err)
		}
		if known {
			a := money.New(d, currency)
			if back, err := l.ParseAmount(l.FormatAmount(a, locale.Style(style)), currency); !back.Equal(a) || err != nil {
				t.Fatalf("%v read %v back as %v, %v", l, a, back, err)
			}
		}
	})
}
