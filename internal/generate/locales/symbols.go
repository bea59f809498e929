package main

import (
	"fmt"
	"strings"

	"github.com/decimal/decimal/money"
)

// symbolSets collects what the locales write for currencies.
type symbolSets struct {
	data           *cldr
	signs          signs
	texts          *pool
	sets, meanings table
}

func newSymbolSets(data *cldr, signs signs, texts *pool) *symbolSets {
	return &symbolSets{data: data, signs: signs, texts: texts}
}

func (s *symbolSets) source() string {
	return s.sets.array("symbolSets", "symbolSet") + s.meanings.array("meanings", "[]pairing")
}

// positionOf returns the position of a locale's set. To keep the table small, that holds only what
// differs from the set of a shorter tag.
func (s *symbolSets) positionOf(tag string) int {
	l, parent, inherited := s.data.locales[tag], 0, &locale{}
	if tag != "en" {
		parentTag := "en"
		if i := strings.LastIndex(tag, "-"); i >= 0 && s.data.locales[tag[:i]] != nil {
			parentTag = tag[:i]
		}
		parent, inherited = s.positionOf(parentTag), s.data.locales[parentTag]
	}
	var own, meanings []string
	for c := range money.Currencies() {
		code := c.String()
		if l.symbol(code) != inherited.symbol(code) {
			own = append(own, s.texts.add(code+" "+l.symbol(code)))
		}
		if text, _ := spell(l.symbol(code)); s.signs[text] != nil && (len(s.signs[text].currencies) > 1 || s.signs[text].reach != everywhere) {
			meanings = append(meanings, s.texts.add(code+" "+text))
		}
	}
	if len(own) == 0 {
		return parent
	}
	return s.sets.add("{%d, %d, %s}", parent, s.meanings.add("{%s}", wrap(meanings, ", ", ",\n")), slice("pairing", own))
}

// usualPlaces lists the currencies that people write with other places than those of ISO 4217.
func usualPlaces(data *cldr, texts *pool) string {
	var pairs []string
	fractions := data.Supplemental.CurrencyData.Fractions
	for c := range money.Currencies() {
		fraction, listed := fractions[c.String()]
		if !listed {
			fraction = fractions["DEFAULT"]
		}
		if fraction.Digits != c.Digits() {
			pairs = append(pairs, texts.add(fmt.Sprintf("%v %d", c, fraction.Digits)))
		}
	}
	return fmt.Sprintf("var usualPlaces = [...]pairing{\n%s,\n}\n", wrap(pairs, ", ", ",\n"))
}
