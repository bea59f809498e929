package codec

import (
	"reflect"
	"strings"
)

// Basic returns a value from a document or a configuration as nil, a string, an int64, a
// uint64 or a float, if it is one under another name, behind a pointer or in a wrapper. Any
// other value comes back as it is. A string may borrow from the value, and must not be kept.
func Basic(value any) any {
	value = UnwrapNullable(unwrapFields(value))
	v := reflect.Indirect(reflect.ValueOf(value))
	switch {
	case !v.IsValid():
		return nil
	case v.Kind() == reflect.String:
		return v.String()
	case v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		return Borrow(v.Bytes())
	case v.CanInt():
		return v.Int()
	case v.CanUint():
		return v.Uint()
	case v.Kind() == reflect.Float32:
		return float32(v.Float())
	case v.CanFloat():
		return v.Float()
	}
	return value
}

// maxWrappers is how deep a NullNumber holds its Decimal.
const maxWrappers = 2

// unwrapFields is UnwrapNullable for a wrapper that comes as a map of its fields, which is how
// mapstructure fills a struct that has no hook.
func unwrapFields(value any) any {
	for range maxWrappers {
		fields, _ := value.(map[string]any)
		var content any
		valid, known := true, 0
		for name, field := range fields {
			flag, isFlag := field.(bool)
			switch name = strings.ToLower(name); {
			case name == "valid" && isFlag:
				valid, known = flag, known+1
			case (name == "decimal" || name == "nulldecimal") && content == nil:
				content, known = field, known+1
			}
		}
		switch {
		case known < len(fields) || valid && content == nil:
			return value
		case !valid:
			return nil
		}
		value = content
	}
	return value
}

// EmbedsAndAdds reports whether t, or what it points to, is a struct that embeds a type and has
// other fields. Such a struct can pass for a number by its promoted methods, and is more.
func EmbedsAndAdds(t reflect.Type) bool {
	if t != nil && t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t == nil || t.Kind() != reflect.Struct {
		return false
	}
	for i := range t.NumField() {
		if field := t.Field(i); field.Anonymous && field.Type != reflect.TypeFor[Guard]() {
			return t.NumField() > 1 || field.Type.Kind() == reflect.Struct && EmbedsAndAdds(field.Type)
		}
	}
	return false
}
