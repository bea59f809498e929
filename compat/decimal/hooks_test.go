package decimal

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
)

type hooked interface {
	UnmarshalTOML(any) error
	UnmarshalMapstructure(any) error
	UnmarshalGQL(any) error
	UnmarshalParam(string) error
	ScanRedis(string) error
}

// checkHook decodes into a Decimal and a NullDecimal. "!syntax?" stands for that error in the
// first, and a missing value in the second.
func checkHook(t *testing.T, input any, want string, decode func(hooked) error) {
	t.Helper()
	old := New(77, -1)
	d, null := old, NewNullDecimal(old)
	outcome := func(err error, d *Decimal) string {
		if *d != old {
			err = nil
		}
		return outcome(*d, err)
	}
	want, missing := strings.CutSuffix(want, "?")
	if got := outcome(decode(&d), &d); got != want {
		t.Errorf("%#v: got %s, want %s", input, got, want)
	}
	if got := outcome(decode(&null), &null.Decimal); null.Valid == missing || !missing && got != want {
		t.Errorf("%#v into a NullDecimal: got %s, Valid %t", input, got, null.Valid)
	}
}

func TestHooks(t *testing.T) {
	d := New(1990, -2)
	const long = "123456789012345678901234567890.50"
	for value, want := range map[any]string{
		long: long, json.Number(long): long, dec(long): long, NewNullDecimal(dec(long)): long, dec128.MustParse("1.50"): "1.50",
		"19.90": "19.90", " 1": "!syntax", "0e999999999": "!invalid", "": "!syntax?", nil: "!invalid?", int64(-3): "-3",
		0.12345678: "0.12345678", 12345678901234567.89: "!inexact", 1e-30: "0.000000000000000000000000000001", true: "!invalid",
		d: "19.90", &d: "19.90", NewNullDecimal(d): "19.90", NullDecimal{}: "!invalid?", &map[string]any{}: "!invalid",
	} {
		for _, hook := range []func(hooked, any) error{hooked.UnmarshalTOML, hooked.UnmarshalMapstructure, hooked.UnmarshalGQL} {
			checkHook(t, value, want, func(target hooked) error { return hook(target, value) })
		}
	}
	for param, want := range map[string]string{"19.90": "19.90", ` "19.90"`: "19.90", ".5": "0.5", "": "!syntax?", "null": "!syntax?"} {
		checkHook(t, param, want, func(target hooked) error { return target.UnmarshalParam(param) })
	}
	for stored, want := range map[string]string{
		"\xff\xff\xff\xfe\x03\x07\xc6": "-19.90", "\x00\x00\x00\x02\x02\x05": "500", "\x00": "!invalid", "19.90": "19.90", "": "!syntax?",
	} {
		checkHook(t, stored, want, func(target hooked) error { return target.ScanRedis(stored) })
	}
}

func TestHooksFollowTheJSONSetting(t *testing.T) {
	defer func() { MarshalJSONWithoutQuotes = false }()
	for bare, want := range map[bool]string{false: `"19.9" "19.9" null string string`, true: "19.9 19.9 null float64 float64"} {
		MarshalJSONWithoutQuotes = bare
		d := New(1990, -2)
		var got strings.Builder
		for _, write := range []func(io.Writer){d.MarshalGQL, NewNullDecimal(d).MarshalGQL, NullDecimal{}.MarshalGQL} {
			write(&got)
			got.WriteString(" ")
		}
		fmt.Fprintf(&got, "%T %T", d.JSONSchemaAlias(), NullDecimal{}.JSONSchemaAlias())
		if got.String() != want {
			t.Errorf("got %s, want %s", &got, want)
		}
	}
}
