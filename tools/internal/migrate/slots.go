package migrate

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// A slot is what the place of an expression asks of a decimal.
type slot int

const (
	asItIs slot = iota
	ours
	theirs
	theirInterface // one of a dependency that may look for their type in it
)

func slotFor(isTheirs bool) slot {
	if isTheirs {
		return theirs
	}
	return ours
}

// slotOf returns the slot of an expression, or of its value i if it has several.
func (f *file) slotOf(at inspector.Cursor, i int) slot {
	kind, index := at.ParentEdge()
	switch parent := at.Parent().Node().(type) {
	case *ast.ParenExpr, *ast.ExprStmt, *ast.DeferStmt, *ast.GoStmt, *ast.RangeStmt, *ast.UnaryExpr:
		return asItIs
	case *ast.SelectorExpr:
		if kind == edge.SelectorExpr_Sel || !f.convertsReceiver(parent) {
			return asItIs
		}
	case *ast.AssignStmt:
		if kind == edge.AssignStmt_Lhs {
			return asItIs
		}
		return f.slotOfTarget(parent.Lhs[index+i])
	case *ast.ValueSpec:
		if kind != edge.ValueSpec_Values {
			return asItIs
		}
		return f.slotOfTarget(parent.Names[index+i])
	case *ast.CallExpr:
		if kind == edge.CallExpr_Fun {
			return asItIs
		}
		return f.slotOfArgument(parent, index+i)
	case *ast.ReturnStmt:
		return f.slotOfVariable(f.enclosingSignature(at).Results().At(index+i), func() bool { return false })
	case *ast.CompositeLit:
		return f.slotInLiteral(parent, index)
	case *ast.KeyValueExpr:
		literal := at.Parent().Parent().Node().(*ast.CompositeLit)
		if name, ok := parent.Key.(*ast.Ident); ok && decimals.IsStruct(decimals.Pointee(f.info.TypeOf(literal))) {
			if kind == edge.KeyValueExpr_Key {
				return asItIs
			}
			return f.slotOfVariable(f.info.Uses[name].(*types.Var), func() bool { return f.isTheirs(literal) })
		}
		return f.slotOfElement(literal)
	case *ast.SendStmt:
		return f.slotOfElement(parent.Chan)
	case *ast.IndexExpr:
		return slotFor(f.holdsTheirs(parent.X))
	}
	return ours
}

func (f *file) slotOfVariable(v *types.Var, byUse func() bool) slot {
	if isInterface(v.Type()) {
		return f.slotOfInterface(v)
	}
	return slotFor(f.variableIsTheirs(v, byUse))
}

// printers take either type by its methods, even one too large to convert.
var printers = []string{"fmt", "log", "log/slog", "testing", "encoding/json"}

// slotOfInterface is the slot of an interface that the owner declares.
func (f *file) slotOfInterface(owner types.Object) slot {
	switch {
	case f.isAware(owner):
		return theirInterface
	case slices.Contains(printers, decimals.PathOf(owner)):
		return asItIs
	}
	return ours
}

func isInterface(t types.Type) bool {
	_, isParameter := types.Unalias(t).(*types.TypeParam)
	return types.IsInterface(t) && !isParameter
}

func (f *file) slotOfTarget(target ast.Expr) slot {
	switch target := ast.Unparen(target).(type) {
	case *ast.Ident:
		if target.Name == "_" && f.info.Defs[target] == nil {
			return asItIs
		}
	case *ast.SelectorExpr:
		if v, ok := f.info.Uses[target.Sel].(*types.Var); ok {
			return f.slotOfVariable(v, func() bool { return f.ownerIsTheirs(target) })
		}
	case *ast.IndexExpr:
		return f.slotOfElement(target.X)
	}
	return slotFor(f.isTheirs(target))
}

func (f *file) slotOfArgument(call *ast.CallExpr, i int) slot {
	switch fun := f.info.Types[call.Fun]; {
	case fun.IsType():
		named, isNamed := types.Unalias(fun.Type).(*types.Named)
		isDefinedAsTheirs := isNamed && crossing(named) == "" && decimals.IsStruct(named) && !f.moves(named.Obj())
		return slotFor(isDefinedAsTheirs || f.isTheirs(call.Fun))
	case fun.IsBuiltin():
		return slotFor(f.usesTheirs(call))
	}
	signature := f.signature(call)
	last := signature.Params().Len() - 1
	if last < 0 {
		return ours
	}
	parameter := signature.Params().At(min(i, last))
	if rest, ok := parameter.Type().(*types.Slice); ok && signature.Variadic() && i >= last && isInterface(rest.Elem()) {
		return f.slotOfInterface(parameter)
	}
	return f.slotOfVariable(parameter, func() bool { return f.usesTheirs(call) })
}

func (f *file) slotInLiteral(literal *ast.CompositeLit, i int) slot {
	if t := decimals.Pointee(f.info.TypeOf(literal)); decimals.IsStruct(t) && i >= 0 {
		return f.slotOfVariable(decimals.Fields(t).Field(i), func() bool { return f.isTheirs(literal) })
	}
	return f.slotOfElement(literal)
}

func (f *file) slotOfElement(container ast.Expr) slot {
	t := decimals.Pointee(f.info.TypeOf(container))
	named, isNamed := types.Unalias(t).(*types.Named)
	if elements, ok := t.Underlying().(interface{ Elem() types.Type }); ok && isNamed && isInterface(elements.Elem()) {
		return f.slotOfInterface(named.Obj())
	}
	return slotFor(f.holdsTheirs(container))
}

func (f *file) enclosingSignature(at inspector.Cursor) *types.Signature {
	for around := range at.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		if declaration, ok := around.Node().(*ast.FuncDecl); ok {
			return f.info.TypeOf(declaration.Name).(*types.Signature)
		}
		return f.info.TypeOf(around.Node().(ast.Expr)).(*types.Signature)
	}
	panic("a return outside a function")
}
