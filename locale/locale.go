package locale

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// A Locale is how the people of a language and region write numbers and amounts. It never changes, so
// goroutines may share it. The zero value is "en".
type Locale struct {
	guard `yaml:"-"`

	tag string // "" for en

	// Positions in the tables of those names, each of which starts with that of en.
	numbering, symbols, region uint16
	latinNumbering             uint16 // how it writes with Latin digits
}

// A listing is a locale that the CLDR has.
type listing struct {
	tag pooled

	// Positions in the tables numberingChoices, symbolSets and regions.
	choices, symbols, region uint16
}

type region struct {
	code       string
	currencies codes // in use today
}

// Lookup returns the locale of a language tag such as "de-CH" or "zh-Hant", or of a POSIX name such
// as "de_CH.UTF-8", in any letter case. A script or region that the language has no data for falls back,
// as in a browser: "de-FR" writes as "de" does. The extension in "ar-EG-u-nu-latn" picks other digits.
//
// It returns [dec128.ErrInvalid] for a malformed tag, an unknown language, and digits that the
// language does not use.
func Lookup(name string) (Locale, error) {
	l, err := lookUp(name)
	if err != nil {
		return Locale{}, dec128.NewParseError(name, codec.Invalid("locale %s: %v", codec.Quote(name), err))
	}
	return l, nil
}

// MustLookup is like [Lookup], but panics where that returns an error.
func MustLookup(name string) Locale {
	l, err := Lookup(name)
	if err != nil {
		panic(err)
	}
	return l
}

func lookUp(name string) (Locale, error) {
	t, isTag := parseTag(name)
	if !isTag {
		return Locale{}, errors.New(`it is not a tag such as "de-CH"`)
	}
	listed := t.nearestListing()
	if listed == nil {
		return Locale{}, errors.New("the language is unknown")
	}
	choices := numberingChoices[listed.choices]
	withDigits := func(name string) int {
		return slices.IndexFunc(choices, func(i uint16) bool { return name == "" || numberings[i].name == name })
	}
	choice := withDigits(t.digits)
	if choice < 0 {
		return Locale{}, fmt.Errorf("there is no data on how it writes with the digits %q", t.digits)
	}
	l := Locale{
		tag: t.String(), numbering: choices[choice], symbols: listed.symbols, region: listed.region,
		latinNumbering: choices[withDigits("latn")],
	}
	if i := slices.IndexFunc(regions[:], func(r region) bool { return r.code == t.region }); i >= 0 {
		l.region = uint16(i)
	}
	if l.tag == "en" {
		l.tag = ""
	}
	return l, nil
}

func (t tag) nearestListing() *listing {
	t.digits = ""
	for _, name := range []string{t.String(), join(t.language, t.script), t.language} {
		if i, found := slices.BinarySearchFunc(listings[:], name, func(l listing, name string) int { return strings.Compare(l.tag.String(), name) }); found {
			return &listings[i]
		}
	}
	return nil
}

// String returns the tag in its usual form, such as "de-CH".
func (l Locale) String() string { return cmp.Or(l.tag, "en") }

// speaks reports whether l is of that language.
func (l Locale) speaks(language string) bool {
	own, _, _ := strings.Cut(l.String(), "-")
	return own == language
}

// isIn reports whether l is of one of those regions, which have spaces between them.
func (l Locale) isIn(list string) bool {
	code := regions[l.region].code
	return code != "" && strings.Contains(list, code)
}

// Equal is for go-cmp. It reports whether l and other have the same tag.
func (l Locale) Equal(other Locale) bool { return l.tag == other.tag }
