package integration

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
	"github.com/gin-gonic/gin/binding"
	"github.com/invopop/jsonschema"
	"github.com/jinzhu/copier"
	"github.com/labstack/echo/v4"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
	"github.com/spf13/viper"
	"go.mongodb.org/mongo-driver/v2/bson"
	"go.yaml.in/yaml/v3"
	moneypb "google.golang.org/genproto/googleapis/type/money"
	"google.golang.org/protobuf/proto"
)

var eth, _ = money.Register("ETH", 18)

// sampleAmounts has the extremes, a wei, and a value in every currency.
func sampleAmounts() []money.Amount {
	amounts := []money.Amount{money.New(dec("1e-18"), eth), money.New(dec128.MinValue, eth)}
	numbers := samples()
	for c := range money.Currencies() {
		amounts = append(amounts, money.New(numbers[len(amounts)-2], c))
	}
	return amounts
}

// sameAmounts allows for the zeros that text adds, up to the currency's digits.
func sameAmounts(a, b money.Amount) bool { return a.String() == b.String() }

// A record has each type of package money, with a value and without.
type record struct {
	Price, Wei, None     money.Amount
	Currency, NoCurrency money.Currency
	Rate, NoRate         money.Rate
	Totals, NoTotals     money.Totals
}

func recordOf(t *testing.T, price money.Amount) record {
	rate, err := money.ParseRate("EUR/USD 1.0850")
	r := record{Price: price, Wei: money.New(dec("1e-18"), eth), Currency: money.MustParseCurrency("HRK"), Rate: rate}
	check(t, errors.Join(err, r.Totals.Add(money.MustParse("5 JPY")), r.Totals.Add(money.MustParse("10.00 BGN"))))
	return r
}

func TestAmountsThroughEncoders(t *testing.T) {
	all := map[string]func(from, to any) error{
		"copier": func(from, to any) error { return copier.CopyWithOption(to, from, copier.Option{DeepCopy: true}) },
	}
	for name, e := range encoders {
		all[name] = e.convey
	}
	for name, convey := range all {
		for _, a := range sampleAmounts() {
			var read record
			if err := convey(recordOf(t, a), &read); err != nil || fmt.Sprint(read) != fmt.Sprint(recordOf(t, a)) {
				t.Errorf("%s: stored %v and read %v, %v", name, a, read, err)
				break
			}
		}
		if name != "copier" && convey(record{Price: money.New(dec128.One, money.Currency{})}, new(record)) == nil {
			t.Errorf("%s stored a number without a currency", name)
		}
	}
}

func TestStoredAmountsInDocuments(t *testing.T) {
	want := recordOf(t, money.MustParse("-19.99 USD"))
	for name, format := range map[string]struct {
		marshal   func(any) ([]byte, error)
		unmarshal func([]byte, any) error
	}{"record.yaml": {yaml.Marshal, yaml.Unmarshal}, "record.bson": {bson.Marshal, bson.Unmarshal}} {
		stored, err := os.ReadFile("../testdata/money/" + name)
		check(t, err)
		var read record
		check(t, format.unmarshal(stored, &read))
		if written, err := format.marshal(want); fmt.Sprint(read) != fmt.Sprint(want) || !bytes.Equal(written, stored) {
			t.Errorf("%s: read %v, and wrote %q, %v", name, read, written, err)
		}
	}
}

