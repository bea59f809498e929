package migrate

import (
	"bytes"
	"cmp"
	"go/ast"
	"go/format"
	"go/token"
	"os"
	"slices"
	"strconv"

	"github.com/decimal/decimal/tools/internal/decimals"
)

// An editor collects the edits of one file, and the doubts about it.
type editor struct {
	path   string
	fset   *token.FileSet
	edits  []edit
	doubts []remark
}

type edit struct {
	from, to int
	text     string
}

func (e *editor) replace(from, to token.Pos, text string) {
	e.edits = append(e.edits, edit{e.fset.File(from).Offset(from), e.fset.File(to).Offset(to), text})
}

// wrap puts a call around a node. An outer node must be wrapped before an inner one.
func (e *editor) wrap(node ast.Node, function string) {
	e.replace(node.Pos(), node.Pos(), function+"(")
	e.replace(node.End(), node.End(), ")")
}

func (e *editor) doubt(node ast.Node, text string) {
	e.doubts = append(e.doubts, remark{e.path, e.fset.PositionFor(node.Pos(), false).Line, text})
}

func (e *editor) switchImports(syntax *ast.File) {
	for _, spec := range importsOf(syntax, decimals.Shopspring) {
		e.replace(spec.Path.Pos(), spec.Path.End(), strconv.Quote(decimals.Compat))
	}
	if len(e.edits) > 0 && ast.IsGenerated(syntax) {
		e.doubt(syntax.Name, "this file is generated: change the import in its generator too")
	}
}

// apply makes the edits. It formats only a file that was formatted, and so touches nothing else.
func (e *editor) apply() (change, error) {
	before, err := os.ReadFile(e.path)
	if err != nil {
		return change{}, err
	}
	slices.SortStableFunc(e.edits, func(a, b edit) int { return cmp.Compare(a.from, b.from) })
	var after []byte
	done := 0
	for _, edit := range e.edits {
		after, done = append(append(after, before[done:edit.from]...), edit.text...), edit.to
	}
	after = append(after, before[done:]...)
	if formatted, _ := format.Source(before); bytes.Equal(formatted, before) {
		after, err = format.Source(after)
	}
	return change{e.path, before, after}, err
}

// rewrite returns the changes to the program's Go files, and what the compiler cannot check
// of them.
func (p *program) rewrite() (changes []change, doubts []remark, err error) {
	editors, err := p.editUncheckedFiles()
	if err != nil {
		return nil, nil, err
	}
	files := p.sortedFiles()
	if editors == nil && !slices.ContainsFunc(files, func(f *file) bool { return importsOf(f.syntax, decimals.Shopspring) != nil }) {
		return nil, nil, nil
	}
	bridges := newBridges(p)
	for _, f := range files {
		c := converter{f, &editor{path: f.path, fset: p.fset}, bridges}
		c.convert()
		c.switchImports(f.syntax)
		editors = append(editors, c.editor)
	}
	for _, e := range editors {
		if doubts = append(doubts, e.doubts...); len(e.edits) > 0 {
			c, err := e.apply()
			if err != nil {
				return nil, nil, err
			}
			changes = append(changes, c)
		}
	}
	added, err := bridges.changes()
	return append(changes, added...), slices.Concat(doubts, p.foreignSettings(), p.olderShopspring()), err
}
