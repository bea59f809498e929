package validatordec

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/go-playground/validator/v10"
)

// A rule reports whether a value that is present passes a tag.
type rule func(n value, field validator.FieldLevel) bool

// A relation reports whether the result of a comparison is the one that a tag asks for.
type relation func(order int) bool

// validations returns the new validation of each tag that compares a field.
func validations() map[string]validator.Func {
	all := map[string]validator.Func{"unique": isUnique, "places": func(field validator.FieldLevel) bool {
		n := valueIn(field.Field())
		return n.Valid && hasPlaces(n, field)
	}}
	for tag, r := range numberRules() {
		all[tag] = r.orBuiltin
	}
	for _, tag := range conditionTags {
		all[tag] = meetsCondition
	}
	return all
}

// orBuiltin gives a number to r, and all else to the validator's own rule.
func (r rule) orBuiltin(field validator.FieldLevel) bool {
	if n := valueIn(field.Field()); n.kind == number {
		return n.Valid && r(n, field)
	}
	own, tag := plain(field.Field()), field.GetTag()
	if !strings.HasSuffix(tag, "field") {
		return passesBuiltin(own, tag, field.Param())
	}
	var shown any
	if other, _, _, found := field.GetStructFieldOK2(); found {
		shown = plain(other)
	}
	return passesBuiltin(own, tag, otherName(0), shown)
}

func numberRules() map[string]rule {
	all := map[string]rule{"oneof": listed(true), "noneof": listed(false)}
	for name, r := range map[string]relation{
		"eq": func(order int) bool { return order == 0 }, "ne": func(order int) bool { return order != 0 },
		"gt": func(order int) bool { return order > 0 }, "gte": func(order int) bool { return order >= 0 },
		"lt": func(order int) bool { return order < 0 }, "lte": func(order int) bool { return order <= 0 },
	} {
		all[name], all[name+"field"], all[name+"csfield"] = r.toNumber, r.toField, r.toField
	}
	all["min"], all["max"], all["len"] = all["gte"], all["lte"], all["eq"]
	all["eq_ignore_case"], all["ne_ignore_case"], all["oneofci"], all["noneofci"] = all["eq"], all["ne"], all["oneof"], all["noneof"]
	return all
}

// holds reports whether a comparison has that result. Values that are not comparable are unequal, and have no order.
func (r relation) holds(order int, isComparable bool) bool {
	if !isComparable {
		return r(-1) && r(1)
	}
	return r(order)
}

func (r relation) toNumber(n value, field validator.FieldLevel) bool {
	order, isComparable, isValid := n.compare(field.Param())
	return isValid && r.holds(order, isComparable)
}

func (r relation) toField(n value, field validator.FieldLevel) bool {
	otherField, _, _, _ := field.GetStructFieldOK2()
	other := valueIn(otherField)
	return r.holds(n.cmp(other), other.Valid && other.currency == n.currency)
}

// listed returns the rule that a value is, or is not, among the numbers of a tag.
func listed(wanted bool) rule {
	return func(n value, field validator.FieldLevel) bool {
		found := false
		for _, word := range wordsOf(field.Param()) {
			order, isComparable, isValid := n.compare(word)
			if !isValid {
				return false
			}
			found = found || isComparable && order == 0
		}
		return found == wanted
	}
}

func hasPlaces(n value, field validator.FieldLevel) bool {
	places, err := strconv.Atoi(field.Param())
	return err == nil && n.hasPlaces(places)
}

var (
	wordPattern = regexp.MustCompile(`'[^']*'|\S+`)
	knownWords  sync.Map // by the parameter
)

// wordsOf splits the parameter of a tag as the validator does: at spaces, except in single quotes.
func wordsOf(param string) []string {
	if words, known := knownWords.Load(param); known {
		return words.([]string)
	}
	words := wordPattern.FindAllString(param, -1)
	for i := range words {
		words[i] = strings.ReplaceAll(words[i], "'", "")
	}
	knownWords.Store(param, words)
	return words
}
