package migrate

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/ast/edge"
)

// Before the migration there is one Decimal. Afterwards it is ours where the program wrote
// it, and theirs where a dependency did. This file works out which each expression will have.

// crossing returns "Decimal" or "NullDecimal" for those types of shopspring's, which can be
// converted, and else "".
func crossing(t types.Type) string {
	if named, ok := types.Unalias(t).(*types.Named); ok && decimals.PathOf(named.Obj()) == decimals.Shopspring {
		return named.Obj().Name()
	}
	return ""
}

// mentions reports whether one would name a type of shopspring's in writing t out.
func mentions(t types.Type) bool {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return crossing(t) != "" || slices.ContainsFunc(slices.Collect(t.TypeArgs().Types()), mentions)
	case *types.Map:
		return mentions(t.Key()) || mentions(t.Elem())
	case interface{ Elem() types.Type }:
		return mentions(t.Elem())
	case *types.Signature:
		return mentions(t.Params()) || mentions(t.Results())
	case *types.Tuple:
		return slices.ContainsFunc(slices.Collect(t.Variables()), func(v *types.Var) bool { return mentions(v.Type()) })
	}
	return false
}

// isTheirs reports whether the decimals in the value or type e stay shopspring's.
func (f *file) isTheirs(e ast.Expr) bool { return f.resultIsTheirs(e, 0) }

// resultIsTheirs is isTheirs for one of the values of e.
func (f *file) resultIsTheirs(e ast.Expr, i int) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		return f.objectIsTheirs(f.info.ObjectOf(e))
	case *ast.SelectorExpr:
		if field, ok := f.info.Uses[e.Sel].(*types.Var); ok && field.IsField() {
			return f.variableIsTheirs(field, func() bool { return f.ownerIsTheirs(e) })
		}
		return f.isTheirs(e.Sel)
	case *ast.CallExpr:
		return f.callGivesTheirs(e, i)
	case *ast.IndexExpr:
		if f.info.Types[e].IsType() {
			return f.isTheirs(e.Index)
		}
		return f.holdsTheirs(e.X)
	case *ast.SliceExpr:
		return f.holdsTheirs(e.X)
	case *ast.StarExpr:
		return f.holdsTheirs(e.X)
	case *ast.UnaryExpr:
		return f.holdsTheirs(e.X)
	case *ast.TypeAssertExpr:
		return f.isTheirs(e.Type)
	case *ast.CompositeLit:
		if e.Type != nil {
			return f.isTheirs(e.Type)
		}
		at, _ := f.root.FindNode(e)
		for around := range at.Parent().Enclosing((*ast.CompositeLit)(nil)) {
			return f.holdsTheirs(around.Node().(ast.Expr))
		}
	case *ast.ArrayType:
		return f.isTheirs(e.Elt)
	case *ast.Ellipsis:
		return f.isTheirs(e.Elt)
	case *ast.MapType:
		return f.isTheirs(e.Key) || f.isTheirs(e.Value)
	case *ast.ChanType:
		return f.isTheirs(e.Value)
	}
	return false
}

// holdsTheirs is isTheirs for the elements of e. A dependency can hide those behind a name.
func (f *file) holdsTheirs(e ast.Expr) bool {
	named, ok := types.Unalias(decimals.Pointee(f.info.TypeOf(e))).(*types.Named)
	return ok && !f.moves(named.Obj()) && mentions(named.Origin().Underlying()) || f.isTheirs(e)
}

func (f *file) objectIsTheirs(obj types.Object) bool {
	switch obj := obj.(type) {
	case *types.Var:
		return f.variableIsTheirs(obj, func() bool { return false })
	case *types.TypeName:
		if declared, ok := f.declarations[obj.Pos()]; ok && obj.IsAlias() {
			spec, ok := declared.at.Node().(*ast.TypeSpec)
			return ok && declared.isTheirs(spec.Type)
		}
		return obj.IsAlias() && mentions(obj.Type())
	}
	return false
}

