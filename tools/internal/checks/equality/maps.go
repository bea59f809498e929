package equality

import (
	"go/ast"
	"go/types"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/types/typeutil"
)

// checkMaps reports each key that does not come from Normalize, but for constants among keys
// that do. A map type that the package never gives a key, as when a decoder fills it, is
// reported where it is written.
func (c checker) checkMaps() {
	var keys typeutil.Map // the sources of all keys of a type
	for t, key := range c.keys {
		all, _ := keys.At(t).(sources)
		keys.Set(t, all|c.trace.of(key))
	}
	for t, key := range c.keys {
		if c.trace.of(key)&anywhere != 0 || keys.At(t).(sources)&normalize == 0 {
			c.flagKey(key, t)
		}
	}
	for at := range c.Root.Preorder((*ast.MapType)(nil)) {
		key := at.Node().(*ast.MapType).Key
		if t := c.TypeOf(key); decimals.Held(t) != nil && keys.At(t) == nil {
			c.flagKey(key, t)
		}
	}
}

// keys yields the keys with decimals that the package gives to maps, each with the map's key type.
func (c checker) keys(yield func(types.Type, ast.Expr) bool) {
	for at := range c.Root.Preorder((*ast.IndexExpr)(nil), (*ast.CallExpr)(nil), (*ast.KeyValueExpr)(nil)) {
		var m, key ast.Expr
		switch node := at.Node().(type) {
		case *ast.IndexExpr:
			m, key = node.X, node.Index
		case *ast.KeyValueExpr:
			m, key = at.Parent().Node().(ast.Expr), node.Key
		case *ast.CallExpr:
			if !c.TypesInfo.Types[node.Fun].IsBuiltin() || types.ExprString(node.Fun) != "delete" || len(node.Args) != 2 {
				continue
			}
			m, key = node.Args[0], node.Args[1]
		}
		if t := keyType(c.TypeOf(m)); decimals.Held(t) != nil && !c.TypesInfo.Types[key].IsType() && !yield(t, key) {
			return
		}
	}
}

func keyType(t types.Type) types.Type {
	if t != nil {
		if m, ok := t.Underlying().(*types.Map); ok {
			return m.Key()
		}
	}
	return nil
}

func (c checker) flagKey(key ast.Expr, t types.Type) {
	advice := "Normalize each key"
	if decimals.IsUnbounded(decimals.Held(t)) {
		advice = "key by String instead"
	}
	c.Flag(key, "a map key %s: %s", fault(t), advice)
}
