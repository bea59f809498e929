// Package broker is a dependency that stays on shopspring.
package broker

import (
	"fmt"
	"iter"
	"slices"

	"github.com/shopspring/decimal"
)

type (
	Amount = decimal.Decimal
	Cents  decimal.Decimal
	Ladder []decimal.Decimal
	Params map[string]any

	Money struct {
		decimal.Decimal
		Currency string
	}
	Order struct {
		Price decimal.Decimal
		Limit *decimal.Decimal
		Stop  decimal.NullDecimal
		Note  any
	}
	Box[T any] struct{ Value T }

	Pricer interface{ Price() decimal.Decimal }
)

var (
	Fee    = decimal.RequireFromString("0.50")
	Quotes = map[string]decimal.Decimal{"tea": decimal.RequireFromString("2.10")}
)

func Price() decimal.Decimal                      { return decimal.RequireFromString("19.90") }
func Huge() decimal.Decimal                       { return decimal.New(1, 40) }
func Fetch(s string) (decimal.Decimal, error)     { return decimal.NewFromString(s) }
func Spread() (bid, ask decimal.Decimal)          { return Fee, Price() }
func History() []decimal.Decimal                  { return []decimal.Decimal{Price(), Fee} }
func Ticks() iter.Seq[decimal.Decimal]            { return slices.Values(History()) }
func Latest() any                                 { return Price() }
func Third(d decimal.Decimal) string              { return d.Div(decimal.NewFromInt(3)).String() }
func Total(all ...decimal.Decimal) Amount         { return decimal.Sum(decimal.Zero, all...) }
func Show(d decimal.Decimal) string               { return fmt.Sprint(d.Coefficient(), "e", d.Exponent()) }
func Between(low, high decimal.Decimal) string    { return Show(low) + ".." + Show(high) }
func Same[T any](v T) T                           { return v }
func Ask(p Pricer) decimal.Decimal                { return p.Price() }
func Each(f func(decimal.Decimal))                { f(Fee) }
func Fill(d *decimal.Decimal)                     { *d = Fee }
func (o *Order) Reprice(d decimal.Decimal) *Order { o.Price = d; return o }

func Feed() chan decimal.Decimal { return make(chan decimal.Decimal, 1) }

func Bind(values ...any) (kinds string) {
	for _, v := range values {
		if _, ok := v.(decimal.Decimal); ok {
			kinds += "decimal;"
		} else {
			kinds += "other;"
		}
	}
	return kinds
}

func Configure() { decimal.MarshalJSONWithoutQuotes = true }