// variableIsTheirs is isTheirs for a variable, a field, a parameter or a result. Its
// declaration does not tell if that is generic, or is in shopspring itself: then byUse does.
func (p *program) variableIsTheirs(v *types.Var, byUse func() bool) bool {
	if decimals.PathOf(v) == decimals.Shopspring || !mentions(v.Origin().Type()) {
		return byUse()
	}
	declared, ok := p.declarations[v.Pos()]
	if !ok {
		return !p.moves(v)
	}
	switch node := declared.at.Node().(type) {
	case *ast.Field:
		return declared.isTheirs(node.Type)
	case *ast.RangeStmt:
		return declared.holdsTheirs(node.X)
	case *ast.AssignStmt:
		return declared.infersTheirs(v, slices.IndexFunc(node.Lhs, func(e ast.Expr) bool { return e.Pos() == v.Pos() }), len(node.Lhs), node.Rhs)
	case *ast.ValueSpec:
		if node.Type != nil {
			return declared.isTheirs(node.Type)
		}
		return declared.infersTheirs(v, slices.IndexFunc(node.Names, func(e *ast.Ident) bool { return e.Pos() == v.Pos() }), len(node.Names), node.Values)
	}
	return false
}

// infersTheirs reports whether v, variable i of n, takes their type from the values. A single
// decimal is converted first, where a call can wrap it.
func (f *file) infersTheirs(v *types.Var, i, n int, values []ast.Expr) bool {
	value := values[0]
	if len(values) == n {
		value, i = values[i], 0
	}
	isConverted := crossing(v.Type()) != "" && f.canWrap(value)
	return !isConverted && f.resultIsTheirs(value, i)
}

// canWrap reports whether e may be put into a call. Neither the form "v, ok" may, nor what a
// case of select receives.
func (f *file) canWrap(e ast.Expr) bool {
	_, isCall := ast.Unparen(e).(*ast.CallExpr)
	_, isTuple := f.info.TypeOf(e).(*types.Tuple)
	at, _ := f.root.FindNode(e)
	isReceived := at.ParentEdgeKind() == edge.AssignStmt_Rhs && at.Parent().ParentEdgeKind() == edge.CommClause_Comm
	return isCall || !isTuple && !isReceived
}

// ownerIsTheirs is isTheirs for the value whose field or method e selects, after any
// conversion of that.
func (f *file) ownerIsTheirs(e *ast.SelectorExpr) bool {
	selection := f.info.Selections[e]
	if selection == nil || f.convertsReceiver(e) {
		return false
	}
	t, isTheirs := selection.Recv(), f.isTheirs(e.X)
	for _, i := range selection.Index()[:len(selection.Index())-1] {
		embedded := decimals.Fields(decimals.Pointee(t)).Field(i)
		t, isTheirs = embedded.Type(), f.variableIsTheirs(embedded, func() bool { return isTheirs })
	}
	return isTheirs
}

// convertsReceiver reports whether e is a method that computes with decimals, and can as well
// be called on a copy. One such as String needs no conversion.
func (f *file) convertsReceiver(e *ast.SelectorExpr) bool {
	method, ok := f.info.Uses[e.Sel].(*types.Func)
	return ok && crossing(f.info.TypeOf(e.X)) != "" && crossing(method.Signature().Recv().Type()) != "" && mentions(method.Type())
}

func (f *file) callGivesTheirs(call *ast.CallExpr, i int) bool {
	switch fun := f.info.Types[call.Fun]; {
	case fun.IsType():
		return f.isTheirs(call.Fun)
	case fun.IsBuiltin():
		return f.usesTheirs(call)
	}
	signature := f.signature(call)
	return i < signature.Results().Len() && f.variableIsTheirs(signature.Results().At(i), func() bool { return f.usesTheirs(call) })
}

func (f *file) signature(call *ast.CallExpr) *types.Signature {
	if signature, ok := f.info.TypeOf(call.Fun).Underlying().(*types.Signature); ok {
		return signature
	}
	return new(types.Signature) // of a type parameter
}

// usesTheirs reports whether a generic call, or one of a decimal's methods, works on their
// type: whether its receiver or an argument has that, and cannot be converted.
func (f *file) usesTheirs(call *ast.CallExpr) bool {
	if selector, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr); ok {
		if f.info.Selections[selector] != nil || decimals.PathOf(f.info.Uses[selector.Sel]) == decimals.Shopspring {
			return f.ownerIsTheirs(selector)
		}
	}
	return slices.ContainsFunc(call.Args, func(e ast.Expr) bool {
		t := f.info.TypeOf(e)
		_, isTuple := t.(*types.Tuple)
		return (crossing(t) == "" || f.info.Types[e].IsType()) && !isTuple && mentions(t.Underlying()) && f.holdsTheirs(e)
	})
}
