package equality

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/ast/inspector"
)

var (
	deepPaths = []string{"reflect", "github.com/stretchr/testify/assert", "github.com/stretchr/testify/require"}

	// deepComparisons compare as reflect.DeepEqual does. Each also has the forms NotEqual and Equalf.
	deepComparisons = []string{
		"DeepEqual", "Equal", "EqualValues", "Exactly", "ObjectsAreEqual", "ObjectsAreEqualValues", "ElementsMatch", "Subset", "Contains",
	}
)

// checkDeep reports a deep comparison of values that reach a decimal. Its operands are its first two of the type any.
func (c checker) checkDeep(_ inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
	name := strings.TrimSuffix(strings.TrimPrefix(callee.Name(), "Not"), "f")
	if !slices.Contains(deepPaths, decimals.PathOf(callee)) || !slices.Contains(deepComparisons, name) {
		return
	}
	first := slices.IndexFunc(slices.Collect(callee.Signature().Params().Variables()), func(v *types.Var) bool {
		methods, ok := v.Type().Underlying().(*types.Interface)
		return ok && methods.Empty()
	})
	if first < 0 || len(call.Args) < first+2 {
		return
	}
	operands := call.Args[first : first+2]
	reaches := func(e ast.Expr) bool { return reachesDecimal(c.TypeOf(e), map[types.Type]bool{}) }
	if name == "Contains" && !reaches(operands[1]) {
		return // it looks for a key, among values that it does not compare
	}
	asksIfSet := func(e ast.Expr) bool {
		return c.TypesInfo.Types[e].IsNil() || decimals.IsMoney(c.TypeOf(e)) && isEmptyLiteral(e)
	}
	if slices.ContainsFunc(operands, reaches) && !slices.ContainsFunc(operands, asksIfSet) && c.trace.of(operands...) != normalize {
		c.Flag(call, "%s compares the scale of a decimal too, so 1.0 is not 1.00: use the method Equal, or go-cmp, which calls it", callee.Name())
	}
}

// reachesDecimal reports whether a value of type t holds a decimal, even behind a pointer or in a slice or a map.
func reachesDecimal(t types.Type, seen map[types.Type]bool) bool {
	if t == nil || seen[t] {
		return false
	}
	seen[t] = true
	if container, ok := t.Underlying().(interface{ Elem() types.Type }); ok {
		return reachesDecimal(container.Elem(), seen) || reachesDecimal(keyType(t), seen)
	}
	for field := range decimals.Fields(t).Fields() {
		if reachesDecimal(field.Type(), seen) {
			return true
		}
	}
	return decimals.IsBare(t)
}
