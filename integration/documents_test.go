package integration

import (
	"encoding/json"
	"errors"
	"fmt"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/stats"
	"go.mongodb.org/mongo-driver/v2/bson"
	"go.yaml.in/yaml/v3"
)

type document struct {
	Plain         dec128.Decimal
	Null, Present dec128.NullDecimal
	Bare          dec128.Number
	Loose         dec128.Rounded
	BareNull      dec128.NullNumber
}

func documentOf(d dec128.Decimal) document {
	present := dec128.NullDecimal{Decimal: d, Valid: true}
	return document{d, dec128.NullDecimal{}, present, dec128.Number{Decimal: d}, dec128.Rounded{Decimal: d}, dec128.NullNumber{NullDecimal: present}}
}

func roundTripDocuments(t *testing.T, marshal func(any) ([]byte, error), unmarshal func([]byte, any) error) {
	for _, d := range samples() {
		stored := documentOf(d)
		data, err := marshal(stored)
		check(t, err)
		var read document
		check(t, unmarshal(data, &read))
		if read != stored {
			t.Fatalf("stored %v and read %v", stored, read)
		}
	}
}

func TestBSON(t *testing.T) {
	for _, d := range samples() {
		data, err := bson.Marshal(bson.M{"v": d})
		check(t, err)
		want, err := bson.ParseDecimal128(d.String())
		check(t, err)
		if got := bson.Raw(data).Lookup("v").Decimal128(); got != want {
			t.Fatalf("%v is stored as %v", d, got)
		}
	}

	decimal128 := func(s string) bson.Decimal128 {
		d, err := bson.ParseDecimal128(s)
		check(t, err)
		return d
	}
	for value, want := range map[any]any{
		int32(-5): dec("-5"), int64(1 << 40): dec("1099511627776"), 0.1: dec("0.1"), "1.50": dec("1.50"),
		decimal128("4E+2"): dec("400"), decimal128("-0.00"): dec("0.00"),
		decimal128("NaN"): dec128.ErrInvalid, decimal128("1E+6000"): dec128.ErrOverflow,
		decimal128("0.3333333333333333333333333333333333"): dec128.ErrInexact, true: dec128.ErrInvalid, nil: dec128.ErrInvalid,
	} {
		data, err := bson.Marshal(bson.M{"plain": value})
		check(t, err)
		var read document
		err = bson.Unmarshal(data, &read)
		if wantErr, _ := want.(error); !errors.Is(err, wantErr) || err == nil && read.Plain != want {
			t.Errorf("%v: read %v, %v; want %v", value, read.Plain, err, want)
		}
	}
}

func TestYAML(t *testing.T) {
	// Unquoted numbers must not pass through a float.
	var read document
	check(t, yaml.Unmarshal([]byte("plain: 12345678901234567.890\n\"null\": ~\npresent: 0.00"), &read))
	if want := (document{Plain: dec("12345678901234567.890"), Present: dec128.NullDecimal{Decimal: dec("0.00"), Valid: true}}); read != want {
		t.Errorf("read %v", read)
	}
}

func TestAccumulatorsInDocuments(t *testing.T) {
	type checkpoint struct {
		Values stats.Accumulator
		Pairs  stats.PairAccumulator
	}
	var stored checkpoint
	stored.Values, stored.Pairs = judge.Accumulate(samples()[:20], samples()[20:40])
	for format, convey := range map[string]func(from, to any) error{
		"BSON": through(bson.Marshal, bson.Unmarshal), "YAML": through(yaml.Marshal, yaml.Unmarshal),
	} {
		var read checkpoint
		check(t, convey(stored, &read))
		// This is what the first release wrote.
		check(t, convey(struct{ Values, Pairs struct{} }{}, &read))
		if read != stored {
			t.Errorf("%s changed the sums", format)
		}
	}
}

// These are the traps, and the cures, that the docs give.
func TestOmittedZeros(t *testing.T) {
	zero := dec("0.00")
	fields := struct {
		Zero    *dec128.Decimal    `json:"zero,omitzero" yaml:"zero,omitempty" bson:"zero,omitempty"`
		Pointer *dec128.Decimal    `json:"pointer,omitempty" yaml:"pointer,omitempty" bson:"pointer,omitempty"`
		Null    dec128.NullDecimal `json:"null,omitzero" yaml:"present,omitempty" bson:"null,omitempty"`
	}{&zero, &zero, dec128.NullDecimal{Decimal: zero, Valid: true}}
	asJSON, _ := json.Marshal(fields)
	asYAML, _ := yaml.Marshal(fields)
	asBSON, _ := bson.MarshalExtJSON(fields, true, false)
	got := fmt.Sprintf("%s\n%s%s", asJSON, asYAML, asBSON)
	if want := `{"pointer":"0.00","null":"0.00"}` + "\npresent: \"0.00\"\n" + `{"null":{"$numberDecimal":"0.00"}}`; got != want {
		t.Errorf("got %s", got)
	}
}

func through(marshal func(any) ([]byte, error), unmarshal func([]byte, any) error) func(from, to any) error {
	return func(from, to any) error {
		data, err := marshal(from)
		if err != nil {
			return err
		}
		return unmarshal(data, to)
	}
}
