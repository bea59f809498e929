//go:build decimalaudit

package decimal_test

import (
	"database/sql"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/test/dectest"
)

// findingsOf returns the words of each finding of a call, whose receiver is zero.
func findingsOf(call func(d *decimal.Decimal)) (words string) {
	audit.Forget()
	audit.Listener = func(f audit.Finding) { words += f.Happened + " / " + f.Shopspring + "\n" }
	defer func() { audit.Listener = nil }()
	call(new(decimal.Decimal))
	return words
}

// The random programs of the module integration do not make these calls. Each row is an entry of
// docs/differences.md, or a call beside one that does not differ.
func TestAuditOfRareCalls(t *testing.T) {
	type target = *decimal.Decimal
	overlong := strings.Repeat("0", 1<<20+1)
	for i, row := range []struct {
		call func(target)
		want string // "" for no finding
	}{
		{func(d target) { d.UnmarshalTOML(0.12345678) }, "shopspring is given 0.123457"},
		{func(d target) { d.UnmarshalTOML(12345678901234567.0) }, "returned an error"},
		{func(d target) { d.UnmarshalTOML(0.5) }, ""},
		{func(d target) { d.UnmarshalTOML(math.NaN()) }, ""},
		{func(d target) { d.UnmarshalTOML("0.12345678") }, ""},
		{func(d target) { d.UnmarshalMapstructure(0.12345678) }, ""},
		{func(d target) { d.UnmarshalParam(".5") }, "as JSON by gin"},
		{func(d target) { d.UnmarshalParam(`"1.5"`) }, "as JSON by gin"},
		{func(d target) { d.UnmarshalParam("null") }, "as JSON by gin"},
		{func(d target) { d.UnmarshalParam("1.5") }, ""},
		{func(d target) { d.UnmarshalParam("abc") }, ""},
		{func(d target) { d.UnmarshalText([]byte(overlong)) }, "no limit on the length"},
		{func(d target) { d.UnmarshalText([]byte(overlong[1:])) }, ""},
		{func(d target) { d.UnmarshalBinary([]byte(overlong)) }, "no limit on the length"},
		{func(d target) { d.UnmarshalBSONValue(0x02, []byte("\x06\x00\x00\x001e-30\x00")) }, "shopspring reads 1e-30 in full"},
		{func(d target) { *d = decimal.New(5, 0); d.UnmarshalBSONValue(0x08, []byte{1}) }, "left its target as it was"},
		{func(d target) { d.UnmarshalBSONValue(0x08, []byte{1}) }, ""},
		{func(d target) { d.Scan(*new(big.Int).Lsh(big.NewInt(1), 96)) }, "shopspring reads 79228162514264337593543950336 in full"},
		{func(d target) { d.Scan(sql.NullInt64{Int64: 5, Valid: true}) }, "read a sql.NullInt64"},
		{func(d target) { *d = decimal.New(5, 0); d.UnmarshalBSONValue(0x10, []byte{7, 0, 0, 0}) }, ""},
		{func(d target) { d.UnmarshalText([]byte("1" + strings.Repeat("0", 200))) }, "0…0"},
		{func(target) { decimal.OnLoss(decimal.Loss{}) }, ""}, // a program may call the one that it finds
		{func(d target) { d.Scan(true) }, ""},
		{func(d target) { d.Scan(math.Inf(1)) }, ""},
		{func(target) { new(decimal.NullDecimal).Scan(sql.NullInt64{}) }, "as NULL"},
		{func(target) { new(decimal.NullDecimal).Scan(nil) }, ""},
		{func(target) { decimal.NewFromBigFloat(nil) }, ""},
		{func(target) { decimal.NewFromBigFloat(new(big.Float).SetInf(false)) }, ""},
		{func(d target) { _ = d.StringFixed(1_000_001) }, "a million places"},
		{func(d target) { _ = d.StringFixed(1_000_000) }, ""},
		{func(d target) { _ = fmt.Sprintf("%#v", *d) }, "prints a zero as"},
		{func(target) { _ = fmt.Sprintf("%#v", decimal.New(5, 0)) }, ""},
		{func(target) { decimal.New(5, 3).Exponent() }, "may have the exponent 3"},
		{func(target) { decimal.New(5, 0).Round(30).Exponent() }, "may have the exponent -30"},
		{func(target) { decimal.New(5000, 0).Normalize().Exponent() }, "may have the exponent 3"},
		{func(target) { decimal.New(500, -1).Normalize().Exponent() }, "may have the exponent 1"},
		{func(target) { _ = decimal.New(5, 3).String() }, ""},
		{func(target) { _ = decimal.New(5, 0).Round(30).String() }, ""},
		{func(target) { decimal.New(2, 0).PowBigInt(big.NewInt(1 << 40)) }, "shopspring gives the whole result"},
		{func(target) { decimal.New(1, -15).Mul(decimal.New(3, -15)) }, "shopspring gives 0.000000000000000000000000000003."},
		{func(target) { decimal.New(2, 0).ExpHullAbrham(10) }, "off in the last place"},
	} {
		if got := findingsOf(row.call); !strings.Contains(got, row.want) || (got == "") != (row.want == "") {
			t.Errorf("%s\nfound %q", dectest.Row(i), got)
		}
	}
}
