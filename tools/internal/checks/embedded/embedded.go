// Package embedded finds structs that lose their own fields or methods to a type that they embed.
package embedded

import (
	"go/ast"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
)

// Analyzer is the check.
var Analyzer = vet.NewAnalyzer("embedded", `report structs whose fields or String an embedded type hides

A struct that embeds a decimal, an amount, an accumulator or a locale inherits its encoders, which
write that value alone. It can inherit Format too, which package fmt calls in place of String.`, func(pass vet.Pass) {
	for at := range pass.Root.Preorder((*ast.StructType)(nil)) {
		var place ast.Node = at.Node()
		t := pass.TypeOf(at.Node().(*ast.StructType))
		if spec, isNamed := at.Parent().Node().(*ast.TypeSpec); isNamed && pass.TypesInfo.Defs[spec.Name] != nil {
			place, t = spec.Name, pass.TypesInfo.Defs[spec.Name].Type()
		}
		if t == nil {
			continue
		}
		for _, fault := range []string{jsonFault(t), formatFault(t)} {
			if fault != "" {
				pass.Flag(place, "%s %s", nameOf(t), fault)
			}
		}
	}
	pass.EachCall(checker{pass}.checkEncoder)
})

func nameOf(t types.Type) string {
	if _, isAnonymous := t.(*types.Struct); isAnonymous {
		return "this struct"
	}
	return decimals.TypeName(t)
}

func isOurs(method *types.Func) bool {
	return method != nil && decimals.IsLibrary(decimals.PathOf(method))
}
func isOwn(method *types.Func) bool { return method != nil && !isOurs(method) }

// giver returns the embedded field that has one of the library's methods of that name, or nil.
func giver(t types.Type, name string) *types.Var {
	for field := range decimals.Fields(t).Fields() {
		if field.Embedded() && isOurs(decimals.Method(field.Type(), name)) {
			return field
		}
	}
	return nil
}

// otherField returns the name of a field that an encoder would write beside the embedded one, or "".
// Its struct tags have that key.
func otherField(t types.Type, embedded *types.Var, key string) string {
	fields := decimals.Fields(t)
	for i := range fields.NumFields() {
		switch field := fields.Field(i); {
		case field == embedded || reflect.StructTag(fields.Tag(i)).Get(key) == "-":
		case field.Embedded() && decimals.IsStruct(field.Type()) && decimals.Method(field.Type(), "MarshalText") == nil:
			if name := otherField(field.Type(), nil, key); name != "" {
				return name
			}
		case field.Exported():
			return field.Name()
		}
	}
	return ""
}

// jsonFault says what encoding/json loses of t, or returns "". A type with an encoder of its own may
// never be read, so that is a fault only if it shows that it is, or if it could be before it inherited a decoder.
func jsonFault(t types.Type) string {
	embedded := giver(t, "MarshalText")
	if embedded == nil {
		return ""
	}
	name, other := decimals.TypeName(decimals.Pointee(embedded.Type())), otherField(t, embedded, "json")
	encoder, decoder := decimals.FirstMethod(t, "MarshalJSON", "MarshalText"), decimals.FirstMethod(t, "UnmarshalJSON", "UnmarshalText")
	isAccumulator := strings.HasPrefix(name, "stats.") && strings.HasSuffix(name, "Accumulator")
	const cure = ": give the field a name, or the type its own MarshalJSON and UnmarshalJSON"
	switch {
	case other != "" && encoder == nil: // it embeds two, whose methods cancel
		return "embeds " + name + " beside " + other + ", so encoders write neither" + cure
	case other != "" && isOurs(encoder) && isAccumulator:
		return "embeds " + name + ", so it encodes as that alone, without " + other + ", and cannot read its old JSON" + cure
	case other != "" && isOurs(encoder):
		return "embeds " + name + ", so it encodes as that alone, without " + other + cure
	case isAccumulator && isOurs(decoder) && (other != "" || isOwn(decimals.Method(t, "UnmarshalText"))):
		return "embeds " + name + ", so it inherits UnmarshalJSON, and cannot read its old JSON" + cure
	}
	return ""
}

func formatFault(t types.Type) string {
	embedded := giver(t, "Format")
	hidden := slices.IndexFunc(printers, func(name string) bool { return isOwn(decimals.Method(t, name)) })
	if embedded == nil || hidden < 0 || !isFormatter(decimals.Method(t, "Format")) {
		return ""
	}
	return "inherits Format from " + decimals.TypeName(decimals.Pointee(embedded.Type())) + ", which fmt calls in place of its " + printers[hidden] +
		": give the field a name, or the type its own Format, with fmt.Fprintf(state, fmt.FormatString(state, verb), x." + printers[hidden] + "())"
}

// printers are the methods that a Format outranks.
var printers = []string{"Error", "String"}

// isFormatter tells fmt's Format from that of a Locale.
func isFormatter(method *types.Func) bool {
	return isOurs(method) && method.Signature().Params().Len() == 2 && method.Signature().Params().At(0).Type().String() == "fmt.State"
}
