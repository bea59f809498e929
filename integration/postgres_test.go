//go:build servers

package integration

import (
	"database/sql"
	"slices"
	"testing"

	"github.com/jackc/pgx/v5"
	_ "github.com/jackc/pgx/v5/stdlib"
	"github.com/decimal/decimal/dec128"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
)

// sameButForZeros allows for pgx's binary decoding, which drops a zero's scale.
func sameButForZeros(stored, read dec128.Decimal) bool {
	return stored == read || stored.IsZero() && read == dec128.Zero
}

func TestPostgresThroughDatabaseSQL(t *testing.T) {
	s := openStore(t, "pgx", dsn(t, "POSTGRES_DSN"), "$1", "$2")
	s.testColumn(t, "numeric", identical)
	s.testSum(t, "numeric(28,2)", amounts())
	s.testSum(t, "numeric", summable())
	s.expect(t, "!syntax", "SELECT 'NaN'::numeric")
	s.expect(t, "!syntax", "SELECT 'Infinity'::numeric")
	s.expect(t, "!inexact", "SELECT round(1, 40) / 3")
	s.expect(t, "0.3333333333333333333333333333", "SELECT round(round(1, 40) / 3, 28)")
	s.expect(t, "!overflow", "SELECT $1::numeric + 1", dec128.MaxValue)
}

func TestPostgresNative(t *testing.T) {
	for mode, same := range map[pgx.QueryExecMode]func(stored, read dec128.Decimal) bool{
		pgx.QueryExecModeCacheStatement: sameButForZeros,
		pgx.QueryExecModeSimpleProtocol: identical,
	} {
		t.Run(mode.String(), func(t *testing.T) {
			ctx, conn, values := t.Context(), connect(t, mode), samples()
			read := make([]dec128.Decimal, len(values))
			for i, v := range values {
				check(t, conn.QueryRow(ctx, "SELECT $1::numeric", v).Scan(&read[i]))
			}
			compareColumns(t, values, read, same)

			if mode == pgx.QueryExecModeSimpleProtocol {
				if _, err := conn.Exec(ctx, "SELECT $1::numeric[]", values); err == nil {
					t.Error("a slice no longer needs RegisterDefaultPgType")
				}
				conn.TypeMap().RegisterDefaultPgType([]dec128.Decimal{}, "_numeric")
				conn.TypeMap().RegisterDefaultPgType([]dec128.NullDecimal{}, "_numeric")
			}
			check(t, conn.QueryRow(ctx, "SELECT $1::numeric[]", values).Scan(&read))
			compareColumns(t, values, read, same)

			nullable := []dec128.NullDecimal{{}, {Decimal: dec("1.50"), Valid: true}}
			var array []dec128.NullDecimal
			missing := nullable[1]
			check(t, conn.QueryRow(ctx, "SELECT $1::numeric[], $2::numeric", nullable, nullable[0]).Scan(&array, &missing))
			if !slices.Equal(array, nullable) || missing.Valid {
				t.Errorf("read %v and %v", array, missing)
			}

			_, err := conn.Exec(ctx, "CREATE TEMPORARY TABLE dec128_test (id int, v numeric, nothing numeric)")
			check(t, err)
			_, err = conn.CopyFrom(ctx, pgx.Identifier{"dec128_test"}, []string{"id", "v", "nothing"},
				pgx.CopyFromSlice(len(values), func(i int) ([]any, error) { return []any{i, values[i], dec128.NullDecimal{}}, nil }))
			check(t, err)
			rows, err := conn.Query(ctx, "SELECT v::text FROM dec128_test WHERE nothing IS NULL ORDER BY id")
			check(t, err)
			read, err = pgx.CollectRows(rows, pgx.RowTo[dec128.Decimal])
			check(t, err)
			compareColumns(t, values, read, identical)

			var sum dec128.Rounded
			check(t, conn.QueryRow(ctx, "SELECT SUM(v) FROM unnest($1::numeric[]) v", summable()).Scan(&sum))
			if want, err := dec128.Sum(summable()...); err != nil || sum.Decimal != want {
				t.Errorf("the server makes it %v, and Sum %v, %v", sum, want, err)
			}
		})
	}
}

