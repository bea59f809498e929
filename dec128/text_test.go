package dec128_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

func TestParseEdges(t *testing.T) {
	for _, s := range []string{
		"", " ", "-", "+", ".", "-.", "..", "-.5", "5.", "+5", "--5", "-+5", "\u22125", "1e\u22122", "-0", "-0.00", "0e99", "0e-99",
		"e5", "1e", "1e+", "1e5.", "1 2", "\v1\f", "\x081", "\x0e1", "1\x00", "1e99999999999999999999", "1.2345678.9", "1234567.8.9",
		"." + strings.Repeat("1", 29), strings.Repeat("9", 32), strings.Repeat("0", 33), "79228162514264337593543950336",
		"0." + strings.Repeat("0", 500) + "15e501", "1" + strings.Repeat("0", 500) + "e-500",
	} {
		judge.Parse(t, s)
	}
}

// Words are checked eight bytes at a time, so try every byte in every place.
func TestParseEveryByte(t *testing.T) {
	for _, base := range []string{"123", "12345", "-1234.56789"} {
		for i := range base {
			for c := range 256 {
				judge.Parse(t, base[:i]+string([]byte{byte(c)})+base[i+1:])
			}
		}
	}
}

func TestParseLengthLimit(t *testing.T) {
	longest := strings.Repeat("0", 1<<20-1) + "7"
	dectest.Expect(t, [][2]string{
		{text(dec128.Parse(longest)), "7"},
		{text(dec128.Parse(longest + " ")), "!syntax"},
	})
}

func TestParseErrorsNameTheCause(t *testing.T) {
	for input, want := range map[string]string{
		"1,5":                    `unexpected ','`,
		"$5":                     `unexpected '$'`,
		"1\u00a0000":             `unexpected '\u00a0' (U+00A0)`,
		"\u20135":                "unexpected '\u2013' (U+2013)",
		"5x":                     `parsing "5x": invalid decimal syntax: unexpected 'x'`,
		"\ufeff5":                "byte-order mark",
		"5\xa0":                  "byte 0xa0, which is not UTF-8",
		"-Infinity":              "NaN or infinite",
		"":                       "a digit is missing",
		strings.Repeat("1", 65):  `parsing "` + strings.Repeat("1", 64) + `"...: decimal overflow`,
		strings.Repeat("1", 64):  `parsing "` + strings.Repeat("1", 64) + `": decimal overflow`,
		strings.Repeat("1", 2e6): "longer than 1 MiB",
	} {
		if _, err := dec128.Parse(input); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%.20q): %v, want %s", input, err, want)
		}
	}
}

// The first six are examples from the General Decimal Arithmetic specification.
func TestStringScientific(t *testing.T) {
	for in, want := range map[string]string{
		"123e-5": "0.00123", "123e-10": "1.23E-8", "-123e-12": "-1.23E-10", "5e-6": "0.000005", "50e-7": "0.0000050", "5e-7": "5E-7",
		"0.00": "0.00", "0e-7": "0E-7", "1200": "1200",
	} {
		if got := dec(in).StringScientific(); got != want {
			t.Errorf("%s: got %s, want %s", in, got, want)
		}
	}
}

func TestStringFixedBoundsItsPadding(t *testing.T) {
	if n := len(dec128.One.StringFixed(math.MaxUint)); n != 1_000_002 {
		t.Errorf("got %d bytes", n)
	}
}

// A float64 holds these values exactly, so package fmt knows the answers.
func TestFormatAsFloatsDo(t *testing.T) {
	for _, f := range []float64{0, 1, -1.5, 2.5, 99.5, 1200, 123456, 1234567.25, -1e15, 0.0009765625, 0.00006103515625} {
		d, _ := dec128.FromFloat64(f)
		for _, flags := range []string{"", "+", " ", "-", "0", "#", "+0", "-0", " 0"} {
			for _, size := range []string{"", "14", ".0", ".1", "14.3", ".7", ".20"} {
				for _, verb := range "fFeEgG" {
					layout := "%" + flags + size + string(verb)
					general := verb == 'g' || verb == 'G'
					if !general && !strings.Contains(size, ".") {
						continue // a float defaults to 6 places
					}
					if general && flags == "#" && math.Abs(f) < 1 {
						continue // for floats, fmt miscounts the leading zeros
					}
					if got, want := fmt.Sprintf(layout, d), fmt.Sprintf(layout, f); got != want {
						t.Errorf("%s of %v: got %q, want %q", layout, f, got, want)
					}
				}
			}
		}
	}
}

func TestFormatVerbs(t *testing.T) {
	for _, c := range [][3]string{
		{"%v", "-19.90", "-19.90"},
		{"%+v", "19.90", "19.90"},
		{"%8s|", "19.90", "   19.90|"},
		{"%-8v|", "19.90", "19.90   |"},
		{"%.1s", "19.95", "20.0"},
		{"%9q", "-1.50", `  "-1.50"`},
		{"%#q", "1.50", "`1.50`"},
		{"%f", "1.50", "1.50"},
		{"%.2f", "-0.004", "0.00"},
		{"%e", "19.90", "1.990e+01"},
		{"%#g", "0.25", "0.250000"},
		{"%#v", "-19.90", `dec128.MustParse("-19.90")`},
		{"%d", "1.5", "%!d(dec128.Decimal=1.5)"},
	} {
		if got := fmt.Sprintf(c[0], dec(c[1])); got != c[2] {
			t.Errorf("%s of %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}
