package recipes

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"testing"

	"github.com/fxamacker/cbor/v2"
	goccy "github.com/goccy/go-yaml"
	"github.com/pelletier/go-toml/v2"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
	"go.yaml.in/yaml/v3"
	sigs "sigs.k8s.io/yaml"
)

func decodeTOML(data []byte, target any) error { // pelletier/go-toml
	return toml.NewDecoder(bytes.NewReader(data)).DisallowUnknownFields().Decode(target)
}

func decodeYAML(data []byte, target any) error { // go.yaml.in/yaml
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	return decoder.Decode(target)
}

func decodeCBOR(data []byte, target any) error { // fxamacker/cbor
	mode, err := cbor.DecOptions{ExtraReturnErrors: cbor.ExtraDecErrorUnknownField}.DecMode()
	if err != nil {
		return err
	}
	return mode.Unmarshal(data, target)
}

type priced[T comparable] struct {
	Price T `toml:"price" yaml:"price" cbor:"price"`
}

// checkStrictDecoder shows that a library loses a table, and that the strict way refuses it and still reads the value.
func checkStrictDecoder[T comparable](t *testing.T, value T, marshal func(any) ([]byte, error), plain, strict func([]byte, any) error) {
	t.Helper()
	table, tableErr := marshal(map[string]any{"price": map[string]string{"amount": "19.99", "currency": "USD"}})
	own, ownErr := marshal(priced[T]{value})
	var lost, read priced[T]
	if err := errors.Join(tableErr, ownErr, plain(table, &lost), strict(own, &read)); err != nil || lost != (priced[T]{}) || read.Price != value {
		t.Errorf("a table gave %v, and %v came back as %v: %v", lost, value, read, err)
	}
	if strict(table, &lost) == nil {
		t.Errorf("a %T took a table", value)
	}
}

func TestStrictDecodersRefuseATable(t *testing.T) {
	amount, d := money.MustParse("19.99 USD"), dec128.MustParse("19.90")
	null := dec128.NullDecimal{Decimal: d, Valid: true}
	checkStrictDecoder(t, amount, toml.Marshal, toml.Unmarshal, decodeTOML)
	checkStrictDecoder(t, d, toml.Marshal, toml.Unmarshal, decodeTOML)
	checkStrictDecoder(t, amount, cbor.Marshal, cbor.Unmarshal, decodeCBOR)
	checkStrictDecoder(t, d, cbor.Marshal, cbor.Unmarshal, decodeCBOR)
	checkStrictDecoder(t, d, yaml.Marshal, yaml.Unmarshal, decodeYAML)
	checkStrictDecoder(t, null, yaml.Marshal, yaml.Unmarshal, decodeYAML)
}

func Example_xmlChildren() {
	const children = "<order><Fee><Amount>1.50</Amount></Fee></order>"
	var null struct{ Fee dec128.NullDecimal }
	err := xml.Unmarshal([]byte(children), &null)
	fmt.Println(null.Fee.Valid, err)
	for _, document := range []string{"<order/>", "<order><Fee>1.50</Fee></order>", children} {
		var pointer struct{ Fee *dec128.Decimal }
		if err := xml.Unmarshal([]byte(document), &pointer); err != nil {
			fmt.Println(errors.Is(err, dec128.ErrSyntax))
		} else {
			fmt.Println(pointer.Fee)
		}
	}
	// Output:
	// false <nil>
	// <nil>
	// 1.50
	// true
}

func Example_yamlFloats() {
	data := []byte(`{bare: 12345678901234567.89, short: 19.90, quoted: "12345678901234567.89"}`)
	var byGoccy, bySigs, byOwn, whole struct{ Bare, Short, Quoted dec128.Decimal }
	fmt.Println(errors.Join(goccy.Unmarshal(data, &byGoccy), sigs.Unmarshal(data, &bySigs), yaml.Unmarshal(data, &byOwn)))
	fmt.Println(byGoccy, bySigs == byGoccy)
	fmt.Println(byOwn)

	err := goccy.UnmarshalWithOptions(data, &whole, goccy.CustomUnmarshaler(func(d *dec128.Decimal, source []byte) error {
		return d.UnmarshalText(bytes.Trim(source, "\"' \n"))
	}))
	fmt.Println(whole, err)
	// Output:
	// <nil>
	// {12345678901234568 19.9 12345678901234567.89} true
	// {12345678901234567.89 19.90 12345678901234567.89}
	// {12345678901234567.89 19.90 12345678901234567.89} <nil>
}
