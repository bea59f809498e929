//go:build replaced

package moved

import (
	"reflect"
	"testing"

	"github.com/go-playground/validator/v10"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/decimal/decimal/adapt/pgxdec"
	"github.com/decimal/decimal/adapt/validatordec"
	"github.com/shopspring/decimal"
)

// Without the adapter, pgx has no type for a slice in the simple protocol, and drops the places of a zero.
func TestPgxdecUnderShopspringsPath(t *testing.T) {
	m := pgtype.NewMap()
	pgxdec.Register(m)
	text, err := m.Encode(0, pgtype.TextFormatCode, []decimal.Decimal{dec(amounts[0]), dec(amounts[3])}, nil)
	if want := "{" + amounts[0] + "," + amounts[3] + "}"; string(text) != want {
		t.Errorf("wrote %s, %v", text, err)
	}
	var read decimal.Decimal
	check(t, m.Scan(pgtype.NumericOID, pgtype.BinaryFormatCode, []byte{0, 0, 0, 0, 0, 0, 0, 40}, &read))
	if !reflect.DeepEqual(read, decimal.New(0, -40)) {
		t.Errorf("read %#v", read)
	}
}

func TestValidatordecUnderShopspringsPath(t *testing.T) {
	v := validator.New()
	check(t, validatordec.Register(v))
	type order struct {
		Price decimal.Decimal `validate:"gt=743.086645630249210061465402270750"`
	}
	if above, below := v.Struct(order{dec(amounts[3])}), v.Struct(order{dec(amounts[0])}); above != nil || below == nil {
		t.Errorf("above the bound: %v; below it: %v", above, below)
	}
}
