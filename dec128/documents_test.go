package dec128_test

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
)

// The real libraries call these hooks in the module integration.

type documentDecoder interface {
	fmt.Stringer
	UnmarshalCBOR([]byte) error
	UnmarshalYAML(func(any) error) error
}

// readByEach returns what a Decimal, a NullDecimal and a Rounded make of something.
func readByEach(decode func(documentDecoder) error) string {
	var outcomes []string
	for _, target := range []documentDecoder{new(dec128.Decimal), new(dec128.NullDecimal), new(dec128.Rounded)} {
		if err := decode(target); err != nil {
			outcomes = append(outcomes, dectest.ErrorText(err))
		} else {
			outcomes = append(outcomes, target.String())
		}
	}
	return strings.Join(outcomes, "|")
}

// The items are laid out as in RFC 8949.
func TestCBOR(t *testing.T) {
	const five, refused = "05000000000000000000000000000000", "!invalid|!invalid|!invalid"
	for item, want := range map[string]string{
		"50" + five: "5|5|5", "5810" + five: "5|5|5", "5b0000000000000010" + five: "5|5|5", "d9ffff50" + five: "5|5|5", "63312e35": "1.5|1.5|1.5",
		"6531652d3239": "!inexact|!inexact|0.0000000000000000000000000000", "f6": "!invalid||!invalid", "f7": "!invalid||!invalid", "40": "!invalid||!invalid",
		"": refused, "05": refused, "a0": refused, "80": refused, "59": refused, "d9ffff": refused, "51" + five: refused, "4f" + five: refused,
		"c250" + five: refused, "5f50" + five + "ff": refused, "5c" + five: refused,
	} {
		if got := readByEach(func(d documentDecoder) error { return d.UnmarshalCBOR(unhex(item)) }); got != want {
			t.Errorf("%s: got %s, want %s", item, got, want)
		}
	}
}

// JSON is YAML too, so its decoder can stand in for all but a bare number.
func TestYAML(t *testing.T) {
	for node, want := range map[string]string{
		`"1.50"`: "1.50|1.50|1.50", `""`: "!syntax||!syntax", `"1e-29"`: "!inexact|!inexact|0.0000000000000000000000000000",
		`{}`: "!syntax|!syntax|!syntax", `["1"]`: "!syntax|!syntax|!syntax", `{`: "!syntax|!syntax|!syntax",
	} {
		unmarshal := func(into any) error { return json.Unmarshal([]byte(node), into) }
		if got := readByEach(func(d documentDecoder) error { return d.UnmarshalYAML(unmarshal) }); got != want {
			t.Errorf("%s: got %s, want %s", node, got, want)
		}
	}
}

func TestXMLChildrenAreNotMissing(t *testing.T) {
	var fee dec128.NullDecimal
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(xml.Unmarshal([]byte("<Fee>1.50</Fee>"), &fee), fee), "<nil> 1.50"},
		{dectest.ErrorText(xml.Unmarshal([]byte("<Fee><Amount>2</Amount></Fee>"), &fee)), "!syntax"},
	})
}

func TestADefinedTypeIsRefused(t *testing.T) {
	type price dec128.Decimal
	_, err := json.Marshal(price(dec128.One))
	dectest.Expect(t, [][2]string{
		{dectest.ErrorText(err), "!invalid"},
		{dectest.ErrorText(json.Unmarshal([]byte(`"1"`), new(price))), "!invalid"},
	})
}
