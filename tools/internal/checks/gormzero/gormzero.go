// Package gormzero finds decimals that GORM skips when they are zero.
package gormzero

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/inspector"
)

// Analyzer is the check.
var Analyzer = vet.NewAnalyzer("gormzero", `report structs with decimals in GORM calls that skip zero fields

GORM takes a field whose bits are all zero for unset, and a balance of 5 - 5 is such a field.`, func(pass vet.Pass) {
	pass.EachCall(checker{pass}.check)
})

// A use is what a method does with a struct.
type use int

const (
	update use = iota
	condition
	creation
)

var consequences = map[use]string{
	update:    "keeps the old value: make the field a pointer or a NullDecimal, or name it in Select, or pass a map",
	condition: "drops its condition: make the field a pointer or a NullDecimal, or pass a map",
	creation:  "stores its default instead: make the field a pointer or a NullDecimal",
}

// methods has the use of each method, and the first argument that it applies to, not
// counting a context.
var methods = map[string]struct {
	use
	from int
}{
	"Updates": {update, 0}, "UpdateColumns": {update, 0}, "Assign": {update, 0},
	"Where": {condition, 0}, "Or": {condition, 0}, "Not": {condition, 0}, "Having": {condition, 0},
	"First": {condition, 1}, "Last": {condition, 1}, "Take": {condition, 1}, "Find": {condition, 1}, "Delete": {condition, 1},
	"FirstOrCreate": {condition, 1}, "FirstOrInit": {condition, 1}, "Preload": {condition, 1},
	"Create": {creation, 0}, "CreateInBatches": {creation, 0},
}

type checker struct{ vet.Pass }

func isGORM(f *types.Func) bool {
	return decimals.PathOf(f) == "gorm.io/gorm" && f.Signature().Recv() != nil
}

func (c checker) check(_ inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
	method, ok := methods[callee.Name()]
	if !ok || !isGORM(callee) {
		return
	}
	arguments := call.Args
	if parameters := callee.Signature().Params(); parameters.Len() > 0 && parameters.At(0).Type().String() == "context.Context" {
		method.from++
	}
	if arguments = arguments[min(method.from, len(arguments)):]; len(arguments) == 0 {
		return
	}
	// Text is SQL, with its values after it. After a struct, it names the fields to use.
	if method.use == condition && slices.ContainsFunc(arguments, c.isText) {
		return
	}
	if method.use == update && len(c.chained(call, "Select")) > 0 {
		return
	}
	for _, argument := range arguments {
		skipped := skippedFields(decimals.Row(c.TypeOf(argument)), c.rowLiteral(argument), method.use)
		if skipped = c.without(skipped, c.chained(call, "Omit")); len(skipped) > 0 {
			c.Flag(argument, "%s skips a zero in %s, and %s", callee.Name(), strings.Join(skipped, " or "), consequences[method.use])
		}
	}
}

func (c checker) isText(e ast.Expr) bool {
	t := c.TypeOf(e)
	return t != nil && types.AssignableTo(decimals.Row(t).Underlying(), types.Typ[types.String])
}

// rowLiteral returns the literal of a struct that e stands for, or nil.
func (c checker) rowLiteral(e ast.Expr) *ast.CompositeLit {
	literal := vet.Literal(c.Resolve(e))
	isShared := literal != vet.Literal(e) && !decimals.IsStruct(c.TypeOf(e)) // others may fill it through the pointer
	if literal == nil || isShared || !decimals.IsStruct(c.TypeOf(literal)) {
		return nil
	}
	return literal
}

// chained returns the arguments of the calls of a method that lead up to call.
func (c checker) chained(call *ast.CallExpr, method string) (arguments []ast.Expr) {
	for {
		selector, ok := call.Fun.(*ast.SelectorExpr)
		if !ok {
			return arguments
		}
		if call, ok = c.Resolve(selector.X).(*ast.CallExpr); !ok || call.End() > selector.End() {
			return arguments
		}
		if callee := c.Callee(call); callee != nil && isGORM(callee) && callee.Name() == method {
			arguments = append(arguments, call.Args...)
		}
	}
}

// without drops the fields that the arguments name, as fields or as columns.
func (c checker) without(fields []string, names []ast.Expr) []string {
	return slices.DeleteFunc(fields, func(field string) bool {
		return slices.ContainsFunc(names, func(e ast.Expr) bool {
			name, _ := c.Text(e)
			return strings.EqualFold(strings.ReplaceAll(name, "_", ""), field)
		})
	})
}
