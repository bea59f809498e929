package main

import (
	"context"
	_ "embed"
	"fmt"
	"log"
	"os"

	"example/db"

	"github.com/jackc/pgx/v5"
	"github.com/decimal/decimal/adapt/pgxdec"
	"github.com/decimal/decimal/dec128"
)

//go:embed schema.sql
var schema string

func main() {
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, os.Getenv("POSTGRES_DSN"))
	if err != nil {
		log.Fatal(err)
	}
	pgxdec.Register(conn.TypeMap())
	if _, err := conn.Exec(ctx, schema); err != nil {
		log.Fatal(err)
	}
	queries := db.New(conn)
	for _, price := range []dec128.Decimal{dec128.MustParse("12345678901234567.89"), dec128.MustParse("0.00")} {
		line, err := queries.Add(ctx, db.AddParams{Price: price, Quantity: 3, Fee: dec128.NullDecimal{}, History: []dec128.Decimal{price}})
		fmt.Println(line.Price, line.Fee.Valid, line.History, err)
	}
	totals, err := queries.Totals(ctx)
	fmt.Printf("%#v %#v %v\n", totals.Total, totals.Average, err)
	var uncast db.UncastRow
	fmt.Printf("%T %T %T\n", uncast.Sum, uncast.Avg, uncast.Product)
}
