package integration

import (
	"errors"
	"fmt"
	"math/big"
	"testing"

	clickhouse "github.com/ClickHouse/clickhouse-go/v2/lib/column"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jinzhu/copier"
	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/money"
	theirs "github.com/shopspring/decimal"
	"go.mongodb.org/mongo-driver/v2/bson"
)

func toTheirs(d dec128.Decimal) theirs.Decimal { return theirs.RequireFromString(d.String()) }

// copied returns what copier makes of a field of another type. It discards the
// error of Scan, so a refusal would show as a zero.
func copied[To, From any](t *testing.T, value From) To {
	var target struct{ V To }
	check(t, copier.Copy(&target, struct{ V From }{value}))
	return target.V
}

func copyToEveryType[From any](t *testing.T, value From, want dec128.Decimal) {
	null, ourNull := copied[dec128.NullDecimal](t, value), copied[ours.NullDecimal](t, value)
	for i, got := range []dec128.Decimal{
		copied[dec128.Decimal](t, value), copied[dec128.Number](t, value).Decimal, copied[dec128.Rounded](t, value).Decimal,
		null.Decimal, copied[dec128.NullNumber](t, value).Decimal,
	} {
		if got != want || !null.Valid {
			t.Fatalf("%v in a %T became %v in type %d", want, value, got, i)
		}
	}
	if drop := copied[ours.Decimal](t, value); drop != ours.FromDec128(want) || ourNull != ours.NewNullDecimal(drop) {
		t.Fatalf("%v in a %T became %v and %v in compat/decimal", want, value, drop, ourNull)
	}
}

func TestCopier(t *testing.T) {
	if got := copied[dec128.Decimal](t, theirs.New(1, 30)); got != dec128.Zero {
		t.Errorf("a number too large became %v, want %v", got, dec128.Zero)
	}
	for _, d := range samples()[:100] {
		copyToEveryType(t, d, d)
		copyToEveryType(t, dec128.Number{Decimal: d}, d)
		copyToEveryType(t, dec128.NullDecimal{Decimal: d, Valid: true}, d)
		copyToEveryType(t, documentOf(d).BareNull, d)
		copyToEveryType(t, ours.FromDec128(d), d)
		copyToEveryType(t, ours.NewNullDecimal(ours.FromDec128(d)), d)
		copyToEveryType(t, toTheirs(d), d)
		copyToEveryType(t, new(toTheirs(d)), d)
		copyToEveryType(t, theirs.NewNullDecimal(toTheirs(d)), d)
	}
}

// These are the columns of clickhouse-go's native API, without a server.
func TestClickHouseColumns(t *testing.T) {
	for columnType, want := range map[clickhouse.Type]string{
		"Decimal(9, 2)": "-19.90", "Decimal(38, 18)": "-19.900000000000000000", "Nullable(Decimal(18, 3))": "-19.900",
		"Decimal(76, 40)": "-19.900000000000000000000000000",
	} {
		c, err := columnType.Column("v", &clickhouse.ServerContext{})
		check(t, err)
		check(t, c.AppendRow(dec("-19.9")))
		var plain dec128.Decimal
		var null dec128.NullDecimal
		var drop ours.Decimal
		for _, target := range []any{&plain, &null, &drop} {
			check(t, c.ScanRow(target, 0))
		}
		if plain != dec(want) || null != (dec128.NullDecimal{Decimal: plain, Valid: true}) || !drop.Equal(ours.FromDec128(plain)) {
			t.Errorf("%s: read %v, %v and %v", columnType, plain, null, drop)
		}
	}

	narrow, err := clickhouse.Type("Decimal(9, 2)").Column("v", &clickhouse.ServerContext{})
	check(t, err)
	if err := narrow.AppendRow(dec("1.999")); err != nil || fmt.Sprint(narrow.Row(0, false)) != "1.99" {
		t.Errorf("surplus places are no longer cut off, and the docs should say so: %v", err)
	}

	// Through database/sql, the driver hands Scan what Row returns.
	wide, err := clickhouse.Type("Int128").Column("v", &clickhouse.ServerContext{})
	check(t, err)
	check(t, wide.AppendRow(new(big.Int).Lsh(big.NewInt(-1), 70)))
	var d dec128.Decimal
	if err := d.Scan(wide.Row(0, false)); err != nil || d != dec("-1180591620717411303424") {
		t.Errorf("Int128: read %v, %v", d, err)
	}
}

func TestScanOfDriversNumbers(t *testing.T) {
	for _, d := range samples() {
		text := dectest.Model(d).String()
		numeric := pgtype.Numeric{Int: dectest.Model(d).Units, Exp: int32(-d.Scale()), Valid: true}
		decimal128, err := bson.ParseDecimal128(text)
		check(t, err)
		for _, value := range []any{numeric, &numeric, decimal128, &decimal128} {
			var read dec128.NullDecimal
			if err := read.Scan(value); err != nil || read.Decimal != d {
				t.Fatalf("a %T of %s was scanned as %v, %v", value, text, read, err)
			}
		}
	}
	for text, want := range map[string]string{"NaN": "!invalid", "Infinity": "!overflow", "-Infinity": "!overflow", "0.00000000000000000000000000001": "!inexact"} {
		var numeric pgtype.Numeric
		decimal128, err := bson.ParseDecimal128(text)
		check(t, errors.Join(err, numeric.Scan(text)))
		for _, value := range []any{numeric, decimal128} {
			if got := dectest.ErrorText(new(dec128.Decimal).Scan(value)); got != want {
				t.Errorf("a %T of %s: %s", value, text, got)
			}
		}
	}
	null := dec128.NullDecimal{Valid: true}
	if err := null.Scan(pgtype.Numeric{}); err != nil || null.Valid {
		t.Errorf("NULL was scanned as %#v, %v", null, err)
	}
}

func TestWholeBSONDocumentIntoAnAmount(t *testing.T) {
	data, err := bson.Marshal(bson.D{{Key: "_id", Value: bson.NewObjectID()}, {Key: "currency", Value: "USD"}, {Key: "amount", Value: dec("19.990")}})
	check(t, err)
	var a money.Amount
	if err := bson.Unmarshal(data, &a); err != nil || a != money.MustParse("19.990 USD") {
		t.Errorf("read %v, %v", a, err)
	}
}
