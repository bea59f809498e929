package validatordec

import (
	"context"
	"math"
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

// before returns a validation that gives numbers to r, and all else to the other, if there is one.
func (r rule) before(other validator.FuncCtx) validator.FuncCtx {
	return func(ctx context.Context, field validator.FieldLevel) bool {
		if n := valueIn(field.Field()); n.kind == number {
			return n.Valid && r(n, field)
		}
		return other != nil && other(ctx, field)
	}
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

func (r relation) toNumber(n value, field validator.FieldLevel) bool {
	order, isNumber := n.compare(field.Param())
	return isNumber && r(order)
}

func (r relation) toField(n value, field validator.FieldLevel) bool {
	otherField, _, _, _ := field.GetStructFieldOK2()
	other := valueIn(otherField)
	if !other.Valid || other.currency != n.currency {
		return r(-1) && r(1) // as for other types: it is unequal, and has no order
	}
	return r(n.Decimal.Cmp(other.Decimal))
}

// listed returns the rule that a value is, or is not, among the numbers of a tag.
func listed(wanted bool) rule {
	return func(n value, field validator.FieldLevel) bool {
		found := false
		for _, word := range wordsOf(field.Param()) {
			order, isNumber := n.compare(word)
			if !isNumber {
				return false
			}
			found = found || order == 0
		}
		return found == wanted
	}
}

func hasPlaces(n value, field validator.FieldLevel) bool {
	places, err := strconv.Atoi(field.Param())
	return err == nil && n.Decimal.Fits(math.MaxInt, places)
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
