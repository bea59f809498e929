package migrate

import (
	"go/ast"
	"go/types"
	"maps"
	"slices"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// After the migration each library has its own settings, where there was one set.

// settingsIn returns the names of shopspring's variables that a statement assigns to.
func settingsIn(info *types.Info, assignment *ast.AssignStmt) (names []string) {
	for _, target := range assignment.Lhs {
		if selector, ok := target.(*ast.SelectorExpr); ok {
			target = selector.Sel
		}
		if name, ok := target.(*ast.Ident); ok {
			if v, ok := info.Uses[name].(*types.Var); ok && decimals.PathOf(v) == decimals.Shopspring && !v.IsField() && !mentions(v.Type()) {
				names = append(names, name.Name)
			}
		}
	}
	return names
}

// shareSettings keeps a setting such as DivisionPrecision in force for the dependencies.
func (c converter) shareSettings(at inspector.Cursor) {
	assignment := at.Node().(*ast.AssignStmt)
	for _, name := range settingsIn(c.info, assignment) {
		switch kind := at.ParentEdgeKind(); {
		case len(c.aware) == 0:
		case kind == edge.BlockStmt_List || kind == edge.CaseClause_Body || kind == edge.CommClause_Body:
			c.replace(assignment.End(), assignment.End(), "; "+c.bridges.use(c.file, sharing(name))+"()")
		default:
			c.doubt(assignment, name+" no longer reaches the dependencies: set shopspring's too")
		}
	}
}

// foreignSettings tells of the settings that dependencies make.
func (p *program) foreignSettings() (doubts []remark) {
	for _, path := range slices.Sorted(maps.Keys(p.aware)) {
		pkg := p.aware[path]
		for at := range inspector.New(pkg.Syntax).Root().Preorder((*ast.AssignStmt)(nil)) {
			for _, name := range settingsIn(pkg.TypesInfo, at.Node().(*ast.AssignStmt)) {
				position := p.fset.Position(at.Node().Pos())
				doubts = append(doubts, remark{position.Filename, position.Line, "a dependency sets " + name + ", which no longer reaches the program: set it there too"})
			}
		}
	}
	return doubts
}
