//go:build servers

package integration

import (
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/decimal/decimal/adapt/pgxdec"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
)

func TestPostgresAmounts(t *testing.T) {
	openStore(t, "pgx", dsn(t, "POSTGRES_DSN"), "$1", "$2").testAmounts(t, "numeric")
	for _, columnType := range []string{"json", "jsonb"} { // each on a new connection, since pgx keeps its statements
		openStore(t, "pgx", dsn(t, "POSTGRES_DSN"), "$1", "$2").testJSONColumn(t, columnType)
	}
}

// testJSONColumn stores what json.Marshal gives, and scans it.
func (s store) testJSONColumn(t *testing.T, columnType string) {
	throughJSON(t, s, columnType, []money.Amount{money.MustParse("-19.990 USD"), {}})
	throughJSON(t, s, columnType, []money.Currency{money.CHF, {}})
	throughJSON(t, s, columnType, []money.Rate{recordOf(t, money.MustParse("1.0850 USD")).Rate, {}})
	throughJSON(t, s, columnType, []dec128.Decimal{dec("19.90"), dec128.MinValue})
	throughJSON(t, s, columnType, []dec128.NullDecimal{{Decimal: dec("0.00"), Valid: true}, {}})
}

func throughJSON[T comparable](t *testing.T, s store, columnType string, values []T) {
	t.Run(fmt.Sprintf("%T in %s", values[0], columnType), func(t *testing.T) {
		var texts []string
		for _, v := range values {
			data, err := json.Marshal(v)
			check(t, err)
			texts = append(texts, string(data))
		}
		fill(t, s, columnType, texts)
		if read := column[T](t, s); !slices.Equal(read, values) {
			t.Errorf("stored %q and read %v", texts, read)
		}
	})
}

func TestPostgresAmountsThroughPgx(t *testing.T) {
	inEachMode(t, func(t *testing.T, conn *pgx.Conn) {
		roundTrip(t, conn, "text", money.MustParse("19.99 USD"), "19.99 USD")
		roundTrip(t, conn, "text", money.Amount{}, "NULL")
		roundTrip(t, conn, "char(8)", money.USD, "USD")
	})

	ctx, conn, amounts := t.Context(), connect(t, pgx.QueryExecModeCacheStatement), sampleAmounts()
	pgxdec.Register(conn.TypeMap())
	roundTrip(t, conn, "text[]", []money.Amount{money.MustParse("5 JPY"), {}}, `{"5 JPY",NULL}`)
	_, err := conn.Exec(ctx, "CREATE TEMPORARY TABLE dec128_test (id int, whole text, amount numeric, currency text)")
	check(t, err)
	_, err = conn.CopyFrom(ctx, pgx.Identifier{"dec128_test"}, []string{"id", "whole", "amount", "currency"},
		pgx.CopyFromSlice(len(amounts), func(i int) ([]any, error) {
			return []any{i, amounts[i], amounts[i].Decimal(), amounts[i].Currency()}, nil
		}))
	check(t, err)
	for _, selected := range []string{"whole", "amount || ' ' || currency"} {
		rows, _ := conn.Query(ctx, "SELECT "+selected+" FROM dec128_test ORDER BY id")
		if read, err := pgx.CollectRows(rows, pgx.RowTo[money.Amount]); !slices.EqualFunc(read, amounts, sameAmounts) {
			t.Errorf("%s: read %v, %v", selected, read, err)
		}
	}
	var price money.Amount
	if err := conn.QueryRow(ctx, `SELECT '{"currency":"USD","amount":19.99}'::jsonb`).Scan(&price); price != money.MustParse("19.99 USD") {
		t.Errorf("read %v from jsonb, %v", price, err)
	}
	if err := conn.QueryRow(ctx, "SELECT 19.99").Scan(new(money.Amount)); err == nil {
		t.Error("a number was read as an amount")
	}
}

type dec128Account struct {
	ID             int
	Balance, Limit money.Amount
	Rate           money.Rate
	Fee            struct {
		Amount   dec128.Decimal `gorm:"type:numeric"`
		Currency money.Currency
	} `gorm:"embedded;embeddedPrefix:fee_"`
}

func TestGORMAmounts(t *testing.T) {
	db, err := gorm.Open(postgres.New(postgres.Config{Conn: openStore(t, "pgx", dsn(t, "POSTGRES_DSN"), "$1", "$2").DB}))
	check(t, err)
	tx := db.Begin()
	defer tx.Rollback()
	check(t, tx.AutoMigrate(&dec128Account{}))
	var stored, read []dec128Account
	for i, a := range sampleAmounts() {
		account := dec128Account{ID: i + 1, Balance: a, Rate: recordOf(t, a).Rate}
		account.Fee.Amount, account.Fee.Currency = a.Decimal(), a.Currency()
		stored = append(stored, account)
	}
	check(t, tx.Create(stored).Error)
	if err := tx.Order("id").Find(&read).Error; fmt.Sprint(read) != fmt.Sprint(stored) {
		t.Errorf("the rows changed; the first are %v, %v", read[:min(len(read), 3)], err)
	}

	// Unlike a bare zero, one with a currency counts as set.
	zero := money.New(dec128.Zero, eth)
	check(t, tx.Model(&stored[0]).Updates(dec128Account{Balance: zero}).Error)
	if err := tx.Where(&dec128Account{Balance: zero}).Find(&read).Error; len(read) != 1 || read[0].ID != 1 {
		t.Errorf("found %d rows, %v", len(read), err)
	}
}

func TestRedisAmounts(t *testing.T) {
	client, ctx := openRedis(t), t.Context()
	type hash struct {
		Price    money.Amount   `redis:"price"`
		Text     money.Amount   `redis:"text"`
		None     money.Amount   `redis:"none"`
		Currency money.Currency `redis:"currency"`
	}
	for _, a := range sampleAmounts() {
		var read hash
		check(t, client.HSet(ctx, redisKey, "price", a, "text", a.String(), "none", money.Amount{}, "currency", a.Currency()).Err())
		if err := client.HGetAll(ctx, redisKey).Scan(&read); read.Price != a || fmt.Sprint(read) != fmt.Sprint(hash{a, a, money.Amount{}, a.Currency()}) {
			t.Fatalf("stored %v and read %v, %v", a, read, err)
		}
	}
}
