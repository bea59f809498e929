package recipes

import (
	"cmp"
	"errors"
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
	decimalpb "google.golang.org/genproto/googleapis/type/decimal"
	moneypb "google.golang.org/genproto/googleapis/type/money"
	"google.golang.org/protobuf/proto"
)

func toProto(d dec128.Decimal) *decimalpb.Decimal { return &decimalpb.Decimal{Value: d.String()} }

func fromProto(message *decimalpb.Decimal) (dec128.Decimal, error) {
	return dec128.ParseExact(cmp.Or(message.GetValue(), "0")) // if unset means 0 to you
}

func toMoney(a money.Amount) (*moneypb.Money, error) {
	units, nanos, err := a.UnitsNanos()
	if err != nil {
		return nil, err
	}
	return &moneypb.Money{CurrencyCode: a.Currency().String(), Units: units, Nanos: nanos}, nil
}

func fromMoney(message *moneypb.Money) (money.Amount, error) {
	currency, err := money.ParseCurrency(message.GetCurrencyCode())
	if err != nil {
		return money.Amount{}, err
	}
	return money.FromUnitsNanos(message.GetUnits(), message.GetNanos(), currency)
}

func overTheWire[M proto.Message](sent, received M) M {
	data, err := proto.Marshal(sent)
	if err := errors.Join(err, proto.Unmarshal(data, received)); err != nil {
		log.Fatal(err)
	}
	return received
}

func Example_googleTypeDecimal() {
	fmt.Println(fromProto(overTheWire(toProto(dec128.MustParse("-19.90")), new(decimalpb.Decimal))))
	fmt.Println(fromProto(nil))
	for _, text := range []string{"+2.5", ".5", "5.", "2.5E8", "2.5e-1"} {
		fmt.Println(fromProto(&decimalpb.Decimal{Value: text}))
	}
	_, err := fromProto(&decimalpb.Decimal{Value: "1e-29"})
	fmt.Println(errors.Is(err, dec128.ErrInexact))
	// Output:
	// -19.90 <nil>
	// 0 <nil>
	// 2.5 <nil>
	// 0.5 <nil>
	// 5 <nil>
	// 250000000 <nil>
	// 0.25 <nil>
	// true
}

func Example_googleTypeMoney() {
	for _, text := range []string{"-1.75 USD", "9223372036854775807.999999999 USD", "9223372036854775808 USD", "1e-10 USD"} {
		message, err := toMoney(money.MustParse(text))
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Print(message.Units, message.Nanos, " ")
		fmt.Println(fromMoney(overTheWire(message, new(moneypb.Money))))
	}
	for _, message := range []*moneypb.Money{{CurrencyCode: "USD", Units: 1, Nanos: -750000000}, {CurrencyCode: "USD", Nanos: 2e9}, nil} {
		_, err := fromMoney(message)
		fmt.Println(errors.Is(err, dec128.ErrInvalid))
	}
	// Output:
	// -1 -750000000 -1.75 USD <nil>
	// 9223372036854775807 999999999 9223372036854775807.999999999 USD <nil>
	// decimal overflow: 9223372036854775808.00 USD has more units than an int64 holds
	// inexact decimal: 0.0000000001 USD is finer than a billionth; round it first
	// true
	// true
	// true
}