type dec128Payment struct {
	ID               int
	Amount           dec128.Decimal     `gorm:"type:numeric"`
	Fee              dec128.NullDecimal `gorm:"type:numeric(28,2)"`
	Bare             dec128.Number      `gorm:"type:numeric"`
	Loose            dec128.Rounded     `gorm:"type:numeric"`
	Untagged         dec128.Decimal
	UntaggedNull     dec128.NullDecimal
	UntaggedBare     dec128.Number
	UntaggedLoose    dec128.Rounded
	UntaggedBareNull dec128.NullNumber
}

func TestGORM(t *testing.T) {
	s := openStore(t, "pgx", dsn(t, "POSTGRES_DSN"), "$1", "$2")
	db, err := gorm.Open(postgres.New(postgres.Config{Conn: s.DB}))
	check(t, err)
	tx := db.Begin()
	defer tx.Rollback()
	check(t, tx.AutoMigrate(&dec128Payment{}))

	var types []string
	check(t, tx.Raw("SELECT data_type FROM information_schema.columns WHERE table_name = 'dec128_payments' ORDER BY ordinal_position").Scan(&types).Error)
	if want := []string{"bigint", "numeric", "numeric", "numeric", "numeric", "text", "text", "text", "text", "text"}; !slices.Equal(types, want) {
		t.Errorf("the columns are %v, want %v", types, want)
	}

	var stored, read []dec128Payment
	for i, d := range samples() {
		p := dec128Payment{ID: i + 1, Amount: d, Bare: dec128.Number{Decimal: d}, Loose: dec128.Rounded{Decimal: d}, Untagged: d}
		p.UntaggedBare, p.UntaggedLoose = p.Bare, p.Loose
		if i%2 == 0 {
			p.Fee, p.UntaggedNull = dec128.NullDecimal{Decimal: dec("0.30"), Valid: true}, dec128.NullDecimal{Decimal: d, Valid: true}
		}
		p.UntaggedBareNull.NullDecimal = p.UntaggedNull
		stored = append(stored, p)
	}
	check(t, tx.CreateInBatches(stored, 500).Error)
	check(t, tx.Order("id").Find(&read).Error)
	if !slices.Equal(stored, read) {
		t.Errorf("the rows changed; the first are %v", read[:min(len(read), 3)])
	}

	var updated dec128Payment
	check(t, tx.Model(&stored[0]).Updates(map[string]any{"amount": dec("2.50"), "fee": dec("1.25")}).Error)
	check(t, tx.First(&updated, "id = 1 AND amount = ?", dec("2.5")).Error)
	if updated.Amount != dec("2.50") || updated.Fee.Decimal != dec("1.25") || updated != stored[0] {
		t.Errorf("read %v after an update of %v", updated, stored[0])
	}
}

func deposit(db *sql.DB, id int, amount dec128.Decimal) (balance dec128.Decimal, err error) {
	err = db.QueryRow(`UPDATE accounts SET balance = balance + $1 WHERE id = $2 RETURNING balance`, amount, id).Scan(&balance)
	return balance, err
}

func TestPostgresDeposit(t *testing.T) {
	db, err := sql.Open("pgx", dsn(t, "POSTGRES_DSN"))
	check(t, err)
	defer db.Close()
	db.SetMaxOpenConns(1) // a temporary table belongs to its connection
	_, err = db.Exec(`CREATE TEMPORARY TABLE accounts AS SELECT 7 AS id, 12345678901234567.89 AS balance`)
	check(t, err)
	if balance, err := deposit(db, 7, dec("0.01")); err != nil || balance.String() != "12345678901234567.90" {
		t.Errorf("got %v, %v", balance, err)
	}
}
