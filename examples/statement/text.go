package main

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"golang.org/x/text/width"
)

// isDate knows the shapes of dates, with any time after them. Which number is the month does not matter here.
var isDate = regexp.MustCompile(`^(?:` + strings.Join([]string{
	`\d{1,4}[-./] ?\d\d?[-./] ?\d{1,4}\.?`,       // 2026-03-02
	`\d\d?\.\d\d?\.|\d\d?/\d\d?`,                 // 2.3., 03/02
	`(?:19|20)\d\d[01]\d[0-3]\d(?:\d{6})?`,       // 20260302
	`\d\d?[-./ ]*\pL{3,14}[-./, ]*\d\d(?:\d\d)?`, // 2 Mar 2026
	`(?:\pL{2,9},? )?\pL{3,14}\.? \d\d?,? \d{4}`, // Monday, March 2, 2026
	`\d{4} ?[年년] ?\d\d? ?[月월] ?\d\d? ?[日일]`,
}, "|") + `)(?:[ T,]+\d\d?[:.]\d\d.*)?$`).MatchString

var english, german = locale.MustLookup("en"), locale.MustLookup("de")

// isAmount reports whether a text is an amount with either decimal mark.
func isAmount(text string) bool {
	if _, err := english.Parse(text); err == nil {
		return true
	}
	_, err := german.Parse(text)
	return err == nil
}

func isValue(text string) bool { return isDate(text) || isAmount(text) }

func hasValue(r row) bool { return slices.ContainsFunc(r.fields, isValue) }

// isCurrency reports whether a text is a currency's code or symbol.
func isCurrency(text string) bool {
	_, isCode := money.LookupCurrency(text)
	return isCode || utf8.RuneCountInString(text) <= len("US$") && strings.ContainsFunc(text, isSymbol) && !hasDigit(text)
}

// isCurrencyInCapitals does not take the words "all" and "top" for codes.
func isCurrencyInCapitals(text string) bool { return isCurrency(text) && text == strings.ToUpper(text) }

func isSymbol(r rune) bool { return unicode.Is(unicode.Sc, r) }

func isDelimiter(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) && !isSymbol(r) }

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

// wordsOf returns the words of a text in lower case, without its numbers.
func wordsOf(text string) []string { return strings.FieldsFunc(strings.ToLower(text), isDelimiter) }

// tidy returns a name with single spaces, and with characters of the ordinary width.
func tidy(text string) string { return strings.Join(strings.Fields(width.Fold.String(text)), " ") }
