package recipes

import (
	"fmt"

	"github.com/aws/aws-sdk-go-v2/feature/dynamodb/attributevalue"
	"github.com/aws/aws-sdk-go-v2/service/dynamodb/types"
	"github.com/decimal/decimal/dec128"
)

type DynamoNumber struct{ dec128.NullDecimal }

func (n DynamoNumber) MarshalDynamoDBAttributeValue() (types.AttributeValue, error) {
	if !n.Valid {
		return &types.AttributeValueMemberNULL{Value: true}, nil
	}
	return &types.AttributeValueMemberN{Value: n.String()}, nil
}

func (n *DynamoNumber) UnmarshalDynamoDBAttributeValue(value types.AttributeValue) error {
	switch v := value.(type) {
	case *types.AttributeValueMemberN:
		return n.Scan(v.Value)
	case *types.AttributeValueMemberS: // what UseEncodingMarshalers wrote
		return n.UnmarshalText([]byte(v.Value))
	case *types.AttributeValueMemberNULL:
		return n.Scan(nil)
	}
	return fmt.Errorf("a %T is not a number", value) // an empty map is a value that was lost
}

func Example_dynamoDB() {
	type Order struct{ Price, Discount DynamoNumber }
	price := dec128.NullDecimal{Decimal: dec128.MustParse("12345678901234567.89"), Valid: true}
	item, err := attributevalue.MarshalMap(Order{Price: DynamoNumber{price}})
	fmt.Printf("%T %T %v\n", item["Price"], item["Discount"], err)

	read := func(item map[string]types.AttributeValue) {
		var order Order
		err := attributevalue.UnmarshalMap(item, &order)
		fmt.Printf("%q %v\n", order, err != nil)
	}
	read(item)
	asText, _ := attributevalue.MarshalMapWithOptions(struct{ Price, Discount dec128.NullDecimal }{Price: price},
		func(o *attributevalue.EncoderOptions) { o.UseEncodingMarshalers = true })
	read(asText)
	lost, _ := attributevalue.MarshalMap(struct{ Price dec128.Decimal }{price.Decimal})
	read(lost)
	read(map[string]types.AttributeValue{"Price": &types.AttributeValueMemberN{Value: "0.12345678901234567890123456789012345678"}})
	// Output:
	// *types.AttributeValueMemberN *types.AttributeValueMemberNULL <nil>
	// {"12345678901234567.89" ""} false
	// {"12345678901234567.89" ""} false
	// {"" ""} true
	// {"" ""} true
}
