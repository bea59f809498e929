package main

import (
	"encoding/json"
	"fmt"
	"slices"

	"example.com/broker"
	"example.com/fixtures/crossings/ledger"
	dec "github.com/shopspring/decimal"
)

var opening = broker.Price()

// These have the names that the helpers and their imports would have.
var toShopspring, decimal = "taken", "taken"

func show(values ...dec.Decimal) {
	for _, d := range values {
		fmt.Print(d.Coefficient(), "e", d.Exponent(), " ")
	}
	fmt.Println()
}

func fetch() (dec.Decimal, error)        { return broker.Fetch("1.250") }
func bounds() (low, high dec.Decimal)    { return broker.Spread() }
func double(a broker.Amount) dec.Decimal { return a.Add(a) }
func fee() broker.Amount                 { return dec.New(75, -2) }

func main() {
	own := dec.RequireFromString("7.500")
	callsAndResults(own)
	fields(own)
	containers(own)
	interfaces(own)

	dec.DivisionPrecision = 4
	fmt.Println(broker.Third(dec.NewFromInt(1)), own.Div(broker.Price()), toShopspring, decimal)

	account := ledger.Open()
	account.Post(broker.Fee)
	fmt.Println(account.Report(), broker.Show(account.Balance))
}

func callsAndResults(own dec.Decimal) {
	price := broker.Price()
	var declared dec.Decimal = broker.Total(own, price, broker.Fee)
	show(opening, price, declared, own.Add(broker.Price()), broker.Price().Mul(own), (broker.Fee).Neg(), double(own), fee(), broker.Same(own))
	fmt.Println(broker.Show(own), broker.Show(broker.Price()), broker.Show(broker.Fee.Add(own)), broker.Huge(), broker.Huge().IsZero())

	fetched, err := broker.Fetch("3.30")
	again, _ := fetch()
	show(fetched, again)
	show(broker.Spread())
	fmt.Println(err, broker.Between(bounds()), broker.Between(broker.Spread()))

	get, add := broker.Price, broker.Fee.Add
	var kept broker.Amount = own
	show(get(), add(own), kept, func() dec.Decimal { return broker.Fee }())
	if broker.Price().GreaterThan(own) {
		defer broker.Total(own)
	}
}

func fields(own dec.Decimal) {
	type ticket struct {
		broker.Order
		Paid dec.Decimal
	}
	order := &broker.Order{Price: own, Stop: dec.NewNullDecimal(own), Limit: new(broker.Amount)}
	t := ticket{Order: *order, Paid: order.Price}
	t.Price, t.Paid = t.Paid.Add(own), t.Price
	*order.Limit, order.Stop.Decimal = own, own.Neg()
	var err error
	order.Price, err = dec.NewFromString("4.40")
	stop := order.Stop
	show(t.Price, t.Paid, order.Price, *order.Limit, order.Limit.Add(own), stop.Decimal, order.Stop.Decimal)
	show(order.Reprice(own).Price)
	fmt.Println(err, order.Price.Scan("1.10"), order.Stop.Valid, broker.Show(order.Price))

	money, box := broker.Money{own, "EUR"}, broker.Box[dec.Decimal]{Value: broker.Fee}
	show(money.Decimal, money.Add(own), box.Value)
	_ = broker.Cents(own)
	text, _ := json.Marshal([]broker.Order{{Price: own}})
	fmt.Println(string(text))
}

func containers(own dec.Decimal) {
	history := append(broker.History(), own)
	history[0] = history[1].Add(own)
	for _, d := range history[1:] {
		show(d, d.Add(own))
	}
	for tick := range broker.Ticks() {
		show(tick)
	}
	ladder := broker.Ladder{own, broker.Fee}
	mine := append([]dec.Decimal{ladder[0], broker.Fee}, history[0])
	show(mine...)
	show(broker.Total(history...), slices.Clone(history)[2])

	broker.Quotes["milk"] = own
	quote, ok := broker.Quotes["tea"]
	prices := map[string]dec.Decimal{"tea": quote}
	prices["milk"] = broker.Quotes["milk"]
	feed := broker.Feed()
	feed <- own
	show(prices["tea"], prices["milk"], <-feed)
	fmt.Println(ok)

	for range 2 {
		select {
		case feed <- own:
		case received := <-feed:
			show(received)
		}
	}
	slices.Values(mine)(func(d dec.Decimal) bool { return broker.Show(d) == "" })
}

func interfaces(own dec.Decimal) {
	order, params := broker.Order{Note: own}, broker.Params{"a": own}
	params["b"] = own
	fmt.Println(broker.Bind(own, 1, broker.Fee, order.Note, params["a"], params["b"]))

	latest, ok := broker.Latest().(dec.Decimal)
	show(latest, broker.Latest().(broker.Amount))
	for _, v := range []any{own, broker.Fee, broker.Latest(), ok} {
		switch v := v.(type) {
		case dec.Decimal:
			show(v)
		default:
			fmt.Println("no decimal:", v)
		}
	}
}
