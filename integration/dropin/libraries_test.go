package dropin

import (
	"database/sql"
	"errors"
	"math/big"
	"reflect"
	"strings"
	"testing"

	"github.com/go-playground/validator/v10"
	"github.com/google/go-cmp/cmp"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/decimal/decimal/adapt/pgxdec"
	"github.com/decimal/decimal/adapt/validatordec"
	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
)

var dec = ours.RequireFromString

func TestGoCmpComparesByValue(t *testing.T) {
	null := ours.NewNullDecimal
	if !cmp.Equal(null(dec("1.5")), null(dec("1.5"+strings.Repeat("0", 40)))) || cmp.Equal(null(dec("1e-40")), null(dec("0"))) || cmp.Equal(null(ours.Zero), ours.NullDecimal{}) {
		t.Error("go-cmp does not go by Equal")
	}
}

func TestScanReadsOtherLibrariesNumbers(t *testing.T) {
	d := dectest.Decimal("-19.90")
	for _, value := range []any{
		d, &d, dec128.NullDecimal{Decimal: d, Valid: true}, sql.NullString{String: "-19.90", Valid: true},
		pgtype.Numeric{Int: big.NewInt(-1990), Exp: -2, Valid: true}, new(dec("-19.90")), ours.NewNullDecimal(dec("-19.90")),
	} {
		var read ours.Decimal
		if err := read.Scan(value); read != ours.FromDec128(d) {
			t.Errorf("a %T: %#v, %v", value, read, err)
		}
	}
	for _, missing := range []any{sql.NullInt64{}, ours.NullDecimal{}, pgtype.Numeric{}} {
		null := ours.NewNullDecimal(dec("1"))
		if err := null.Scan(missing); err != nil || null.Valid || !errors.Is(new(ours.Decimal).Scan(missing), dec128.ErrInvalid) {
			t.Errorf("a missing %T: %v, %v", missing, null, err)
		}
	}
}

// pgx's own type says what the bytes mean.
func TestPgxdecAtAnySize(t *testing.T) {
	const oid, binary = pgtype.NumericOID, pgtype.BinaryFormatCode
	m, c := pgtype.NewMap(), &chain{Source: dectest.NewSource(5)}
	pgxdec.Register(m)
	for range dectest.Rounds(2000) {
		restore, n := c.configure(), c.fresh()
		ours.MaxDecodeExponent = 10000
		sent, err := m.Encode(oid, binary, pick[any](c, n.ours, &n.ours, ours.NewNullDecimal(n.ours), sql.Null[ours.Decimal]{V: n.ours, Valid: true}), nil)
		check(t, err)
		var theirRead pgtype.Numeric
		var read ours.NullDecimal
		check(t, errors.Join(m.Scan(oid, binary, sent, &theirRead), m.Scan(oid, binary, sent, &read)))
		_, fraction, _ := strings.Cut(n.theirs.String(), ".")
		if !ours.NewFromBigInt(theirRead.Int, theirRead.Exp).Equal(n.ours) || !read.Decimal.Equal(n.ours) || n.ours.Exponent() < 0 && int(-read.Decimal.Exponent()) != len(fraction) {
			t.Fatalf("%#v was sent as %x, and read as %#v", n.ours, sent, read)
		}
		restore()
	}
	for _, beyond := range []ours.Decimal{ours.New(1, 1<<18), ours.New(1, -1<<16)} {
		if _, err := m.Encode(oid, binary, beyond, nil); !errors.Is(err, dec128.ErrOverflow) {
			t.Errorf("%#v: %v", beyond, err)
		}
	}
	if sent, err := m.Encode(oid, binary, ours.NullDecimal{}, []byte{}); sent != nil || err != nil || m.Scan(oid, binary, nil, (*ours.Decimal)(nil)) == nil {
		t.Errorf("a missing number was sent as %x, %v; or a nil pointer was scanned into", sent, err)
	}
}

func TestValidatordecAtAnySize(t *testing.T) {
	type defined ours.Decimal
	type embedder struct{ ours.Decimal }
	plain, told := validator.New(), validator.New()
	check(t, errors.Join(validatordec.Register(plain), validatordec.Register(told, ours.Decimal{}, ours.NullDecimal{})))
	const long = "743.08664563024921006146540227075069"
	for i, c := range []struct {
		field, other any
		tag          string
		passes       bool
	}{
		{dec("19.90"), 0, "gt=19.89,lte=19.9,places=1", true},
		{dec("19.90"), 0, "gt=19.9", false},
		{dec(long), 0, "gt=743,lt=744,ne=743.0866456302492100614654022708,places=32,oneof=1 " + long + "0", true},
		{dec(long), 0, "places=31", false},
		{dec("1e40"), 0, "max=79228162514264337593543950335", false},
		{dec("-1e-40"), 0, "omitempty,gte=0", false},
		{embedder{dec("1e-40")}, dec128.Zero, "gtfield=Other", true},
		{dec128.MaxValue, ours.NewNullDecimal(dec("1e29")), "ltfield=Other", true},
		{ours.NullDecimal{}, 0, "gte=0", false},
		{ours.NullDecimal{}, 0, "omitempty,gt=0", true},
		{[]ours.Decimal{dec(long), dec("1e40"), dec("0")}, 0, "unique", true},
		{[]ours.Decimal{dec(long), dec(long + "00")}, 0, "unique", false},
		{defined(dec("5")), 0, "gt=0", false},
	} {
		holder := reflect.New(reflect.StructOf([]reflect.StructField{
			{Name: "Field", Type: reflect.TypeOf(c.field), Tag: reflect.StructTag(`validate:"` + c.tag + `"`)}, {Name: "Other", Type: reflect.TypeOf(c.other)},
		})).Elem()
		holder.Field(0).Set(reflect.ValueOf(c.field))
		holder.Field(1).Set(reflect.ValueOf(c.other))
		for _, v := range []*validator.Validate{plain, told} {
			if err := v.Struct(holder.Interface()); (err == nil) != c.passes {
				t.Errorf("%s\n%v", dectest.Row(i), err)
			}
		}
	}
	if told.Var(ours.Zero, "required") == nil || told.Var(dec("1e-40"), "required") != nil {
		t.Error("the tag required does not tell a zero from a tiny number")
	}
}
