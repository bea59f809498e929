// Package opaque finds decimals that are given to libraries that cannot see into them.
package opaque

import (
	"fmt"
	"go/ast"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/inspector"
)

// Analyzer is the check.
var Analyzer = vet.NewAnalyzer("opaque", `report decimals given to a library that silently stores or copies nothing

These are DynamoDB's attributevalue, parquet-go, the MongoDB driver v1, mohae/deepcopy,
copystructure, mergo, copier, gorilla/schema, testify's EqualExportedValues and x/text. It also
reports the YAML libraries that read a number through a float, and struct tags that drop a value.`, func(pass vet.Pass) {
	checkTags(pass)
	pass.EachCall(checker{pass}.check)
})

type checker struct{ vet.Pass }

func (c checker) check(at inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
	path := decimals.PathOf(callee)
	if path == "github.com/jinzhu/copier" && strings.HasPrefix(callee.Name(), "Copy") {
		c.checkCopier(call)
	}
	for _, l := range libraries {
		if !slices.Contains(l.paths, path) {
			continue
		}
		lost := c.lostIn(l, call, callee)
		if lost != "" && !vet.Mentions(at, l.options...) && !vet.Mentions(c.Root, l.settings...) {
			c.Flag(call, "%s %s: %s", callee.Name(), fmt.Sprintf(l.effect, lost), l.advice)
		}
	}
}

// lostIn describes the first decimal that the call loses, or returns "".
func (c checker) lostIn(l library, call *ast.CallExpr, callee *types.Func) string {
	argument, ok := l.functions[receiverName(callee)+"."+callee.Name()]
	if !ok {
		argument, ok = l.functions[callee.Name()]
	}
	s := search{l, map[types.Type]bool{}}
	switch {
	case !ok || argument >= len(call.Args):
		return ""
	case argument != typeArgument:
		return c.lostInValue(s, call.Args[argument])
	}
	for at := range ast.Preorder(call.Fun) {
		if name, ok := at.(*ast.Ident); ok && c.TypesInfo.Uses[name] == callee && c.TypesInfo.Instances[name].TypeArgs.Len() > 0 {
			return s.describe(c.TypesInfo.Instances[name].TypeArgs.At(0))
		}
	}
	return ""
}

func receiverName(f *types.Func) string {
	if receiver := f.Signature().Recv(); receiver != nil {
		if named, ok := decimals.Pointee(receiver.Type()).(*types.Named); ok {
			return named.Obj().Name()
		}
	}
	return ""
}

// lostInValue also looks at what a literal, such as a bson.M, puts into interfaces.
func (c checker) lostInValue(s search, e ast.Expr) string {
	lost := s.describe(c.TypeOf(e))
	literal := vet.Literal(c.Resolve(e))
	if lost != "" || literal == nil || literal.End() > e.End() || s.reach != everywhere || !holdsAnything(c.TypeOf(literal)) {
		return lost
	}
	for _, element := range literal.Elts {
		if lost := c.lostInValue(s, vet.Value(element)); lost != "" {
			return lost
		}
	}
	return ""
}

// holdsAnything reports whether t is a container of interfaces, or of pairs such as bson.E.
func holdsAnything(t types.Type) bool {
	if t == nil {
		return false
	}
	if container, ok := t.Underlying().(interface{ Elem() types.Type }); ok {
		t = container.Elem()
	}
	fields := decimals.Fields(t)
	return types.IsInterface(t) || fields.NumFields() == 2 && types.IsInterface(fields.Field(1).Type())
}

// A search walks a type as a library walks its values.
type search struct {
	library
	seen map[types.Type]bool
}

func (s search) describe(t types.Type) string {
	path, found := s.find(decimals.Pointee(t))
	noun := "decimal"
	switch {
	case found == nil:
		return ""
	case decimals.IsLocale(found) || s.affects != nil && decimals.IsMoney(found):
		noun = decimals.TypeName(found)
	}
	if path == "" {
		return "a " + noun
	}
	return "the " + noun + " in " + path
}

// find returns the first type within t that the library loses, or nil, and the fields that lead to it.
func (s search) find(t types.Type) (path string, found types.Type) {
	switch {
	case t == nil || s.seen[t] || s.isTakenOver(t):
		return "", nil
	case s.affects != nil && s.affects(t), s.affects == nil && (isOurs(t) || s.reach == valueAlone && decimals.IsNullable(t)):
		return "", t
	case s.reach == valueAlone:
		return "", nil
	}
	s.seen[t] = true
	switch t := t.Underlying().(type) {
	case interface{ Elem() types.Type }:
		if _, isChannel := t.(*types.Chan); s.reach == everywhere && !isChannel {
			return s.find(t.Elem())
		}
	case *types.Struct:
		for i := range t.NumFields() {
			if field := t.Field(i); (field.Exported() || field.Embedded()) && !s.skips(t.Tag(i)) {
				if path, found := s.find(field.Type()); found != nil {
					return strings.TrimSuffix(field.Name()+"."+path, "."), found
				}
			}
		}
	}
	return "", nil
}

// isTakenOver reports whether t has a hook of the user's. The MarshalBSONValue of the decimals
// themselves is for another version of the driver.
func (s search) isTakenOver(t types.Type) bool {
	return slices.ContainsFunc(s.hooks, func(name string) bool {
		hook := decimals.Method(t, name)
		return hook != nil && !decimals.IsLibrary(decimals.PathOf(hook))
	})
}

func (s search) skips(tag string) bool {
	for key := range strings.FieldsSeq(s.tag) {
		for word := range strings.SplitSeq(reflect.StructTag(tag).Get(key), ",") {
			if slices.Contains(s.skippingTag, word) {
				return true
			}
		}
	}
	return false
}
