package opaque

import (
	"github.com/aws/aws-sdk-go-v2/feature/dynamodb/attributevalue"
	"github.com/mohae/deepcopy"
	"github.com/decimal/decimal/money"
	"go.mongodb.org/mongo-driver/bson"
)

func losingAmounts(a money.Amount) {
	attributevalue.MarshalMap(struct{ Price money.Amount }{a}) // want `MarshalMap stores the decimal in Price as an empty map`
	bson.Marshal(bson.M{"currency": a.Currency()})             // want `Marshal of the MongoDB driver v1 stores`
	deepcopy.Copy(a)                                           // want `Copy copies a decimal as 0`

	attributevalue.Marshal(a.String())
}
