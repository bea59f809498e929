package shared

import (
	"go/ast"
	"slices"

	"golang.org/x/tools/go/cfg"
)

// A flow says in what order the statements of one function can run.
type flow struct {
	*cfg.CFG
	before map[*cfg.Block][]*cfg.Block
}

// flows has the flow of each function's body, once that is needed.
type flows map[*ast.BlockStmt]flow

func (all flows) of(body *ast.BlockStmt) flow {
	f, isKnown := all[body]
	if !isKnown {
		f = flow{cfg.New(body, func(*ast.CallExpr) bool { return true }), map[*cfg.Block][]*cfg.Block{}}
		for _, block := range f.Blocks {
			if block.Kind == cfg.KindRangeBody { // the statement sets its variables at the start of each round
				block.Nodes = slices.Insert(block.Nodes, 0, ast.Node(round{block.Stmt.(*ast.RangeStmt)}))
			}
			for _, next := range block.Succs {
				f.before[next] = append(f.before[next], block)
			}
		}
		all[body] = f
	}
	return f
}

// A round is the start of one round of a range statement.
type round struct{ *ast.RangeStmt }

// walkBack visits what can run before a node, the latest first. It follows each path until visit says to
// stop, and reports whether any path reached the start of the function.
func (f flow) walkBack(from ast.Node, visit func(ast.Node) (stop bool)) (reachesStart bool) {
	seen := map[*cfg.Block]bool{}
	var walk func(block *cfg.Block, end int)
	walk = func(block *cfg.Block, end int) {
		for _, node := range slices.Backward(block.Nodes[:end]) {
			if visit(node) {
				return
			}
		}
		reachesStart = reachesStart || block == f.Blocks[0]
		for _, earlier := range f.before[block] {
			if earlier.Live && !seen[earlier] {
				seen[earlier] = true
				walk(earlier, len(earlier.Nodes))
			}
		}
	}
	for _, block := range f.Blocks {
		for i, node := range block.Nodes {
			if _, isRound := node.(round); !isRound && node.Pos() <= from.Pos() && from.End() <= node.End() {
				walk(block, i)
			}
		}
	}
	return reachesStart
}
