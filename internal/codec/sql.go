package codec

import (
	"reflect"
)

// ColumnText returns the text of a string or of bytes, without the double quotes that it has in a JSON
// column. It may borrow from the value, and must not be kept.
func ColumnText(value any) (text string, isText bool) {
	switch v := value.(type) {
	case string:
		return Unquote(v), true
	case []byte:
		return Unquote(Borrow(v)), true
	}
	return "", false
}

// IsNullColumn reports whether a driver gave NULL, or the null of a JSON column.
func IsNullColumn(value any) bool {
	bytes, _ := value.([]byte)
	return value == nil || value == "null" || string(bytes) == "null"
}

// UnwrapNullable returns what a nullable wrapper holds, or nil if that is missing.
// A wrapper is a struct of a value and a Valid flag, as NullDecimal and sql.Null
// are, a struct that only embeds one, or a pointer to either. A [Numeric] can be missing
// too. Any other value comes back as it is.
func UnwrapNullable(value any) any {
	switch value.(type) {
	case nil, string, []byte, int64, float64: // the fast path: most of what drivers send needs no reflection
		return value
	}
	return unwrapStruct(value)
}

func unwrapStruct(value any) any {
	wrapper := innermost(reflect.Indirect(reflect.ValueOf(value)))
	if isMissingNumeric(wrapper) {
		return nil
	}
	if wrapper.Kind() != reflect.Struct || wrapper.NumField() != 2 {
		return value
	}
	content, valid := wrapper.Field(0), wrapper.Field(1)
	if !content.CanInterface() || valid.Kind() != reflect.Bool || wrapper.Type().Field(1).Name != "Valid" {
		return value
	}
	if !valid.Bool() || isMissingNumeric(content) {
		return nil
	}
	return content.Interface()
}

func isMissingNumeric(v reflect.Value) bool {
	n, isNumeric := AsNumeric(v)
	return isNumeric && !n.Valid
}

// innermost returns what v holds, through any structs that only embed one field.
func innermost(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Struct && v.NumField() == 1 && v.Type().Field(0).Anonymous {
		v = v.Field(0)
	}
	return v
}
