//go:build servers

package integration

import (
	"bytes"
	"context"
	"database/sql"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/decimal/decimal/adapt/pgxdec"
	compat "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	shopspring "github.com/shopspring/decimal"
)

func connect(t testing.TB, mode pgx.QueryExecMode) *pgx.Conn {
	config, err := pgx.ParseConfig(dsn(t, "POSTGRES_DSN"))
	check(t, err)
	config.DefaultQueryExecMode = mode
	conn, err := pgx.ConnectConfig(t.Context(), config)
	check(t, err)
	t.Cleanup(func() { conn.Close(context.Background()) })
	return conn
}

// inEachMode runs a test with the adapter, in each of pgx's ways to send a query.
func inEachMode(t *testing.T, test func(t *testing.T, conn *pgx.Conn)) {
	for mode := pgx.QueryExecModeCacheStatement; mode <= pgx.QueryExecModeSimpleProtocol; mode++ {
		t.Run(mode.String(), func(t *testing.T) {
			conn := connect(t, mode)
			pgxdec.Register(conn.TypeMap())
			test(t, conn)
		})
	}
}

func TestPostgresAdapterInAPool(t *testing.T) {
	ctx := t.Context()
	config, err := pgxpool.ParseConfig(dsn(t, "POSTGRES_DSN"))
	check(t, err)
	config.AfterConnect = func(_ context.Context, conn *pgx.Conn) error {
		pgxdec.Register(conn.TypeMap())
		return nil
	}
	pool, err := pgxpool.NewWithConfig(ctx, config)
	check(t, err)
	defer pool.Close()
	var balance dec128.Decimal
	if err := pool.QueryRow(ctx, "SELECT $1::numeric - 19.90", dec("19.90")).Scan(&balance); balance != dec("0.00") {
		t.Errorf("read %v, %v", balance, err)
	}
}

// The server's text and bytes for a number are the right ones.
func TestPostgresAdapterInBatches(t *testing.T) {
	inEachMode(t, func(t *testing.T, conn *pgx.Conn) {
		var batch pgx.Batch
		for _, d := range samples() {
			want := dectest.Model(d).String()
			batch.Queue("SELECT $1::numeric::text, $2::text::numeric, numeric_send($2::text::numeric)", d, want).QueryRow(func(row pgx.Row) error {
				var text string
				var read dec128.Decimal
				var sent []byte
				err := row.Scan(&text, &read, &sent)
				written, _ := conn.TypeMap().Encode(pgtype.NumericOID, pgx.BinaryFormatCode, d, nil)
				if text != want || read != d || !bytes.Equal(written, sent) {
					return fmt.Errorf("%s arrived as %s and came back as %v; we write %x, and the server %x: %v", want, text, read, written, sent, err)
				}
				return nil
			})
		}
		check(t, conn.SendBatch(t.Context(), &batch).Close())
	})
}

// roundTrip sends a value, has the server print it, and reads it back.
func roundTrip[T any](t *testing.T, conn *pgx.Conn, sqlType string, value T, want string) {
	t.Helper()
	var text string
	var read T
	err := conn.QueryRow(t.Context(), "SELECT coalesce(v::text, 'NULL'), v FROM (SELECT $1::"+sqlType+" v) t", value).Scan(&text, &read)
	if err != nil || text != want || !reflect.DeepEqual(read, value) {
		t.Errorf("%T %v arrived as %s and came back as %v, %v", value, value, text, read, err)
	}
}

func roundTripShapes[T any](t *testing.T, conn *pgx.Conn, v T, text string) {
	t.Helper()
	roundTrip(t, conn, "numeric", v, text)
	roundTrip(t, conn, "numeric", (*T)(nil), "NULL")
	roundTrip(t, conn, "numeric[]", []T(nil), "NULL")
	roundTrip(t, conn, "numeric[]", []T{}, "{}")
	roundTrip(t, conn, "numeric[]", []T{v, v}, "{"+text+","+text+"}")
	roundTrip(t, conn, "numeric[]", [][]T{{v}, {v}}, "{{"+text+"},{"+text+"}}")
	if text != "NULL" {
		roundTrip(t, conn, "numeric", &v, text)
		roundTrip(t, conn, "numeric[]", []*T{nil, &v}, "{NULL,"+text+"}")
		roundTrip(t, conn, "numrange", pgtype.Range[T]{Lower: v, LowerType: pgtype.Inclusive, UpperType: pgtype.Unbounded, Valid: true}, "["+text+",)")
	}
}

