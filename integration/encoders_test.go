package integration

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/BurntSushi/toml"
	"github.com/bytedance/sonic"
	"github.com/fxamacker/cbor/v2"
	"github.com/gocarina/gocsv"
	goccy "github.com/goccy/go-json"
	goccyyaml "github.com/goccy/go-yaml"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	jsoniter "github.com/json-iterator/go"
	pelletier "github.com/pelletier/go-toml/v2"
	compat "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
	"github.com/vmihailenco/msgpack/v5"
	"go.mongodb.org/mongo-driver/v2/bson"
	"go.yaml.in/yaml/v3"
	sigs "sigs.k8s.io/yaml"
)

type encoder struct {
	marshal   func(any) ([]byte, error)
	unmarshal func([]byte, any) error
}

func (e encoder) convey(from, to any) error { return through(e.marshal, e.unmarshal)(from, to) }

// encoders are all that the manual claims. Each takes a struct.
var encoders = map[string]encoder{
	"JSON": {json.Marshal, json.Unmarshal}, "sonic": {sonic.Marshal, sonic.Unmarshal},
	"goccy/go-json": {goccy.Marshal, goccy.Unmarshal}, "jsoniter": {jsoniter.Marshal, jsoniter.Unmarshal},
	"YAML": {yaml.Marshal, yaml.Unmarshal}, "goccy/go-yaml": {goccyyaml.Marshal, goccyyaml.Unmarshal},
	"sigs.k8s.io/yaml": {sigs.Marshal, func(data []byte, to any) error { return sigs.Unmarshal(data, to) }},
	"BurntSushi":       {toml.Marshal, toml.Unmarshal}, "pelletier": {pelletier.Marshal, pelletier.Unmarshal},
	"BSON": {bson.Marshal, bson.Unmarshal}, "CBOR": {cbor.Marshal, cbor.Unmarshal}, "msgpack": {msgpack.Marshal, msgpack.Unmarshal},
	"XML": {marshalXML, xml.Unmarshal}, "gob": {marshalGob, unmarshalGob}, "gocsv": {marshalCSV, unmarshalCSV},
}

func marshalXML(from any) ([]byte, error) {
	var document bytes.Buffer
	err := xml.NewEncoder(&document).EncodeElement(from, xml.StartElement{Name: xml.Name{Local: "record"}})
	return document.Bytes(), err
}

func marshalGob(from any) ([]byte, error) {
	var stream bytes.Buffer
	err := gob.NewEncoder(&stream).Encode(from)
	return stream.Bytes(), err
}

func unmarshalGob(data []byte, to any) error { return gob.NewDecoder(bytes.NewReader(data)).Decode(to) }

func marshalCSV(from any) ([]byte, error) {
	rows := reflect.MakeSlice(reflect.SliceOf(reflect.TypeOf(from)), 0, 1)
	return gocsv.MarshalBytes(reflect.Append(rows, reflect.ValueOf(from)).Interface())
}

func unmarshalCSV(data []byte, to any) error {
	rows := reflect.New(reflect.SliceOf(reflect.TypeOf(to).Elem()))
	if err := gocsv.UnmarshalBytes(data, rows.Interface()); err != nil {
		return err
	}
	reflect.ValueOf(to).Elem().Set(rows.Elem().Index(0))
	return nil
}

func TestRandomDecimalsThroughEveryEncoder(t *testing.T) {
	for name, e := range encoders {
		t.Run(name, func(t *testing.T) {
			if name == "sigs.k8s.io/yaml" {
				t.Skip("it takes a Number through a float, as the manual says")
			}
			roundTripDocuments(t, e.marshal, e.unmarshal)
		})
	}
}

// fieldOf returns a struct that has the value in its field V, whose tag has that option for every encoder.
func fieldOf(value any, option string) reflect.Value {
	var tag string
	for key := range strings.FieldsSeq("json yaml toml bson cbor msgpack xml csv") {
		tag += fmt.Sprintf(`%s:"v%s" `, key, option)
	}
	holder := reflect.New(reflect.StructOf([]reflect.StructField{
		{Name: "ID", Type: reflect.TypeFor[int]()},
		{Name: "V", Type: reflect.TypeOf(value), Tag: reflect.StructTag(tag)},
	})).Elem()
	holder.Field(1).Set(reflect.ValueOf(value))
	return holder
}

