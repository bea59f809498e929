package main

import (
	"cmp"
	"fmt"
	"log"
	"math"
	"slices"
	"strconv"
	"strings"
)

// numberings collects how the locales write digits, and what stands around them.
type numberings struct {
	data                                   *cldr
	frames, notations, numberings, choices table
}

func newNumberings(data *cldr) *numberings { return &numberings{data: data} }

func (n *numberings) source() string {
	return n.choices.array("numberingChoices", "[]uint16") + n.numberings.array("numberings", "numbering") +
		n.notations.array("notations", "notation") + n.frames.array("frames", "frame")
}

// choicesOf returns the position of the list of a locale's numberings, of which the first is its default.
func (n *numberings) choicesOf(tag, region string) int {
	l := n.data.locales[tag]
	systems := []string{l.field("defaultNumberingSystem")}
	for _, key := range sortedKeys(l.numbers) {
		system, isSystem := strings.CutPrefix(key, "symbols-numberSystem-")
		if isSystem && system != systems[0] && n.zeroOf(system) != 0 {
			systems = append(systems, system)
		}
	}
	var positions []string
	for _, system := range systems {
		positions = append(positions, strconv.Itoa(n.numberingOf(tag, region, system)))
	}
	return n.choices.add("{%s}", strings.Join(positions, ", "))
}

// zeroOf returns the first digit of a system, or 0 unless it has ten in order.
func (n *numberings) zeroOf(system string) rune {
	digits := []rune(n.data.Supplemental.NumberingSystems[system].Digits)
	if len(digits) != 10 || digits[9] != digits[0]+9 || !slices.IsSorted(digits) {
		return 0
	}
	return digits[0]
}

// A style is what one notation is made from.
type style struct {
	pattern, point, group, minus string
	zero                         rune
	leastInFirstGroup            int
}

func (n *numberings) numberingOf(tag, region, system string) int {
	l := n.data.locales[tag]
	plain := n.plainStyle(l, system)
	notationsOf := func(code string) string {
		standard, accounting := plain.forAmounts(l, system, "standard"), plain.forAmounts(l, system, "accounting")
		if l.hasOwnFormat(code) {
			standard = plain.forCurrency(n.data, tag, code)
			accounting = standard
		}
		return n.notationOf(standard) + ", " + n.notationOf(accounting)
	}
	// ICU starts from the format of the region's currency, and keeps it for any that has none.
	first, usual := n.notationOf(plain), notationsOf(n.data.currencyOf(region))
	var exceptions []string
	for _, code := range sortedKeys(l.currencies) {
		if l.hasOwnFormat(code) && notationsOf(code) != usual {
			exceptions = append(exceptions, fmt.Sprintf("{%q, %s}", code, notationsOf(code)))
		}
	}
	return n.numberings.add("{%q, %s, %s, %s}", system, first, usual, slice("exception", exceptions))
}

func (n *numberings) plainStyle(l *locale, system string) style {
	least, err := strconv.Atoi(l.field("minimumGroupingDigits"))
	check(err)
	return style{
		pattern: l.field("decimalFormats-numberSystem-"+system, "standard"),
		point:   l.mark(system, "decimal"), group: l.mark(system, "group"), minus: l.mark(system, "minusSign"),
		zero: n.zeroOf(system), leastInFirstGroup: least,
	}
}

func (s style) forAmounts(l *locale, system, patternName string) style {
	s.pattern = l.field("currencyFormats-numberSystem-"+system, patternName)
	s.point, s.group = cmp.Or(l.mark(system, "currencyDecimal"), s.point), cmp.Or(l.mark(system, "currencyGroup"), s.group)
	return s
}

// forCurrency returns s with a currency's own format. ICU fills the gaps in that from the ancestor
// that defines it, so en-DE writes euros with the marks of en-150.
func (s style) forCurrency(data *cldr, tag, code string) style {
	own := data.locales[tag].ownFormat(code)
	for data.locales[data.parentOf(tag)].ownFormat(code) == own {
		tag = data.parentOf(tag)
	}
	l := data.locales[tag]
	s.pattern = cmp.Or(own[0], l.field("currencyFormats-numberSystem-latn", "standard"))
	s.point, s.group = cmp.Or(own[1], l.mark("latn", "decimal")), cmp.Or(own[2], l.mark("latn", "group"))
	return s
}

func slice(element string, items []string) string {
	if len(items) == 0 {
		return "nil"
	}
	return fmt.Sprintf("[]%s{%s}", element, wrap(items, ", ", ",\n"))
}

// notationOf returns the source of a pointer to the notation for a pattern such as "¤#,##0.00;(¤#,##0.00)".
func (n *numberings) notationOf(s style) string {
	positive, negative, hasNegative := strings.Cut(s.pattern, ";")
	if !hasNegative {
		negative = "-" + positive
	}
	_, digits, _ := cutDigits(positive)
	whole, _, _ := strings.Cut(digits, ".")
	groups := strings.Split(whole, ",")
	last := len(groups[len(groups)-1])
	others := last
	leastGrouped := last + s.leastInFirstGroup
	switch {
	case len(groups) == 1: // it writes no groups, but reads threes
		last, others, leastGrouped = 3, 3, math.MaxUint8
	case len(groups) > 2:
		others = len(groups[len(groups)-2])
	}
	return fmt.Sprintf("&notations[%d]", n.notations.add("{%+q, %+q, %+q, %d, %d, %d, &frames[%d], &frames[%d]}",
		s.zero, oneRune(s.point), oneRune(s.group), last, others, leastGrouped, n.frameOf(positive, s.minus), n.frameOf(negative, s.minus)))
}

func cutDigits(pattern string) (before, digits, after string) {
	start, end := strings.IndexAny(pattern, "#0"), strings.LastIndexAny(pattern, "#0")+1
	return pattern[:start], pattern[start:end], pattern[end:]
}

// frameOf returns the position of the frame of a pattern for one sign.
func (n *numberings) frameOf(pattern, minus string) int {
	before, _, after := cutDigits(pattern)
	open, gap, currencyFirst := strings.Cut(before, "¤")
	if between, rest, currencyLast := strings.Cut(after, "¤"); currencyLast {
		gap, after = between, rest
	}
	signed := strings.NewReplacer("-", minus).Replace
	return n.frames.add("{%+q, %+q, %+q, %t}", signed(open), signed(gap), signed(after), currencyFirst)
}

func oneRune(text string) rune {
	runes := []rune(text)
	if len(runes) != 1 {
		log.Fatalf("the mark %+q is not one character", text)
	}
	return runes[0]
}
