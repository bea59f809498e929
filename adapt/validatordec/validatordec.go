// Package validatordec makes the comparison tags of go-playground/validator work on decimals,
// exactly. Without it they panic, or find every decimal equal to every other.
//
//	type Order struct {
//		Price    dec128.Decimal     `validate:"gt=0,max=10000,places=2"`
//		Discount dec128.NullDecimal `validate:"omitempty,min=0,ltefield=Price"`
//	}
//
// It serves the number types of packages dec128 and compat/decimal, [money.Amount], types that are
// defined as one or only embed one, and sql.Null of those. These tags compare values, whatever the scales:
//
//	eq ne gt gte lt lte min max len    with the number in the tag
//	oneof noneof                       with a list of numbers
//	eqfield gtfield ltecsfield ...     with another decimal field: all twelve
//	required_if excluded_unless ...    with the number in a condition: all five
//	required_with excluded_without ... with zero, which counts as unset: all eight
//	unique                             with the other elements
//	places=2                           the most places; trailing zeros do not count
//
// An amount compares by its number, and with a field or a tag's '5 USD' only of the same currency.
// A [money.Currency], a [money.Rate], [money.Totals] and a locale.Locale compare as their text
// would in a string field, without trailing zeros.
//
// A missing value or the zero Amount fails a comparison, as a nil pointer does: put omitempty first to allow it.
// So does any value, if the tag holds no number. The failed amount of a money.Context fails even after omitempty.
//
// A decimal is still a struct to the validator, and to your own rules. So [validator.Validate.Var]
// skips its tags, for which use [validator.Validate.VarWithKey]. And required does nothing but on a
// pointer, unless the validator was made [validator.WithRequiredStructEnabled].
package validatordec

import (
	"fmt"
	"maps"
	"slices"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/dec128"
)

// Register extends the tags of v. Every other type of field goes on to the rule that the tag had.
// Call it before v validates anything, since v remembers the rules of each struct that it has seen.
//
// It returns [dec128.ErrInvalid] for a validator that [validator.New] did not make, or whose
// version keeps its rules in an unknown way.
func Register(v *validator.Validate) error {
	earlier, err := rulesOf(v)
	if err != nil {
		return err
	}
	for tag, validate := range extended(earlier) {
		if err := v.RegisterValidationCtx(tag, validate, earlier[tag].runsOnNil); err != nil {
			return fmt.Errorf("%w: registering the tag %s: %w", dec128.ErrInvalid, tag, err)
		}
	}
	return nil
}

// extended returns the new validation of each tag that compares a field.
func extended(earlier map[string]registration) map[string]validator.FuncCtx {
	all := make(map[string]validator.FuncCtx)
	rules := numberRules()
	for _, tag := range slices.AppendSeq(slices.Clone(textTags), maps.Keys(rules)) {
		all[tag] = onText(earlier[tag].validate, tag)
	}
	for tag, r := range rules {
		all[tag] = r.before(all[tag])
	}
	all["places"] = rule(hasPlaces).before(earlier["places"].validate)
	all["unique"] = onElements(earlier["unique"].validate)
	for tag, hasValues := range conditionTags {
		all[tag] = onConditions(earlier[tag].validate, earlier["required"].validate, hasValues)
	}
	return all
}
