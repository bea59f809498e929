package limits

import (
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

var forProgrammers = regexp.MustCompile(`package|math/big|\b(dec128|money|locale|dotnet|finance|stats)\.[A-Z]|invalid decimal argument`)

func TestParseErrorsAreTypedAndFitToShow(t *testing.T) {
	all := decoders(t)
	for _, text := range []string{"1,0,x", "$1 0", "5 DOGE", "GBp", "1e-99", "1e99 USD", "EUR/USD -1", "EUR/UDS 1", "via EUR: x", "AwayFromZero"} {
		for name, decoder := range all {
			readsText := strings.Contains(name, ".Parse") && name != "dotnet.ParseProto" || strings.HasSuffix(name, "UnmarshalText")
			if !readsText || strings.HasPrefix(name, "stats.") { // whose text only an encoder writes
				continue
			}
			results := decoder.Call([]reflect.Value{reflect.ValueOf(text).Convert(decoder.Type().In(0))})
			err, _ := results[len(results)-1].Interface().(error)
			bad := new(dec128.ParseError)
			if err != nil && (!errors.As(err, &bad) || !strings.Contains(text, bad.Input) || errors.As(bad.Err, &bad) || forProgrammers.MatchString(err.Error())) {
				t.Errorf("%s of %q: %v, in a %T", name, text, err, err)
			}
		}
	}
}

func TestParseErrorKeepsItsOwnCopy(t *testing.T) {
	text := []byte(strings.Repeat("x", 100))
	err := new(dec128.Decimal).UnmarshalText(text)
	clear(text)
	if bad := new(dec128.ParseError); !errors.As(err, &bad) || bad.Input != strings.Repeat("x", 100) {
		t.Errorf("got %v", err)
	}
}

func TestUnknownCurrencyIsOneErrorEverywhere(t *testing.T) {
	_, inLocale := english.ParseAmount("5 UDS", money.USD)
	if !errors.Is(inLocale, money.ErrUnknownCurrency) || !errors.Is(inLocale, dec128.ErrSyntax) || errors.Is(inLocale, dec128.ErrInvalid) {
		t.Errorf("locale: %v", inLocale)
	}
	for i, err := range []error{
		new(money.Currency).Scan("GBp"),
		new(money.Amount).UnmarshalText([]byte("UDS 5")),
		new(money.Amount).UnmarshalJSON([]byte(`{"amount":"5","currency":"UDS"}`)),
		new(money.Amount).UnmarshalBinary([]byte(strings.Repeat("\x00", 16) + "UDS\x00\x00\x00\x00\x00")),
		new(money.Rates).UnmarshalText([]byte("via EUR: EUR/UDS 1")),
		new(money.Totals).UnmarshalText([]byte("1 EUR, 5 UDS")),
	} {
		if !errors.Is(err, money.ErrUnknownCurrency) || !errors.Is(err, dec128.ErrInvalid) || errors.Is(err, money.ErrMismatch) {
			t.Errorf("%d: %v", i, err)
		}
	}
}

// Each target starts with a value, which null must leave alone.
func TestRareSpellingsAreRead(t *testing.T) {
	mode, named, days, german, earned := dec128.ToZero, dec128.ToZero, finance.Actual365, locale.MustLookup("de"), finance.Accrual{}
	err := errors.Join(
		mode.UnmarshalBSONValue(0x0a, nil), named.UnmarshalBSONValue(0x02, []byte("\x06\x00\x00\x00Exact\x00")),
		days.UnmarshalText([]byte("\n 1 ")), days.UnmarshalJSON([]byte("null")),
		german.UnmarshalCBOR([]byte{0xf6}), earned.UnmarshalJSON([]byte(`"3\/730 USD"`)),
	)
	if got := fmt.Sprint(mode, named, days, german, earned, err); got != "ToZero Exact Actual/360 de 3/730 USD <nil>" {
		t.Errorf("got %s", got)
	}
	// CBOR's tag 5 makes a binary float of what it holds.
	for _, item := range []string{"\xf6", "\xc5\x611"} {
		if err := new(dec128.Decimal).UnmarshalCBOR([]byte(item)); !errors.Is(err, dec128.ErrInvalid) {
			t.Errorf("%q: %v", item, err)
		}
	}
}

func TestSharedDecodersCallNoLocaleADecimal(t *testing.T) {
	for _, err := range []error{new(locale.Locale).UnmarshalCBOR([]byte{0xa0}), new(finance.Accrual).UnmarshalBSONValue(0x08, []byte{1})} {
		if !errors.Is(err, dec128.ErrInvalid) || strings.Contains(err.Error(), dec128.ErrInvalid.Error()) {
			t.Errorf("got %v", err)
		}
	}
}
