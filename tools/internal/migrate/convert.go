package migrate

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/ast/inspector"
)

// A converter inserts the conversions of one file.
type converter struct {
	*file
	*editor
	bridges *bridges
}

func (c converter) convert() {
	for at := range c.root.Preorder() {
		e, ok := at.Node().(ast.Expr)
		if !ok {
			continue
		}
		if c.info.Types[e].IsValue() {
			c.convertValue(at, e)
		}
		switch e := e.(type) {
		case *ast.TypeAssertExpr:
			c.convertAsserted(at, e)
		case *ast.Ident:
			c.doubtVariable(at, e)
		}
	}
	for at := range c.root.Preorder((*ast.AssignStmt)(nil)) {
		c.shareSettings(at)
	}
}

func (c converter) call(node ast.Node, h helper) { c.wrap(node, c.bridges.use(c.file, h)) }

func (c converter) convertValue(at inspector.Cursor, e ast.Expr) {
	t := c.info.TypeOf(e)
	results, isTuple := t.(*types.Tuple)
	switch {
	case !isTuple:
		if h := c.conversion(at, t, 0); h != nil && c.canWrap(e) {
			c.call(e, h)
		}
	case c.canWrap(e):
		var each tupleConversion
		for i := range results.Len() {
			each = append(each, c.conversion(at, results.At(i).Type(), i))
		}
		if slices.ContainsFunc(each, func(h *conversion) bool { return h != nil }) {
			c.call(e, each)
		}
	}
}

// conversion returns what value i of an expression needs to suit its slot, or nil.
func (c converter) conversion(at inspector.Cursor, t types.Type, i int) *conversion {
	e := at.Node().(ast.Expr)
	if crossing(t) == "" {
		if c.holdsOurs(t, map[types.Type]bool{}) && !c.holdsTheirs(e) && c.slotOf(at, i) == theirInterface {
			c.doubt(e, fmt.Sprintf("a dependency takes this %s as an interface, and may know only shopspring's decimals in it", decimals.TypeName(t)))
		}
		return nil
	}
	wanted, isTheirs := c.slotOf(at, i), c.resultIsTheirs(e, i)
	if wanted == asItIs || isTheirs == (wanted != ours) {
		return nil
	}
	return &conversion{crossing(t), isTheirs}
}

// holdsOurs reports whether a dependency could find a decimal that moves within a t.
func (c converter) holdsOurs(t types.Type, seen map[types.Type]bool) bool {
	if crossing(t) != "" || seen[t] {
		return crossing(t) != ""
	}
	if named, ok := types.Unalias(t).(*types.Named); ok && !c.moves(named.Obj()) {
		return mentions(named)
	}
	seen[t] = true
	if container, ok := t.Underlying().(interface{ Elem() types.Type }); ok {
		return c.holdsOurs(container.Elem(), seen)
	}
	return slices.ContainsFunc(slices.Collect(decimals.Fields(t).Fields()), func(field *types.Var) bool {
		return field.Exported() && c.holdsOurs(field.Type(), seen)
	})
}

// convertAsserted converts what an interface holds before the program asks whether that is a
// decimal. It would compile without, and no longer match what a dependency put in.
func (c converter) convertAsserted(at inspector.Cursor, e *ast.TypeAssertExpr) {
	asserted := []ast.Expr{e.Type}
	if e.Type == nil {
		asserted = nil
		for around := range at.Enclosing((*ast.TypeSwitchStmt)(nil)) {
			for _, clause := range around.Node().(*ast.TypeSwitchStmt).Body.List {
				asserted = append(asserted, clause.(*ast.CaseClause).List...)
			}
			break
		}
	}
	var converts bool
	for _, written := range asserted {
		switch t := c.info.TypeOf(written); {
		case len(c.aware) == 0 || !mentions(t) || c.isTheirs(written):
		case crossing(t) != "" && types.Identical(c.info.TypeOf(e.X).Underlying(), types.NewInterfaceType(nil, nil)):
			converts = true
		default:
			c.doubt(written, fmt.Sprintf("a dependency's %s no longer matches this type", decimals.TypeName(t)))
		}
	}
	if converts {
		c.call(e.X, interfaceConversion{})
	}
}

// doubtVariable tells of a variable that takes a type of shopspring's from its value.
func (c converter) doubtVariable(at inspector.Cursor, name *ast.Ident) {
	v, ok := c.info.Defs[name].(*types.Var)
	_, isField := at.Parent().Node().(*ast.Field)
	if ok && !isField && name.Name != "_" && crossing(v.Type()) == "" && mentions(v.Type()) && c.isTheirs(name) {
		c.doubt(name, fmt.Sprintf("%s, a %s, stays shopspring's; single values are converted on their way in and out", name.Name, decimals.TypeName(v.Type())))
	}
}
