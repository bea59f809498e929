package dectest

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Most tables in the tests have a call in each row. A failure quotes the source of its row, which names the
// operands and can be pasted into another test.

// Expect checks a table of results, each beside the text that it should have.
func Expect(t testing.TB, rows [][2]string) {
	t.Helper()
	for i, row := range rows {
		if row[0] != row[1] {
			t.Errorf("%s\ngot %s, want %s", sourceOfRow(i), row[0], row[1])
		}
	}
}

// Row returns the position and the source of row i of the table that the caller is ranging over.
func Row(i int) string { return sourceOfRow(i) }

// sourceOfRow looks for the table around the call of Expect or Row. That is the innermost literal that is
// ranged over with the index i, or is passed to Expect.
func sourceOfRow(i int) string {
	_, path, line, _ := runtime.Caller(2)
	source, _ := os.ReadFile(path)
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, path, source, 0)
	if err != nil {
		return fmt.Sprint("row ", i)
	}
	var table *ast.CompositeLit
	ast.Inspect(file, func(node ast.Node) bool {
		if node == nil || line < positions.Position(node.Pos()).Line || positions.Position(node.End()).Line < line {
			return false
		}
		if literal := tableOf(node); literal != nil {
			table = literal
		}
		return true
	})
	if table == nil || i >= len(table.Elts) {
		return fmt.Sprint("row ", i)
	}
	from, to := positions.Position(table.Elts[i].Pos()), positions.Position(table.Elts[i].End())
	return fmt.Sprintf("%s:%d: %s", filepath.Base(path), from.Line, source[from.Offset:to.Offset])
}

func tableOf(node ast.Node) (table *ast.CompositeLit) {
	switch node := node.(type) {
	case *ast.RangeStmt:
		if index, _ := node.Key.(*ast.Ident); index != nil && index.Name == "i" {
			table, _ = node.X.(*ast.CompositeLit)
		}
	case *ast.CallExpr:
		if function, _ := node.Fun.(*ast.SelectorExpr); function != nil && function.Sel.Name == "Expect" {
			table, _ = node.Args[1].(*ast.CompositeLit)
		}
	}
	return table
}
