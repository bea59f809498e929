// Package shared finds a money.Totals that is added to while a copy shares its sums.
package shared

import (
	"go/ast"
	"go/types"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/inspector"
)

// Analyzer is the check.
var Analyzer = vet.NewAnalyzer("shared", `report a money.Totals that is copied and then added to

A copy shares its sums with the original, so adding to either changes both. Clone makes
one that does not.`, run)

func run(pass vet.Pass) {
	flows := flows{}
	pass.EachCall(func(at inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
		selector, isSelector := ast.Unparen(call.Fun).(*ast.SelectorExpr)
		if !isSelector || callee.FullName() != "(*"+decimals.Money+".Totals).Add" {
			return
		}
		totals := placeOf(pass, selector.X)
		if totals == nil {
			return
		}
		s := search{pass, flows, totals, at}
		if copied := s.latestCopy(at); copied != nil {
			pass.Flag(call, "this also changes another Totals, since the copy on line %d shares its sums: copy with Clone, or use a pointer",
				pass.Fset.Position(copied.Pos()).Line)
		}
	})
}
