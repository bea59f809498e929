//go:build servers

package integration

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
	"go.mongodb.org/mongo-driver/v2/bson"
	"go.mongodb.org/mongo-driver/v2/mongo"
	"go.mongodb.org/mongo-driver/v2/mongo/options"
)

// collectionOf returns the collection dec128_test with those documents, for one test.
func collectionOf[T any](t *testing.T, documents []T) *mongo.Collection {
	client, err := mongo.Connect(options.Client().ApplyURI(dsn(t, "MONGODB_URL")))
	check(t, err)
	collection := client.Database("test").Collection("dec128_test")
	t.Cleanup(func() {
		collection.Drop(context.Background())
		client.Disconnect(context.Background())
	})
	_, err = collection.InsertMany(t.Context(), documents)
	check(t, err)
	return collection
}

func aggregate[T any](t *testing.T, collection *mongo.Collection, stages ...bson.M) (results []T) {
	t.Helper()
	cursor, err := collection.Aggregate(t.Context(), stages)
	check(t, err)
	check(t, cursor.All(t.Context(), &results))
	return results
}

type numbered[T any] struct {
	ID int `bson:"_id"`
	V  T
}

func numberedOf[T any](values []T) (documents []numbered[T]) {
	for i, v := range values {
		documents = append(documents, numbered[T]{i, v})
	}
	return documents
}

func valuesIn[T any](t *testing.T, collection *mongo.Collection, stages ...bson.M) (values []T) {
	t.Helper()
	for _, document := range aggregate[numbered[T]](t, collection, stages...) {
		values = append(values, document.V)
	}
	return values
}

var byID = bson.M{"$sort": bson.M{"_id": 1}}

func TestMongoDBDecimals(t *testing.T) {
	stored := samples()
	collection := collectionOf(t, numberedOf(stored))
	compareColumns(t, stored, valuesIn[dec128.Decimal](t, collection, byID), identical)
	sorted := slices.SortedFunc(slices.Values(stored), dec128.Decimal.Cmp)
	compareColumns(t, sorted, valuesIn[dec128.Decimal](t, collection, bson.M{"$sort": bson.M{"v": 1}}), dec128.Decimal.Equal)

	for i, value := range valuesIn[any](t, collection, byID) { // each is a bson.Decimal128
		var d dec128.Decimal
		if err := d.Scan(value); err != nil || d != stored[i] {
			t.Fatalf("a %T of %v was scanned as %v, %v", value, stored[i], d, err)
		}
	}
}

func TestMongoDBTotalsAmounts(t *testing.T) {
	var prices []money.Amount
	for _, d := range amounts() {
		prices = append(prices, money.New(d, money.USD))
	}
	want, err := money.Sum(prices...)
	check(t, err)
	type order struct{ Price money.Amount }
	var documents []order
	for _, price := range prices {
		documents = append(documents, order{price})
	}
	orders, ctx := collectionOf(t, documents), t.Context()

	cursor, err := orders.Aggregate(ctx, []bson.M{
		{"$group": bson.M{"_id": "$price.currency", "amount": bson.M{"$sum": "$price.amount"}}},
		{"$set": bson.M{"currency": "$_id"}},
	})
	check(t, err)
	var totals []money.Amount
	if err := cursor.All(ctx, &totals); err != nil || len(totals) != 1 || totals[0] != want {
		t.Errorf("the server makes it %v, and Sum %v: %v", totals, want, err)
	}
	if whole := valuesIn[dec128.Decimal](t, orders, bson.M{"$group": bson.M{"_id": 0, "v": bson.M{"$sum": "$price"}}}); fmt.Sprint(whole) != "[0]" {
		t.Errorf("the $sum of whole amounts is %v, and the docs say 0", whole)
	}
}

func TestMongoDBOtherTypes(t *testing.T) {
	type record struct {
		Price    money.Amount
		Currency money.Currency
		Fee      dec128.NullDecimal
		Sums     stats.Accumulator
	}
	var sums stats.Accumulator
	stored := []record{{}}
	for _, a := range sampleAmounts() {
		sums.Add(a.Decimal())
		stored = append(stored, record{a, a.Currency(), dec128.NullDecimal{Decimal: a.Decimal(), Valid: true}, sums})
	}
	read := valuesIn[record](t, collectionOf(t, numberedOf(stored)), byID)
	if !slices.EqualFunc(stored, read, func(a, b record) bool {
		return sameAmounts(a.Price, b.Price) && a.Currency == b.Currency && a.Fee == b.Fee && a.Sums == b.Sums
	}) {
		t.Errorf("the %d records came back as %d others", len(stored), len(read))
	}
}
