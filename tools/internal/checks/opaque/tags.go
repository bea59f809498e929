package opaque

import (
	"go/ast"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
)

// checkTags reports the options under which an encoder calls no method, and finds no field to write.
func checkTags(pass vet.Pass) {
	for at := range pass.Root.Preorder((*ast.Field)(nil)) {
		field := at.Node().(*ast.Field)
		t := decimals.Pointee(pass.TypeOf(field.Type))
		if field.Tag == nil || t == nil || !isOurs(t) {
			continue
		}
		tag, _ := strconv.Unquote(field.Tag.Value)
		has := func(key, option string) bool {
			return slices.Contains(strings.Split(reflect.StructTag(tag).Get(key), ",")[1:], option)
		}
		switch {
		case has("bson", "inline") || has("yaml", "inline"):
			pass.Flag(field.Tag, "the option inline drops a %s: leave it off", decimals.TypeName(t))
		case has("yaml", "omitempty") && t == pass.TypeOf(field.Type) && decimals.Method(t, "IsZero") == nil:
			pass.Flag(field.Tag, "YAML's omitempty drops every %s: give the type an IsZero", decimals.TypeName(t))
		}
	}
}
