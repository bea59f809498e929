package money_test

import (
	"bytes"
	"database/sql"
	"encoding/gob"
	"encoding/hex"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

// The module integration has the libraries and the databases.

func TestJSON(t *testing.T) {
	for data, want := range map[string]string{
		`{"amount":"10","currency":"BGN"}`:                          "10 BGN",
		` { "Currency": "usd", "amount": 12345678901234567.890 } `:  "12345678901234567.890 USD",
		`{"amount":"\u0031","currency":"\u0055SD","note":{"a":[]}}`: "1 USD",
		`{"amount":"1","currency":"USD","note":"USD"}`:              "1 USD",
		`null`: "0", `"19.99 USD"`: "19.99 USD", `""`: "0",

		`{"amount":"10","currency":"UDS"}`: "!invalid", `{"amount":"10","currency":840}`: "!invalid", `{"amount":"0","currency":""}`: "!invalid",
		`{}`: "!invalid", `{"amount":"10"}`: "!invalid", `{"currency":"USD"}`: "!invalid", `{"amount":null,"currency":"USD"}`: "!invalid",
		`{"amount":"10","currency":null}`: "!invalid", `{"amount":"","currency":"USD"}`: "!invalid", `{"number":"10","currency":"USD"}`: "!invalid",
		`{"amount":"1","amount":"2","currency":"USD"}`: "!invalid", `{"amount":"1","currency":"USD","currency":"EUR"}`: "!invalid",
		`{"amount":"1e-29","currency":"USD"}`: "!inexact", `{"amount":1e29,"currency":"USD"}`: "!overflow", `{"amount":true,"currency":"USD"}`: "!syntax",
		`19.99`: "!syntax", `"19.99"`: "!syntax", `[]`: "!syntax", ``: "!syntax", `{"amount":"1","currency":"USD"}}`: "!syntax", `{"amount":"1","currency":"USD`: "!syntax",
		"{\"amount\":\"1\t\",\"currency\":\"USD\"}": "!syntax", strings.Repeat(" ", 1<<20) + "null": "!syntax",
	} {
		if got := judge.DecodedAmount(t, func(a *money.Amount) error { return a.UnmarshalJSON([]byte(data)) }); got != want {
			t.Errorf("%.70s: got %s, want %s", data, got, want)
		}
		judge.AmountJSON(t, []byte(data))
	}
	if err := json.Unmarshal([]byte(`{"amount":"10","currency":"UDS"}`), new(money.Amount)); !strings.HasSuffix(err.Error(), `unknown currency "UDS"`) {
		t.Errorf("got %v", err)
	}
	keyed := map[money.Amount]money.Currency{amount("19.99 USD"): money.EUR, unset: {}}
	data, _ := json.Marshal(keyed)
	clear(keyed)
	dectest.Expect(t, [][2]string{{fmt.Sprint(string(data), json.Unmarshal(data, &keyed), keyed), `{"":"","19.99 USD":"EUR"}<nil> map[0: 19.99 USD:EUR]`}})
}

func TestXML(t *testing.T) {
	for element, want := range map[string]string{
		"<v> 19.99 USD\n</v>": "19.99 USD", `<v kind="net">5 JPY</v>`: "5 JPY", "<v/>": "0", `<v xmlns="urn:x" xsi:nil="true"/>`: "0",
		"<v><amount>5</amount><currency>JPY</currency></v>": "!syntax", `<v amount="5" currency="JPY"/>`: "!syntax", `<v currency="JPY">5</v>`: "!syntax", "<v>5 JPY": "!syntax",
	} {
		if got := judge.DecodedAmount(t, func(a *money.Amount) error { return xml.Unmarshal([]byte(element), a) }); got != want {
			t.Errorf("%s: got %s, want %s", element, got, want)
		}
	}
}

func TestUntypedValues(t *testing.T) {
	type object = map[string]any
	a := amount("19.99 USD")
	for _, c := range []struct {
		value any
		want  string
	}{
		{"19.99 USD", "19.99 USD"}, {[]byte("5 jpy "), "5 JPY"}, {a, "19.99 USD"}, {&a, "19.99 USD"}, {sql.Null[money.Amount]{V: a, Valid: true}, "19.99 USD"},
		{nil, "0"}, {"", "0"}, {(*money.Amount)(nil), "0"}, {sql.NullString{}, "0"},
		{19.99, "!invalid"}, {int64(0), "!invalid"}, {a.Decimal(), "!invalid"}, {money.USD, "!invalid"}, {"19.99", "!syntax"},
		{object{"amount": 19.99, "currency": "USD"}, "19.99 USD"}, {object{"Amount": a.Decimal(), "Currency": money.USD, "note": 1}, "19.99 USD"},
		{object{"amount": 12345678901234567.89, "currency": "USD"}, "!inexact"}, {object{"amount": 1, "Amount": 2, "currency": "USD"}, "!invalid"}, {object{}, "!invalid"},
	} {
		hooks := []func(*money.Amount, any) error{(*money.Amount).UnmarshalTOML, (*money.Amount).UnmarshalMapstructure, (*money.Amount).UnmarshalGQL}
		if _, isObject := c.value.(object); !isObject {
			hooks = append(hooks, (*money.Amount).Scan)
		}
		for i, hook := range hooks {
			if got := judge.DecodedAmount(t, func(a *money.Amount) error { return hook(a, c.value) }); got != c.want {
				t.Errorf("%#v, hook %d: got %s, want %s", c.value, i, got, c.want)
			}
		}
	}
	var gql strings.Builder
	bare.MarshalGQL(&gql)
	dectest.Expect(t, [][2]string{{gql.String(), `{"amount":"5","currency":null}`}})
}

// No part of a stored amount may pass for a whole one.
func TestCutOrPaddedBytesAreRefused(t *testing.T) {
	a := money.New(dec("19.99"), register("USDC", 6))
	binary, _ := a.MarshalBinary()
	typ, document, _ := a.MarshalBSONValue()
	for _, format := range []struct {
		data []byte
		read func(*money.Amount, []byte) error
	}{
		{binary, (*money.Amount).UnmarshalBinary},
		{document, func(a *money.Amount, data []byte) error { return a.UnmarshalBSONValue(typ, data) }},
	} {
		padded := slices.Concat(format.data, []byte{0})
		for n := 1; n <= len(padded); n++ {
			got := judge.DecodedAmount(t, func(a *money.Amount) error { return format.read(a, padded[:n]) })
			if (got == "!invalid") != (n != len(format.data)) {
				t.Errorf("%x: got %s", padded[:n], got)
			}
		}
	}
	binary[14] = 29              // the scale
	document[len(document)-10]++ // the length of the code
	if a.UnmarshalBinary(binary) == nil || a.UnmarshalBSONValue(typ, document) == nil {
		t.Error("damaged bytes were read")
	}
}

// A record has each type, with a value and without.
type record struct {
	Price, Wei, None money.Amount
	Currency         money.Currency `xml:",attr"`
	NoCurrency       money.Currency
	Rate, NoRate     money.Rate
	Totals, NoTotals money.Totals
}

func sampleRecord() (r record) {
	r = record{Price: amount("-19.99 USD"), Wei: amount("0.000000000000000001 ETH"), Currency: currency("HRK"), Rate: rate("EUR/USD 1.0850")}
	r.Totals.Add(amount("5 JPY"))
	r.Totals.Add(amount("10.00 BGN"))
	return r
}

const sampleText = "{-19.99 USD 0.000000000000000001 ETH 0 HRK  EUR/USD 1.0850  10.00 BGN, 5 JPY }"

func stored(t *testing.T, name string) []byte {
	data, err := os.ReadFile("../testdata/money/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestStoredRecords(t *testing.T) {
	for name, format := range map[string]struct {
		marshal   func(any) ([]byte, error)
		unmarshal func([]byte, any) error
	}{
		"record.json": {json.Marshal, json.Unmarshal},
		"record.xml":  {xml.Marshal, xml.Unmarshal},
		"record.gob":  {nil, func(data []byte, r any) error { return gob.NewDecoder(bytes.NewReader(data)).Decode(r) }},
	} {
		var read record
		if err := format.unmarshal(stored(t, name), &read); fmt.Sprint(read) != sampleText {
			t.Errorf("%s: read %v, %v", name, read, err)
		}
		if format.marshal == nil {
			continue // gob numbers its types as it meets them
		}
		if data, err := format.marshal(sampleRecord()); string(data)+"\n" != string(stored(t, name)) {
			t.Errorf("%s: wrote %s, %v", name, data, err)
		}
	}
}

// Each line has an amount, and then its text, which is also its SQL value, its binary form and its BSON.
func TestStoredAmounts(t *testing.T) {
	vectors := strings.Split(strings.TrimSuffix(string(stored(t, "amounts.tsv")), "\n"), "\n")
	for _, line := range vectors {
		fields := strings.Split(line, "\t")
		a := money.New(dectest.Decimal(fields[0]), currency(fields[1]))
		value, _ := a.Value()
		binary, _ := a.MarshalBinary()
		typ, document, _ := a.MarshalBSONValue()
		if got := fmt.Sprintf("%v\t%x\t%x", value, binary, document); got != strings.Join(fields[2:], "\t") {
			t.Errorf("%v: wrote %s", a, got)
		}
		binary, _ = hex.DecodeString(fields[3])
		document, _ = hex.DecodeString(fields[4])
		var read [3]money.Amount
		err := errors.Join(read[0].Scan(fields[2]), read[1].UnmarshalBinary(binary), read[2].UnmarshalBSONValue(typ, document))
		if err != nil || read[1] != a || !read[0].Equal(a) || !read[2].Equal(a) {
			t.Errorf("%v: read %v, %v", a, read, err)
		}
	}
}

// Both members are whole before each damage, which must still not pass for an amount.
func TestBSONThatIsDamagedAfterItsMembersIsRefused(t *testing.T) {
	const members = "\x10amount\x00\x05\x00\x00\x00\x02currency\x00\x04\x00\x00\x00JPY\x00"
	read := func(tail string, surplus int) string {
		size := byte(4 + len(members) + len(tail) + surplus)
		document := append([]byte{size, 0, 0, 0}, members+tail...)
		return judge.DecodedAmount(t, func(a *money.Amount) error { return a.UnmarshalBSONValue(0x03, document) })
	}
	dectest.Expect(t, [][2]string{
		{read("\x00", 0), "5 JPY"},
		{read("\x00", 1), "!invalid"},                     // a wrong size
		{read("\x01", 0), "!invalid"},                     // no zero at the end
		{read("\x0anote\x00", 0), "!invalid"},             // a name without its end
		{read("\x42note\x00\x00", 0), "!invalid"},         // an unknown type
		{read("\x02note\x00\x01\x00\x00", 0), "!invalid"}, // half the length of a string
		{dectest.ErrorText(new(money.Amount).UnmarshalBSONValue(0x03, []byte{4, 0, 0, 0})), "!invalid"},
	})
}

func TestOtherTypesRefuseBadInputAndKeepTheirValues(t *testing.T) {
	r := sampleRecord()
	for i, err := range []error{
		r.Currency.UnmarshalText([]byte("UDS")), r.Currency.Scan(int64(840)), r.Currency.UnmarshalBSONValue(0x10, []byte{72, 3, 0, 0}),
		r.Currency.UnmarshalBSONValue(0x02, []byte("\x05\x00\x00\x00USD\x00")), r.Rate.UnmarshalText([]byte("EUR/USD 0")), r.Rate.Scan(1.085),
		r.Totals.UnmarshalText([]byte("1 USD, 1 UDS")), r.Totals.UnmarshalJSON([]byte(`{}`)), r.Totals.UnmarshalJSON([]byte(`["1 USD",{}]`)),
		r.Totals.UnmarshalText([]byte("7e28 USD, 7e28 USD")), xml.Unmarshal([]byte(`<v code="USD"/>`), &r.Currency),
		xml.Unmarshal([]byte("<v><base>EUR</base></v>"), &r.Rate), xml.Unmarshal([]byte("<v><sum>5 JPY</sum></v>"), &r.Totals),
	} {
		if got := dectest.ErrorText(err); !strings.HasPrefix(got, "!") || fmt.Sprint(r) != sampleText {
			t.Errorf("%s\ngot %s, and %v", dectest.Row(i), got, r)
		}
	}
}

func TestScanOfAJSONColumn(t *testing.T) {
	for column, want := range map[string]string{
		`{"amount": "19.990", "currency": "USD"}`: "19.990 USD", ` {"currency": "JPY", "amount": 5}`: "5 JPY", `"5 JPY"`: "5 JPY", `null`: "0",
		`{"amount": "1"}`: "!invalid", `{"amount": "1e-29", "currency": "USD"}`: "!inexact", `{"amount": `: "!syntax", `19.99`: "!syntax", `[]`: "!syntax",
	} {
		if got := judge.DecodedAmount(t, func(a *money.Amount) error { return a.Scan([]byte(column)) }); got != want {
			t.Errorf("%s: got %s, want %s", column, got, want)
		}
	}
	var c money.Currency
	var r money.Rate
	if got := fmt.Sprintln(c.Scan(`"CHF"`), r.Scan(`"EUR\/USD 1.0850"`), dectest.ErrorText(c.Scan(`{}`)), c, r); got != "<nil> <nil> !syntax CHF EUR/USD 1.0850\n" {
		t.Errorf("got %s, want %s", got, "<nil> <nil> !syntax CHF EUR/USD 1.0850\n")
	}
}
