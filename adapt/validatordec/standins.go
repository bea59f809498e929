package validatordec

import (
	"context"
	"reflect"
	"slices"
	"strings"

	"github.com/go-playground/validator/v10"
)

// Some tags keep the validator's own rule, and show it a plain Go value in place of each of ours.
// So they treat the other fields of a condition, and a bad parameter, just as they did.

// textTags are the tags for strings that compare a field, besides those that numbers have too.
var textTags = []string{
	"fieldcontains", "fieldexcludes", "contains", "excludes", "startswith", "endswith", "startsnotwith", "endsnotwith", "iso4217",
}

// conditionTags says of each tag that depends on other fields whether it pairs their names with values.
var conditionTags = map[string]bool{
	"required_if": true, "required_unless": true, "excluded_if": true, "excluded_unless": true, "skip_unless": true,
	"required_with": false, "required_with_all": false, "required_without": false, "required_without_all": false,
	"excluded_with": false, "excluded_with_all": false, "excluded_without": false, "excluded_without_all": false,
}

// A disguise shows a rule stand-ins for its field, and for the fields that it looks up.
type disguise struct {
	validator.FieldLevel
	field  reflect.Value
	param  string
	others map[string]reflect.Value // by name
}

func (d disguise) Field() reflect.Value { return d.field }
func (d disguise) Param() string        { return d.param }

func (d disguise) GetStructFieldOKAdvanced2(parent reflect.Value, name string) (field reflect.Value, kind reflect.Kind, isPointer, found bool) {
	if standIn, ok := d.others[name]; ok {
		return standIn, standIn.Kind(), false, true
	}
	return d.FieldLevel.GetStructFieldOKAdvanced2(parent, name)
}

func (d disguise) GetStructFieldOK2() (field reflect.Value, kind reflect.Kind, isPointer, found bool) {
	return d.GetStructFieldOKAdvanced2(d.Parent(), d.param)
}

func (d disguise) GetStructFieldOK() (field reflect.Value, kind reflect.Kind, found bool) {
	field, kind, _, found = d.GetStructFieldOK2()
	return field, kind, found
}

// onText shows the rule of a tag our values as strings.
func onText(earlier validator.FuncCtx, tag string) validator.FuncCtx {
	namesField := strings.Contains(tag, "field")
	takesNumbers := slices.Contains(textTags, tag) // to the other tags, no string equals a number
	return func(ctx context.Context, field validator.FieldLevel) bool {
		d := disguise{FieldLevel: field, field: field.Field(), param: field.Param()}
		own := valueIn(d.field)
		if own.kind != foreign {
			d.field = reflect.ValueOf(own.String())
		}
		if namesField {
			other, _, _, _ := field.GetStructFieldOK2()
			if v := valueIn(other); v.kind == text || v.kind == number && takesNumbers {
				d.others = map[string]reflect.Value{d.param: reflect.ValueOf(v.String())}
			}
		}
		if own.kind != foreign || d.others != nil {
			field = d
		}
		return earlier != nil && earlier(ctx, field)
	}
}

// onConditions shows a rule whether our values are set, or have the value that a condition names.
func onConditions(earlier, required validator.FuncCtx, hasValues bool) validator.FuncCtx {
	return func(ctx context.Context, field validator.FieldLevel) bool {
		own, others := valueIn(field.Field()), conditionStandIns(field, hasValues)
		if own.kind == foreign && others == nil {
			return earlier(ctx, field)
		}
		isSet := own.isSet() || isBehindPointer(field)
		if own.kind == foreign {
			isSet = required(ctx, field)
		}
		return earlier(ctx, disguise{field, presence(isSet), field.Param(), others})
	}
}

// presence returns a slice, of which the validator asks only whether it is nil.
func presence(isSet bool) reflect.Value {
	if isSet {
		return reflect.ValueOf([]bool{})
	}
	return reflect.ValueOf([]bool(nil))
}

// conditionStandIns returns nil if the tag names none of our values.
func conditionStandIns(field validator.FieldLevel, hasValues bool) (standIns map[string]reflect.Value) {
	for words := wordsOf(field.Param()); len(words) > 0; words = words[1:] {
		name := words[0]
		other, _, isPointer, _ := field.GetStructFieldOKAdvanced2(field.Parent(), name)
		v := valueIn(other)
		if hasValues && len(words) > 1 {
			words = words[1:]
		}
		if v.kind == foreign {
			continue
		}
		if standIns == nil {
			standIns = make(map[string]reflect.Value)
		}
		switch _, isKnown := standIns[name]; {
		case !hasValues:
			standIns[name] = presence(v.isSet() || isPointer)
		case v.matches(words[0]):
			standIns[name] = reflect.ValueOf(words[0])
		case !isKnown: // a name can come twice
			standIns[name] = reflect.ValueOf("'") // no word has a quote
		}
	}
	return standIns
}

// onElements shows the rule of unique a list of what it compares, if any of that is ours.
func onElements(earlier validator.FuncCtx) validator.FuncCtx {
	type standIn struct{ text string }
	return func(ctx context.Context, field validator.FieldLevel) bool {
		elements := elementsOf(field)
		if !slices.ContainsFunc(elements, func(e reflect.Value) bool { return valueIn(e).kind != foreign }) {
			return earlier(ctx, field)
		}
		keys := make([]any, len(elements))
		for i, element := range elements {
			if v := valueIn(element); v.kind != foreign {
				keys[i] = standIn{v.String()}
			} else if element.IsValid() && element.CanInterface() {
				keys[i] = element.Interface()
			}
		}
		return earlier(ctx, disguise{FieldLevel: field, field: reflect.ValueOf(keys)})
	}
}

// elementsOf returns what unique compares: the elements of a list or a map, one field of each
// element, or the field and another. A nil pointer is the zero Value.
func elementsOf(field validator.FieldLevel) (elements []reflect.Value) {
	list, name := field.Field(), field.Param()
	switch list.Kind() {
	case reflect.Slice, reflect.Array, reflect.Map:
		for _, element := range list.Seq2() {
			if element = followed(element); name != "" && list.Kind() != reflect.Map && element.Kind() == reflect.Struct {
				element = followed(element.FieldByName(name))
			}
			elements = append(elements, element)
		}
	case reflect.Struct:
		if other, _, _, found := field.GetStructFieldOK2(); found && name != "" {
			elements = []reflect.Value{list, other}
		}
	}
	return elements
}

func followed(v reflect.Value) reflect.Value {
	if v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return reflect.Indirect(v)
}
