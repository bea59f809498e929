package bypassed

import (
	"context"
	"encoding/xml"

	"github.com/BurntSushi/toml"
	"github.com/gin-gonic/gin"
	"github.com/go-viper/mapstructure/v2"
	"github.com/goccy/go-yaml"
	"github.com/labstack/echo/v4"
	"github.com/redis/go-redis/v9"
	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
	shopspring "github.com/shopspring/decimal"
	"github.com/spf13/viper"
)

type Percent struct{ dec128.Decimal }

func (*Percent) UnmarshalText([]byte) error { return nil }

type Dollars struct{ decimal.NullDecimal }

func (*Dollars) UnmarshalJSON([]byte) error { return nil }

type Fee struct{ dec128.NullDecimal }

func (*Fee) UnmarshalText([]byte) error { return nil }

type Price struct {
	dec128.Decimal
	Currency string
}

type Config struct {
	Next   *Config
	Rates  map[string][]*Percent
	Limit  Dollars
	Prices []Price
}

func bypassing(ctx context.Context, g *gin.Context, e echo.Context, r *redis.Client, config *Config) {
	toml.Unmarshal(nil, config)         // want `bypassed.Percent inherits UnmarshalTOML from its decimal, which is called in place of its UnmarshalText: give it its own UnmarshalTOML`
	yaml.Unmarshal(nil, config)         // want `bypassed.Percent inherits UnmarshalYAML`
	xml.Unmarshal(nil, new(Fee))        // want `bypassed.Fee inherits UnmarshalXML`
	g.ShouldBindQuery(config)           // want `bypassed.Dollars inherits UnmarshalParam .* its UnmarshalJSON`
	e.Bind(config)                      // want `bypassed.Percent inherits UnmarshalParam`
	r.HGetAll(ctx, "key").Scan(config)  // want `bypassed.Percent inherits ScanRedis`
	mapstructure.Decode(nil, config)    // want `bypassed.Price inherits UnmarshalMapstructure .* filling its other fields`
	viper.UnmarshalKey("key", &Price{}) // want `bypassed.Price inherits UnmarshalMapstructure`

	g.ShouldBindJSON(config)
	g.Set("config", config)
}

type Cured struct{ Percent }

func (*Cured) UnmarshalTOML(any) error { return nil }

type Theirs struct{ shopspring.Decimal }

func (*Theirs) UnmarshalText([]byte) error { return nil }

type Sound struct {
	Cured   Cured
	Theirs  Theirs
	Plain   dec128.Decimal
	Rounded dec128.Rounded
	Null    dec128.NullNumber
	Amount  money.Amount
	Fee     struct{ money.Amount }
	Named   struct{ Amount dec128.Decimal }
	hidden  Percent
}

func keeping(sound *Sound) {
	toml.Unmarshal(nil, sound)
	viper.Unmarshal(sound)
}
