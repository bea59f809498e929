package validatordec

import (
	"reflect"
	"slices"

	"github.com/go-playground/validator/v10"
)

// isUnique shows the validator's rule a key for each element, which our values share if they are equal.
func isUnique(field validator.FieldLevel) bool {
	type key struct{ text string }
	elements, isList := elementsOf(field)
	if isList && !slices.ContainsFunc(elements, func(e reflect.Value) bool { return valueIn(e).kind != foreign }) {
		return passesBuiltin(plain(field.Field()), "unique", field.Param())
	}
	if len(elements) == 0 { // the tag names no other field
		return false
	}
	keys := make([]any, len(elements))
	for i, element := range elements {
		switch v := valueIn(element); {
		case v.isUnusable:
			return false
		case v.kind == number:
			keys[i] = key{v.String()}
		default:
			keys[i] = plain(element)
		}
	}
	return passesBuiltin(keys, "unique", "")
}

// elementsOf returns what unique compares: the elements of a list or a map, one field of each
// element, or the field and another. A nil pointer is the zero Value.
func elementsOf(field validator.FieldLevel) (elements []reflect.Value, isList bool) {
	list, name := field.Field(), field.Param()
	if kind := list.Kind(); kind != reflect.Slice && kind != reflect.Array && kind != reflect.Map {
		if other, _, _, found := field.GetStructFieldOK2(); found && name != "" {
			return []reflect.Value{list, other}, false
		}
		return nil, false
	}
	for _, element := range list.Seq2() {
		if element = followed(element); name != "" && list.Kind() != reflect.Map && element.Kind() == reflect.Struct {
			element = followed(element.FieldByName(name))
		}
		elements = append(elements, element)
	}
	return elements, true
}

func followed(v reflect.Value) reflect.Value {
	if v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return reflect.Indirect(v)
}
