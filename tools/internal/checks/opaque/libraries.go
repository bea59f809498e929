package opaque

import (
	"go/types"
	"slices"

	"github.com/decimal/decimal/tools/internal/decimals"
)

// A library loses or refuses some of our types. Most read a struct by its exported fields, of which ours have none.
type library struct {
	paths     []string
	functions map[string]int // the argument with the value, or typeArgument
	effect    string         // after the name of the function, with %s for the decimal
	advice    string

	tag         string   // the keys of its struct tags, with spaces between
	skippingTag []string // words in a tag that leave a field out, or cure it
	hooks       []string // methods by which a type takes over
	options     []string // names that cure one call, in its arguments
	settings    []string // names that configure a cure, anywhere in the package
	reach       reach
	affects     func(types.Type) bool // nil for all of our types
}

func isOurs(t types.Type) bool {
	return decimals.IsNumber(t) || decimals.IsMoney(t) || decimals.IsLocale(t)
}

// named returns a test for some of our types.
func named(names ...string) func(types.Type) bool {
	return func(t types.Type) bool {
		return isOurs(t) && slices.Contains(names, decimals.TypeName(types.Unalias(t)))
	}
}

// hasNumber reports whether a document can give t a bare number.
func hasNumber(t types.Type) bool { return decimals.IsNumber(t) || named("money.Amount")(t) }

var mongoWriters = map[string]int{
	"Marshal": 0, "MarshalValue": 0, "MarshalExtJSON": 0, "Encode": 0, "InsertOne": 1, "InsertMany": 1, "ReplaceOne": 2, "UpdateOne": 2, "UpdateMany": 2,
	"UpdateByID": 2, "FindOneAndReplace": 2, "FindOneAndUpdate": 2, "SetDocument": 0, "SetReplacement": 0, "SetUpdate": 0,
}

// typeArgument stands for the first type argument of a generic function.
const typeArgument = -1

// A reach is how far into a value a library looks.
type reach int

const (
	everywhere  reach = iota
	fieldsAlone       // not through pointers, slices or maps, which it copies whole
	valueAlone
)

const (
	aws          = "github.com/aws/aws-sdk-go-v2/feature/"
	mapstructure = "github.com/go-viper/mapstructure/v2"
)

