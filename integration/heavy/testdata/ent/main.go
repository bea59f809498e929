package main

import (
	"context"
	"database/sql"
	"fmt"
	"log"
	"os"

	"example/ent"
	"example/ent/payment"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"
	_ "github.com/jackc/pgx/v5/stdlib"
	"github.com/decimal/decimal/dec128"
)

func main() {
	ctx := context.Background()
	db, err := sql.Open("pgx", os.Getenv("POSTGRES_DSN"))
	if err != nil {
		log.Fatal(err)
	}
	db.SetMaxOpenConns(1) // so that the search path lasts
	if _, err := db.Exec("CREATE SCHEMA dec128_test; SET search_path = dec128_test"); err != nil {
		log.Fatal(err)
	}
	defer db.Exec("DROP SCHEMA dec128_test CASCADE")
	client := ent.NewClient(ent.Driver(entsql.OpenDB(dialect.Postgres, db)))
	fmt.Println(client.Schema.Create(ctx))

	client.Payment.Create().SetAmount(dec128.MustParse("12345678901234567.89")).ExecX(ctx)
	client.Payment.Create().SetAmount(dec128.MustParse("19.9")).SetFee(dec128.Zero).ExecX(ctx)
	for _, p := range client.Payment.Query().Where(payment.AmountGT(dec128.One)).Order(payment.ByAmount()).AllX(ctx) {
		fmt.Println(p.Amount, p.Fee)
	}
}
