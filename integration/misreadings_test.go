package integration

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/fxamacker/cbor/v2"
	compat "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
	"go.mongodb.org/mongo-driver/v2/bson"
)

// readInto returns what a decoder puts into a field of the target's type, or "an error".
func readInto(target any, decode func(into any) error) string {
	holder := fieldOf(target, "")
	if err := decode(holder.Addr().Interface()); err != nil {
		return "an error"
	}
	return fmt.Sprint(holder.Field(1))
}

// throughEncoder has an encoder write a value of one type, and read it into another.
func throughEncoder(name string, written, target any) string {
	return readInto(target, func(into any) error { return encoders[name].convey(fieldOf(written, "").Interface(), into) })
}

func fromDocument(name, document string, target any) string {
	return readInto(target, func(into any) error { return encoders[name].unmarshal([]byte(document), into) })
}

func TestNullIsNoZero(t *testing.T) {
	ten := dec("10")
	for _, name := range []string{"JSON", "sonic", "goccy/go-json", "jsoniter", "sigs.k8s.io/yaml", "BSON", "CBOR"} {
		for _, c := range []struct {
			target any
			want   string
		}{
			{[]dec128.Decimal{}, "an error"}, {[]dec128.Number{}, "an error"}, {[]dec128.Rounded{}, "an error"},
			{[]*dec128.Decimal{}, "[10 <nil> 10]"}, {[]dec128.NullDecimal{}, "[10  10]"}, {[]dec128.NullNumber{}, "[10  10]"},
		} {
			if got := throughEncoder(name, []*dec128.Decimal{&ten, nil, &ten}, c.target); got != c.want {
				t.Errorf("%s into %T: got %s, want %s", name, c.target, got, c.want)
			}
		}
	}
	const list = `{"v": ["10", null, "20"]}`
	if got := fromDocument("JSON", list, []compat.Decimal{}); got != "[10 0 20]" {
		t.Errorf("compat/decimal read %s, where shopspring reads a zero", got)
	}
	// These call no method for a null, as the manual says.
	got := fmt.Sprint(fromDocument("YAML", list, []dec128.Decimal{}), fromDocument("goccy/go-yaml", list, []dec128.Decimal{}),
		throughEncoder("msgpack", []*dec128.Decimal{&ten, nil}, []dec128.Decimal{}))
	if want := "[10 20][10 0 20][10 0]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAForeignObjectIsNoZero(t *testing.T) {
	type foreign struct{ Units, Nanos int }
	for name := range encoders {
		for _, target := range []any{
			dec128.Decimal{}, dec128.Number{}, dec128.Rounded{}, dec128.NullDecimal{}, dec128.NullNumber{},
			money.Amount{}, money.Minor{}, money.Number{}, money.Currency{}, money.Rate{}, money.Rates{}, money.Totals{},
			locale.Locale{}, stats.Accumulator{}, stats.PairAccumulator{},
		} {
			callsNoMethod := name == "pelletier" || name == "gocsv" // which has no objects, and ignores the unknown columns
			if got := throughEncoder(name, foreign{19, 99}, target); got != "an error" && !callsNoMethod {
				t.Errorf("%s read an object into a %T as %q", name, target, got)
			}
		}
	}
	for document, want := range map[string]string{
		`<r><v amount="1.50"/></r>`: "an error", `<r><v>1<b/>2</v></r>`: "an error", `<r><v unit="kg">1.50</v></r>`: "1.50",
		`<r xmlns:i="urn:i"><v i:nil="true"/></r>`: "", `<r/>`: "",
	} {
		if got := fromDocument("XML", document, dec128.NullDecimal{}); got != want {
			t.Errorf("%s: got %q, want %q", document, got, want)
		}
	}
}

