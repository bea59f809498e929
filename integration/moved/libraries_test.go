package moved

import (
	"bytes"
	"database/sql"
	"encoding/gob"
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"

	clickhouse "github.com/ClickHouse/clickhouse-go/v2/lib/column"
	"github.com/go-playground/validator/v10"
	pgxdecimal "github.com/jackc/pgx-shopspring-decimal"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/shopspring/decimal"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
)

var (
	dec          = decimal.RequireFromString
	computedZero = dec("5").Sub(dec("5"))

	// These have each form: short, with a positive exponent, a token amount, and too many places.
	amounts = []string{"19.9", "-1500", "100000000000.000000000000000001", "743.08664563024921006146540227075069"}
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestWhichLibraryRuns(t *testing.T) {
	if _, isDropIn := reflect.TypeFor[decimal.Decimal]().MethodByName("Dec128"); isDropIn != (os.Getenv("REPLACED") != "") {
		t.Errorf("runs on compat/decimal: %t", isDropIn)
	}
}

// That adapter requires shopspring v1.3.1, and defines its types as shopspring's.
func TestPgxAdapter(t *testing.T) {
	m := pgtype.NewMap()
	pgxdecimal.Register(m)
	for _, text := range amounts {
		sent, err := m.Encode(pgtype.NumericOID, pgtype.BinaryFormatCode, dec(text).Normalize(), nil)
		check(t, err)
		var null decimal.NullDecimal
		var untyped any
		check(t, m.Scan(pgtype.NumericOID, pgtype.BinaryFormatCode, sent, &null))
		check(t, m.Scan(pgtype.NumericOID, pgtype.BinaryFormatCode, sent, &untyped))
		if read, _ := untyped.(decimal.Decimal); read.String() != text || null.Decimal.String() != text {
			t.Errorf("%s came back as %v and %#v", text, null, untyped)
		}
	}
}

func TestClickHouseColumn(t *testing.T) {
	column, err := clickhouse.Type("Decimal(76, 40)").Column("v", &clickhouse.ServerContext{})
	check(t, err)
	_, err = column.Append([]decimal.Decimal{dec(amounts[0]), dec(amounts[1]), dec(amounts[2]), dec(amounts[3])})
	check(t, err)
	for i, text := range amounts {
		if read, _ := column.Row(i, false).(decimal.Decimal); read.String() != text {
			t.Errorf("%s came back as %#v", text, column.Row(i, false))
		}
	}
}

type account struct {
	ID      int
	Balance decimal.Decimal `gorm:"type:numeric(40,20);default:999999" validate:"required"`
}

func TestGORMWritesAComputedZero(t *testing.T) {
	db, err := gorm.Open(postgres.New(postgres.Config{Conn: new(sql.DB)}), &gorm.Config{DryRun: true, SkipDefaultTransaction: true, DisableAutomaticPing: true})
	check(t, err)
	for want, call := range map[string]*gorm.DB{
		`VALUES ('0',1)`:  db.Create(&account{ID: 1, Balance: computedZero}),
		`"balance"='0'`:   db.Updates(&account{ID: 1, Balance: computedZero}),
		`"balance" = '0'`: db.Where(&account{Balance: computedZero}).Find(&[]account{}),
	} {
		if statement := db.Explain(call.Statement.SQL.String(), call.Statement.Vars...); call.Error != nil || !strings.Contains(statement, want) {
			t.Errorf("got %s, %v; want %s in it", statement, call.Error, want)
		}
	}
}

func TestValidatorRequiresASetNumber(t *testing.T) {
	v := validator.New(validator.WithRequiredStructEnabled())
	if set, unset := v.Struct(account{Balance: computedZero}), v.Struct(account{}); set != nil || unset == nil {
		t.Errorf("a computed zero: %v; no number: %v", set, unset)
	}
}

// gob stores the path of a type that is in an interface.
func TestGobNamesTheType(t *testing.T) {
	gob.Register(decimal.Decimal{})
	var stream bytes.Buffer
	check(t, gob.NewEncoder(&stream).Encode([]any{dec(amounts[3])}))
	isNamed := strings.Contains(stream.String(), "github.com/shopspring/decimal.Decimal")
	var read []any
	check(t, gob.NewDecoder(&stream).Decode(&read))
	if got := fmt.Sprint(read[0]); got != amounts[3] || !isNamed {
		t.Errorf("read %s, under shopspring's name: %t", got, isNamed)
	}
}
