package opaque

import (
	"go/ast"
	"go/types"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
)

// checkCopier reports a decimal that jinzhu/copier matches with a field of a Go number.
func (c checker) checkCopier(call *ast.CallExpr) {
	if len(call.Args) < 2 || vet.Mentions(c.Root, "Converters") {
		return
	}
	to, from := rowFields(c.TypeOf(call.Args[0])), rowFields(c.TypeOf(call.Args[1]))
	for _, target := range to {
		number, ok := decimals.Pointee(target.Type()).Underlying().(*types.Basic)
		if !ok || number.Info()&types.IsNumeric == 0 {
			continue
		}
		for _, source := range from {
			if strings.EqualFold(source.Name(), target.Name()) && decimals.IsNumber(decimals.Pointee(source.Type())) {
				c.Flag(call, "copier leaves the %s %s at 0, since its source is a decimal: assign it yourself, or pass a converter", number, target.Name())
			}
		}
	}
}

// rowFields returns the exported fields of a struct, or of those in a slice, with those of
// the structs that it embeds.
func rowFields(t types.Type) (exported []*types.Var) {
	fields := decimals.Fields(decimals.Row(t))
	for i := range fields.NumFields() {
		switch field := fields.Field(i); {
		case strings.Contains(fields.Tag(i), `copier:"-"`):
		case field.Embedded() && decimals.IsStruct(field.Type()) && !decimals.IsNumber(field.Type()):
			exported = append(exported, rowFields(field.Type())...)
		case field.Exported():
			exported = append(exported, field)
		}
	}
	return exported
}
