package opaque

import (
	"context"

	"github.com/gin-gonic/gin"
	"github.com/go-viper/mapstructure/v2"
	goccy "github.com/goccy/go-yaml"
	"github.com/mohae/deepcopy"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/spf13/viper"
	"go.mongodb.org/mongo-driver/v2/bson"
	"go.mongodb.org/mongo-driver/v2/mongo"
	sigs "sigs.k8s.io/yaml"
)

type Customer struct {
	Credit money.Amount
	Place  locale.Locale
}

type Limits struct {
	Rate   money.Rate
	Totals *money.Totals
}

func losingText(ctx context.Context, customers *mongo.Collection, g *gin.Context, c Customer, fields map[string]any) {
	bson.Marshal(c)                                     // want `Marshal stores the locale.Locale in Place as {}, which reads back as en: store its String`
	customers.InsertOne(ctx, bson.M{"locale": c.Place}) // want `InsertOne stores a locale.Locale`
	deepcopy.Copy(c.Place)                              // want `Copy copies a locale.Locale`
	mapstructure.Decode(c, &fields)                     // want `Decode copies the locale.Locale in Place as an empty map`
	mapstructure.Decode(fields, &c)                     // want `Decode refuses text for the locale.Locale in Place: use the decode hook`
	viper.Unmarshal(new(Limits))                        // want `Unmarshal refuses text for the money.Totals in Totals`
	g.ShouldBindQuery(new(Limits))                      // want `ShouldBindQuery refuses text for the money.Rate in Rate: add parser=`
	goccy.Unmarshal(nil, &c)                            // want `Unmarshal reads a bare number for the money.Amount in Credit through a float`
	sigs.UnmarshalStrict(nil, new([]Optional))          // want `reads a bare number for the decimal in Tax.Decimal`
}

type StoredLocale struct{ locale.Locale }

func (StoredLocale) MarshalBSONValue() (byte, []byte, error) { return 0, nil, nil }

type Query struct {
	Place locale.Locale `uri:"place,parser=encoding.TextUnmarshaler"`
	Price money.Amount
}

func keepingText(g *gin.Context, c Customer, fields map[string]any) {
	bson.Marshal(struct {
		Place  StoredLocale
		Credit money.Amount
		Rate   dec128.Decimal
	}{})
	mapstructure.Decode(struct{ Place *locale.Locale }{}, &fields)
	viper.Unmarshal(new(struct{ Rate money.Rate }))
	g.ShouldBindUri(new(Query))
	g.ShouldBindJSON(&c)
	goccy.Unmarshal(nil, new(Limits))
	goccy.Marshal(c)
}
