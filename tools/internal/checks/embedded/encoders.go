package embedded

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/inspector"
)

// A struct that has its own methods for JSON passes where it is declared. It is reported where
// it goes to an encoder that looks for others.

// An encoder calls the first of its hooks that a type has.
type encoder struct {
	paths []string
	tag   string
	hooks []string
}

var encoders = []encoder{
	{[]string{"encoding/xml"}, "xml", []string{"MarshalXML", "MarshalText"}},
	{[]string{"encoding/gob"}, "", []string{"GobEncode", "MarshalBinary"}},
	{[]string{"go.yaml.in/yaml/v3", "gopkg.in/yaml.v3", "gopkg.in/yaml.v2", "github.com/goccy/go-yaml"}, "yaml", []string{"MarshalYAML", "MarshalText"}},
	{[]string{"github.com/BurntSushi/toml", "github.com/pelletier/go-toml/v2"}, "toml", []string{"MarshalTOML", "MarshalText"}},
	{[]string{"go.mongodb.org/mongo-driver/v2/bson", "go.mongodb.org/mongo-driver/v2/mongo"}, "bson", []string{"MarshalBSONValue", "MarshalBSON"}},
	{[]string{"github.com/fxamacker/cbor/v2"}, "cbor", []string{"MarshalCBOR", "MarshalBinary"}},
	{[]string{"github.com/vmihailenco/msgpack/v5"}, "msgpack", []string{"EncodeMsgpack", "MarshalMsgpack", "MarshalBinary"}},
}

var writingPrefixes = []string{"Marshal", "Encode", "Insert", "Replace"}

type checker struct{ vet.Pass }

func (c checker) checkEncoder(_ inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
	i := slices.IndexFunc(encoders, func(e encoder) bool { return slices.Contains(e.paths, decimals.PathOf(callee)) })
	if i < 0 || !slices.ContainsFunc(writingPrefixes, func(prefix string) bool { return strings.HasPrefix(callee.Name(), prefix) }) {
		return
	}
	for _, argument := range call.Args {
		if t, hook, lost := encoders[i].find(c.TypeOf(argument)); t != nil {
			c.Flag(call, "%s inherits %s, so %s writes it without %s: give the embedded field a name, or the type its own %[2]s", nameOf(t), hook, callee.Name(), lost)
			return
		}
	}
}

// find returns the first type that loses a field to an inherited hook.
func (e encoder) find(within types.Type) (inheritor types.Type, hook, lost string) {
	for t, method := range decimals.Hooked(within, e.hooks...) {
		if embedded := giver(t, method.Name()); isOurs(method) && embedded != nil && jsonFault(t) == "" {
			if lost := otherField(t, embedded, e.tag); lost != "" {
				return t, method.Name(), lost
			}
		}
	}
	return nil, "", ""
}
