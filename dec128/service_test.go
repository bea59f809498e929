package dec128_test

import (
	"bytes"
	"database/sql"
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	"flag"
	"fmt"
	"log/slog"
	"os"
	"strings"
	"testing"
	"text/template"

	"github.com/google/go-cmp/cmp"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
)

type order struct {
	Rate     dec128.Decimal `xml:",attr"`
	Price    dec128.Decimal
	Discount dec128.NullDecimal
	Tip      dec128.NullDecimal
	Total    dec128.Number
	Weight   dec128.Rounded
}

var sampleOrder = order{
	Rate: dec("0.00"), Price: dec("-19.90"), Discount: dec128.NullDecimal{Decimal: dec("0"), Valid: true},
	Total: dec128.Number{Decimal: dec("1.50")}, Weight: dec128.Rounded{Decimal: dec("2.0")},
}

func TestDocuments(t *testing.T) {
	for want, codec := range map[string]struct {
		marshal   func(any) ([]byte, error)
		unmarshal func([]byte, any) error
	}{
		`{"Rate":"0.00","Price":"-19.90","Discount":"0","Tip":null,"Total":1.50,"Weight":"2.0"}`:                                   {json.Marshal, json.Unmarshal},
		`<order Rate="0.00"><Price>-19.90</Price><Discount>0</Discount><Tip></Tip><Total>1.50</Total><Weight>2.0</Weight></order>`: {xml.Marshal, xml.Unmarshal},
	} {
		if got, err := codec.marshal(sampleOrder); string(got) != want {
			t.Errorf("got  %s, %v\nwant %s", got, err, want)
		}
		var back order
		if err := codec.unmarshal([]byte(want), &back); err != nil || back != sampleOrder {
			t.Errorf("%s read as %v, %v", want, back, err)
		}
	}
}

// Type numbers in a gob stream depend on the program, so the stored stream is
// only read, and a fresh one goes both ways.
func TestGob(t *testing.T) {
	stored, err := os.ReadFile("../testdata/order.gob")
	if err != nil {
		t.Fatal(err)
	}
	var fresh bytes.Buffer
	if err := gob.NewEncoder(&fresh).Encode(sampleOrder); err != nil {
		t.Fatal(err)
	}
	for _, stream := range [][]byte{stored, fresh.Bytes()} {
		var back order
		if err := gob.NewDecoder(bytes.NewReader(stream)).Decode(&back); err != nil || back != sampleOrder {
			t.Errorf("read %v, %v", back, err)
		}
		if !bytes.Contains(stream, unhex("10c6070000000000000000000000000280")) {
			t.Errorf("the price is not in its binary form: %x", stream)
		}
	}
}

func TestStandardLibrary(t *testing.T) {
	keys, _ := json.Marshal(map[dec128.Decimal]int{dec("1.50"): 1})
	var byKey map[dec128.Decimal]int
	keysErr := json.Unmarshal(keys, &byKey)
	var byNullKey map[dec128.NullDecimal]int
	nullKeysErr := json.Unmarshal([]byte(`{"":2}`), &byNullKey)

	var limit dec128.Decimal
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	flags.TextVar(&limit, "limit", dec("9.99"), "")
	byDefault := limit
	flagErr := flags.Parse([]string{"-limit", "-0.50"})

	var logged, rendered strings.Builder
	valuesOnly := &slog.HandlerOptions{ReplaceAttr: func(_ []string, a slog.Attr) slog.Attr {
		if a.Key != "price" {
			return slog.Attr{}
		}
		return a
	}}
	slog.New(slog.NewTextHandler(&logged, valuesOnly)).Info("", "price", dec("19.90"))
	slog.New(slog.NewJSONHandler(&logged, valuesOnly)).Info("", "price", dec("19.90"))
	page := template.Must(template.New("").Parse(`{{.Price}} {{printf "%.1f" .Total}} {{.Weight.StringFixed 2}} {{.Discount}} [{{.Tip}}]`))
	pageErr := page.Execute(&rendered, sampleOrder)

	var nullable sql.Null[dec128.Decimal]
	scanErr := nullable.Scan([]byte("1.50"))
	value, valueErr := nullable.Value()

	other := sampleOrder
	other.Price, other.Total.Decimal = dec("-19.9"), dec("1.5")
	equalDiff := cmp.Diff(sampleOrder, other)
	other.Weight.Decimal = dec("2.25")

	dectest.Expect(t, [][2]string{
		{fmt.Sprint(string(keys), byKey, keysErr), `{"1.50":1}map[1.50:1] <nil>`},
		{fmt.Sprint(byNullKey[dec128.NullDecimal{}], nullKeysErr), "2 <nil>"},
		{fmt.Sprint(byDefault, limit, flagErr), "9.99 -0.50 <nil>"},
		{logged.String(), "price=19.90\n{\"price\":\"19.90\"}\n"},
		{fmt.Sprint(rendered.String(), pageErr), "-19.90 1.5 2.00 0 []<nil>"},
		{fmt.Sprintf("%v %#v %v", scanErr, value, valueErr), `<nil> "1.50" <nil>`},
		{equalDiff, ""},
		{fmt.Sprint(strings.Contains(cmp.Diff(sampleOrder, other), "2.25")), "true"},
	})
}
