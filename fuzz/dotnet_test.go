package fuzz

import (
	"encoding/hex"
	"strings"
	"testing"

	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

func someCulture(i uint8) *dotnet.NumberFormat {
	names := []string{"", "en-US", "de-DE", "fr-FR", "en-IN", "de-CH", "en-DE", "sv-SE", "ar-IL", "pt-CV"}
	f, _ := dotnet.Culture(names[int(i)%len(names)])
	return f
}

// FuzzDotnetLayout checks that only a standard layout fails, and that any layout
// of placeholders around a point prints the rounded value.
func FuzzDotnetLayout(f *testing.F) {
	for i, v := range seeds(f, "format") {
		lo, hi, tag := dectest.Words(dectest.Decimal(v.Args[0]))
		f.Add(lo, hi, tag, v.Args[1], uint8(i))
	}
	f.Fuzz(func(t *testing.T, lo uint64, hi uint32, tag uint8, layout string, culture uint8) {
		d, format := dectest.FromWords(lo, hi, tag), someCulture(culture)
		if _, err := dotnet.Format(d, layout, format); err != nil && (dectest.ErrorText(err) != "!syntax" || layout[0]|0x20-'a' > 25) {
			t.Fatalf("%q: %v", layout, err)
		}
		placeholders := strings.Map(func(r rune) rune { return []rune("#0")[r&1] }, layout)
		whole, places := placeholders[:len(placeholders)/2], placeholders[len(placeholders)/2:]
		printed, _ := dotnet.Format(d, whole+"0."+places, format)
		got, err := dotnet.Parse(printed, dotnet.Float, format)
		want, _ := model.RoundTo(dectest.Model(d), len(places), model.NearestAway)
		if err != nil || dectest.Model(got).Rat().Cmp(want.Rat()) != 0 {
			t.Fatalf("%v printed as %q, and read as %v, %v", d, printed, got, err)
		}
	})
}

// FuzzDotnetParse checks the style Float against the model, and that no style
// finds a number where its digits spell another.
func FuzzDotnetParse(f *testing.F) {
	for i, v := range seeds(f, "parse") {
		f.Add(v.Args[0], uint32(dectest.Int(v.Args[1])), uint8(i))
	}
	f.Fuzz(func(t *testing.T, s string, styles uint32, culture uint8) {
		if !strings.ContainsAny(s, "\x00\u2212") {
			if got, want := dectest.Text(dotnet.Parse(s, dotnet.Float, nil)), model.Text(model.Parse(s, false)); got != want {
				t.Fatalf("%q: got %s, want %s", s, got, want)
			}
		}
		d, err := dotnet.Parse(s, dotnet.NumberStyles(styles)&dotnet.Any&^dotnet.AllowExponent, someCulture(culture))
		if err != nil {
			if kind := dectest.Text(d, err); kind != "!syntax" && kind != "!overflow" {
				t.Fatalf("%q: %v", s, err)
			}
			return
		}
		digits := strings.Map(func(r rune) rune {
			if r < '0' || r > '9' {
				return -1
			}
			return r
		}, s)
		if len(digits) <= 28 && d.Coefficient() != dectest.Decimal(digits).Coefficient() {
			t.Fatalf("%q was read as %v", s, d)
		}
	})
}

func FuzzDotnetProto(f *testing.F) {
	for _, v := range seeds(f, "protobuf") {
		if data, err := hex.DecodeString(v.Args[0]); err == nil {
			f.Add(data, uint64(len(data)), uint32(0), uint8(130))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, lo uint64, hi uint32, tag uint8) {
		d := dectest.FromWords(lo, hi, tag)
		if back, err := dotnet.ParseProto(dotnet.AppendProto(nil, d)); back != d {
			t.Fatalf("%v came back as %v, %v", d, back, err)
		}
		read, err := dotnet.ParseProto(data)
		if err != nil {
			if dectest.Text(read, err) != "!invalid" {
				t.Fatalf("%x: %v", data, err)
			}
			return
		}
		// An unknown field behind a whole message changes nothing.
		if again, err := dotnet.ParseProto(append(data[:len(data):len(data)], 0x20, 1)); again != read || err != nil {
			t.Fatalf("%x: %v, and then %v, %v", data, read, again, err)
		}
	})
}