func TestPostgresAdapterWithEveryType(t *testing.T) {
	compat.TrimTrailingZeros = false
	defer func() { compat.TrimTrailingZeros = true }()
	inEachMode(t, func(t *testing.T, conn *pgx.Conn) {
		for _, text := range []string{"0.00", "-19.90", "7.9228162514264337593543950335"} {
			all := documentOf(dec(text))
			roundTripShapes(t, conn, all.Plain, text)
			roundTripShapes(t, conn, all.Present, text)
			roundTripShapes(t, conn, all.Bare, text)
			roundTripShapes(t, conn, all.Loose, text)
			roundTripShapes(t, conn, all.BareNull, text)
			roundTripShapes(t, conn, sql.Null[dec128.Decimal]{V: all.Plain, Valid: true}, text)
			roundTripShapes(t, conn, compat.FromDec128(all.Plain), text)
			roundTripShapes(t, conn, compat.NewNullDecimal(compat.FromDec128(all.Plain)), text)
		}
		for _, text := range []string{"743.08664563024921006146540227075069", "-1" + strings.Repeat("0", 80), "1.5" + strings.Repeat("0", 40)} {
			roundTripShapes(t, conn, compat.RequireFromString(text), text)
			roundTripShapes(t, conn, sql.Null[compat.Decimal]{V: compat.RequireFromString(text), Valid: true}, text)
		}
		roundTripShapes(t, conn, dec128.NullDecimal{}, "NULL")
		roundTripShapes(t, conn, dec128.NullNumber{}, "NULL")
		roundTripShapes(t, conn, sql.Null[dec128.Decimal]{}, "NULL")
		roundTripShapes(t, conn, compat.NullDecimal{}, "NULL")

		// Other Go types on a numeric, and ours on other columns.
		roundTrip(t, conn, "numeric", int64(-5), "-5")
		roundTrip(t, conn, "numeric", 1.5, "1.5")
		roundTrip(t, conn, "numeric", "19.90", "19.90")
		roundTrip(t, conn, "numeric", pgtype.Numeric{NaN: true, Valid: true}, "NaN")
		roundTrip(t, conn, "numeric", shopspring.New(199, -1), "19.9")
		roundTrip(t, conn, "numeric[]", []float64{1.5}, "{1.5}")
		roundTrip(t, conn, "int8", dec("5"), "5")
		roundTrip(t, conn, "text", dec("0.00"), "0.00")
		roundTrip(t, conn, "float8", dec("1.5"), "1.5")
	})
}

func TestPostgresAdapterRefuses(t *testing.T) {
	inEachMode(t, func(t *testing.T, conn *pgx.Conn) {
		for expression, want := range map[string]string{
			"'NaN'": "!invalid !invalid", "'Infinity'": "!overflow !overflow", "'-Infinity'": "!overflow !overflow", "NULL": "!invalid !invalid",
			"79228162514264337593543950336": "!overflow !overflow", "1e131071": "!overflow !overflow",
			"round(2, 40) / 3": "!inexact 0.6666666666666666666666666667", "1e-16383": "!inexact 0.0000000000000000000000000000",
			"100000000000::numeric(1000, 500)": "100000000000.00000000000000000 100000000000.00000000000000000",
			"1250::numeric(2, -2)":             "1300 1300",
		} {
			var d dec128.Decimal
			var r dec128.Rounded
			query := "SELECT (" + expression + ")::numeric"
			err, roundedErr := conn.QueryRow(t.Context(), query).Scan(&d), conn.QueryRow(t.Context(), query).Scan(&r)
			if got := dectest.Text(d, err) + " " + dectest.Text(r.Decimal, roundedErr); got != want {
				t.Errorf("%s: got %s, want %s", expression, got, want)
			}
		}
	})
}

