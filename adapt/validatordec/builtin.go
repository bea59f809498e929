package validatordec

import (
	"fmt"
	"reflect"
	"strings"
	"sync"

	"github.com/go-playground/validator/v10"
)

// A validator can replace the rule of a tag, but has no way to call the one that it had. So a second validator, which
// still has its own rules, judges the fields that are not numbers.

var (
	builtin     = sync.OnceValue(func() *validator.Validate { return validator.New() })
	holderTypes sync.Map // by the tag and its parameter
)

// passesBuiltin reports whether a field passes the validator's own rule for a tag. The parameter can name the others
// as otherName does.
func passesBuiltin(field any, tag, param string, others ...any) bool {
	if len(others) == 0 && reflect.ValueOf(field).Kind() != reflect.Struct { // the fast path, which would skip a struct
		return builtin().Var(field, ruleOf(tag, param)) == nil
	}
	holder := reflect.New(holderType(tag, param))
	fields := holder.Elem()
	fields.Field(0).Set(reflect.ValueOf(&field).Elem())
	fields.Field(1).Set(reflect.ValueOf(others))
	return builtin().Struct(holder.Interface()) == nil
}

func otherName(i int) string { return fmt.Sprintf("Others[%d]", i) }

var escaper = strings.NewReplacer(",", "0x2C", "|", "0x7C")

func ruleOf(tag, param string) string { return tag + "=" + escaper.Replace(param) }

// holderType returns a struct whose first field has the tag, and whose second has the others.
func holderType(tag, param string) reflect.Type {
	key := [2]string{tag, param}
	if t, known := holderTypes.Load(key); known {
		return t.(reflect.Type)
	}
	// nostructlevel keeps it from going on into the field, which may have tags that only the user's validator knows.
	rule := ruleOf(tag, param) + ",nostructlevel"
	t := reflect.StructOf([]reflect.StructField{
		{Name: "Field", Type: reflect.TypeFor[any](), Tag: reflect.StructTag(fmt.Sprintf("validate:%q", rule))},
		{Name: "Others", Type: reflect.TypeFor[[]any](), Tag: `validate:"-"`},
	})
	holderTypes.Store(key, t)
	return t
}

// plain returns a field as the second validator may see it: one of our values as its text, and an unexported field
// as a copy of what the rules compare. It returns nil, which passes no comparison, where there is no such copy.
func plain(field reflect.Value) any {
	switch v := valueIn(field); {
	case v.kind == text:
		return v.text
	case v.kind == number || !field.IsValid():
		return nil
	case field.CanInterface():
		return field.Interface()
	}
	copied := reflect.New(field.Type()).Elem()
	switch kind := field.Kind(); {
	case field.IsZero() || kind == reflect.Array:
	case field.CanInt():
		copied.SetInt(field.Int())
	case field.CanUint():
		copied.SetUint(field.Uint())
	case field.CanFloat():
		copied.SetFloat(field.Float())
	case kind == reflect.String:
		copied.SetString(field.String())
	case kind == reflect.Bool:
		copied.SetBool(true)
	case kind == reflect.Slice || kind == reflect.Map:
		return make([]struct{}, field.Len())
	default:
		return nil
	}
	return copied.Interface()
}
