package recipes

import (
	"fmt"
	"log"
	"net/http/httptest"

	"github.com/gin-gonic/gin/binding"
	"github.com/go-viper/mapstructure/v2"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/spf13/viper"
)

func Example_viper() {
	v := viper.New()
	v.Set("locale", "de-CH")
	v.Set("rate", "EUR/USD 1.0850")
	v.Set("limits", "5 EUR, 6 USD")
	var config struct {
		Locale locale.Locale
		Rate   money.Rate
		Limits money.Totals
	}
	fmt.Println(v.Unmarshal(&config) != nil)

	err := v.Unmarshal(&config, viper.DecodeHook(mapstructure.ComposeDecodeHookFunc(
		mapstructure.TextUnmarshallerHookFunc(),
		mapstructure.StringToTimeDurationHookFunc(), // these two stand in for viper's own
		mapstructure.StringToSliceHookFunc(","),
	)))
	fmt.Println(config, err)
	// Output:
	// true
	// {de-CH EUR/USD 1.0850 5.00 EUR, 6.00 USD} <nil>
}

func Example_mapstructureFromAStruct() {
	swiss := locale.MustLookup("de-CH")
	var fields map[string]any
	err := mapstructure.Decode(struct {
		Lost locale.Locale
		Kept *locale.Locale
	}{swiss, &swiss}, &fields)
	fmt.Println(fields, err)
	// Output: map[Kept:de-CH Lost:map[]] <nil>
}

func Example_gin() {
	request := httptest.NewRequest("GET", "/?locale=de-CH&rate=EUR/USD+1.0850&limits=5+EUR", nil)
	var query struct {
		Locale locale.Locale `form:"locale,parser=encoding.TextUnmarshaler"`
		Rate   money.Rate    `form:"rate,parser=encoding.TextUnmarshaler"`
		Limits money.Totals  `form:"limits,parser=encoding.TextUnmarshaler"`
	}
	if err := binding.Query.Bind(request, &query); err != nil {
		log.Fatal(err)
	}
	var untagged struct {
		Rate money.Rate `form:"rate"`
	}
	fmt.Println(query, binding.Query.Bind(request, &untagged) != nil)
	// Output: {de-CH EUR/USD 1.0850 5.00 EUR} true
}
