package equality

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
)

// A sources is the set of places that the decimals in a value can come from. The empty set
// stands for constants without trailing zeros, which can be compared with normalized values.
type sources uint8

const (
	constants sources = 0
	normalize sources = 1
	anywhere  sources = 2
)

// A tracer follows values through the variables and the functions of one package.
type tracer struct {
	vet.Pass
	functions map[*types.Func]*ast.FuncDecl
	known     map[ast.Expr]sources
}

func newTracer(pass vet.Pass) *tracer {
	t := &tracer{pass, map[*types.Func]*ast.FuncDecl{}, map[ast.Expr]sources{}}
	for at := range pass.Root.Preorder((*ast.FuncDecl)(nil)) {
		declaration := at.Node().(*ast.FuncDecl)
		if f, ok := pass.TypesInfo.Defs[declaration.Name].(*types.Func); ok && declaration.Body != nil {
			t.functions[f] = declaration
		}
	}
	return t
}

// of returns the sources of all the values.
func (t *tracer) of(values ...ast.Expr) (all sources) {
	for _, e := range values {
		e = ast.Unparen(e)
		if _, ok := t.known[e]; !ok {
			t.known[e] = constants // a value that depends on itself has only its other sources
			t.known[e] = t.ofExpression(e)
		}
		all |= t.known[e]
	}
	return all
}

func (t *tracer) ofExpression(e ast.Expr) (all sources) {
	typed := t.TypeOf(e)
	if typed == nil || decimals.IsUnbounded(decimals.Held(typed)) {
		return anywhere
	}
	if _, isBasic := typed.Underlying().(*types.Basic); isBasic || t.TypesInfo.Types[e].IsType() {
		return constants
	}
	switch e := e.(type) {
	case *ast.CompositeLit:
		for _, element := range e.Elts {
			all |= t.ofPart(vet.Value(element))
		}
		return all
	case *ast.Ident:
		return t.ofVariable(e)
	case *ast.SelectorExpr:
		if t.TypesInfo.Selections[e] == nil {
			return t.ofVariable(e.Sel)
		}
		if decimals.Held(t.TypeOf(e.X)) != nil {
			return t.of(e.X)
		}
	case *ast.IndexExpr:
		return t.of(e.X)
	case *ast.CallExpr:
		return t.ofResult(e)
	}
	return anywhere
}

// ofPart is of for a field or an element, which need not have to do with decimals.
func (t *tracer) ofPart(e ast.Expr) sources {
	if decimals.Held(t.TypeOf(e)) == nil && decimals.IsStruct(t.TypeOf(e)) {
		return constants
	}
	return t.of(e)
}

// ofVariable looks back from a use, as far as a write that is sure to precede it.
func (t *tracer) ofVariable(use *ast.Ident) (all sources) {
	v, ok := t.TypesInfo.Uses[use].(*types.Var)
	switch {
	case ok && decimals.IsLibrary(decimals.PathOf(v)): // Zero, One and their kin
		return constants
	case !ok || len(t.Writes[v]) == 0 || v.Pkg() != t.Pkg:
		return anywhere
	}
	isLocal := v.Parent() != t.Pkg.Scope()
	for _, write := range slices.Backward(t.Writes[v]) {
		if at := write.At.Node(); isLocal && (at.Pos() > use.Pos() || at.End() > use.Pos() && !write.IsRange()) {
			continue
		}
		all |= t.ofWrite(write)
		if isLocal && write.Whole && write.At.Parent().Node().End() > use.Pos() {
			break
		}
	}
	return all
}

func (t *tracer) ofWrite(write vet.Write) sources {
	switch {
	case write.KeyOf != nil && keyType(t.TypeOf(write.KeyOf)) != nil: // keys are checked where they go in
		return normalize
	case write.KeyOf != nil:
		return t.of(write.KeyOf)
	case write.Value != nil:
		return t.ofPart(write.Value)
	case write.Zero:
		return constants
	}
	return anywhere
}

func (t *tracer) ofResult(call *ast.CallExpr) sources {
	if fun := t.TypesInfo.Types[call.Fun]; fun.IsType() || fun.IsBuiltin() {
		return t.of(call.Args...)
	}
	callee := t.Callee(call)
	if callee == nil {
		return anywhere
	}
	if declaration, ok := t.functions[callee]; ok {
		return t.ofReturns(declaration)
	}
	name := callee.FullName()
	if path := decimals.PathOf(callee); path == decimals.Money {
		name = "money." + callee.Name()
	} else if decimals.IsLibrary(path) {
		name = "decimal." + callee.Name()
	}
	switch name {
	case "decimal.Normalize", "money.Normalize", "maps.Keys":
		return normalize
	case "decimal.FromInt64", "decimal.FromUint64":
		return constants
	case "money.New", "slices.Collect", "slices.SortedFunc", "slices.Clone":
		return t.of(call.Args[:min(len(call.Args), 1)]...)
	case "decimal.MustParse":
		if slices.ContainsFunc(call.Args, t.isNormalText) {
			return constants
		}
	}
	return anywhere
}

func (t *tracer) isNormalText(e ast.Expr) bool {
	text, _ := t.Text(e)
	d, err := dec128.Parse(text)
	return err == nil && d == d.Normalize()
}

func (t *tracer) ofReturns(function *ast.FuncDecl) (all sources) {
	ast.Inspect(function.Body, func(node ast.Node) bool {
		if exit, ok := node.(*ast.ReturnStmt); ok && len(exit.Results) == 0 {
			all |= anywhere
		} else if ok {
			all |= t.of(exit.Results...)
		}
		_, isClosure := node.(*ast.FuncLit)
		return !isClosure
	})
	return all
}

// normalizes reports whether e is other.Normalize(). Comparing those asks about the form.
func (t *tracer) normalizes(e, other ast.Expr) bool {
	return t.of(e) == normalize && types.ExprString(ast.Unparen(e)) == types.ExprString(ast.Unparen(other))+".Normalize()"
}