// valueOfEveryType has a value that is not zero of each exported type that programs store.
func valueOfEveryType() []any {
	d, price := dec("-19.95"), money.MustParse("1999.25 USD")
	numbers := documentOf(d)
	values, pairs := judge.Accumulate(dectest.Decimals("1.5", "-2"), dectest.Decimals("3", "0.07"))
	rate, day := finance.Monthly(dec("0.06")), time.Date(2024, 2, 29, 0, 0, 0, 0, time.UTC)
	change, prepayment := finance.RateChange{Date: day, Nominal: d}, finance.Prepayment{Date: day, Amount: price, Recast: true}
	return []any{
		d, numbers.Present, numbers.Bare, numbers.BareNull, numbers.Loose, dec128.NullDecimal{Valid: true}, dec128.ToNearestAway,
		compat.FromDec128(d), compat.NewNullDecimal(compat.FromDec128(d)),
		price, money.Minor{Amount: price}, money.Number{Amount: price}, money.EUR, dectest.FromText[money.Rate]("EUR/USD 1.0850"),
		dectest.FromText[money.Rates]("via EUR: EUR/USD 1.0850"), dectest.FromText[money.Totals]("0.00 EUR"), dectest.FromText[money.Totals]("5.00 EUR, 7 JPY"),
		locale.MustLookup("de-CH"), locale.MustLookup("no"), locale.Code, dotnet.AllowThousands, *dotnet.Invariant(),
		values, pairs, stats.Pair{X: d, Y: dec("2")},
		rate, finance.Thirty360, finance.Flow{Date: day, Amount: d},
		finance.Annuity{Rate: rate, Periods: 3, Present: d, Due: true}, finance.Installment{Number: 1, Payment: price, Date: day},
		finance.Loan{Principal: price, Rate: rate, Periods: 3, Mode: dec128.ToZero}, change, prepayment,
		finance.Loan{Principal: price, Start: day, DayCount: finance.Thirty360US, RateChanges: []finance.RateChange{change}, Prepayments: []finance.Prepayment{prepayment}},
		finance.Credit{Start: day, Financed: d, FirstPayment: day, PerYear: 12, Payments: []dec128.Decimal{d, dec128.Zero}},
		dectest.FromText[finance.Accrual]("-3/730 USD"), dectest.FromText[finance.Accrual]("0 USD"),
	}
}

// notStored are the exported types that hold the state of a computation, or a report on one.
var notStored = regexp.MustCompile(`\.Context$|^dec128\.(Mode|ParseError)$|^locale\.RowError$|^columns\.IndexError$|^stats\.(Window|Top|Sums|Spread|Moments|Pairs|Extremes|MovingMedian)$|^arrowdec\.`)

func TestEveryTypeHasAValue(t *testing.T) {
	listing, err := os.ReadFile("../api.txt")
	check(t, err)
	for _, line := range regexp.MustCompile(`(?m)^(\S+) type\b`).FindAllStringSubmatch(string(listing), -1) {
		isOfType := func(v any) bool { return reflect.TypeOf(v).String() == line[1] }
		if !notStored.MatchString(line[1]) && !slices.ContainsFunc(valueOfEveryType(), isOfType) {
			t.Errorf("%s goes through no encoder", line[1])
		}
	}
}

// An error counts as a fault too, since an encoder that refused everything would lose nothing.
func TestEveryTypeThroughEveryEncoder(t *testing.T) {
	for name, e := range encoders {
		for _, option := range []string{"", ",omitempty", ",omitzero"} {
			if option == ",omitzero" && name == "YAML" {
				continue // it has no such option
			}
			for _, value := range valueOfEveryType() {
				for _, v := range []any{value, reflect.Zero(reflect.TypeOf(value)).Interface(), pointerTo(value)} {
					stored := fieldOf(v, option)
					read := reflect.New(stored.Type())
					switch err := e.convey(stored.Interface(), read.Interface()); {
					case err != nil:
						t.Errorf("%s%s refuses the %T %v: %v", name, option, v, v, err)
					case err == nil && !holdTheSame(read.Elem(), stored):
						t.Errorf("%s%s stored the %T %v, and read %v", name, option, v, v, read.Elem().Field(1))
					}
				}
			}
		}
	}
}

