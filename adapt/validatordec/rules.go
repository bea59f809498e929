package validatordec

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/dec128"
)

// A rule reports whether a value that is present passes a tag.
type rule func(n value, field validator.FieldLevel) bool

// A relation reports whether the result of a comparison is the one that a tag asks for.
type relation func(order int) bool

func rules() map[string]rule {
	all := map[string]rule{"places": hasPlaces, "oneof": listed(true), "noneof": listed(false)}
	for name, r := range map[string]relation{
		"eq": func(order int) bool { return order == 0 }, "ne": func(order int) bool { return order != 0 },
		"gt": func(order int) bool { return order > 0 }, "gte": func(order int) bool { return order >= 0 },
		"lt": func(order int) bool { return order < 0 }, "lte": func(order int) bool { return order <= 0 },
	} {
		all[name], all[name+"field"], all[name+"csfield"] = r.toNumber, r.toField, r.toField
	}
	all["min"], all["max"], all["len"] = all["gte"], all["lte"], all["eq"]
	return all
}

func (r relation) toNumber(n value, field validator.FieldLevel) bool {
	order, isNumber := compare(n.Decimal, field.Param())
	return isNumber && r(order)
}

func (r relation) toField(n value, field validator.FieldLevel) bool {
	otherField, _, _, _ := field.GetStructFieldOK2()
	other, _ := decimalIn(otherField)
	if !other.Valid || other.currency != n.currency {
		return r(-1) && r(1) // as for other types: it is unequal, and has no order
	}
	return r(n.Decimal.Cmp(other.Decimal))
}

// listed returns the rule that a value is, or is not, among the numbers of a tag.
func listed(wanted bool) rule {
	return func(n value, field validator.FieldLevel) bool {
		found := false
		for number := range strings.FieldsSeq(field.Param()) {
			order, isNumber := compare(n.Decimal, strings.Trim(number, "'"))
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

// compare compares d with the text of a number, which need not fit a Decimal.
func compare(d dec128.Decimal, number string) (order int, isNumber bool) {
	bound, err := dec128.ParseExact(number)
	if err == nil || errors.Is(err, dec128.ErrSyntax) {
		return d.Cmp(bound), err == nil
	}
	long, isNumber := new(big.Rat).SetString(strings.TrimSpace(number))
	if !isNumber {
		return 0, false
	}
	return d.Rat().Cmp(long), true
}
