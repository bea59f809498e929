package recipes

import (
	"cmp"
	"errors"
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
	decimalpb "google.golang.org/genproto/googleapis/type/decimal"
	moneypb "google.golang.org/genproto/googleapis/type/money"
	"google.golang.org/protobuf/proto"
)

func toProto(d dec128.Decimal) *decimalpb.Decimal { return &decimalpb.Decimal{Value: d.String()} }

func fromProto(message *decimalpb.Decimal) (dec128.Decimal, error) {
	return dec128.ParseExact(cmp.Or(message.GetValue(), "0")) // if unset means 0 to you
}

func toMoney(d dec128.Decimal, currency string) (*moneypb.Money, error) {
	units, unitsErr := d.Int64()              // fails beyond int64
	fraction, _ := d.Rem(dec128.One)          // cannot fail
	nanos, nanosErr := fraction.MinorUnits(9) // fails beyond 9 places
	if err := errors.Join(unitsErr, nanosErr); err != nil {
		return nil, err
	}
	return &moneypb.Money{CurrencyCode: currency, Units: units, Nanos: int32(nanos)}, nil
}

func fromMoney(message *moneypb.Money) (dec128.Decimal, error) {
	units, nanos := message.GetUnits(), message.GetNanos()
	if nanos <= -1e9 || nanos >= 1e9 || units > 0 && nanos < 0 || units < 0 && nanos > 0 {
		return dec128.Zero, errors.New("invalid Money")
	}
	return dec128.FromInt64(units).Add(dec128.MustNew(int64(nanos), 9))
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
	for _, text := range []string{"-1.75", "9223372036854775807.999999999", "9223372036854775808", "1e-10"} {
		message, err := toMoney(dec128.MustParse(text), "USD")
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Print(message.Units, message.Nanos, " ")
		fmt.Println(fromMoney(overTheWire(message, new(moneypb.Money))))
	}
	fmt.Println(fromMoney(&moneypb.Money{Units: 1, Nanos: -750000000}))
	fmt.Println(fromMoney(&moneypb.Money{Units: 1, Nanos: 2000000000}))
	// Output:
	// -1 -750000000 -1.750000000 <nil>
	// 9223372036854775807 999999999 9223372036854775807.999999999 <nil>
	// decimal overflow
	// inexact decimal
	// 0 invalid Money
	// 0 invalid Money
}
