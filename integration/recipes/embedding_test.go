package recipes

import (
	"encoding/json"
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
)

type Embedding struct {
	money.Amount // encoders write this alone
	SKU          string
}

type Named struct {
	Price money.Amount
	SKU   string
}

func Example_embeddedAmount() {
	price := money.MustParse("19.99 USD")
	for _, line := range []any{Embedding{price, "pen"}, Named{price, "pen"}} {
		data, err := json.Marshal(line)
		fmt.Println(string(data), err)
	}
	// Output:
	// {"amount":"19.99","currency":"USD"} <nil>
	// {"Price":{"amount":"19.99","currency":"USD"},"SKU":"pen"} <nil>
}

func Example_embeddedAccumulator() {
	firstRelease := []byte(`{"Symbol":"ACME"}`)
	var embedding struct {
		stats.Accumulator
		Symbol string
	}
	var named struct {
		Sums   stats.Accumulator
		Symbol string
	}
	fmt.Println(json.Unmarshal(firstRelease, &embedding) != nil, json.Unmarshal(firstRelease, &named), named.Symbol)
	// Output: true <nil> ACME
}

type Bypassed struct{ dec128.NullDecimal }

func (b Bypassed) String() string { return b.NullDecimal.String() + "%" }

type Discount struct{ dec128.NullDecimal }

func (d Discount) String() string { return d.NullDecimal.String() + "%" }

func (d Discount) Format(state fmt.State, verb rune) {
	fmt.Fprintf(state, fmt.FormatString(state, verb), d.String())
}

func Example_embeddedFormat() {
	five := dec128.NullDecimal{Decimal: dec128.FromInt64(5), Valid: true}
	fmt.Printf("%v %v %q\n", Bypassed{five}, Discount{five}, Discount{five})
	// Output: 5 5% "5%"
}