func TestAmountsThatOthersWroteInBSON(t *testing.T) {
	number, err := bson.ParseDecimal128("19.90")
	check(t, err)
	amount, usd := bson.E{Key: "amount", Value: number}, bson.E{Key: "currency", Value: "USD"}
	var others bson.D
	for i, value := range []any{
		1.5, "text", bson.D{amount}, bson.A{1}, bson.Binary{Data: []byte{0, 1}}, bson.Undefined{}, bson.ObjectID{1}, true, bson.DateTime(1), nil,
		bson.Regex{Pattern: "a", Options: "i"}, bson.DBPointer{DB: "d"}, bson.JavaScript("f"), bson.Symbol("s"), bson.CodeWithScope{Code: "f", Scope: bson.D{}},
		int32(1), bson.Timestamp{}, int64(1), number, bson.MinKey{}, bson.MaxKey{},
	} {
		others = append(others, bson.E{Key: fmt.Sprint("other", i), Value: value})
	}
	for _, c := range []struct {
		value any
		want  string
	}{
		{bson.D{amount, usd}, "19.90 USD"}, {slices.Concat(bson.D{usd}, others, bson.D{amount}), "19.90 USD"}, {"19.90 USD", "19.90 USD"}, {nil, "0"},
		{bson.M{"amount": "19.90", "currency": "usd"}, "19.90 USD"}, {bson.M{"amount": 19.9, "currency": "USD"}, "19.9 USD"}, {bson.M{"amount": 5, "currency": "JPY"}, "5 JPY"},
		{bson.D{}, "!invalid"}, {bson.D{amount}, "!invalid"}, {bson.D{usd}, "!invalid"}, {bson.D{amount, usd, amount}, "!invalid"}, {number, "!invalid"},
		{bson.M{"amount": nil, "currency": "USD"}, "!invalid"}, {bson.M{"amount": 1, "currency": "UDS"}, "!invalid"}, {bson.M{"amount": 1, "currency": 840}, "!invalid"},
	} {
		data, err := bson.Marshal(bson.M{"price": c.value})
		check(t, err)
		if got := judge.DecodedAmount(t, func(a *money.Amount) error {
			holder := struct{ Price money.Amount }{*a}
			defer func() { *a = holder.Price }()
			return bson.Unmarshal(data, &holder)
		}); got != c.want {
			t.Errorf("%v: got %s, want %s", c.value, got, c.want)
		}
	}
}

func TestAmountsInConfigurationAndForms(t *testing.T) {
	type settings struct {
		Price    money.Amount   `form:"price" query:"price"`
		Currency money.Currency `form:"currency" query:"currency"`
		Rate     money.Rate
	}
	fromViper := func(text string, into any) error {
		v := viper.New()
		v.SetConfigType("yaml")
		return errors.Join(v.ReadConfig(strings.NewReader(text)), v.Unmarshal(into))
	}
	fromYAML := func(text string, into any) error { return yaml.Unmarshal([]byte(text), into) }
	fromTOML := func(text string, into any) error { return toml.Unmarshal([]byte(text), into) }
	fromGin := func(query string, into any) error {
		return binding.Query.Bind(httptest.NewRequest("GET", query, nil), into)
	}
	fromEcho := func(query string, into any) error {
		return echo.New().NewContext(httptest.NewRequest("GET", query, nil), httptest.NewRecorder()).Bind(into)
	}
	for _, c := range []struct {
		read       func(string, any) error
		text, want string
	}{
		{fromYAML, "price: {amount: 12345678901234567.890, currency: USD}", "{12345678901234567.890 USD  }"},
		{fromYAML, "price: ~", "{0  }"},
		{fromYAML, "price: {amount: 5}", "!invalid"},
		{fromYAML, "price: {value: 5, unit: USD}", "!invalid"},
		{fromYAML, "price: [5, USD]", "!syntax"},
		{fromYAML, "price: 19.99", "!syntax"},
		{fromYAML, "currency: {code: USD}", "!syntax"},
		{fromYAML, "rate: {base: EUR, quote: USD, price: 1.085}", "!syntax"},
		{fromTOML, "price = {amount = 0.12345678, currency = 'USD'}\ncurrency = 'eur'", "{0.12345678 USD EUR }"},
		{fromTOML, "price = 19.99", `toml: line 1 (last key "price"): cannot read a float64 into a money.Amount, which needs text`},
		{fromViper, "price: 5 JPY\ncurrency: EUR\nrate: EUR/USD 1.0850", "{5 JPY EUR EUR/USD 1.0850}"},
		{fromViper, "price: {amount: 19.9, currency: USD}", "{19.90 USD  }"},
		{fromViper, "price: {amount: 1999, currency: USD}", "!invalid"},
		{fromViper, "rate: {base: EUR}", "!invalid"},
		{fromGin, "/?price=19.99+USD&currency=eur", "{19.99 USD EUR }"},
		{fromGin, "/?price=&currency=", "{0  }"},
		{fromEcho, "/?price=19.99+USD&currency=eur", "{19.99 USD EUR }"},
	} {
		var s settings
		err := c.read(c.text, &s)
		got := fmt.Sprint(s)
		if err != nil {
			got = sentinelIn(err)
		}
		if got != c.want {
			t.Errorf("%s: got %s, %v", c.text, got, err)
		}
	}

	schema, err := json.Marshal((&jsonschema.Reflector{ExpandedStruct: true}).Reflect(settings{}).Properties)
	want := `{"Price":{"properties":{"amount":S,"currency":S},"additionalProperties":false,"type":"object","required":["amount","currency"]},"Currency":S,"Rate":S}`
	if strings.ReplaceAll(string(schema), `{"type":"string"}`, "S") != want {
		t.Errorf("the schema is %s, %v", schema, err)
	}
}

