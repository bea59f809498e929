// Package vet is what the checks of decimalvet share.
package vet

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/inspect"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"
)

// A Pass is one check's look at one package. That may have type errors, as a program has
// in the middle of a migration, so any type can be missing.
type Pass struct {
	*analysis.Pass
	Root   inspector.Cursor
	Writes Writes
}

func rootOf(pass *analysis.Pass) inspector.Cursor {
	return pass.ResultOf[inspect.Analyzer].(*inspector.Inspector).Root()
}

// NewAnalyzer returns a check.
func NewAnalyzer(name, doc string, run func(Pass), requires ...*analysis.Analyzer) *analysis.Analyzer {
	return &analysis.Analyzer{
		Name: name, Doc: doc, Requires: append(requires, inspect.Analyzer, writesAnalyzer), RunDespiteErrors: true,
		Run: func(pass *analysis.Pass) (any, error) {
			// A library, and its tests, mean what they do with its own representation.
			if !decimals.IsLibrary(strings.TrimSuffix(pass.Pkg.Path(), "_test")) {
				run(Pass{pass, rootOf(pass), pass.ResultOf[writesAnalyzer].(Writes)})
			}
			return nil, nil
		},
	}
}

// Flag reports a node, unless a comment says to ignore its line.
func (p Pass) Flag(node ast.Node, format string, args ...any) {
	p.FlagWithFixes(node, fmt.Sprintf(format, args...), nil)
}

// FlagWithFixes is Flag, with ways to mend the node.
func (p Pass) FlagWithFixes(node ast.Node, message string, fixes []analysis.SuggestedFix) {
	if !p.ignores(node.Pos()) {
		p.Report(analysis.Diagnostic{Pos: node.Pos(), End: node.End(), Message: message, SuggestedFixes: fixes})
	}
}

func (p Pass) ignores(pos token.Pos) bool {
	line := p.Fset.Position(pos).Line
	for _, file := range p.Files {
		if pos < file.FileStart || pos > file.FileEnd {
			continue
		}
		for _, group := range file.Comments {
			for _, comment := range group.List {
				at := p.Fset.Position(comment.Pos())
				if strings.HasPrefix(comment.Text, "//decimalvet:ignore") && (at.Line == line || at.Line == line-1 && p.standsAlone(at)) {
					return true
				}
			}
		}
	}
	return false
}

func (p Pass) standsAlone(comment token.Position) bool {
	source, err := p.ReadFile(comment.Filename)
	if err != nil || comment.Offset > len(source) {
		return true
	}
	before := source[:comment.Offset]
	return len(bytes.TrimSpace(before[bytes.LastIndexByte(before, '\n')+1:])) == 0
}

// TypeOf returns the type of e, or nil.
func (p Pass) TypeOf(e ast.Expr) types.Type { return p.TypesInfo.TypeOf(e) }

// Callee returns the function or method that e calls, or nil.
func (p Pass) Callee(e ast.Expr) *types.Func {
	call, ok := ast.Unparen(e).(*ast.CallExpr)
	if !ok {
		return nil
	}
	f, _ := typeutil.Callee(p.TypesInfo, call).(*types.Func)
	return f
}

// EachCall visits each call of a function or method.
func (p Pass) EachCall(visit func(at inspector.Cursor, call *ast.CallExpr, callee *types.Func)) {
	for at := range p.Root.Preorder((*ast.CallExpr)(nil)) {
		call := at.Node().(*ast.CallExpr)
		if callee := p.Callee(call); callee != nil {
			visit(at, call, callee)
		}
	}
}

// Text returns the value of e, if that is a constant string.
func (p Pass) Text(e ast.Expr) (string, bool) {
	if value := p.TypesInfo.Types[e].Value; value != nil && value.Kind() == constant.String {
		return constant.StringVal(value), true
	}
	return "", false
}

// IsInTest reports whether a node is in a test file.
func (p Pass) IsInTest(node ast.Node) bool {
	return strings.HasSuffix(p.Fset.Position(node.Pos()).Filename, "_test.go")
}

// IsProbe reports whether the code at that place is in a test, and runs to be timed or to
// panic, not for its result.
func (p Pass) IsProbe(at inspector.Cursor) bool {
	if !p.IsInTest(at.Node()) {
		return false
	}
	for around := range at.Enclosing((*ast.CallExpr)(nil), (*ast.FuncDecl)(nil)) {
		switch node := around.Node().(type) {
		case *ast.CallExpr:
			if name := strings.ToLower(types.ExprString(node.Fun)); strings.Contains(name, "panic") || strings.HasSuffix(name, "allocsperrun") {
				return true
			}
		case *ast.FuncDecl:
			return strings.HasPrefix(node.Name.Name, "Benchmark") || Mentions(around, "recover")
		}
	}
	return false
}

// IsStatement reports whether a call stands alone, so that its results are thrown away.
func IsStatement(call inspector.Cursor) bool {
	switch call.Parent().Node().(type) {
	case *ast.ParenExpr:
		return IsStatement(call.Parent())
	case *ast.ExprStmt, *ast.DeferStmt, *ast.GoStmt:
		return true
	}
	return false
}

// Mentions reports whether an identifier with one of the names occurs within a node.
func Mentions(within inspector.Cursor, names ...string) bool {
	for at := range within.Preorder((*ast.Ident)(nil)) {
		if slices.Contains(names, at.Node().(*ast.Ident).Name) {
			return true
		}
	}
	return false
}

// Literal returns the composite literal that e is, or is the address of, or nil.
func Literal(e ast.Expr) *ast.CompositeLit {
	e = ast.Unparen(e)
	if address, ok := e.(*ast.UnaryExpr); ok && address.Op == token.AND {
		e = ast.Unparen(address.X)
	}
	literal, _ := e.(*ast.CompositeLit)
	return literal
}

// Value returns an element of a composite literal without its key.
func Value(element ast.Expr) ast.Expr {
	if keyed, ok := element.(*ast.KeyValueExpr); ok {
		return keyed.Value
	}
	return element
}

// FieldValue returns what the literal of a struct gives its field i, or nil.
func FieldValue(literal *ast.CompositeLit, fields *types.Struct, i int) ast.Expr {
	for position, element := range literal.Elts {
		keyed, ok := element.(*ast.KeyValueExpr)
		if !ok && position == i || ok && types.ExprString(keyed.Key) == fields.Field(i).Name() {
			return Value(element)
		}
	}
	return nil
}
