package opaque

import (
	"context"
	"io"
	"testing"

	"dario.cat/mergo"
	"github.com/aws/aws-sdk-go-v2/feature/dynamodb/attributevalue"
	"github.com/aws/aws-sdk-go-v2/feature/dynamodb/expression"
	"github.com/aws/aws-sdk-go-v2/service/dynamodb/types"
	"github.com/gorilla/schema"
	"github.com/jinzhu/copier"
	"github.com/mitchellh/copystructure"
	"github.com/mohae/deepcopy"
	"github.com/parquet-go/parquet-go"
	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"go.mongodb.org/mongo-driver/bson"
	"go.mongodb.org/mongo-driver/mongo"
	"golang.org/x/text/currency"
	"golang.org/x/text/number"
)

type Line struct {
	Name  string
	Price dec128.Decimal
}

type Order struct {
	Parent *Order
	Lines  map[string][]*Line
}

type Optional struct{ Tax decimal.NullDecimal }

type View struct {
	Name  string
	Price float64
}

func losing(ctx context.Context, t *testing.T, w io.Writer, orders *mongo.Collection, line Line, order *Order, s shopspring.Decimal) {
	attributevalue.MarshalMap(order)       // want `MarshalMap stores the decimal in Lines.Price as an empty map, which reads back as 0: set the option`
	attributevalue.Marshal(s)              // want `Marshal stores a decimal as`
	attributevalue.NewEncoder().Encode(&s) // want `Encode stores a decimal`
	expression.Value(line.Price)           // want `Value stores a decimal`

	parquet.Write(w, []Line{line})         // want `Write stores the decimal in Price as an empty group`
	parquet.NewGenericWriter[Optional](w)  // want `the decimal in Tax.Decimal`
	parquet.NewWriter(w).Write(line)       // want `Write stores`
	parquet.SchemaOf(new(Line))            // want `SchemaOf stores`
	bson.Marshal(line)                     // want `Marshal of the MongoDB driver v1 stores the decimal in Price as {}`
	orders.InsertMany(ctx, []any{1, line}) // want `InsertMany of`
	update := bson.D{{Key: "$set", Value: bson.M{"price": s}}}
	orders.UpdateOne(ctx, bson.M{}, update) // want `UpdateOne of the MongoDB driver v1 stores a decimal`

	deepcopy.Copy(order)                          // want `Copy copies the decimal in Lines.Price as 0`
	copystructure.Config{}.Copy(line)             // want `Copy copies`
	mergo.Merge(new(Line), line)                  // want `Merge does not copy the decimal in Price`
	copier.Copy(new([]View), []Line{line})        // want `copier leaves the float64 Price at 0`
	schema.NewEncoder().Encode(line, nil)         // want `Encode writes the private fields of the decimal in Price`
	assert.EqualExportedValues(t, line, line)     // want `finds the decimal in Price equal to any other`
	assert.New(t).EqualExportedValues(line, line) // want `finds the decimal`
	number.Decimal(s)                             // want `Decimal prints a decimal as NaN`
	currency.EUR.Amount(line.Price)               // want `Amount prints a decimal as NaN`
}

type Stored struct{ dec128.Decimal }

func (s Stored) MarshalDynamoDBAttributeValue() (types.AttributeValue, error) {
	return &types.AttributeValueMemberN{Value: s.String()}, nil
}

type Tagged struct {
	Price  dec128.Decimal `dynamodbav:"-" parquet:"price,json" bson:"-" copy:"shallow" schema:"-" copier:"-"`
	hidden dec128.Decimal
}

func keeping(ctx context.Context, w io.Writer, orders *mongo.Collection, line Line, order *Order, tagged Tagged) {
	attributevalue.MarshalMap(struct{ Price Stored }{})
	attributevalue.MarshalMap(tagged)
	attributevalue.Marshal([]string{line.Price.String()})
	parquet.Write(w, []Tagged{tagged})
	orders.InsertOne(ctx, tagged)
	orders.InsertOne(ctx, Tagged{Price: line.Price})
	orders.InsertOne(ctx, bson.M{"price": line.Price.String()})
	copystructure.Copy(tagged)
	deepcopy.Copy(View{})
	mergo.Merge(new(Order), order)
	copier.Copy(new(Line), line)
	copier.Copy(new(Line), View{})
	copier.Copy(new(View), tagged)
	schema.NewEncoder().Encode(tagged, nil)
	number.Decimal(line.Price.Float64())
}
