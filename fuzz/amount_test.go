package fuzz

import (
	"bytes"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

func FuzzAmounts(f *testing.F) {
	currencies := []money.Currency{money.USD, money.JPY, money.CHF, money.MustParseCurrency("KWD"), money.MustParseCurrency("XAU")}
	fuzzOperands(f, func(t *testing.T, o operands) {
		nth := func(i int) money.Currency { return currencies[(max(o.n, -o.n)+i)%len(currencies)] }
		a := money.New(o.d, nth(0))
		judge.AmountArithmetic(t, nth(0), o.d, o.e, o.g, o.mode)
		judge.AmountUnits(t, a)
		judge.AmountShares(t, a, []dec128.Decimal{o.e.Abs(), o.g.Abs(), dec128.One})
		judge.AmountRoundTrips(t, a)
		if !o.e.IsZero() && !o.g.IsZero() {
			judge.Conversion(t, [3]money.Currency{nth(0), nth(1), nth(2)}, o.d, [2]dec128.Decimal{o.e.Abs(), o.g.Abs()}, o.mode)
		}
	})
}

func FuzzAmountText(f *testing.F) {
	for _, s := range []string{
		"19.99 USD", " usd\t-1e2 ", "EUR/USD 1.0850", `"5 JPY"`, `{"amount":"19.99","currency":"USD"}`,
		`{"currency":"\u0042GN", "note":[{}], "amount":1e1}`,
	} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		judge.ParseAmount(t, s)
		judge.AmountJSON(t, []byte(s))
		if r, err := money.ParseRate(s); err == nil {
			if again, err := money.ParseRate(r.String()); again != r || !r.Price().IsPositive() || r.Base() == r.Quote() {
				t.Fatalf("%q was read as %v, and that as %v, %v", s, r, again, err)
			}
		}
	})
}

func FuzzAmountBytes(f *testing.F) {
	a := money.MustParse("-19.99 USD")
	typ, document, _ := a.MarshalBSONValue()
	binary, _ := a.MarshalBinary()
	f.Add(typ, document)
	f.Add(typ, binary)
	f.Add(byte(0x02), []byte("\x06\x00\x00\x005 JPY\x00"))
	f.Fuzz(func(t *testing.T, typ byte, data []byte) {
		// A code that was read must stand in the bytes.
		for _, decode := range []func(*money.Amount) error{
			func(a *money.Amount) error { return a.UnmarshalBSONValue(typ, data) },
			func(a *money.Amount) error { return a.UnmarshalBinary(data) },
			func(a *money.Amount) error { return a.ScanRedis(string(data)) },
		} {
			got := judge.DecodedAmount(t, decode)
			if strings.HasPrefix(got, "!") || got == "0" {
				continue
			}
			read := money.MustParse(got)
			if judge.AmountRoundTrips(t, read); !bytes.Contains(bytes.ToUpper(data), []byte(read.Currency().String())) {
				t.Fatalf("%x was read as %s", data, got)
			}
		}
	})
}
