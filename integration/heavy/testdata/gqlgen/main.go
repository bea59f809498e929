package main

import (
	"context"
	"fmt"
	"net/http/httptest"
	"strings"

	"example/graph"

	"github.com/99designs/gqlgen/graphql/handler"
	"github.com/99designs/gqlgen/graphql/handler/transport"
	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

type echo struct{}

func (e echo) Query() graph.QueryResolver { return e }

func (echo) Decimal(_ context.Context, v dec128.Decimal) (*dec128.Decimal, error) {
	return &v, nil
}

func (echo) Number(_ context.Context, v dec128.Number) (*dec128.Number, error) {
	return &v, nil
}

func (echo) Rounded(_ context.Context, v dec128.Rounded) (*dec128.Rounded, error) {
	return &v, nil
}

func (echo) NullDecimal(_ context.Context, v dec128.NullDecimal) (*dec128.NullDecimal, error) {
	return &v, nil
}

func (echo) NullNumber(_ context.Context, v dec128.NullNumber) (*dec128.NullNumber, error) {
	return &v, nil
}

func (echo) Compat(_ context.Context, v decimal.Decimal) (*decimal.Decimal, error) {
	return &v, nil
}

func (echo) NullCompat(_ context.Context, v decimal.NullDecimal) (*decimal.NullDecimal, error) {
	return &v, nil
}

func (echo) Amount(_ context.Context, v money.Amount) (*money.Amount, error) {
	return &v, nil
}

func (echo) Currency(_ context.Context, v money.Currency) (*money.Currency, error) {
	return &v, nil
}

func main() {
	server := handler.New(graph.NewExecutableSchema(graph.Config{Resolvers: echo{}}))
	server.AddTransport(transport.POST{})
	for _, body := range []string{
		`{"query": "{ decimal(v: \"19.90\") number(v: \"19.90\") rounded(v: \"1e-29\") compat(v: \"19.90\") }"}`,
		`{"query": "{ nullDecimal(v: 0.12345678) nullNumber(v: -7) nullCompat(v: 1.5) }"}`,
		`{"query": "{ nullDecimal(v: \"\") nullNumber(v: \"\") nullCompat(v: \"\") }"}`,
		`{"query": "query($v: Decimal!) { decimal(v: $v) }", "variables": {"v": 12345678901234567.890}}`,
		`{"query": "{ a: amount(v: \"5 JPY\") b: amount(v: {amount: 19.9, currency: \"USD\"}) currency(v: \"eur\") }"}`,
		`{"query": "{ decimal(v: 12345678901234567.89) }"}`,
	} {
		request, answer := httptest.NewRequest("POST", "/", strings.NewReader(body)), httptest.NewRecorder()
		request.Header.Set("Content-Type", "application/json")
		server.ServeHTTP(answer, request)
		text, _, _ := strings.Cut(answer.Body.String(), `,"path"`)
		fmt.Println(text)
	}
}
