package configured

import (
	"reflect"

	"dario.cat/mergo"
	"github.com/aws/aws-sdk-go-v2/feature/dynamodb/attributevalue"
	"github.com/gorilla/schema"
	"github.com/decimal/decimal/dec128"
)

type Line struct{ Price dec128.Decimal }

func cured(line Line) {
	attributevalue.MarshalMapWithOptions(line, func(o *attributevalue.EncoderOptions) { o.UseEncodingMarshalers = true })
	mergo.Merge(new(Line), line, mergo.WithOverride)
	mergo.Merge(new(Line), line) // want `Merge does not copy`

	encoder := schema.NewEncoder()
	encoder.RegisterEncoder(dec128.Decimal{}, func(v reflect.Value) string { return v.Interface().(dec128.Decimal).String() })
	encoder.Encode(line, nil)
}