func TestYAMLKeepsTheDigitsOfABareNumber(t *testing.T) {
	const long = "12345678901234567.890"
	for _, name := range []string{"YAML", "goccy/go-yaml"} {
		for document, want := range map[string]string{
			"v: " + long: long, "v: 0100": "100", "v: -0.10": "-0.10", "v: 1e3": "1000", "v: 1e-28": "0.0000000000000000000000000001",
			"v: '19.90'": "19.90", "v: >\n  19.90\n": "19.90", "{v: 19.90, id: 1}": "19.90", "v: 19.90\r\nid: 1\r\n": "19.90",
			"# 5\nv: 19.90 # or 7\n# 8\nid: 1": "19.90", "v:\n  # 5\n  19.90\n": "19.90", "v: &a 19.90": "19.90", "v: !!float 19.90": "19.90",
			"a: &a " + long + " # 7\nv: *a": long, "a: &a {v: 19.90}\n<<: *a": "19.90", "v: 99999999999999999999": "99999999999999999999",
			"v: 0x10": "an error", "v: 1_000": "an error", "v: .inf": "an error", "v: true": "an error", "v: [1]": "an error", "v: {}": "an error",
		} {
			for _, target := range []any{dec128.Decimal{}, new(dec128.Decimal), dec128.NullNumber{}, dec128.Rounded{}} {
				if got := fromDocument(name, document, target); got != want {
					t.Errorf("%s read %q into a %T as %s, want %s", name, document, target, got, want)
				}
			}
		}
		const third = "v: 0.333333333333333333333333333333"
		got := fmt.Sprintln(fromDocument(name, third, dec128.Decimal{}), fromDocument(name, third, dec128.Rounded{}),
			fromDocument(name, "v:\n- 0100 # 1\n- 1.50\n", []dec128.Decimal{}),
			fromDocument(name, "v:\n  amount: "+long+" # 1\n  note: [{a: 1}]\n  currency: USD\n", money.Amount{}))
		if want := "an error 0.3333333333333333333333333333 [100 1.50] " + long + " USD\n"; got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestAnObjectOfCentsIsNotReadAsDollars(t *testing.T) {
	type object = map[string]any
	for _, name := range []string{"JSON", "sonic", "goccy/go-json", "jsoniter", "YAML", "goccy/go-yaml", "sigs.k8s.io/yaml", "BurntSushi", "BSON"} {
		for _, c := range []struct {
			written object
			want    string // of an Amount, a Minor and a Number
		}{
			{object{"amount": 1999, "currency": "USD"}, "an error|19.99 USD|1999.00 USD"},
			{object{"amount": 19.99, "currency": "USD"}, "19.99 USD|an error|19.99 USD"},
			{object{"amount": "20.00", "currency": "USD"}, "20.00 USD|an error|20.00 USD"},
			{object{"amount": 1999, "currency": "JPY"}, "1999 JPY|1999 JPY|1999 JPY"},
			{object{"amount": 0, "currency": "EUR"}, "0.00 EUR|0.00 EUR|0.00 EUR"},
			{object{"amount": "1999", "currency": "USD", "scale": 2}, "an error|an error|an error"},
			{object{"amount": 1999, "currency": "JPY", "Precision": 2}, "an error|an error|an error"},
			{object{"amount": "2750", "currency": "GBp"}, "an error|an error|an error"},
		} {
			var got []string
			for _, target := range []any{money.Amount{}, money.Minor{}, money.Number{}} {
				got = append(got, throughEncoder(name, c.written, target))
			}
			if strings.Join(got, "|") != c.want {
				t.Errorf("%s read %v as %q, want %s", name, c.written, got, c.want)
			}
		}
	}
	got := fmt.Sprintln(fromDocument("BurntSushi", "v = {amount = 20.00, currency = 'USD'}", money.Amount{}),
		fromDocument("YAML", "v: {amount: 20.00, currency: USD}", money.Amount{}),
		throughEncoder("BSON", object{"amount": 1999.0, "currency": "USD"}, money.Amount{}),
		throughEncoder("BSON", money.MustParse("20 USD"), money.Minor{}), throughEncoder("BSON", money.Minor{Amount: money.MustParse("20 USD")}, money.Amount{}))
	if want := "20.00 USD 20.00 USD an error an error an error\n"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCBORWithOptions(t *testing.T) {
	tags := cbor.NewTagSet()
	check(t, tags.Add(cbor.TagOptions{EncTag: cbor.EncTagRequired}, reflect.TypeFor[dec128.Decimal](), 70000))
	tagged, err := cbor.EncOptions{}.EncModeWithTags(tags)
	check(t, err)
	asText, err := cbor.EncOptions{BinaryMarshaler: cbor.BinaryMarshalerNone, TextMarshaler: cbor.TextMarshalerTextString}.EncMode()
	check(t, err)
	for _, mode := range []cbor.EncMode{tagged, asText} {
		var read dec128.Decimal
		if err := through(mode.Marshal, cbor.Unmarshal)(dec("-19.90"), &read); read != dec("-19.90") {
			t.Errorf("read %v, %v", read, err)
		}
	}
	binary, _ := dec("5").MarshalBinary()
	if got := throughEncoder("CBOR", cbor.Tag{Number: 2, Content: binary}, dec128.Decimal{}); got != "an error" {
		t.Errorf("a big integer of 16 bytes was read as %s", got)
	}
}

// If the driver took an Amount as a whole document, it would store this product without its SKU.
func TestBSONRefusesADocumentThatEmbedsAnAmount(t *testing.T) {
	product := struct {
		money.Amount `bson:",inline"`
		SKU          string
	}{money.MustParse("5 USD"), "tea"}
	if data, err := bson.Marshal(product); err == nil {
		t.Errorf("stored %v", bson.Raw(data))
	}
}

// These call no method, as the manual says, and decimalvet finds them.
func TestInlineDropsAnAmount(t *testing.T) {
	for name, want := range map[string]string{"YAML": "0", "BSON": "0", "goccy/go-yaml": "an error"} {
		stored := fieldOf(money.MustParse("5 USD"), ",inline")
		read := reflect.New(stored.Type())
		got := "an error"
		if encoders[name].convey(stored.Interface(), read.Interface()) == nil {
			got = fmt.Sprint(read.Elem().Field(1))
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}
