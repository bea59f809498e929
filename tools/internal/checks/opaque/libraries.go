package opaque

import (
	"go/types"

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

// hasNumber reports whether a document can give t a bare number.
func hasNumber(t types.Type) bool {
	return decimals.IsNumber(t) || decimals.IsNamed(t, decimals.Money, "Amount")
}

// readsOnlyText reports whether t is a number without a hook for YAML, as shopspring's is.
func readsOnlyText(t types.Type) bool {
	return hasNumber(t) && decimals.Method(t, "UnmarshalYAML") == nil
}

func yamlThroughFloats(affects func(types.Type) bool, paths ...string) library {
	return library{
		paths: paths, affects: affects,
		functions: map[string]int{"Unmarshal": 1, "UnmarshalStrict": 1, "UnmarshalWithOptions": 1, "UnmarshalContext": 2, "Decode": 0, "DecodeContext": 1},
		effect:    "reads a bare number for %s through a float, which keeps about 16 digits",
		advice:    "use go.yaml.in/yaml, or quote every number",
		tag:       "yaml json", skippingTag: []string{"-"}, settings: []string{"CustomUnmarshaler", "RegisterCustomUnmarshaler"},
	}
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

const aws = "github.com/aws/aws-sdk-go-v2/feature/"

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
		paths: []string{"go.mongodb.org/mongo-driver/bson", "go.mongodb.org/mongo-driver/mongo"},
		functions: map[string]int{
			"Marshal": 0, "MarshalValue": 0, "MarshalExtJSON": 0, "Encode": 0, "InsertOne": 1, "InsertMany": 1, "ReplaceOne": 2, "UpdateOne": 2, "UpdateMany": 2,
			"UpdateByID": 2, "FindOneAndReplace": 2, "FindOneAndUpdate": 2, "SetDocument": 0, "SetReplacement": 0, "SetUpdate": 0,
		},
		effect: "of the MongoDB driver v1 stores %s as {}, which reads back as 0",
		advice: "use the driver v2, or register a codec",
		tag:    "bson", skippingTag: []string{"-"}, hooks: []string{"MarshalBSON", "MarshalBSONValue"}, settings: []string{"RegisterTypeEncoder", "SetRegistry"},
	},
	yamlThroughFloats(hasNumber, "sigs.k8s.io/yaml", "github.com/ghodss/yaml"),
	yamlThroughFloats(readsOnlyText, "github.com/goccy/go-yaml"),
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
		paths:     []string{"golang.org/x/text/number", "golang.org/x/text/currency"},
		functions: map[string]int{"Decimal": 0, "Percent": 0, "PerMille": 0, "Scientific": 0, "Engineering": 0, "Amount": 0},
		effect:    "prints %s as NaN",
		advice:    "use package locale for a language's digits and signs",
		reach:     valueAlone,
	},
}
