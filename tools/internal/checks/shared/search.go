package shared

import (
	"go/ast"
	"go/types"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/inspector"
)

// A search looks back from one call of Add for a copy of its Totals, or for the copy that made it.
type search struct {
	vet.Pass
	flows  flows
	totals place
	add    inspector.Cursor
}

// latestCopy returns a copy that can still share the sums when the code at that place runs, or nil. From a
// function literal it goes on in the function around that.
func (s search) latestCopy(at inspector.Cursor) (found ast.Node) {
	for function := range at.Parent().Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		reachesStart := s.flows.of(bodyOf(function.Node())).walkBack(at.Node(), func(node ast.Node) bool {
			copied, isSet := s.effectOf(node)
			if found == nil {
				found = copied
			}
			return isSet || found != nil
		})
		if found != nil || !reachesStart {
			return found
		}
		if v := s.totals[0].variable; function.Node().Pos() <= v.Pos() && v.Pos() < function.Node().End() {
			if (v.Kind() == types.ParamVar || v.Kind() == types.RecvVar) && s.totals[:1].holds(s.totals) {
				return function.Node() // the call made the copy
			}
			return nil
		}
		return s.latestCopy(function)
	}
	return nil
}

func bodyOf(function ast.Node) *ast.BlockStmt {
	if literal, ok := function.(*ast.FuncLit); ok {
		return literal.Body
	}
	return function.(*ast.FuncDecl).Body
}

// effectOf returns the part of a statement that copies the totals, or copies into them. It also reports whether the
// statement sets them, or makes their name mean other totals, so that what came before does not count.
func (s search) effectOf(statement ast.Node) (copied ast.Node, isSet bool) {
	if r, ok := statement.(round); ok {
		if s.place(r.Value).holds(s.totals) && !s.isStoredBack(s.place(r.Value), s.place(r.X), 1) {
			return r.Value, true
		}
		return nil, s.changes(r.Key) || s.changes(r.Value)
	}
	if step, ok := statement.(*ast.IncDecStmt); ok {
		return nil, s.changes(step.X)
	}
	targets, values := assignmentsOf(statement)
	for i, target := range targets {
		if !s.changes(target) {
			continue
		}
		if to := s.place(target); to.holds(s.totals) && values[i] != nil {
			copied = s.sourceIn(values[i], to)
		}
		return copied, true
	}
	for i, value := range values {
		if from := s.place(value); from.holds(s.totals) && !isBlank(targets[i]) && !s.isStoredBack(s.place(targets[i]), from, 0) {
			return value, false
		}
	}
	for _, value := range s.keptIn(statement) {
		if s.place(value).holds(s.totals) {
			return value, false
		}
	}
	return nil, false
}

func (s search) place(e ast.Expr) place { return placeNamedBy(s.Pass, e) }

// changes reports whether setting the target sets the totals, or an index on the way to them.
func (s search) changes(target ast.Expr) bool {
	p := s.place(target)
	return p.leadsTo(s.totals) || len(p) == 1 && s.totals.isIndexedBy(s.Pass, p[0].variable)
}

// sourceIn returns the part of a value that copies other totals into ours, when it is assigned to that place.
func (s search) sourceIn(value ast.Expr, to place) ast.Node {
	if from := s.place(value); from != nil && !s.isStoredBack(to, from, 0) {
		return value
	}
	if literal := vet.Literal(value); literal != nil && len(to) < len(s.totals) {
		next, fields := s.totals[:len(to)+1], decimals.Fields(s.TypeOf(literal))
		for i := range fields.NumFields() {
			if given := vet.FieldValue(literal, fields, i); given != nil && fields.Field(i) == next[len(to)].variable {
				return s.sourceIn(given, next)
			}
		}
	}
	return nil
}

// isStoredBack reports whether the function assigns a copy to the place that it came from, as it must to change
// an element of a map. If the copy came from an element of that place, more is 1, and else 0.
func (s search) isStoredBack(copied, from place, more int) bool {
	for function := range s.add.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		for at := range function.Preorder((*ast.AssignStmt)(nil)) {
			targets, values := assignmentsOf(at.Node())
			for i, target := range targets {
				if to := s.place(target); copied != nil && s.place(values[i]).equal(copied) && from.leadsTo(to) && len(to) == len(from)+more {
					return true
				}
			}
		}
	}
	return false
}

// assignmentsOf returns what a statement sets, each beside its value, which is nil if it has none of its own.
func assignmentsOf(statement ast.Node) (targets, values []ast.Expr) {
	switch statement := statement.(type) {
	case *ast.AssignStmt:
		targets, values = statement.Lhs, statement.Rhs
	case *ast.ValueSpec:
		for _, name := range statement.Names {
			targets = append(targets, name)
		}
		values = statement.Values
	}
	if len(values) == len(targets) {
		return targets, values
	}
	own := make([]ast.Expr, len(targets))
	if len(values) == 1 {
		own[0] = values[0] // as in value, ok := m[key]
	}
	return targets, own
}

// keptIn returns the values of which a statement keeps a copy: in a literal, by append, or in a channel.
func (s search) keptIn(statement ast.Node) (values []ast.Expr) {
	ast.Inspect(statement, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.CompositeLit:
			for _, element := range node.Elts {
				values = append(values, vet.Value(element))
			}
		case *ast.CallExpr:
			if s.TypesInfo.Types[node.Fun].IsBuiltin() && types.ExprString(node.Fun) == "append" && len(node.Args) > 0 {
				values = append(values, node.Args[1:]...)
			}
		case *ast.SendStmt:
			values = append(values, node.Value)
		case *ast.FuncLit:
			return false
		}
		return true
	})
	return values
}

func isBlank(e ast.Expr) bool { return types.ExprString(e) == "_" }