var libraries = []library{
	{
		paths:     []string{aws + "dynamodb/attributevalue", aws + "dynamodbstreams/attributevalue", aws + "dynamodb/expression"},
		functions: map[string]int{"Marshal": 0, "MarshalMap": 0, "MarshalList": 0, "MarshalWithOptions": 0, "MarshalMapWithOptions": 0, "MarshalListWithOptions": 0, "Encode": 0, "Value": 0},
		effect:    "stores %s as an empty map, which reads back as 0",
		advice:    "set the option UseEncodingMarshalers, or give a wrapper type MarshalDynamoDBAttributeValue",
		tag:       "dynamodbav", skippingTag: []string{"-"}, hooks: []string{"MarshalDynamoDBAttributeValue"}, settings: []string{"UseEncodingMarshalers"},
	},
	{
		paths: []string{"github.com/parquet-go/parquet-go"},
		functions: map[string]int{
			"Write": typeArgument, "WriteFile": typeArgument, "NewGenericWriter": typeArgument, "NewGenericBuffer": typeArgument,
			"NewSortingWriter": typeArgument, "NewRowBuffer": typeArgument, "SchemaOf": 0, "Writer.Write": 0, "Buffer.Write": 0,
		},
		effect: "stores %s as an empty group, which reads back as 0",
		advice: "store MinorUnits or Int128 in a field with the tag decimal, or give the field the tag json",
		tag:    "parquet", skippingTag: []string{"-", "json"},
	},
	{
		paths:     []string{"go.mongodb.org/mongo-driver/bson", "go.mongodb.org/mongo-driver/mongo"},
		functions: mongoWriters,
		effect:    "of the MongoDB driver v1 stores %s as {}, which reads back as 0",
		advice:    "use the driver v2, or register a codec",
		tag:       "bson", skippingTag: []string{"-"}, hooks: []string{"MarshalBSON", "MarshalBSONValue"}, settings: []string{"RegisterTypeEncoder", "SetRegistry"},
	},
	{
		paths: []string{"go.mongodb.org/mongo-driver/v2/bson", "go.mongodb.org/mongo-driver/v2/mongo"}, functions: mongoWriters, affects: decimals.IsLocale,
		effect: "stores %s as {}, which reads back as en",
		advice: "store its String, or give a wrapper type MarshalBSONValue and UnmarshalBSONValue",
		tag:    "bson", skippingTag: []string{"-"}, hooks: []string{"MarshalBSON", "MarshalBSONValue"}, settings: []string{"RegisterTypeEncoder", "SetRegistry"},
	},
	{
		paths: []string{mapstructure}, functions: map[string]int{"Decode": 0, "WeakDecode": 0, "DecodeMetadata": 0}, affects: decimals.IsLocale,
		effect: "copies %s as an empty map, which reads back as en",
		advice: "make the field a pointer, or a string",
		tag:    "mapstructure", skippingTag: []string{"-"}, reach: fieldsAlone,
	},
	{
		paths: []string{mapstructure, "github.com/spf13/viper"}, affects: named("locale.Locale", "money.Totals"),
		functions: map[string]int{"Decode": 1, "WeakDecode": 1, "DecodeMetadata": 1, "Unmarshal": 0, "UnmarshalExact": 0, "UnmarshalKey": 1},
		effect:    "refuses text for %s",
		advice:    "use the decode hook mapstructure.TextUnmarshallerHookFunc",
		tag:       "mapstructure", skippingTag: []string{"-"}, settings: []string{"TextUnmarshallerHookFunc", "DecodeHook", "WithDecodeHook"},
	},
	{
		paths: []string{"github.com/gin-gonic/gin"}, affects: named("locale.Locale", "money.Totals", "money.Rate"),
		functions: map[string]int{"BindQuery": 0, "BindUri": 0, "BindHeader": 0, "ShouldBindQuery": 0, "ShouldBindUri": 0, "ShouldBindHeader": 0},
		effect:    "refuses text for %s",
		advice:    "add parser=encoding.TextUnmarshaler to the field's tag",
		tag:       "form uri header", skippingTag: []string{"-", "parser=encoding.TextUnmarshaler"}, hooks: []string{"UnmarshalParam"},
	},
	{
		paths: []string{"github.com/goccy/go-yaml", "sigs.k8s.io/yaml", "github.com/ghodss/yaml"}, affects: hasNumber,
		functions: map[string]int{"Unmarshal": 1, "UnmarshalStrict": 1, "UnmarshalWithOptions": 1, "UnmarshalContext": 2, "Decode": 0, "DecodeContext": 1},
		effect:    "reads a bare number for %s through a float, which keeps about 16 digits",
		advice:    "use go.yaml.in/yaml, or quote every number",
		tag:       "yaml json", skippingTag: []string{"-"}, settings: []string{"CustomUnmarshaler", "RegisterCustomUnmarshaler"},
	},
	{
		paths:     []string{"github.com/mohae/deepcopy"},
		functions: map[string]int{"Copy": 0, "Iface": 0},
		effect:    "copies %s as 0",
		advice:    "assign it instead, since a decimal never changes",
		hooks:     []string{"DeepCopy"},
	},
	{
		paths:     []string{"github.com/mitchellh/copystructure"},
		functions: map[string]int{"Copy": 0},
		effect:    "copies %s as 0",
		advice:    `tag the field copy:"shallow", or add the type to Copiers`,
		tag:       "copy", skippingTag: []string{"shallow", "ignore"}, settings: []string{"Copiers", "ShallowCopiers"},
	},
	{
		paths:     []string{"dario.cat/mergo", "github.com/imdario/mergo"},
		functions: map[string]int{"Merge": 1},
		effect:    "does not copy %s",
		advice:    "pass WithOverride or a transformer, or make the field a pointer",
		options:   []string{"WithOverride", "WithOverwriteWithEmptyValue", "WithTransformers"}, reach: fieldsAlone,
	},
	{
		paths:     []string{"github.com/gorilla/schema"},
		functions: map[string]int{"Encode": 0},
		effect:    "writes the private fields of %s",
		advice:    "call RegisterEncoder for its type",
		tag:       "schema", skippingTag: []string{"-"}, settings: []string{"RegisterEncoder"},
	},
	{
		paths: []string{"github.com/stretchr/testify/assert", "github.com/stretchr/testify/require"},
		functions: map[string]int{
			"EqualExportedValues": 1, "EqualExportedValuesf": 1, "ObjectsExportedFieldsAreEqual": 1,
			"Assertions.EqualExportedValues": 0, "Assertions.EqualExportedValuesf": 0,
		},
		effect: "finds %s equal to any other",
		advice: "use go-cmp, which calls Equal",
	},
	{
		paths:     []string{"github.com/go-playground/validator/v10"},
		functions: map[string]int{"Var": 0, "VarCtx": 1, "VarWithValue": 0, "VarWithValueCtx": 1},
		effect:    "skips the tags of %s, and passes it",
		advice:    "use VarWithKey or a struct, with validatordec",
		reach:     valueAlone,
	},
	{
		paths:     []string{"golang.org/x/text/number", "golang.org/x/text/currency"},
		functions: map[string]int{"Decimal": 0, "Percent": 0, "PerMille": 0, "Scientific": 0, "Engineering": 0, "Amount": 0},
		effect:    "prints %s as NaN",
		advice:    "use package locale for a language's digits and signs",
		reach:     valueAlone,
	},
}