func TestAmountsAsGoogleMoney(t *testing.T) {
	s := dectest.NewSource(7)
	for c := range money.Currencies() {
		a := money.New(dec128.MustNew(s.Int64()>>s.IntN(60)*dectest.Pick[int64](s, 1, -1), s.IntN(10)), c)
		units, nanos, err := a.UnitsNanos()
		check(t, err)
		data, err := proto.Marshal(&moneypb.Money{CurrencyCode: c.String(), Units: units, Nanos: nanos})
		var message moneypb.Money
		check(t, errors.Join(err, proto.Unmarshal(data, &message)))
		if read, err := money.FromUnitsNanos(message.Units, message.Nanos, money.MustParseCurrency(message.CurrencyCode)); !read.Equal(a) {
			t.Errorf("sent %v and got %v, %v", a, read, err)
		}
	}
}

// testAmounts sends amounts through one column of text, and through a number and a code.
func (s store) testAmounts(t *testing.T, numberType string) {
	amounts := sampleAmounts()
	t.Run("amounts in one column", func(t *testing.T) {
		amounts := append(amounts, money.Amount{})
		fill(t, s, "VARCHAR(70)", amounts)
		if read := column[money.Amount](t, s); !slices.EqualFunc(read, amounts, sameAmounts) {
			t.Errorf("read %v", read)
		}
		var present int
		if err := s.QueryRow("SELECT count(v) FROM dec128_test").Scan(&present); present != len(amounts)-1 {
			t.Errorf("%d are not NULL: %v", present, err)
		}
	})
	t.Run("amounts in two columns", func(t *testing.T) {
		_, err := s.Exec("CREATE TEMPORARY TABLE dec128_pairs (v " + numberType + ", currency CHAR(8))")
		check(t, err)
		defer s.Exec("DROP TABLE dec128_pairs")
		for _, a := range append(amounts, money.Amount{}) {
			_, err := s.Exec(strings.Replace(s.insert, "dec128_test", "dec128_pairs", 1), a.Decimal(), a.Currency())
			var d dec128.Decimal
			var c money.Currency
			check(t, errors.Join(err, s.QueryRow("SELECT v, currency FROM dec128_pairs").Scan(&d, &c)))
			if _, err := s.Exec("DELETE FROM dec128_pairs"); err != nil || c != a.Currency() || !money.New(d, c).Equal(a) {
				t.Fatalf("stored %v and read %v %v, %v", a, d, c, err)
			}
		}
	})
}
