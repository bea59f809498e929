// Package bypassed finds types that embed a decimal, and so a hook that outranks their own decoder.
package bypassed

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/inspector"
)

// Analyzer is the check.
var Analyzer = vet.NewAnalyzer("bypassed", `report decoders that a hook of an embedded decimal outranks

A type that embeds a decimal inherits its hooks for BurntSushi/toml, YAML, XML, CBOR, gin, echo,
go-redis and mapstructure. Those libraries call the hook, and not the type's own decoder.`, func(pass vet.Pass) {
	pass.EachCall(func(_ inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
		for _, l := range libraries {
			if slices.Contains(l.paths, decimals.PathOf(callee)) && slices.Contains(l.functions, callee.Name()) {
				l.check(pass, call)
			}
		}
	})
})

// A library prefers a hook to the method that it would otherwise call.
type library struct {
	paths, functions []string
	hook, outranked  string
	fillsFields      bool // without the hook, it would also fill a struct field by field
}

var (
	decoders = []string{"Unmarshal", "UnmarshalStrict", "UnmarshalWithOptions", "Decode", "DecodeElement"}
	binders  = []string{
		"Bind", "BindQuery", "BindUri", "BindHeader", "ShouldBind", "ShouldBindQuery", "ShouldBindUri", "ShouldBindHeader",
		"BindQueryParams", "BindPathParams", "BindPathValues", "BindHeaders",
	}
	libraries = []library{
		{
			paths: []string{"github.com/BurntSushi/toml"}, functions: []string{"Unmarshal", "Decode", "DecodeFile", "DecodeFS", "PrimitiveDecode"},
			hook: "UnmarshalTOML", outranked: "UnmarshalText",
		},
		{
			paths:     []string{"go.yaml.in/yaml/v3", "gopkg.in/yaml.v3", "gopkg.in/yaml.v2", "github.com/goccy/go-yaml"},
			functions: decoders, hook: "UnmarshalYAML", outranked: "UnmarshalText",
		},
		{paths: []string{"encoding/xml"}, functions: decoders, hook: "UnmarshalXML", outranked: "UnmarshalText"},
		{paths: []string{"github.com/fxamacker/cbor/v2"}, functions: decoders, hook: "UnmarshalCBOR", outranked: "UnmarshalBinary"},
		{paths: []string{"github.com/gin-gonic/gin"}, functions: binders, hook: "UnmarshalParam", outranked: "UnmarshalJSON"},
		{paths: []string{"github.com/labstack/echo/v4", "github.com/labstack/echo/v5"}, functions: binders, hook: "UnmarshalParam", outranked: "UnmarshalText"},
		{paths: []string{"github.com/redis/go-redis/v9"}, functions: []string{"Scan"}, hook: "ScanRedis", outranked: "UnmarshalText"},
		{
			paths:     []string{"github.com/go-viper/mapstructure/v2", "github.com/spf13/viper"},
			functions: []string{"Decode", "WeakDecode", "DecodeMetadata", "Unmarshal", "UnmarshalKey", "UnmarshalExact"},
			hook:      "UnmarshalMapstructure", fillsFields: true,
		},
	}
)

func (l library) check(pass vet.Pass, call *ast.CallExpr) {
	for _, argument := range call.Args {
		if target, isPointer := pass.TypeOf(argument).(*types.Pointer); isPointer {
			if t, lost := l.find(target); t != nil {
				pass.Flag(call, "%s inherits %s from its decimal, which is called in place of %s: give it its own %[2]s", decimals.TypeName(t), l.hook, lost)
				return
			}
		}
	}
}

// find returns the first type that inherits the hook to its cost, and what it loses.
func (l library) find(within types.Type) (inheritor types.Type, lost string) {
	for t, hook := range decimals.Hooked(within, l.hook) {
		if lost := l.lostBy(t); lost != "" && decimals.IsLibrary(decimals.PathOf(hook)) {
			return t, lost
		}
	}
	return nil, ""
}

func (l library) lostBy(t types.Type) string {
	if l.fillsFields {
		if !addsFields(t) {
			return ""
		}
		return "filling its other fields"
	}
	if own := decimals.Method(t, l.outranked); own != nil && !decimals.IsLibrary(decimals.PathOf(own)) {
		return "its " + l.outranked
	}
	return ""
}

// addsFields reports whether t is more than one of the library's types, or a struct that only embeds one.
func addsFields(t types.Type) bool {
	if fields := decimals.Fields(t); fields.NumFields() == 1 && fields.Field(0).Embedded() {
		return addsFields(fields.Field(0).Type())
	}
	return !decimals.IsBare(t) && !decimals.IsNullable(t) && !decimals.IsMoney(t)
}
