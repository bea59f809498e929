package input

import "reflect"

// UnwrapNullable returns what a nullable wrapper holds, or nil if that is missing.
// A wrapper is a struct of a value and a Valid flag, as NullDecimal and sql.Null
// are, a struct that only embeds one, or a pointer to either. A [Numeric] can be missing
// too. Any other value comes back as it is.
func UnwrapNullable(value any) any {
	switch value.(type) {
	case nil, string, []byte, int64, float64: // most of what drivers send, and quicker than reflection
		return value
	}
	return unwrapStruct(value)
}

func unwrapStruct(value any) any {
	wrapper := reflect.Indirect(reflect.ValueOf(value))
	for wrapper.Kind() == reflect.Struct && wrapper.NumField() == 1 && wrapper.Type().Field(0).Anonymous {
		wrapper = wrapper.Field(0)
	}
	if numeric, isNumeric := AsNumeric(wrapper); isNumeric && !numeric.Valid {
		return nil
	}
	if wrapper.Kind() != reflect.Struct || wrapper.NumField() != 2 {
		return value
	}
	content, valid := wrapper.Field(0), wrapper.Field(1)
	if !content.CanInterface() || valid.Kind() != reflect.Bool || wrapper.Type().Field(1).Name != "Valid" {
		return value
	}
	if !valid.Bool() {
		return nil
	}
	if numeric, isNumeric := AsNumeric(content); isNumeric && !numeric.Valid {
		return nil
	}
	return content.Interface()
}
