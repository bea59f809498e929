package main

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/decimal/decimal/money"
)

const root = "und"

type cldr struct {
	DefaultContent []string
	CoverageLevels map[string]string
	Supplemental   struct {
		LikelySubtags    map[string]string
		ParentLocales    struct{ ParentLocale map[string]string }
		NumberingSystems map[string]struct {
			Digits string `json:"_digits"`
		}
		Metadata struct {
			Alias struct{ LanguageAlias, TerritoryAlias map[string]alias }
		}
		CurrencyData struct {
			Fractions map[string]struct {
				Digits int `json:"_digits,string"`
			}
			Region map[string][]map[string]struct {
				To     string `json:"_to"`
				Tender string `json:"_tender"`
			}
		}
	}
	locales map[string]*locale
}

type alias struct {
	Replacement string `json:"_replacement"`
}

// A locale has everything that it inherits.
type locale struct {
	numbers    map[string]json.RawMessage
	currencies map[string]map[string]string // by code, and then by field
}

func readCLDR(directory string) *cldr {
	data := &cldr{locales: make(map[string]*locale)}
	readJSON(data, directory, "cldr-core", "defaultContent.json")
	readJSON(data, directory, "cldr-core", "coverageLevels.json")
	for _, name := range []string{"likelySubtags", "parentLocales", "numberingSystems", "aliases", "currencyData"} {
		readJSON(data, directory, "cldr-core", "supplemental", name+".json")
	}
	main := filepath.Join(directory, "cldr-numbers-full", "main")
	entries, err := os.ReadDir(main)
	check(err)
	for _, entry := range entries {
		if tag := entry.Name(); !isLeftOut(tag) {
			l := &locale{numbers: readNumbers(main, tag, "numbers.json")}
			check(json.Unmarshal(readNumbers(main, tag, "currencies.json")["currencies"], &l.currencies))
			maps.DeleteFunc(l.currencies, func(code string, _ map[string]string) bool { return !isCode(code) })
			data.locales[tag] = l
		}
	}
	data.amend()
	return data
}

func readNumbers(main, tag, name string) map[string]json.RawMessage {
	var file struct {
		Main map[string]struct{ Numbers map[string]json.RawMessage }
	}
	readJSON(&file, main, tag, name)
	return file.Main[tag].Numbers
}

func readJSON(target any, path ...string) {
	text, err := os.ReadFile(filepath.Join(path...))
	check(err)
	check(json.Unmarshal(text, target))
}

// field returns the text at a path in the locale's numbers, or "".
func (l *locale) field(path ...string) (text string) {
	value := l.numbers[path[0]]
	for _, name := range path[1:] {
		var object map[string]json.RawMessage
		check(json.Unmarshal(value, &object))
		value = object[name]
	}
	if value != nil {
		check(json.Unmarshal(value, &text))
	}
	return text
}

func (l *locale) mark(system, name string) string {
	return l.field("symbols-numberSystem-"+system, name)
}

// symbol returns what the locale writes for a currency.
func (l *locale) symbol(code string) string {
	if symbol := l.currencies[code]["symbol"]; symbol != "" {
		return symbol
	}
	return code
}

// ownFormat returns the pattern and the marks that a currency has for itself, if any.
func (l *locale) ownFormat(code string) [3]string {
	own := l.currencies[code]
	return [3]string{own["pattern"], own["decimal"], own["group"]}
}

func (l *locale) hasOwnFormat(code string) bool { return l.ownFormat(code) != [3]string{} }

func isCode(text string) bool {
	_, known := money.LookupCurrency(text)
	return known
}

// parentOf returns the locale from which another inherits.
func (data *cldr) parentOf(tag string) string {
	if parent, listed := data.Supplemental.ParentLocales.ParentLocale[tag]; listed {
		return parent
	}
	if i := strings.LastIndex(tag, "-"); i >= 0 {
		return tag[:i]
	}
	return root
}

// regionOf returns the region in a tag, or "".
func regionOf(tag string) string {
	if i := strings.LastIndex(tag, "-"); i >= 0 && len(tag[i+1:]) < len("Latn") {
		return tag[i+1:]
	}
	return ""
}

// likelyRegion returns the region that a tag has, or that is likeliest for it.
func (data *cldr) likelyRegion(tag string) string {
	if region := regionOf(tag); region != "" {
		return region
	}
	language, _, _ := strings.Cut(tag, "-")
	likely, found := data.Supplemental.LikelySubtags[tag]
	if !found {
		likely = data.Supplemental.LikelySubtags[language]
	}
	return regionOf(likely)
}

// tender returns the currencies that are in use in a region.
func (data *cldr) tender(region string) (codes []string) {
	for _, period := range data.Supplemental.CurrencyData.Region[region] {
		for code, use := range period {
			if use.To == "" && use.Tender != "false" && isCode(code) {
				codes = append(codes, code)
			}
		}
	}
	return codes
}

// recentlyWithdrawn returns the currencies that were in use after 1994, and no longer are.
func (data *cldr) recentlyWithdrawn() (codes []string) {
	for _, periods := range data.Supplemental.CurrencyData.Region {
		for _, period := range periods {
			for code, use := range period {
				if c, _ := money.LookupCurrency(code); c.Withdrawn() && use.To >= "1995" && use.Tender != "false" {
					codes = append(codes, code)
				}
			}
		}
	}
	return codes
}

// currencyOf returns the first of those, or "".
func (data *cldr) currencyOf(region string) string { return append(data.tender(region), "")[0] }

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
