package main

import (
	"fmt"
	"log"

	"github.com/ClickHouse/clickhouse-go/v2/lib/column"
	"github.com/shopspring/decimal"
)

func main() {
	prices, err := column.Type("Decimal(18, 4)").Column("price", &column.ServerContext{})
	check(err)
	for _, text := range []string{"19.90", "-0.0825", "12345678901234.5678"} {
		check(prices.AppendRow(decimal.RequireFromString(text)))
	}
	check(prices.AppendRow(decimal.NewNullDecimal(decimal.New(5, 0))))

	var total decimal.Decimal
	for i := range prices.Rows() {
		var scanned decimal.Decimal
		check(prices.ScanRow(&scanned, i))
		price := prices.Row(i, false).(decimal.Decimal)
		total = total.Add(price)
		fmt.Println(price, price.Exponent(), scanned.Equal(price))
	}
	fmt.Println(total)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
