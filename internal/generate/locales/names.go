package main

import (
	"slices"
	"strings"
	"unicode"
)

// notUnits are words that stand in the place of the unit in a few names, as in "nouveau shekel".
var notUnits = strings.Fields("nouveau nouveaux nuevo nuevos novo novos gold kuɗin сша зша ኣመሪካ")

// collectNames returns the words for units, such as "euros" and "kronor", in lower case. Each language
// that the CLDR covers in full gives those of the euro, the dollar, and the currencies of its regions.
// English gives those of all regions.
func collectNames(data *cldr) signs {
	inUse := make(map[string][]string)
	for tag := range data.locales {
		language, _, _ := strings.Cut(tag, "-")
		inUse[language] = append(inUse[language], data.tender(data.likelyRegion(tag))...)
	}
	for region := range data.Supplemental.CurrencyData.Region {
		inUse["en"] = append(inUse["en"], data.tender(region)...)
	}
	names := make(signs)
	var pounds []string
	for language, codes := range inUse {
		if data.CoverageLevels[language] != "modern" {
			continue
		}
		l := data.locales[language]
		units := l.units()
		for _, code := range append(codes, "EUR", "USD") {
			for _, word := range units[code] {
				names.add(usage{word, code, l.isWholeName(code, word) || !isAlsoForeign(units, code, word), true})
			}
		}
		pounds = append(pounds, units["GBP"]...)
	}
	for _, word := range pounds { // which are also weights
		if name := names[word]; name != nil {
			name.reach = local
		}
	}
	return names
}

// namesSource returns one row for all the names that have the same meaning.
func namesSource(names signs) string {
	words := make(map[string]string)
	for _, word := range sortedKeys(names) {
		words[names[word].meaning()] += " " + word
	}
	var rows table
	for _, meaning := range sortedKeys(words) {
		rows.add("{%q, %s}", words[meaning]+" ", meaning)
	}
	return rows.array("names", "sign")
}

// isAlsoForeign reports whether a currency of another country has the same unit.
func isAlsoForeign(units map[string][]string, code, word string) bool {
	for other, words := range units {
		if other[:2] != code[:2] && slices.Contains(words, word) {
			return true
		}
	}
	return false
}

func (l *locale) isWholeName(code, word string) bool {
	return strings.ToLower(l.currencies[code]["displayName"]) == word
}

// units returns the forms of each currency's unit: its name without the country.
func (l *locale) units() map[string][]string {
	canadian, australian := wordsOf(l.currencies["CAD"]["displayName"]), wordsOf(l.currencies["AUD"]["displayName"])
	isFirst, isLast := canadian[0] == australian[0], last(canadian) == last(australian)
	units := make(map[string][]string)
	for code, fields := range l.currencies {
		for field, name := range fields {
			words := wordsOf(name)
			if !strings.HasPrefix(field, "displayName") || len(words) > 1 && isFirst == isLast {
				continue
			}
			unit := words[0]
			if isLast {
				unit = last(words)
			}
			if isUnit(unit) && !slices.Contains(units[code], unit) {
				units[code] = append(units[code], unit)
			}
		}
	}
	return units
}

// wordsOf returns the words of a name in lower case, without a remark in parentheses. There is at least one.
func wordsOf(name string) []string {
	name, _, _ = strings.Cut(strings.ToLower(name), "(")
	return strings.Split(strings.NewReplacer("-", " ", "\u00a0", " ").Replace(strings.TrimSpace(name)), " ")
}

func last(words []string) string { return words[len(words)-1] }

func isUnit(word string) bool {
	isAllLetters := !strings.ContainsFunc(word, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M) })
	return isAllLetters && len(word) > len("kr") && !slices.Contains(notUnits, word)
}
