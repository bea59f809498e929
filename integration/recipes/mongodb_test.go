package recipes

import (
	"fmt"

	"github.com/decimal/decimal/locale"
	"go.mongodb.org/mongo-driver/v2/bson"
)

type StoredLocale struct{ locale.Locale }

func (l StoredLocale) MarshalBSONValue() (byte, []byte, error) {
	typ, data, err := bson.MarshalValue(l.String())
	return byte(typ), data, err
}

func (l *StoredLocale) UnmarshalBSONValue(typ byte, data []byte) error {
	var tag string
	if err := bson.UnmarshalValue(bson.Type(typ), data, &tag); err != nil {
		return err // an empty document is a value that was lost
	}
	return l.UnmarshalText([]byte(tag))
}

func Example_localeInBSON() {
	type customer struct {
		Lost locale.Locale
		Kept StoredLocale
	}
	swiss := locale.MustLookup("de-CH")
	data, err := bson.Marshal(customer{swiss, StoredLocale{swiss}})
	fmt.Println(bson.Raw(data), err)
	var read customer
	fmt.Println(bson.Unmarshal(data, &read), read.Lost, read.Kept, bson.Unmarshal(data, new(struct{ Lost StoredLocale })) != nil)
	// Output:
	// {"lost": {},"kept": "de-CH"} <nil>
	// <nil> en de-CH true
}
