package gormzero

import (
	"go/ast"
	"go/types"
	"reflect"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
)

// skippedFields returns the decimal columns of a row whose zero is lost in that use. A
// literal, if the row is one, leaves out on purpose what it does not set.
func skippedFields(row types.Type, literal *ast.CompositeLit, how use) (names []string) {
	fields := decimals.Fields(row)
	if !decimals.IsStruct(row) || decimals.Method(row, "Value") != nil {
		return nil
	}
	for i := range fields.NumFields() {
		field, tag := fields.Field(i), parseTag(fields.Tag(i))
		var value ast.Expr
		if literal != nil {
			if value = vet.FieldValue(literal, fields, i); value == nil {
				continue
			}
		}
		_, isEmbedded := tag["embedded"]
		switch {
		case !field.Exported() && !field.Embedded():
		case decimals.IsNumber(field.Type()):
			if tag.losesZero(how) && mayBeUnset(field.Type(), value) {
				names = append(names, field.Name())
			}
		case (isEmbedded || field.Embedded()) && !tag.isIgnored():
			names = append(names, skippedFields(field.Type(), vet.Literal(value), how)...)
		}
	}
	return names
}

// mayBeUnset reports whether a zero in a field can have no bit set. With shopspring's API a computed one has a
// pointer, and only the variable Zero has none.
func mayBeUnset(t types.Type, value ast.Expr) bool {
	selector, _ := value.(*ast.SelectorExpr)
	return !decimals.IsUnbounded(decimals.Held(t)) || selector != nil && selector.Sel.Name == "Zero"
}

// A tag has the settings of a field, by their names in lower case.
type tag map[string]string

func parseTag(text string) tag {
	settings := tag{}
	for setting := range strings.SplitSeq(reflect.StructTag(text).Get("gorm"), ";") {
		name, value, _ := strings.Cut(setting, ":")
		settings[strings.ToLower(strings.TrimSpace(name))] = strings.TrimSpace(value)
	}
	return settings
}

func (t tag) isIgnored() bool {
	scope, ok := t["-"]
	return ok && scope != "migration"
}

func (t tag) losesZero(how use) bool {
	_, isRead := t["->"]
	writes, limitsWrites := t["<-"]
	isReadOnly := isRead && !limitsWrites || writes == "false"
	switch how {
	case update:
		return !t.isIgnored() && !isReadOnly && writes != "create"
	case creation:
		fallback, err := dec128.Parse(strings.Trim(t["default"], "'"))
		return !t.isIgnored() && !isReadOnly && t["default"] != "" && (err != nil || !fallback.IsZero())
	}
	return !t.isIgnored()
}
