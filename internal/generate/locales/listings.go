package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// list returns the tables of tags and of regions.
func list(data *cldr, numberings *numberings, symbols *symbolSets, texts *pool) string {
	var regions, listings table
	addRegion := func(code string) int { return regions.add("{%q, %q}", code, strings.Join(data.tender(code), " ")) }

	// The zero Locale points to the first row of each table.
	numberings.choicesOf("en", "")
	symbols.positionOf("en")
	addRegion("US")

	sources := sourcesOf(data)
	for _, tag := range sortedKeys(sources) {
		source, region := sources[tag], regionOf(tag)
		listings.add("/* %s */ {%s, %d, %d, %d}", tag, texts.add(tag), numberings.choicesOf(source, region), symbols.positionOf(source),
			addRegion(cmp.Or(region, data.likelyRegion(source))))
	}
	for _, code := range sortedKeys(data.Supplemental.CurrencyData.Region) {
		addRegion(code)
	}
	return listings.array("listings", "listing") + regions.array("regions", "region")
}

// sourcesOf returns the tags that need a listing, each with the locale that has its data.
func sourcesOf(data *cldr) map[string]string {
	sources := make(map[string]string)
	for tag := range data.locales {
		sources[tag] = tag
	}
	delete(sources, root)
	for _, tag := range data.DefaultContent { // such as tr-TR, which is tr in a region
		if parent := data.parentOf(tag); data.locales[parent] != nil && regionOf(tag) != "" && data.locales[parent].hasOwnFormat(data.currencyOf(regionOf(tag))) {
			sources[tag] = parent
		}
	}

	// People leave out a script that the region implies: zh-TW is zh-Hant-TW.
	for _, tag := range append(sortedKeys(data.locales), data.DefaultContent...) {
		parts := strings.Split(tag, "-")
		if len(parts) != 3 || isLeftOut(tag) {
			continue
		}
		short, likely := parts[0]+"-"+parts[2], data.Supplemental.LikelySubtags
		script := strings.Split(cmp.Or(likely[short], likely[parts[0]]), "-")[1]
		if isLeftOut(parts[0] + "-" + script) {
			sources[short] = root
		}
		for _, source := range []string{parts[0] + "-" + script + "-" + parts[2], parts[0] + "-" + script} {
			if sources[short] == "" && data.locales[source] != nil {
				sources[short] = source
			}
		}
	}
	maps.Copy(sources, redirections)
	return sources
}

// successors returns the outdated and the longer codes of languages and regions, with today's.
func successors(data *cldr) string {
	var pairs []string
	aliases := data.Supplemental.Metadata.Alias
	for code, alias := range aliases.LanguageAlias {
		if language, _, _ := strings.Cut(alias.Replacement, "-"); !strings.Contains(code, "-") && data.locales[language] != nil && language != root {
			pairs = append(pairs, code+":"+alias.Replacement)
		}
	}
	for code, alias := range aliases.TerritoryAlias {
		if len(code) == 2 || code[0] <= '9' {
			pairs = append(pairs, code+":"+strings.Fields(alias.Replacement)[0])
		}
	}
	slices.Sort(pairs)
	return fmt.Sprintf("const successors = \" %s\"\n", wrap(pairs, " ", "\" +\n\" "))
}
