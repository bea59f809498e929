package main

import (
	"slices"
	"strings"
)

// A label is how much a text sounds like that of a balance or a total, from the least.
type label int

const (
	unlabelled      label = iota
	hasSummaryWord        // Total Fitness, New Balance, Total for March
	startsAsSummary       // Final balance payment, Opening balance March
	justTotal             // Total, which is also a filling station
	justBalance           // Balance
	summary               // Opening balance, Saldo per 31.03., Subtotal
)

// labelOf returns the surest label among the fields of a row.
func (t *table) labelOf(r *row) (surest label) {
	for _, field := range r.fields {
		if hasLetter(field) {
			surest = max(surest, labelOf(field))
		}
	}
	return surest
}

func labelOf(text string) label {
	words := wordsOf(text)
	if !slices.ContainsFunc(words, isSummaryWord) {
		return unlabelled
	}
	words = slices.DeleteFunc(words, func(word string) bool { return isCurrency(word) && !isSummaryWord(word) })
	known := 0
	for known < len(words) && (isSummaryWord(words[known]) || qualifiers[words[known]]) {
		known++
	}
	switch hasDay := known < len(words) && beforeDate[words[known]] && hasDigit(text); {
	case !slices.ContainsFunc(words[:known], isSummaryWord):
		return hasSummaryWord
	case len(words) == 1 && (words[0] == "total" || words[0] == "sum"):
		return justTotal
	case len(words) == 1 && balanceWords[words[0]]:
		return justBalance
	case known == len(words) || hasDay:
		return summary
	case known > 1:
		return startsAsSummary
	}
	return hasSummaryWord
}

// isSummaryWord also knows compounds, such as Anfangssaldo and 期末余额.
func isSummaryWord(word string) bool {
	return totalWords[word] || balanceWords[word] || slices.ContainsFunc(summaryEndings, func(ending string) bool { return strings.HasSuffix(word, ending) })
}
