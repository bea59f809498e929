package recipes

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"
	"github.com/decimal/decimal/dec128"
)

type APINumber struct{ dec128.Number }

func (APINumber) Schema(huma.Registry) *huma.Schema { return &huma.Schema{Type: huma.TypeNumber} }

type APINullDecimal struct{ dec128.NullDecimal }

func (APINullDecimal) Schema(huma.Registry) *huma.Schema {
	return &huma.Schema{Type: huma.TypeString, Nullable: true}
}

// echoed posts a value to an operation that answers with it.
func echoed[T any](value string) string {
	type Order struct{ V T }
	type message struct{ Body Order }
	mux, config := http.NewServeMux(), huma.DefaultConfig("Orders", "1")
	config.CreateHooks = nil // leaves out the link to the schema
	huma.Post(humago.New(mux, config), "/orders", func(_ context.Context, in *message) (*message, error) { return in, nil })
	answer := httptest.NewRecorder()
	mux.ServeHTTP(answer, httptest.NewRequest("POST", "/orders", strings.NewReader(`{"V":`+value+`}`)))
	if answer.Code != http.StatusOK {
		return fmt.Sprint(answer.Code)
	}
	return strings.TrimSpace(answer.Body.String())
}

func Example_huma() {
	fmt.Println(echoed[dec128.Decimal](`"19.90"`), echoed[dec128.Decimal](`"free"`))
	fmt.Println(echoed[dec128.Number]("19.90"), echoed[APINumber]("12345678901234567.890"))
	fmt.Println(echoed[dec128.NullDecimal]("null"), echoed[APINullDecimal]("null"), echoed[APINullDecimal](`"19.90"`))
	// Output:
	// {"V":"19.90"} 422
	// 422 {"V":12345678901234567.890}
	// 422 {"V":null} {"V":"19.90"}
}