// holdTheSame also compares what the fields print, since go-cmp ignores places. A date would print its time zone.
func holdTheSame(a, b reflect.Value) bool {
	x, y := reflect.Indirect(a.Field(1)), reflect.Indirect(b.Field(1))
	return cmp.Equal(a.Interface(), b.Interface(), cmpopts.EquateEmpty()) && zone.ReplaceAllString(fmt.Sprint(x), "") == zone.ReplaceAllString(fmt.Sprint(y), "")
}

var zone = regexp.MustCompile(`\d+-\d\d-\d\d [\d:]+ \S+ [\w+-]+`)

func pointerTo(value any) any {
	pointer := reflect.New(reflect.TypeOf(value))
	pointer.Elem().Set(reflect.ValueOf(value))
	return pointer.Interface()
}

type (
	price    dec128.Decimal
	fee      money.Amount
	unit     money.Currency
	quote    money.Rate
	table    money.Rates
	ledger   money.Totals
	region   locale.Locale
	sums     stats.Accumulator
	pairSums stats.PairAccumulator
	earned   finance.Accrual
)

func TestDefinedTypesAreRefused(t *testing.T) {
	values, pairs := judge.Accumulate(dectest.Decimals("1"), dectest.Decimals("2"))
	defined := []any{
		price(dec("5")), fee(money.MustParse("5 USD")), unit(money.EUR), quote(dectest.FromText[money.Rate]("EUR/USD 1")),
		table(dectest.FromText[money.Rates]("via EUR:")), ledger(dectest.FromText[money.Totals]("5 USD")), region(locale.MustLookup("de")), sums(values), pairSums(pairs),
		earned(dectest.FromText[finance.Accrual]("1 USD")),
	}
	for name, e := range encoders {
		for _, v := range defined {
			for _, v := range []any{v, pointerTo(v)} {
				if data, err := e.marshal(fieldOf(v, "").Interface()); !strings.Contains(fmt.Sprint(err), "embed the value") {
					t.Errorf("%s wrote a %T as %q, %v", name, v, data, err)
				}
			}
		}
		if err := e.convey(fieldOf(dec("5"), "").Interface(), fieldOf(price{}, "").Addr().Interface()); err == nil {
			t.Errorf("%s read into a defined type", name)
		}
	}
}

// A percent is a defined type with methods of its own, and a share one that only has those for JSON.
type (
	percent dec128.Decimal
	share   dec128.Decimal
)

func (p percent) MarshalText() ([]byte, error) {
	return fmt.Appendf(nil, "%v%%", dec128.Decimal(p)), nil
}

func (p *percent) UnmarshalText(text []byte) error {
	number, isPercent := bytes.CutSuffix(text, []byte("%"))
	if !isPercent {
		return errors.New("not a percentage")
	}
	return (*dec128.Decimal)(p).UnmarshalText(number)
}

func (s share) MarshalJSON() ([]byte, error)     { return dec128.Decimal(s).MarshalJSON() }
func (s *share) UnmarshalJSON(data []byte) error { return (*dec128.Decimal)(s).UnmarshalJSON(data) }

func TestADefinedTypesOwnMethodsWin(t *testing.T) {
	const forJSON = "JSON sonic goccy/go-json jsoniter sigs.k8s.io/yaml"
	for v, names := range map[any]string{
		percent(dec("6.50")): forJSON + " XML YAML goccy/go-yaml BurntSushi pelletier gocsv", share(dec("6.50")): forJSON,
	} {
		for name := range strings.FieldsSeq(names) {
			stored := fieldOf(v, "")
			read := reflect.New(stored.Type())
			if err := encoders[name].convey(stored.Interface(), read.Interface()); err != nil || !read.Elem().Equal(stored) {
				t.Errorf("%s read a %T as %v, %v", name, v, read, err)
			}
		}
	}
}
