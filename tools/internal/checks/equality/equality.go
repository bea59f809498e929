// Package equality finds comparisons of the representations of decimals.
package equality

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/inspector"
)

// Analyzer is the check.
var Analyzer = vet.NewAnalyzer("equality", `report ==, !=, switch, map keys and testify's Equal on decimals

To them, 1.0 and 1.00 differ; and shopspring's decimals differ unless they share a pointer.
Structs and arrays that hold decimals count too. Values that come from Normalize do not,
except those of shopspring and compat/decimal.`, run)

type checker struct {
	vet.Pass
	trace *tracer
}

func run(pass vet.Pass) {
	c := checker{pass, newTracer(pass)}
	for at := range pass.Root.Preorder((*ast.BinaryExpr)(nil), (*ast.SwitchStmt)(nil)) {
		switch node := at.Node().(type) {
		case *ast.BinaryExpr:
			c.checkComparison(at, node)
		case *ast.SwitchStmt:
			c.checkSwitch(node)
		}
	}
	pass.EachCall(c.checkSearch)
	pass.EachCall(c.checkDeep)
	c.checkMaps()
}

// fault says what goes wrong when values of type t are compared.
func fault(t types.Type) string {
	what := "compares the scale too, so 1.0 is not 1.00"
	if held := decimals.Held(t); decimals.IsDropIn(held) {
		what = "compares the scale too, and the pointers of long numbers"
	} else if decimals.IsUnbounded(held) {
		what = "compares pointers, not numbers"
	}
	if decimals.IsNumber(t) || decimals.IsMoney(t) {
		return "on " + decimals.TypeName(t) + " " + what
	}
	return "on " + decimals.TypeName(t) + ", which holds a decimal, " + what
}

func (c checker) checkComparison(at inspector.Cursor, e *ast.BinaryExpr) {
	t := c.TypeOf(e.X)
	if decimals.Held(t) == nil {
		t = c.TypeOf(e.Y)
	}
	if e.Op != token.EQL && e.Op != token.NEQ || decimals.Held(t) == nil {
		return
	}
	if decimals.IsMoney(t) && (isEmptyLiteral(e.X) || isEmptyLiteral(e.Y)) {
		return // asks whether it is set, which Equal cannot
	}
	if c.trace.of(e.X, e.Y) == normalize || c.trace.normalizes(e.X, e.Y) || c.trace.normalizes(e.Y, e.X) {
		return
	}
	fixes, advice := c.useEqual(at, e), "use Equal"
	if fixes == nil && !decimals.IsNumber(t) {
		advice = "compare its decimals with Equal"
	}
	c.FlagWithFixes(e, fmt.Sprintf("%s %s: %s", e.Op, fault(t), advice), fixes)
}

func isEmptyLiteral(e ast.Expr) bool {
	literal := vet.Literal(e)
	return literal != nil && len(literal.Elts) == 0
}

func (c checker) checkSwitch(s *ast.SwitchStmt) {
	if s.Tag == nil || decimals.Held(c.TypeOf(s.Tag)) == nil {
		return
	}
	operands := []ast.Expr{s.Tag}
	for _, clause := range s.Body.List {
		operands = append(operands, clause.(*ast.CaseClause).List...)
	}
	if c.trace.of(operands...) != normalize {
		c.Flag(s.Tag, "switch %s: leave out the tag, and use Equal in each case", fault(c.TypeOf(s.Tag)))
	}
}

// searches are the functions of the standard library that apply == to their last type argument.
var searches = []string{"slices.Contains", "slices.Index", "slices.Equal", "slices.Compact", "maps.Equal"}

func (c checker) checkSearch(_ inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
	selector, ok := call.Fun.(*ast.SelectorExpr)
	if !ok || !slices.Contains(searches, callee.FullName()) {
		return
	}
	if arguments := c.TypesInfo.Instances[selector.Sel].TypeArgs; arguments.Len() > 0 {
		if t := arguments.At(arguments.Len() - 1); decimals.Held(t) != nil && c.trace.of(call.Args...) != normalize {
			c.Flag(call, "%[1]s %[2]s: use %[1]sFunc with Equal", callee.FullName(), fault(t))
		}
	}
}
