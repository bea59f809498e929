package vet

import (
	"go/ast"
	"go/token"
	"go/types"
	"reflect"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/inspect"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// A Write is a place that gives a variable, or a part of it, a value.
type Write struct {
	At    inspector.Cursor // the statement or declaration
	Whole bool             // whether it sets the whole variable
	Value ast.Expr         // nil if it is zero or unknown
	Zero  bool
	KeyOf ast.Expr // what a range statement takes the keys of; its Value stands for its elements
}

// IsRange reports whether a range statement makes the write.
func (w Write) IsRange() bool {
	_, ok := w.At.Node().(*ast.RangeStmt)
	return ok
}

// Writes lists the writes of each variable of a package, in the order of the source. A
// parameter starts with an unknown one, and so does whatever takes a variable's address.
type Writes map[*types.Var][]Write

// writesAnalyzer finds the writes of a package once, for all checks.
var writesAnalyzer = &analysis.Analyzer{
	Name: "writes", Doc: "find the writes of each variable", Requires: []*analysis.Analyzer{inspect.Analyzer},
	RunDespiteErrors: true, ResultType: reflect.TypeFor[Writes](),
	Run: func(pass *analysis.Pass) (any, error) { return Pass{Pass: pass, Root: rootOf(pass)}.findWrites(), nil },
}

func (p Pass) findWrites() Writes {
	writes := Writes{}
	for at := range p.Root.Preorder((*ast.Ident)(nil)) {
		if v, ok := p.TypesInfo.ObjectOf(at.Node().(*ast.Ident)).(*types.Var); ok && !v.IsField() {
			if write, ok := p.writeTo(at); ok {
				writes[v] = append(writes[v], write)
			}
		}
	}
	return writes
}

func (p Pass) writeTo(at inspector.Cursor) (Write, bool) {
	write := Write{Whole: true}
	for ; ; at = at.Parent() {
		kind, i := at.ParentEdge()
		write.At = at.Parent()
		switch parent := write.At.Node().(type) {
		case *ast.ParenExpr:
		case *ast.SelectorExpr:
			if method, ok := p.TypesInfo.Uses[parent.Sel].(*types.Func); ok {
				receiver := method.Signature().Recv()
				return Write{At: write.At}, receiver != nil && IsPointer(receiver.Type()) && !IsPointer(p.TypeOf(parent.X))
			}
			write.Whole = false
		case *ast.IndexExpr:
			if write.Whole = false; kind != edge.IndexExpr_X {
				return write, false
			}
		case *ast.UnaryExpr:
			return Write{At: write.At}, parent.Op == token.AND
		case *ast.AssignStmt:
			if len(parent.Rhs) == len(parent.Lhs) {
				write.Value = parent.Rhs[i]
			}
			return write, kind == edge.AssignStmt_Lhs
		case *ast.ValueSpec:
			if write.Zero = parent.Values == nil; kind == edge.ValueSpec_Names && len(parent.Values) == len(parent.Names) {
				write.Value = parent.Values[i]
			}
			return write, kind == edge.ValueSpec_Names
		case *ast.RangeStmt:
			if kind == edge.RangeStmt_Key {
				write.KeyOf = parent.X
			} else {
				write.Value = parent.X
			}
			return write, kind != edge.RangeStmt_X
		default:
			return write, kind == edge.Field_Names
		}
	}
}

// IsPointer reports whether t is a pointer, or is defined as one. An expression without a type has a nil t.
func IsPointer(t types.Type) bool {
	if t == nil {
		return false
	}
	_, ok := t.Underlying().(*types.Pointer)
	return ok
}

// Resolve returns the value of e, if e is a variable that is written only once, and else e.
func (p Pass) Resolve(e ast.Expr) ast.Expr {
	e = ast.Unparen(e)
	if name, ok := e.(*ast.Ident); ok {
		v, _ := p.TypesInfo.Uses[name].(*types.Var)
		if w := p.Writes[v]; len(w) == 1 && w[0].Whole && w[0].Value != nil && !w[0].IsRange() {
			return ast.Unparen(w[0].Value)
		}
	}
	return e
}
