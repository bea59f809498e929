package equality

import (
	"go/ast"
	"go/token"
	"go/types"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"
)

// useEqual returns the fix that turns a comparison into a call of Equal, if there is one.
func (c checker) useEqual(at inspector.Cursor, e *ast.BinaryExpr) []analysis.SuggestedFix {
	field, ok := c.equalTakes(at, c.TypeOf(e.X), c.TypeOf(e.Y))
	if !ok {
		return nil
	}
	start, middle, end := "", ".Equal(", ")"
	if e.Op == token.NEQ {
		start = "!"
	}
	if !isPrimary(e.X) {
		start, middle = start+"(", ")"+middle
	}
	switch {
	case field != "" && isPrimary(e.Y):
		end = "." + field + end
	case field != "":
		middle, end = middle+"(", ")."+field+end
	case ast.Unparen(e.Y) != e.Y: // its parentheses serve the call
		middle, end = strings.TrimSuffix(middle, "("), ""
	}
	edits := []analysis.TextEdit{
		{Pos: e.X.End(), End: e.Y.Pos(), NewText: []byte(middle)},
		{Pos: e.End(), End: e.End(), NewText: []byte(end)},
	}
	if start != "" {
		edits = append(edits, analysis.TextEdit{Pos: e.Pos(), End: e.Pos(), NewText: []byte(start)})
	}
	return []analysis.SuggestedFix{{Message: "Use Equal", TextEdits: edits}}
}

// equalTakes reports whether the Equal of an x can compare it with the whole of a y, and
// the field of y to give it, if y wraps a number.
func (c checker) equalTakes(at inspector.Cursor, x, y types.Type) (field string, ok bool) {
	if x == nil || y == nil || !types.Identical(x, y) {
		return "", false
	}
	equal := decimals.Method(x, "Equal")
	if equal == nil || c.isWithinEquality(at) && equal.Pkg() == c.Pkg {
		return "", false
	}
	in, out := equal.Signature().Params(), equal.Signature().Results()
	if in.Len() != 1 || out.Len() != 1 || out.At(0).Type() != types.Typ[types.Bool] {
		return "", false
	}
	if fields := decimals.Fields(y); fields.NumFields() == 1 && types.Identical(fields.Field(0).Type(), in.At(0).Type()) {
		return fields.Field(0).Name(), fields.Field(0).Exported()
	}
	_, needsAddress := equal.Signature().Recv().Type().(*types.Pointer)
	return "", types.Identical(y, in.At(0).Type()) && !needsAddress
}

// isWithinEquality reports whether the place is in a method Equal, which must not call itself.
func (c checker) isWithinEquality(at inspector.Cursor) bool {
	for around := range at.Enclosing((*ast.FuncDecl)(nil)) {
		return around.Node().(*ast.FuncDecl).Name.Name == "Equal"
	}
	return false
}

func isPrimary(e ast.Expr) bool {
	switch e.(type) {
	case *ast.StarExpr, *ast.UnaryExpr:
		return false
	}
	return true
}
