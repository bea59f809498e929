package embedded

import (
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"sync"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
)

type Series struct { // want `embedded.Series embeds stats.Accumulator, so it encodes as that alone, without Symbol, and cannot read its old JSON: give the field a name`
	stats.Accumulator
	Symbol string
}

type Trades struct { // want `embeds stats.PairAccumulator, .* without ID`
	*stats.PairAccumulator
	model
}

type model struct{ ID int }

type Range struct { // want `embeds stats.Extremes`
	stats.Extremes
	Symbol string
}

type Written struct { // want `so it inherits UnmarshalJSON, and cannot read its old JSON`
	stats.Accumulator
	Symbol string
}

func (*Written) MarshalJSON() ([]byte, error) { return nil, nil }

type Line struct { // want `embedded.Line embeds money.Amount, so it encodes as that alone, without SKU`
	money.Amount `json:"price"`
	SKU          string
}

type Fee struct{ decimal.Decimal }

type Charge[T any] struct { // want `embeds embedded.Fee, .* without Reason`
	Fee
	Reason T
}

type Both struct { // want `embeds money.Currency beside Locale, so encoders write neither`
	money.Currency
	locale.Locale
}

var anonymous struct { // want `this struct embeds dec128.NullDecimal`
	dec128.NullDecimal
	Unit string
}

type Discount struct{ dec128.NullDecimal } // want `embedded.Discount inherits Format from dec128.NullDecimal, which fmt calls in place of its String: .* its own Format`

func (Discount) String() string { return "" }

type Sale struct{ Discount } // want `inherits Format from embedded.Discount`

type Shortfall struct{ money.Amount } // want `in place of its Error`

func (*Shortfall) Error() string { return "" }

type ForJSON struct {
	money.Amount
	SKU string
}

func (ForJSON) MarshalJSON() ([]byte, error) { return nil, nil }

func encoding(lines map[string][]*ForJSON, reported Line, sound Sound) {
	json.Marshal(lines)
	xml.Marshal(struct{ Lines []ForJSON }{}) // want `embedded.ForJSON inherits MarshalText, so Marshal writes it without SKU`
	gob.NewEncoder(nil).Encode(lines)        // want `inherits MarshalBinary`
	xml.Marshal(reported)
	xml.Marshal(sound)
}

type Sound struct {
	Price  money.Amount
	Sums   stats.Accumulator
	Fee    Fee
	Number dec128.NullNumber
}

type Guarded struct {
	sync.Mutex
	stats.Accumulator
	name    string
	Scratch int `json:"-"`
}

type Cured struct {
	stats.Accumulator
	Symbol string
}

func (Cured) MarshalJSON() ([]byte, error) { return nil, nil }
func (*Cured) UnmarshalJSON([]byte) error  { return nil }

type Printed struct{ dec128.NullDecimal }

func (Printed) String() string         { return "" }
func (Printed) Format(fmt.State, rune) {}

type Place struct{ locale.Locale }

func (Place) String() string { return "" }

type Plain struct{ decimal.NullDecimal }

func (Plain) String() string { return "" }

type Meant struct { //decimalvet:ignore
	dec128.Decimal
	Unit string
}
