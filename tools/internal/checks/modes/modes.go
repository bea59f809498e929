// Package modes finds numbers that are given as rounding modes.
package modes

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// Analyzer is the check.
var Analyzer = vet.NewAnalyzer("modes", `report a number that is given as a rounding mode

An untyped constant converts to a mode, so price.Round(2) compiles. It rounds to the
currency's digits in mode 2, and not to two places.`, run)

func run(pass vet.Pass) {
	for at := range pass.Root.Preorder() {
		e, _ := at.Node().(ast.Expr)
		given := pass.TypesInfo.Types[e]
		if given.Value == nil || !isMode(given.Type) || namesMode(pass, at) || pass.IsProbe(at) {
			continue
		}
		if n, _ := constant.Uint64Val(constant.ToInt(given.Value)); isGiven(pass, at, n == 0) {
			pass.Flag(e, "%s is taken as %s, and not as a number of places: name the mode, such as dec128.ToNearestAway", types.ExprString(e), describe(n))
		}
	}
}

func isMode(t types.Type) bool { return decimals.IsNamed(t, decimals.Dec128, "RoundingMode") }

// namesMode reports whether an expression has a constant of that type in it, or a conversion to it.
func namesMode(pass vet.Pass, expression inspector.Cursor) bool {
	for at := range expression.Preorder((*ast.Ident)(nil)) {
		if named := pass.TypesInfo.Uses[at.Node().(*ast.Ident)]; named != nil && isMode(named.Type()) {
			return true
		}
	}
	return false
}

// isGiven reports whether a value is passed, stored or returned, and not just compared or converted. A zero
// that is returned beside other results stands for no mode, as it does beside an error.
func isGiven(pass vet.Pass, value inspector.Cursor, isZero bool) bool {
	kind, _ := value.ParentEdge()
	switch parent := value.Parent().Node().(type) {
	case *ast.CallExpr:
		return !pass.TypesInfo.Types[parent.Fun].IsType()
	case *ast.AssignStmt:
		return parent.Tok == token.ASSIGN || parent.Tok == token.DEFINE
	case *ast.ReturnStmt:
		return !isZero || len(parent.Results) == 1
	}
	return kind == edge.ValueSpec_Values || kind == edge.CompositeLit_Elts || kind == edge.KeyValueExpr_Value || kind == edge.SendStmt_Value
}

func describe(n uint64) string {
	if n > uint64(dec128.Exact) {
		return "a rounding mode that does not exist"
	}
	return "the rounding mode " + dec128.RoundingMode(n).String()
}
