package shared

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/decimal/decimal/tools/internal/vet"
)

// A place is a variable, and the steps from it to a value: report.days[i] has three parts.
type place []part

type part struct {
	variable   *types.Var // the variable or the field
	index      ast.Expr   // or else the index
	isIndirect bool       // whether the step goes through a pointer, a slice or a map, which a copy would not copy
}

// dereference is the step from a pointer to what it points to.
var dereference = part{isIndirect: true}

// placeOf returns the place whose method a selector of e would call, or nil if it has no name.
func placeOf(pass vet.Pass, e ast.Expr) place {
	if address, ok := ast.Unparen(e).(*ast.UnaryExpr); ok && address.Op == token.AND {
		return placeNamedBy(pass, address.X)
	}
	p := placeNamedBy(pass, e)
	if p != nil && vet.IsPointer(pass.TypeOf(e)) {
		p = append(p, dereference)
	}
	return p
}

// placeNamedBy returns the place that e names, or nil if e makes a value, as a call or a literal does.
func placeNamedBy(pass vet.Pass, e ast.Expr) place {
	var from place
	var step part
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		if v, ok := pass.TypesInfo.ObjectOf(e).(*types.Var); ok {
			return place{{variable: v}}
		}
	case *ast.SelectorExpr:
		if pass.TypesInfo.Selections[e] == nil {
			return placeNamedBy(pass, e.Sel)
		}
		step.variable, _ = pass.TypesInfo.Uses[e.Sel].(*types.Var)
		from = placeOf(pass, e.X)
	case *ast.IndexExpr:
		if t := pass.TypeOf(e.X); t != nil {
			_, isArray := t.Underlying().(*types.Array)
			from, step = placeNamedBy(pass, e.X), part{index: e.Index, isIndirect: !isArray}
		}
	case *ast.StarExpr:
		from, step = placeNamedBy(pass, e.X), dereference
	}
	if from == nil {
		return nil
	}
	return append(from, step)
}

func (p place) equal(other place) bool {
	return slices.EqualFunc(p, other, func(a, b part) bool {
		return a.variable == b.variable && (a.index == b.index || a.index != nil && b.index != nil && types.ExprString(a.index) == types.ExprString(b.index))
	})
}

// leadsTo reports whether p is the other place, or on the way to it.
func (p place) leadsTo(other place) bool {
	return p != nil && len(p) <= len(other) && p.equal(other[:len(p)])
}

// holds reports whether a copy of p would copy the other place.
func (p place) holds(other place) bool {
	return p.leadsTo(other) && !slices.ContainsFunc(other[len(p):], func(step part) bool { return step.isIndirect })
}

// isIndexedBy reports whether p would be another place if that variable changed.
func (p place) isIndexedBy(pass vet.Pass, v *types.Var) (is bool) {
	for _, step := range p {
		if step.index != nil {
			for node := range ast.Preorder(step.index) {
				name, _ := node.(*ast.Ident)
				is = is || name != nil && pass.TypesInfo.Uses[name] == v
			}
		}
	}
	return is
}
