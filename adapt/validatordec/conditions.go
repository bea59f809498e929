package validatordec

import (
	"reflect"
	"slices"
	"strings"

	"github.com/go-playground/validator/v10"
)

// conditionTags make a field required, or excluded, by the values of others. They run for a nil pointer too.
var conditionTags = []string{"required_if", "required_unless", "excluded_if", "excluded_unless", "skip_unless"}

func isCondition(tag string) bool { return slices.Contains(conditionTags, tag) }

// meetsCondition leaves the logic of a tag to the validator. In place of each of our values that the tag names, it
// shows whether that has the value in the tag.
func meetsCondition(field validator.FieldLevel) bool {
	words := slices.Clone(wordsOf(field.Param()))
	var others []any
	for i := 0; i+1 < len(words); i += 2 {
		other, _, _, found := field.GetStructFieldOKAdvanced2(field.Parent(), words[i])
		shown, wanted := plain(other), words[i+1]
		if v := valueIn(other); v.kind == number || !found {
			shown, wanted = found && v.matches(wanted), "true"
		}
		words[i], words[i+1] = otherName(len(others)), "'"+wanted+"'"
		others = append(others, shown)
	}
	var presence []bool // of a slice, the validator asks only whether it is nil
	if isSet(field) {
		presence = []bool{}
	}
	return passesBuiltin(presence, field.GetTag(), strings.Join(words, " "), others...)
}

// isSet reports whether a field would pass the tag required.
func isSet(field validator.FieldLevel) bool {
	own := field.Field()
	switch v := valueIn(own); {
	case v.kind == number && !v.Valid:
		return v.isSet()
	case v.kind != foreign:
		return v.isSet() || isBehindPointer(field)
	}
	switch own.Kind() {
	case reflect.Slice, reflect.Map, reflect.Pointer, reflect.Interface, reflect.Chan, reflect.Func:
		return !own.IsNil()
	}
	return !own.IsZero() || isBehindPointer(field)
}

// isBehindPointer reports whether the validator followed a pointer or an interface to a field.
func isBehindPointer(field validator.FieldLevel) bool {
	parent, _, _ := field.ExtractType(field.Parent())
	name, _, isElement := strings.Cut(field.StructFieldName(), "[")
	if parent.Kind() != reflect.Struct { // as in Var, where the parent is the field
		return field.Parent().Kind() == reflect.Pointer
	}
	declared, _, isNullable, found := field.GetStructFieldOKAdvanced2(parent, name)
	if !isElement || !found {
		return isNullable
	}
	t := declared.Type()
	for range strings.Count(field.StructFieldName(), "[") {
		if kind := t.Kind(); kind == reflect.Slice || kind == reflect.Array || kind == reflect.Map {
			t = t.Elem()
		}
	}
	return t.Kind() == reflect.Pointer || t.Kind() == reflect.Interface
}