func TestPostgresAdapterCopies(t *testing.T) {
	ctx, conn, values := t.Context(), connect(t, pgx.QueryExecModeCacheStatement), samples()
	pgxdec.Register(conn.TypeMap())
	_, err := conn.Exec(ctx, `CREATE DOMAIN pg_temp.amount AS numeric;
		CREATE TEMPORARY TABLE dec128_test (id int, v numeric, d pg_temp.amount, a numeric[], nothing numeric)`)
	check(t, err)
	_, err = conn.CopyFrom(ctx, pgx.Identifier{"dec128_test"}, []string{"id", "v", "d", "a", "nothing"},
		pgx.CopyFromSlice(len(values), func(i int) ([]any, error) {
			return []any{i, values[i], &values[i], values[i : i+1], dec128.NullDecimal{}}, nil
		}))
	check(t, err)
	for _, selected := range []string{"v::text", "d::text", "a[1]::text", "v", "d"} {
		rows, err := conn.Query(ctx, "SELECT "+selected+" FROM dec128_test WHERE nothing IS NULL ORDER BY id")
		check(t, err)
		read, err := pgx.CollectRows(rows, pgx.RowTo[dec128.Decimal])
		check(t, err)
		compareColumns(t, values, read, identical)
	}
	roundTrip(t, conn, "pg_temp.amount", dec("0.00"), "0.00")
}

func TestPostgresMoneyColumn(t *testing.T) {
	ctx, amount := t.Context(), dec("12345.67")
	for _, withAdapter := range []bool{true, false} {
		conn := connect(t, pgx.QueryExecModeCacheStatement)
		if withAdapter {
			pgxdec.Register(conn.TypeMap())
		}
		_, err := conn.Exec(ctx, "CREATE TEMPORARY TABLE dec128_test (cash money)")
		check(t, err)
		_, err = conn.CopyFrom(ctx, pgx.Identifier{"dec128_test"}, []string{"cash"}, pgx.CopyFromRows([][]any{{amount}}))
		var total dec128.NullDecimal
		check(t, conn.QueryRow(ctx, "SELECT sum(cash)::numeric FROM dec128_test").Scan(&total))
		// Without the adapter it is the bytes of "12345.67" as cents, which the docs warn of.
		if want := map[bool]string{false: "35449521560175386.15"}[withAdapter]; total.String() != want || (err != nil) != withAdapter {
			t.Errorf("with the adapter %t: copied %v, %v", withAdapter, total, err)
		}
		var inserted dec128.Decimal
		if err := conn.QueryRow(ctx, "INSERT INTO dec128_test VALUES ($1) RETURNING cash::numeric", amount).Scan(&inserted); inserted != amount {
			t.Errorf("with the adapter %t: inserted %v, %v", withAdapter, inserted, err)
		}
	}
}

// BenchmarkPostgresMillionRows reads a column of amounts, from a server on the same machine.
func BenchmarkPostgresMillionRows(b *testing.B) {
	ctx := b.Context()
	read := func(name, column string, register func(*pgtype.Map), target any) {
		conn := connect(b, pgx.QueryExecModeCacheStatement)
		register(conn.TypeMap())
		_, err := conn.Exec(ctx, `SET temp_buffers = '256MB'; CREATE TEMPORARY TABLE dec128_test AS
			SELECT (hashint4(i) >> (i % 24))::int8 AS cents, ((hashint4(i) >> (i % 24)) / 100.0)::numeric(28,2) AS amount
			FROM generate_series(1, 1000000) i`)
		check(b, err)
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				rows, _ := conn.Query(ctx, "SELECT "+column+" FROM dec128_test")
				_, err := pgx.ForEachRow(rows, []any{target}, func() error { return nil })
				check(b, err)
			}
		})
	}
	read("Scanner", "amount", func(*pgtype.Map) {}, new(dec128.Decimal))
	read("pgxdec", "amount", pgxdec.Register, new(dec128.Decimal))
	read("int8", "cents", func(*pgtype.Map) {}, new(int64))
}
