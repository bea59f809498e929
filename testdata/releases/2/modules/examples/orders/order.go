package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

type Order struct {
	Lines []Line `json:"lines"`
}

type Line struct {
	Item     string         `json:"item"`
	Quantity dec128.Decimal `json:"quantity"` // 3, or "0.750"
	Price    money.Amount   `json:"price"`    // "4.99 EUR"
}

func readOrder(body io.Reader) (order Order, err error) {
	decoder := json.NewDecoder(body)
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&order); err != nil {
		return Order{}, fmt.Errorf("reading the order: %w", err)
	}
	if _, err := decoder.Token(); err != io.EOF {
		return Order{}, errors.New("there is more after the order")
	}
	return order, order.Validate()
}

func (o Order) Validate() error {
	if len(o.Lines) == 0 {
		return errors.New("the order has no lines")
	}
	for i, line := range o.Lines {
		switch {
		case line.Item == "":
			return fmt.Errorf("line %d: the item is missing", i+1)
		case !line.Quantity.IsPositive() || !line.Quantity.Fits(9, 3):
			return fmt.Errorf("line %d: the quantity must be above 0 and below a million, with at most 3 places", i+1)
		case line.Price.Sign() <= 0 || !line.Price.Decimal().Fits(13, 4):
			return fmt.Errorf("line %d: the price must be above 0 and below a billion, with at most 4 places", i+1)
		}
	}
	return nil
}

type Invoice struct{ Net, Tax, Total money.Amount }

var taxRate = dec128.MustParse("0.19")

func (o Order) Price() (Invoice, error) {
	var net money.Amount // takes on the currency of the first line
	for i, line := range o.Lines {
		amount, err := line.Price.MulRound(line.Quantity, dec128.ToNearestAway)
		if err == nil {
			net, err = net.Add(amount) // fails for a second currency
		}
		if err != nil {
			return Invoice{}, fmt.Errorf("line %d: %w", i+1, err)
		}
	}
	tax, err := net.MulRound(taxRate, dec128.ToNearestAway)
	if err != nil {
		return Invoice{}, err
	}
	total, err := net.Add(tax)
	return Invoice{net, tax, total}, err
}
