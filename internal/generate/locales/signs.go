package main

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// The reaches of package locale, from the widest.
const (
	everywhere = iota
	asPrefix
	local
)

// signs has everything that is read as a currency, by its spelling.
type signs map[string]*sign

type sign struct {
	currencies map[string]bool // true where it is one of the sign's main meanings
	reach      int
	dotted     bool
}

// A usage is one currency's use of a sign.
type usage struct {
	text, code string
	isMain     bool // false if it takes the locale or the caller to expect that currency
	isCommon   bool // known beyond one language
}

func collectSigns(data *cldr) signs {
	all := make(signs)
	usages := append(abbreviationUsages(), unitUsages(data)...)
	for tag, l := range data.locales {
		home := data.tender(data.likelyRegion(tag))
		for code, fields := range l.currencies {
			for field, text := range fields {
				if !strings.HasPrefix(field, "symbol") {
					continue
				}
				if u := (usage{text, code, true, tag == root}); u.isCommon || slices.Contains(home, code) {
					usages = append(usages, u)
				} else {
					all.add(u)
				}
			}
		}
	}
	usages = append(usages, inheritedUsages(data, usages)...)
	for _, u := range usages {
		all.add(u)
	}
	// People type the signs that they use in several ways. Those are the main meanings of no other spelling.
	isOriginal := make(map[string]bool)
	for text := range all {
		isOriginal[text] = true
	}
	for _, u := range usages {
		for _, variant := range variantsOf(u.text) {
			spelled, _ := spell(variant)
			all.add(usage{variant, u.code, u.isMain && !isOriginal[spelled], false})
		}
	}
	return all
}

// Arabic is often typed without the hamza, and Persian keyboards have their own yeh and kaf.
var (
	withoutHamza = strings.NewReplacer("أ", "ا", "إ", "ا")
	asInPersian  = strings.NewReplacer("ي", "ی", "ك", "ک")
)

// variantsOf returns a sign of several characters in each letter case, and as other keyboards type it.
func variantsOf(text string) []string {
	if spelled, _ := spell(text); len([]rune(spelled)) < 2 {
		return nil
	}
	runes := []rune(text)
	capitalized := strings.ToUpper(string(runes[:1])) + strings.ToLower(string(runes[1:]))
	return []string{strings.ToLower(text), strings.ToUpper(text), capitalized, withoutHamza.Replace(text), asInPersian.Replace(text)}
}

// spell returns a sign as the reader looks it up, and whether it had a last dot.
func spell(text string) (spelled string, dotted bool) {
	return strings.CutSuffix(strings.Map(func(r rune) rune {
		switch {
		case codec.IsInvisible(r):
			return -1
		case unicode.IsSpace(r):
			return ' '
		}
		return codec.Narrow(r)
	}, text), ".")
}

func (all signs) add(u usage) {
	text, dotted := spell(u.text)
	if text == "" || isCode(text) {
		return
	}
	if all[text] == nil {
		all[text] = &sign{currencies: make(map[string]bool), reach: local}
	}
	s := all[text]
	s.currencies[u.code] = s.currencies[u.code] || u.isMain
	s.reach, s.dotted = min(s.reach, reachOf(text, u.isCommon)), s.dotted || dotted
}

// reachOf confines one or two Latin letters, which are also units, multipliers and marks for debit.
func reachOf(text string, isCommon bool) int {
	isShort := len(text) <= 2 && strings.Trim(strings.ToLower(text), "abcdefghijklmnopqrstuvwxyz") == ""
	switch {
	case !isShort || isCommon && len(text) == 2:
		return everywhere
	case isCommon:
		return asPrefix
	}
	return local
}

// only returns the one main meaning, or "". A currency in use goes before a withdrawn one.
func (s *sign) only() string {
	var current, withdrawn []string
	for code, isMain := range s.currencies {
		switch {
		case isMain && money.MustParseCurrency(code).Withdrawn():
			withdrawn = append(withdrawn, code)
		case isMain:
			current = append(current, code)
		}
	}
	if len(current) == 0 {
		current = withdrawn
	}
	if len(current) != 1 {
		return ""
	}
	return current[0]
}

// meaning returns the source of the fields after a sign's text.
func (s *sign) meaning() string {
	only, codes := s.only(), sortedKeys(s.currencies)
	if i := slices.Index(codes, only); i > 0 {
		codes[0], codes[i] = codes[i], codes[0]
	}
	return fmt.Sprintf("%q, %t, %s, %t", strings.Join(codes, " "), only == "", [...]string{"everywhere", "asPrefix", "local"}[s.reach], s.dotted)
}

// source returns the signs, and a hash table of their positions from 1, which is at most two thirds full.
func (all signs) source() string {
	var rows table
	slots := slices.Repeat([]string{"0"}, 1<<bits.Len(uint(len(all)*3/2)))
	for _, text := range sortedKeys(all) {
		position := rows.add("{%q, %s}", text, all[text].meaning())
		i := codec.Hash(text) % uint32(len(slots))
		for slots[i] != "0" {
			i = (i + 1) % uint32(len(slots))
		}
		slots[i] = strconv.Itoa(position + 1)
	}
	return rows.array("signs", "sign") + fmt.Sprintf("var signSlots = [...]uint16{\n%s,\n}\n", wrap(slots, ", ", ",\n"))
}
